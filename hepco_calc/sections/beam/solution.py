"""A solved beam."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.message import Message, say
from ...engine.numbers import Value
from ...mechanics.beams.statics import Load
from ...mechanics.beams.travel import Extreme, Sweep
from ..base.solution import Headline, Setting, Solution
from .inputs.keys import Beam


@dataclass(frozen=True)
class Diagram:
    """What the drawing of any beam shows, in one plane."""

    sweep: Sweep
    deflected: Extreme
    stiffness: float
    standing: Sequence[tuple[Load, float, object]]  # each with where it ends, and its label
    moving: Sequence[object]  # the labels of the group
    travel: tuple[float, float] | None
    plane: int = 0
    symbol: str = "d"  # of the deflection in that plane


@dataclass(kw_only=True)
class BeamSolution(Solution):
    keys: Beam
    values: dict[str, Value]  # by symbol; W is the load on the carriage
    sweep: Sweep
    on_carriage: bool  # a cantilever that its own carriage holds
    usual_position: bool = False  # of one load on one span
    diagram: Diagram | None = None  # of any other beam

    @property
    def is_cantilever(self) -> bool:
        return len(self.sweep.frame.supports) == 1

    def deflection_at(self, x: float) -> float:
        """The deflection at a place, for a beam on which no load moves."""
        bent = self.sweep.planes(self.sweep.passages[0], 0.0)[0]
        return bent.at("deflection", x) / (self.values["E"].number * self.values["I"].number)

    def headlines(self, setting: Setting) -> list[Headline]:
        results = self.sheet.results
        # Elsewhere the parts would not add up to the total, and the capacity would hold for one place only.
        usual = self.usual_position and not results["beam.deflection_uniform"].value.number
        if setting.shared:
            more = [] if setting.found else ["beam.stress"]
        elif self.diagram:
            more = ["beam.stress", "beam.moment"]
        elif "beam.stress" in results:
            # Beside a found load or a failure, a greater load would mislead.
            misleads = setting.failed or setting.found == "load"
            more = ["beam.stress", "beam.load_capacity"] if usual and not misleads else ["beam.stress"]
        else:
            more = ["beam.deflection_load", "beam.deflection_self_weight"] if usual else []
        ids = ["beam.deflection", *(id for id in more if id in results and results[id].value.number)]
        return [Headline(say(f"result.{id}"), self.sheet.shown(id)) for id in ids]

    def findings(self, setting: Setting) -> list[Message]:
        return [say("conclusion.deflection", deflection=self.sheet.shown("beam.deflection"))]
