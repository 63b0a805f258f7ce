"""The carriages of an axis that has two on each unit, seen along z."""

from itertools import product

from markupsafe import Markup

from ....drawing.canvas import GREY, INK, LIGHT, WHITE, Canvas, Pen, equals
from ....drawing.charts import FULL_WIDTH
from ....drawing.geometry import Point
from ....drawing.marks import centre_of_mass
from ....drawing.space import DOWN, LEFT, RIGHT, UP
from ....engine.message import Symbol, say
from ....mechanics.carriage_loads import LETTERS
from ..solution import AxisSolution

_HALF_SPACING, _HALF_PAIR, _HALF_CARRIAGE, _RAIL = 80, 26, 14, 150


def plan_figure(pen: Pen, axis: AxisSolution) -> Markup:
    values, across = axis.values, _HALF_PAIR if axis.keys.pair else 0
    canvas = Canvas(pen, FULL_WIDTH, 2 * across + 66)

    def at(x: float, y: float) -> Point:
        return FULL_WIDTH / 2 + x, across + 26 - y

    def block(x: float, y: float, long: float, wide: float, fill: str) -> None:
        corners = ((-long, -wide), (long, -wide), (long, wide), (-long, wide))
        canvas.shape([at(x + dx, y + dy) for dx, dy in corners], fill, INK)

    def scaled(symbol: str, by: str, half: float, most: float) -> float:
        share = values[symbol].number / values.get(by, values["c"]).number if symbol in values else 0.0
        return max(-most, min(2 * half * share, most))

    # A rail is drawn only where it shows, so that no hidden edge of it runs under a carriage's letter.
    inner, outer = _HALF_SPACING - _HALF_CARRIAGE, _HALF_SPACING + _HALF_CARRIAGE
    for side, (start, stop) in product(axis.loads.sides, ((-_RAIL, -outer), (-inner, inner), (outer, _RAIL))):
        block((start + stop) / 2, side * across, (stop - start) / 2, 4, LIGHT)
    for side, end in product(axis.loads.sides, axis.loads.ends):
        block(end * _HALF_SPACING, side * across, _HALF_CARRIAGE, 7, WHITE)
        letter = at(end * _HALF_SPACING, side * across)
        canvas.label(LETTERS[end], letter, [(0, 0), UP, DOWN], GREY)
    below = -across - 16
    canvas.dimension(at(-_HALF_SPACING, below), at(_HALF_SPACING, below), equals("c", values["c"]), [DOWN])
    if across:
        canvas.dimension(at(_RAIL + 10, -across), at(_RAIL + 10, across), equals("b", values["b"]), [RIGHT])
    canvas.lines([[at(-5, 0), at(5, 0)], [at(0, -5), at(0, 5)]], GREY, 0.4)
    for body in axis.bodies.masses.values():
        x = scaled(f"x_{body}", "c", _HALF_SPACING, _RAIL)
        centre_of_mass(canvas, point := at(x, scaled(f"y_{body}", "b", across or _HALF_SPACING, across + 16)))
        canvas.label(Symbol(f"m_{body}"), point, [RIGHT, LEFT, UP], optional=True)
    for name, (dx, dy) in (("x", RIGHT), ("y", UP)):
        canvas.arrow([(24, 40), tip := (24 + 15 * dx, 40 + 15 * dy)], GREY, 0.45)
        canvas.label(equals(name), tip, [(dx, dy)], GREY)
    return canvas.svg(say("figure.plan"))
