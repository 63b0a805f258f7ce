"""What an axis of a gantry knows of the others: those that carry it, and those that it carries."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import groupby, pairwise, product
from string import ascii_lowercase
from typing import NamedTuple

from ...engine.units import Quantity
from .course import Course, Track
from .phase import Phase, Pose

Range = tuple[float, float]


class Neighbour(NamedTuple):
    letter: str
    sign: int  # of its own +x, in the direction in which it moves here
    items: Mapping[int, Sequence[Phase]]  # its phases, with places from where it began
    stop: float  # its deceleration in an emergency; 0 without one
    is_carried: bool
    stroke: float

    def shifts(self, item: int | None = None) -> Range:
        """The least and greatest of what it carries: in one item, or at any time."""
        own = self.items.values() if item is None else [self.items[item]]
        places = [self.sign * place for phases in own for phase in phases for place in phase.places]
        return (round(min(places), 6) + 0.0, round(max(places), 6) + 0.0) if self.is_carried else (0.0, 0.0)


class EndMass(NamedTuple):
    """The motor and gearbox of an axis that is carried."""

    mass: Quantity
    at_far_end: bool  # the +x end


@dataclass(frozen=True, eq=False)
class Ride:
    directions: Mapping[str, str]  # of the machine, by its own: such as +Y for x
    neighbours: Mapping[str, Neighbour]  # by the direction in which they move
    edges: Mapping[int, Sequence[float]]  # in each item, the times at which an axis changes its phase
    tool: tuple[str, ...]  # the keys of its masses
    rests_at: tuple[float, ...] = ()  # its supports, in mm from where its carriage begins
    end_mass: EndMass | None = None

    @cached_property
    def ranges(self) -> dict[str, Range]:
        return {way: self.neighbours[way].shifts() if way in self.neighbours else (0.0, 0.0) for way in "yz"}

    @cached_property
    def carried_along(self) -> list[str]:
        """The directions in which the whole unit is moved."""
        return [way for way, each in self.neighbours.items() if not each.is_carried]

    def cut(self, phases: Sequence[Phase], is_cantilever: bool) -> Iterator[Phase]:
        for item, own in ((item, list(own)) for item, own in groupby(phases, lambda phase: phase.item)):
            for n, (start, end) in enumerate(stretches := list(pairwise(self.edges[item]))):
                others = {
                    way: Track.during(
                        each.items[item], start, end, each.sign, self.ranges[way][1] - self.ranges[way][0]
                    )
                    for way, each in self.neighbours.items()
                }
                track, id = (
                    Track.during(own, start, end),
                    f"{item}{ascii_lowercase[n] * (len(stretches) > 1)}",
                )
                is_shaken = (
                    is_cantilever and track.phase.direction and any(each.rate for each in others.values())
                )
                yield Course(id, end - start, track, others, bool(is_shaken)).phase

    def _stop_of(self, way: str, item: int) -> float:
        each = self.neighbours.get(way)
        return -each.sign * each.items[item][0].direction * each.stop + 0.0 if each else 0.0

    def stops(self, own: Sequence[Phase], phases: Sequence[Phase]) -> Iterator[Phase]:
        """In each item, of all the axes that move in it."""
        by_item = {stop.item: stop for stop in own}
        for item, first in {phase.item: phase for phase in reversed(phases)}.items():
            pose = Pose(self._stop_of("y", item), self._stop_of("z", item))
            if item in by_item or any(pose):
                stop = by_item.get(item) or replace(first, kind="stop", time=0.0)
                yield replace(stop, pose=pose)

    def every_way(self, stop: Phase) -> list[Phase]:
        """The other axes may be going either way."""
        rates = [
            (each.stop, -each.stop)
            if each and any(own[0].direction for own in each.items.values())
            else (0.0,)
            for each in map(self.neighbours.get, "yz")
        ]
        return [replace(stop, pose=Pose(*pair)) for pair in product(*rates)]

    @cached_property
    def poses(self) -> Callable[[Phase], list[Phase]]:
        """Every load of a phase is at its worst in one of these."""
        return cache(self._poses)

    def _poses(self, phase: Phase) -> list[Phase]:
        if course := phase.course:
            return [each for corner in course.between(phase) for each in course.at_its_peaks(corner)]
        ranges = (
            each.shifts(phase.item or None) if each else (0.0,) for each in map(self.neighbours.get, "yz")
        )
        return [
            replace(phase, pose=Pose(*phase.pose[:2], y, z)) for y, z in product(*map(dict.fromkeys, ranges))
        ]
