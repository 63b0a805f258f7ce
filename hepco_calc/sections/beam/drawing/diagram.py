"""Any beam with its loads and deflected shape, and under it the shear force and moment on the same scale."""

import math
from collections.abc import Sequence

from markupsafe import Markup

from ....drawing.canvas import GREY, INK, LIGHT, PALE, WHITE, Canvas, Pen, equals
from ....drawing.charts import FULL_WIDTH, axis_title
from ....drawing.geometry import Point
from ....drawing.space import DOWN, LEFT, RIGHT, UP
from ....engine.message import say
from ....engine.numbers import Value
from ....mechanics.beams.polynomials import value_at
from ....mechanics.beams.statics import Bent, Curve, Frame, Load
from ....mechanics.beams.travel import resultant
from ..solution import Diagram
from .figure import HALF_DEPTH, draw_carriage, draw_support, draw_wall

_START, _END, _SAG = 24, FULL_WIDTH - 24, 11
# The level of the beam and the length of a load's arrow. Several loads need more room for their labels.
_ROOMY, _COMPACT = (60, 26), (44, 16)
_TRAVEL_LEVEL, _BAND, _ABOVE_BAND, _BELOW_BAND = 12, 27, 16, 13
_POINTS, _POSITIONS = 72, 40
_FEW_LOADS = 8


def along(frame: Frame, x: float) -> float:
    return _START + (_END - _START) * x / frame.length


def draw_frame(canvas: Canvas, frame: Frame, axis: float, carriage_side: int) -> None:
    """A carriage that holds the beam is below it (1) or above it (-1); 0 draws plain supports."""
    canvas.rectangle((_START, axis - HALF_DEPTH, _END, axis + HALF_DEPTH), LIGHT, INK)
    for index, support in enumerate(frame.supports):
        x = along(frame, support.at)
        if carriage_side:
            draw_carriage(canvas, x, axis, carriage_side)
        elif not support.fixed:
            draw_support(canvas, x, axis, rolling=index > 0)
        elif support.at in (0, frame.length):
            draw_wall(canvas, x, axis, 1 if support.at else -1)
        else:
            for side in (-1, 1):
                canvas.rectangle((x - 6, axis + side * HALF_DEPTH, x + 6, axis + side * 9), GREY, INK)


def draw_dimensions(canvas: Canvas, frame: Frame, y: float) -> None:
    """A chain from end to end, with the supports numbered under it."""
    for start, end in frame.bays:
        left, right = along(frame, start), along(frame, end)
        if right - left > 2:
            canvas.dimension((left, y), (right, y))
            if canvas.text_width(text := Value(end - start, "mm")) < right - left - 4:
                canvas.text(text, ((left + right) / 2, y + 1), UP, INK)
    canvas.lines(
        [[(along(frame, x), y - 5), (along(frame, x), y + 3)] for x in {0, *frame.places, frame.length}],
        GREY,
        0.3,
    )
    for number, x in enumerate(frame.places, 1):
        canvas.text(number, (along(frame, x), y + 2), DOWN)


def _directed(points: list[Point], size: float) -> list[Point]:
    """The arrow of a load: as given if the load is positive, and else reversed."""
    return points if size > 0 else points[::-1]


def _draw_load(canvas: Canvas, at: Point, load: Load, colour: str, height: float) -> Point:
    """Returns where its label belongs."""
    x, axis = at
    top = axis - HALF_DEPTH - 0.5
    if load.force:
        canvas.arrow(_directed([(x, top - height), (x, top)], load.force), colour, 1.3)
    if load.couple:
        angles = [math.radians(degrees) for degrees in range(160, 381, 20)]
        arc = _directed([(x + 11 * math.cos(a), axis + 11 * math.sin(a)) for a in angles], load.couple)
        canvas.arrow([*arc[:-2], arc[-1]], colour, 1)
    return x, top - (height if load.force else 10)


def _draw_loads(canvas: Canvas, diagram: Diagram, accent: str, axis: float, arrow: float) -> None:
    frame, top = diagram.sweep.frame, axis - HALF_DEPTH - 0.5
    crowded, lines = len(diagram.standing) + len(diagram.moving) > _FEW_LOADS, 0
    for load, end, label in diagram.standing:
        left, right = along(frame, load.at), along(frame, end)
        if load.line:
            level, lines = top - 9 - 3 * min(lines, 4), lines + 1
            canvas.line([(left, level), (right, level)], GREY, 0.5)
            count = max(1, round((right - left) / 16))
            for x in (left + (right - left) * index / count for index in range(count + 1)):
                canvas.arrow(_directed([(x, level), (x, top)], load.line), GREY, 0.4)
            canvas.label(
                label, (left + 0.3 * (right - left), level), [UP, (1, -1), (-1, -1)], optional=crowded
            )
        else:
            canvas.label(
                label, _draw_load(canvas, (left, axis), load, INK, arrow), [UP, RIGHT, LEFT], optional=crowded
            )
    state = diagram.deflected
    for load, label in zip(state.passage.groups[diagram.plane], diagram.moving, strict=False):
        x = along(frame, state.position + load.at)
        canvas.label(
            label,
            _draw_load(canvas, (x, axis), load, accent, arrow),
            [UP, LEFT, RIGHT],
            accent,
            optional=crowded,
        )
        canvas.dot((x, axis), 2, WHITE, accent)
    if diagram.travel:
        first, last = (along(frame, min(max(end, 0), frame.length)) for end in diagram.travel)
        canvas.dimension((first, _TRAVEL_LEVEL), (last, _TRAVEL_LEVEL), colour=accent)
        text = say("figure.travel", start=Value(diagram.travel[0], "mm"), end=Value(diagram.travel[1], "mm"))
        canvas.text(text, ((first + last) / 2, _TRAVEL_LEVEL), UP, accent)


def _trace(bent: Bent, curve: Curve) -> list[Point]:
    points = []
    for piece in (piece for bay in range(len(bent.frame.bays)) for piece in bent.pieces(bay)):
        parts = 1 if curve == "shear" else max(2, round(_POINTS * piece.length / bent.frame.length))
        places = (piece.length * part / parts for part in range(parts + 1))
        points += [(piece.start + x, value_at(getattr(piece, curve), x)) for x in places]
    return points


def _envelope(diagram: Diagram, curve: Curve) -> tuple[list[Point], list[Point]]:
    """The envelope at each place, over a spread of positions, and with each end of the group just either side of it."""
    sweep, frame = diagram.sweep, diagram.sweep.frame
    beside = 1e-6 * frame.length
    marks = {*frame.places, *(load.at for load in sweep.standing[0][:24])}
    places = {frame.length * n / _POINTS for n in range(_POINTS + 1)} - marks | {
        x + side * beside for x in marks for side in (-1, 1)
    }
    states: list[Bent] = []
    for passage in sweep.passages:
        parts = max(
            1, round(max(_POSITIONS, 4 * len(frame.bays)) * (passage.end - passage.start) / frame.length)
        )
        positions = {passage.start + (passage.end - passage.start) * n / parts for n in range(parts + 1)}
        states += [sweep.planes(passage, position)[diagram.plane] for position in positions]
    least, most = [], []
    for x in sorted(x for x in places if 0 <= x <= frame.length):
        near = [
            sweep.planes(passage, position)[diagram.plane]
            for passage in sweep.passages
            for load in {passage.groups[0][0], passage.groups[0][-1]}
            for side in (-1, 1)
            if passage.start <= (position := x - load.at + side * beside / 2) <= passage.end
        ]
        values = [bent.at(curve, x) for bent in (*states, *near)]
        least.append((x, min(values)))
        most.append((x, max(values)))
    return least, most


def _band(pen: Pen, diagram: Diagram, curve: Curve) -> Markup:
    canvas, top = Canvas(pen, FULL_WIDTH, _ABOVE_BAND + _BAND + _BELOW_BAND), _ABOVE_BAND
    frame, (unit, scale) = diagram.sweep.frame, ("N", 1.0) if curve == "shear" else ("N·m", 1e-3)
    measure = resultant(curve, [scale])
    worst = diagram.sweep.worst(lambda planes, bay: measure([planes[diagram.plane]], bay))
    own = _trace(worst.planes[diagram.plane], curve)
    least, most = _envelope(diagram, curve) if diagram.travel else ([(0.0, 0.0), (frame.length, 0.0)], own)
    low, high = (pick(0.0, *(value for _, value in (*least, *most, *own))) for pick in (min, max))
    # Moments are drawn on the side that is in tension.
    flip = curve == "moment"

    def page(points: Sequence[Point]) -> list[Point]:
        shares = [(x, (value - low) / (high - low or 1)) for x, value in points]
        return [(along(frame, x), top + _BAND * (share if flip else 1 - share)) for x, share in shares]

    canvas.grid([((along(frame, x), top), (along(frame, x), top + _BAND)) for x in frame.places])
    canvas.shape([*page(most), *page(least)[::-1]], PALE)
    if diagram.travel:
        for edge in (least, most):
            canvas.line(page(edge), GREY, 0.5)
    canvas.line(page([(0, 0), (frame.length, 0)]), INK, 0.5)
    canvas.line(page([(0, 0), *own, (frame.length, 0)]), pen.accent, 1.1)
    title = say(f"chart.{curve}_diagram")
    canvas.text(
        axis_title(pen, say("chart.with_envelope", curve=title) if diagram.travel else title, unit),
        (-2, top - 10),
        RIGHT,
    )
    if worst.peak.size:
        exact = worst.peak.x, worst.planes[diagram.plane].at(curve, worst.peak.x)
        x, value = max(exact, *own, key=lambda point: abs(point[1]))  # at a jump, the side that is worse
        canvas.dot(point := page([(x, value)])[0], 1.8, pen.accent)
        side = UP if (value > 0) != flip else DOWN
        canvas.label(Value(value * scale, unit), point, [RIGHT, LEFT, side], pen.accent)
    return canvas.svg(title)


def beam_diagrams(
    pen: Pen, diagram: Diagram, carriage_side: int, curves: Sequence[Curve] = ("shear", "moment")
) -> list[Markup]:
    frame, state = diagram.sweep.frame, diagram.deflected
    axis, arrow = _ROOMY if len(diagram.standing) > 1 or len(diagram.moving) > 2 else _COMPACT
    chain = axis + _SAG + 24
    canvas = Canvas(pen, FULL_WIDTH, chain + 13)
    draw_frame(canvas, frame, axis, carriage_side)
    draw_dimensions(canvas, frame, chain)
    _draw_loads(canvas, diagram, pen.accent, axis, arrow)
    bent = state.planes[diagram.plane]
    shape, sag = _trace(bent, "deflection"), bent.at("deflection", state.peak.x)
    if greatest := max(abs(sag), *(abs(value) for _, value in shape)):
        canvas.line(
            [(along(frame, x), axis + _SAG * value / greatest) for x, value in shape], pen.accent, 1.1, "4 2"
        )
        canvas.dot(lowest := (along(frame, state.peak.x), axis + _SAG * sag / greatest), 1.8, pen.accent)
        sides = [DOWN, (1, 1), (-1, 1)] if sag > 0 else [UP, (1, -1), (-1, -1)]
        canvas.label(
            equals(diagram.symbol, Value(abs(sag) / diagram.stiffness, "mm")), lowest, sides, pen.accent
        )
    return [canvas.svg(say("figure.any_beam")), *(_band(pen, diagram, curve) for curve in curves)]
