"""A step's formula as an equation: with its units converted, or taken as written."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

from sympy import core

from ....engine import expression as ex
from ....engine.equation import Equation, Source
from ....engine.expression import Expr, FormulaError
from ....engine.parser import parse
from ....engine.units import measure, symbols_in
from ....errors.phrases import phrase
from ..checks.factors import doubtful_factor
from ..checks.turns import Turns
from ..inputs.readings import as_force
from ..inputs.terms import Angle, angle_of, leaf

_ROTATION = {"rev", "rpm", "rad", "mrad", "deg", "arcmin"}
parsed = lru_cache(maxsize=512)(parse)


@dataclass(frozen=True)
class Operand:
    name: str
    unit: str
    angle: Angle | None = None  # where the unit does not tell
    constant: float | None = None  # of a given number that may be π


@dataclass(frozen=True)
class Reading:
    equation: Equation
    angle: Angle
    doubt: str | None = None
    other: Equation | None = None  # the other way to read it
    factor: float | None = None  # a number that looks like a unit factor


@lru_cache(maxsize=512)
def converted(name: str, formula: str, unit: str | None, operands: tuple[Operand, ...]) -> Reading:
    units = {operand.name: operand.unit for operand in operands}
    plain = Equation(name, formula, None, units, Source.USER)
    try:
        natural = plain.compiled.unit
    except FormulaError:
        if unit is None:
            raise
        natural = unit
    if unit and measure(as_force(unit)).dimension == measure(natural).dimension:
        unit = as_force(unit)
    unit_given, unit = unit is not None, replace(plain, unit=natural if unit is None else unit).compiled.unit
    angles = {operand.name: operand.angle for operand in operands if operand.angle}
    constants = {operand.name: operand.constant for operand in operands if operand.constant}
    turns = Turns(name, units, angles, constants)
    marked, result_unit = turns.mark(parsed(formula), unit, unit_given)
    factor = doubtful_factor(parsed(formula), units, result_unit)
    reading = Reading(replace(plain, unit=result_unit, marked=marked), turns.result, factor=factor)
    if not turns.other_methods:
        spelt = {symbol for each in (result_unit, *units.values()) for symbol in symbols_in(each)}
        if marked == parsed(formula) or spelt & _ROTATION:
            return reading
        return replace(reading, doubt="frequency", other=replace(reading.equation, marked=parsed(formula)))
    other, _ = Turns(name, units, angles, constants, other_reading=True).mark(
        parsed(formula), result_unit, True
    )
    return replace(reading, doubt=turns.other_methods[0], other=replace(reading.equation, marked=other))


@lru_cache(maxsize=512)
def as_written(name: str, formula: str, unit: str, operands: tuple[Operand, ...]) -> Reading:
    units, written = {operand.name: operand.unit for operand in operands}, parsed(formula)
    has_100 = any(node.is_Rational and node.p / node.q in (100, 0.01) for node in ex.walk(written))
    if not has_100 and (share := next((name for name in units if "%" in symbols_in(units[name])), None)):
        raise FormulaError(phrase("formula.percentage", name=share))
    marked = _with_angles(written, units, unit)
    return Reading(
        Equation(name, formula, unit, units, Source.USER, marked=marked, as_written=True), angle_of(unit)
    )


def _with_angles(expr: Expr, units: dict[str, str], unit: str) -> Expr:
    """Read angles as a calculator in degrees would: sin(30°) is a half, unless the formula converts the angle."""
    degree = ex.quotient(core.pi, ex.literal(180))

    def converts(part: Expr) -> bool:
        leaves = [node for node in ex.walk(part) if not ex.form(node)[1]]
        return any(leaf(node).pis or (node.is_Rational and _is_degree(node.p / node.q)) for node in leaves)

    def visit(node: Expr) -> Expr:
        kind, operands = ex.form(node)
        if not operands:
            return node
        parts = [visit(operand) for operand in operands]
        if kind in ("sin", "cos", "tan") and not converts(operands[0]):
            angles = {units[name] for name in ex.names_in(operands[0]) if angle_of(units[name]).total} - {
                "rad"
            }
            if angles - {"deg"}:
                raise FormulaError(phrase("formula.angle_unit", function=kind, unit=min(angles - {"deg"})))
            parts = [ex.product([parts[0], ex.conversion(degree)])] if angles else parts
        if kind in ex.ARC_FUNCTIONS and unit == "deg" and not converts(expr):
            return ex.product([ex.rebuilt(kind, parts), ex.conversion(ex.quotient(ex.literal(180), core.pi))])
        return ex.rebuilt(kind, parts)

    return visit(expr)


def _is_degree(number: float) -> bool:
    return any(math.isclose(number, known, rel_tol=0.005) for known in (math.pi / 180, 180 / math.pi))
