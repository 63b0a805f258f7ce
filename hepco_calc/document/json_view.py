"""A calculation as `solve --json` gives it."""

from typing import Any

from ..case.calculation import Calculation, Envelope
from ..case.edits import path_in_words
from ..engine.check import Check
from ..engine.message import say
from ..sections.base.remedy import Remedy
from ..typesetting.language import Language
from .choice import alternatives
from .gaps import gap_text
from .order import order_lines, purchases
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


def _variant(variant: Calculation, language: Language) -> dict[str, Any]:
    parts = order_lines(variant, language)
    return {
        "verdict": variant.verdict,
        "results": {id: figure._asdict() for id, figure in variant.results.items()},
        "checks": list(map(_check, variant.sheet.checks)),
        "chosen": _parts_in_use(variant),
        "parts": parts,
        "reservations": [each.id for each in counted(variant)],
    }


def _parts_in_use(calculation: Calculation) -> dict[str, Any]:
    """Under the keys of `chosen`, whether they were kept from the base or sought afresh."""
    if calculation.members:
        return {letter: _parts_in_use(member) for letter, member in calculation.members.items()}
    parts: dict[str, Any] = {"product": calculation.product.name} if calculation.product else {}
    for purchase in purchases(calculation):
        name = purchase.name if isinstance(purchase.name, str) else None
        if purchase.kind == "supports":
            parts["supports"] = purchase.quantity
        elif purchase.kind == "motor":
            parts |= {"motor": name, "gearbox": None, "ratio": 1}
        elif purchase.kind == "gearbox":
            parts |= {"gearbox": name, "ratio": purchase.ratio}
    return parts | chosen_parts(calculation)


def remedy_data(remedy: Remedy, language: Language) -> dict[str, Any]:
    text = language.text(say("remedy.passes", change=remedy.words))
    return {"text": text, "edits": {path_in_words(path): value for path, value in remedy.edits.items()}}


def _envelope(envelope: Envelope) -> dict[str, Any]:
    points = [
        {"time": each.time, "pace": each.pace, "payload": each.payload, "check": each.limit and each.limit.id}
        for each in envelope.points
    ]
    return {
        "duty": dict(zip(("time", "payload"), envelope.duty, strict=True)),
        "points": points,
        "quickest_check": envelope.stops_the_pace and envelope.stops_the_pace.id,
    }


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
    if calculation.variants:
        data["variants"] = {name: _variant(each, language) for name, each in calculation.variants.items()}
    if calculation.remedies is not None:
        data["remedies"] = [remedy_data(each, language) for each in calculation.remedies]
    if calculation.envelope:
        data["envelope"] = _envelope(calculation.envelope)
    return data
