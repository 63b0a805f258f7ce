"""Where the published method is open to doubt, solve by the other one too and say what it gives."""

import math

from ..engine.message import say
from ..errors import InputError
from .calculation import Calculation
from .forward import calculate, changed


def compare_methods(calculation: Calculation) -> None:
    case, product = calculation.case, calculation.product
    if case.beam and product and product.weighed_whole and case.beam.self_weight != "none":
        other = "distributed" if case.beam.self_weight == "published" else "published"
        _compare(calculation, "beam", "self_weight", other, "beam.deflection", even_if_equal=True)
    if case.life and all(phase.time and phase.distance for phase in case.life.phases):
        other = "distance" if case.life.weighting == "time" else "time"
        if calculation.life and len(calculation.life.states) > 1:
            _compare(calculation, "life", "weighting", other, "life.distance", even_if_equal=False)


def _compare(
    calculation: Calculation, section: str, key: str, other: str, result: str, even_if_equal: bool
) -> None:
    sheet, case = calculation.sheet, changed(calculation.case, section, **{key: other})
    try:
        alternative = calculate(case, calculation.product)
        verdict_changes = alternative.verdict != sheet.verdict
    except InputError:  # the user's own steps have no answer by the other method
        alternative = calculate(case.model_copy(update={"steps": ()}), calculation.product)
        verdict_changes = False
    value = alternative.sheet.results[result].value
    used = getattr(getattr(calculation.case, section), key)
    position = len(sheet.notes)
    if even_if_equal or not math.isclose(value.number, sheet.results[result].value.number, rel_tol=1e-9):
        sheet.note(f"{section}.{key}_{used}", other=value)
    if verdict_changes:
        sheet.note(
            f"{section}.{key}_verdict", "warning", verdict=say(f"would.{alternative.verdict}"), other=value
        )
    sheet.notes[:] = sheet.notes[position:] + sheet.notes[:position]
