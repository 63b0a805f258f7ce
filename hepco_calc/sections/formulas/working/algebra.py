"""Equations solved by sympy, as a program of its own: that loads all of sympy, and has a fixed hash seed.

Each line that it reads is a request in JSON, and it answers with a line of roots as formulas. The sides pass through
the parser's whitelist, so nothing in them is run. Its work is counted in calls and never timed, so a busy machine
gives the same answer.
"""

import json
import math
import os
import queue
import sys
import threading
from collections.abc import Callable, Iterator
from typing import Any

import sympy
from sympy.core import cache, random

from ....engine import expression as ex
from ....engine.arithmetic import evaluator
from ....engine.expression import Expr, FormulaError
from ....engine.parser import parse

_FUNCTIONS = {
    name: getattr(sympy, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan", "log", "exp")
}
_FUNCTIONS |= {
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    "floor": sympy.floor,
    "ceil": sympy.ceiling,
}
_OPERATIONS: dict[str, Callable[..., Any]] = _FUNCTIONS | {
    "sum": sympy.Add,
    "product": sympy.Mul,
    "power": sympy.Pow,
    "sqrt": sympy.sqrt,
    "cbrt": sympy.cbrt,
    "negative": lambda operand: -operand,
    "quotient": lambda above, below: above / below,
    "log10": lambda operand: sympy.log(operand, 10),
}
_NAMES = {function: name for name, function in _FUNCTIONS.items()}
# Exact arithmetic on a number such as 9^9^9 is one endless call, which no count of calls would stop.
_GREATEST_DEGREE = 1000
_GREATEST_FRACTION = 100  # the numerator times the denominator, as 30 for a bearing's 10/3


class _Unwritable(Exception):
    """It holds what no formula may, such as an imaginary number."""


class _OutOfCalls(BaseException):
    """No Exception, since sympy catches those."""


def _algebraic(expr: Expr, degree: float = 1) -> Expr:
    """`degree` is the power to which the terms around it raise it."""
    kind, operands = ex.form(expr)
    if kind == "power" and not ex.names_in(operands[1]):
        base, exponent = operands
        degree *= max(1, abs(evaluator(exponent)({})))
        if degree > _GREATEST_DEGREE:
            raise FormulaError("too high a power")
        return _algebraic(base, degree) ** _exponent(exponent)
    return _OPERATIONS[kind](*(_algebraic(each, degree) for each in operands)) if operands else expr


def _exponent(expr: Expr) -> Expr:
    """A decimal such as 3.33 stays a name. As 333/100 it would make an equation of degree 333."""
    exact = _algebraic(expr)
    if exact.is_Rational and exact.q > 1 and abs(exact.p) * exact.q > _GREATEST_FRACTION:
        size = abs(exact)
        is_decimal = 10**15 % size.q == 0
        name = f"{ex.literal_digits(size):f}" if is_decimal else f"({size})"
        return sympy.sign(exact) * sympy.Symbol(name, positive=True)
    return exact


def _written(expr: Expr) -> str:
    if expr.is_Symbol or expr is sympy.pi or (expr.is_Integer and expr >= 0):
        return str(expr)
    if expr.is_Add:
        terms = sorted(expr.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        return f"({' + '.join(map(_written, terms)).replace('+ -', '- ')})"
    if expr.could_extract_minus_sign():
        return f"-{_written(-expr)}"
    above, below = sympy.fraction(expr)
    if below != 1 and not isinstance(expr, sympy.exp):
        return f"{_written(above)}/({_written(below)})"
    if expr.is_Mul:
        return "*".join(map(_written, expr.as_ordered_factors()))
    if expr.is_Pow:
        root = next((name for name, degree in ex.ROOTS.items() if expr.exp * degree == 1), None)
        return f"{root}({_written(expr.base)})" if root else f"({_written(expr.base)})^({_written(expr.exp)})"
    if expr is sympy.E or expr.func in _NAMES:
        return f"{_NAMES.get(expr.func, 'exp')}({', '.join(map(_written, expr.args)) or 1})"
    raise _Unwritable


def roots(left: str, right: str, name: str) -> Iterator[str]:
    """Candidates, which the caller must try. An unknown that stands in one power only gets one root sign."""
    unknown, stand_in = sympy.Symbol(name), sympy.Dummy()
    zero = _algebraic(parse(left)) - _algebraic(parse(right))
    powers = [abs(each.exp) for each in zero.atoms(sympy.Pow) if each.base == unknown and each.exp.is_Integer]
    degree = math.gcd(*map(int, powers)) or 1
    if (reduced := zero.subs(unknown**degree, stand_in)).has(unknown):
        degree, reduced = 1, zero.subs(unknown, stand_in)
    for root in sympy.solve(reduced, stand_in, check=False):
        try:
            text = _written(root)
        except _Unwritable:
            continue
        text = {1: text, 2: f"sqrt({text})", 3: f"cbrt({text})"}.get(degree, f"({text})^(1/{degree})")
        yield from (text, f"-{text}") if degree % 2 == 0 else (text,)


def _within(calls: int, left: str, right: str, name: str) -> list[str] | None:
    """None if that takes more calls. It starts from the same state whatever was asked before."""

    def count(*_: object) -> None:
        nonlocal calls
        calls -= 1
        if calls < 0:
            raise _OutOfCalls

    cache.clear_cache()
    random.seed(0)
    sympy.Dummy._count = sympy.Dummy._base_dummy_index = 0
    sys.settrace(count)
    try:
        return list(roots(left, right, name))
    except _OutOfCalls:
        return None
    except Exception:  # sympy gives up in many ways
        return []
    finally:
        sys.settrace(None)


def _serve() -> None:
    requests: queue.SimpleQueue[str] = queue.SimpleQueue()

    def read() -> None:
        for line in sys.stdin:
            requests.put(line)
        os._exit(0)  # the parent has ended, perhaps in the middle of an equation

    threading.Thread(target=read, daemon=True).start()
    while True:
        print(json.dumps(_within(*json.loads(requests.get()))), flush=True)


if __name__ == "__main__":
    _serve()
