"""A solved drive, and what to buy for it."""

from dataclasses import dataclass

from ...engine.message import Message, say
from ..axis.solution import Traced
from ..base.purchase import Purchase
from ..base.solution import Headline, Setting
from .inputs.figures import DriveFigures
from .purchases import purchases_of
from .sizing import SizedBelt, SizedDrive


@dataclass(kw_only=True)
class DriveSolution(Traced):
    figures: DriveFigures
    drive: SizedBelt

    @property
    def has_motor(self) -> bool:
        """Whether the drive is worked out up to the motor, and not just at the belt."""
        return isinstance(self.drive, SizedDrive)

    @property
    def names(self) -> list[object]:
        return list(filter(None, self.figures.names.values()))

    def _shown(self, **names: str) -> dict[str, object]:
        return {key: self.sheet.shown(f"drive.{name}") for key, name in names.items()}

    def requirements(self) -> list[Headline]:
        """The pulley or the lead, if the case gives it. The other inputs describe the parts."""
        givens = (self.sheet.givens.get(f"drive.{key}") for key in ("pulley_diameter", "travel_per_rev"))
        return [Headline(each.label, each.value) for each in givens if each and each.provenance == "case"]

    def purchases(self, product: object) -> list[Purchase]:
        return purchases_of(self.sheet, self.figures, self.drive)

    def headlines(self, setting: Setting) -> list[Headline]:
        id = "drive.torque_peak" if self.has_motor else "drive.force"
        return [Headline(say(f"result.{id}"), self.sheet.shown(id))]

    def findings(self, setting: Setting) -> list[Message]:
        if self.has_motor:
            return [say("conclusion.drive", **self._shown(peak="torque_peak", rms="torque_rms"))]
        return [
            say("conclusion.belt", **self._shown(force="force", speed="linear_speed", power="linear_power"))
        ]
