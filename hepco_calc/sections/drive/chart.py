"""A motor's torque curves, with the points of the cycle on them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from ...drawing.canvas import GREY, INK, RIGHT, UP, Canvas, Pen, Point
from ...drawing.charts import FULL_WIDTH, axis_title, single_plot
from ...drawing.plot import linear_axis
from ...engine.message import say

_MOST_LABELS = 12


@dataclass(frozen=True)
class Duty:
    """Speeds are in rpm, and torques in N·m by their size."""

    lines: dict[str, Sequence[Point]]  # continuous and peak
    phases: Sequence[
        tuple[object, float, float, float]
    ]  # each one's name, least and greatest speed, and torque
    mean: Point


def torque_chart(pen: Pen, duty: Duty) -> Markup:
    canvas = Canvas(pen, FULL_WIDTH, 140)
    points = [
        *(point for line in duty.lines.values() for point in line),
        *(phase[2:] for phase in duty.phases),
    ]
    x, y = (
        linear_axis(0, 1.04 * max(point[axis] for point in points), steps) for axis, steps in ((0, 8), (1, 5))
    )
    titles = axis_title(pen, say("chart.torque"), "N·m"), axis_title(pen, say("result.drive.speed"), "rpm")
    plot = single_plot(canvas, x, y, *titles)
    for name, line in duty.lines.items():
        plot.curve(line, INK, 0.9, "3 2" * (name == "continuous"))
        canvas.label(
            say(f"chart.{name}"), plot.at(line[-1][0] * 0.02, line[0][1]), [(1, -1), (1, 1)], INK, along=True
        )
    names: dict[Point, list[object]] = {}  # dots that run together share a label
    for phase, low, high, torque in duty.phases:
        canvas.line([plot.at(low, torque), end := plot.at(high, torque)], pen.accent, 0.7)
        canvas.dot(end, 2.4, pen.accent)
        names.setdefault(next((at for at in names if math.dist(at, end) < 5), end), []).extend((", ", phase))
    for at, own in names.items() if len(duty.phases) <= _MOST_LABELS else ():
        canvas.label(tuple(own[1:]), at, [RIGHT, (1, -1), (1, 1), (-1, -1)], pen.accent, optional=True)
    canvas.dot(mean := plot.at(*duty.mean), 2.8, "#fff", INK)
    canvas.label(say("chart.at_mean_speed"), mean, [UP, (0, 1), RIGHT], GREY)
    return canvas.svg(say("figure.torque_curve"))
