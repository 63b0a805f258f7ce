"""A gantry from the strokes of its axes."""

import math

import pytest
from short_cases import GANTRY, changed
from support import json_of, refusal, results, solved

AT_SPEED = {f"gantry.{letter}.{key}": value for letter in "xyz" for key, value in (("speed", "1 m/s"), ("acceleration", "2 m/s²"))}  # fmt: skip


def test_it_picks_and_places_from_corner_to_corner():
    short = changed(GANTRY, AT_SPEED | {"gantry.cycles_per_hour": None})
    dip = [{"move": {"z": "-0.1 m"}}, {"dwell": "0.25 s"}, {"move": {"z": "0.1 m"}}]
    cycle = [*dip, {"move": {"x": "1.6 m", "y": "0.9 m"}}, *dip, {"move": {"x": "-1.6 m", "y": "-0.9 m"}}]
    in_full = changed(
        short,
        {f"gantry.{letter}.stroke": None for letter in "xyz"}
        | {"gantry.pause": None, "gantry.cycle": cycle, "gantry.x.pair": "1400 mm", "gantry.y.offset": {"y": "-450 mm"}},
    )  # fmt: skip
    assert results(short) == pytest.approx(results(in_full))


def test_axes_without_a_speed_accelerate_alike_and_meet_the_throughput():
    # 5.5 s are left for two moves of 1.6 m and four of 0.1 m. Times go with the roots: 2 × 4 + 4 × 1 = 12 shares.
    case = changed(GANTRY, {f"gantry.{letter}.drive": {"pulley_diameter": "64 mm"} for letter in "xyz"})
    calculation = solved(case)
    assert calculation.results["gantry.busy_time"].value == pytest.approx(6)
    assert [check.passed for check in calculation.sheet.checks if check.id == "gantry.cycle_time"] == [True]
    share = 5.5 / 12
    for letter, stroke, time in (("x", 1.6, 4 * share), ("y", 0.9, 4 * share), ("z", 0.1, share)):
        assert calculation.results[f"{letter}.drive.speed"].value == pytest.approx(
            1.5 * stroke / time / (0.064 * math.pi) * 60
        )


def test_an_axis_with_a_speed_keeps_it_and_the_others_share_the_rest():
    case = changed(GANTRY, {"gantry.z.time": "0.5 s", "gantry.x.drive": {"pulley_diameter": "64 mm"}})
    time = (6 - 0.5 - 4 * 0.5) / 2
    assert results(case)["x.drive.speed"] == pytest.approx(1.5 * 1.6 / time / (0.064 * math.pi) * 60)


def test_one_edit_of_a_stroke_moves_the_lengths_and_the_pair():
    lines = json_of(changed(GANTRY, {"gantry.y.stroke": "1.2 m"}))["parts"]
    assert [line["length"] for line in lines if line["part"] == "unit"] == [2200, 1800, 700]


def test_a_carried_unit_of_a_given_length_has_its_stroke_in_the_middle():
    case = changed(GANTRY, {"gantry.y.length": "1.5 m", "gantry.z.length": "0.8 m"})
    assert results(case) == pytest.approx(
        results(changed(case, {"gantry.y.start": "0.3 m", "gantry.z.start": "0.35 m"}))
    )


@pytest.mark.parametrize(
    ("edits", "words"),
    [
        ({"gantry.pause": "3 s"}, ["leaves no time to move", "at most 594"]),
        ({"gantry.cycles_per_hour": None}, ["speed"]),
        ({"gantry.cycle": [{"move": {"x": "1 m"}}, {"move": {"x": "-1 m"}}]}, ["cannot have both"]),
        ({"gantry.x.time": "1 s", "gantry.x.speed": "1 m/s"}, ["too low", "at least 1.62 m/s"]),
    ],
)
def test_figures_that_cannot_all_hold_are_refused(edits, words):
    said = refusal(changed(GANTRY, edits))
    assert [word for word in words if word not in said] == []
