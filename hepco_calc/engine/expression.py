"""The sympy forms that formulas are made of.

Nothing is evaluated or reordered, so that factors print in the order written. Literals are never
negative, which leaves -1 free to mark a negation or a division.
"""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any, TypeAlias

from sympy import core
from sympy.core import S

from .numbers import shortest

Expr: TypeAlias = Any


class Call(core.Expr):  # type: ignore[misc]
    """Each function is a subclass of its name. sympy's own sort their arguments, and load all of sympy."""

    is_commutative = True


ARC_FUNCTIONS = ("asin", "acos", "atan")
FUNCTION_NAMES = (
    "abs",
    "sin",
    "cos",
    "tan",
    "log",
    "exp",
    "min",
    "max",
    *ARC_FUNCTIONS,
    "floor",
    "ceil",
    "log10",
)
ROOTS = {"sqrt": 2, "cbrt": 3}


class Conversion(core.UnevaluatedExpr):  # type: ignore[misc]
    is_commutative = True  # which sympy would otherwise work out, slowly, for every product


class FormulaError(ValueError):
    """A formula cannot be read or calculated. Its phrase says why and how to mend it."""


def literal(digits: Decimal | int) -> Expr:
    return core.Rational(*digits.as_integer_ratio())


def literal_digits(number: Expr) -> Decimal:
    return shortest(number.p / number.q)


def total(terms: list[Expr]) -> Expr:
    return core.Add(*terms, evaluate=False)


def product(factors: list[Expr]) -> Expr:
    return core.Mul(*factors, evaluate=False)


def negative(operand: Expr) -> Expr:
    return product([S.NegativeOne, operand])


def power(base: Expr, exponent: Expr) -> Expr:
    return core.Pow(base, exponent, evaluate=False)


def quotient(numerator: Expr, denominator: Expr) -> Expr:
    return product([numerator, power(denominator, S.NegativeOne)])


def conversion(factor: Expr) -> Expr:
    """Mark a number as one that only converts units."""
    return Conversion(factor)


def in_radians(expr: Expr, turns: Fraction) -> Expr:
    """Mark a term as one whose unit is (2π)^turns times greater than it seems. It prints as a conversion."""
    return product([expr, call("turns", [core.Rational(turns)])]) if turns else expr


@cache
def _function(name: str) -> Any:
    return type(name, (Call,), {})


def call(name: str, arguments: list[Expr]) -> Expr:
    if name in ROOTS:
        return power(arguments[0], core.Rational(1, ROOTS[name]))
    return _function(name)(*arguments)


def form(expr: Expr) -> tuple[str, tuple[Expr, ...]]:
    """What kind of node this is, as it was written, and its operands."""
    if expr.is_Symbol:
        return "symbol", ()
    if expr is S.Pi:
        return "pi", ()
    if expr.is_Rational:
        return "number", ()
    if isinstance(expr, Conversion):
        return "conversion", expr.args
    if expr.is_Add:
        return "sum", expr.args
    if expr.is_Mul:
        first, last = expr.args[0], expr.args[-1]
        if first is S.NegativeOne:
            return "negative", (last,)
        if last.is_Pow and last.exp is S.NegativeOne:
            return "quotient", (first, last.base)
        return "product", expr.args
    if expr.is_Pow:
        for name, degree in ROOTS.items():
            if expr.exp.is_Rational and (expr.exp.p, expr.exp.q) == (1, degree):
                return name, (expr.base,)
        return "power", expr.args
    name = type(expr).__name__
    return name, () if name == "turns" else expr.args


def rebuilt(kind: str, operands: list[Expr]) -> Expr:
    """The reverse of `form`, for a node that has operands."""
    match kind:
        case "sum":
            return total(operands)
        case "product":
            return product(operands)
        case "negative":
            return negative(*operands)
        case "quotient":
            return quotient(*operands)
        case "power":
            return power(*operands)
    return call(kind, operands)


def walk(expr: Expr) -> Iterator[Expr]:
    yield expr
    for operand in form(expr)[1]:
        yield from walk(operand)


def names_in(expr: Expr) -> tuple[str, ...]:
    """The symbols' names, in the order written."""
    return tuple(dict.fromkeys(node.name for node in walk(expr) if node.is_Symbol))
