"""What the page shows of other designs than the one in the case: its remedies and its variants."""

from collections.abc import Iterator
from typing import Any

from ..case.calculation import Calculation
from ..case.edits import OF_THE_DOCUMENT, path_in_words
from ..case.finds import PARTS
from ..document import findings, variants
from ..document.json_view import remedy_data
from ..engine.message import say
from ..engine.units import Quantity
from ..reading.entry import Path
from ..reading.fields import Model
from ..typesetting.language import Language
from ..typesetting.runs import as_text
from .comparison import input_label, printed_names
from .dependent_keys import typed_at
from .summary import governed
from .wording import Wording


def _quantities(node: Any, path: Path) -> Iterator[Path]:
    if isinstance(node, Quantity):
        yield path
    elif isinstance(node, Model | dict | tuple):
        items = enumerate(node) if isinstance(node, tuple) else dict(node).items()
        for key, item in items:
            yield from _quantities(item, (*path, key))


def _figures(calculation: Calculation, language: Language) -> list[dict[str, str]]:
    """Each figure that the case types, for a variant to change."""
    case, wording = calculation.case, Wording(language.code)
    names = printed_names([case], language)
    paths = (path for path in _quantities(case, ()) if path[0] not in (*OF_THE_DOCUMENT, "rules"))
    typed = {path_in_words(path): typed_at(case._origin.shaped, *path) for path in paths}
    return [
        {"path": path, "label": input_label(path, wording, names), "value": value}
        for path, value in typed.items()
        if isinstance(value, str)
    ]


def _row(row: variants.Row, language: Language) -> dict[str, Any]:
    return {
        "name": as_text(language.capitalised(row.name)) if not row.differences else row.name,
        "is_a_variant": bool(row.differences),
        "differences": [as_text(language.capitalised(each)) for each in row.differences],
        "verdict": row.calculation.verdict,
        "verdict_text": language.text(say(f"verdict.{row.calculation.verdict}")),
        "check": governed(row.calculation.sheet.governing, language),
        "parts": [language.text(each) for each in row.parts],
    }


def what_if(calculation: Calculation, language: Language) -> dict[str, Any]:
    is_a_machine = findings.is_a_machine(calculation)
    sought = [find for find in calculation.case.finds if find in PARTS]
    return {
        "remedies": [remedy_data(each, language) for each in calculation.remedies or ()],
        "variants": [_row(row, language) for row in variants.rows(calculation)],
        "figures": _figures(calculation, language),
        "parts_to_seek": sought or (["product", "drive"] if is_a_machine else []),
        "can_have_an_envelope": is_a_machine,
    }
