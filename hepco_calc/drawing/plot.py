"""Axes, grid and curves on a canvas."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..engine.numbers import shortest
from .canvas import GREY, INK, Canvas
from .geometry import Box, Point
from .space import DOWN, LEFT, RIGHT


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    ticks: list[float]
    logarithmic: bool = False

    def share(self, value: float) -> float:
        if self.logarithmic:
            return math.log(max(value, 1e-300) / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


def linear_axis(low: float, high: float, most_steps: int = 6, tight: bool = False) -> Axis:
    """With round ticks. A tight axis ends at `high`; any other at the next tick."""
    high = high if high > low else low + 1
    decade = 10.0 ** math.floor(math.log10((high - low) / most_steps))
    step = next(n * decade for n in (1, 2, 5, 10, 20) if (high - low) / (n * decade) <= most_steps + 1e-9)
    first, last = math.floor(low / step + 1e-9), (math.floor if tight else math.ceil)(round(high / step, 9))
    return Axis(first * step, high if tight else last * step, [n * step for n in range(first, last + 1)])


def log_axis(low: float, high: float) -> Axis:
    first, last = math.floor(math.log10(low)), math.ceil(math.log10(high))
    if math.log10(high / low) <= 2.5:
        marks = [n * 10.0**power for power in range(first - 1, last + 1) for n in (1, 2, 5)]
        start = max(mark for mark in marks if mark <= low * (1 + 1e-9))
        end = min(mark for mark in marks if mark >= high * (1 - 1e-9) and mark > start)
        return Axis(start, end, [mark for mark in marks if start <= mark <= end], True)
    every = math.ceil((last - first) / 7)
    return Axis(10.0**first, 10.0**last, [10.0**power for power in range(first, last + 1, every)], True)


def _tick(value: float) -> object:
    return shortest(value, 10)


def tick_room(canvas: Canvas, *axes: Axis) -> float:
    """The margin that the widest tick label needs."""
    return 7 + max(canvas.text_width(_tick(tick)) for axis in axes for tick in axis.ticks)


class Plot:
    """The y title stands above the frame and the x title below it.

    In a `stacked` plot the y title starts beside the ticks, not above them, which saves half a row.
    """

    def __init__(
        self,
        canvas: Canvas,
        frame: Box,
        x: Axis,
        y: Axis,
        y_title: object,
        x_title: object = None,
        stacked: bool = False,
    ) -> None:
        self.canvas, self.frame, self.x, self.y = canvas, frame, x, y
        left, top, right, bottom = frame
        self._title_level = top - (6.5 if stacked else 10)
        self._key_end = right
        across = [(self.at(x.low, tick), self.at(x.high, tick)) for tick in y.ticks]
        upright = [(self.at(tick, y.low), self.at(tick, y.high)) for tick in x.ticks]
        canvas.grid(across + upright)
        canvas.line([(left, top), (left, bottom), (right, bottom)], GREY)
        canvas.text(y_title, (left - 2 if stacked else -2, self._title_level), RIGHT)
        for tick in y.ticks:
            canvas.text(_tick(tick), self.at(x.low, tick), LEFT)
        if x_title is not None:
            for tick in x.ticks:
                canvas.text(_tick(tick), (self.at(tick, y.low)[0], bottom + 3), DOWN)
            canvas.text(x_title, ((left + right) / 2, bottom + 12.5), DOWN)

    def at(self, x: float, y: float) -> Point:
        left, top, right, bottom = self.frame
        return left + (right - left) * self.x.share(x), bottom - (bottom - top) * self.y.share(y)

    def curve(
        self, points: Iterable[Point], colour: str, width: float = 1.3, dash: str = ""
    ) -> Sequence[Point]:
        """Draw what lies between the top and bottom of the frame, and return it."""
        _, top, _, bottom = self.frame
        pieces: list[list[Point]] = []
        for start, end in pairwise(self.at(*point) for point in points):
            if max(start[1], end[1]) < top - 1e-6 or min(start[1], end[1]) > bottom + 1e-6:
                continue
            first, last = (_clipped(one, other, top, bottom) for one, other in ((start, end), (end, start)))
            if not pieces or pieces[-1][-1] != first:
                pieces.append([first])
            pieces[-1].append(last)
        for drawn in pieces:
            self.canvas.line(drawn, colour, width, dash)
        return [point for drawn in pieces for point in drawn]

    def level(self, y: float, colour: str) -> Point:
        """A dashed line across. Returns its left end."""
        self.canvas.line([self.at(self.x.low, y), self.at(self.x.high, y)], colour, 0.7, "3 2")
        return self.at(self.x.low, y)

    def label(
        self,
        what: object,
        at: Point,
        sides: Sequence[Point],
        colour: str = INK,
        along: bool = False,
        optional: bool = False,
    ) -> None:
        """A label that stays inside the frame, so that it cannot be taken for a tick."""
        self.canvas.label(what, at, sides, colour, along, optional, within=self.frame)

    def key(self, what: object, dash: str = "3 2", width: float = 0.7) -> None:
        """The name of a line, above the frame, where no line can run through it."""
        end, level = self.key_entry(what, 14)
        self.canvas.line([(end - 14, level), (end, level)], INK, width, dash)

    def key_entry(self, what: object, sign_width: float) -> Point:
        """Write a name to the left of the entries so far. Returns where its sign should end."""
        self.canvas.text(what, (self._key_end + 2, self._title_level), LEFT, INK)
        end = self._key_end - self.canvas.text_width(what) - 4
        self._key_end = end - sign_width - 12
        return end, self._title_level


def _clipped(point: Point, other: Point, top: float, bottom: float) -> Point:
    y = max(top, min(point[1], bottom))
    if y == point[1] or other[1] == point[1]:
        return point
    return point[0] + (other[0] - point[0]) * (y - point[1]) / (other[1] - point[1]), y
