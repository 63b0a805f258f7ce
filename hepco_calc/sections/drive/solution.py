"""A solved drive, and what to buy for it."""

from dataclasses import dataclass

from ...engine.message import Message, say
from ..axis.solution import Traced
from ..base.solution import Headline, Purchase, Setting
from .inputs.figures import DriveFigures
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

    @property
    def names_parts(self) -> bool:
        return bool(self.figures.keys.motor and self.figures.keys.motor.base)

    def _shown(self, **names: str) -> dict[str, object]:
        return {key: self.sheet.shown(f"drive.{name}") for key, name in names.items()}

    def _motor(self) -> Purchase:
        name, holding = self.figures.names.get("motor"), self.sheet.results["drive.torque_holding"].value
        needs = say("buy.motor_needs", **self._shown(peak="torque_peak", rms="torque_rms", speed="speed"))
        brake = say("buy.brake", torque=holding) if holding.number else say("buy.with_brake")
        detail = (needs, ", ", brake) if holding.number or self.figures.has_brake else needs
        return Purchase(say("buy.motor"), name, detail, ("drive",))

    def _gearbox(self) -> Purchase:
        what = detail = say("buy.ratio", ratio=self.figures.figures["ratio"].quantity)
        if not (name := self.figures.names.get("gearbox")):
            peaks = (self.sheet.results.get(f"drive.gearbox_torque_{name}") for name in ("peak", "stop"))
            peak = max((each.value for each in peaks if each), key=lambda each: each.number)
            detail = say(
                "buy.gearbox_needs",
                peak=peak,
                **self._shown(mean="gearbox_torque_mean", speed="gearbox_speed"),
            )
        return Purchase(say("buy.gearbox"), name or what, detail, ("drive.gearbox",))

    def requirements(self) -> list[Headline]:
        """The pulley or the lead, if the case gives it. The other inputs describe the parts."""
        givens = (self.sheet.givens.get(f"drive.{key}") for key in ("pulley_diameter", "travel_per_rev"))
        return [Headline(each.label, each.value) for each in givens if each and each.provenance == "case"]

    def purchases(self, product: object) -> list[Purchase]:
        if not self.has_motor:
            needs = self._shown(force="force", speed="linear_speed", power="linear_power")
            return [Purchase(say("heading.drive"), None, say("buy.drive_needs", **needs), ("drive",))]
        if "drive.gearbox_speed" in self.sheet.results:
            return [self._motor(), self._gearbox()]
        return [self._motor()]

    def headlines(self, setting: Setting) -> list[Headline]:
        if self.choices and self.has_motor:
            ratio = Headline(say("given.drive.ratio"), self.figures.figures["ratio"].quantity)
            name = self.figures.names.get("motor")
            return [Headline(say("buy.motor"), name), ratio] if name else [ratio]
        id = "drive.torque_peak" if self.has_motor else "drive.force"
        return [Headline(say(f"result.{id}"), self.sheet.shown(id))]

    def findings(self, setting: Setting) -> list[Message]:
        if self.has_motor:
            return [say("conclusion.drive", **self._shown(peak="torque_peak", rms="torque_rms"))]
        return [
            say("conclusion.belt", **self._shown(force="force", speed="linear_speed", power="linear_power"))
        ]
