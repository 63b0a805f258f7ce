"""A drive on its axis: its duty from mechanics, beside its ratings. Checks, results, notes and working read this."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ...engine.numbers import Value
from ...mechanics.drive.belt import BeltDuty, Resistance, belt_duty
from ...mechanics.drive.brake import BrakeDuty, Deceleration, brake_duty, hardest_deceleration
from ...mechanics.drive.gearbox import GearboxDuty, Gearing, TorqueLimit
from ...mechanics.drive.loads import PhaseLoad
from ...mechanics.drive.motor import DriveDuty
from ...mechanics.drive.pulley import Pulley, PulleyDuty, pulley_duty
from ..axis.inputs.keys import BrakeRates
from ..axis.solution import AxisSolution
from ..base.company_rules import RulesInForce
from .axis_loads import AxisLoads
from .inputs.figures import DriveFigures
from .inputs.ratings import GearboxRatings, MotorRatings

_NO_TORQUE = 1e-12  # in place of zero, where a curve falls to that


@dataclass(frozen=True)
class SizedBelt:
    """The belt or screw of a drive. Without a pulley or a lead, nothing more can be worked out."""

    axis: AxisLoads
    belt: BeltDuty
    max_force: Value | None  # of all the units together
    max_force_of_one: Value | None  # of a pair, where the product gives it for each unit
    rules: RulesInForce


@dataclass(frozen=True)
class SizedDrive(SizedBelt):
    """A whole drive, up to the motor.

    Where the brake makes the emergency stop, `belt` and `at_the_pulley` have the stops at the brake's own rates,
    while `duty` keeps those that the case asks for.
    """

    duty: DriveDuty
    motor: MotorRatings
    gearbox: GearboxRatings
    at_the_pulley: PulleyDuty
    brake_stops: Mapping[
        tuple[int, tuple[int, ...]], Deceleration
    ]  # by the direction and the bodies on board

    @classmethod
    def of(
        cls, belt: SizedBelt, geared: GearboxDuty, motor: MotorRatings, gearbox: GearboxRatings
    ) -> "SizedDrive":
        duty = DriveDuty(geared, motor.inertia, motor.overload_time.number)
        output, stops = geared.output, {}
        if motor.brake and motor.brake_makes_the_stop:
            loads = belt.axis.before_a_stop
            stops = {key: hardest_deceleration(duty, motor.brake, load) for key, load in loads.items()}
            cycle = belt.axis.stopped_at({key: stop.rate for key, stop in stops.items()})
            output = pulley_duty(belt_duty(cycle, belt.belt.resistance), output.pulley)
        limits = belt.max_force, belt.max_force_of_one
        return cls(belt.axis, output.belt, *limits, belt.rules, duty, motor, gearbox, output, stops)

    @property
    def brake_rates(self) -> BrakeRates:
        return {key: stop.rate for key, stop in self.brake_stops.items()}

    @cached_property
    def torque_limit(self) -> TorqueLimit | None:
        of_the_gearbox, of_the_belt = self.gearbox.peak_torque, self.max_force
        return self.duty.gearbox.torque_limit(
            of_the_gearbox.number if of_the_gearbox else None, of_the_belt.number if of_the_belt else None
        )

    @property
    def limit_to_set(self) -> TorqueLimit | None:
        """The torque limit, where the motor could exceed it."""
        limit = self.torque_limit
        return limit if limit and self.motor.peak.greatest > limit.torque else None

    @property
    def brake_must_hold(self) -> float:
        """The torque to order a brake for, with the company's factor."""
        return self.rules.brake_factor * self.duty.gearbox.unaided_holding_torque

    @property
    def has_gearbox(self) -> bool:
        return self.gearbox.is_named or self.duty.gearbox.gearing.ratio not in (None, 1)

    @cached_property
    def brake(self) -> BrakeDuty | None:
        """The stops on the brake alone, if the motor has one and the axis moves."""
        if not (self.motor.brake and self.duty.cycle.distance):
            return None
        return brake_duty(self.duty, self.motor.brake)

    def nearest_to_the_curve(self, torques: Mapping[PhaseLoad, float]) -> PhaseLoad:
        """The phase that uses most of the peak torque which the motor has at the top speed of that phase."""

        def utilisation(load: PhaseLoad) -> float:
            available = self.motor.peak.available(self.duty.gearbox.speeds[load])
            return abs(torques[load]) / max(available, _NO_TORQUE)

        return max(torques, key=utilisation)


def size_drive(figures: DriveFigures, axis: AxisSolution) -> SizedBelt:
    """A SizedDrive, or just its belt where it has no pulley or lead."""
    belt = size_belt(figures, axis)
    if not figures.has_radius:
        return belt
    geared = size_gearbox(figures, size_pulley(figures, belt))
    return SizedDrive.of(belt, geared, MotorRatings.of(figures), GearboxRatings.of(figures))


def size_belt(figures: DriveFigures, axis: AxisSolution) -> SizedBelt:
    limit = figures.figures.get("max_force")
    of_one = limit.quantity.to("N") if limit and limit.units > 1 else None
    loads = AxisLoads(axis, figures.value("moving_mass"), for_each_belt=bool(of_one))
    duty = belt_duty(loads.cycle, Resistance(figures.number("friction"), figures.number("drag")))
    return SizedBelt(loads, duty, figures.value("max_force"), of_one, figures.rules)


def size_pulley(figures: DriveFigures, belt: SizedBelt) -> PulleyDuty:
    if diameter := figures.number("pulley_diameter"):
        pulley = Pulley.of_diameter(diameter, figures.number("inertia"))
    else:
        pulley = Pulley.of_lead(figures.number("travel_per_rev"), figures.number("inertia"))
    return pulley_duty(belt.belt, pulley)


def size_gearbox(figures: DriveFigures, output: PulleyDuty) -> GearboxDuty:
    gearing = Gearing(
        ratio=figures.number("ratio") or None,
        efficiency=figures.number("efficiency") or None,
        inertia=figures.number("gearbox_inertia"),
        idle_torque=figures.number("gearbox.idle_torque"),
    )
    return GearboxDuty(output, gearing)
