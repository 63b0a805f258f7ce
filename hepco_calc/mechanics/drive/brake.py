"""A stop on the motor's brake alone, when the power fails: how far it runs on, how hard it is, and its heat.

Distances and the energy take the torque with which the brake slips, and loads the higher one with which it holds.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.equation import Equation
from . import equations as eq
from .loads import PhaseLoad
from .motor import DriveDuty


@dataclass(frozen=True)
class Brake:
    torque: float  # that it holds
    delay: float = 0.0  # from the loss of power until it holds
    dynamic_torque: float | None = None  # with which it slips, if that is known to be another


@dataclass(frozen=True)
class Deceleration:
    """How hard the brake stops one load that runs at constant speed."""

    load: PhaseLoad
    driving_force: float  # that drives the load on; negative where it slows the load
    rate: float
    equation: Equation


@dataclass(frozen=True)
class BrakeStop:
    """A stop on the brake, from the top speed of one move and with one load."""

    slowing: Deceleration
    speed: float  # once the brake holds
    distance: float  # infinite where the brake slips
    equations: Sequence[Equation]  # that give that speed and the distance, in turn
    energy: float
    energy_equation: Equation


@dataclass(frozen=True)
class BrakeDuty:
    stops: Sequence[BrakeStop]  # for each move, that of the load which runs on farthest
    hottest_stop: BrakeStop
    greatest_deceleration: float  # with any load

    @property
    def longest_stop(self) -> BrakeStop:
        return max(self.stops, key=lambda stop: stop.distance)

    @property
    def slips(self) -> bool:
        return math.isinf(self.longest_stop.distance)


def brake_duty(duty: DriveDuty, brake: Brake) -> BrakeDuty:
    """The stops from every move of a cycle, with every load of it."""
    moves = duty.cycle.cruises
    stops = {
        load: brake_stop(duty, brake, load)
        for load in dict.fromkeys(each for loads in moves for each in loads)
    }
    return BrakeDuty(
        [max((stops[load] for load in loads), key=lambda stop: stop.distance) for loads in moves],
        hottest_stop=max(stops.values(), key=lambda stop: stop.energy),
        greatest_deceleration=max(hardest_deceleration(duty, brake, load).rate for load in stops),
    )


def hardest_deceleration(duty: DriveDuty, brake: Brake, load: PhaseLoad) -> Deceleration:
    """The deceleration for the loads: with the holding torque, and the gearbox's idle torque helping it."""
    return _deceleration(duty, brake, load, "(T_b + T_0)" if duty.gearbox.gearing.idle_torque else "T_b")


def brake_stop(duty: DriveDuty, brake: Brake, load: PhaseLoad) -> BrakeStop:
    """The stop of a load that runs at constant speed."""
    torque = "T_bd" if brake.dynamic_torque else "T_b"
    slowing = _deceleration(duty, brake, load, torque)
    gains_speed = bool(brake.delay) and slowing.driving_force > 0
    energy = eq.brake_energy(duty.gearbox.gearing.has_ratio, torque, "v_b" if gains_speed else "v")
    if slowing.rate <= 0:
        return BrakeStop(slowing, load.top_speed, math.inf, [], math.inf, energy)
    if gains_speed:
        equations = [eq.SPEED_AT_THE_BRAKE, eq.BRAKE_DISTANCE_WITH_SPEED_GAIN]
    else:
        equations = [eq.BRAKE_DISTANCE_WITH_DELAY if brake.delay else eq.BRAKE_DISTANCE]
    numbers = _numbers(duty, brake, load) | {"a_b": slowing.rate}
    for equation in equations:
        numbers[equation.symbol] = equation(numbers)
    speed = numbers.get("v_b", load.top_speed)
    return BrakeStop(slowing, speed, numbers["s_b"], equations, energy(numbers), energy)


def _numbers(duty: DriveDuty, brake: Brake, load: PhaseLoad) -> dict[str, float]:
    belt_force = duty.gearbox.output.belt.resistance.belt_force(load)
    return {
        **duty.gearbox.numbers,
        "J_m": duty.motor_inertia,
        "T_b": brake.torque,
        "T_bd": brake.dynamic_torque or brake.torque,
        "t_B": brake.delay,
        "F_b": -load.direction * belt_force + 0.0,  # adding zero turns -0.0 into 0.0
        "m": load.mass,
        "v": load.top_speed,
    }


def _deceleration(duty: DriveDuty, brake: Brake, load: PhaseLoad, torque: str) -> Deceleration:
    """It takes the equation for the way in which the power flows through the gearbox. The losses help either way."""
    gearing, pulley = duty.gearbox.gearing, duty.gearbox.output.pulley
    numbers = _numbers(duty, brake, load)

    def equation_for(power_to_the_load: int) -> Equation:
        return eq.brake_deceleration(
            torque,
            gearing.has_ratio,
            gearing.losses(power_to_the_load),
            duty.rotors,
            with_pulley=bool(pulley.inertia),
            is_driven_on=bool(numbers["F_b"]),
        )

    equation = equation_for(-1)
    mass = load.mass + pulley.inertia / pulley.radius**2
    if numbers["F_b"] + mass * equation(numbers) < 0:
        equation = equation_for(1)  # friction slows the load faster than the brake slows the rotor
    return Deceleration(load, numbers["F_b"], equation(numbers), equation)
