"""The whole axis: its worked example, what is missing, what is refused, and all that must work with it."""

import copy
import csv
import json
import math

import pytest
import yaml
from support import CASES, json_of, notes_of, refusal, results, solved, steps, write

EXAMPLE = yaml.safe_load((CASES / "gantry-x.yaml").read_text(encoding="utf-8"))
RATED = {
    "base": "SBD15-60",
    "ratings": {"L1": "21 kN", "L2": "21 kN", "Ms": "189 Nm", "M": "175 Nm", "Mv": "175 Nm"},
}
OUT_AND_BACK = [{"move": f"{way} m", "speed": "1 m/s", "acceleration": "2 m/s2"} for way in (1, -1)]


def example(product="SBD30-100", drive=None, **keys):
    case = copy.deepcopy(EXAMPLE)
    return case | {"product": product, "axis": case["axis"] | keys, "drive": case["drive"] | (drive or {})}


def plain(product="SBD30-100", **keys):
    return {"product": product, "axis": {"masses": {"load": "20 kg"}, "cycle": OUT_AND_BACK} | keys}


def gaps(case):
    return {gap["id"]: gap["reason"] for gap in json_of(case)["not_assessed"]}


def test_the_worked_example():
    expected = {
        "axis.cycle_time": 4.3333, "life.load_factor": 0.035541, "life.load_factor_peak": 0.050558, "life.distance": 139216,
        "life.cycles": 34.804e6, "life.years": 10.036, "beam.deflection": 0.1201, "beam.torque": 15 * 9.81 * 0.04, "drive.force": 164.24,
        "drive.speed": 2984.2, "drive.torque_peak": 1.2424, "drive.torque_rms": 0.64300, "drive.inertia": 0.0017283, "drive.inertia_ratio": 11.522,
    }  # fmt: skip
    found = results(example())
    assert {id: found[id] for id in expected} == pytest.approx(expected, rel=1e-4)


def test_the_third_published_life_example():
    cycle = [{"move": f"{way} m", "speed": "2 m/s", "acceleration": "2 m/s2"} for way in (4, -4)]
    case = plain(masses={"load": {"mass": "50 kg", "z": "150 mm"}}, cycle=cycle, fv=3)
    assert results(case)["life.distance"] == pytest.approx(49887.9, abs=0.05)
    assert results(plain(**case["axis"], weighting="distance"))["life.distance"] == pytest.approx(
        66022, abs=0.5
    )


def test_an_emergency_stop_changes_no_running_result_but_the_peak_the_stress_and_the_force():
    product = {"base": "SBD30-100", "y_vertical": "50 mm", "y_horizontal": "50 mm"}
    without, stopped = (results(example(product, emergency_stop=rate)) for rate in (None, "60 m/s2"))
    changed = {id for id in without if "fixing" not in id and stopped[id] != pytest.approx(without[id])}
    assert changed - {"beam.stress_position"} == {"life.load_factor_peak", "beam.stress", "drive.force"}
    assert results(example(emergency_stop="10 m/s2"))["life.load_factor_peak"] == pytest.approx(
        0.12946, rel=1e-4
    )


def test_on_many_supports_each_phase_has_its_deflection():
    few, many = (
        results(example(length="3 m", supports=[f"{3000 * n // (count - 1)} mm" for n in range(count)]))
        for count in (4, 16)
    )
    assert 0 < many["beam.deflection"] < few["beam.deflection"] / 5


def test_a_throughput_adds_a_last_dwell_or_fails():
    found = results(example(cycles_per_hour=600))
    assert found["axis.cycle_time"] == pytest.approx(6)
    assert found["drive.torque_rms"] == pytest.approx(0.643 * math.sqrt(4.3333 / 6), rel=1e-4)
    assert found["life.years"] == pytest.approx(10.036 * 6 / 4.3333, rel=1e-4)
    assert [
        check["id"] for check in json_of(example(cycles_per_hour=900))["checks"] if not check["passed"]
    ] == ["axis.cycle_time"]


@pytest.mark.parametrize(
    ("required", "verdict"),
    [("34e6 cycles", "pass"), ("35 million cycles", "fail"), ("33000 h", "fail"), ("139000 km", "pass")],
)
def test_a_required_life(required, verdict):
    assert solved(example(required=required)).verdict == verdict


@pytest.mark.parametrize(
    ("limit", "id"),
    [({"max_force": "160 N"}, "force"), ({"max_inertia_ratio": 10}, "inertia_ratio"), ({"motor": {"max_speed": "300 rad/s"}}, "speed"),
     ({"motor": {"peak_torque": "1 Nm"}}, "torque_peak"), ({"motor": {"rated_torque": "0.5 Nm"}}, "torque_rms")],
)  # fmt: skip
def test_each_limit_of_a_drive_can_fail(limit, id):
    assert [check["id"] for check in json_of(example(drive=limit))["checks"] if not check["passed"]] == [
        f"drive.{id}"
    ]


def test_a_lift_says_that_it_would_fall():
    case = plain(mounting="vertical") | {"drive": {"pulley_diameter": "100 mm", "ratio": "4:1"}}
    assert results(case)["drive.torque_holding"] == pytest.approx(20 * 9.81 * 0.05 / 4)
    assert notes_of(case)["drive.falls"]["level"] == "warning"
    assert "friction, drag" in gaps(case)["drive.omitted"]
    case["drive"]["motor"] = {"brake_torque": "2 Nm"}
    assert solved(case).verdict == "fail"
    assert "axis.falls" in notes_of(plain(incline="5 deg"))


def test_twist():
    product = {"base": "SBD30-100", "J": "2e6 mm4", "G": "26 GPa"}
    # The carriage passes the middle of a span of 1300 mm, whose two halves share the moment.
    angle = math.degrees(5886 * 1300 / 4 / (26000 * 2e6))
    assert results(example(product))["beam.twist"] == pytest.approx(angle)
    assert solved(example(product, max_twist=f"{0.9 * angle:.6f} deg")).verdict == "fail"
    assert "product.J" in refusal(example(max_twist="1 deg"))


@pytest.mark.parametrize(
    ("product", "key"), [(RATED, "guide_height"), ("SBD15-60", "ratings"), ("HB25", "ratings")]
)
def test_missing_data_leaves_out_only_what_needs_it(product, key):
    case = example(product, required=None, max_deflection="2 mm")
    found = results(case)
    assert "life.distance" not in found
    assert found["drive.force"] == pytest.approx(164.24, rel=1e-4)
    assert found["beam.deflection"] > 0
    assert f"product.{key}" in gaps(case)["life.required"]
    assert "product.guide_height" in gaps(case)["beam.guide_height"]
    assert f"product.{key}" in refusal(example(product))


def test_an_unknown_guide_height_decides_no_check():
    upright = {"mounting": "vertical", "length": "2 m", "start": "0.5 m", "supports": ["0 m", "2 m"]}
    assert "guide_height" in refusal(plain(RATED, **upright, max_deflection="0.01 mm"))
    assert solved(plain(RATED, masses={"load": "450 kg"})).verdict == "fail"  # 4415 N of 21 kN


def test_without_supports_the_beam_is_not_assessed_and_on_a_base_it_does_not_bend():
    assert "beam.deflection" in gaps(plain())
    assert results(plain(supports="continuous", max_deflection="1 mm"))["beam.deflection"] == 0
    assert "beam.base" in gaps(plain(supports="continuous"))


def test_a_cantilever_axis_gives_the_datasheets_equations():
    case = plain(
        moving="body", length="1.5 m", start="0.2 m", masses={"load": {"mass": "20 kg", "z": "-66.5 mm"}}
    )
    weight, stiffness = (15.7 * 1.5 + 12.2) * 9.81 / 1500, 68000 * 3.7e6
    assert results(case)["beam.deflection"] == pytest.approx(
        (196.2 * 1200**3 / 3 + weight * 1200**4 / 8) / stiffness
    )
    assert "beam.self_weight_distributed" in notes_of(case)


def test_find():
    assert json_of(example("SBD") | {"find": "product"})["product"] == "SBD30-100"
    assert (
        json_of(example("HDS2", required=None, max_deflection="0.1 mm") | {"find": "product"})["product"]
        == "HB25"
    )
    count = results(example(supports=None, max_deflection="0.1 mm") | {"find": "supports"})["beam.supports"]
    on = {
        n: example(supports=[f"{3000 * k / (n - 1):g} mm" for k in range(n)], max_deflection="0.1 mm")
        for n in (3, 4)
    }
    assert (count, solved(on[3]).verdict, solved(on[4]).verdict) == (4, "fail", "pass")


def test_own_steps_use_its_results():
    found = results(example() | steps("drive.torque_rms*drive.speed", unit="W"))
    assert found["steps.r"] == pytest.approx(0.643 * 2984.2 * math.pi / 30, rel=1e-4)


def test_a_table_a_register_a_record_and_a_diff(run, folder):
    moves = ",".join(f"axis.cycle.{n}.{key}" for n in (1, 2) for key in ("move (m)", "time (s)", "carries"))
    write(
        "axes.csv",
        f'name,product,axis.masses.tool.mass (kg),axis.masses.part,{moves},drive.pulley_diameter\na,SBD30-100,8,2 kg,1,1,"tool, part",-1,1,none,50 mm\n',
    )
    assert run("build", "axes.csv", "--summary", "register.csv").status == 0
    (row,) = csv.DictReader((folder / "register.csv").read_text("utf-8-sig").splitlines())
    assert float(row["drive.force (N)"]) == pytest.approx(10 * 4.5)
    assert run("verify", "output", "--extract", "again").status == 0
    write("again/b.yaml", (folder / "again/a.yaml").read_text().replace("8 kg", "9 kg"))
    changes = json.loads(run("diff", "output/a.en.pdf", "again/b.yaml", "--json").out)
    assert [change["id"] for change in changes["inputs"]] == ["axis.masses.tool"]


def test_an_empty_load_survives_the_record(run):
    write(
        "a.yaml",
        plain(
            cycle=[OUT_AND_BACK[0], OUT_AND_BACK[1] | {"carries": []}],
            required="1e6 cycles",
            supports="continuous",
        ),
    )
    assert (run("build", "a.yaml").status, run("verify", "output").status) == (0, 0)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("cycle: [{move: 1 m, time: 1 s}]", "Add a move of -1000 mm"), ("cycle: [{dwell: 1 s}]", "no move"), ("cycle: []", "no move"),
        ("cycle: [{move: 1 m, time: 1 s, acceleration: 2 m/s2}, BACK]", 'allow 1.42 s for "time", or raise "acceleration" to 4 m/s²'),
        ("cycle: [{move: 1 m, speed: 1 m/s}, BACK]", "acceleration"), ("cycle: [{move: 1 m, speed: 1 m/s, time: 3 s}, BACK]", "at most"),
        ("cycle: [{move: 1 m, dwell: 1 s}, BACK]", "one of"), ("cycle: [OUT, {dwell: 1 s, speed: 1 m/s}, BACK]", "at rest"),
        ("cycle: [{move: 1 m, time: 1 s, carries: [tol]}, BACK]", "Did you mean tool?"), ("cycle: [OUT, BACK, {move: 0 m, time: 1 s}]", "no move"),
        ("cycle: [OUT, BACK]\n  length: 2 m\n  start: 1.5 m", "between 0 mm and 1000 mm"), (f"cycle: [{'OUT, BACK, ' * 101}]", "more than 200"),
        ("length: 0.5 m", "at least 1000 mm"), ("incline: 9 deg\n  mounting: vertical", "no incline"), ("incline: 30 %", "not an angle"),
        ("supports: continuous\n  moving: body\n  length: 2 m\n  start: 0 m", "only support"), ("max_deflection: 1 mm", 'without "supports"'),
        ("required: 5 years", "hours_per_week"), ("required: 2.5 cycles", "whole number"),
    ],
)  # fmt: skip
def test_an_axis_that_cannot_be_is_refused_with_its_line(folder, line, words):
    text = f"product: SBD30-100\naxis:\n  masses: {{tool: 5 kg}}\n  {line}\n" + "  cycle: [OUT, BACK]\n" * (
        "cycle:" not in line
    )
    message = refusal(
        write(
            "a.yaml", text.replace("OUT", "{move: 1 m, time: 1 s}").replace("BACK", "{move: -1 m, time: 1 s}")
        )
    )
    assert message.startswith("a.yaml:4: ")
    assert words in message


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (example() | {"life": {"mass": "1 kg"}}, "works this out itself"), (example() | {"axis": None}, "takes its loads from an axis"),
        (example(drive={"travel_per_rev": "9 mm"}), "one of"), (example(drive={"ratio": "1:5"}), "reads one way"),
        (example(drive={"efficiency": 90}), "90 %"), (example(drive={"motor": {}, "max_inertia_ratio": 5}), 'under "motor"'),
        (example(drive={"motor": {"max_speed": "50 1/s"}}), "turns or radians"),
    ],
)  # fmt: skip
def test_keys_that_contradict_each_other(case, words):
    assert words in refusal(case)


def test_the_other_method_is_given_and_warns_where_it_decides():
    slow = [
        {"move": "2 m", "speed": "0.02 m/s", "acceleration": "2 m/s2", "carries": []},
        {"move": "-2 m", "speed": "2 m/s", "acceleration": "10 m/s2"},
    ]
    case = plain(masses={"load": {"mass": "60 kg", "z": "100 mm"}}, cycle=slow, required="100000 km")
    assert solved(plain(**case["axis"], weighting="distance")).verdict == "fail"
    assert notes_of(case)["life.weighting_verdict"]["level"] == "warning"
    arm = plain(moving="body", length="1.5 m", start="0.2 m", masses={})
    # The published method takes the unit's mass for that of one metre, so 1.5 times the weight.
    assert f"{1.5 * results(arm)['beam.deflection']:.3f} mm" in notes_of(arm)["beam.self_weight_distributed"][
        "text"
    ].replace("\u00a0", " ")


def test_a_z_axis_with_its_tool_at_the_bottom():
    case = plain(mounting="vertical", incline="-90 deg", moving="body", length="1.2 m", start="0.1 m") | {
        "drive": {"pulley_diameter": "1 m"}
    }
    assert {step["id"]: step["value"] for step in json_of(case)["steps"]}["axis.g_x"] == 9.81
    assert results(case)["drive.torque_holding"] == pytest.approx((20 + 15.7 * 1.2 + 12.2) * 9.81 * 0.5)


@pytest.mark.parametrize(
    ("case", "id"),
    [
        (plain(RATED, mounting="wall", masses={"load": "200 kg"}), "likely_overload"),
        (plain("SBD30-100XL", masses={"load": {"mass": "200 kg", "y": "500 mm"}}), "likely_overload"),
        (plain(mounting="vertical", masses={"load": {"mass": "100 kg", "z": "200 mm"}}, forces=[{"Fx": "981 N", "z": "200 mm"}]), "relieving"),
        (plain(cycle=[move | {"carries": []} for move in OUT_AND_BACK]), "never_carried"), (plain(pair="0.4 mm"), "odd_pair"),
        (plain({"base": "SBD30-100", "mass_per_length": "1 kg/m"}, moving="body", length="1.2 m", start="0.1 m", masses={"load": {"mass": "0.1 kg", "x": "-1.2 m"}}), "behind_the_end"),
    ],
)  # fmt: skip
def test_a_doubtful_design_warns(case, id):
    assert [
        key for key, note in notes_of(case).items() if note["level"] == "warning" and key != "axis.falls"
    ] == [f"axis.{id}"]


def test_no_unit_is_chosen_whose_guide_is_not_assessed():
    case = plain("SBD", length="2 m", start="0.5 m", supports=["0 m", "2 m"], max_deflection="9 mm") | {
        "find": "product"
    }
    assert [each["verdict"] for each in json_of(case)["candidates"]] == [
        "not assessed",
        "pass",
        "pass",
        "not assessed",
    ]
