"""A drawing whose labels find a free place. Sizes are in points, with y downward."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from markupsafe import Markup, escape

from ..engine.message import Symbol
from ..typesetting.fonts import FAMILY
from ..typesetting.language import Language
from ..typesetting.runs import SCRIPT_SIZE, Runs, run_width, runs_width
from ..typesetting.script import HTML, Script
from .geometry import Box, Line, Point, crosses, grown, overlap
from .space import RIGHT, Space, Wish

INK, GREY, LIGHT, PALE, WHITE = "#1c232b", "#59636e", "#d5dae0", "#eef1f4", "#fff"
FONT_SIZE = 8.0
WIDTH = 250  # of a drawing beside a table


@dataclass(frozen=True)
class Pen:
    language: Language
    accent: str
    script: Script = HTML  # of equations


@dataclass(frozen=True)
class _Label:
    runs: Runs
    colour: str
    wish: Wish


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _path(paths: Iterable[Sequence[Point]], colour: str, width: float, dash: str = "") -> str:
    path = "".join(f"M{_points(points)}" for points in paths)
    dashes = f' stroke-dasharray="{dash}"' if dash else ""
    return f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>' if path else ""


def _corners(box: Box) -> list[Point]:
    left, top, right, bottom = box
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


class Canvas:
    def __init__(self, pen: Pen, width: float, height: float) -> None:
        self.language = pen.language
        self._space = Space(width, height)
        self._grid: list[Line] = []
        self._labels: list[_Label] = []
        # The layers, from the back. A mask lies in the first, so that it can hide nothing but the grid.
        self._background: list[str] = []
        self._shapes: list[str] = []
        self._texts: list[str] = []

    @property
    def width(self) -> float:
        return self._space.width

    @property
    def height(self) -> float:
        return self._space.height

    def line(self, points: Sequence[Point], colour: str = INK, width: float = 0.6, dash: str = "") -> None:
        self.lines([points], colour, width, dash)

    def lines(self, paths: Sequence[Sequence[Point]], colour: str, width: float, dash: str = "") -> None:
        self._shapes.append(_path(paths, colour, width, dash))
        self._space.strokes += (stroke for points in paths for stroke in pairwise(points))

    def grid(self, lines: Sequence[Line], colour: str = LIGHT, width: float = 0.4) -> None:
        """Pale lines behind all else: the only ones that a label may mask."""
        self._background.append(_path(lines, colour, width))
        self._grid += lines

    def shape(self, points: Sequence[Point], fill: str, outline: str | None = None) -> None:
        stroke = f' stroke="{outline}" stroke-width="0.6" stroke-linejoin="round"' if outline else ""
        self._shapes.append(f'<path d="M{_points(points)}Z" fill="{fill}"{stroke}/>')
        if outline:
            self._space.strokes += pairwise([*points, points[0]])

    def rectangle(self, box: Box, fill: str, outline: str | None = None) -> None:
        left, top, right, bottom = box
        self.shape(_corners(box), fill, outline)
        if outline:
            self._space.solids.append(
                (min(left, right), min(top, bottom), max(left, right), max(top, bottom))
            )

    def dot(self, at: Point, radius: float, fill: str, outline: str = WHITE) -> None:
        x, y = at
        self._shapes.append(
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{fill}" stroke="{outline}" stroke-width="0.7"/>'
        )
        self._space.solids.append((x - radius, y - radius, x + radius, y + radius))

    def head(self, tail: Point, tip: Point, colour: str, size: float) -> Point:
        """An arrowhead. Returns the middle of its base."""
        length = math.dist(tail, tip) or 1
        dx, dy = (size * (tip[axis] - tail[axis]) / length for axis in (0, 1))
        x, y = tip[0] - dx, tip[1] - dy
        corners = [(x - dy / 3, y + dx / 3), tip, (x + dy / 3, y - dx / 3)]
        self.shape(corners, colour)
        self._space.strokes += pairwise([*corners, corners[0]])
        return x, y

    def arrow(self, points: Sequence[Point], colour: str = INK, width: float = 0.6) -> None:
        self.line([*points[:-1], self.head(points[-2], points[-1], colour, 3.5 + 2.2 * width)], colour, width)

    def dimension(
        self, start: Point, end: Point, what: object = None, sides: Sequence[Point] = (), colour: str = GREY
    ) -> None:
        self.line([start, end], colour, 0.5)
        self._space.dimensions.append((start, end))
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
        box = self._space.beside(at, side, FONT_SIZE * runs_width(runs))
        if not any(overlap(box, text) for text in self._space.texts):
            self._write(runs, box, colour)

    def label(
        self,
        what: object,
        at: Point,
        sides: Sequence[Point] = (),
        colour: str = INK,
        along: bool = False,
        optional: bool = False,
        within: Box | None = None,
    ) -> None:
        """Text near a point, placed when everything is drawn.

        `sides` are tried first. With `along` the point starts a level line, and any place on that will do.
        An `optional` label is left out if it finds no free place close by. It never leaves `within`.
        """
        runs = self.language.runs(what)
        wish = Wish(FONT_SIZE * runs_width(runs), at, sides, along, optional, within)
        self._labels.append(_Label(runs, colour, wish))

    def _place(self, label: _Label) -> None:
        if place := self._space.place_for(label.wish):
            if place.leader:
                self.line(place.leader, GREY, 0.3)
            self._write(label.runs, place.box, label.colour)

    def _write(self, runs: Runs, box: Box, colour: str) -> None:
        self._space.texts.append(box)
        mask = grown(box, 0.6, 0.4)
        if any(crosses(line, mask) for line in self._grid):
            self._background.append(f'<path d="M{_points(_corners(mask))}Z" fill="{WHITE}"/>')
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
        layers = "".join(self._background + self._shapes + self._texts)
        return Markup(
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{self.width}pt" height="{self.height}pt" '
            f'viewBox="0 0 {self.width} {self.height}" font-family="{FAMILY}" font-size="{FONT_SIZE}">'
            f"<title>{escape(self.language.text(description))}</title>{layers}</svg>"
        )


def equals(symbol: str, value: object = None) -> tuple[object, ...]:
    """The label "L = 2000 mm", or the symbol alone."""
    return (Symbol(symbol), *((" = ", value) if value is not None else ()))
