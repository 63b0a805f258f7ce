"""The carriage in its mounting with the five loads, and the place of the centre of mass."""

import math
from collections.abc import Mapping
from itertools import pairwise

from markupsafe import Markup

from ....drawing.canvas import GREY, INK, LIGHT, PALE, WHITE, WIDTH, Canvas, Pen, equals
from ....drawing.geometry import Point
from ....drawing.marks import applied_force, centre_of_mass, drawn_offset
from ....drawing.space import DOWN, LEFT, RIGHT, UP
from ....engine.message import say
from ....engine.numbers import Value

Vector = tuple[float, float, float]

# Where one unit along the carriage's x, y and z lands on the page. The carriage top always faces the reader.
_ALONG, _AWAY, _UPWARD = (0.92, 0.26), (0.66, -0.40), (0.0, -0.95)
_PROJECTIONS: dict[str, tuple[Point, Point, Point]] = {
    "horizontal": (_ALONG, _AWAY, _UPWARD),
    "inverted": ((0.92, -0.26), (-0.66, -0.40), (0.0, 0.95)),
    "wall": (_ALONG, _UPWARD, (-0.66, 0.40)),
    "vertical": (_UPWARD, (-0.92, -0.26), (-0.66, 0.40)),
}
# The height of the drawing, and the page position of the centre of the carriage top.
_FRAMES = {"horizontal": (132, 76), "inverted": (132, 56), "wall": (136, 72), "vertical": (144, 84)}
# Long enough for each moment's ring to clear the beam.
_AXIS_LENGTHS = {
    "horizontal": (114, 78, 66),
    "inverted": (120, 96, 66),
    "wall": (122, 62, 92),
    "vertical": (75, 66, 88),
}
_GRAVITY_IN_VIEW = {
    ("inverted", "x"): UP,
    ("inverted", "y"): UP,
    ("wall", "y"): LEFT,
    ("vertical", "x"): LEFT,
}


def _on_axis(axis: int, along: float, first: float = 0, second: float = 0) -> Vector:
    vector = [0.0, 0.0, 0.0]
    vector[axis], vector[(axis + 1) % 3], vector[(axis + 2) % 3] = along, first, second
    return vector[0], vector[1], vector[2]


def carriage_figure(
    pen: Pen, mounting: str, centred_mass: Value | None = None, gravity: bool = True
) -> Markup:
    (height, middle), basis = _FRAMES[mounting], _PROJECTIONS[mounting]
    canvas = Canvas(pen, WIDTH, height)

    def page(vector: Vector) -> Point:
        x, y = (
            sum(length * unit[axis] for length, unit in zip(vector, basis, strict=True)) for axis in (0, 1)
        )
        return 122 + x, middle + y

    def block(low: Vector, high: Vector, top: str, sides: str) -> None:
        for axis in range(3):
            u, v = (axis + 1) % 3, (axis + 2) % 3
            outline = [(low[u], low[v]), (high[u], low[v]), (high[u], high[v]), (low[u], high[v])]
            for level, corners in ((high[axis], outline), (low[axis], outline[::-1])):
                face = [page(_on_axis(axis, level, *corner)) for corner in corners]
                if sum(a[0] * b[1] - a[1] * b[0] for a, b in pairwise([*face, face[0]])) < 0:
                    canvas.shape(face, top if axis == 2 else sides, GREY)

    reach = 38 if mounting == "vertical" else 72
    block((-reach, -13, -27), (reach, 13, -7), PALE, LIGHT)
    block((-24, -18, -7), (24, 18, 0), WHITE, PALE)
    for axis, (name, moment) in enumerate((("x", "M_s"), ("y", "M"), ("z", "M_v"))):
        length = _AXIS_LENGTHS[mounting][axis]
        tip = page(_on_axis(axis, length))
        canvas.arrow([page((0, 0, 0)), tip], GREY, 0.45)
        angles = (math.radians(degrees) for degrees in range(20, 321, 20))
        ring = [page(_on_axis(axis, length - 17, 10 * math.cos(a), 10 * math.sin(a))) for a in angles]
        canvas.arrow([*ring[:-2], ring[-1]], pen.accent, 1)
        beyond = (round(1.3 * basis[axis][0]), round(1.3 * basis[axis][1]))
        canvas.label(equals(name), tip, [beyond], GREY)
        upright = abs(basis[axis][0]) < 0.1
        edge = (
            max(ring)
            if upright
            else (min if basis[axis][1] < 0 or axis == 0 else max)(ring, key=lambda p: p[1])
        )
        canvas.label(equals(moment), edge, [RIGHT] if upright else [UP, DOWN], pen.accent)
    for symbol, tail, tip in (
        ("L_1", page((0, 0, 34)), page((0, 0, 5 if centred_mass else 0))),
        ("L_2", page((0, -58, -3)), page((0, -19, -3))),
    ):
        canvas.arrow([tail, tip], pen.accent, 1.6)
        canvas.label(equals(symbol), tail, [LEFT, RIGHT, DOWN, UP], pen.accent)
    if centred_mass:
        centre_of_mass(canvas, page((0, 0, 0)))
        canvas.label(equals("m", centred_mass), page((0, 0, 0)), [(-1, -1)])
    if gravity:
        canvas.arrow([(10, height - 36), (10, height - 10)], INK, 0.8)
        canvas.label(equals("g"), (11, height - 24), [RIGHT])
    return canvas.svg(say("figure.carriage", mounting=say(f"mounting.{mounting}")))


def offset_figure(pen: Pen, mounting: str, values: Mapping[str, Value], force_count: int = 0) -> Markup:
    """A side view and an end view of the carriage. Offsets keep their sign and order of size, not their scale."""
    offsets = {axis: values[axis].number if axis in values else 0.0 for axis in "xyz"}
    forces = [
        {name: values[symbol].number if symbol in values else 0.0 for name, symbol in symbols.items()}
        for n in range(1, force_count + 1)
        for symbols in [
            {axis: f"{axis}_{n}" for axis in "xyz"} | {f"F{axis}": f"F_{axis}{n}" for axis in "xyz"}
        ]
    ]
    among = [*offsets.values(), *(force[axis] for force in forces for axis in "xyz")]
    drawn = {axis: drawn_offset(size, among) for axis, size in offsets.items()}
    heights = [drawn["z"], *(drawn_offset(force["z"], among) for force in forces)]
    top = (38 if forces else 32) + max(*heights, 0)
    bottom = top + max(24, 6 - min(heights))
    canvas = Canvas(pen, WIDTH, round(bottom + 18))
    for axis, centre, half_carriage, half_beam in (("x", 62, 20, 40), ("y", 178, 15, 11)):
        canvas.rectangle((centre - half_beam, top + 6, centre + half_beam, top + 22), LIGHT, GREY)
        canvas.rectangle((centre - half_carriage, top, centre + half_carriage, top + 6), PALE, GREY)
        mass = (centre + drawn[axis], top - drawn["z"])
        level = min(mass[1], top) - 14
        canvas.line([(centre, level - 3), (centre, top + 25)], GREY, 0.3, "6 1.5 1 1.5")
        if drawn[axis]:
            canvas.line([(mass[0], level - 3), mass], GREY, 0.3)
            canvas.dimension((centre, level), (mass[0], level), equals(axis, values[axis]), [UP])
        if axis == "y" and drawn["z"]:
            side = -1 if drawn["y"] > 0 else 1
            x = centre + side * 22
            for start in (mass, (centre, top)):
                canvas.line([start, (x + 3 * side, start[1])], GREY, 0.3)
            canvas.dimension((x, top), (x, mass[1]), equals("z", values["z"]), [(side, 0)])
        for number, force in enumerate(forces, 1):
            at = centre + drawn_offset(force[axis], among), top - heights[number]
            applied_force(
                canvas,
                at,
                (force[f"F{axis}"], -force["Fz"]),
                equals(f"F_{number}"),
                pen.accent,
                force_count > 3,
            )
        if "m" in values:
            centre_of_mass(canvas, mass)
        if axis == "x" and "m" in values:
            canvas.label(equals("m", values["m"]), mass, [(1 if drawn["x"] >= 0 else -1, -0.3)])
        # The views are always drawn with the carriage up, so each shows where gravity then points.
        if direction := _GRAVITY_IN_VIEW.get((mounting, axis)):
            ends = [
                (centre - half_beam - 10 + 7 * end * direction[0], top + 15 + 7 * end * direction[1])
                for end in (-1, 1)
            ]
            canvas.arrow(ends, INK, 0.6)
            canvas.label(equals("g"), ends[1], [DOWN if direction[1] >= 0 else UP, LEFT])
        canvas.text(say(f"figure.view_{axis}"), (centre, bottom + 3), DOWN)
    return canvas.svg(say("figure.offset"))
