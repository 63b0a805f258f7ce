"""The emergency stop, the brake, a force that lets go and a long hold. Expected values are worked here by hand."""

import math
import random

import numpy as np
import pytest
import stepped_axis as model
from checked_cases import (
    BALANCED,
    GENTLE_STOP,
    HANGING,
    HARD_STOP,
    LATE_STOP,
    LIFTED,
    LONG_HOLD,
    ONE_WAY,
    PULLED,
    WEAK_BRAKE,
    axis,
    motor,
    span,
    with_axis,
)
from support import failed, json_of, refusal, results, solved, warnings_of

from hepco_calc.mechanics.heating import hardest_stretch

ARM, ROTOR = 0.032 / 5, 1.5e-4 * 5 / 0.032  # N·m for each N at the belt, and for each m/s²


def test_a_stop_reaches_the_fixings():
    found, couple, own = results(PULLED), 12 * 30 * 0.3665 / 0.6, 27.9 * 9.81 / 2
    for number in (1, 2):
        assert found[f"beam.fixing.{number}.push"] == pytest.approx(
            own + 12 * 9.81 * 5 / 6 + couple, rel=1e-6
        )
        assert found[f"beam.fixing.{number}.pull"] == pytest.approx(couple - own - 12 * 9.81 / 6, rel=1e-6)
        assert found[f"beam.fixing.{number}.side"] == 0
    assert (found["beam.fixing.along"], round(found["beam.reaction.1"])) == (360, 250)
    assert "63.4" in {gap["id"]: gap["reason"] for gap in json_of(PULLED)["not_assessed"]}["beam.uplift"]


@pytest.mark.parametrize(
    ("mounting", "load"), [("inverted", "pull"), ("wall", "side"), ("horizontal", "push")]
)
def test_a_fixing_is_loaded_as_the_unit_is_mounted(mounting, load):
    found = results(axis("10 kg", (1, 0.01, 1e-3), mounting=mounting, **span(2, 0.5)))
    sizes = {name: found[f"beam.fixing.1.{name}"] for name in ("push", "pull", "side")}
    assert sizes == pytest.approx(dict.fromkeys(sizes, 0) | {load: (43.6 / 2 + 7.5) * 9.81}, abs=0.01)


def test_the_fixings_of_a_lift_take_its_own_weight_and_a_clamp_its_moments():
    found = results(axis({"mass": "10 kg", "y": "0.1 m"}, mounting="vertical", **span(2, 0.5)))
    assert found["beam.fixing.along"] == pytest.approx(43.6 * 9.81 + 10 * 11.81)
    held = {"length": "1.4 m", "supports": [{"at": "0 m", "type": "fixed"}], "start": "0.2 m"}
    found = results(axis({"mass": "10 kg", "y": "0.1 m"}, (1, 0.01, 1e-3), **held))
    assert found["beam.fixing.1.roll"] == pytest.approx(9.81)
    assert found["beam.fixing.1.moment"] == pytest.approx(98.1 * 1.2 + 34.18 * 9.81 * 0.7, rel=1e-4)


def test_a_stop_reaches_the_motor():
    assert results(HARD_STOP)["drive.torque_stop"] == pytest.approx(40 * 30 * ARM + 30 * ROTOR)
    assert failed(HARD_STOP) == ["drive.torque_stop"]


def test_a_stop_is_taken_with_the_heaviest_load_either_way():
    found, felt = results(ONE_WAY), 9.81 + 10
    assert found["life.load_factor_stop"] == pytest.approx((5 * 0.0665 + 40 * 0.2165) * felt / 755)
    assert found["drive.torque_stop"] == pytest.approx(45 * felt * ARM + 10 * ROTOR)
    assert found["drive.force_stop"] == pytest.approx(45 * felt)
    assert found["beam.stress_stop"] == pytest.approx(found["beam.stress"] * felt / 11.81, rel=0.15)
    assert {"life.load_factor_stop", "drive.torque_stop", "drive.force_stop"} <= set(failed(ONE_WAY))
    assert not {"life.load_factor_peak", "drive.force"} & set(failed(ONE_WAY))


def test_a_brake_that_holds_may_not_stop():
    found = results(WEAK_BRAKE)
    assert found["drive.torque_stop"] == pytest.approx(20 * 14.81 * ARM + 5 * ROTOR)
    assert found["drive.brake_distance"] == pytest.approx(500 * (20 * ARM + ROTOR) / (1.4 - 20 * 9.81 * ARM))
    assert (failed(WEAK_BRAKE), set(warnings_of(WEAK_BRAKE))) == (
        [],
        {"drive.brake_too_weak", "drive.brake_distance"},
    )
    assert failed(WEAK_BRAKE | {"drive": WEAK_BRAKE["drive"] | {"stop_by": "brake"}}) == ["drive.torque_stop"]
    assert "drive.brake_distance" not in warnings_of(with_axis(WEAK_BRAKE, length="1.4 m", start="0.2 m"))


def test_a_late_brake_lets_the_load_fall_first():
    late = WEAK_BRAKE | {"drive": motor(rated_torque="2 Nm", brake_torque="1.4 Nm", brake_delay="100 ms")}
    speed, rate = 1 + 0.981, (1.4 - 20 * 9.81 * ARM) / (20 * ARM + ROTOR)
    assert results(late)["drive.brake_distance"] == pytest.approx(100 + 49.05 + 500 * speed**2 / rate)
    assert (
        "end of the unit"
        in warnings_of(with_axis(late, length="1.4 m", start="0.2 m"))["drive.brake_distance"]
    )


def test_a_brake_that_cannot_hold_has_no_distance():
    case = WEAK_BRAKE | {"drive": motor(rated_torque="2 Nm", brake_torque="1 Nm")}
    assert (results(case)["drive.brake_distance"], "drive.brake_slips" in warnings_of(case)) == (None, True)


@pytest.mark.parametrize("seed", range(24))
@pytest.mark.slow
def test_stops_of_random_axes_against_the_stepped_model(seed):
    case = model.random_axis(seed)
    keys, drive = case["axis"], case["drive"]
    keys["emergency_stop"], drive["motor"]["brake_torque"] = "12 m/s2", "60 Nm"
    running, found = model.stretches(keys), results(case)
    items = [each.item for each in running if each.direction] + [
        {"carries": each.item.get("carries")} for each in running
    ]
    places = np.concatenate([each.places for each in running])
    places = np.array([places.min(), places.max()])

    def stop(item, way, rate):
        return model.Stretch(item, -way * rate, way, places, np.zeros(2), 0)

    stops = [stop(item, way, 12) for item in items for way in (1, -1)]
    assert found["drive.torque_stop"] == pytest.approx(max(abs(model.torque(case, each)) for each in stops))
    factor = max(model.load_factor(keys, each, side) for each in stops for side in model.sides(keys))
    if keys["moving"] != "body":  # whose reach a long stop adds to
        assert found["life.load_factor_stop"] == pytest.approx(factor, rel=1e-6)
    assert found["life.load_factor_stop"] >= factor * (1 - 1e-6)
    assert found["axis.stop_distance"] == pytest.approx(
        max(max(abs(each.speeds)) for each in running) ** 2 / 0.024
    )

    def distance(item, move):
        low, high = 0, 1e5
        for _ in range(60):
            rate = (low + high) / 2
            low, high = (
                (rate, high)
                if -move.direction * model.torque(case, stop(item, move.direction, rate)) < 60
                else (low, rate)
            )
        return 500 * max(abs(move.speeds)) ** 2 / low

    loads = [{"carries": each.item.get("carries")} for each in running]
    longest = max(distance(item, move) for move in running if move.direction for item in (move.item, *loads))
    assert found["drive.brake_distance"] == pytest.approx(longest, rel=1e-6)


def test_a_stop_must_end_on_the_unit():
    assert (results(GENTLE_STOP)["axis.stop_distance"], failed(GENTLE_STOP)) == (4000, ["axis.stop_distance"])
    # Braking begins 400 mm before the end of the move, which leaves 700 mm.
    assert [failed(with_axis(GENTLE_STOP, emergency_stop=f"{rate} m/s2")) for rate in (2.85, 2.86)] == [
        ["axis.stop_distance"],
        [],
    ]
    assert failed(with_axis(GENTLE_STOP, start=None)) == ["axis.stop_distance"]
    assert "3600 mm" in warnings_of(with_axis(GENTLE_STOP, start=None, length=None))["axis.overruns"]


def test_a_stopping_distance_alone_passes_no_design():
    assert (
        solved(with_axis(GENTLE_STOP, emergency_stop="9 m/s2") | {"product": "HB25"}).verdict == "unchecked"
    )


@pytest.mark.parametrize(
    ("keys", "mend"), [({}, "brake_torque"), ({"emergency_stop": None}, "emergency_stop")]
)
def test_a_stop_by_the_brake_needs_both(keys, mend):
    assert mend in refusal(with_axis(HARD_STOP, **keys) | {"drive": motor() | {"stop_by": "brake"}})


def test_a_counterbalance_that_loses_its_pressure():
    assert results(BALANCED)["drive.torque_holding"] == pytest.approx((102 * 9.81 - 1000) * ARM)
    assert results(BALANCED)["drive.torque_holding_unaided"] == pytest.approx(102 * 9.81 * ARM)
    assert failed(BALANCED) == ["drive.torque_holding"]  # its brake holds 1.3 N·m
    assert "the peak torque is 7.71 N·m" in warnings_of(BALANCED)["drive.relieving"]
    assert "axis.falls" in warnings_of(with_axis(BALANCED, forces=[{"Fx": "981 N"}]) | {"drive": None})


@pytest.mark.parametrize("lasting", [True, False])
def test_a_force_that_holds_the_beam_up(lasting):
    cycle = [item | {"forces": [{"Fz": "800 N"}]} for item in LIFTED["axis"]["cycle"]]
    case = LIFTED if lasting else with_axis(LIFTED, forces=None, cycle=cycle)
    sag = (80 * 9.81 / 48 + 43.6 * 9.81 * 5 / 384) * 2000**3 / (68000 * 3.7e6)
    assert (results(case)["beam.deflection"], sag) == pytest.approx((0.17, 0.70), abs=0.005)
    assert f"deflection is {sag:.3f} mm against" in warnings_of(case)["beam.relieving"]
    assert results(case)["beam.fixing.1.push"] > 0.75 * 80 * 9.81


def test_a_long_hold_is_not_hidden_in_the_rms():
    found = results(LONG_HOLD)
    assert (found["drive.torque_rms"], found["drive.torque_sustained"]) == pytest.approx(
        (1.16, 315 * ARM), rel=5e-3
    )
    assert (failed(LONG_HOLD), "155 %" in warnings_of(LONG_HOLD)["drive.long_hold"]) == (
        ["drive.torque_sustained"],
        True,
    )
    slow = LONG_HOLD | {"drive": motor(overload_time="25 min")}
    assert (results(slow)["drive.torque_sustained"], failed(slow)) == (
        pytest.approx(315 * ARM * math.sqrt(0.4), rel=1e-3),
        [],
    )


@pytest.mark.parametrize("seed", range(10))
def test_the_hardest_stretch_against_every_second(seed):
    draw = random.Random(seed)
    torques, times = [draw.uniform(-5, 5) for _ in range(7)], [draw.randint(9, 50) for _ in range(7)]
    seconds = np.repeat(torques * 2, times * 2) ** 2
    assert hardest_stretch(torques, torques, times, 60)[0] == pytest.approx(
        np.convolve(seconds, np.ones(60)).max()
    )


def test_a_force_that_may_outlast_the_power_is_held_against_the_brake():
    found = results(HANGING)
    assert found["drive.torque_holding"] == pytest.approx(98.1 * 0.032 / 5)
    assert found["drive.torque_holding_forces"] == pytest.approx(298.1 * 0.032 / 5)
    assert "1.91 N·m" in warnings_of(HANGING)["drive.holds_forces"]


def test_a_stop_by_the_brake_must_end_on_the_unit_with_its_delay():
    """0.3 s at 2 m/s is 600 mm, and the move begins to brake 450 mm from the end."""
    assert failed(LATE_STOP) == ["drive.brake_distance"]


def test_a_stop_that_ends_near_the_end_of_the_unit_is_warned_of():
    """From 2 m/s, the stop takes 667 mm where the move takes 400, so 33 mm of the last 300 are left."""
    case = with_axis(GENTLE_STOP, emergency_stop="3 m/s2")
    assert "33.3 mm" in warnings_of(case)["axis.stops_near_the_end"]


def test_seconds_above_the_rated_torque_are_named_on_page_one():
    case = axis("10 kg", drive=motor())
    case["axis"]["cycle"][1::2] = [{"dwell": "14 s", "forces": [{"Fx": "400 N"}]}, {"dwell": "45 s"}]
    case["axis"]["cycle"].append({"dwell": "40 s"})
    assert "motor.overload" in [gap.id for gap in solved(case).sheet.gaps]
