"""What charts share, and the design chart of a datasheet."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from markupsafe import Markup

from ..engine.message import say
from .canvas import INK, Canvas, Pen
from .geometry import Point
from .plot import Axis, Plot, log_axis, tick_room
from .space import RIGHT

Curve = list[Point]

HALF_WIDTH, FULL_WIDTH = 244, 496
DASHES = ("", "5 2", "1.5 1.5", "6 2 1.5 2")
TOP, BELOW, _DESIGN_BOTTOM = 16, 25, 126


def axis_title(pen: Pen, what: object, unit: str = "") -> object:
    return (what, f" ({pen.language.unit(unit)})") if unit else what


def single_plot(
    canvas: Canvas, x: Axis, y: Axis, y_title: object, x_title: object, right: float = 14
) -> Plot:
    frame = (tick_room(canvas, y), TOP, canvas.width - right, canvas.height - BELOW)
    return Plot(canvas, frame, x, y, y_title, x_title)


def design_chart(pen: Pen, curves: Mapping[Any, Sequence[Point]], y_title: object, x_title: object) -> Markup:
    """One curve a product, on logarithmic axes, with a key below."""
    rows = math.ceil(len(curves) / 2)
    canvas = Canvas(pen, HALF_WIDTH, _DESIGN_BOTTOM + 32 + 11 * rows)
    xs, ys = ([point[axis] for curve in curves.values() for point in curve] for axis in (0, 1))
    x, y = log_axis(min(xs), max(xs)), log_axis(min(ys), max(ys))
    if max(xs) < 10 * min(xs):  # within a decade every mark has room for its number
        x = Axis(min(xs), max(xs), [min(xs), *(mark for mark in _minor_marks(x) if mark <= max(xs))], True)
    plot = Plot(canvas, (tick_room(canvas, y), TOP, HALF_WIDTH - 14, _DESIGN_BOTTOM), x, y, y_title, x_title)
    canvas.grid(
        [(plot.at(mark, y.low), plot.at(mark, y.high)) for mark in _minor_marks(x)]
        + [(plot.at(x.low, mark), plot.at(x.high, mark)) for mark in _minor_marks(y)],
        "#dfe3e8",
        0.25,
    )
    for index, (name, points) in enumerate(curves.items()):
        colour, dash = (pen.accent, INK)[index // len(DASHES) % 2], DASHES[index % len(DASHES)]
        plot.curve(points, colour, 1.2, dash)
        left, level = 24 + 108 * (index % 2), _DESIGN_BOTTOM + 36 + 11 * (index // 2)
        canvas.line([(left, level), (left + 20, level)], colour, 1.2, dash)
        canvas.text(name, (left + 22, level), RIGHT, INK)
    return canvas.svg(say("figure.design_chart", y=y_title, x=x_title))


def _minor_marks(axis: Axis) -> list[float]:
    decades = range(math.floor(math.log10(axis.low)), math.ceil(math.log10(axis.high)))
    return [
        mark for power in decades for n in range(2, 10) if axis.low < (mark := n * 10.0**power) < axis.high
    ]
