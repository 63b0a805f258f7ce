"""The charts of a life calculation, of a sizing and of a datasheet."""

import math
from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import Any

from markupsafe import Markup

from ...case.calculation import Sizing
from ...drawing.canvas import GREY, INK, LEFT, PALE, RIGHT, UP, Canvas, Pen, Point, equals
from ...drawing.plot import Axis, Plot, linear_axis, log_axis, tick_room
from ...engine.check import Check
from ...engine.message import Symbol, say
from ...engine.numbers import Value
from ...sections.life import equations as life_equations
from ...sections.life.solve import LifeSolution

HALF_WIDTH, FULL_WIDTH = 244, 496
_DASHES = ("", "5 2", "1.5 1.5", "6 2 1.5 2")
_TOP, _BELOW, _DESIGN_BOTTOM = 18, 28, 200


def axis_title(pen: Pen, what: object, unit: str = "") -> object:
    return (what, f" ({pen.language.unit(unit)})") if unit else what


def _single_plot(
    canvas: Canvas, x: Axis, y: Axis, y_title: object, x_title: object, right: float = 14
) -> Plot:
    frame = (tick_room(canvas, y), _TOP, canvas.width - right, canvas.height - _BELOW)
    return Plot(canvas, frame, x, y, y_title, x_title)


def cycle_chart(pen: Pen, life: LifeSolution) -> Markup:
    """Speed and load factor over time; or the load factor over distance, where no times are known."""
    canvas, phases = Canvas(pen, HALF_WIDTH, 150), life.phases
    timed = all(phase.time for phase in phases)
    edges = [0.0, *accumulate((phase.time if timed else phase.distance) or 0.0 for phase in phases)]
    factors = {id(phase): state.load_factor.number for state in life.states for phase in state.phases}
    x, y = linear_axis(0, edges[-1], 7, tight=True), linear_axis(0, 1.05 * max(factors.values()), 3)
    x_title = (
        axis_title(pen, say("chart.time"), "s") if timed else axis_title(pen, say("chart.distance"), "m")
    )
    left, top = tick_room(canvas, y), float(_TOP)
    if timed and all(phase.distance for phase in phases):
        speeds = [speed for phase in phases for speed in (phase.start_speed, phase.end_speed)]
        half = linear_axis(0, max(speeds), 2)
        v = half if min(speeds) >= 0 else Axis(-half.high, half.high, [-half.high, 0, half.high])
        left, top = tick_room(canvas, y, v), 80
        plot = Plot(
            canvas, (left, _TOP, HALF_WIDTH - 8, 58), x, v, axis_title(pen, say("chart.speed"), "m/s")
        )
        plot.curve([(edges[(index + 1) // 2], speed) for index, speed in enumerate(speeds)], pen.accent)
    plot = Plot(canvas, (left, top, HALF_WIDTH - 8, 150 - _BELOW), x, y, say("chart.load_factor"), x_title)
    outline = [
        (edges[index + end], factors[id(phase)]) for index, phase in enumerate(phases) for end in (0, 1)
    ]
    canvas.shape([plot.at(*point) for point in [(0, 0), *outline, (edges[-1], 0)]], PALE)
    plot.curve(outline, pen.accent)
    if (limit := life_equations.MAX_LOAD_FACTOR).number <= y.high:
        canvas.label(
            say("chart.limit", value=limit),
            plot.level(limit.number, GREY),
            [(1, -1), (1, 1)],
            GREY,
            along=True,
        )
    if life.values["LF"].number and len(life.states) > 1:
        plot.level(life.values["LF"].number, INK)
        canvas.line([(HALF_WIDTH - 88, top - 10), (HALF_WIDTH - 74, top - 10)], INK, 0.7, "3 2")
        canvas.text(say("chart.mean", value=life.values["LF"]), (HALF_WIDTH - 73, top - 10), RIGHT, INK)
    return canvas.svg(say("figure.cycle"))


def life_chart(pen: Pen, life: LifeSolution, width: float, distance: object) -> Markup:
    canvas, values = Canvas(pen, width, 150), life.values
    factor, limit = values["LF"].number, life_equations.MAX_LOAD_FACTOR

    def life_at(load_factor: float) -> float:
        return life_equations.LIFE({"LF": load_factor, "f_v": values["f_v"].number})

    x = log_axis(min(factor / 1.4, 0.05), max(1.4 * factor, 1.2 * limit.number))
    marked = [values["L_10"].number, *([life.required_distance.number] if life.required_distance else [])]
    y = log_axis(min(*marked, life_at(limit.number)) / 2, max(marked) * 4)
    y_title = axis_title(pen, say("chart.life", fv=values["f_v"]), "km")
    plot = _single_plot(canvas, x, y, y_title, say("chart.load_factor"))
    plot.curve([(end, life_at(end)) for end in (x.low, x.high)], pen.accent)
    canvas.line([plot.at(limit.number, y.low), edge := plot.at(limit.number, y.high)], GREY, 0.7, "3 2")
    canvas.dot(design := plot.at(factor, values["L_10"].number), 3, INK)
    canvas.label(say("chart.design", value=distance), design, [(1, -1), RIGHT, (-1, 1)])
    if life.required_distance:
        start = plot.level(life.required_distance.number, INK)
        canvas.label(
            say("chart.required", value=life.required_distance), start, [(1, 1), (1, -1)], along=True
        )
    canvas.label(say("chart.limit", value=limit), (edge[0], edge[1] + 7), [LEFT, RIGHT], GREY)
    return canvas.svg(say("figure.life"))


def utilisation_chart(pen: Pen, sizing: Sizing) -> Markup:
    assert isinstance(sizing.answer, Value)
    canvas, found = Canvas(pen, FULL_WIDTH, 140), sizing.answer.number
    x = linear_axis(0, 1.4 * found, 8)
    curves: dict[str, list[tuple[float, Check]]] = {}
    for value in sorted({found, *(x.high * step / 28 for step in range(1, 29))}):
        for check in sizing.checks_at(value):
            if check.utilisation is not None:
                curves.setdefault(check.id, []).append((value, check))
    at_found = {check.id: check.utilisation or 0.0 for check in sizing.checks_at(found)}
    peak = 100 * max(at_found.values(), default=1.0)
    x_title = axis_title(pen, say(f"chart.{sizing.find}"), sizing.answer.unit)
    y = linear_axis(0, max(150, 1.2 * peak), 4)
    plot = _single_plot(canvas, x, y, axis_title(pen, say("answer.utilisation"), "%"), x_title, right=30)
    plot.level(100, INK)
    canvas.line([foot := plot.at(found, 0), plot.at(found, peak)], GREY, 0.5)
    canvas.label(equals(sizing.symbol, sizing.answer), plot.at(found, peak), [(-1, -1), (1, 1)])
    for dash, id in zip(_DASHES, sorted(curves, key=lambda id: -at_found.get(id, 0.0)), strict=False):
        points = [(value, 100 * (check.utilisation or 0.0)) for value, check in curves[id]]
        if drawn := plot.curve(points, pen.accent, dash=dash):
            canvas.label(Symbol(curves[id][0][1].symbol), drawn[-1], [RIGHT, UP], pen.accent)
    canvas.dot((foot[0], plot.at(found, peak)[1]), 3, INK)
    return canvas.svg(say("figure.utilisation"))


def design_chart(pen: Pen, curves: Mapping[Any, Sequence[Point]], y_title: object, x_title: object) -> Markup:
    """One curve a product, on logarithmic axes, with a key below."""
    rows = math.ceil(len(curves) / 2)
    canvas = Canvas(pen, HALF_WIDTH, _DESIGN_BOTTOM + 32 + 11 * rows)
    xs, ys = ([point[axis] for curve in curves.values() for point in curve] for axis in (0, 1))
    x, y = log_axis(min(xs), max(xs)), log_axis(min(ys), max(ys))
    if max(xs) < 10 * min(xs):  # within a decade every mark has room for its number
        x = Axis(min(xs), max(xs), [min(xs), *(mark for mark in _minor_marks(x) if mark <= max(xs))], True)
    plot = Plot(canvas, (tick_room(canvas, y), _TOP, HALF_WIDTH - 14, _DESIGN_BOTTOM), x, y, y_title, x_title)
    canvas.lines(
        [[plot.at(mark, y.low), plot.at(mark, y.high)] for mark in _minor_marks(x)]
        + [[plot.at(x.low, mark), plot.at(x.high, mark)] for mark in _minor_marks(y)],
        "#dfe3e8",
        0.25,
    )
    for index, (name, points) in enumerate(curves.items()):
        colour, dash = (pen.accent, INK)[index // len(_DASHES) % 2], _DASHES[index % len(_DASHES)]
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
