"""A calculation as `solve --json` gives it."""

from typing import Any

from ..case.calculation import Calculation
from ..engine.check import Check
from ..typesetting.language import Language
from .choice import alternatives
from .gaps import gap_text
from .order import order_lines
from .reservations import counted

FORMAT = 1


def chosen_parts(calculation: Calculation) -> dict[str, Any]:
    own = {key: value for choice in calculation.choices for key, value in choice.figures.items()}
    return (
        {letter: chosen_parts(member) for letter, member in calculation.members.items()}
        if own and calculation.members
        else own
    )


def _check(check: Check) -> dict[str, Any]:
    data = {"id": check.id, "passed": check.passed, "utilisation": check.utilisation}
    if check.listed:
        data |= {"limit": check.limit.number, "makers_limit": check.listed.number, "unit": check.limit.unit}
    return data


def as_json(calculation: Calculation, language: Language) -> dict[str, Any]:
    sheet, product, choice = calculation.sheet, calculation.product, calculation.case.product
    units = {id: result.unit for id, result in sheet.results.items()}
    data: dict[str, Any] = {
        "format": FORMAT,
        "product": (product.name or language.user_text(choice.name) or None) if product and choice else None,
        "verdict": calculation.verdict,
        "results": {id: figure._asdict() for id, figure in calculation.results.items()},
        "steps": [
            {
                "id": step.id,
                "symbolic": step.symbolic,
                "substituted": step.substituted,
                "printed": step.printed,
            }
            | {"value": step.value.number, "unit": units.get(step.id, step.value.unit)}
            for step in sheet.steps
        ],
        "checks": list(map(_check, sheet.checks)),
        "notes": [{"id": n.id, "level": n.level, "text": language.text(n.message)} for n in sheet.notes],
        "not_assessed": [{"id": gap.id, "reason": language.text(gap_text(gap))} for gap in sheet.gaps],
        "reservations": [each.id for each in counted(calculation)],
    }
    if chosen := chosen_parts(calculation):
        data["chosen"] = chosen
    if parts := order_lines(calculation, language):
        data["parts"] = parts
    if others := alternatives(calculation):
        data["alternatives"] = [
            {"find": find, "name": language.text(option.name), "check": option.check and _check(option.check)}
            for find, option in others
        ]
    if calculation.candidates:
        data["candidates"] = [
            {
                "product": candidate.product.name,
                "verdict": candidate.sheet.verdict if candidate.sheet else "not assessed",
                "governing": candidate.sheet and candidate.sheet.governing and candidate.sheet.governing.id,
                "missing": candidate.missing,
            }
            for candidate in calculation.candidates
        ]
    return data
