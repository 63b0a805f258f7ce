"""Where the published method is open to doubt, solve by the other one too and say what it gives."""

import math
from collections.abc import Callable

from ..engine.message import say
from ..engine.numbers import Digits
from ..errors import InputError
from ..sections.base.section import Section
from ..sections.base.solution import Doubt
from .calculation import Calculation
from .forward import calculate, changed
from .model import Case


def compare_methods(calculation: Calculation, asked: Case, answer: Callable[[Case], Calculation]) -> None:
    """`asked` is the case before sizing filled it in, and `answer` solves such a case."""
    for section, solution in reversed(calculation.solutions.items()):
        for doubt in solution.doubts:
            _compare(calculation, section, doubt, asked, answer)


def _compare(
    calculation: Calculation,
    section: Section,
    doubt: Doubt,
    asked: Case,
    answer: Callable[[Case], Calculation],
) -> None:
    sheet, sizing, id = calculation.sheet, calculation.sizing, f"{doubt.topic or section.key}.{doubt.key}"
    used = getattr(getattr(asked, section.key), doubt.key)
    other = {doubt.key: next(method for method in doubt.methods if method != used)}
    case, resized = changed(calculation.case, section.key, **other), None
    known = {
        each: own
        for each, own in calculation.solutions.items()
        if doubt.alone and each is not section and each.method.needs_product
    }
    try:
        alternative = calculate(case, calculation.product, known=known)
        verdict = alternative.verdict
        resized = answer(changed(asked, section.key, **other)).sizing if sizing else None
    except InputError:  # the user's own steps have no answer by the other method
        alternative, verdict = calculate(case, calculation.product, last=section), sheet.verdict
    value, own, later = (
        alternative.sheet.results[doubt.result].value,
        sheet.results[doubt.result].value,
        sheet.notes[:],
    )
    shown = alternative.sheet.shown(doubt.result)
    if verdict != sheet.verdict and shown is value:  # two verdicts must not rest on what reads as one figure
        shown = (
            Digits(value.brief(next((n for n in range(12) if value.brief(n) != own.brief(n)), 0)), value.unit)
            if value.finite
            else value
        )
    sheet.notes.clear()  # these come first
    if doubt.always_named or not math.isclose(value.number, own.number):
        sheet.remark(f"{id}_{used}", other=shown)
    if verdict != sheet.verdict:
        sheet.note(f"{id}_verdict", "warning", verdict=say(f"would.{verdict}"), other=shown)
    if sizing and resized and resized.succeeded and (resized.answer != sizing.answer or not sizing.succeeded):
        sheet.remark(f"{id}_sizing", other=resized.answer)
    sheet.notes += later
