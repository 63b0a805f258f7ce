"""A part of a cycle that has one acceleration and one set of loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from ...engine.message import Symbol, say
from ...engine.numbers import Value
from ...mechanics.motion import Instant, on_a_ramp
from ..base.columns import Column

if TYPE_CHECKING:
    from .course import Course

STEADY = Value(0.0, "m/s²", exact=True)
_LETTERS = {"accelerate": "a", "cruise": "c", "brake": "d", "stop": "e"}


def _stated(numbers: dict[str, float], unit: str) -> tuple[object, ...]:
    said = (
        (", ", Symbol(name), "\u00a0=\u00a0", Value(size, unit)) for name, size in numbers.items() if size
    )
    return tuple(each for part in said for each in part)


class Pose(NamedTuple):
    """What the other axes of a gantry do, in this axis's directions: in m/s², and in mm since the cycle began."""

    a_y: float = 0.0
    a_z: float = 0.0
    s_y: float = 0.0
    s_z: float = 0.0

    def rate(self, direction: str) -> float:
        return {"y": self.a_y, "z": self.a_z}.get(direction, 0.0)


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
    pose: Pose = Pose()  # noqa: RUF009 - a tuple
    course: "Course | None" = None  # where the other axes of a gantry cut it short

    @property
    def id(self) -> str:
        """Such as 3a: the number of its item and a letter for its part."""
        return self.course.id if self.course else f"{self.item}{_LETTERS.get(self.kind, '')}"

    @property
    def name(self) -> object:
        return self.id, "\u00a0 ", say(f"axis.{self.kind}")

    @property
    def short_name(self) -> object:
        """For a table that the other axes of a gantry have filled."""
        return self.id if self.course else self.name

    @property
    def in_words(self) -> object:
        words: object = say("axis.phase_named", id=self.id, kind=say(f"axis.{self.kind}"))
        if self.kind == "stop" and not self.item:
            side = "+" if self.direction > 0 else "−"
            words = say("axis.stop_towards", side=side) if self.direction else say("axis.stop_of_others")
        rates = _stated({"a_y": self.pose.a_y, "a_z": self.pose.a_z}, "m/s²")
        return (words, *rates) if rates else words

    @property
    def shifts_in_words(self) -> tuple[object, ...]:
        return _stated({"Delta_y": self.pose.s_y, "Delta_z": self.pose.s_z}, "mm")

    @property
    def mean_share(self) -> float:
        """Its mean speed over its highest."""
        top = max(map(abs, self.speeds))
        return (
            1.0 if self.kind == "cruise" else self.distance / self.time / top if self.course and top else 0.5
        )

    @property
    def distance(self) -> float:
        return abs(self.places[1] - self.places[0]) / 1000

    @property
    def last_at_speed(self) -> float:
        """Of a braking: no stop that begins in the move ends farther on than one from here, at top speed."""
        return self.places[0] + 500 * self.speeds[0] * self.rounding

    def moved(self, places: tuple[float, float], pose: Pose) -> "Phase":
        """As `replace` gives it, which is too slow for the many moments of a gantry."""
        other = object.__new__(Phase)
        vars(other).update(vars(self), places=places, pose=pose)
        return other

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
        *(
            Column(
                f"a_{way}",
                "m/s²",
                [Value(rate, "m/s²") if (rate := each.pose.rate(way)) else None for each in phases],
            )
            for way in "yz"
        ),
    ]
