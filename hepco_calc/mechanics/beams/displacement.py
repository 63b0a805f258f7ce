"""How far the centre of a mass moves: with the beam under the carriage, and by its slope and twist times the offset."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..loaded_axis import LoadedAxis
from ..motion.phases import Phase
from .carriage import Carriage

MOVEMENTS = ("w_y", "w_z", "theta_x", "theta_y", "theta_z")  # of a carriage, in mm and rad
_PEAKS_REFINED, _HALVINGS, _WORTH_REFINING = 20, 8, 0.9


class Displacement(NamedTuple):
    size: float
    phase: Phase
    body: int
    place: float
    carriage: dict[str, float]  # its movements, as they count for that body
    axis: LoadedAxis


class PointMovement(NamedTuple):
    carriage: list[float]  # the movements that count for the point
    vector: list[float]  # how far the point goes in x, y and z


def movement_of_point(axis: LoadedAxis, arms: Sequence[float], units: list[list[float]]) -> PointMovement:
    """`units` has the movements of the carriage on each unit."""
    (x, y, h), own = arms, units[0]
    if spacing := axis.loads.pair:  # a rigid table rests on the two
        lever = 0.0 if axis.loads.carriages else y
        own = [(a + b) / 2 + (a - b) * lever / spacing for a, b in zip(*units, strict=True)]
        own[1:3] = (units[0][1] + units[1][1]) / 2, (units[0][1] - units[1][1]) / spacing
    w_y, w_z, roll, pitch, yaw = own
    return PointMovement(own, [pitch * h - yaw * y, w_y + yaw * x - roll * h, w_z + roll * y - pitch * x])


def _at(carriage: Carriage, axis: LoadedAxis, phase: Phase, place: float) -> Displacement:
    """The displacement of the mass that moves most. Without a mass on board, the forces mark the places."""
    units = [carriage.movements(on, place) for on in axis.on_units(phase)]
    size, worst, own = -1.0, 0, units[0]
    for body in [n for n in phase.bodies if n in axis.masses] or phase.bodies:
        moved = movement_of_point(axis, axis.arms(body, phase.pose), units)
        if (distance := math.hypot(*moved.vector)) > size:
            size, worst, own = distance, body, moved.carriage
    return Displacement(max(size, 0.0), phase, worst, place, dict(zip(MOVEMENTS, own, strict=True)), axis)


def _size(displacement: Displacement) -> float:
    return displacement.size


def _peaks(carriage: Carriage, axis: LoadedAxis) -> Iterator[tuple[Displacement, float]]:
    """The worst place on a grid in each phase, and the grid's step."""
    seen = set()
    for phase in axis.phases:
        low, high = axis.stretch_of(phase)
        if (key := (phase.bodies, phase.acceleration, low, high)) not in seen:
            seen.add(key)
            grid = carriage.grid(low, high)
            best = max((_at(carriage, axis, phase, place) for place in grid), key=_size)
            yield best, max((b - a for a, b in pairwise(grid)), default=0.0)


def _refined(carriage: Carriage, best: Displacement, step: float) -> Displacement:
    low, high = map(best.axis.within, sorted(best.phase.places))
    for _ in range(_HALVINGS):
        step /= 2
        near = (min(max(best.place + way * step, low), high) for way in (-1, 1))
        best = max((best, *(_at(carriage, best.axis, best.phase, place) for place in near)), key=_size)
    return best


def greatest_displacement(carriage: Carriage, heights: Sequence[LoadedAxis]) -> Displacement:
    """`heights` has the axis once for each guide height that it may have."""
    peaks = sorted(
        (peak for axis in heights for peak in _peaks(carriage, axis)), key=lambda peak: -peak[0].size
    )
    worst = peaks[0][0]
    for best, step in peaks[:_PEAKS_REFINED]:
        if step and best.size > _WORTH_REFINING * worst.size:
            best = _refined(carriage, best, step)
        if best.size > worst.size * (1 + 1e-9):
            worst = best
    return worst
