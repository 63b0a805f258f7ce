"""A step that gives an equation in place of a formula."""

import contextlib
from collections.abc import Callable, Mapping
from typing import NamedTuple

from ...engine import expression as ex
from ...engine.expression import FormulaError
from ...engine.numbers import Value, plain
from ...reading import limits
from .equation import Operand, converted, parsed
from .inputs import UserStep
from .roots import distinct_roots, is_same, rearranged


class Root(NamedTuple):
    value: Value
    formula: str | None


def _refusal(roots: list[float], unit: str, is_bracketed: bool) -> FormulaError:
    where = "between these values" if is_bracketed else "above zero"
    if not roots:
        return FormulaError(
            f'It has no real root {where}. Check the values, or look elsewhere with "between".'
        )
    listed = ", ".join(f"{plain(Value(root).brief())} {unit}".strip() for root in roots[:4])
    if roots[1:]:
        return FormulaError(f'It has several roots {where}, such as {listed}. Pick one with "between".')
    return FormulaError(f'It cannot be rearranged. Add "between", with a value on either side of {listed}.')


def root_of(step: UserStep, operand: Callable[[str], Operand], values: Mapping[str, Value]) -> Root:
    (left, right), unit = step.sides, step.unknown_unit

    def operands(formula: str) -> tuple[Operand, ...]:
        names = ex.names_in(parsed(formula))
        return tuple(Operand(name, unit) if name == step.name else operand(name) for name in names)

    residual = converted(
        step.name, difference := f"({left}) - ({right})", None, operands(difference)
    ).equation
    numbers = {name: value.number for name, value in values.items()}
    if any(not end.fits(unit) for end in step.between):
        raise FormulaError(
            f'The values of "between" are not in {unit or "plain numbers"}. Give them in such a unit.'
        )
    if (formulas := rearranged(left, right, step.name)) is None and not step.between:
        raise FormulaError(
            f"Rearranging it took over {limits.ALGEBRA_SECONDS} s, and was stopped. "
            'Split it into steps, or add "between" to have it solved by iteration.'
        )
    closed = {}
    for formula in formulas or ():
        with contextlib.suppress(FormulaError):  # it is not real for these values
            closed[formula] = converted(step.name, formula, unit, operands(formula)).equation(numbers)
    between = [end.to(unit).number for end in step.between]
    roots = distinct_roots(lambda x: residual(numbers | {step.name: x}), list(closed.values()), between)
    found = next((each for each, value in closed.items() if roots and is_same(value, roots[0])), None)
    if len(roots) != 1 or not (found or between):
        raise _refusal(roots, unit, bool(between))
    return Root(Value(roots[0], unit), found)
