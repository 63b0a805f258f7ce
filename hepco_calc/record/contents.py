"""The record of a publication. docs/records.md describes the format."""

import math
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from ..case.calculation import METHOD_REVISION, Calculation
from ..case.plain_data import resolved
from ..case.title_block import Titled
from ..document import brief
from ..document.order import OrderLine, order_lines
from ..document.publication import Member, Publication
from ..engine.numbers import Value, last_place, plain
from ..typesetting.fonts import missing_characters
from ..typesetting.language import Language, load_language
from ..version import VERSION
from .case_data import recorded_data, tabled_data
from .chosen import chosen_keys
from .embedding import FORMAT

TOLERANCE = 1e-9


def printed_values(calculation: Calculation) -> Iterator[tuple[str, float, Decimal]]:
    """Every input and every step's result that the pages show: its name, number and digits."""
    for id, given in calculation.sheet.givens.items():
        if isinstance(given.value, Value):
            yield f"input {id}", given.value.number, given.value.digits()
    for step in calculation.sheet.steps:
        if not step.tabled:
            yield f"result {step.id}", step.value.number, step.result


def close(one: float | None, other: float | None) -> bool:
    return one == other if one is None or other is None else math.isclose(one, other, rel_tol=TOLERANCE)


def rounds_to(number: float, digits: Decimal) -> bool:
    allowed = 0.5001 * 10.0 ** last_place(digits) if digits else 0.0
    return abs(number - float(digits)) <= allowed + TOLERANCE * abs(number)


def outcome(calculation: Calculation) -> dict[str, Any]:
    return {
        "product": calculation.product.name if calculation.product else None,
        "verdict": calculation.verdict,
        "results": {id: figure._asdict() for id, figure in calculation.results.items()},
        "checks": {
            check.id: {"passed": check.passed, "utilisation": check.utilisation}
            for check in calculation.sheet.checks
        },
    }


def recorded_parts(calculation: Calculation) -> list[OrderLine]:
    """The parts list, in English in every edition so that any two can be compared."""
    return order_lines(calculation, load_language("en"), with_prices=calculation.case.show_prices)


def _pictures(head: Titled) -> dict[str, Any]:
    return {"pictures": {file: image.encoded for file, image in head._images.items()}} if head._images else {}


def _printed_in_brief(calculation: Calculation) -> Iterator[tuple[str, float, Decimal]]:
    """Those that it shows too, unless it has put zeros for their last digits."""
    shown = {value.number: digits for value, digits in brief.shown_values(calculation)}
    for name, number, _ in printed_values(calculation):
        if number in shown and rounds_to(number, shown[number]):
            yield name, number, shown[number]


def _variants(calculation: Calculation) -> dict[str, Any]:
    records = {
        name: outcome(own) | {"chosen": chosen_keys(own), "parts": recorded_parts(own)}
        for name, own in calculation.variants.items()
    }
    return {"variants": records} if records else {}


def _case_record(member: Member, in_brief: bool) -> dict[str, Any]:
    calculation = member.calculation
    printed = _printed_in_brief(calculation) if in_brief else printed_values(calculation)
    return {
        "case": resolved(calculation.case),
        "product_data": recorded_data(calculation),
        "method": METHOD_REVISION,
        "fingerprint": member.fingerprint,
        **outcome(calculation),
        "printed": {name: plain(digits) for name, _, digits in printed},
        **_pictures(calculation.case),
        "chosen": chosen_keys(calculation),
        "parts": recorded_parts(calculation),
        **_variants(calculation),
    }


def printed_texts(head: Titled, language: Language, kind: str) -> dict[str, str]:
    signed_off = kind != "datasheet"
    keys = ("number", "revision", "customer", "project") + (
        "prepared_by",
        "checked_by",
        "approved_by",
    ) * signed_off
    texts = {"title": head.title} | {f"document.{key}": getattr(head.document, key) for key in keys}
    printed = {key: language.user_text(text) for key, text in texts.items() if text}
    # Text in another font, such as a right-to-left script, need not come back out of the PDF in order.
    return {key: text for key, text in printed.items() if not missing_characters(text)}


def record_of(publication: Publication, language: Language) -> dict[str, Any]:
    """Everything but the page digests, which only the PDF engine can add."""
    record: dict[str, Any] = {
        "format": FORMAT,
        "program": {"name": "hepco-calc", "version": VERSION},
        "kind": publication.kind,
        "language": language.code,
        "notation": {"decimal": language.decimal_sign, "group": language.group_sign},
        "date": publication.date.isoformat(),
        "fingerprint": publication.fingerprint,
        "printed_texts": printed_texts(publication.head, language, publication.kind),
        "cases": [_case_record(member, publication.brief) for member in publication.members],
    }
    if publication.brief:
        record["brief"] = True
    if publication.kind != "sheet":
        head = publication.head
        record |= {"report": resolved(head), "product_data": tabled_data(head), **_pictures(head)}
    return record
