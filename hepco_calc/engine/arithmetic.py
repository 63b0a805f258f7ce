"""The value of an expression, in floating point and in the order written."""

import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

from ..errors.phrases import phrase
from .expression import Expr, FormulaError, form

Evaluator = Callable[[Mapping[str, float]], float]

# What is left of 0.1 + 0.2 - 0.3, relative to the largest term.
_CANCELLATION = 2.0**-50
_LARGEST = 1e150
_OUT_OF_RANGE = phrase("formula.too_large")


def _sum(*terms: float) -> float:
    result = 0.0
    for term in terms:
        result += term
    return 0.0 if abs(result) < _CANCELLATION * max(map(abs, terms)) else result


def _quotient(numerator: float, denominator: float) -> float:
    if denominator == 0:
        raise FormulaError(phrase("formula.division_by_zero"))
    return numerator / denominator


def _power(base: float, exponent: float) -> float:
    if base < 0 and exponent != int(exponent):
        raise FormulaError(phrase("formula.root_of_negative"))
    return _quotient(1, base) if base == 0 and exponent < 0 else math.pow(base, exponent)


def _sqrt(operand: float) -> float:
    return math.sqrt(operand) if operand >= 0 else _power(operand, 0.5)


def _log(operand: float) -> float:
    if operand <= 0:
        raise FormulaError(phrase("formula.logarithm"))
    return math.log(operand)


def _circular(function: Callable[[float], float]) -> Callable[[float], float]:
    """cos(90°) is zero, not 6e-17: a division by it must be refused."""

    def cleaned(angle: float) -> float:
        if abs(angle) > 1e6:
            raise FormulaError(phrase("formula.huge_angle"))
        result = function(angle)
        return 0.0 if abs(result) < _CANCELLATION * abs(angle) else result

    return cleaned


def _arc(function: Callable[[float], float]) -> Callable[[float], float]:
    def checked(ratio: float) -> float:
        if abs(ratio) > 1 + _CANCELLATION:
            raise FormulaError(phrase("formula.arc", function=function.__name__))
        return function(max(-1.0, min(ratio, 1.0)))

    return checked


def _whole(function: Callable[[float], int]) -> Callable[[float], float]:
    """0.3 / 0.1 is 3, not a little under."""
    return lambda number: float(function(float(f"{number:.13g}")))


_sin, _cos = _circular(math.sin), _circular(math.cos)
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "sum": _sum,
    "product": lambda *factors: math.prod(factors),
    "quotient": _quotient,
    "negative": lambda operand: -operand,
    "conversion": lambda factor: factor,
    "power": _power,
    "sqrt": _sqrt,
    "cbrt": math.cbrt,
    "abs": abs,
    "min": min,
    "max": max,
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle: _quotient(_sin(angle), _cos(angle)),
    "asin": _arc(math.asin),
    "acos": _arc(math.acos),
    "atan": math.atan,
    "floor": _whole(math.floor),
    "ceil": _whole(math.ceil),
    "log": _log,
    "log10": lambda operand: _log(operand) / math.log(10),
    "exp": math.exp,
}


def evaluator(expr: Expr) -> Evaluator:
    """A function from the symbols' numbers to the expression's. It raises FormulaError only."""
    kind, operands = form(expr)
    if kind == "symbol":
        look_up: Evaluator = operator.itemgetter(expr.name)
        return look_up
    if not operands:
        constant = math.pi if kind == "pi" else expr.p / expr.q
        return lambda _: constant
    parts = [evaluator(operand) for operand in operands]
    first, last, is_a_pair = parts[0], parts[-1], len(parts) == 2
    operation = operator.mul if is_a_pair and kind == "product" else _OPERATIONS[kind]

    def evaluate(numbers: Mapping[str, float]) -> float:
        try:
            if is_a_pair:  # most are, and a search spends much of its time here
                result: float = operation(first(numbers), last(numbers))
            else:
                result = operation(*[part(numbers) for part in parts])
        except OverflowError:
            raise FormulaError(_OUT_OF_RANGE) from None
        if not abs(result) < _LARGEST:
            raise FormulaError(_OUT_OF_RANGE)
        return result + 0.0

    return evaluate
