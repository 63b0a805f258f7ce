"""The machine as its cycle begins, to scale, with the space that its tool sweeps."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from markupsafe import Markup

from ....drawing.canvas import GREY, INK, LIGHT, PALE, WHITE, Canvas, Pen
from ....drawing.charts import FULL_WIDTH
from ....drawing.geometry import Point
from ....drawing.marks import centre_of_mass
from ....drawing.space import LEFT, RIGHT, UP
from ....engine.message import say
from ....engine.numbers import Value
from ....mechanics.gantry.directions import LETTERS, Vector, added
from ..working.assembly import Assembly, axis_of
from ..working.riders import vector_of

_LEAST_HEIGHT, _HEIGHT, _MARGIN, _KEY = 100, 135, 20, 110
_ABOVE, _BELOW = 5, 9  # room for the sign of a mass, and for that of a support
_SLANT = (0.6, 0.3)  # of Y, to the right and up the page


class Block(NamedTuple):
    low: Vector
    high: Vector
    fill: str


def _flat(point: Vector) -> Point:
    return point[0] + _SLANT[0] * point[1], -point[2] - _SLANT[1] * point[1]


def _corners(low: Vector, high: Vector) -> Iterator[Vector]:
    return product(*zip(low, high, strict=True))


class _Machine:
    """The machine's geometry in mm. Only the sections of the units are not to scale."""

    def __init__(self, assembly: Assembly) -> None:
        self.assembly, self.geometry = assembly, assembly.geometry
        self.axes = {letter: axis_of(member) for letter, member in assembly.members.items()}
        self.section = max(self._extent(letter)[1] - self._extent(letter)[0] for letter in self.axes) / 55
        self.tool = self.geometry.origin(assembly.last)
        reaches = [
            assembly.timeline.reach(letter) if letter in self.axes else (0.0, 0.0) for letter in LETTERS
        ]
        self.envelope = [added(self.tool, ends) for ends in zip(*reaches, strict=True)]

    def _extent(self, letter: str) -> tuple[float, float]:
        """The ends of the unit from its carriage, along its own x."""
        axis = self.axes[letter]
        if not axis.knows_its_ends:
            (low, high), start = axis.travel, axis.phases[0].places[0]
            return low - start - 0.1 * (high - low) - 50, high - start + 0.1 * (high - low) + 50
        length, start = axis.values["L"].number, axis.values["r_0"].number
        return (start - length, start) if letter == "z" else (-start, length - start)

    def at(self, letter: str, own: Vector) -> Vector:
        return added(self.geometry.carriage(letter), self.assembly.bases[letter].in_machine(own))

    def _block(self, letter: str, one: Vector, other: Vector, fill: str) -> Block:
        ends = list(zip(self.at(letter, one), self.at(letter, other), strict=True))
        return Block(tuple(map(min, ends)), tuple(map(max, ends)), fill)

    def sides(self, letter: str) -> list[float]:
        pair = self.axes[letter].loads.model.pair
        return [side * pair / 2 for side in (1, -1)] if pair else [0.0]

    def blocks(self, letter: str) -> Iterator[Block]:
        (low, high), size = self._extent(letter), self.section
        for y in self.sides(letter):
            own = [
                self._block(
                    letter, (low, y - size / 2, -1.3 * size), (high, y + size / 2, -0.3 * size), LIGHT
                )
            ]
            for x in self.axes[letter].offsets:
                own.append(
                    self._block(
                        letter,
                        (x - 1.3 * size, y - 0.7 * size, -0.3 * size),
                        (x + 1.3 * size, y + 0.7 * size, 0.0),
                        WHITE,
                    )
                )
            yield from reversed(own) if letter == "z" else own

    def supports(self) -> Iterator[Vector]:
        letter = self.assembly.lowest
        places = (each.at.to("mm").number for each in self.axes[letter].keys.point_supports)
        for place, y in product(places, self.sides(letter)):
            yield added(
                self.at(letter, (self._extent(letter)[0] + place, y, -0.8 * self.section)),
                (0, 0, -self.section / 2),
            )

    def name_place(self, letter: str) -> Vector:
        low, high = self._extent(letter)
        end = low if letter == "z" else high
        return self.at(letter, (end, self.sides(letter)[0], -0.8 * self.section))


def gantry_figure(pen: Pen, assembly: Assembly) -> Markup:
    machine = _Machine(assembly)
    blocks = [block for letter in machine.axes for block in machine.blocks(letter)]
    masses = [added(machine.tool, vector_of(mass)) for mass in assembly.gantry.masses.values()]
    corners = [
        *(corner for each in blocks for corner in _corners(each.low, each.high)),
        *_corners(*machine.envelope),
    ]
    xs, ys = zip(*map(_flat, (*corners, *masses)), strict=True)
    room = FULL_WIDTH - _KEY - 2 * _MARGIN
    wide, high_on_page = max(xs) - min(xs), max(ys) - min(ys)
    scale = min(room / wide, (_HEIGHT - _ABOVE - _BELOW) / high_on_page)
    canvas = Canvas(pen, FULL_WIDTH, max(round(scale * high_on_page) + _ABOVE + _BELOW, _LEAST_HEIGHT))
    left = _KEY + _MARGIN + (room - scale * wide) / 2
    top = (canvas.height + _ABOVE - _BELOW - scale * high_on_page) / 2

    def at(point: Vector) -> Point:
        x, y = _flat(point)
        return left + scale * (x - min(xs)), top + scale * (y - min(ys))

    for x, y in map(at, machine.supports()):
        canvas.shape([(x, y), (x + 4, y + 8), (x - 4, y + 8)], PALE, INK)
    low, high = machine.envelope
    for one, other in product(_corners(low, high), repeat=2):
        if one < other and sum(a != b for a, b in zip(one, other, strict=True)) == 1:
            canvas.line([at(one), at(other)], pen.accent, 0.6, "3 2")
    for (x0, y0, z0), (x1, y1, z1), fill in blocks:
        canvas.shape(
            [at(each) for each in ((x0, y0, z1), (x1, y0, z1), (x1, y1, z1), (x0, y1, z1))],
            PALE if fill == LIGHT else fill,
            INK,
        )
        canvas.shape(
            [at(each) for each in ((x1, y0, z0), (x1, y1, z0), (x1, y1, z1), (x1, y0, z1))], fill, INK
        )
        canvas.shape(
            [at(each) for each in ((x0, y0, z0), (x1, y0, z0), (x1, y0, z1), (x0, y0, z1))], fill, INK
        )
    for place in masses:
        canvas.lines([[at(machine.tool), at(place)]], GREY, 0.4)
    for place in masses[:6]:
        centre_of_mass(canvas, at(place))
    for letter in machine.axes:
        canvas.label(letter.upper(), at(machine.name_place(letter)), [RIGHT, UP, LEFT])
    _key(canvas, pen, machine)
    return canvas.svg(say("figure.gantry"))


def _key(canvas: Canvas, pen: Pen, machine: _Machine) -> None:
    corner = (14.0, canvas.height - 12.0)
    for name, (dx, dy) in zip("XYZ", ((1, 0), (1.3 * _SLANT[0], -1.3 * _SLANT[1]), (0, -1)), strict=True):
        canvas.arrow([corner, tip := (corner[0] + 20 * dx, corner[1] + 20 * dy)], GREY, 0.45)
        canvas.label(name, tip, [UP if name == "Z" else RIGHT], GREY)
    canvas.line([(2, 12), (18, 12)], pen.accent, 0.6, "3 2")
    canvas.text(say("figure.envelope"), (19, 12), RIGHT, pen.accent)
    for row, letter in enumerate(machine.axes, 1):
        low, high = machine.assembly.timeline.reach(letter)
        canvas.text(
            (letter.upper(), "\u00a0\u00a0", Value(round(high - low, 2), "mm", exact=True)),
            (19, 12 + 11 * row),
            RIGHT,
            pen.accent,
        )
