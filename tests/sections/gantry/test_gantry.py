"""A gantry: worked figures, the single axes that it must equal, its searches, and what cannot be built."""

from pathlib import Path

import pytest
from checked_cases import MADE_UP
from gantries import TWISTING, WORKED, gantry, there_and_back
from support import assert_recomputes, failed, json_of, page_texts, refusal, results, solved, write

import hepco_calc

Z_UNIT, Y_UNIT = 15.7 * 0.9 + 12.2, 15.7 * 1.9 + 12.2
TOOL = {"tool": {"mass": "20 kg", "x": "30 mm", "y": "-40 mm", "z": "-100 mm"}}


def test_the_worked_figures():
    data = json_of(WORKED)
    found = [
        data["results"][f"{letter}.{id}"]["value"]
        for id in ("life.load_factor_peak", "drive.force")
        for letter in "xyz"
    ]
    assert found == pytest.approx([0.07914, 0.14219, 0.05070, 176.72, 92.66, 593.49], rel=1e-4)
    assert data["results"]["gantry.cycle_time"]["value"] == pytest.approx(6.3)
    shares = sum(data["results"][f"gantry.share_{letter}"]["value"] for letter in "xyz")
    assert shares == pytest.approx(data["results"]["gantry.displacement"]["value"])
    assert len({step["id"] for step in data["steps"]}) == len(data["steps"])
    for step in data["steps"]:
        assert_recomputes(step)


@pytest.mark.parametrize(
    ("letter", "way", "keys", "place"),
    [
        ("z", -0.4, {"moving": "body", "mounting": "vertical", "incline": "-90 deg"}, (100, 40, -30)),
        ("y", 1, {"supports": ["150 mm", "1750 mm"]}, (-40, -100, 30)),
    ],
)
def test_one_axis_that_moves_and_carries_is_the_same_axis_alone(letter, way, keys, place):
    whole = gantry(
        masses=TOOL,
        cycle=there_and_back(**{letter: way}),
        emergency_stop="9 m/s2",
        **{"z": None} if letter == "y" else {},
    )
    own = dict(whole["gantry"][letter])
    motion = {key: own.pop(key) for key in ("speed", "acceleration")}
    single = {key: own.pop(key) for key in ("product", "drive")}
    single["axis"] = own | keys | {"offset": None, "hours_per_week": 80, "emergency_stop": "9 m/s2"}
    single["axis"]["masses"] = {
        "tool": {"mass": "20 kg"} | {key: f"{size} mm" for key, size in zip("xyz", place, strict=True)}
    }
    single["axis"]["cycle"] = [{"move": f"{sign * abs(way)} m"} | motion for sign in (1, -1)]
    del single["axis"]["offset"]
    found, expected = results(whole), results(single)
    assert {id: found[f"{letter}.{id}"] for id in expected} == pytest.approx(expected, rel=1e-3, abs=1e-9)


def test_an_axis_at_rest_still_takes_the_others_loads():
    found = results(gantry(cycle=there_and_back(x=2), z={"speed": None, "acceleration": None}))
    assert "z.life.distance" not in found and found["z.drive.torque_holding"] == pytest.approx(
        (20 + Z_UNIT) * 9.81 * 0.032
    )
    assert found["z.life.load_factor_peak"] > 20 * 9.81 * 0.0665 / 755


def test_the_emergency_stop_is_of_all_axes_at_once():
    """For z at full reach, with the tool at its lower end: X and Z both pitch it, and Y yaws and rolls it."""
    found = results(gantry(masses={"gripper": "20 kg"}, emergency_stop="10 m/s2"))
    lever = 20 * 0.7 + Z_UNIT * 0.25
    expected = (
        2 * (20 + Z_UNIT) * 10 / 52100 + 20 * 0.0665 * 10 / 639 + (2 * lever * 10 + 20 * 0.0665 * 19.81) / 755
    )
    assert found["z.life.load_factor_stop"] == pytest.approx(expected)
    assert found["x.drive.torque_stop"] == pytest.approx((20 + Z_UNIT + Y_UNIT) * 10 * 0.032)


def test_a_chosen_motor_is_a_mass_for_its_own_axis_and_the_next():
    data = json_of(
        gantry("drive", masses={"gripper": "2 kg"}, z={"product": "SBD15-60", "drive": None})
        | {"catalogue": MADE_UP}
    )
    carried = 2 + 5.5 * 0.9 + 2.9 + 1.2 + 0.9
    assert data["chosen"]["z"] == {"motor": "M400", "gearbox": "G60-5", "ratio": 5} and data[
        "chosen"
    ].keys() == {*"xyz"}
    assert data["results"]["z.drive.torque_holding"]["value"] == pytest.approx(
        (carried + 1) * 9.81 * 0.024 / 5
    )
    assert data["results"]["y.drive.force"]["value"] == pytest.approx(2 * carried)


def test_an_unknown_drive_mass_is_named():
    assert {"y.drive.mass", "z.drive.mass"} <= {gap["id"] for gap in json_of(WORKED)["not_assessed"]}


def test_a_length_follows_from_the_pair_that_carries_it():
    case = gantry(
        y={"product": {"base": "SBD30-100", "dead_length": "300 mm"}, "length": None, "start": None}
    )
    givens = solved(case).sheet.givens
    assert [givens[f"y.axis.{key}"].value.number for key in ("length", "start")] == [1600, 300]


@pytest.mark.slow
def test_each_unit_is_the_lightest_that_passes_and_freezes(run):
    family = {"product": "SBD"}
    case = gantry(
        ["product", "supports", "drive"],
        x=family | {"supports": None, "max_deflection": "0.3 mm"},
        y=family,
        z=family,
        required="2000 km",
    )
    chosen = json_of(case)["chosen"]
    assert [chosen[letter]["product"] for letter in "xyz"] == ["SBD30-100"] * 3
    lighter = {"product": "SBD20-80"}
    for letter in "xyz":
        assert any(
            id.startswith(f"{letter}.life") for id in failed(gantry(required="2000 km", **{letter: lighter}))
        )
    expected = results(write("case.yaml", case))
    assert run("freeze", "case.yaml").status == 0 and "find" not in Path("case.yaml").read_text(
        encoding="utf-8"
    )
    assert results("case.yaml") == expected


@pytest.mark.slow
def test_a_limit_on_the_tool_takes_part_in_the_choice():
    def held(find, supports):
        return gantry(
            find,
            x={"supports": supports, "max_deflection": "9 mm"},
            y={"product": TWISTING},
            z={"product": TWISTING},
            max_displacement="0.6 mm",
        )

    assert failed(held(None, ["0 m", "3 m"])) == ["gantry.displacement"]
    data = json_of(held("supports", None))
    assert (data["verdict"], data["chosen"]["x"]) == ("pass", {"supports": 3})


@pytest.mark.slow
def test_the_pace_of_a_gantry():
    pace = results(gantry("pace"))["gantry.pace"]

    def at(k):
        axes = {letter: WORKED["gantry"][letter] for letter in "xyz"}
        sizes = {
            letter: [float(own[key].split()[0]) for key in ("speed", "acceleration")]
            for letter, own in axes.items()
        }
        return gantry(
            **{
                letter: {"speed": f"{v * k:.6f} m/s", "acceleration": f"{a * k * k:.6f} m/s2"}
                for letter, (v, a) in sizes.items()
            }
        )

    assert not failed(at(pace)) and failed(at(pace + 0.01))


def test_a_throughput_adds_a_rest_or_fails():
    assert results(gantry(cycles_per_hour=300))["z.axis.cycle_time"] == pytest.approx(12)
    assert failed(gantry(cycles_per_hour=600)) == ["gantry.cycle_time"]


def test_a_formula_may_use_the_result_of_an_axis():
    assert results(WORKED | {"steps": [{"name": "F", "formula": "y.drive.force"}]})[
        "steps.F"
    ] == pytest.approx(92.66)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (
            {"cycle": there_and_back(x=2.8)},
            "gantry.cycle[1].move.x: This move takes the carriage off the beam",
        ),
        (
            {"cycle": there_and_back(z=0.4)},
            'the unit off its carriage. Shorten it, or set "start" between 400 mm and 900 mm',
        ),
        ({"cycle": there_and_back(z=-0.1)[:1]}, "Add a move of 100 mm"),
        ({"y": {"length": "1.5 m"}}, "shorter than the pair that carries it. Make it at least 1600 mm"),
        ({"y": {"offset": None}}, "Set this between -650 mm and -350 mm"),
        ({"y": {"supports": ["0 m", "1 m"]}}, "settles its supports"),
        ({"y": {"start": None}}, "gantry.y.start: This key is missing"),
        ({"z": None}, "There is no such axis"),
        ({"y": None, "z": None}, "two or three"),
        ({"x": {"speed": None}}, "gantry.x.speed: This key is missing"),
        ({"x": {"emergency_stop": "5 m/s2"}}, "All axes stop at once"),
        ({"z": {"product": "SBD"}}, "is a family"),
        (
            {"z": {"product": "SBD15-60"}, "required": "1 year"},
            "gantry.z.product: The calculation needs product.ratings",
        ),
        ({"max_displacement": "5 mm"}, "gantry.y.product: The limit on the tool needs J and G"),
        ({"cycle": [*there_and_back(x=1), {"dwell": "1 s", "carries": "cartn"}]}, "Did you mean carton?"),
    ],
)
def test_what_cannot_be_built_is_refused_with_its_mend(changes, words):
    assert words in refusal(gantry(**changes))


@pytest.mark.slow
def test_page_one_has_each_axis_its_parts_and_every_reservation():
    calculation = solved(gantry(required="3 years"))
    text = page_texts(hepco_calc.render(calculation))[0]
    for words in (
        "Axis X · Pass",
        "Axis Y · Fail",
        "2 × HepcoMotion SBD30-100",
        "Warning. Z: Without power",
        "Not covered:",
    ):
        assert words in text


def test_the_limit_on_the_frequency_holds_for_the_whole_machine():
    """Dunkerley's sum lies under the frequency of either beam."""
    flat = gantry(z=None, cycle=there_and_back(x=2, y=1))
    found = results(flat)
    x, y = found["x.beam.frequency"], found["y.beam.frequency"]
    assert found["gantry.frequency"] == pytest.approx(x * y / (x**2 + y**2) ** 0.5)
    limit = f"{0.98 * min(x, y):.2f} Hz"
    for keys in ({"min_frequency": limit}, {"x": {"min_frequency": limit}}):
        assert failed(gantry(z=None, cycle=there_and_back(x=2, y=1), **keys)) == ["gantry.frequency"]


def test_a_search_adds_supports_for_the_frequency_of_the_machine():
    def sought(**keys):
        x = {"supports": None, "max_deflection": "5 mm"}
        return solved(gantry("supports", z=None, x=x, cycle=there_and_back(x=2, y=1), **keys))

    plain = sought()
    stiffer = sought(min_frequency=f"{1.2 * plain.results['gantry.frequency'].value:.2f} Hz")
    assert stiffer.verdict == "pass"
    assert [each.members["x"].choices[0].figures["supports"] for each in (plain, stiffer)] == [2, 3]
