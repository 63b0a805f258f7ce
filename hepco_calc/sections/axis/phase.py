"""A part of a cycle that has one acceleration and one set of loads."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.message import Message, say
from ...engine.numbers import Value
from ...mechanics.motion import Instant, on_a_ramp
from ..base.columns import Column

STEADY = Value(0.0, "m/s²", exact=True)
_LETTERS = {"accelerate": "a", "cruise": "c", "brake": "d", "stop": "e"}


@dataclass(frozen=True)
class Phase:
    kind: str  # accelerate, cruise, brake, dwell, rest or stop
    item: int  # 0 for one that is no part of the cycle
    bodies: tuple[int, ...]
    places: tuple[float, float]  # in mm: of the carriage centre, or the reach
    time: float = 0.0
    speeds: tuple[float, float] = (0.0, 0.0)
    acceleration: Value = STEADY
    direction: int = 0
    rounding: float = 0.0  # of an S-curve: the seconds in which the acceleration rises to that peak

    @property
    def id(self) -> str:
        """Such as 3a: the number of its item and a letter for its part."""
        return f"{self.item}{_LETTERS.get(self.kind, '')}"

    @property
    def name(self) -> object:
        return self.id, "\u00a0 ", say(f"axis.{self.kind}")

    @property
    def in_words(self) -> Message:
        if self.kind == "stop" and not self.item:
            return say("axis.stop_towards", side="+" if self.direction > 0 else "−")
        return say("axis.phase_named", id=self.id, kind=say(f"axis.{self.kind}"))

    @property
    def distance(self) -> float:
        return abs(self.places[1] - self.places[0]) / 1000

    @property
    def last_at_speed(self) -> float:
        """Of a braking: no stop that begins in the move ends farther on than one from here, at top speed."""
        return self.places[0] + 500 * self.speeds[0] * self.rounding

    def after(self, elapsed: float) -> Instant:
        """As the motion really is, with the place in mm."""
        rate = self.acceleration.number
        if not self.rounding:
            way = elapsed * (self.speeds[0] + rate * elapsed / 2)
            return Instant(self.places[0] + 1000 * way, self.speeds[0] + rate * elapsed, rate)
        way, gained, rate = on_a_ramp(elapsed, self.time, rate, self.rounding)
        return Instant(
            self.places[0] + 1000 * (way + self.speeds[0] * elapsed), self.speeds[0] + gained, rate
        )


def phase_columns(phases: Sequence[Phase]) -> list[Column]:
    """What every table of phases begins with."""
    return [
        Column("t", "s", [None if phase.kind == "stop" else Value(phase.time, "s") for phase in phases]),
        Column("a_x", "m/s²", [phase.acceleration for phase in phases]),
    ]
