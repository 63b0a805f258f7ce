"""The sympy forms that formulas are made of.

Nothing is evaluated or reordered, so that factors print in the order written. Literals are never
negative, which leaves -1 free to mark a negation or a division.
"""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias

import sympy
from sympy import S

from .numbers import shortest

Expr: TypeAlias = Any

# sympy's own Min and Max sort their arguments.
Least = sympy.Function("min")
Greatest = sympy.Function("max")
Turns = sympy.Function("turns")
ARC_FUNCTIONS = ("asin", "acos", "atan")
FUNCTION_NAMES = {
    sympy.Abs: "abs",
    sympy.sin: "sin",
    sympy.cos: "cos",
    sympy.tan: "tan",
    sympy.log: "log",
    sympy.exp: "exp",
    Least: "min",
    Greatest: "max",
    **{sympy.Function(name): name for name in (*ARC_FUNCTIONS, "floor", "ceil", "log10")},
}
ROOTS = {"sqrt": 2, "cbrt": 3}


class Conversion(sympy.UnevaluatedExpr):  # type: ignore[misc]
    is_commutative = True  # which sympy would otherwise work out, slowly, for every product


class FormulaError(ValueError):
    """A formula cannot be read or calculated. The text says why and how to mend it."""


def literal(digits: Decimal | int) -> Expr:
    return sympy.Rational(*digits.as_integer_ratio())


def literal_digits(number: Expr) -> Decimal:
    return shortest(number.p / number.q)


def total(terms: list[Expr]) -> Expr:
    return sympy.Add(*terms, evaluate=False)


def product(factors: list[Expr]) -> Expr:
    return sympy.Mul(*factors, evaluate=False)


def negative(operand: Expr) -> Expr:
    return product([S.NegativeOne, operand])


def power(base: Expr, exponent: Expr) -> Expr:
    return sympy.Pow(base, exponent, evaluate=False)


def quotient(numerator: Expr, denominator: Expr) -> Expr:
    return product([numerator, power(denominator, S.NegativeOne)])


def conversion(factor: Expr) -> Expr:
    """Mark a number as one that only converts units."""
    return Conversion(factor)


def in_radians(expr: Expr, turns: Fraction) -> Expr:
    """Mark a term as one whose unit is (2π)^turns times greater than it seems. It prints as a conversion."""
    return product([expr, Turns(sympy.Rational(turns))]) if turns else expr


def call(name: str, arguments: list[Expr]) -> Expr:
    if name in ROOTS:
        return power(arguments[0], sympy.Rational(1, ROOTS[name]))
    function = next(function for function, known in FUNCTION_NAMES.items() if known == name)
    return function(*arguments, evaluate=False)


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
    return ("turns", ()) if expr.func is Turns else (FUNCTION_NAMES[expr.func], expr.args)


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
