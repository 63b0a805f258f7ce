"""The company's rules: where they are set, and what each does."""

from pathlib import Path

import pytest
import yaml
from checked_cases import axis, with_axis
from support import ROOT, failed, json_of, notes_of, refusal, results, solved, text_of, warnings_of, write

import hepco_calc
from hepco_calc.record.case_data import fingerprint_of

MOTOR = {
    "inertia": "1 kg·cm²",
    "rated_torque": "2 Nm",
    "peak_torque": "6 Nm",
    "max_speed": "3000 rpm",
    "brake_torque": "3 Nm",
}
GEARBOX = {"ratio": 8, "rated_torque": "20 Nm", "peak_torque": "30 Nm", "stop_torque": "40 Nm"}
DRIVE = {"pulley_diameter": "64 mm", "motor": MOTOR, "gearbox": GEARBOX, "max_force": "600 N"}
LIFT = axis("30 kg", drive=DRIVE, mounting="vertical", emergency_stop="5 m/s2") | {"rules": "standard"}
SOUGHT = axis("30 kg", drive={"pulley_diameter": "64 mm"}) | {"find": "drive"}


def limits(case):
    return {check.id.removeprefix("drive."): check.limit.number for check in solved(case).sheet.checks}


def given(case, id):
    return solved(case).sheet.givens[id]


def test_the_reserve_holds_for_torques_and_the_belt_but_not_for_speeds_or_a_stop():
    expected = {
        "torque_peak": 4.8,
        "torque_rms": 1.6,
        "gearbox_torque_peak": 24,
        "gearbox_torque_mean": 16,
        "force": 480,
    }
    expected |= {"speed": 3000, "torque_stop": 6, "gearbox_torque_stop": 40}
    expected |= {"holding_share": 1.4, "torque_holding": 2, "inertia_ratio": 10}
    assert {id: limits(LIFT)[id] for id in expected} == pytest.approx(expected)
    check = next(each for each in json_of(LIFT)["checks"] if each["id"] == "drive.torque_rms")
    assert (check["limit"], check["makers_limit"]) == pytest.approx((1.6, 2))


def test_a_stop_may_use_the_reserve_of_the_belt():
    """The cycle takes 474 N, and a stop on the way up or down 33.454 × 19.81 − 78.5 = 584 N."""
    hard = with_axis(LIFT, emergency_stop="10 m/s2")
    assert results(hard)["drive.force"] == pytest.approx(584.2, abs=0.1)
    assert "drive.force" not in failed(hard)
    assert "drive.force" in failed(hard | {"rules": {"reserve": "25 %"}})


def test_allowances_stand_in_only_for_what_nothing_gives():
    figures = {id: given(LIFT, f"drive.{id}") for id in ("moving_mass", "drag", "friction")}
    assert [each.value.number for each in figures.values()] == pytest.approx([3.454, 78.5, 0.02])
    assert {each.provenance for each in figures.values()} == {"allowance"}
    own = LIFT | {
        "drive": DRIVE | {"drag": "0 N"},
        "product": {"base": "SBD30-100", "drive": {"moving_mass": "1 kg"}},
    }
    assert (
        notes_of(own)["drive.allowances"]["text"] == "These are allowances, not product data: friction 0.02."
    )
    fixed = LIFT | {"rules": {"allowances": {"moving_mass": "2 kg", "drag": "40 N"}}}
    assert results(fixed)["drive.torque_holding"] == pytest.approx(32 * 9.81 * 0.032 / 8)
    assert given(fixed, "drive.friction").value.number == 0.02


def test_the_length_and_the_supports_follow_from_the_stroke():
    case = with_axis(SOUGHT, max_deflection="0.01 mm") | {"rules": "standard", "find": "supports"}
    givens = solved(case).sheet.givens
    assert (givens["axis.length"].value.number, givens["axis.start"].value.number) == (
        1000 + 500 + 2 * 50,
        300,
    )
    assert [each.value.number for id, each in givens.items() if id.startswith("beam.supports.")] == [
        100,
        800,
        1500,
    ]


def test_a_given_length_under_the_allowance_is_warned_of_and_does_not_fail():
    case = with_axis(SOUGHT, length="1.4 m", start="0.2 m") | {"rules": "standard"}
    assert not failed(case)
    assert (
        "within 200 mm of an end of the unit, where the allowance is 250 mm"
        in warnings_of(case)["axis.under_the_allowance"]
    )


def test_a_move_with_only_a_speed_takes_the_ramp():
    case = with_axis(SOUGHT, cycle=[{"move": f"{way} m", "speed": "0.6 m/s"} for way in (1.2, -1.2)])
    assert results(case | {"rules": "standard"})["axis.cycle_time"] == pytest.approx(2 * (2 + 0.3))
    assert "acceleration" in refusal(case)


def test_the_case_overrules_its_file_and_that_the_standard(folder):
    write("rules.yaml", "reserve: 30 %\nbrake_factor: 2\n")
    path = write("cases/a.yaml", LIFT | {"rules": {"base": "../rules.yaml", "brake_factor": 3}})
    found = limits(path)
    assert (found["torque_rms"], found["torque_holding"], found["holding_share"]) == pytest.approx(
        (1.4, 1, 1.4)
    )


def test_the_fingerprint_follows_the_values_and_not_where_they_stand(folder):
    write("rules.yaml", (ROOT / "templates" / "starter" / "rules.yaml").read_text(encoding="utf-8"))
    ways = ["standard", "rules.yaml", {"reserve": "0.2"}, {"reserve": "21 %"}, None]
    marks = [fingerprint_of(solved(LIFT | {"rules": rules})) for rules in ways]
    assert marks[0] == marks[1] == marks[2] and len(set(marks)) == 3


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ("reserv: 20 %", "Did you mean reserve?"),
        ("reserve: 100 %", "not a percentage from 0 to 90"),
        ("reserve: 20", "not a percentage from 0 to 90"),
        ("brake_factor: 0.8", "from 1 to 10"),
        ("motors: AM80", 'No name in the catalogues begins with "AM80"'),
        ("gearboxes: [PLE, XYZ]", 'begins with "XYZ"'),
        ("allowances: {drag: 3 kg}", "drag"),
    ],
)
def test_a_fault_is_told_with_its_file_and_line(folder, rules, words):
    write("rules.yaml", f"prefer: mass\n{rules}\n")
    in_the_file = refusal(write("a.yaml", SOUGHT | {"rules": "rules.yaml"}))
    assert in_the_file.startswith("rules.yaml:2: ") and words in in_the_file
    in_the_case = refusal(write("b.yaml", f"rules:\n  {rules}\n{yaml.safe_dump(SOUGHT)}"))
    assert in_the_case.startswith("b.yaml:2: ") and words in in_the_case


@pytest.mark.parametrize("rules", ["../rules.yaml", "standrad", "//host/share/rules.yaml"])
def test_a_missing_file_never_falls_back_to_the_standard(folder, rules):
    message = refusal(write("a.yaml", f"rules: {rules}\n{yaml.safe_dump(SOUGHT)}"))
    assert message.startswith("a.yaml:1: ") and "There is no rules file" in message


def test_a_build_passes_over_the_rules_and_follows_a_change_of_them(run):
    write("job/a.yaml", SOUGHT | {"rules": "rules.yaml"})
    for rules, written in (("motors: 1FK21", 1), ("motors: 1FK21", 0), ("motors: [1FK22]", 1)):
        write("job/rules.yaml", rules)
        done = run("build", "job", "--format", "html")
        assert (done.status, done.err) == (0, "") and f"{written} file" in done.out
    assert "1FK22" in Path("output/a.en.html").read_text(encoding="utf-8")
    assert "holds a company's rules" in run("solve", "job/rules.yaml").err


@pytest.mark.slow
def test_a_sheet_names_its_rules_and_its_record_holds_their_values(run):
    write("rules.yaml", "name: Rules <b>2027</b>\nreserve: 30 %\nmotors: [SGM7A, 1FK22]\n")
    path = write("a.yaml", SOUGHT | {"rules": "rules.yaml"})
    assert "Design rules: Rules <b>2027</b> (30 % reserve" in text_of(hepco_calc.render(solved(path)))
    expected = results(path)
    assert run("build", "a.yaml").status == 0
    Path("rules.yaml").unlink()
    assert run("verify", "output/a.en.pdf", "--extract", "again").status == 0
    assert results("again/a.yaml") == expected
