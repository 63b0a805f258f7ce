"""The cycle over time: the speed, and what the guide and the drive make of it."""

from collections.abc import Sequence
from itertools import accumulate

from markupsafe import Markup

from ...drawing.canvas import INK, PALE, RIGHT, Canvas, Pen
from ...drawing.charts import BELOW, FULL_WIDTH, axis_title
from ...drawing.plot import Axis, Plot, linear_axis, tick_room
from ...engine.message import say
from .cycle import Phase
from .solution import Trace

_BAND, _GAP = 27, 20


def _axis_for(values: Sequence[float]) -> Axis:
    half = linear_axis(0, max(map(abs, values)), 3)
    low = -half.high if min(values) < 0 else 0.0
    return Axis(low, half.high, sorted({low, 0.0, half.high}))


def cycle_chart(pen: Pen, phases: Sequence[Phase], traces: Sequence[Trace]) -> Markup:
    edges = [0.0, *accumulate(phase.time for phase in phases)]
    speeds = Trace(say("chart.speed"), "m/s", [speed for phase in phases for speed in phase.speeds])
    curves = [
        (speeds, speeds.values),
        *((trace, [value for value in trace.values for _ in (0, 1)]) for trace in traces),
    ]
    canvas = Canvas(pen, FULL_WIDTH, len(curves) * (_BAND + _GAP) + BELOW + 2)
    x, axes = linear_axis(0, edges[-1], 10, tight=True), [_axis_for(values) for _, values in curves]
    left, right = tick_room(canvas, *axes), FULL_WIDTH - 8
    canvas.text(axis_title(pen, speeds.title, speeds.unit), (-2, 6), RIGHT)
    for index, ((trace, values), y) in enumerate(zip(curves, axes, strict=True)):
        top, last = 4 + _GAP + index * (_BAND + _GAP), index == len(curves) - 1
        x_title = axis_title(pen, say("chart.time"), "s") if last else None
        plot = Plot(
            canvas,
            (left, top, right, top + _BAND),
            x,
            y,
            "" if not index else axis_title(pen, trace.title, trace.unit),
            x_title,
        )
        outline = [(edges[(number + 1) // 2], value) for number, value in enumerate(values)]
        canvas.shape([plot.at(*point) for point in [(0, 0), *outline, (edges[-1], 0)]], PALE)
        plot.curve(outline, pen.accent, 1.1)
        if trace.level:
            plot.level(trace.level[1], INK)
            plot.key(trace.level[0])
        for phase, start, end in zip(phases, edges, edges[1:], strict=False):
            if not index and plot.at(end, 0)[0] - plot.at(start, 0)[0] > 12:
                canvas.text(phase.id, (plot.at((start + end) / 2, 0)[0], top - 5), (0, 0), INK)
    return canvas.svg(say("figure.axis_cycle"))
