"""The cycle over time: the speed, and what the guide and the drive make of it."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from markupsafe import Markup

from ....drawing.canvas import INK, PALE, Canvas, Pen
from ....drawing.charts import BELOW, FULL_WIDTH, axis_title
from ....drawing.geometry import Point
from ....drawing.plot import Axis, Plot, linear_axis, tick_room
from ....drawing.space import RIGHT
from ....engine.message import Message, say
from ....mechanics.motion.phases import Phase
from ....mechanics.motion.s_curve import Instant
from ..solution import Trace

_BAND, _GAP, _NAMES_ROW = 23, 13, 11
_ALONG_AN_S_CURVE = 40


class Curve(NamedTuple):
    title: object
    unit: str
    outline: Sequence[Point]
    level: tuple[Message, float] | None = None


def _axis_for(values: Sequence[float]) -> Axis:
    half = linear_axis(0, max(map(abs, values)), 3)
    low = -half.high if min(values) < 0 else 0.0
    return Axis(low, half.high, sorted({low, 0.0, half.high}))


def _moments(phases: Sequence[Phase], edges: Sequence[float]) -> list[tuple[float, Instant]]:
    """Enough to draw the motion as it is."""
    return [
        (
            start + phase.time * part / parts,
            (phase.segment.own if phase.segment else phase).after(phase.time * part / parts),
        )
        for phase, start in zip(phases, edges, strict=False)
        for parts in [_ALONG_AN_S_CURVE if phase.rounding else 1]
        for part in range(parts + 1)
    ]


def motion_curves(phases: Sequence[Phase], title: object = None) -> list[Curve]:
    """The speed and, where there is an S-curve, the acceleration."""
    moments = _moments(phases, edges_of(phases))
    speeds = Curve(title or say("chart.speed"), "m/s", [(time, round(at.speed, 12)) for time, at in moments])
    rates = Curve(say("given.life.acceleration"), "m/s²", [(time, at.acceleration) for time, at in moments])
    has_s_curve = any(phase.rounding for phase in phases)
    return [speeds, rates] if has_s_curve and not title else [speeds]


def edges_of(phases: Sequence[Phase]) -> list[float]:
    return [0.0, *accumulate(phase.time for phase in phases)]


def cycle_chart(pen: Pen, phases: Sequence[Phase], traces: Sequence[Trace]) -> Markup:
    edges, curves = edges_of(phases), motion_curves(phases)
    for trace in traces:
        outline = [(edges[n + end], value) for n, value in enumerate(trace.values) for end in (0, 1)]
        curves.append(Curve(trace.title, trace.unit, outline, trace.level))
    return bands(pen, curves, [phase.id for phase in phases], edges)


def bands(pen: Pen, curves: Sequence[Curve], names: Sequence[object], edges: Sequence[float]) -> Markup:
    """One under the other, with the names of the stretches between `edges` above the first."""
    canvas = Canvas(pen, FULL_WIDTH, _NAMES_ROW + len(curves) * (_BAND + _GAP) + BELOW)
    x = linear_axis(0, edges[-1], 10, tight=True)
    axes = [_axis_for([value for _, value in curve.outline]) for curve in curves]
    left, right = tick_room(canvas, *axes), FULL_WIDTH - 8
    canvas.text(axis_title(pen, curves[0].title, curves[0].unit), (left - 2, 6), RIGHT)
    for index, (curve, y) in enumerate(zip(curves, axes, strict=True)):
        top, last = _NAMES_ROW + _GAP + index * (_BAND + _GAP), index == len(curves) - 1
        x_title = axis_title(pen, say("chart.time"), "s") if last else None
        y_title = axis_title(pen, curve.title, curve.unit) if index else ""
        plot = Plot(canvas, (left, top, right, top + _BAND), x, y, y_title, x_title, stacked=True)
        canvas.shape([plot.at(*point) for point in [(0, 0), *curve.outline, (edges[-1], 0)]], PALE)
        plot.curve(curve.outline, pen.accent, 1.1)
        if curve.level:
            plot.level(curve.level[1], INK)
            plot.key(curve.level[0])
        for name, start, end in zip(names, edges, edges[1:], strict=False):
            if not index and plot.at(end, 0)[0] - plot.at(start, 0)[0] > 12:
                canvas.text(name, (plot.at((start + end) / 2, 0)[0], top - 6.5), (0, 0), INK)
    return canvas.svg(say("figure.axis_cycle"))
