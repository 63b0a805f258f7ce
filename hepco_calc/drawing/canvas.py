"""A drawing whose labels find a free place. Sizes are in points, with y downward."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from markupsafe import Markup, escape

from ..engine.message import Symbol
from ..typesetting.fonts import FAMILY
from ..typesetting.language import Language
from ..typesetting.runs import SCRIPT_SIZE, Runs, run_width, runs_width
from ..typesetting.script import HTML, Script

Point = tuple[float, float]
Box = tuple[float, float, float, float]

INK, GREY, LIGHT, PALE, WHITE = "#1c232b", "#59636e", "#d5dae0", "#eef1f4", "#fff"
FONT_SIZE = 8.0
WIDTH = 250  # of a drawing beside a table
UP, DOWN, LEFT, RIGHT = (0, -1), (0, 1), (-1, 0), (1, 0)
_AROUND = (UP, RIGHT, LEFT, DOWN, (1, -1), (-1, -1), (1, 1), (-1, 1))
_GAPS = (3, 6, 10, 16, 24, 34, 46, 60, 80, 110)
# A label farther than this from its point gets a line to it.
_LEADER_FROM = 12


@dataclass(frozen=True)
class Pen:
    language: Language
    accent: str
    script: Script = HTML  # of equations


@dataclass(frozen=True)
class _Label:
    runs: Runs
    at: Point
    sides: Sequence[Point]
    colour: str
    along: bool
    optional: bool


def _overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def _crosses(start: Point, end: Point, box: Box) -> bool:
    first, last = 0.0, 1.0
    for origin, target, low, high in ((start[0], end[0], box[0], box[2]), (start[1], end[1], box[1], box[3])):
        if max(origin, target) < low or min(origin, target) > high:
            return False
        if origin != target:
            enter, leave = sorted(((low - origin) / (target - origin), (high - origin) / (target - origin)))
            first, last = max(first, enter), min(last, leave)
    return first <= last


def _intersect(one: tuple[Point, Point], other: tuple[Point, Point]) -> bool:
    """Lines that only touch do not."""

    def straddles(line: tuple[Point, Point], ends: tuple[Point, Point]) -> bool:
        (x, y), (far_x, far_y), length = *line, math.dist(*line) or 1
        first, last = (((far_x - x) * (end[1] - y) - (far_y - y) * (end[0] - x)) / length for end in ends)
        return min(first, last) < -0.5 and max(first, last) > 0.5

    return straddles(one, other) and straddles(other, one)


def _leader(at: Point, box: Box) -> tuple[Point, Point]:
    return at, (max(box[0], min(at[0], box[2])), max(box[1], min(at[1], box[3])))


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


class Canvas:
    def __init__(self, pen: Pen, width: float, height: float) -> None:
        self.language = pen.language
        self.width, self.height = width, height
        self.has_grid = False
        self._shapes: list[str] = []
        self._texts: list[str] = []
        self._strokes: list[tuple[Point, Point]] = []
        self._dimensions: list[tuple[Point, Point]] = []
        self._taken: list[Box] = []
        self._labels: list[_Label] = []

    def line(self, points: Sequence[Point], colour: str = INK, width: float = 0.6, dash: str = "") -> None:
        self.lines([points], colour, width, dash)
        self._strokes += pairwise(points)

    def lines(self, paths: Iterable[Sequence[Point]], colour: str, width: float, dash: str = "") -> None:
        """Background lines, which a label may cover."""
        path = "".join(f"M{_points(points)}" for points in paths)
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        if path:
            self._shapes.append(
                f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>'
            )

    def shape(self, points: Sequence[Point], fill: str, outline: str | None = None) -> None:
        stroke = f' stroke="{outline}" stroke-width="0.6" stroke-linejoin="round"' if outline else ""
        self._shapes.append(f'<path d="M{_points(points)}Z" fill="{fill}"{stroke}/>')
        if outline:
            self._strokes += pairwise([*points, points[0]])

    def rectangle(self, box: Box, fill: str, outline: str | None = None) -> None:
        left, top, right, bottom = box
        self.shape([(left, top), (right, top), (right, bottom), (left, bottom)], fill, outline)
        if outline:
            self._taken.append((min(left, right), min(top, bottom), max(left, right), max(top, bottom)))

    def dot(self, at: Point, radius: float, fill: str, outline: str = WHITE) -> None:
        x, y = at
        self._shapes.append(
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{fill}" stroke="{outline}" stroke-width="0.7"/>'
        )
        self._taken.append((x - radius, y - radius, x + radius, y + radius))

    def head(self, tail: Point, tip: Point, colour: str, size: float) -> Point:
        """An arrowhead. Returns the middle of its base."""
        length = math.dist(tail, tip) or 1
        dx, dy = (size * (tip[axis] - tail[axis]) / length for axis in (0, 1))
        x, y = tip[0] - dx, tip[1] - dy
        corners = [(x - dy / 3, y + dx / 3), tip, (x + dy / 3, y - dx / 3)]
        self.shape(corners, colour)
        self._strokes += pairwise(corners)
        return x, y

    def arrow(self, points: Sequence[Point], colour: str = INK, width: float = 0.6) -> None:
        self.line([*points[:-1], self.head(points[-2], points[-1], colour, 3.5 + 2.2 * width)], colour, width)

    def dimension(
        self, start: Point, end: Point, what: object = None, sides: Sequence[Point] = (), colour: str = GREY
    ) -> None:
        self.line([start, end], colour, 0.5)
        self._dimensions.append((start, end))
        size = min(4.5, math.dist(start, end) / 2)
        self.head(start, end, colour, size)
        self.head(end, start, colour, size)
        if what is None:
            return
        if start[1] == end[1] and RIGHT in sides and abs(end[0] - start[0]) < self.text_width(what) + 6:
            self.label(what, end, [RIGHT])  # too short to carry its text
        else:
            self.label(what, ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), sides)

    def text_width(self, what: object) -> float:
        return FONT_SIZE * runs_width(self.language.runs(what))

    def text(self, what: object, at: Point, side: Point, colour: str = GREY) -> None:
        """Text in a place that is kept for it. It is left out rather than put on other text."""
        runs = self.language.runs(what)
        box = self._box(runs, at, side, 3)
        if not any(_overlap(box, taken) for taken in self._taken):
            self._write(runs, box, colour)

    def label(
        self,
        what: object,
        at: Point,
        sides: Sequence[Point] = (),
        colour: str = INK,
        along: bool = False,
        optional: bool = False,
    ) -> None:
        """Text near a point, placed when everything is drawn.

        `sides` are tried first. With `along` the point starts a level line, and any place on that will do.
        An `optional` label is left out if it finds no free place close by.
        """
        self._labels.append(_Label(self.language.runs(what), at, sides, colour, along, optional))

    def _box(self, runs: Runs, at: Point, side: Point, gap: float) -> Box:
        width, height = FONT_SIZE * runs_width(runs), FONT_SIZE * 1.15
        left = at[0] + side[0] * (gap + width / 2) - width / 2
        top = at[1] + side[1] * (gap - 1 + height / 2) - height / 2
        left, top = max(1, min(left, self.width - width - 1)), max(1, min(top, self.height - height - 1))
        return left, top, left + width, top + height

    def _places(self, label: _Label) -> Iterator[tuple[Box, float]]:
        if label.along:
            for x in range(int(label.at[0]), int(self.width - FONT_SIZE * runs_width(label.runs)) - 16, 6):
                yield from ((self._box(label.runs, (x, label.at[1]), side, 3), 3) for side in label.sides)
        near = [(side, gap) for gap in _GAPS[:2] for side in label.sides]
        gaps, around = (_GAPS[:4], ()) if label.optional else (_GAPS, _AROUND)
        for side, gap in near + [(side, gap) for gap in gaps for side in (*label.sides, *around)]:
            yield self._box(label.runs, label.at, side, gap), gap

    def _place(self, label: _Label) -> None:
        fallback, crossed = None, False
        for box, gap in self._places(label):
            padded = (box[0] - 2, box[1], box[2] + 2, box[3])
            if any(_overlap(padded, taken) for taken in self._taken):
                continue
            if gap > _LEADER_FROM and any(
                _intersect(_leader(label.at, box), each) for each in self._dimensions
            ):
                continue
            fallback = fallback or (box, gap)
            if not any(_crosses(start, end, padded) for start, end in self._strokes):
                break
        else:
            if label.optional:
                return
            (box, gap), crossed = fallback or next(self._places(label)), True
        if crossed or self.has_grid:
            self.rectangle(box, WHITE)
        if gap > _LEADER_FROM:
            self.line(_leader(label.at, box), GREY, 0.3)
        self._write(label.runs, box, label.colour)

    def _write(self, runs: Runs, box: Box, colour: str) -> None:
        self._taken.append(box)
        x, baseline = box[0], box[1] + 0.82 * FONT_SIZE
        merged: Runs = []
        for run in runs:
            if merged and merged[-1].style == run.style:
                merged[-1] = run._replace(text=merged[-1].text + run.text)
            elif run.text:
                merged.append(run)
        for run in merged:
            y = baseline + FONT_SIZE * {"sub": 0.2, "sup": -0.38}.get(run.style, 0)
            style = {"": "", "i": ' font-style="italic"'}.get(
                run.style, f' font-size="{FONT_SIZE * SCRIPT_SIZE:.1f}"'
            )
            # SVG drops spaces at the ends of a text, so the run starts after them.
            lead = run_width(run._replace(text=run.text[: len(run.text) - len(run.text.lstrip())]))
            if text := run.text.strip():
                at = f'x="{x + FONT_SIZE * lead:.1f}" y="{y:.1f}"'
                self._texts.append(f'<text {at} fill="{colour}"{style}>{escape(text)}</text>')
            x += FONT_SIZE * run_width(run)

    def svg(self, description: object) -> Markup:
        for label in self._labels:
            self._place(label)
        return Markup(
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{self.width}pt" height="{self.height}pt" '
            f'viewBox="0 0 {self.width} {self.height}" font-family="{FAMILY}" font-size="{FONT_SIZE}">'
            f"<title>{escape(self.language.text(description))}</title>{''.join(self._shapes + self._texts)}</svg>"
        )


def equals(symbol: str, value: object = None) -> tuple[object, ...]:
    """The label "L = 2000 mm", or the symbol alone."""
    return (Symbol(symbol), *((" = ", value) if value is not None else ()))
