"""How far the centre of a mass moves: with the beam under the carriage, and by its slope and twist times the offset."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ....engine.message import say
from ....engine.numbers import Value
from ....engine.worksheet import Scope
from ....mechanics.beams.carriage import Carriage
from ....mechanics.carriage_loads import CarriageLoads, State, signed_sum
from ....mechanics.motion.phases import Phase, Pose
from ...base.columns import Column, Table
from ...beam import equations as eq
from ..phase_words import posed_in_words
from ..solution import AxisSolution

_REFINEMENTS = 8
# Each part of the displacement is a sum of sign × a movement of the carriage × an offset of the mass.
_TERMS = {
    "u_x": ((1, "theta_y", "h"), (-1, "theta_z", "y")),
    "u_y": ((1, "w_y", ""), (1, "theta_z", "x"), (-1, "theta_x", "h")),
    "u_z": ((1, "w_z", ""), (1, "theta_x", "y"), (-1, "theta_y", "x")),
}
MOVEMENTS = ("w_y", "w_z", "theta_x", "theta_y", "theta_z")


class Moved(NamedTuple):
    size: float
    phase: Phase
    body: int
    place: float
    carriage: dict[str, float]  # its movements, as they count for that body
    axis: AxisSolution


def arms_of(axis: AxisSolution, body: int, pose: Pose) -> list[float]:
    own = axis.loads.model.bodies[body]
    y = own.y + pose.s_y if "y" in own.shifts_along else own.y
    h = own.h + pose.s_z if "z" in own.shifts_along else own.h
    return [own.x, y, h]


def follow(
    axis: AxisSolution, arms: Sequence[float], units: list[list[float]]
) -> tuple[list[float], list[float]]:
    """From the movements of the carriage on each unit: those that count for a point, and how far it goes."""
    (x, y, h), own = arms, units[0]
    if len(units) > 1:  # a rigid table rests on the two
        spacing, lever = axis.values["b"].number, 0.0 if axis.keys.carriages else y
        own = [(a + b) / 2 + (a - b) * lever / spacing for a, b in zip(*units, strict=True)]
        own[1:3] = (units[0][1] + units[1][1]) / 2, (units[0][1] - units[1][1]) / spacing
    w_y, w_z, roll, pitch, yaw = own
    return own, [pitch * h - yaw * y, w_y + yaw * x - roll * h, w_z + roll * y - pitch * x]


def _moved(
    carriage: Carriage, axis: AxisSolution, phase: Phase, loads: list[CarriageLoads], place: float
) -> Moved:
    units, worst = [carriage.movements(on, place) for on in loads], None
    for body in [n for n in phase.bodies if n in axis.bodies.masses.values()] or phase.bodies:
        own, centre = follow(axis, arms_of(axis, body, phase.pose), units)
        if (size := math.hypot(*centre)) > (worst[0] if worst else -1):
            worst = size, body, own
    size, body, own = worst or (0.0, 0, units[0])
    return Moved(size, phase, body, place, dict(zip(MOVEMENTS, own, strict=True)), axis)


def _peaks(carriage: Carriage, axis: AxisSolution) -> Iterator[tuple[Moved, list[CarriageLoads], float]]:
    """The worst place on a grid in each phase, with its loads and the grid's step."""
    seen = set()
    for phase in axis.phases:
        low, high = (min(max(round(place, 9), 0.0), carriage.length) for place in sorted(phase.places))
        if (key := (phase.bodies, phase.acceleration, low, high)) not in seen:
            seen.add(key)
            loads, grid = (
                [axis.loads.on(State(phase, side)) for side in axis.loads.sides],
                carriage.grid(low, high),
            )
            best = max(
                (_moved(carriage, axis, phase, loads, place) for place in grid), key=lambda each: each.size
            )
            yield best, loads, max((b - a for a, b in pairwise(grid)), default=0.0)


def greatest(carriage: Carriage, heights: Sequence[AxisSolution]) -> Moved:
    peaks = sorted(
        (peak for axis in heights for peak in _peaks(carriage, axis)), key=lambda peak: -peak[0].size
    )
    worst = peaks[0][0]
    for best, loads, step in peaks[:20]:
        low, high = (min(max(place, 0.0), carriage.length) for place in sorted(best.phase.places))
        for _ in range(_REFINEMENTS * bool(step and best.size > 0.9 * worst.size)):
            step /= 2
            near = (min(max(best.place + way * step, low), high) for way in (-1, 1))
            best = max(
                (best, *(_moved(carriage, best.axis, best.phase, loads, place) for place in near)),
                key=lambda each: each.size,
            )
        worst = best if best.size > worst.size * (1 + 1e-9) else worst
    return worst


def work_out(scope: Scope, moved: Moved, remark: object, printed: bool) -> tuple[Value, Table]:
    """The lines, and the table of the carriage's movements that goes before them."""
    axis, body = moved.axis, moved.body
    noise = 1e-9 * moved.size
    values = {
        name: Value(size, eq.SYMBOLS[name])
        for name, size in moved.carriage.items()
        if abs(size) > noise / 1000
    }
    posed = axis.loads.posed_values(moved.phase.pose)
    values |= {name: value for arm in "xyh" if (value := posed.get(name := f"{arm}_{body}")) and value.number}
    own, parts = Scope(scope.sheet, "axis", eq.SYMBOLS, values), []
    for symbol, terms in _TERMS.items():
        factors = ((sign, [name, *[f"{arm}_{body}"] * bool(arm)]) for sign, name, arm in terms)
        present = [
            (sign, "*".join(names)) for sign, names in factors if all(name in values for name in names)
        ]
        if len(present) == 1 and present[0][1] in values:
            parts.append(present[0][1])
        elif present:
            own.step(
                f"displacement.{symbol}", eq.theory(f"{symbol} = {signed_sum(present)}"), tabled=not printed
            )
            parts.append(symbol)
    size = Value(0.0, "mm")
    if parts:
        whole = f"sqrt({' + '.join(f'{part}^2' for part in parts)})" if parts[1:] else f"abs({parts[0]})"
        size = own.step("displacement", eq.theory(f"u = {whole}"), tabled=not printed)
    columns = [Column(name, eq.SYMBOLS[name], [values.get(name)]) for name in MOVEMENTS]
    key = "displacement_of_end" if axis.keys.is_cantilever else "displacement"
    caption = say(
        f"step.beam.{key}",
        state=posed_in_words(moved.phase),
        s=Value(moved.place, "mm"),
    )
    rows = [(body, "\u00a0 ", axis.bodies.names[body]) if body else "–"]
    return size, Table(say("axis.body"), rows, columns, (caption, " ", remark))
