"""Where the published method is open to doubt, solve by the other one too and say what it gives."""

import math
from collections.abc import Callable

from ..engine.message import say
from ..engine.numbers import Digits, Value
from ..errors import InputError
from ..sections.base.section import Section
from ..sections.base.solution import OtherMethod
from .calculation import Calculation
from .forward import calculate, changed
from .model import Case

# From the case with the other method in it, the answer to its `find` if that differs, or else None.
OtherAnswer = Callable[[Case], object]
_MOST_EXTRA_DIGITS = 12


def compare_methods(calculation: Calculation, written: Case, other_answer: OtherAnswer | None = None) -> None:
    """Add notes on what the other methods give. `written` is the case before anything was filled in."""
    for section, solution in reversed(calculation.solutions.items()):
        for choice in solution.other_methods:
            _compare(calculation, section, choice, written, other_answer)


def _compare(
    calculation: Calculation,
    section: Section,
    choice: OtherMethod,
    written: Case,
    other_answer: OtherAnswer | None,
) -> None:
    sheet, id = calculation.sheet, f"{choice.topic or section.key}.{choice.key}"
    used = getattr(getattr(written, section.key), choice.key)
    other = {choice.key: next(method for method in choice.methods if method != used)}
    case = changed(calculation.case, section.key, **other)
    unaffected = {
        each: solution
        for each, solution in calculation.solutions.items()
        if choice.alone and each is not section and each.method.needs_product
    }
    try:
        alternative = calculate(case, calculation.product, known=unaffected)
        verdict = alternative.verdict
        answer = other_answer(changed(written, section.key, **other)) if other_answer else None
    except InputError:  # the user's own steps have no answer by the other method
        alternative = calculate(case, calculation.product, last=section)
        verdict, answer = sheet.verdict, None
    value, own = alternative.sheet.results[choice.result].value, sheet.results[choice.result].value
    shown = alternative.sheet.shown(choice.result)
    if verdict != sheet.verdict and shown is value:  # two verdicts must not rest on what reads as one figure
        shown = _told_apart(value, own)

    later = sheet.notes[:]
    sheet.notes.clear()  # these notes come first
    if choice.always_named or not math.isclose(value.number, own.number):
        sheet.remark(f"{id}_{used}", other=shown)
    if verdict != sheet.verdict:
        sheet.note(f"{id}_verdict", "warning", verdict=say(f"would.{verdict}"), other=shown)
    if answer is not None:
        sheet.remark(f"{id}_sizing", other=answer)
    sheet.notes += later


def _told_apart(value: Value, other: Value) -> object:
    """The value with as many digits as it takes to differ from the other."""
    if not value.finite:
        return value
    extra = next((n for n in range(_MOST_EXTRA_DIGITS) if value.brief(n) != other.brief(n)), 0)
    return Digits(value.brief(extra), value.unit)
