"""Check an expression's dimensions with pint, and put in the factors that its units need."""

import math
from collections.abc import Mapping
from fractions import Fraction

from sympy import core

from ..errors.phrases import Phrase, phrase
from . import expression as ex
from .arithmetic import evaluator
from .expression import Expr, FormulaError
from .numbers import Value, figures_in, shortest
from .units import Measure, are_imperial, customary_unit, measure, symbols_in

_ROUND_FIGURES = 6


def _is_round(number: float) -> bool:
    return figures_in(shortest(number, 13)) <= _ROUND_FIGURES


def _same(size: Measure, other: Measure) -> bool:
    return (
        bool(size.dimension) and size.dimension == other.dimension and math.isclose(size.scale, other.scale)
    )


def _describe(size: Measure) -> Phrase:
    unit = customary_unit(size.dimension)
    if unit is None:
        return phrase("kind.root_of_unit")
    return _value_in(unit)


def _value_in(unit: str) -> Phrase:
    return phrase("kind.value_in", unit=unit) if unit else phrase("kind.plain_number")


class Conversions:
    """Converts one expression. The factors that it puts in are symbols, with their values in `factors`."""

    def __init__(self, units: Mapping[str, str]) -> None:
        self.units = units
        self.factors: dict[str, Value] = {}
        self.inserted = False
        self.target = ""

    def convert(self, expr: Expr, unit: str | None) -> tuple[Expr, str]:
        """The expression that gives its result in `unit`; without one, in an operand's or the customary one."""
        self.target = unit or ""
        expr, size = self.visit(expr)
        if unit is None:
            unit = next((own for own in self.units.values() if _same(measure(own), size)), None)
            unit = customary_unit(size.dimension, are_imperial(self.units.values())) if unit is None else unit
            if unit is None:
                raise FormulaError(phrase("formula.root_of_unit"))
        if size.dimension != measure(unit).dimension:
            wanted = _value_in(unit)
            raise FormulaError(phrase("formula.other_unit", found=_describe(size), wanted=wanted))
        return self.scaled(expr, size, measure(unit)), unit

    def visit(self, expr: Expr) -> tuple[Expr, Measure]:
        kind, operands = ex.form(expr)
        one = measure("")
        if kind == "symbol":
            return expr, measure(self.units[expr.name])
        if kind == "conversion":
            return expr, Measure(1 / evaluator(expr)({}), one.dimension)
        if kind == "turns":
            return core.S.One, Measure(math.tau ** float(expr.args[0]), one.dimension)
        if not operands:
            return expr, one
        parts = [self.visit(operand) for operand in operands]
        exprs, first = [part for part, _ in parts], parts[0][1]
        if kind in ("negative", "abs"):
            return ex.rebuilt(kind, exprs), first
        if kind in ("sum", "min", "max"):
            return self.alike(kind, parts)
        if kind in ("product", "quotient"):
            size = first
            for _, other in parts[1:]:
                other = _raised(other, Fraction(-1)) if kind == "quotient" else other
                size = _checked(float(size.scale) * float(other.scale), size.dimension * other.dimension)
            marked = ex.form(operands[-1])[0] == "turns"
            return exprs[0] if marked else ex.rebuilt(kind, exprs), size
        if kind in ex.ROOTS:
            return ex.rebuilt(kind, exprs), _raised(first, Fraction(1, ex.ROOTS[kind]))
        if kind == "power" and first.dimension and not ex.names_in(operands[1]):
            exponent = Fraction(evaluator(operands[1])({})).limit_denominator(10**6)
            return ex.rebuilt(kind, exprs), _raised(first, exponent)
        for _, size in parts:
            if size.dimension:
                what = phrase("formula.variable_power") if kind == "power" else f"{kind}()"
                raise FormulaError(phrase("formula.needs_numbers", function=what, found=_describe(size)))
        return ex.rebuilt(kind, [self.scaled(part, size, one) for part, size in parts]), one

    def alike(self, kind: str, parts: list[tuple[Expr, Measure]]) -> tuple[Expr, Measure]:
        # Zero is zero in any unit, as in max(0, F).
        sizes = [size for part, size in parts if part is not core.S.Zero] or [parts[0][1]]
        for size in sizes:
            if size.dimension != sizes[0].dimension:
                first, second = _describe(sizes[0]), _describe(size)
                if kind == "sum":
                    raise FormulaError(phrase("formula.adds_unlike", first=first, second=second))
                raise FormulaError(phrase("formula.compares_unlike", first=first, second=second))
        exprs = [part if part is core.S.Zero else self.scaled(part, size, sizes[0]) for part, size in parts]
        return ex.rebuilt(kind, exprs), sizes[0]

    def scaled(self, expr: Expr, size: Measure, target: Measure) -> Expr:
        ratio = float(_checked(float(size.scale) / float(target.scale), size.dimension).scale)
        if math.isclose(ratio, 1, rel_tol=1e-13):
            return expr
        self.inserted = True
        kind, operands = ex.form(expr)
        if kind == "negative":
            return ex.negative(self.scaled(operands[0], size, target))
        factors = [ex.conversion(factor) for factor in self.factor(ratio)]
        return ex.product([*(operands if kind == "product" else [expr]), *factors])

    def factor(self, ratio: float) -> list[Expr]:
        """A ratio as people write it: 1000, 1/60, 2π, 180/π."""
        half_turn = ex.literal(180)
        turn = ex.product([ex.literal(2), core.pi])
        degrees = [
            (180 / math.pi, [ex.quotient(half_turn, core.pi)]),
            (math.pi / 180, [ex.quotient(core.pi, half_turn)]),
        ]
        turns = [
            (math.tau ** (sign * (1 + square)), [ex.quotient(core.S.One, each) if sign < 0 else each])
            for square, each in enumerate((turn, ex.power(turn, ex.literal(2))))
            for sign in (1, -1)
        ]
        in_degrees = any(symbols_in(unit) & {"deg", "arcmin"} for unit in (*self.units.values(), self.target))
        for angle, written in ((1.0, []), *(degrees + turns if in_degrees else turns + degrees)):
            rest = ratio / angle
            if math.isclose(rest, 1, rel_tol=1e-13):
                return written
            if rest < 1 and 1 / rest < 1e7 and _is_round(1 / rest):
                return [ex.quotient(core.S.One, ex.literal(shortest(1 / rest, 13))), *written]
            if _is_round(rest):
                return [ex.literal(shortest(rest, 13)), *written]
        name = f"_{len(self.factors)}"
        self.factors[name] = Value(ratio)
        return [core.Symbol(name)]


def _checked(scale: float, dimension: object) -> Measure:
    if not 1e-150 < scale < 1e150:
        raise FormulaError(phrase("formula.units_grow"))
    return Measure(scale, dimension)


def _raised(size: Measure, exponent: Fraction) -> Measure:
    if abs(exponent) > 12:
        raise FormulaError(phrase("formula.high_power"))
    if exponent == 0:
        return measure("")
    scale = math.inf if abs(math.log10(size.scale) * exponent) > 150 else float(size.scale) ** float(exponent)
    return _checked(scale, size.dimension**exponent)
