"""The utilisation of each check against the value that `find` sought."""

from markupsafe import Markup

from ..case.calculation import Sizing
from ..drawing.canvas import GREY, INK, Canvas, Pen, equals
from ..drawing.charts import DASHES, FULL_WIDTH, axis_title, single_plot
from ..drawing.plot import linear_axis
from ..drawing.space import RIGHT, UP
from ..engine.check import Check
from ..engine.message import Symbol, say
from ..engine.numbers import Value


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
    plot = single_plot(canvas, x, y, axis_title(pen, say("answer.utilisation"), "%"), x_title, right=30)
    plot.level(100, INK)
    canvas.line([foot := plot.at(found, 0), plot.at(found, peak)], GREY, 0.5)
    plot.label(equals(sizing.symbol, sizing.answer), plot.at(found, peak), [(-1, -1), (1, 1)])
    for dash, id in zip(DASHES, sorted(curves, key=lambda id: -at_found.get(id, 0.0)), strict=False):
        points = [(value, 100 * (check.utilisation or 0.0)) for value, check in curves[id]]
        if drawn := plot.curve(points, pen.accent, dash=dash):
            canvas.label(Symbol(curves[id][0][1].symbol), drawn[-1], [RIGHT, UP], pen.accent)
    canvas.dot((foot[0], plot.at(found, peak)[1]), 3, INK)
    return canvas.svg(say("figure.utilisation"))
