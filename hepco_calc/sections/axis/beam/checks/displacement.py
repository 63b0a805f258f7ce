"""The displacement of the load on an axis's sheet: its lines and its check."""

from collections.abc import Sequence

from .....engine.check import Check
from .....engine.message import say
from .....engine.numbers import Value
from .....engine.table import Column, Table
from .....engine.worksheet import Scope
from .....mechanics.beams.displacement import MOVEMENTS, Displacement, greatest_displacement
from .....mechanics.carriage_loads import signed_sum
from ....base.product import MissingData
from ....base.rules_of_thumb import NOTABLY_MORE
from ....beam import equations as eq
from ....beam.checks.plausibility import warn_of_lax_limit
from ...solution import AxisSolution
from ...working.phase_words import posed_in_words
from ..solve import AxisBeam

_ID = "axis.displacement"
# Each part of the displacement is a sum of sign × a movement of the carriage × an offset of the mass.
_TERMS = {
    "u_x": ((1, "theta_y", "h"), (-1, "theta_z", "y")),
    "u_y": ((1, "w_y", ""), (1, "theta_z", "x"), (-1, "theta_x", "h")),
    "u_z": ((1, "w_z", ""), (1, "theta_x", "y"), (-1, "theta_y", "x")),
}


def _greatest(beam: AxisBeam, heights: Sequence[AxisSolution]) -> Displacement:
    if paths := beam.tool_paths[: len(heights)]:
        return max((path.greatest() for path in paths), key=lambda each: each.size)
    return greatest_displacement(beam.carriage, [each.loaded for each in heights])


def check_displacement(beam: AxisBeam) -> None:
    scope, sheet, heights, limit = beam.scope, beam.scope.sheet, beam.heights, beam.keys.max_displacement
    moved, start = _greatest(beam, heights), len(sheet.steps)
    axis = next(each for each in heights if each.loaded is moved.axis)
    remark = say("step.beam.either_height", height=heights[-1].values["h_g"]) if heights[1:] else ""
    exceeds_the_sag = moved.size > NOTABLY_MORE * scope.values["d"].number
    matters = bool(limit) or (exceeds_the_sag and not beam.tool_paths)
    size, table = _print_lines(scope, axis, moved, remark, matters)
    sheet.result(_ID, "u", size)
    if matters and size.number:
        beam.tables.append((start, table))
    name = "displacement_untwisted" if beam.lacking_for_twist else "displacement"
    if limit:
        most = scope.give("max_displacement", "u_max", limit)
        check = sheet.check(Check(_ID, say(f"check.axis.{name}"), "u", size, most))
        warn_of_lax_limit(sheet, most, beam.bending.length)
        if check.passed and beam.lacking_for_twist:
            raise MissingData(beam.lacking_for_twist)
        if not (check.passed or beam.is_bounded) and _greatest(beam, heights[:1]).size <= most.number:
            raise MissingData(["guide_height"])
    elif matters:
        sheet.no_limit(_ID, say(f"topic.axis.{name}"), "u", size)


def _print_lines(
    scope: Scope, axis: AxisSolution, moved: Displacement, remark: object, printed: bool
) -> tuple[Value, Table]:
    """Returns the size, and the table of the carriage's movements that goes before the lines."""
    body = moved.body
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
        factors = ((sign, [name, f"{arm}_{body}"] if arm else [name]) for sign, name, arm in terms)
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
