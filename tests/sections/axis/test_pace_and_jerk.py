"""S-curves against ruckig, and the pace against the same case with its moves rewritten."""

import math
import random

import numpy as np
import pytest
import ruckig
from checked_cases import axis, motor, with_axis
from support import assert_recomputes, failed, json_of, refusal, results, solved

from hepco_calc.document.findings import what_stops_it
from hepco_calc.typesetting.language import load_language


def s_curve(way, speed, up, jerk, down=None, **keys):
    move = {
        "speed": f"{speed} m/s",
        "acceleration": f"{up} m/s2",
        "deceleration": f"{down or up} m/s2",
        "jerk": f"{jerk} m/s3",
    }
    return axis("10 kg", cycle=[move | {"move": f"{sign * way} m"} for sign in (1, -1)], **keys)


def trajectory(way, speed, up, jerk, down):
    given, found = ruckig.InputParameter(1), ruckig.Trajectory(1)
    given.current_position, given.target_position = [0], [way]
    given.max_velocity, given.max_acceleration, given.min_acceleration, given.max_jerk = (
        [speed],
        [up],
        [-down],
        [jerk],
    )
    ruckig.Ruckig(1).calculate(given, found)
    return found


@pytest.mark.parametrize(("move", "time"), [((2, 1.5, 3, 20), 1.9833), ((10, 10, 20, 30), 2.2013)])
def test_worked_times(move, time):
    assert results(s_curve(*move))["axis.cycle_time"] / 2 == pytest.approx(time, abs=5e-5)


@pytest.mark.parametrize("seed", range(30))
def test_the_motion_is_that_of_ruckig(seed):
    draw = random.Random(seed)
    move = [round(low * 20 ** draw.random(), 2) for low in (0.1, 0.2, 0.5, 3, 0.5)]
    expected, clock = trajectory(*move), 0.0
    for phase in next(iter(solved(s_curve(*move)).solutions.values())).phases:
        for part in (0.1, 0.45, 0.8, 1) if phase.item == 1 else ():
            (place,), (speed,), (rate,) = expected.at_time(clock + part * phase.time)
            assert phase.after(part * phase.time) == pytest.approx((1000 * place, speed, rate), abs=1e-5)
        clock += phase.time
    assert clock == pytest.approx(2 * expected.duration)
    for step in json_of(s_curve(*move))["steps"]:
        assert_recomputes(step)


def test_a_time_gives_the_speed_back():
    move = {"time": f"{2 / 1.5 + 0.5 + 0.15:.12f} s", "acceleration": "3 m/s2", "jerk": "20 m/s3"}
    case = axis("10 kg", drive={}, cycle=[move | {"move": f"{way} m"} for way in (2, -2)]) | {
        "drive": motor()
    }
    assert results(case)["drive.speed"] == pytest.approx(1.5 * 5 * 60 / (math.pi * 0.064))
    case["axis"]["cycle"][0]["time"] = "1.7 s"
    assert f"allow {math.ceil(100 * trajectory(2, 99, 3, 20, 3).duration) / 100} s" in refusal(case)


def test_the_rms_torque_of_a_lift_with_unequal_ramps_is_on_the_safe_side():
    moves = [(1, 1, 0.8, 5, 2), (1, 1, 2, 5, 0.8)]
    case = s_curve(*moves[0], mounting="vertical") | {"drive": {"pulley_diameter": "64 mm"}}
    case["axis"]["cycle"][1] |= {"acceleration": "2 m/s2", "deceleration": "0.8 m/s2"}
    rates = [
        sign * path.at_time(t)[2][0]
        for sign, path in zip((1, -1), (trajectory(*each) for each in moves), strict=True)
        for t in np.linspace(0, path.duration, 4000)
    ]
    exact = 10 * 0.032 * np.sqrt(np.mean((9.81 + np.array(rates)) ** 2))
    assert exact <= results(case)["drive.torque_rms"] <= 1.01 * exact


def test_a_stop_may_begin_while_an_s_curve_eases_into_braking():
    """At 1 m/s and 4 m/s², 125 mm of the move are left; a stop at 1 m/s² from there needs 375 mm more."""
    path = trajectory(1, 1, 4, 20, 4)
    farthest = max(
        place + speed**2 / 2
        for (place,), (speed,), _ in map(path.at_time, np.linspace(0, path.duration, 500))
    )
    for margin, fails in ((farthest - 1.002, True), (0.376, False)):
        case = s_curve(
            1, 1, 4, 20, emergency_stop="1 m/s2", start=f"{margin:.4f} m", length=f"{1 + 2 * margin:.4f} m"
        )
        assert ("axis.stop_distance" in failed(case)) == fails


def at_pace(k):
    case = s_curve(1, f"{k:.6f}", f"{2 * k**2:.6f}", f"{20 * k**3:.6f}", emergency_stop="9 m/s2")
    case["axis"]["cycle"][1:] = [{"dwell": "1 s"}, {"move": "-1 m", "time": f"{3 / k:.9f} s"}]
    return case | {"drive": motor(max_speed="4000 rpm")}


def test_the_pace_is_the_last_hundredth_that_passes():
    calculation = solved(at_pace(1) | {"find": "pace"})
    pace = calculation.results["axis.pace"].value
    assert not failed(at_pace(pace)) and failed(at_pace(pace + 0.01)) == ["drive.speed"]
    assert "Motor speed" in load_language("en").text(what_stops_it(calculation.sizing))
    found, expected = results(with_axis(at_pace(1), pace=pace)), results(at_pace(pace))
    assert {id: found[id] for id in expected} == pytest.approx(expected, rel=1e-6)


def test_a_pace_may_be_below_one():
    assert 0.5 < results(at_pace(4) | {"find": "pace"})["axis.pace"] < 0.7
