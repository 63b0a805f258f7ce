"""An axis as it is mounted, from the side and from the end. Lengths along it are to scale; offsets are not."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from markupsafe import Markup

from ....drawing.canvas import DOWN, GREY, INK, LIGHT, PALE, RIGHT, WHITE, Canvas, Pen, Point, equals
from ....drawing.charts import FULL_WIDTH
from ....drawing.marks import applied_force, centre_of_mass, drawn_offset
from ....engine.message import Symbol, say
from ....engine.numbers import Value
from ..solution import AxisSolution

_DEPTH, _CARRIAGE, _LONGEST, _TALLEST = 8, 5, 310, 126
_SIDE_X, _END_X = 180, 428
_FEW_BODIES = 5
# Where y and z point on the page, in the view along the axis.
_END_VIEWS = {"inverted": ((-1.0, 0.0), (0.0, 1.0)), "wall": ((0.0, -1.0), (-1.0, 0.0))}


@dataclass(frozen=True)
class _View:
    canvas: Canvas
    origin: Point  # on the carriage top
    first: Point
    out: Point

    def vector(self, along: float, z: float) -> Point:
        return along * self.first[0] + z * self.out[0], along * self.first[1] + z * self.out[1]

    def at(self, along: float, z: float) -> Point:
        x, y = self.vector(along, z)
        return self.origin[0] + x, self.origin[1] + y

    def block(self, start: float, end: float, low: float, high: float, fill: str) -> None:
        self.canvas.shape(
            [self.at(start, low), self.at(end, low), self.at(end, high), self.at(start, high)], fill, INK
        )

    def ground(self, start: float, end: float, z: float, side: int = -1) -> None:
        self.canvas.line([self.at(start, z), self.at(end, z)])
        hatches = (
            [self.at(x, z), self.at(x - 3, z + 3.5 * side)]
            for x in range(round(start) + 3, round(end) + 1, 4)
        )
        self.canvas.lines(hatches, GREY, 0.5)

    def directions(self, corner: Point, name: str) -> None:
        for label, (dx, dy) in ((name, self.first), ("z", self.out)):
            self.canvas.arrow([corner, tip := (corner[0] + 15 * dx, corner[1] + 15 * dy)], GREY, 0.45)
            self.canvas.label(equals(label), tip, [(round(dx), round(dy))], GREY)


class _Drawing:
    def __init__(self, pen: Pen, axis: AxisSolution) -> None:
        self.pen, self.axis, self.keys, self.values = pen, axis, axis.keys, axis.values
        slope = math.radians(self.number("alpha") or 90 * (self.keys.mounting == "vertical"))
        self.slope = slope * (self.keys.mounting != "wall")  # a unit on a wall is seen from above
        room = _TALLEST - 50 * math.cos(self.slope)
        self.drawn = min(_LONGEST - 70 * self.keys.is_cantilever, room / max(abs(math.sin(self.slope)), 0.01))
        height = max(
            round(self.drawn * abs(math.sin(self.slope)) + 90 * math.cos(self.slope) + 36),
            130 + 24 * bool(self.keys.pair and self.keys.mounting == "wall"),
        )
        self.canvas = Canvas(pen, FULL_WIDTH, height)
        self.middle = (height - 14) / 2
        low, high = axis.travel
        placed = self.keys.start and self.keys.length
        self.length = self.number("L") or 1.2 * (high - low + self.number("c"))
        self.shift = 0.0 if placed else (self.length - high - low) / 2

    def number(self, symbol: str) -> float:
        return self.values[symbol].number if symbol in self.values else 0.0

    def offset(self, name: str, body: int) -> float:
        among: Iterable[float] = [
            self.number(f"{each}_{n}") for each in "xyz" for n in self.axis.bodies.names
        ]
        return drawn_offset(self.number(f"{name}_{body}"), among, 6, 30)

    def bodies(self, view: _View, name: str, centre: float, spacing: float = 0.0) -> None:
        crowded = len(self.axis.bodies.names) > _FEW_BODIES
        for body, title in self.axis.bodies.names.items():
            along = self.offset(name, body)
            if spacing:
                along = max(-52, min(spacing * self.number(f"y_{body}") / self.number("b"), 52))
            at, short = (
                view.at(centre + along, self.offset("z", body) + 4 * bool(spacing)),
                name == "y" or crowded,
            )
            if mass := self.values.get(f"m_{body}"):
                self.canvas.lines([[view.at(centre + along * bool(spacing), 0), at]], GREY, 0.3)
                centre_of_mass(self.canvas, at)
                label = (
                    Symbol(f"m_{body}"),
                    *(() if short else (" = ", mass, "  ", self.pen.language.text(title)[:24])),
                )
                self.canvas.label(label, (at[0], at[1]), [(1.15, 0), (-1.15, 0)], optional=crowded)
            else:
                size = Value(math.hypot(*(self.number(f"F_{each}{body}") for each in "xyz")), "N")
                direction = view.vector(self.number(f"F_{name}{body}"), self.number(f"F_z{body}"))
                applied_force(
                    self.canvas,
                    at,
                    direction,
                    equals(f"F_{body}", None if short else size),
                    self.pen.accent,
                    crowded,
                )

    def side_view(self) -> None:
        up, cos, sin = (
            -1 if self.keys.mounting in ("inverted", "wall") else 1,
            math.cos(self.slope),
            math.sin(self.slope),
        )
        view = _View(
            self.canvas,
            (_SIDE_X - 25 * self.keys.is_cantilever, self.middle + 6 * (up < 0)),
            (cos, -sin),
            (-up * sin, -up * cos),
        )
        (low, high), under, half = self.axis.travel, -_CARRIAGE - _DEPTH, self.drawn / 2

        def along(place: float) -> float:
            return self.drawn * (place + self.shift) / self.length - half

        start = self.axis.phases[0].places[0]
        spread = [self.drawn * each / self.length for each in self.axis.offsets]
        width = min(12, 0.8 * max(spread) or 12)
        view.block(-half, half, under, -_CARRIAGE, LIGHT)
        if self.keys.is_cantilever:  # drawn at its greatest reach
            carriage, loaded, travel = (
                half - self.drawn * high / self.length,
                half,
                (half - self.drawn * (high - low) / self.length, half),
            )
            view.ground(carriage + min(spread) - 17, carriage + max(spread) + 17, 0, 1)
            self.canvas.line([view.at(half, under), view.at(half, 0)], INK, 1.4)
            marks = [0.0, self.length - high, self.length]
        else:
            carriage = loaded = along(start)
            if self.keys.carriages:
                view.block(carriage + min(spread) - width, carriage + max(spread) + width, 0, 2.5, PALE)
            travel, marks = (along(low), along(high)), sorted({0.0, self.length, *self.supports(view, under)})
        for at in (carriage + each for each in spread):
            view.block(at - width, at + width, -_CARRIAGE, 0, WHITE)
        ends = [view.at(end, under - 22) for end in travel]
        self.canvas.dimension(ends[0], ends[1], colour=self.pen.accent)
        outward = (round(-view.out[0]), round(-view.out[1]))
        if "L" in self.values:
            self.chain(view, marks, under - 36, outward)
        self.bodies(view, "x", loaded)
        text = say("figure.stroke", stroke=Value(high - low, "mm"))
        sides = [(0.0, 1.0)] if not self.slope and up > 0 else [(0.0, -1.0)] if not self.slope else []
        place = view.at(sum(travel) / 2, under - 22) if not self.slope else max(ends, key=lambda end: -end[1])
        self.canvas.label(text, place, sides or [(1, -1), (0, -1)], self.pen.accent)
        view.directions((24, 26 + 56 * (up < 0)), "x")
        self.canvas.text(
            say("figure.view_top" if self.keys.mounting == "wall" else "figure.view_x"),
            (_SIDE_X, self.canvas.height - 13),
            DOWN,
        )
        if self.keys.mounting != "wall":
            self.gravity(10)

    def supports(self, view: _View, under: float) -> list[float]:
        if self.keys.is_continuous:
            view.ground(-self.drawn / 2, self.drawn / 2, under)
        places = [each.at.to("mm").number for each in self.keys.point_supports]
        for support, place in zip(self.keys.point_supports, places, strict=True):
            x = self.drawn * (place / self.length - 0.5)
            if support.type == "fixed":
                view.block(x - 6, x + 6, under - 9, under, GREY)
            else:
                self.canvas.shape(
                    [view.at(x, under), view.at(x + 5, under - 9), view.at(x - 5, under - 9)], PALE, INK
                )
            view.ground(x - 9, x + 9, under - 9)
        return places

    def chain(self, view: _View, marks: list[float], z: float, outward: Point) -> None:
        for start, end in pairwise(marks):
            first, last = (self.drawn * (place / self.length - 0.5) for place in (start, end))
            if last - first > 2:
                self.canvas.dimension(view.at(first, z), view.at(last, z))
                self.canvas.lines([[view.at(x, z - 3), view.at(x, z + 3)] for x in (first, last)], GREY, 0.3)
                self.canvas.label(
                    Value(end - start, "mm"), view.at((first + last) / 2, z), [outward], optional=True
                )

    def gravity(self, x: float) -> None:
        self.canvas.arrow([(x, self.canvas.height - 40), (x, self.canvas.height - 16)], INK, 0.8)
        self.canvas.label(equals("g"), (x + 1, self.canvas.height - 28), [RIGHT])

    def end_view(self) -> None:
        first, out = _END_VIEWS.get(self.keys.mounting, ((1.0, 0.0), (0.0, -1.0)))
        view, spacing = _View(self.canvas, (_END_X, self.middle), first, out), 64 * bool(self.keys.pair)
        for y in {-spacing / 2, spacing / 2}:
            view.block(y - 10, y + 10, -_CARRIAGE - 18, -_CARRIAGE, LIGHT)
            view.block(y - 13, y + 13, -_CARRIAGE, 0, WHITE)
        if spacing:
            view.block(-spacing / 2 - 13, spacing / 2 + 13, 0, 2.5, PALE)
            self.canvas.dimension(
                view.at(-spacing / 2, -31),
                view.at(spacing / 2, -31),
                equals("b", self.values["b"]),
                [(-out[0], -out[1])],
            )
        self.bodies(view, "y", 0.0, spacing)
        view.directions((376, 26), "y")
        self.canvas.text(
            say("figure.view_top" if self.keys.mounting == "vertical" else "figure.view_y"),
            (_END_X, self.canvas.height - 13),
            DOWN,
        )
        if self.keys.mounting == "wall":
            self.gravity(FULL_WIDTH - 14)


def axis_figure(pen: Pen, axis: AxisSolution) -> Markup:
    drawing = _Drawing(pen, axis)
    drawing.side_view()
    drawing.end_view()
    return drawing.canvas.svg(say("figure.axis", mounting=say(f"mounting.{axis.keys.mounting}")))
