"""An axis in plain numbers: what loads it, and the phases that it goes through. Lengths are in mm."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .carriage_loads import CarriageLoads, LoadModel, State
from .motion.phases import Phase, Pose


class EndMotor(NamedTuple):
    """The motor and gearbox on a unit that another axis carries."""

    mass: float
    at_far_end: bool


@dataclass(frozen=True, eq=False)
class LoadedAxis:
    loads: LoadModel
    length: float
    phases: Sequence[Phase]
    at_rest: Sequence[Phase]  # one for each load of the cycle, with its process forces off
    masses: Sequence[int]  # the numbers of the bodies that are masses, and not forces
    motor: EndMotor | None = None

    @property
    def offsets(self) -> tuple[float, ...]:
        return self.loads.offsets

    def within(self, place: float) -> float:
        """The nearest place that lies on the unit."""
        return min(max(place, 0.0), self.length)

    def stretch_of(self, phase: Phase) -> tuple[float, float]:
        """The ends of a phase's travel, rounded so that equal stretches compare equal."""
        low, high = (self.within(round(place, 9)) for place in sorted(phase.places))
        return low, high

    @property
    def travel(self) -> tuple[float, float]:
        places = [place for phase in self.phases for place in phase.places]
        return self.within(min(places)), self.within(max(places))

    def poses(self, phases: Sequence[Phase]) -> list[Pose]:
        """Where the axes that it carries may be during these phases."""
        return [posed.pose for phase in phases for posed in self.loads.base.poses(phase)]

    def on_units(self, phase: Phase) -> list[CarriageLoads]:
        """The loads on its unit, or on each of a pair."""
        return [self.loads.on(State(phase, side)) for side in self.loads.sides]

    def arms(self, body: int, pose: Pose) -> tuple[float, float, float]:
        """The x, y and height of a body from the guide."""
        own = self.loads.bodies[body]
        y = own.y + pose.s_y if "y" in own.shifts_along else own.y
        h = own.h + pose.s_z if "z" in own.shifts_along else own.h
        return own.x, y, h
