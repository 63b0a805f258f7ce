"""A step that gives an equation in place of a formula."""

import contextlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from ....engine import expression as ex
from ....engine.expression import FormulaError
from ....engine.numbers import Value, plain
from ....errors.phrases import phrase
from ..inputs.keys import UserStep
from .algebra_process import rearranged
from .equation import Operand, Reading, converted, parsed
from .roots import distinct_roots, is_same

_POWERS_OF_A_TURN = [Fraction(each) for each in ("0", "-1", "1", "-2", "2", "-1/2", "1/2")]


class Root(NamedTuple):
    value: Value
    formula: str | None = None
    reading: Reading | None = None  # of that formula


def _refusal(roots: list[float], unit: str, is_bracketed: bool) -> FormulaError:
    where = phrase("step.between_these") if is_bracketed else phrase("step.above_zero")
    if not roots:
        return FormulaError(phrase("step.no_root", where=where))
    listed = ", ".join(f"{plain(Value(root).brief())} {unit}".strip() for root in roots[:4])
    if roots[1:]:
        return FormulaError(phrase("step.several_roots", where=where, listed=listed))
    return FormulaError(phrase("step.not_rearranged", listed=listed))


def _readings(formula: str, usual: Reading, is_in_doubt: bool) -> Iterator[Reading]:
    """Read by itself, a rearranged formula may place 2π otherwise than its equation does: √(2E/J) for J·n²/2."""
    yield usual
    if is_in_doubt:
        if usual.other:
            yield replace(usual, equation=usual.other, other=usual.equation)
        return
    for turns in _POWERS_OF_A_TURN:
        equation = replace(usual.equation, marked=ex.in_radians(parsed(formula), turns))
        yield replace(usual, equation=equation, doubt=None, other=None)


def root_of(step: UserStep, operand: Callable[[str], Operand], values: Mapping[str, Value]) -> Root:
    (left, right), unit = step.sides, step.unknown_unit

    def operands(formula: str) -> tuple[Operand, ...]:
        names = ex.names_in(parsed(formula))
        return tuple(Operand(name, unit) if name == step.name else operand(name) for name in names)

    difference = f"({left}) - ({right})"
    residual = converted(step.name, difference, None, operands(difference))
    numbers = {name: value.number for name, value in values.items()}
    if any(not end.fits(unit) for end in step.between):
        wanted = unit or phrase("formula.plain_numbers")
        raise FormulaError(phrase("step.between_unit", wanted=wanted))
    if (formulas := rearranged(left, right, step.name)) is None and not step.between:
        raise FormulaError(phrase("step.too_involved"))
    closed = []
    for formula in formulas or ():
        with contextlib.suppress(FormulaError):  # it is not real for these values
            usual = converted(step.name, formula, unit, operands(formula))
            for reading in _readings(formula, usual, bool(residual.other)):
                closed.append(Root(Value(reading.equation(numbers), unit), formula, reading))
    between = [end.to(unit).number for end in step.between]
    candidates = [each.value.number for each in closed]
    roots = distinct_roots(lambda x: residual.equation(numbers | {step.name: x}), candidates, between)
    found = next((each for each in closed if roots and is_same(each.value.number, roots[0])), None)
    if len(roots) != 1 or not (found or between):
        raise _refusal(roots, unit, bool(between))
    return found or Root(Value(roots[0], unit))
