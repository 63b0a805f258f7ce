"""A solved cycle, which the guide, the beam and the drive work on from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...engine.message import Message, say
from ...engine.numbers import Value
from ..base.solution import Headline, Setting, Solution
from .bodies import Bodies
from .cycle import Phase
from .inputs import Axis, AxisKeys
from .loads import Loads


@dataclass(frozen=True)
class Trace:
    """A value in each phase, for the chart of the cycle."""

    title: Message
    unit: str
    values: Sequence[float]
    level: tuple[Message, float] | None = None


@dataclass(kw_only=True)
class Traced(Solution):
    trace: Trace | None = None


@dataclass(kw_only=True)
class AxisSolution(Solution):
    keys: Axis
    values: dict[str, Value]  # by symbol
    bodies: Bodies
    phases: list[Phase]
    stops: list[Phase]
    loads: Loads

    @property
    def travel(self) -> tuple[float, float]:
        places = [place for phase in self.phases for place in phase.places]
        return min(places), max(places)

    def under(self, case: AxisKeys) -> "AxisSolution":
        """The same cycle serves a case that only weights its phases, or its own weight, by the other method."""
        return replace(self, keys=case.axis or self.keys)

    @property
    def at_rest(self) -> list[Phase]:
        """With each load of the cycle, and its process forces off."""
        lasting = {*self.bodies.masses.values(), *self.bodies.lasting}
        loads = dict.fromkeys(tuple(n for n in phase.bodies if n in lasting) for phase in self.phases)
        return [Phase("dwell", 0, bodies, (0.0, 0.0)) for bodies in loads]

    def mass_in(self, phase: Phase) -> float:
        return sum(self.values[f"m_{n}"].number for n in phase.bodies if f"m_{n}" in self.values)

    def headlines(self, setting: Setting) -> list[Headline]:
        return (
            []
            if setting.found
            else [Headline(say("result.axis.cycle_time"), self.sheet.shown("axis.cycle_time"))]
        )

    def findings(self, setting: Setting) -> list[Message]:
        return [say("conclusion.cycle", time=self.sheet.shown("axis.cycle_time"))]
