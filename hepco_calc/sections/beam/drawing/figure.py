"""A beam on its supports, and its section."""

from markupsafe import Markup

from ....drawing.canvas import GREY, INK, LIGHT, PALE, WIDTH, Canvas, Pen, equals
from ....drawing.space import DOWN, LEFT, RIGHT, UP
from ....engine.message import say
from ..solution import BeamSolution

_START, _END, HALF_DEPTH, _SAG, _ROW = 22, 228, 2.5, 17, 17


def draw_support(canvas: Canvas, x: float, axis: float, rolling: bool) -> None:
    top = axis + HALF_DEPTH
    canvas.shape([(x, top), (x + 6, top + 10), (x - 6, top + 10)], PALE, INK)
    ground = top + (12.5 if rolling else 10)
    canvas.line([(x - 10, ground), (x + 10, ground)])
    canvas.lines([[(x + dx, ground), (x + dx - 3, ground + 3.5)] for dx in range(-7, 11, 4)], GREY, 0.5)


def draw_wall(canvas: Canvas, x: float, axis: float, side: int) -> None:
    canvas.line([(x, axis - 16), (x, axis + 16)], INK, 1)
    canvas.lines([[(x, axis + dy), (x + 5 * side, axis + dy + 5)] for dy in range(-16, 14, 4)], GREY, 0.5)


def draw_carriage(canvas: Canvas, x: float, axis: float, side: int = 1) -> None:
    """Bolted to the machine below the unit, or with `side` -1 above it, with the tail of the unit behind."""
    face, ground = axis + side * HALF_DEPTH, axis + side * (HALF_DEPTH + 7)
    canvas.rectangle((x - 20, axis - HALF_DEPTH, x, axis + HALF_DEPTH), LIGHT, INK)
    canvas.rectangle((x - 13, min(face, ground), x + 13, max(face, ground)), PALE, INK)
    canvas.line([(x - 18, ground), (x + 18, ground)])
    hatching = [[(x + dx, ground), (x + dx - 3, ground + side * 3.5)] for dx in range(-15, 19, 4)]
    canvas.lines(hatching, GREY, 0.5)
    canvas.line([(x, axis - side * 9), (x, axis + side * 22)], GREY, 0.3, "6 1.5 1 1.5")
    canvas.label(say("figure.carriage_label"), (x + 17, ground + side * 4), [RIGHT, (0, side)], GREY)


def beam_figure(pen: Pen, beam: BeamSolution, with_values: bool = True, deflection: object = None) -> Markup:
    """Lengths along the beam are to scale and the deflection is exaggerated."""
    values, axis = beam.values, 50
    span, greatest = values["L"].number, values["d"].number

    def named(symbol: str, value: object = None) -> object:
        return equals(symbol, (value or values[symbol]) if with_values else None)

    def along(symbol: str) -> float:
        return _START + (_END - _START) * values[symbol].number / span

    dimensions = ["L"]
    if values["W"].number and not beam.usual_position:
        dimensions = ["a", "L"] if beam.keys.support == "cantilever" else ["x", "a", "L"]
    first_row = axis + _SAG + 30
    canvas = Canvas(pen, WIDTH, first_row + _ROW * (len(dimensions) - 1) + 6)
    canvas.rectangle((_START, axis - HALF_DEPTH, _END, axis + HALF_DEPTH), LIGHT, INK)
    if beam.keys.support == "simply-supported":
        draw_support(canvas, _START, axis, rolling=False)
        draw_support(canvas, _END, axis, rolling=True)
    elif beam.on_carriage:
        draw_carriage(canvas, _START, axis)
    else:
        draw_wall(canvas, _START, axis, -1)
    if beam.keys.support == "fixed":
        draw_wall(canvas, _END, axis, 1)
    top = axis - HALF_DEPTH - 0.5
    if values["W"].number:
        canvas.arrow([(along("a"), 15), (along("a"), top)], pen.accent, 1.6)
        canvas.label(named("W"), (along("a"), 15), [UP])
    if "q" in values and values["q"].number:
        canvas.line([(_START, top - 11), (_END, top - 11)], GREY, 0.5)
        for index in range(15):
            x = _START + (_END - _START) * index / 14
            canvas.arrow([(x, top - 11), (x, top)], GREY, 0.4)
        canvas.label(named("q"), (190 if along("a") < 126 else 60, top - 11), [UP])
    if greatest:
        shares = [index / 40 for index in range(41)]
        curve = [
            (_START + (_END - _START) * s, axis + _SAG * beam.deflection_at(s * span) / greatest)
            for s in shares
        ]
        canvas.line(curve, pen.accent, 1.1, "4 2")
        lowest = (along("x"), axis + _SAG)
        canvas.arrow([(lowest[0], axis + HALF_DEPTH), lowest], pen.accent, 0.5)
        canvas.label(named("d", deflection), (lowest[0], lowest[1] + 1.5), [DOWN, (-1, 1)], pen.accent)
    last_row = first_row + _ROW * (len(dimensions) - 1)
    canvas.line([(_START, axis + 22), (_START, last_row + 3)], GREY, 0.3)
    for index, symbol in enumerate(dimensions):
        y, x = first_row + _ROW * index, along(symbol)
        canvas.line([(x, axis + 22 if symbol == "L" else y - 6), (x, y + 3)], GREY, 0.3)
        canvas.dimension((_START, y), (x, y), named(symbol), [UP, (1, -1), RIGHT])
    return canvas.svg(say("figure.beam", support=say(f"support.{beam.keys.support}")))


def section_figure(pen: Pen, bendings: list[str]) -> Markup:
    """A schematic section, not the product's outline, with the load and the axis that it bends about."""
    canvas = Canvas(pen, WIDTH, 76)
    for index, bending in enumerate(bendings):
        x, y, vertical = (52 + 125 * index if len(bendings) > 1 else 62), 44, bending == "vertical"
        canvas.rectangle((x - 14, y - 17, x + 14, y + 17), LIGHT, INK)
        canvas.rectangle((x - 9, y - 12, x + 9, y + 12), "#fff", GREY)
        ends = [(x - 22, y), (x + 22, y)] if vertical else [(x, y - 23), (x, y + 23)]
        canvas.line(ends, pen.accent, 0.7, "6 1.5 1 1.5")
        for end, side in zip(ends, (LEFT, RIGHT) if vertical else (UP, DOWN), strict=True):
            canvas.label("x" if vertical else "y", end, [side], pen.accent)
        load = [(x, y - 41), (x, y - 17.5)] if vertical else [(x - 38, y), (x - 14.5, y)]
        canvas.arrow(load, pen.accent, 1.6)
        inertia = equals("I_xx" if vertical else "I_yy")
        if len(bendings) > 1:
            canvas.label(inertia, (x + 18, y - 14), [RIGHT])
        else:
            canvas.text(say(f"figure.bending_{bending}"), (x + 42, y - 6), RIGHT, INK)
            canvas.text((*equals("I"), " = ", *inertia), (x + 42, y + 6), RIGHT, INK)
    return canvas.svg([say(f"figure.bending_{bending}") for bending in bendings])
