"""The phases of a cycle, and the segments into which other moving axes cut them. Places are in mm, the rest in SI."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, product
from typing import Literal, NamedTuple

from .s_curve import Instant, on_a_ramp

# A rest fills the time that a throughput leaves over, and a stop is an emergency stop.
Kind = Literal["accelerate", "cruise", "brake", "dwell", "rest", "stop"]
LETTERS = {"accelerate": "a", "cruise": "c", "brake": "d", "stop": "e"}
_PIECES_A_TRAVEL = 12  # keeps a life within 2 %, even where a load passes over the carriage


class Pose(NamedTuple):
    """What other axes do, in this axis's directions: their accelerations, and their shifts since the cycle began."""

    a_y: float = 0.0
    a_z: float = 0.0
    s_y: float = 0.0
    s_z: float = 0.0

    def rate(self, direction: str) -> float:
        return {"y": self.a_y, "z": self.a_z}.get(direction, 0.0)


@dataclass(frozen=True)
class Phase:
    """A part of a cycle that has one acceleration and one set of loads."""

    kind: Kind
    item: int  # of the cycle; 0 for a phase that is no part of it
    bodies: tuple[int, ...]  # the numbers of the masses and forces that act
    places: tuple[float, float]  # of the carriage centre, or the reach of a cantilever axis
    time: float = 0.0
    speeds: tuple[float, float] = (0.0, 0.0)
    acceleration: float = 0.0
    direction: int = 0
    rounding: float = 0.0  # of an S-curve: the time in which the acceleration rises to that peak
    pose: Pose = Pose()  # noqa: RUF009 - a tuple
    segment: "Segment | None" = None  # where other axes cut it short
    rate_is_given: bool = True  # and not worked out

    @property
    def id(self) -> str:
        """Such as 3a: the number of its item and a letter for its part."""
        return self.segment.id if self.segment else f"{self.item}{LETTERS.get(self.kind, '')}"

    @property
    def mean_share(self) -> float:
        """Its mean speed over its highest."""
        if self.kind == "cruise":
            return 1.0
        top = max(map(abs, self.speeds))
        return self.distance / self.time / top if self.segment and top else 0.5

    @property
    def distance(self) -> float:
        """The distance in metres."""
        return abs(self.places[1] - self.places[0]) / 1000

    @property
    def last_at_speed(self) -> float:
        """The place in a braking from which a stop at top speed ends farthest on."""
        return self.places[0] + 500 * self.speeds[0] * self.rounding

    @property
    def steady(self) -> "Phase":
        """The same phase without its acceleration."""
        return replace(self, acceleration=0.0, rate_is_given=True)

    def moved(self, places: tuple[float, float], pose: Pose) -> "Phase":
        """What `replace` would give, which is too slow for the many moments of a gantry."""
        other = object.__new__(Phase)
        vars(other).update(vars(self), places=places, pose=pose)
        return other

    def after(self, elapsed: float) -> Instant:
        """The place, speed and acceleration at that time into the phase."""
        rate = self.acceleration
        if not self.rounding:
            way = elapsed * (self.speeds[0] + rate * elapsed / 2)
            return Instant(self.places[0] + 1000 * way, self.speeds[0] + rate * elapsed, rate)
        way, gained, rate = on_a_ramp(elapsed, self.time, rate, self.rounding)
        return Instant(
            self.places[0] + 1000 * (way + self.speeds[0] * elapsed), self.speeds[0] + gained, rate
        )


class Track(NamedTuple):
    """What one axis does during a segment, in the sense of the direction that it moves in."""

    phase: Phase
    since: float  # how long that phase had lasted as the segment began
    sign: int = 1
    travel: float = 0.0  # of an axis that is carried, over the whole cycle

    @classmethod
    def during(
        cls, phases: Sequence[Phase], start: float, end: float, sign: int = 1, travel: float = 0.0
    ) -> "Track":
        """The track between two times in one item of the cycle. After its phases in that item, the axis waits."""
        clock = 0.0
        for phase in phases:
            if (start + end) / 2 < clock + phase.time:
                return cls(phase, start - clock, sign, travel)
            clock += phase.time
        last = phases[-1]
        waiting = Phase("dwell", last.item, last.bodies, (last.places[1], last.places[1]))
        return cls(waiting, 0.0, sign, travel)

    def after(self, elapsed: float) -> Instant:
        place, speed, rate = self.phase.after(self.since + elapsed)
        return Instant(
            round(self.sign * place, 6) + 0.0, round(self.sign * speed, 12) + 0.0, self.sign * rate
        )

    @property
    def rate(self) -> float:
        return self.sign * self.phase.acceleration + 0.0


class Sample(NamedTuple):
    point: tuple[float, ...]  # the axis's own place, and the shifts of its pose
    time: float  # its share of the segment's
    distance: float  # likewise


def _with_ramps_off(phase: Phase, ramps: Sequence[str]) -> Iterator[Phase]:
    """The phase with each set of these accelerations at zero, beginning with none."""
    for off in product((False, True), repeat=len(ramps)):
        zeros = {name: 0.0 for name, is_off in zip(ramps, off, strict=True) if is_off}
        acceleration = zeros.pop("a_x", phase.acceleration)
        yield (
            replace(phase, acceleration=acceleration, pose=phase.pose._replace(**zeros))
            if any(off)
            else phase
        )


@dataclass(frozen=True, eq=False)
class Segment:
    """A stretch of the cycle in which no axis changes its phase, as one of the axes goes through it."""

    id: str
    time: float
    own: Track
    others: Mapping[str, Track]  # by the direction in which they move
    reach_matters: bool  # as where a cantilever axis is shaken sideways

    def point(self, share: float) -> tuple[float, ...]:
        """Its own place and the shifts along y and z, at that share of its time."""
        elapsed, tracks = share * self.time, map(self.others.get, "yz")
        shifts = (track.after(elapsed).distance if track and track.travel else 0.0 for track in tracks)
        return self.own.after(elapsed).distance, *shifts

    @cached_property
    def phase(self) -> Phase:
        whole, first, last = self.own.phase, self.own.after(0.0), self.own.after(self.time)
        a_y, a_z = (track.rate if track else 0.0 for track in map(self.others.get, "yz"))
        _, s_y, s_z = self.point(0.0)
        return replace(
            whole,
            places=(first.distance, last.distance),
            time=self.time,
            speeds=(first.speed, last.speed),
            rounding=whole.rounding * self.time / whole.time if whole.rounding else 0.0,
            pose=Pose(a_y, a_z, s_y, s_z),
            segment=self,
        )

    @cached_property
    def shifting(self) -> list[Track]:
        """The carried axes that move meanwhile."""
        return [track for track in self.others.values() if track.travel and track.phase.direction]

    @cached_property
    def _s_curve_ramps(self) -> list[str]:
        """On an S-curve one axis may be at its peak acceleration while another has hardly begun."""
        ramps = {f"a_{way}": each for way, each in {"x": self.own, **self.others}.items() if each.rate}
        return [name for name, track in ramps.items() if track.phase.rounding and len(ramps) > 1]

    def at_its_peaks(self, phase: Phase) -> list[Phase]:
        """The phase, and then each other mix of accelerations that the S-curves allow."""
        return list(_with_ramps_off(phase, self._s_curve_ramps)) if self._s_curve_ramps else [phase]

    @property
    def moves_several_axes(self) -> bool:
        """Whether several axes move in it. Then some corners of `between` are places where the machine never is."""
        return len(self.shifting) + bool(self.own.phase.direction) > 1

    def between(self, phase: Phase, low: float = 0.0, high: float = 1.0) -> list[Phase]:
        """That share of the segment, with each carried axis at either end of its way."""
        own, along_y, along_z = zip(self.point(low), self.point(high), strict=True)
        corners = product(dict.fromkeys(along_y), dict.fromkeys(along_z))
        return [phase.moved((own[0], own[1]), Pose(phase.pose.a_y, phase.pose.a_z, y, z)) for y, z in corners]

    def at(self, phase: Phase, point: Sequence[float]) -> Phase:
        place, s_y, s_z = point
        return phase.moved((place, place), Pose(phase.pose.a_y, phase.pose.a_z, s_y, s_z))

    def _pieces(self) -> int:
        if not (self.moves_several_axes or self.reach_matters):
            return 1
        shares = [
            abs(each.after(self.time).distance - each.after(0).distance) / each.travel
            for each in self.shifting
        ]
        least = 0.5 if self.reach_matters else 0.0
        return max(math.ceil(_PIECES_A_TRAVEL * max([*shares, least])), 1)

    @cached_property
    def samples(self) -> list[Sample]:
        """The control points of its path as Bézier curves. What is convex has no greater peak or mean on the path."""
        pieces = self._pieces()
        times: dict[tuple[float, ...], float] = {}
        distances: dict[tuple[float, ...], float] = {}
        for low, high in pairwise(n / pieces for n in range(pieces + 1)):
            first, middle, last = (self.point(share) for share in (low, (low + high) / 2, high))
            control = tuple(
                min(max(2 * b - (a + c) / 2, min(a, c)), max(a, c))
                for a, b, c in zip(first, middle, last, strict=True)
            )
            v, w = (abs(self.own.after(share * self.time).speed) for share in (low, high))
            for point, speed in ((first, 3 * v + w), (control, 2 * v + 2 * w), (last, v + 3 * w)):
                times[point] = times.get(point, 0.0) + 1
                distances[point] = distances.get(point, 0.0) + speed
        all_time, all_distance = sum(times.values()), sum(distances.values()) or 1.0
        return [Sample(point, times[point] / all_time, distances[point] / all_distance) for point in times]
