"""A stop on the brake, the torque limit, and friction on several carriages. The figures are worked by hand."""

import pytest
from checked_cases import RATINGS, TUBE, axis, with_axis
from support import assert_recomputes, failed, json_of, notes_of, results, solved, warnings_of

MOTOR = {"inertia": "1.5 kg·cm²", "rated_torque": "2.4 Nm", "peak_torque": "7.2 Nm", "brake_torque": "3.2 Nm"}
DRIVE = {
    "pulley_diameter": "64 mm", "moving_mass": "2 kg", "drag": "20 N", "inertia": "3 kg·cm²", "ratio": 10,
    "efficiency": "95 %", "gearbox_inertia": "0.1 kg·cm²", "stop_by": "brake", "motor": MOTOR,
}  # fmt: skip
LIFT = axis(
    {"mass": "40 kg", "z": "100 mm"}, (1.2, 0.9, 2), drive=DRIVE, mounting="vertical", emergency_stop="3 m/s2"
)
MASS = (42 + 3e-4 / 0.032**2) * 0.95 + 1.6e-4 * (10 / 0.032) ** 2  # with all that turns, at the belt
DOWN, UP = (1000 - (42 * 9.81 - 20) * 0.95) / MASS, (1000 + (42 * 9.81 + 20) * 0.95) / MASS


def with_motor(case, **keys):
    return case | {"drive": case["drive"] | {"motor": MOTOR | keys}}


def test_the_brake_sets_the_rate_of_the_stop_in_each_direction():
    found = results(LIFT)
    assert (found["drive.brake_rate_back"], found["drive.brake_rate_forward"]) == pytest.approx((DOWN, UP))
    assert (found["drive.brake_rate_back"], found["drive.force_stop"]) == pytest.approx(
        (11.25, 864), rel=6e-4
    )
    assert found["life.load_factor_stop"] == pytest.approx(40 * (9.81 + DOWN) * 0.1665 / 755)
    assert not failed(LIFT) and not warnings_of(LIFT)
    for step in json_of(LIFT)["steps"]:
        assert_recomputes(step)


def test_the_belt_and_the_guide_are_held_to_that_stop():
    assert "drive.force" in failed(LIFT | {"drive": DRIVE | {"max_force": "800 N"}})
    far_out = with_axis(LIFT, masses={"load": {"mass": "40 kg", "z": "150 mm"}})
    assert "life.load_factor_stop" in failed(far_out)
    assert not failed(far_out | {"drive": DRIVE | {"stop_by": "motor"}})


def test_a_search_passes_over_a_brake_that_would_overload_the_guide():
    case = with_axis(LIFT, masses={"load": {"mass": "25 kg", "z": "210 mm"}}) | {
        "rules": "standard",
        "find": "drive",
    }
    by_motor, by_brake = (
        case | {"drive": {"pulley_diameter": "64 mm", "stop_by": each}} for each in ("motor", "brake")
    )
    first = json_of(by_motor)["chosen"]
    given = by_brake | {
        "find": None,
        "drive": by_brake["drive"] | {key: first[key] for key in ("motor", "gearbox")},
    }
    assert "life.load_factor_stop" in failed(given)
    assert solved(by_brake).verdict == "pass"


def test_a_brake_holds_with_one_torque_and_stops_with_another():
    found = results(with_motor(LIFT, brake_torque="8 Nm", brake_dynamic_torque="5 Nm", brake_energy="20 J"))
    slipping, holding = (DOWN + (torque - 3.2) * 10 / 0.032 / MASS for torque in (5, 8))
    distance = 0.9**2 / (2 * slipping)
    assert found["drive.brake_distance"] == pytest.approx(1000 * distance)
    assert found["drive.brake_rate_back"] == pytest.approx(holding)
    assert found["drive.brake_energy"] == pytest.approx(
        MASS * 0.9**2 / 2 + (42 * 9.81 - 20) * 0.95 * distance
    )
    assert failed(with_motor(LIFT, brake_energy="20 J")) == ["drive.brake_energy"]
    assert "drive.torque_stop" in failed(with_motor(LIFT, brake_dynamic_torque="1.5 Nm"))


def test_a_brake_that_only_holds_is_warned_of():
    case = LIFT | {"drive": DRIVE | {"motor": {"base": "SGM7J-08A", "brake_torque": "2.39 Nm"}}}
    assert "drive.brake_only_holds" in warnings_of(case)
    assert "drive.brake_only_holds" not in warnings_of(case | {"drive": case["drive"] | {"stop_by": "motor"}})


def test_the_brake_is_ordered_for_the_load_without_its_counterbalance():
    case = axis(
        "40 kg",
        drive={"pulley_diameter": "64 mm", "ratio": 10},
        mounting="vertical",
        forces=[{"Fx": "380 N"}],
    )
    motor = next(line for line in json_of(case)["parts"] if line["part"] == "motor")
    assert motor["description"].endswith("with a brake that holds 1.26 N·m")
    assert "must hold 1.26 N·m" in warnings_of(case)["drive.falls"]


@pytest.mark.parametrize(
    ("keys", "limit", "is_listed"),
    [({}, 64 / 5, True), ({"max_force": "1 kN"}, 32 / 5, True), ({"motor": "SGM7J-08A"}, 64 / 5, False)],
)
def test_the_torque_limit_is_listed_where_the_motor_could_exceed_it(keys, limit, is_listed):
    drive = {
        "pulley_diameter": "64 mm",
        "motor": "SGM7A-40A",
        "gearbox": {"ratio": 5, "peak_torque": "64 Nm"},
    }
    data = json_of(axis("40 kg", drive=drive | keys))
    assert data["results"]["drive.torque_limit"]["value"] == pytest.approx(limit)
    assert ("torque_limit" in [line["part"] for line in data["parts"]]) == is_listed


def test_a_torque_limit_that_the_cycle_would_exceed_is_warned_of():
    drive = {"pulley_diameter": "64 mm", "motor": "SGM7A-40A", "gearbox": {"ratio": 5, "peak_torque": "1 Nm"}}
    assert "drive.limit_too_low" in notes_of(axis("2 kg", drive=drive))


def test_a_braking_resistor_is_listed_only_where_much_comes_back():
    def parts(mass):
        case = axis(mass, (2, 1, 2), drive={"pulley_diameter": "64 mm", "ratio": 10}, mounting="vertical")
        return {line["part"]: line for line in json_of(case)["parts"]}

    assert parts("100 kg")["braking_resistor"]["value"] == pytest.approx(100 * 9.81 * 2 / 7)
    assert "braking_resistor" not in parts("2 kg")


TABLE = axis(
    {"mass": "200 kg", "z": "500 mm"},
    (1, 0.5, 1),
    TUBE | {"guide_height": "0 mm", "ratings": RATINGS},
    {"pulley_diameter": "64 mm", "friction": 0.02},
    mounting="vertical",
    carriages="200 mm",
    pair="400 mm",
)


def test_friction_acts_on_the_loads_of_the_carriages():
    """2162 N at 500 mm put 2702.5 N on each of the four."""
    assert results(TABLE)["drive.force"] == pytest.approx(2162 + 0.02 * 4 * 2702.5)
    for step in json_of(TABLE)["steps"]:
        assert_recomputes(step)


def test_the_moving_mass_and_the_drag_of_a_product_count_for_each_carriage():
    case = TABLE | {
        "product": TABLE["product"]
        | {"drive": {"moving_mass": "1 kg", "drag": "10 N", "inertia": "1 kg·cm²"}}
    }
    givens = solved(case).sheet.givens
    assert [
        givens[f"drive.{key}"].value.number for key in ("moving_mass", "drag", "inertia")
    ] == pytest.approx([4, 40, 2e-4])
