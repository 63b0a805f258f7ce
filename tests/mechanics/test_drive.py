"""The mechanics of a drive, against calculations by hand.

The axis lifts 20 kg by 1 m and lowers it again, at 1 m/s and 4 m/s², with a second's rest after each move.
Gravity is 10 m/s² and the pulley's radius 50 mm, so that the figures are round.
"""

import math
from dataclasses import replace

import pytest
from pytest import approx

from hepco_calc.mechanics.drive.belt import Resistance, belt_duty
from hepco_calc.mechanics.drive.brake import Brake, brake_duty, brake_stop
from hepco_calc.mechanics.drive.curve import TorqueCurve
from hepco_calc.mechanics.drive.gearbox import GearboxDuty, Gearing
from hepco_calc.mechanics.drive.loads import CycleLoads, PhaseLoad
from hepco_calc.mechanics.drive.motor import DriveDuty
from hepco_calc.mechanics.drive.pulley import Pulley, pulley_duty

MASS, WEIGHT = 20, 200


def lifted(direction=0, acceleration=0.0, **more):
    return PhaseLoad(
        mass=MASS,
        force_x=-WEIGHT - MASS * acceleration,
        steady_force_x=-WEIGHT,
        direction=direction,
        acceleration=acceleration,
        top_speed=abs(direction),
        **more,
    )


def move(direction):
    return [
        lifted(direction, 4 * direction, time=0.25, distance=0.125),
        lifted(direction, time=0.75, distance=0.75, mean_share=1),
        lifted(direction, -4 * direction, time=0.25, distance=0.125),
        lifted(time=1),
    ]


LIFT = CycleLoads(
    phases=[*move(1), *move(-1)],
    time=4.5,
    distance=2,
    at_rest=[lifted()],
    worst_stops=[lifted(1, -8), lifted(-1, 8)],
    cruises=[[lifted(1)], [lifted(-1)]],
)


def duty_of(cycle=LIFT, drag=0, pulley_inertia=0, efficiency=None, gearbox_inertia=0, **motor):
    """With a ratio of 5."""
    at_the_pulley = pulley_duty(
        belt_duty(cycle, Resistance(drag=drag)), Pulley.of_diameter(100, pulley_inertia)
    )
    return DriveDuty(GearboxDuty(at_the_pulley, Gearing(5, efficiency, gearbox_inertia)), **motor)


def test_the_belt_carries_weight_inertia_and_drag():
    belt = belt_duty(LIFT, Resistance(drag=10))
    assert [belt.forces[phase] for phase in LIFT.phases] == approx([290, 210, 130, 200, 110, 190, 270, 200])
    assert (belt.peak_force, belt.stop_force, belt.holding_force) == approx((290, 200 + 160 - 10, 200))
    assert belt.power(belt.peak_power_phase) == approx(290)


@pytest.mark.parametrize(("direction", "force"), [(1, 12), (-1, -12), (0, 0)])
def test_friction_works_against_the_motion_from_both_forces_across_it(direction, force):
    load = PhaseLoad(mass=MASS, force_y=-150, force_z=200, direction=direction)
    assert Resistance(friction=0.02, drag=5).belt_force(load) == approx(force)


def test_one_belt_of_a_pair_takes_half_the_force_and_half_the_difference():
    assert belt_duty(LIFT, Resistance()).one_belt_force is None
    off_centre = replace(LIFT, phases=[lifted(1, 4, force_difference=100)], worst_stops=[])
    assert belt_duty(off_centre, Resistance()).one_belt_force == approx(140 + 50)


def test_a_screw_counts_as_a_pulley_whose_circumference_is_its_lead():
    assert Pulley.of_lead(20).radius == approx(0.0031831, rel=1e-5)


def test_the_gearbox_bears_the_cubic_mean_over_the_distance():
    output = duty_of().gearbox.output  # 14, 10 and 6 N·m over 0.25, 1.5 and 0.25 m
    assert (output.peak_torque, output.stop_torque) == approx((14, 18))
    assert output.mean_torque == approx(((2744 * 0.25 + 1000 * 1.5 + 216 * 0.25) / 2) ** (1 / 3))


def test_speeds_and_inertia_at_the_motor():
    duty = duty_of(pulley_inertia=0.0025, gearbox_inertia=1e-4, motor_inertia=2e-4)
    assert duty.gearbox.top_speed == approx(954.93, rel=1e-5)  # 100 rad/s
    assert duty.gearbox.mean_speed == approx(954.93 * 2 / 4.5, rel=1e-5)
    assert duty.gearbox.load_inertia == approx(0.0525 / 25 + 1e-4)
    assert duty.inertia_ratio == approx(11)
    assert duty_of().inertia_ratio is None


def test_losses_raise_the_torque_that_lifts_and_lower_the_torque_that_brakes():
    duty = duty_of(efficiency=0.8, motor_inertia=2e-4)  # the rotor takes 0.08 N·m at 400 rad/s²
    torques = [3.5 + 0.08, 2.5, 1.5 - 0.08, 2, 0.96 - 0.08, 1.6, 2.24 + 0.08, 2]
    assert list(duty.torques.values()) == approx(torques)
    assert (duty.peak_torque, duty.stop_torque) == approx((3.58, 2.88 + 0.16))
    assert duty.power(duty.peak_power_phase) == approx(358)
    assert duty.gearbox.holding_torque == approx(2)


def test_the_rms_torque():
    squares = 2 * (2.8**2 * 0.25 + 2**2 * 0.75 + 1.2**2 * 0.25 + 2**2 * 1)
    assert duty_of().rms_torque == approx(math.sqrt(squares / 4.5))


def test_an_s_curve_that_relieves_the_weight_does_not_lower_the_rms_for_all_of_its_time():
    duty = duty_of(replace(LIFT, phases=[lifted(-1, -4, time=1, rounding=0.25)], time=1))
    assert duty.s_curves_govern
    assert duty.rms_torque == approx(math.sqrt(1.2**2 * 0.75 + 2**2 * 0.25))


def test_a_long_cycle_has_a_hardest_stretch():
    assert duty_of(overload_time=60).sustained is None
    sustained = duty_of(overload_time=1).sustained
    assert sustained.torque == approx(math.sqrt(2.8**2 * 0.25 + 2**2 * 0.75))
    assert duty_of().longest_time_above(1.9) == approx(0.75 + 0.25 + 1 + 0.25 + 0.75)


def test_a_process_force_adds_to_the_holding_torque():
    assert duty_of().gearbox.holding_torque_under_forces is None
    pressed = replace(LIFT, phases=[replace(lifted(time=1), steady_force_x=-500)])
    assert duty_of(pressed).gearbox.holding_torque_under_forces == approx(5)


def test_lowering_gives_back_the_potential_energy_less_the_losses():
    assert duty_of().gearbox.output.belt.regeneration.energy == approx(WEIGHT * 1)
    given_back = duty_of(efficiency=0.8).regeneration
    assert (given_back.energy, given_back.mean_power, given_back.peak_power) == approx((160, 160 / 4.5, 224))


def test_the_brake_stops_a_falling_load_last():
    brake = brake_duty(duty_of(), Brake(4))  # 400 N at the belt
    assert [stop.slowing.rate for stop in brake.stops] == approx([30, 10])
    assert (brake.longest_stop.distance, brake.greatest_deceleration) == approx((50, 30))


def test_a_falling_load_gains_speed_until_the_brake_holds():
    stop = brake_stop(duty_of(), Brake(4, delay=0.1), lifted(-1))  # 2 m/s by then
    assert stop.distance == approx(150 + 200)


def test_a_brake_slips_with_its_dynamic_torque_and_loads_the_belt_with_its_holding_torque():
    brake = brake_duty(duty_of(), Brake(4, dynamic_torque=3))  # 300 N at the belt, against 200 N of weight
    assert (brake.longest_stop.distance, brake.greatest_deceleration) == approx((100, 30))
    kinetic, potential = 20 * 1**2 / 2, WEIGHT * 0.1
    assert brake.hottest_stop.energy == approx(kinetic + potential)


def test_a_weak_brake_slips():
    assert brake_stop(duty_of(), Brake(1.9), lifted(-1)).distance == math.inf


@pytest.mark.parametrize(("speed", "torque"), [(0, 6), (2000, 6), (4000, 5), (6000, 3), (9000, 3)])
def test_a_curve_is_straight_between_its_points_and_level_outside_them(speed, torque):
    assert TorqueCurve([1000, 3000, 6000], [6, 6, 3]).at(speed) == approx(torque)
