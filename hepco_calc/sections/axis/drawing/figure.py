"""An axis as it is mounted, from the side and from the end. Lengths along it are to scale; offsets are not."""

import math
from dataclasses import dataclass
from itertools import pairwise

from markupsafe import Markup

from ....drawing.canvas import GREY, INK, LIGHT, PALE, WHITE, Canvas, Pen, equals
from ....drawing.charts import FULL_WIDTH
from ....drawing.geometry import Box, Point
from ....drawing.marks import applied_force, centre_of_mass
from ....drawing.space import RIGHT
from ....engine.message import Message, Symbol, say
from ....engine.numbers import Value
from ..solution import AxisSolution
from .layout import CARRIAGE, END_KEY_X, GROUND, PAIR, PAIR_LEVEL, UNDER, Directions, Layout

_FEW_BODIES, _MANY_BODIES, _KEY_ARROW = 5, 8, 14


@dataclass(frozen=True)
class _View:
    canvas: Canvas
    origin: Point  # on the carriage top
    directions: Directions

    def at(self, along: float, z: float) -> Point:
        x, y = self.directions.vector(along, z)
        return self.origin[0] + x, self.origin[1] + y

    def block(self, start: float, end: float, low: float, high: float, fill: str) -> None:
        self.canvas.shape(
            [self.at(start, low), self.at(end, low), self.at(end, high), self.at(start, high)], fill, INK
        )

    def ground(self, start: float, end: float, z: float, side: int = -1) -> None:
        self.canvas.line([self.at(start, z), self.at(end, z)])
        hatches = [
            [self.at(x, z), self.at(x - 3, z + 3.5 * side)]
            for x in range(round(start) + 3, round(end) + 1, 4)
        ]
        self.canvas.lines(hatches, GREY, 0.5)

    def key(self, left: float, title: Message, name: str, with_gravity: bool) -> None:
        """The view's name, its directions and gravity, in a column that the drawing leaves free."""
        self.canvas.text(title, (left - 2, 6), RIGHT)
        x, y = self.directions.vector(_KEY_ARROW / 2, _KEY_ARROW / 2)
        corner = left + 21 - x, 34 - y
        for label, (dx, dy) in zip((name, "z"), self.directions, strict=True):
            tip = corner[0] + _KEY_ARROW * dx, corner[1] + _KEY_ARROW * dy
            self.canvas.arrow([corner, tip], GREY, 0.45)
            self.canvas.label(equals(label), tip, [(round(dx), round(dy))], GREY)
        if with_gravity:
            self.canvas.arrow([(left + 6, 58), (left + 6, 76)], INK, 0.8)
            self.canvas.label(equals("g"), (left + 7, 65), [RIGHT])


class _Drawing:
    def __init__(self, pen: Pen, axis: AxisSolution) -> None:
        self.pen, self.axis, self.keys, self.values = pen, axis, axis.keys, axis.values
        self.layout = Layout(axis)
        self.canvas = Canvas(pen, FULL_WIDTH, self.layout.height)
        self.labels_in_full = len(axis.bodies.names) <= _FEW_BODIES
        self.may_omit_labels = len(axis.bodies.names) > _MANY_BODIES

    def mass(self, view: _View, body: int, foot: float, place: Point, in_full: bool) -> None:
        at = view.at(*place)
        self.canvas.line([view.at(foot, 0), at], GREY, 0.3)
        centre_of_mass(self.canvas, at)
        label: tuple[object, ...] = (Symbol(f"m_{body}"),)
        if in_full:
            title = self.pen.language.text(self.axis.bodies.names[body])[:24]
            label += (" = ", self.values[f"m_{body}"], "  ", title)
        sides = [(1.1, 0), (-1.1, 0), (0, -1.1), (0, 1.1)]
        self.canvas.label(label, at, sides, optional=self.may_omit_labels, within=self.room_of(view))

    def force(self, view: _View, body: int, name: str, place: Point, in_full: bool) -> None:
        parts = {each: self.layout.number(f"F_{each}{body}") for each in "xyz"}
        label = equals(f"F_{body}", Value(math.hypot(*parts.values()), "N") if in_full else None)
        direction = view.directions.vector(parts[name], parts["z"])
        applied_force(
            self.canvas,
            view.at(*place),
            direction,
            label,
            self.pen.accent,
            self.may_omit_labels,
            self.room_of(view),
        )

    def room_of(self, view: _View) -> Box:
        """A view's labels keep out of the other view."""
        if view.origin[0] < END_KEY_X:
            return 0, 0, END_KEY_X - 4, self.canvas.height
        return END_KEY_X, 0, FULL_WIDTH, self.canvas.height

    def side_view(self) -> None:
        layout = self.layout
        view, half = _View(self.canvas, layout.side_origin, layout.side), layout.drawn / 2
        carriages, half_carriage = layout.carriages(), layout.half_carriage()
        first, last = min(carriages), max(carriages)
        view.block(-half, half, UNDER, -CARRIAGE, LIGHT)
        if self.keys.is_cantilever:
            view.ground(first - GROUND, last + GROUND, 0, 1)
            self.canvas.line([view.at(half, UNDER), view.at(half, 0)], INK, 1.4)
        else:
            self.supports(view)
            if self.keys.carriages:
                view.block(first - half_carriage, last + half_carriage, 0, 2.5, PALE)
        for at in carriages:
            view.block(at - half_carriage, at + half_carriage, -CARRIAGE, 0, WHITE)
        on_a_wall = self.keys.mounting == "wall"
        view.key(0, say("figure.view_top" if on_a_wall else "figure.view_x"), "x", not on_a_wall)
        self.dimensions(view)
        for body, place in layout.side_places().items():
            if f"m_{body}" in self.values:
                self.mass(view, body, layout.loaded(), place, self.labels_in_full)
            else:
                self.force(view, body, "x", place, self.labels_in_full)

    def supports(self, view: _View) -> None:
        if self.keys.is_continuous:
            view.ground(-self.layout.drawn / 2, self.layout.drawn / 2, UNDER)
        for support in self.keys.point_supports:
            x, foot = self.layout.along(support.at.to("mm").number), UNDER - 9
            if support.type == "fixed":
                view.block(x - 6, x + 6, foot, UNDER, GREY)
            else:
                self.canvas.shape([view.at(x, UNDER), view.at(x + 5, foot), view.at(x - 5, foot)], PALE, INK)
            view.ground(x - 9, x + 9, foot)

    def dimensions(self, view: _View) -> None:
        """The chain of lengths, and outside it the stroke."""
        layout, (low, high) = self.layout, self.axis.travel
        outward, (first, last) = layout.side.outward, layout.stroke()
        self.canvas.dimension(
            view.at(first, layout.stroke_level), view.at(last, layout.stroke_level), colour=self.pen.accent
        )
        stroke = say("figure.stroke", stroke=Value(high - low, "mm"))
        middle = view.at((first + last) / 2, layout.stroke_level)
        self.canvas.label(stroke, middle, [outward], self.pen.accent)
        z = layout.chain_level
        for start, end in pairwise(layout.marks()):
            first, last = layout.along(start), layout.along(end)
            if last - first > 2:
                self.canvas.dimension(view.at(first, z), view.at(last, z))
                self.canvas.lines([[view.at(x, z - 2), view.at(x, z + 2)] for x in (first, last)], GREY, 0.3)
                length, sides = Value(end - start, "mm"), [(outward[0], 1.15 * outward[1])]
                if not outward[0] and last - first > 2.5 * self.canvas.text_width(length):
                    sides += [(side, sides[0][1]) for side in (1, -1, 2, -2)]  # off centre, past a force
                self.canvas.label(length, view.at((first + last) / 2, z), sides, optional=True)

    def end_view(self) -> None:
        layout = self.layout
        view = _View(self.canvas, layout.end_origin, layout.end)
        for y in (-PAIR / 2, PAIR / 2) if self.keys.pair else (0,):
            view.block(y - 10, y + 10, -CARRIAGE - 18, -CARRIAGE, LIGHT)
            view.block(y - 13, y + 13, -CARRIAGE, 0, WHITE)
        if self.keys.pair:
            view.block(-PAIR / 2 - 13, PAIR / 2 + 13, 0, 2.5, PALE)
            ends = view.at(-PAIR / 2, PAIR_LEVEL), view.at(PAIR / 2, PAIR_LEVEL)
            self.canvas.dimension(*ends, equals("b", self.values["b"]), [layout.end.outward])
        title = say("figure.view_top" if self.keys.mounting == "vertical" else "figure.view_y")
        view.key(END_KEY_X, title, "y", self.keys.mounting == "wall")
        for body, place in layout.end_places().items():
            if f"m_{body}" in self.values:
                self.mass(view, body, place[0] if self.keys.pair else 0, place, in_full=False)
            else:
                self.force(view, body, "y", place, in_full=False)


def axis_figure(pen: Pen, axis: AxisSolution) -> Markup:
    drawing = _Drawing(pen, axis)
    drawing.side_view()
    drawing.end_view()
    return drawing.canvas.svg(say("figure.axis", mounting=say(f"mounting.{axis.keys.mounting}")))
