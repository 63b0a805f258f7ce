"""The charts of a life calculation."""

from itertools import accumulate

from markupsafe import Markup

from ....drawing.canvas import GREY, INK, PALE, Canvas, Pen
from ....drawing.charts import BELOW, HALF_WIDTH, TOP, axis_title, single_plot
from ....drawing.plot import Axis, Plot, linear_axis, log_axis, tick_room
from ....drawing.space import LEFT, RIGHT
from ....engine.message import say
from ..solution import LifeSolution


def cycle_chart(pen: Pen, life: LifeSolution) -> Markup:
    """Speed and load factor over time; or the load factor over distance, where no times are known."""
    canvas, phases = Canvas(pen, HALF_WIDTH, 150), life.figures.timing.phases
    duty = life.figures.duty
    timed = all(phase.time for phase in phases)
    edges = [0.0, *accumulate(phase.time if timed else phase.distance for phase in phases)]
    factors = {
        phase: factor
        for state, factor in zip(duty.states, duty.factors, strict=True)
        for phase in state.phases
    }
    x, y = linear_axis(0, edges[-1], 7, tight=True), linear_axis(0, 1.05 * max(factors.values()), 3)
    x_title = (
        axis_title(pen, say("chart.time"), "s") if timed else axis_title(pen, say("chart.distance"), "m")
    )
    left, top = tick_room(canvas, y), float(TOP)
    if timed and all(phase.distance for phase in phases):
        speeds = [speed for phase in phases for speed in phase.speeds]
        half = linear_axis(0, max(speeds), 2)
        v = half if min(speeds) >= 0 else Axis(-half.high, half.high, [-half.high, 0, half.high])
        left, top = tick_room(canvas, y, v), 80
        plot = Plot(canvas, (left, TOP, HALF_WIDTH - 8, 58), x, v, axis_title(pen, say("chart.speed"), "m/s"))
        plot.curve([(edges[(index + 1) // 2], speed) for index, speed in enumerate(speeds)], pen.accent)
    plot = Plot(canvas, (left, top, HALF_WIDTH - 8, 150 - BELOW), x, y, say("chart.load_factor"), x_title)
    outline = [(edges[index + end], factors[phase]) for index, phase in enumerate(phases) for end in (0, 1)]
    canvas.shape([plot.at(*point) for point in [(0, 0), *outline, (edges[-1], 0)]], PALE)
    plot.curve(outline, pen.accent)
    if (limit := life.guide.limit).number <= y.high:
        plot.label(
            say("chart.limit", value=limit),
            plot.level(limit.number, GREY),
            [(1, -1), (1, 1)],
            GREY,
            along=True,
        )
    if life.values["LF"].number and len(duty.states) > 1:
        plot.level(life.values["LF"].number, INK)
        plot.key(say("chart.mean", value=life.values["LF"]))
    return canvas.svg(say("figure.cycle"))


def life_chart(pen: Pen, life: LifeSolution, width: float, distance: object) -> Markup:
    canvas, values = Canvas(pen, width, 150), life.values
    factor, limit = values["LF"].number, life.guide.limit

    def life_at(load_factor: float) -> float:
        return life.guide.law.equation(
            {name: each.number for name, each in values.items()} | {"LF": load_factor}
        )

    x = log_axis(min(factor / 1.4, 0.05), max(1.4 * factor, 1.2 * limit.number))
    marked = [values["L_10"].number, *([life.required_distance.number] if life.required_distance else [])]
    y = log_axis(min(*marked, life_at(limit.number)) / 2, max(marked) * 4)
    y_title = axis_title(pen, say("chart.life", fv=values["f_v"]), "km")
    plot = single_plot(canvas, x, y, y_title, say("chart.load_factor"))
    parts = 24 if life.guide.law.offset else 1  # on these axes a law without an offset is straight
    plot.curve(
        [(at, life_at(at)) for at in (x.low * (x.high / x.low) ** (n / parts) for n in range(parts + 1))],
        pen.accent,
    )
    canvas.line([plot.at(limit.number, y.low), edge := plot.at(limit.number, y.high)], GREY, 0.7, "3 2")
    canvas.dot(design := plot.at(factor, values["L_10"].number), 3, INK)
    plot.label(say("chart.design", value=distance), design, [(1, -1), RIGHT, (-1, 1)])
    if life.required_distance:
        plot.level(life.required_distance.number, INK)
        plot.key(say("chart.required", value=life.required_distance))
    plot.label(say("chart.limit", value=limit), (edge[0], edge[1] + 7), [LEFT, RIGHT], GREY)
    return canvas.svg(say("figure.life"))
