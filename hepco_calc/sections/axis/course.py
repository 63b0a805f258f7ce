"""A stretch of a gantry's cycle in which no axis changes its phase, as one of the axes goes through it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, product
from typing import NamedTuple

from ...mechanics.motion import Instant
from .phase import Phase, Pose

_PIECES_A_TRAVEL = 12  # keeps a life within 2 %, even where a load passes over the carriage


class Track(NamedTuple):
    """One axis, in the sense of the direction that it moves in."""

    phase: Phase
    since: float  # how long that phase had lasted as the stretch began
    sign: int = 1
    travel: float = 0.0  # of an axis that is carried, over the whole cycle

    @classmethod
    def during(
        cls, phases: Sequence[Phase], start: float, end: float, sign: int = 1, travel: float = 0.0
    ) -> "Track":
        """From its phases in one item of the cycle. After those it waits."""
        clock = 0.0
        for phase in phases:
            if (start + end) / 2 < clock + phase.time:
                return cls(phase, start - clock, sign, travel)
            clock += phase.time
        last = phases[-1]
        return cls(
            Phase("dwell", last.item, last.bodies, (last.places[1], last.places[1])), 0.0, sign, travel
        )

    def after(self, elapsed: float) -> Instant:
        place, speed, rate = self.phase.after(self.since + elapsed)
        return Instant(
            round(self.sign * place, 6) + 0.0, round(self.sign * speed, 12) + 0.0, self.sign * rate
        )

    @property
    def rate(self) -> float:
        return self.sign * self.phase.acceleration.number + 0.0


class Sample(NamedTuple):
    point: tuple[float, ...]  # the axis's own place, and the shifts of its pose
    time: float  # its share of the stretch's
    distance: float


def _without_ramps(phase: Phase, eased: Sequence[str]) -> Iterator[Phase]:
    """On an S-curve one axis may be at its peak while another has hardly begun."""
    for off in product((False, True), repeat=len(eased)):
        gone = {name: 0.0 for name, is_off in zip(eased, off, strict=True) if is_off}
        rate = replace(phase.acceleration, number=gone.pop("a_x", phase.acceleration.number))
        yield replace(phase, acceleration=rate, pose=phase.pose._replace(**gone)) if any(off) else phase


@dataclass(frozen=True, eq=False)
class Course:
    id: str
    time: float
    own: Track
    others: Mapping[str, Track]  # by the direction in which they move
    reach_matters: bool  # as where a cantilever axis is shaken sideways

    def point(self, share: float) -> tuple[float, ...]:
        elapsed, tracks = share * self.time, map(self.others.get, "yz")
        shifts = (track.after(elapsed).distance if track and track.travel else 0.0 for track in tracks)
        return self.own.after(elapsed).distance, *shifts

    @cached_property
    def phase(self) -> Phase:
        whole, (first, last) = self.own.phase, (self.own.after(each) for each in (0.0, self.time))
        rates = (track.rate if track else 0.0 for track in map(self.others.get, "yz"))
        return replace(
            whole,
            places=(first.distance, last.distance),
            time=self.time,
            speeds=(first.speed, last.speed),
            rounding=whole.rounding and whole.rounding * self.time / whole.time,
            pose=Pose(*rates, *self.point(0.0)[1:]),
            course=self,
        )

    @cached_property
    def shifting(self) -> list[Track]:
        return [track for track in self.others.values() if track.travel and track.phase.direction]

    @cached_property
    def _eased(self) -> list[str]:
        ramps = {f"a_{way}": each for way, each in {"x": self.own, **self.others}.items() if each.rate}
        return [name for name, track in ramps.items() if track.phase.rounding and len(ramps) > 1]

    def at_its_peaks(self, phase: Phase) -> list[Phase]:
        """The phase itself comes first."""
        return list(_without_ramps(phase, self._eased)) if self._eased else [phase]

    @property
    def is_entangled(self) -> bool:
        """Whether some corners of `between` are places where the machine never is."""
        return len(self.shifting) + bool(self.own.phase.direction) > 1

    def between(self, phase: Phase, low: float = 0.0, high: float = 1.0) -> list[Phase]:
        """That share of the stretch, with each carried axis at either end of its way."""
        own, along_y, along_z = zip(self.point(low), self.point(high), strict=True)
        corners = product(dict.fromkeys(along_y), dict.fromkeys(along_z))
        return [phase.moved((own[0], own[1]), Pose(*phase.pose[:2], y, z)) for y, z in corners]

    def at(self, phase: Phase, point: Sequence[float]) -> Phase:
        return phase.moved((point[0], point[0]), Pose(phase.pose.a_y, phase.pose.a_z, *point[1:]))

    @cached_property
    def samples(self) -> list[Sample]:
        """The control points of its path as Bézier curves. What is convex has no greater peak or mean on the path."""
        shares = [
            abs(each.after(self.time).distance - each.after(0).distance) / each.travel
            for each in self.shifting
        ]
        pieces = (
            math.ceil(_PIECES_A_TRAVEL * max([*shares, 0.5 * self.reach_matters]))
            if self.is_entangled or self.reach_matters
            else 1
        )
        weights: dict[tuple[float, ...], list[float]] = {}
        for low, high in pairwise(n / max(pieces, 1) for n in range(max(pieces, 1) + 1)):
            first, middle, last = (self.point(share) for share in (low, (low + high) / 2, high))
            control = tuple(
                min(max(2 * b - (a + c) / 2, min(a, c)), max(a, c))
                for a, b, c in zip(first, middle, last, strict=True)
            )
            v, w = (abs(self.own.after(share * self.time).speed) for share in (low, high))
            for point, speed in ((first, 3 * v + w), (control, 2 * v + 2 * w), (last, v + 3 * w)):
                own = weights.setdefault(point, [0.0, 0.0])
                own[:] = own[0] + 1, own[1] + speed
        times, ways = (sum(each) or 1.0 for each in zip(*weights.values(), strict=True))
        return [Sample(point, time / times, way / ways) for point, (time, way) in weights.items()]
