"""The payload against the time of a move, with each stretch of the boundary named by the check that sets it."""

from itertools import groupby, pairwise

from markupsafe import Markup

from ..case.calculation import Envelope, EnvelopePoint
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
_STEPS = 6  # between two points that were solved
_DASHES = ("", "5 2")  # by turns, so that neighbouring stretches differ in grey too


def _between(one: EnvelopePoint, other: EnvelopePoint, share: float) -> Point:
    """On a power law through both. A straight line would promise too much where the boundary curves upward."""
    time = one.time ** (1 - share) * other.time**share
    return time, one.payload ** (1 - share) * other.payload**share


def outline(envelope: Envelope) -> list[tuple[Check | None, Point]]:
    """The line that is drawn. Each of its points has the check of the nearest that was solved."""
    shares = [step / _STEPS for step in range(_STEPS)]
    line = [
        ((one if share < 0.5 else other).limit, _between(one, other, share))
        for one, other in pairwise(envelope.points)
        for share in shares
    ]
    last = envelope.points[-1]
    return [*line, (last.limit, (last.time, last.payload))]


def _stretches(envelope: Envelope) -> list[tuple[Check | None, list[Point]]]:
    """The part of the line that each check sets."""
    groups = [list(own) for _, own in groupby(outline(envelope), lambda each: each[0] and each[0].id)]
    stretches = [(group[0][0], [point for _, point in group]) for group in groups]
    for (_, before), (_, after) in pairwise(stretches):
        before.append(after[0])
    first = envelope.points[0]
    upright = (envelope.stops_the_pace, [(first.time, 0.0), (first.time, first.payload)])
    if first.limit and envelope.stops_the_pace and first.limit.id == envelope.stops_the_pace.id:
        stretches[0][1].insert(0, upright[1][0])
        return stretches
    return [upright, *stretches]


def envelope_chart(pen: Pen, envelope: Envelope) -> Markup:
    canvas, (time, payload) = Canvas(pen, FULL_WIDTH, _HEIGHT), envelope.duty
    edge = [point for _, point in outline(envelope)]
    x = linear_axis(0, max(edge[-1][0], time), 8, tight=True)
    y = linear_axis(0, 1.15 * max(payload, *(each for _, each in edge)), 5)
    titles = axis_title(pen, say("envelope.payload"), "kg"), axis_title(pen, say("envelope.time"), "s")
    plot = single_plot(canvas, x, y, *titles)
    canvas.shape([plot.at(*point) for point in ((edge[0][0], 0), *edge, (edge[-1][0], 0))], PALE)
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
