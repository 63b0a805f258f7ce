"""The payload against the time of a move, with each stretch of the boundary named by the check that sets it."""

from itertools import groupby, pairwise

from markupsafe import Markup

from ..case.calculation import Envelope
from ..drawing.canvas import INK, PALE, Canvas, Pen
from ..drawing.charts import FULL_WIDTH, axis_title, single_plot
from ..drawing.geometry import Point
from ..drawing.plot import linear_axis
from ..drawing.space import DOWN, LEFT, RIGHT, UP
from ..engine.check import Check
from ..engine.message import Message, say
from ..engine.numbers import Value
from .findings import check_label

_HEIGHT = 190
_DASHES = ("", "5 2")  # by turns, so that neighbouring stretches differ in grey too


def _stretches(envelope: Envelope) -> list[tuple[Check | None, list[Point]]]:
    """The points that each check sets. Between two checks the boundary changes hands halfway."""
    groups = [list(own) for _, own in groupby(envelope.points, lambda point: point.limit and point.limit.id)]
    lines = [[(point.time, point.payload) for point in group] for group in groups]
    for before, after in pairwise(lines):
        middle = (before[-1][0] + after[0][0]) / 2, (before[-1][1] + after[0][1]) / 2
        before.append(middle)
        after.insert(0, middle)
    first = envelope.points[0]
    upright = (envelope.stops_the_pace, [(first.time, 0.0), (first.time, first.payload)])
    stretches = [(group[0].limit, line) for group, line in zip(groups, lines, strict=True)]
    if first.limit and envelope.stops_the_pace and first.limit.id == envelope.stops_the_pace.id:
        stretches[0][1].insert(0, upright[1][0])
        return stretches
    return [upright, *stretches]


def envelope_chart(pen: Pen, envelope: Envelope) -> Markup:
    canvas, (time, payload) = Canvas(pen, FULL_WIDTH, _HEIGHT), envelope.duty
    outline = [(point.time, point.payload) for point in envelope.points]
    x = linear_axis(0, max(outline[-1][0], time), 8, tight=True)
    y = linear_axis(0, 1.15 * max(payload, *(each for _, each in outline)), 5)
    titles = axis_title(pen, say("envelope.payload"), "kg"), axis_title(pen, say("envelope.time"), "s")
    plot = single_plot(canvas, x, y, *titles)
    canvas.shape([plot.at(*point) for point in ((outline[0][0], 0), *outline, (outline[-1][0], 0))], PALE)
    stretches = _stretches(envelope)
    for index, (_, line) in enumerate(stretches):
        plot.curve(line, pen.accent, 1.4, _DASHES[index % 2])
        canvas.dot(plot.at(*line[-1]), 1.6, pen.accent)
    canvas.dot(plot.at(time, payload), 3, INK)
    duty = say("envelope.duty", mass=Value(payload, "kg"), time=Value(time, "s"))
    plot.label(duty, plot.at(time, payload), [RIGHT, (1, -1), DOWN, LEFT])
    for limit, line in stretches:
        (x0, y0), (x1, y1) = line[(len(line) - 1) // 2], line[len(line) // 2]
        name = check_label(limit) if limit else say("verdict.no_limit")
        sides = [LEFT, RIGHT] if line[0][0] == line[-1][0] else [(-1, -1), UP, (1, 1), DOWN]
        plot.label(name, plot.at((x0 + x1) / 2, (y0 + y1) / 2), sides, pen.accent)
    return canvas.svg(say("envelope.heading"))


def envelope_in_words(envelope: Envelope) -> list[Message]:
    if not envelope.points:
        return [say("envelope.nothing_passes")]
    said = [say("envelope.about", name=envelope.mass)]
    for point in envelope.points:
        if abs(point.time - envelope.duty[0]) < 1e-9 * point.time and point.limit:
            most, limit = Value(point.payload, "kg"), say("format.quoted", text=check_label(point.limit))
            said.append(say("envelope.at_the_duty", time=Value(point.time, "s"), mass=most, check=limit))
    return said
