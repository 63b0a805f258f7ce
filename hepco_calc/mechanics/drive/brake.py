"""How far the carriage runs on when the power fails, and the motor's brake alone must stop it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.equation import Equation
from . import equations as eq
from .loads import PhaseLoad
from .motor import DriveDuty


@dataclass(frozen=True)
class Brake:
    torque: float
    delay: float = 0.0  # from the loss of power until it holds


@dataclass(frozen=True)
class BrakeStop:
    """A stop on the brake, from the top speed of one move and with one load."""

    load: PhaseLoad
    driving_force: float  # that drives the load on; negative where it slows the load
    deceleration: float
    distance: float  # infinite where the brake slips
    equations: Sequence[Equation]  # that give the deceleration and then the distance, in turn


@dataclass(frozen=True)
class BrakeDuty:
    stops: Sequence[BrakeStop]  # for each move, that of the load which runs on farthest
    greatest_deceleration: float  # with any load

    @property
    def longest_stop(self) -> BrakeStop:
        return max(self.stops, key=lambda stop: stop.distance)


def brake_duty(duty: DriveDuty, brake: Brake) -> BrakeDuty:
    """The stops from every move of a cycle, with every load of it."""
    moves = duty.cycle.cruises
    stops = {load: brake_stop(duty, brake, load) for load in {load for loads in moves for load in loads}}
    longest = [max((stops[load] for load in loads), key=lambda stop: stop.distance) for loads in moves]
    return BrakeDuty(longest, max(stop.deceleration for stop in stops.values()))


def brake_stop(duty: DriveDuty, brake: Brake, load: PhaseLoad) -> BrakeStop:
    """The stop of a load that runs at constant speed."""
    belt_force = duty.gearbox.output.belt.resistance.belt_force(load)
    driving_force = -load.direction * belt_force + 0.0  # adding zero turns -0.0 into 0.0
    numbers = {
        **duty.gearbox.numbers,
        "J_m": duty.motor_inertia,
        "T_b": brake.torque,
        "t_B": brake.delay,
        "F_b": driving_force,
        "m": load.mass,
        "v": load.top_speed,
    }
    slowing = _deceleration_equation(duty, numbers)
    numbers["a_b"] = slowing(numbers)
    if numbers["a_b"] <= 0:
        return BrakeStop(load, driving_force, numbers["a_b"], math.inf, [slowing])
    if not brake.delay:
        equations = [eq.BRAKE_DISTANCE]
    elif driving_force > 0:
        equations = [eq.SPEED_AT_THE_BRAKE, eq.BRAKE_DISTANCE_WITH_SPEED_GAIN]
    else:
        equations = [eq.BRAKE_DISTANCE_WITH_DELAY]
    for equation in equations:
        numbers[equation.symbol] = equation(numbers)
    return BrakeStop(load, driving_force, numbers["a_b"], numbers["s_b"], [slowing, *equations])


def _deceleration_equation(duty: DriveDuty, numbers: dict[str, float]) -> Equation:
    """The equation for the way in which the power flows through the gearbox. The losses help either way."""
    gearing, pulley = duty.gearbox.gearing, duty.gearbox.output.pulley

    def equation(power_to_the_load: int) -> Equation:
        return eq.brake_deceleration(
            gearing.has_ratio,
            gearing.losses(power_to_the_load),
            duty.rotors,
            with_pulley=bool(pulley.inertia),
            is_driven_on=bool(numbers["F_b"]),
        )

    load_drives_the_motor = equation(-1)
    mass = numbers["m"] + pulley.inertia / pulley.radius**2
    if numbers["F_b"] + mass * load_drives_the_motor(numbers) >= 0:
        return load_drives_the_motor
    return equation(1)  # friction slows the load faster than the brake slows the rotor
