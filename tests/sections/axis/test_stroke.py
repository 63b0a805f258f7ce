"""A stroke in place of a cycle, and a move from any two of its figures."""

import re
from itertools import combinations

import pytest
from short_cases import ENQUIRY, GIVEN, changed, moving
from support import assert_recomputes, json_of, refusal, results, solved

import hepco_calc
from hepco_calc.document import findings
from hepco_calc.typesetting.language import load_language

# 2 m with ramps of 0.5 s and 2 s at speed.
FIGURES = {"time": "3 s", "speed": "0.8 m/s", "acceleration": "1.6 m/s²", "ramp": "0.5 s"}
PULLED = {"drive": {"pulley_diameter": "64 mm"}}


@pytest.mark.parametrize("pair", list(combinations(FIGURES, 2)), ids="+".join)
@pytest.mark.parametrize("in_a_cycle", [False, True])
def test_any_two_figures_give_the_same_move(pair, in_a_cycle):
    figures = {key: FIGURES[key] for key in pair}
    cycle = [{"move": way, **figures} for way in ("2 m", "-2 m")]
    case = (moving(stroke=None, cycle=cycle) if in_a_cycle else moving(**figures)) | PULLED
    found = results(case)
    assert found["axis.cycle_time"] == pytest.approx(6)
    assert found["drive.force"] == pytest.approx(10 * 1.6)
    assert found["drive.power"] == pytest.approx(10 * 1.6 * 0.8)
    for step in json_of(case)["steps"]:
        assert_recomputes(step)


def test_a_stroke_gives_the_results_of_the_cycle_that_it_stands_for():
    cycle = [each for way in ("2.5 m", "-2.5 m") for each in ({"move": way, "time": "2 s"}, {"dwell": "1 s"})]
    in_full = changed(
        ENQUIRY, {"axis.stroke": None, "axis.time": None, "axis.pause": None, "axis.cycle": cycle}
    )
    assert results(ENQUIRY) == pytest.approx(results(in_full))
    assert json_of(ENQUIRY)["parts"] == json_of(in_full)["parts"]


def test_one_edit_changes_the_length_the_supports_and_the_title():
    case = changed(GIVEN, {"axis.stroke": "2.2 m", "axis.masses.load.mass": "25 kg"})
    calculation = solved(case)
    assert json_of(case)["parts"][0]["length"] == 2200 + 500 + 2 * 50
    assert calculation.results["beam.span"].value == (2800 - 2 * 100) / 2
    titles = [load_language(code).text(findings.title_of(calculation)) for code in ("en", "fr")]
    assert [" ".join(title.split()) for title in titles] == [
        "Linear axis, 25 kg over 2.2 m in 2 s",
        "Axe linéaire, 25 kg sur 2,2 m en 2 s",
    ]


def test_a_stroke_lies_in_the_middle_of_a_given_length():
    keys = {"time": "3 s", "length": "3 m", "supports": ["0 m", "3 m"]}
    assert results(moving(**keys)) == pytest.approx(results(moving(**keys, start="0.5 m")))


@pytest.mark.parametrize("throughput", ["600", "10/min", "10 per minuut", "600/h", "10 cycles par minute"])
def test_the_moves_get_what_the_pauses_leave_of_a_throughput(throughput):
    found = results(moving(cycles_per_hour=throughput, pause="1 s") | PULLED)
    assert found["axis.busy_time"] == pytest.approx(6)
    assert found["drive.force"] == pytest.approx(10 * 4.5 * 2 / 2**2)


def test_a_speed_and_a_throughput_give_the_gentlest_ramps():
    case = moving(stroke="0.3 m", speed="0.6 m/s", cycles_per_hour="40/min") | PULLED
    assert results(case)["drive.force"] == pytest.approx(10 * 0.6 / (0.75 - 0.3 / 0.6))
    assert solved(case).verdict == "pass"


def test_a_speed_alone_takes_the_ramp_of_the_rules():
    found = results(moving(speed="0.6 m/s") | {"rules": {"ramp": "0.2 s"}})
    assert found["axis.cycle_time"] == pytest.approx(2 * (2 / 0.6 + 0.2))


def test_the_drag_may_be_a_torque_at_the_pulley():
    case = moving(time="3 s") | {"drive": {"pulley_diameter": "64 mm", "drag": "1.6 Nm"}}
    assert results(case)["drive.force"] == pytest.approx(10 * 1 + 1.6 / 0.032)
    assert "pulley" in refusal(changed(case, {"drive.pulley_diameter": None}))


# The figures, the keys that the fault names, and how to take its advice.
IMPOSSIBLE = [
    ({"time": "3 s", "speed": "0.5 m/s"}, {"speed": r"at least (\S+ m/s)", "time": r"allow (\S+ s)"}),
    ({"time": "3 s", "speed": "2 m/s"}, {"speed": r"at most (\S+ m/s)", "time": r", or (\S+ s)"}),
    ({"time": "3 s", "ramp": "2 s"}, {"ramp": r"at most (\S+ s)", "time": r"allow (\S+ s)"}),
    ({"time": "1 s", "acceleration": "2 m/s²"}, {"time": r"allow (\S+ s)", "acceleration": r"(\S+ m/s²)"}),
    ({"cycles_per_hour": "40/min", "pause": "1 s"}, {"cycles_per_hour": r"at most (\S+) cycles"}),
    ({"cycles_per_hour": "40/min", "speed": "0.6 m/s"}, {"speed": r"that (\S+ m/s)", "cycles_per_hour": r"at most (\S+) cycles"}),
    ({"cycles_per_hour": "40/min", "acceleration": "2 m/s²"}, {"acceleration": r"that (\S+ m/s²)", "cycles_per_hour": r"at most (\S+) cycles"}),
    ({"cycles_per_hour": "40/min", "ramp": "0.5 s"}, {"ramp": r"that (\S+ s)", "cycles_per_hour": r"at most (\S+) cycles"}),
]  # fmt: skip


@pytest.mark.parametrize(("figures", "advice"), IMPOSSIBLE)
def test_figures_that_cannot_all_hold_get_the_nearest_value_that_would_do(figures, advice):
    said = refusal(moving(**figures))
    for key, pattern in advice.items():
        assert key in said
        nearest = re.search(pattern, said)[1]
        assert solved(moving(**figures | {key: nearest})).results["axis.cycle_distance"].value == 4


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"time": "3 s", "cycle": [{"move": "1 m", "time": "1 s"}, {"move": "-1 m", "time": "1 s"}]}, ["stroke", "cycle", "Remove one"]),
        ({"time": "2 s", "speed": "0.8 m/s", "acceleration": "1.6 m/s²"}, ["time, speed, acceleration", "it takes 3 s"]),
        ({}, ["any two of"]),
        ({"stroke": None, "time": "2 s"}, ["The motion is missing"]),
        ({"time": "3 s", "length": "1.5 m"}, ["length", "at least 2000 mm"]),
        ({"time": "3 s", "length": "3 m", "start": "2 m"}, ["start", "between 0 mm and 1000 mm"]),
    ],
)  # fmt: skip
def test_a_stroke_that_cannot_be_run_is_refused(keys, words):
    said = refusal(moving(**keys)).replace('"', "")
    assert [word for word in words if word not in said] == []


def test_the_fault_names_the_line_of_its_figure(folder):
    text = "product: SBD30-100\naxis:\n  masses: {load: 5 kg}\n  stroke: 2 m\n  time: 3 s\n  speed: 0.5 m/s\n"
    (folder / "slow.yaml").write_text(text)
    with pytest.raises(hepco_calc.HepcoCalcError, match=r"slow.yaml:6"):
        hepco_calc.load("slow.yaml")
