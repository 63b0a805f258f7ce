"""What the page shows of a document beside its sheet: the verdict, the utilisations and the choice."""

from collections.abc import Sequence
from typing import Any

from ..case.calculation import Calculation
from ..document import choice, findings
from ..document.order import purchases
from ..document.publication import Publication
from ..engine.check import Check
from ..engine.message import say
from ..sections.base.choice import Option
from ..typesetting.language import Language
from ..typesetting.runs import as_text

Others = Sequence[tuple[str, Option]]  # the alternatives, each with what it is for


def _bar(check: Check, label: object, language: Language) -> dict[str, Any]:
    value, sign, limit = check.comparison()
    return {
        "label": as_text(language.capitalised(label)),
        "comparison": language.text((value, f" {sign} ", limit, (" = ", check.basis) if check.basis else "")),
        "utilisation": check.utilisation,
        "percentage": language.text(findings.utilisation(check)),
        "passed": check.passed,
    }


def reservations(publication: Publication, language: Language) -> str:
    lines = (line for member in publication.members for line in findings.reservations(member.calculation))
    return " ".join(dict.fromkeys(map(language.text, lines)))


def governed(check: Check | None, language: Language) -> str:
    if not check:
        return ""
    return as_text(language.capitalised((findings.check_label(check), " ", findings.utilisation(check))))


def option_row(find: str, option: Option, language: Language) -> dict[str, Any]:
    passes = option.check and option.check.passed
    return {
        "name": as_text(language.capitalised(option.name)),
        "why": as_text(
            language.capitalised(option.lost or say("verdict.pass" if passes else "verdict.fail"))
        ),
        "check": governed(option.check, language),
        "find": find,
        "takeable": bool(option.check),
    }


def _choice(calculation: Calculation, language: Language, others: Others) -> dict[str, Any] | None:
    def start(what: object) -> str:
        return as_text(language.capitalised(what))

    if not (calculation.choices or findings.has_parts_list(calculation)):
        return None
    wholes = {f"{letter.upper()} · ": member for letter, member in calculation.members.items()} or {
        "": calculation
    }
    return {
        "parts": [
            {
                "part": letter + start(part),
                "what": start(what),
                "detail": language.text(detail),
                "check": governed(check, language),
            }
            for letter, own in wholes.items()
            for part, what, detail, check in choice.parts_list(own)
        ],
        "remarks": [
            start(each) for each in (choice.rules_used(calculation), *choice.remarks(calculation)) if each
        ],
        "alternatives": [option_row(find, option, language) for find, option in others],
        "can_be_ranked": any(line.kind == "motor" for own in wholes.values() for line in purchases(own)),
        "is_open": bool(calculation.choices),
        "can_be_fixed": bool(calculation.choices)
        and calculation.verdict != "fail"
        and all(each.chosen.edits for each in calculation.choices),
    }


def verdict_text(publication: Publication, language: Language) -> str:
    if publication.kind == "sheet":
        return language.text(findings.verdict_in_full(publication.members[0].calculation))
    return language.text(say(f"verdict.{publication.verdict}"))


def summary(publication: Publication, language: Language, others: Others = ()) -> dict[str, Any]:
    calculations = [member.calculation for member in publication.members]
    if publication.kind == "sheet":
        bars = [_bar(check, findings.check_label(check), language) for check in calculations[0].sheet.checks]
    else:
        bars = [
            _bar(check, findings.title_of(each), language)
            for each in calculations
            if (check := each.sheet.governing)
        ]
    return {
        "verdict": publication.verdict,
        "verdict_text": verdict_text(publication, language),
        "bars": bars,
        "choice": _choice(calculations[0], language, others) if publication.kind == "sheet" else None,
        "cautions": [language.text(warning) for each in calculations for warning in findings.warnings(each)],
        "reservations": reservations(publication, language),
        "notices": list(
            dict.fromkeys(notice for each in calculations for notice in each.case._origin.notices)
        ),
    }
