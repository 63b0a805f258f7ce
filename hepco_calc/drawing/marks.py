"""Signs that several drawings use."""

import math
from collections.abc import Iterable

from .canvas import INK, WHITE, Canvas
from .geometry import Box, Point

FORCE_ARROW = 20
_OFFSET_AT_FULL_SIZE = 150  # mm


def centre_of_mass(canvas: Canvas, at: Point) -> None:
    canvas.dot(at, 4, WHITE, INK)
    for start in (0, 2):
        angles = ((start + part / 4) * math.pi / 2 for part in range(5))
        canvas.shape([at, *((at[0] + 4 * math.cos(a), at[1] + 4 * math.sin(a)) for a in angles)], INK)


def applied_force(
    canvas: Canvas,
    at: Point,
    direction: Point,
    label: object,
    colour: str,
    optional: bool = False,
    within: Box | None = None,
) -> None:
    """An arrow that ends where the force acts; a ring if it is square to the view."""
    if not (size := math.hypot(*direction)):
        canvas.dot(at, 2.2, WHITE, colour)
        canvas.label(label, at, colour=colour, optional=optional, within=within)
        return
    dx, dy = (each / size for each in direction)
    tail = (
        min(max(at[0] - FORCE_ARROW * dx, 1), canvas.width - 1),
        min(max(at[1] - FORCE_ARROW * dy, 1), canvas.height - 1),
    )
    canvas.arrow([tail, at], colour, 1.2)
    canvas.label(
        label, tail, [(-round(dx), -round(dy)), (1, 0), (-1, 0)], colour, optional=optional, within=within
    )


def drawn_offset(size: float, among: Iterable[float], least: float = 10, more: float = 28) -> float:
    """An offset keeps its sign and its order of size, not its scale."""
    return (
        math.copysign(least + more * abs(size) / max(_OFFSET_AT_FULL_SIZE, *map(abs, among)), size)
        if size
        else 0.0
    )
