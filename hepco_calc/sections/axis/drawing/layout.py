"""Where the parts of an axis's figure go, so that both views fit a low drawing."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ....drawing.geometry import Box, Point
from ....drawing.marks import FORCE_ARROW, drawn_offset
from ....drawing.space import TEXT_HEIGHT
from ..solution import AxisSolution

# In a view, from the carriage top: the carriage, the underside of the unit, and the dimension of a pair.
CARRIAGE, UNDER, PAIR_LEVEL = 5, -13, -29
GROUND, PAIR = 17, 48
# Across the page: the key of the side view, the side view, the key of the end view, the end view.
_SIDE_LEFT, _SIDE_RIGHT, END_KEY_X, _END_X = 56, 326, 334, 442
_END_X_ON_A_WALL = 416  # there the dimension of a pair has its label on the right
_LEAST_HEIGHT, _LEVEL_HEIGHT, _SLOPED_HEIGHT = 80, 105, 125
_SHORTEST, _LENGTH_LABEL, _BODY_LABEL, _MASS = 40, 36, 70, 6


class Directions(NamedTuple):
    """Where a view's first axis and its z point on the page."""

    first: Point
    out: Point

    def vector(self, along: float, z: float) -> Point:
        return along * self.first[0] + z * self.out[0], along * self.first[1] + z * self.out[1]

    @property
    def outward(self) -> Point:
        """The side of a dimension, away from the unit, on which a label clears it at any slope."""
        x, y = (0 if abs(part) < 1e-6 else -math.copysign(1, part) for part in self.out)
        return x, y


_END_VIEWS = {"inverted": Directions((-1, 0), (0, 1)), "wall": Directions((0, -1), (-1, 0))}


def _bounds(points: list[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


class Layout:
    """Places in a view are (along, z) in points, from the middle of the unit at the carriage top."""

    def __init__(self, axis: AxisSolution) -> None:
        self.axis, self.keys = axis, axis.keys
        low, high = axis.travel
        self.length = self.number("L") or 1.2 * (high - low + self.number("c"))
        self._shift = 0.0 if self.keys.start and self.keys.length else (self.length - high - low) / 2
        self._sizes = [self.number(f"{each}_{body}") for each in "xyz" for body in axis.bodies.names]

        slope = self._slope()
        cos, sin = math.cos(slope), math.sin(slope)
        up = -1 if self.keys.mounting in ("inverted", "wall") else 1
        self.side = Directions((cos, -sin), (-up * sin, -up * cos))
        self.end = _END_VIEWS.get(self.keys.mounting, Directions((1, 0), (0, -1)))
        self.chain_level = UNDER - (9 if self.keys.is_cantilever else 17)
        chain_room = _LENGTH_LABEL * abs(sin) + TEXT_HEIGHT * abs(cos) + 6 if self.marks() else 0
        self.stroke_level = self.chain_level - chain_room

        tallest = _SLOPED_HEIGHT if slope else _LEVEL_HEIGHT
        for self.drawn in range(_SIDE_RIGHT - _SIDE_LEFT, _SHORTEST, -4):
            left, top, right, bottom = _bounds(list(self._side_extremes()))
            if right - left <= _SIDE_RIGHT - _SIDE_LEFT and bottom - top <= tallest:
                break
        _, end_top, _, end_bottom = _bounds(list(self._end_extremes()))
        # Each further body gets a row for its label, on the carriage's side, as far as the height allows.
        rows = max(0, min(TEXT_HEIGHT * (len(axis.bodies.names) - 1), tallest - (bottom - top)))
        top, bottom = (top - rows, bottom) if up > 0 else (top, bottom + rows)
        self.height = min(math.ceil(max(bottom - top, end_bottom - end_top, _LEAST_HEIGHT)), tallest)
        self.side_origin = (_SIDE_LEFT + _SIDE_RIGHT - left - right) / 2, (self.height - top - bottom) / 2
        end_x = _END_X_ON_A_WALL if self.keys.mounting == "wall" else _END_X
        self.end_origin = end_x, (self.height - end_top - end_bottom) / 2

    def number(self, symbol: str) -> float:
        return self.axis.values[symbol].number if symbol in self.axis.values else 0.0

    def _slope(self) -> float:
        if self.keys.mounting == "wall":  # seen from above
            return 0.0
        return math.radians(self.number("alpha") or (90 if self.keys.mounting == "vertical" else 0))

    def along(self, place: float) -> float:
        """Of a place in mm from the start of the unit."""
        return self.drawn * (place / self.length - 0.5)

    def marks(self) -> list[float]:
        """The places between which lengths are given, in mm."""
        if "L" not in self.axis.values:
            return []
        if self.keys.is_cantilever:
            return [0.0, self.length - self.axis.travel[1], self.length]
        return sorted({0.0, self.length, *(each.at.to("mm").number for each in self.keys.point_supports)})

    def _centre(self) -> float:
        """Of the carriages: where the cycle begins, or for a cantilever at its greatest reach."""
        if self.keys.is_cantilever:
            return self.along(self.length - self.axis.travel[1])
        return self.along(self.axis.phases[0].places[0] + self._shift)

    def carriages(self) -> list[float]:
        return [self._centre() + self.drawn * offset / self.length for offset in self.axis.offsets]

    def half_carriage(self) -> float:
        longest = min(12, self.drawn / 12)
        return min(longest, 0.8 * self.drawn * max(self.axis.offsets) / self.length or longest)

    def loaded(self) -> float:
        """The place from which the bodies' x is measured."""
        return self.drawn / 2 if self.keys.is_cantilever else self._centre()

    def stroke(self) -> tuple[float, float]:
        low, high = self.axis.travel
        if self.keys.is_cantilever:
            return self.along(self.length - high + low), self.along(self.length)
        return self.along(low + self._shift), self.along(high + self._shift)

    def _offset(self, name: str, body: int) -> float:
        return drawn_offset(self.number(f"{name}_{body}"), self._sizes, 6, 18)

    def side_places(self) -> dict[int, Point]:
        return {
            body: (self.loaded() + self._offset("x", body), self._offset("z", body))
            for body in self.axis.bodies.names
        }

    def end_places(self) -> dict[int, Point]:
        """On a pair, y is to the scale of the pair, as far as there is room."""
        places = {}
        for body in self.axis.bodies.names:
            y, z = self._offset("y", body), self._offset("z", body)
            if self.keys.pair:
                share = self.number(f"y_{body}") / self.number("b")
                y, z = PAIR * max(-0.7, min(share, 0.7)), z + 2.5
            places[body] = y, z
        return places

    def _body_extremes(self, view: Directions, name: str, places: dict[int, Point]) -> Iterator[Point]:
        for body, place in places.items():
            x, y = view.vector(*place)
            yield from ((x - _MASS, y - _MASS), (x + _MASS, y + _MASS))
            dx, dy = view.vector(self.number(f"F_{name}{body}"), self.number(f"F_z{body}"))
            if size := math.hypot(dx, dy):
                yield x - (FORCE_ARROW + 2) * dx / size, y - (FORCE_ARROW + 2) * dy / size

    def _side_extremes(self) -> Iterator[Point]:
        """The outermost points of the side view on the page, from its origin."""
        half, carriages = self.drawn / 2 + 2, self.carriages()
        places: list[Point] = [(end, z) for end in (-half, half) for z in (0, self.chain_level - 4)]
        places += [(min(carriages) - GROUND, 5), (max(carriages) + GROUND, 5)]
        places += [(end, self.stroke_level - 3) for end in self.stroke()]
        for support in self.keys.point_supports:
            middle = self.along(support.at.to("mm").number)
            places += [(middle - 10, UNDER - 13), (middle + 10, UNDER - 13)]
        if (
            self.keys.is_cantilever and self.side.first[0] > 0.9
        ):  # the labels of its load stand beyond the tip
            places.append((half + _BODY_LABEL, 0))
        yield from (self.side.vector(*place) for place in places)
        x, y = self.side.vector(sum(self.stroke()) / 2, self.stroke_level)
        yield x, y + (TEXT_HEIGHT + 4) * self.side.outward[1]
        yield from self._body_extremes(self.side, "x", self.side_places())

    def _end_extremes(self) -> Iterator[Point]:
        half, lowest = (PAIR / 2 + 15, PAIR_LEVEL - TEXT_HEIGHT - 4) if self.keys.pair else (15, -25)
        yield from (self.end.vector(y, z) for y in (-half, half) for z in (4, lowest))
        yield from self._body_extremes(self.end, "y", self.end_places())
