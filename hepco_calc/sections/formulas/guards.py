"""Slips in a user's formula that have the right dimensions, and so would give a wrong number unseen.

Textbook formulas often carry their own unit factors (/1000, /60, 180/π), and angles and turns have no
dimension at all.
"""

import math
from collections.abc import Iterator, Mapping

from ...engine import expression as ex
from ...engine.arithmetic import evaluator
from ...engine.equation import Compiled
from ...engine.expression import Expr, FormulaError
from ...engine.message import Symbol
from ...engine.numbers import Value
from ...engine.units import compatible, powers
from ...engine.worksheet import Worksheet

_ANGLES = {"rad", "deg", "mrad", "arcmin"}
_UNIT_FACTORS = (3.6, 60, 100, 1000, 3600, 60_000, 1e6, 1e9)
_PER_MINUTE_FACTORS = (30, 60, 9.55, 9.549, 9549, 9550, 60_000)
_TWICE = (
    "Units are converted for you, so {} would convert twice. "
    "Remove it, or name it under given if it is no unit factor."
)


def _symbols(unit: str) -> set[str]:
    return {symbol for symbol, _ in powers(unit)}


def _counts_turns(unit: str) -> bool:
    return compatible(unit, "Hz") and not _symbols(unit) & _ANGLES


def _literal_factors(expr: Expr, sign: int = 1) -> Iterator[float]:
    """What each plain number multiplies the whole result by."""
    kind, operands = ex.form(expr)
    if kind == "number" and expr.p:
        yield (expr.p / expr.q) ** sign
    elif kind in ("product", "negative", "quotient"):
        for index, operand in enumerate(operands):
            yield from _literal_factors(operand, -sign if kind == "quotient" and index else sign)


def guard(sheet: Worksheet, name: str, compiled: Compiled, values: Mapping[str, Value]) -> None:
    """Refuse what is surely a slip, and warn of what may be one."""
    nodes = list(ex.walk(compiled.written))
    literals = {node.p / node.q for node in nodes if node.is_Rational}
    units = [*compiled.operand_units.values(), compiled.unit]
    if (
        ex.has_pi(compiled.written)
        and literals & {180, 360}
        and any("deg" in _symbols(unit) for unit in units)
    ):
        raise FormulaError(_TWICE.format("180/pi"))
    if any(unit in ("rpm", "1/min", "rev/min") for unit in units):
        for factor in sorted(literals.intersection(_PER_MINUTE_FACTORS)):
            raise FormulaError(_TWICE.format(f"{factor:g}"))
    for factor in _literal_factors(compiled.written):
        size = max(factor, 1 / factor)
        if math.isclose(factor, compiled.last_ratio) and any(
            math.isclose(size, known) for known in _UNIT_FACTORS
        ):
            raise FormulaError(_TWICE.format(f"{size:g}"))
    _guard_turns(sheet, name, compiled)
    numbers = {name: value.number for name, value in values.items()}
    for kind, (angle, *_) in (ex.form(node) for node in nodes if node.args):
        if kind in ("sin", "cos", "tan") and not any(values[name].unit for name in ex.names_in(angle)):
            if abs(evaluator(angle)(numbers)) > 2 * math.pi:
                sheet.note("steps.degrees", "warning", symbol=Symbol(name))
            sheet.note("steps.radians")


def _guard_turns(sheet: Worksheet, name: str, compiled: Compiled) -> None:
    operands, result = list(compiled.operand_units.values()), compiled.unit
    counting = sum(map(_counts_turns, operands))
    if not counting and not _counts_turns(result):
        return
    sheet.note("steps.rpm")
    symbols = {symbol for unit in (*operands, result) for symbol in _symbols(unit)}
    if ex.has_pi(compiled.written) or "rev" in symbols:
        return
    kinds = [any(compatible(unit, kind) for unit in (*operands, result)) for kind in ("N·m", "W")]
    in_radians = any(_symbols(unit) & _ANGLES and compatible(unit, "Hz") for unit in (*operands, result))
    if in_radians or (all(kinds) and counting == 1):
        raise FormulaError(
            "A speed in rpm or Hz counts turns, not radians. Write 2*pi in the formula: rad/s = 2*pi*rpm."
        )
    # Ratios of speeds, and a speed against a time, need no 2π.
    only_times = all(compatible(unit, "s") for unit in operands if unit)
    timed = not result or compatible(result, "s")
    if not (counting + _counts_turns(result) > 1 or only_times or timed):
        sheet.note("steps.turns", "warning", symbol=Symbol(name))
