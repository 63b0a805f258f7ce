"""An equation solved by sympy, as a program of its own: that can be stopped, and loads all of sympy.

It reads the two sides and the unknown as JSON, and writes the roots as formulas. The sides pass through the
parser's whitelist, so nothing in them is run.
"""

import json
import math
import sys
from collections.abc import Callable, Iterator
from typing import Any

import sympy

from ...engine import expression as ex
from ...engine.expression import Expr
from ...engine.parser import parse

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


class _Unwritable(Exception):
    """It holds what no formula may, such as an imaginary number."""


def _algebraic(expr: Expr) -> Expr:
    kind, operands = ex.form(expr)
    return _OPERATIONS[kind](*map(_algebraic, operands)) if operands else expr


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
    try:
        solved = sympy.solve(reduced, stand_in, check=False)
    except NotImplementedError:
        return
    for root in solved:
        try:
            text = _written(root)
        except _Unwritable:
            continue
        text = {1: text, 2: f"sqrt({text})", 3: f"cbrt({text})"}.get(degree, f"({text})^(1/{degree})")
        yield from (text, f"-{text}") if degree % 2 == 0 else (text,)


if __name__ == "__main__":
    json.dump(list(roots(*json.load(sys.stdin))), sys.stdout)
