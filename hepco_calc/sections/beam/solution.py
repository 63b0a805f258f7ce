"""A solved beam."""

from dataclasses import dataclass

from ...engine.message import Message, say
from ...engine.numbers import Value
from ..base.solution import Headline, Setting, Solution
from . import equations as eq
from .inputs import Beam


@dataclass(kw_only=True)
class BeamSolution(Solution):
    keys: Beam
    support: str
    bending: str
    values: dict[str, Value]  # by symbol
    usual_position: bool
    on_carriage: bool  # a cantilever that its own carriage holds

    def deflection_at(self, x: float) -> float:
        return eq.SUPPORTS[self.support].deflection_at({name: v.number for name, v in self.values.items()}, x)

    def headlines(self, setting: Setting) -> list[Headline]:
        results = self.sheet.results
        # Elsewhere the parts would not add up to the total, and the capacity would hold for one place only.
        usual = self.usual_position and not results["beam.deflection_uniform"].value.number
        if setting.shared:
            more = [] if setting.found else ["beam.stress"]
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
