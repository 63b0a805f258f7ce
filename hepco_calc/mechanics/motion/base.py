"""The motion of an axis's base and of what it carries. An axis by itself has a base that is at rest."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby, pairwise, product
from string import ascii_lowercase
from typing import NamedTuple

from .phases import Phase, Pose, Segment, Track

Range = tuple[float, float]


class Neighbour(NamedTuple):
    """Another axis, which carries this one or is carried by it."""

    letter: str
    sign: int  # of its own +x, in the direction in which it moves here
    items: Mapping[
        int, Sequence[Phase]
    ]  # its phases in each item of the cycle, with places from where it began
    stop: float  # its deceleration in an emergency; 0 without one
    is_carried: bool
    stroke: float

    def shifts(self, item: int | None = None) -> Range:
        """The least and greatest shift that it gives to what it carries: in one item, or at any time."""
        if not self.is_carried:
            return 0.0, 0.0
        own = self.items.values() if item is None else [self.items[item]]
        places = [self.sign * place for phases in own for phase in phases for place in phase.places]
        return round(min(places), 6) + 0.0, round(max(places), 6) + 0.0

    @property
    def stopping_rates(self) -> tuple[float, ...]:
        """Its accelerations in an emergency stop, whichever way it is going."""
        moves = any(phases[0].direction for phases in self.items.values())
        return (self.stop, -self.stop) if moves else (0.0,)


@dataclass(frozen=True, eq=False)
class BaseMotion:
    neighbours: Mapping[str, Neighbour] = field(default_factory=dict)  # by the direction in which they move
    edges: Mapping[int, Sequence[float]] = field(
        default_factory=dict
    )  # in each item, when an axis changes its phase
    _poses: dict[Phase, list[Phase]] = field(default_factory=dict, init=False)

    @property
    def is_at_rest(self) -> bool:
        return not self.neighbours

    @cached_property
    def ranges(self) -> dict[str, Range]:
        """The least and greatest shift in each direction across the axis."""
        return {way: self.neighbours[way].shifts() if way in self.neighbours else (0.0, 0.0) for way in "yz"}

    @cached_property
    def carried_along(self) -> list[str]:
        """The directions in which the whole unit is moved."""
        return [way for way, each in self.neighbours.items() if not each.is_carried]

    def time_of(self, item: int) -> float:
        """How long the slowest of all the axes takes over an item, or 0 where there is no other to wait for."""
        return self.edges[item][-1] if item in self.edges else 0.0

    def cut(self, phases: Sequence[Phase], is_cantilever: bool) -> Iterator[Phase]:
        """The phases, cut wherever another axis changes its own."""
        for item, own in groupby(phases, lambda phase: phase.item):
            if item in self.edges:
                yield from (segment.phase for segment in self._segments(item, list(own), is_cantilever))
            else:
                yield from own

    def _segments(self, item: int, phases: Sequence[Phase], is_cantilever: bool) -> Iterator[Segment]:
        stretches = list(pairwise(self.edges[item]))
        travels = {way: high - low for way, (low, high) in self.ranges.items()}
        for index, (start, end) in enumerate(stretches):
            own = Track.during(phases, start, end)
            others = {
                way: Track.during(each.items[item], start, end, each.sign, travels[way])
                for way, each in self.neighbours.items()
            }
            is_shaken = any(each.rate for each in others.values())
            reach_matters = is_cantilever and is_shaken and bool(own.phase.direction)
            letter = ascii_lowercase[index] if len(stretches) > 1 else ""
            yield Segment(f"{item}{letter}", end - start, own, others, reach_matters)

    def _stop_of(self, way: str, item: int) -> float:
        each = self.neighbours.get(way)
        return -each.sign * each.items[item][0].direction * each.stop + 0.0 if each else 0.0

    def stops(self, own: Sequence[Phase], phases: Sequence[Phase]) -> Iterator[Phase]:
        """An emergency stop in each item, of all the axes that move in it. `own` are those of this axis alone."""
        if self.is_at_rest:
            yield from own
            return
        by_item = {stop.item: stop for stop in own}
        for item, first in {phase.item: phase for phase in reversed(phases)}.items():
            pose = Pose(self._stop_of("y", item), self._stop_of("z", item))
            if item in by_item or any(pose):
                stop = by_item.get(item) or replace(first, kind="stop", time=0.0)
                yield replace(stop, pose=pose)

    def every_way(self, stop: Phase) -> list[Phase]:
        """That stop, with the other axes going either way."""
        rates = [each.stopping_rates if each else (0.0,) for each in map(self.neighbours.get, "yz")]
        return [replace(stop, pose=Pose(a_y, a_z)) for a_y, a_z in product(*rates)]

    def poses(self, phase: Phase) -> list[Phase]:
        """The phase with the carried axes at either end of their way. Every load is at its worst in one of these."""
        if self.is_at_rest:
            return [phase]
        if phase not in self._poses:
            self._poses[phase] = self._at_the_corners(phase)
        return self._poses[phase]

    def _at_the_corners(self, phase: Phase) -> list[Phase]:
        if segment := phase.segment:
            return [each for corner in segment.between(phase) for each in segment.at_its_peaks(corner)]
        ranges = (
            each.shifts(phase.item or None) if each else (0.0,) for each in map(self.neighbours.get, "yz")
        )
        corners = product(*map(dict.fromkeys, ranges))
        return [replace(phase, pose=Pose(phase.pose.a_y, phase.pose.a_z, y, z)) for y, z in corners]


AT_REST = BaseMotion()
