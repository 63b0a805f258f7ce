"""A drive on its axis: its duty from mechanics, beside its ratings. Checks, results, notes and working read this."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ...engine.numbers import Value
from ...mechanics.drive.belt import BeltDuty, Resistance, belt_duty
from ...mechanics.drive.brake import Brake, BrakeDuty, brake_duty
from ...mechanics.drive.gearbox import GearboxDuty, Gearing
from ...mechanics.drive.loads import PhaseLoad
from ...mechanics.drive.motor import DriveDuty
from ...mechanics.drive.pulley import Pulley, PulleyDuty, pulley_duty
from ..axis.solution import AxisSolution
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


@dataclass(frozen=True)
class SizedDrive(SizedBelt):
    """A whole drive, up to the motor."""

    duty: DriveDuty
    motor: MotorRatings
    gearbox: GearboxRatings

    @classmethod
    def of(
        cls, belt: SizedBelt, geared: GearboxDuty, motor: MotorRatings, gearbox: GearboxRatings
    ) -> "SizedDrive":
        duty = DriveDuty(geared, motor.inertia, motor.overload_time.number)
        return cls(belt.axis, belt.belt, belt.max_force, belt.max_force_of_one, duty, motor, gearbox)

    @property
    def has_gearbox(self) -> bool:
        return self.gearbox.is_named or self.duty.gearbox.gearing.ratio not in (None, 1)

    @cached_property
    def brake(self) -> BrakeDuty | None:
        """The stops on the brake alone, if the motor has one and the axis moves."""
        if not (self.motor.brake_torque and self.duty.cycle.distance):
            return None
        return brake_duty(self.duty, Brake(self.motor.brake_torque.number, self.motor.brake_delay))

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
    return SizedBelt(loads, duty, figures.value("max_force"), of_one)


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
    )
    return GearboxDuty(output, gearing)
