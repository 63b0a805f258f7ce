"""Where the published method is open to doubt, solve by the other one too and say what it gives."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from ..engine.message import say
from ..errors import InputError
from .calculation import Calculation
from .forward import calculate, changed
from .model import Case


@dataclass(frozen=True)
class _Doubt:
    section: str
    key: str
    methods: tuple[str, str]
    result: str


_OWN_WEIGHT = _Doubt("beam", "self_weight", ("published", "distributed"), "beam.deflection")
_WEIGHTING = _Doubt("life", "weighting", ("time", "distance"), "life.distance")


def compare_methods(calculation: Calculation, asked: Case, answer: Callable[[Case], Calculation]) -> None:
    """`asked` is the case before sizing filled it in, and `answer` solves such a case."""
    case, product, life = calculation.case, calculation.product, calculation.life
    if (
        case.life
        and life
        and len(life.states) > 1
        and all(phase.time and phase.distance for phase in life.phases)
    ):
        _compare(calculation, _WEIGHTING, asked, answer)
    if case.beam and product and product.weighed_whole and case.beam.self_weight != "none":
        _compare(calculation, _OWN_WEIGHT, asked, answer)


def _compare(
    calculation: Calculation, doubt: _Doubt, asked: Case, answer: Callable[[Case], Calculation]
) -> None:
    sheet, sizing, id = calculation.sheet, calculation.sizing, f"{doubt.section}.{doubt.key}"
    used = getattr(getattr(asked, doubt.section), doubt.key)
    other = {doubt.key: next(method for method in doubt.methods if method != used)}
    case, resized = changed(calculation.case, doubt.section, **other), None
    try:
        alternative = calculate(case, calculation.product)
        verdict = alternative.verdict
        resized = answer(changed(asked, doubt.section, **other)).sizing if sizing else None
    except InputError:  # the user's own steps have no answer by the other method
        alternative, verdict = (
            calculate(case.model_copy(update={"steps": ()}), calculation.product),
            sheet.verdict,
        )
    value, later = alternative.sheet.results[doubt.result].value, sheet.notes[:]
    sheet.notes.clear()  # these come first
    # An SBD sheet always names its method for own weight.
    if doubt is _OWN_WEIGHT or not math.isclose(value.number, sheet.results[doubt.result].value.number):
        sheet.note(f"{id}_{used}", other=value)
    if verdict != sheet.verdict:
        sheet.note(f"{id}_verdict", "warning", verdict=say(f"would.{verdict}"), other=value)
    if sizing and resized and resized.succeeded and (resized.answer != sizing.answer or not sizing.succeeded):
        sheet.note(f"{id}_sizing", other=resized.answer)
    sheet.notes += later
