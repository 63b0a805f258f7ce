"""The extremes of a beam: along its length, and over the travel of the loads that move.

Along the beam they are roots of polynomials. Over the travel, each response is smooth between the places where a
load passes a support. Those stretches are halved for as long as their curvature leaves room for a greater value.
"""

import copy
import heapq
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count, pairwise
from operator import mul
from typing import NamedTuple, Self

from ...engine.numbers import rounded
from .polynomials import greatest, greatest_of_one
from .statics import Bent, Curve, Frame, Load, Loading, Support

_TOLERANCE, _FOR_A_REACTION, _FOR_A_TABLE = 1e-9, 1e-7, 1e-3
_STRETCHES_A_SPAN = 4
# A peak may hide between samples on a curve that lies just under another. So a stretch within this share
# of the best is halved a few times whatever its curvature.
_HIDDEN, _HALVINGS_FOR_HIDDEN = 0.02, 3
# On even spans a load's effect falls to about a quarter with each, so positions farther off cannot govern.
_SPANS_OF_INFLUENCE = 3


@dataclass(frozen=True, eq=False)
class Passage:
    """A group of loads in each plane, whose offsets are added to any position from `start` to `end`."""

    groups: Sequence[Sequence[Load]]
    start: float = 0.0
    end: float = 0.0
    standing: tuple[tuple[Load, ...], ...] | None = (
        None  # in place of the usual ones, as when the beam is shaken
    )


class Peak(NamedTuple):
    size: float
    x: float = 0.0
    inside: float = 0.0  # a place in the same piece, which tells on which side of a jump x lies


class Extreme(NamedTuple):
    peak: Peak
    bay: int
    passage: Passage
    position: float
    planes: Sequence[Bent]


Measure = Callable[[Sequence[Bent], int], Peak]


def resultant(curve: Curve, scales: Sequence[float], signs: Sequence[Sequence[int]] = ()) -> Measure:
    """The resultant of the planes, each times its scale. With `signs`, the greatest of those sums instead."""

    known: dict[tuple[object, ...], Peak] = {}

    def measure(planes: Sequence[Bent], bay: int) -> Peak:
        if (peak := known.get(key := (*planes, bay))) is None:
            is_plain = not (planes[1:] or signs)
            peak = known[key] = in_one_plane(planes[0], bay) if is_plain else greatest_in(planes, bay)
        return peak

    def in_one_plane(plane: Bent, bay: int) -> Peak:
        """What greatest_in gives for one plane, which takes a tenth off the solving of a beam."""
        best, scale = Peak(-1.0), scales[0]
        for piece in plane.pieces(bay):
            size, x = greatest_of_one([scale * c for c in getattr(piece, curve)], piece.length)
            if size > best.size * (1 + _TOLERANCE):
                best = Peak(size, piece.start + x, piece.start + piece.length / 2)
        return best

    def greatest_in(planes: Sequence[Bent], bay: int) -> Peak:
        best = Peak(-1.0)
        for pieces in zip(*(plane.pieces(bay) for plane in planes), strict=True):
            curves = [
                [scale * c for c in getattr(piece, curve)]
                for piece, scale in zip(pieces, scales, strict=False)
            ]
            sums = [[[sum(map(mul, each, column)) for column in zip(*curves, strict=True)]] for each in signs]
            start, length = pieces[0][:2]
            for polynomials in sums or [curves]:
                size, x = greatest(polynomials, length)
                if size > best.size * (1 + _TOLERANCE):
                    best = Peak(size, start + x, start + length / 2)
        return best

    return measure


class Sweep:
    """The loads of every plane must stand at the same places, if need be with no size."""

    def __init__(
        self, frame: Frame, standing: Sequence[Sequence[Load]], passages: Sequence[Passage] = ()
    ) -> None:
        self.frame, self.standing = frame, standing
        self.passages = passages or [Passage([()] * len(standing))]
        self._loadings: dict[object, Loading] = {}
        self._shared: dict[object, Bent] = {}
        self._bent: dict[tuple[Passage, float], list[Bent]] = {}

    def over(self, passages: Sequence[Passage]) -> Self:
        """The same beam under other passages. What either has solved, the other knows."""
        other = copy.copy(self)
        other.passages = passages
        for name in ("_rough", "_smooth"):
            vars(other).pop(name, None)
        return other

    def forget(self) -> None:
        """Drop the states that a search has solved. Those of a long cycle take much memory."""
        for solved in (self._loadings, self._shared, self._bent):
            solved.clear()

    def planes(self, passage: Passage, position: float) -> list[Bent]:
        if (found := self._bent.get(key := (passage, position))) is None:
            found = self._bent[key] = [self._plane(passage, n, position) for n in range(len(self.standing))]
        return found

    def _plane(self, passage: Passage, plane: int, position: float) -> Bent:
        """Passages often differ in one plane only."""
        standing, group = passage.standing and passage.standing[plane], tuple(passage.groups[plane])
        if (found := self._shared.get(key := (plane, standing, group, position))) is None:
            if (loading := self._loadings.get(key[:2])) is None:
                loading = self._loadings[key[:2]] = Loading(self.frame, standing or self.standing[plane])
            length = self.frame.length
            placed = [Load(min(max(position + each.at, 0.0), length), *each[1:]) for each in group]
            found = self._shared[key] = Bent(loading, placed)
        return found

    def _jumps(self, passage: Passage) -> set[float]:
        """The positions at which a load meets a support, a couple or a load that opposes it."""
        places = {(place, load.at) for place in self.frame.places for load in passage.groups[0]}
        for standing, group in zip(self.standing, passage.groups, strict=True):
            places |= {
                (other.at, load.at)
                for other in standing
                for load in group
                if other.couple or other.force * load.force < 0 or (other.force and load.couple)
            }
        return {place - offset for place, offset in places}

    def _stretches(self, smooth: bool, passages: Sequence[Passage]) -> Iterator[tuple[Passage, float, float]]:
        frame, beside = self.frame, 1e-10 * self.frame.length
        for passage in passages:
            offsets = sorted(load.at for load in passage.groups[0])
            jumps = self._jumps(passage)
            # The deflection has no jumps, so a long group needs no more stretches.
            if smooth and len(offsets) > 2:
                jumps &= {place - offset for place in frame.places for offset in (offsets[0], offsets[-1])}
            yield from ((passage, end, end) for end in {passage.start, passage.end})
            inside = (each for each in jumps if passage.start < each < passage.end)
            for low, high in pairwise(sorted({passage.start, *inside, passage.end})):
                if high - low > 4 * beside:
                    bays = [frame.bays[frame.bay_of((low + high) / 2 + offset)] for offset in offsets]
                    parts = math.ceil(
                        _STRETCHES_A_SPAN * (high - low) / max(min(b - a for a, b in bays), high - low) - 1e-9
                    )
                    cuts = [low + (high - low) * part / parts for part in range(1, parts)]
                    after, before = (
                        beside * any(abs(end - each) <= beside for each in jumps) for end in (low, high)
                    )
                    yield from ((passage, *ends) for ends in pairwise([low + after, *cuts, high - before]))

    @cached_property
    def _rough(self) -> list[tuple[Passage, float, float]]:
        return list(self._stretches(False, self.passages))

    @cached_property
    def _smooth(self) -> list[tuple[Passage, float, float]]:
        return list(self._stretches(True, self.passages))

    def _near(
        self, stretches: list[tuple[Passage, float, float]], bay: int
    ) -> list[tuple[Passage, float, float]]:
        spans = [end - start for start, end in self.frame.bays[1:-1]]
        if len(spans) <= 2 * _SPANS_OF_INFLUENCE or max(spans) > 1.5 * min(spans):
            return stretches

        def distance(passage: Passage, low: float, high: float) -> float:
            offsets = [load.at for load in passage.groups[0]] or [0.0]
            start, end = self.frame.bays[bay]
            return max(0.0, start - high - max(offsets), low + min(offsets) - end)

        reach = {
            each: distance(each, each.start, each.end) + _SPANS_OF_INFLUENCE * max(spans)
            for each in {stretch[0] for stretch in stretches}
        }
        return [each for each in stretches if each[1] == each[2] or distance(*each) <= reach[each[0]]]

    def worst(self, measure: Measure, smooth: bool = False, only: Passage | None = None) -> Extreme:
        """The greatest in any bay. That of `only` one passage is for a table, and is found less finely."""
        stretches = self._smooth if smooth else self._rough
        stretches = list(self._stretches(smooth, [only])) if only else stretches
        bays = [bay for bay, (start, end) in enumerate(self.frame.bays) if end > start]
        return self._search(
            measure, {bay: self._near(stretches, bay) for bay in bays}, _FOR_A_TABLE if only else _TOLERANCE
        )

    def reaction(self, index: int, sign: int, plane: int = 0) -> float:
        """The greatest of a support's force times `sign`."""

        def measure(planes: Sequence[Bent], _: int) -> Peak:
            return Peak(sign * planes[plane].reaction(index)[0])

        alike = {
            (tuple(each.groups[plane]), each.standing, each.start, each.end): each for each in self.passages
        }
        distinct = set(alike.values())
        stretches = [each for each in self._near(self._rough, index) if each[0] in distinct]
        return sign * self._search(measure, {index: stretches}, _FOR_A_REACTION).peak.size

    def clamp_moment(self, index: int) -> float:
        """The greatest in size, in the first plane."""

        def measure(planes: Sequence[Bent], _: int) -> Peak:
            return Peak(abs(planes[0].reaction(index)[1]))

        return self._search(measure, {index: self._near(self._rough, index)}, _FOR_A_REACTION).peak.size

    def _search(
        self,
        measure: Measure,
        stretches: dict[int, list[tuple[Passage, float, float]]],
        tolerance: float = _TOLERANCE,
    ) -> Extreme:
        seen: dict[tuple[int, Passage, float], float] = {}
        best: list[tuple[float, int, Passage, float]] = []
        pending: list[tuple[float, int, int, Passage, float, float, int]] = []
        order = count()

        def value(bay: int, passage: Passage, position: float) -> float:
            if (size := seen.get(key := (bay, passage, position))) is None:
                seen[key] = size = measure(self.planes(passage, position), bay).size
                if not best or size > best[0][0] + abs(best[0][0]) * _TOLERANCE / 100:
                    best[:] = [(size, *key)]
            return size

        def weigh(bay: int, passage: Passage, low: float, high: float, depth: int) -> None:
            first, middle = value(bay, passage, low), value(bay, passage, (low + high) / 2)
            last = value(bay, passage, high)
            room = 2 * abs(middle - (first + last) / 2)
            if depth < _HALVINGS_FOR_HIDDEN:
                room = max(room, abs(middle) * _HIDDEN / 4**depth)
            if high - low > 1e-8 * self.frame.length:
                heapq.heappush(
                    pending, (-max(first, middle, last) - room, next(order), bay, passage, low, high, depth)
                )

        spans = [end - start for start, end in self.frame.bays if end > start]
        short = (
            max(spans) / _STRETCHES_A_SPAN * (tolerance == _FOR_A_TABLE)
        )  # too short to hide what a table shows
        for bay, own in stretches.items():
            for passage, low, high in own:
                if low == high:
                    value(bay, passage, low)
                else:
                    weigh(bay, passage, low, high, 0 if high - low > short else _HALVINGS_FOR_HIDDEN)
        noise = tolerance * max(map(abs, seen.values()))
        while pending and -pending[0][0] > best[0][0] + noise:
            _, _, bay, passage, low, high, depth = heapq.heappop(pending)
            weigh(bay, passage, low, (low + high) / 2, depth + 1)
            weigh(bay, passage, (low + high) / 2, high, depth + 1)
        size, bay, passage, position = best[0]
        for figures in (
            (4, 6) if tolerance == _TOLERANCE else ()
        ):  # a round position that is as bad reads better
            round_position = min(max(float(rounded(position, figures)), passage.start), passage.end)
            if value(bay, passage, round_position) >= size - noise:
                position = round_position
                break
        planes = self.planes(passage, position)
        return Extreme(measure(planes, bay), bay, passage, position, planes)


def held_at(length: float, reach: float, offsets: Sequence[float]) -> Frame:
    """A beam that stands out this far to the right of one carriage, which clamps it, or of the middle of two."""
    middle = min(max(length - reach, -min(offsets)), length - max(offsets))
    return Frame(length, [Support(middle + each, fixed=len(offsets) == 1) for each in offsets])


class Reach(Sweep):
    """A beam that slides through its carriages. A position is its reach, and the loads stay put."""

    def __init__(
        self,
        length: float,
        standing: Sequence[Sequence[Load]],
        passages: Sequence[Passage],
        offsets: Sequence[float],
    ) -> None:
        super().__init__(held_at(length, length / 2, offsets), standing, passages)
        self.offsets = offsets

    def planes(self, passage: Passage, position: float) -> list[Bent]:
        if (key := (passage, position)) not in self._bent:
            frame = held_at(self.frame.length, position, self.offsets)
            self._bent[key] = [
                Bent(Loading(frame, loads), group)
                for loads, group in zip(passage.standing or self.standing, passage.groups, strict=True)
            ]
        return self._bent[key]

    def _stretches(self, smooth: bool, passages: Sequence[Passage]) -> Iterator[tuple[Passage, float, float]]:
        for passage in passages:
            travel = passage.end - passage.start
            parts = min(math.ceil(2 * _STRETCHES_A_SPAN * travel / self.frame.length), _STRETCHES_A_SPAN)
            cuts = [passage.start + travel * part / parts for part in range(1, parts)]
            yield from ((passage, *ends) for ends in pairwise([passage.start, *cuts, passage.end]))
