"""What a drawing has filled, and where that leaves room for a label."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from .geometry import Box, Line, Point, contains, crosses, grown, intersect, nearest_in, overlap

UP, DOWN, LEFT, RIGHT = (0, -1), (0, 1), (-1, 0), (1, 0)
TEXT_HEIGHT = 9.2
_AROUND = (UP, RIGHT, LEFT, DOWN, (1, -1), (-1, -1), (1, 1), (-1, 1))
_CLOSE_GAPS, _GAPS = (3, 6, 10, 16), (3, 6, 10, 16, 24, 34, 46)
_LEADER_FROM = 12  # a label farther than this from its point gets a line to it
_SEARCH_STEP = 8, 3


class Wish(NamedTuple):
    """Where a label of this width would like to be. See `Canvas.label`."""

    width: float
    at: Point
    sides: Sequence[Point]
    along: bool
    optional: bool
    within: Box | None


class Place(NamedTuple):
    box: Box
    leader: Line | None = None


def _leader(at: Point, box: Box) -> Line:
    """It stops short of the letters."""
    return at, nearest_in(grown(box, 1.2, 0.5), at)


@dataclass
class Space:
    width: float
    height: float
    strokes: list[Line] = field(default_factory=list)
    dimensions: list[Line] = field(default_factory=list)
    solids: list[Box] = field(default_factory=list)
    texts: list[Box] = field(default_factory=list)

    def beside(self, at: Point, side: Point, width: float, gap: float = 3) -> Box:
        """The box of a text on that side of a point, moved onto the drawing if need be."""
        left = at[0] + side[0] * (gap + width / 2) - width / 2
        top = at[1] + side[1] * (gap - 1 + TEXT_HEIGHT / 2) - TEXT_HEIGHT / 2
        left, top = nearest_in((1, 1, self.width - width - 1, self.height - TEXT_HEIGHT - 1), (left, top))
        return left, top, left + width, top + TEXT_HEIGHT

    def place_for(self, wish: Wish) -> Place | None:
        """The first free place. A full drawing grows by a row, unless the label is optional."""
        without_leader = None
        for place in self._places(wish):
            if (wish.within and not contains(wish.within, place.box)) or not self._is_free(place.box):
                continue
            if not place.leader or self._can_lead(place.leader):
                return place
            without_leader = without_leader or Place(place.box)
        if wish.optional:
            return None
        return without_leader or self._new_row(wish)

    def _is_free(self, box: Box) -> bool:
        spaced, clear = grown(box, 2, 0), grown(box, 2, 0.8)
        return not (
            any(overlap(spaced, taken) for taken in (*self.texts, *self.solids))
            or any(crosses(stroke, clear) for stroke in self.strokes)
        )

    def _can_lead(self, leader: Line) -> bool:
        return not (
            any(crosses(leader, grown(text, 0.5, 0.5)) for text in self.texts)
            or any(intersect(leader, dimension) for dimension in self.dimensions)
        )

    def _places(self, wish: Wish) -> Iterator[Place]:
        if wish.along:
            for x in range(int(wish.at[0]), int(self.width - wish.width) - 16, 6):
                yield from (Place(self.beside((x, wish.at[1]), side, wish.width)) for side in wish.sides)
        wished = [(side, gap) for gap in _GAPS[:2] for side in wish.sides]
        others = [
            (side, gap)
            for gap in (_CLOSE_GAPS if wish.optional else _GAPS)
            for side in ((wish.sides or _AROUND) if wish.optional else (*wish.sides, *_AROUND))
        ]
        for side, gap in dict.fromkeys(wished + others):
            box = self.beside(wish.at, side, wish.width, gap)
            yield Place(box, _leader(wish.at, box) if gap > _LEADER_FROM else None)
        if not wish.optional:
            yield from self._anywhere(wish)

    def _anywhere(self, wish: Wish) -> Iterator[Place]:
        """All over the drawing, the nearest first."""
        boxes = [
            (left, top, left + wish.width, top + TEXT_HEIGHT)
            for left in range(1, int(self.width - wish.width), _SEARCH_STEP[0])
            for top in range(1, int(self.height - TEXT_HEIGHT), _SEARCH_STEP[1])
        ]
        for box in sorted(boxes, key=lambda box: math.dist(*_leader(wish.at, box))):
            yield Place(box, _leader(wish.at, box))

    def _new_row(self, wish: Wish) -> Place:
        self.height += math.ceil(TEXT_HEIGHT) + 2
        box = self.beside((wish.at[0], self.height), UP, wish.width, 2)
        leader = _leader(wish.at, box)
        return Place(box, leader if self._can_lead(leader) else None)
