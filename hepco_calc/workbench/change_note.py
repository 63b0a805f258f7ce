"""The change note: one page that goes with a revision. The command line makes it too."""

from dataclasses import replace
from typing import Any

from ..case.title_block import Document
from ..document.brand import Brand
from ..errors.phrases import Words
from ..publishing.comparing import Compared, difference_between
from ..publishing.papers import paper
from ..record.difference import Change, Difference
from ..typesetting.language import Language, load_language
from .comparison import differences
from .wording import Wording

_MOST_ROWS = {"parts": 16, "inputs": 16, "checks": 22}  # what one page holds
_MOST_REASONS = 3


def _urgency(change: Change) -> tuple[bool, bool, float]:
    """What fails now comes first, then what failed before, and then what is nearest to its limit."""
    old, new = (side or {"passed": True, "utilisation": None} for side in (change.old, change.new))
    return new["passed"], old["passed"], -(new["utilisation"] or 0.0)


def _reasons(old: Document, new: Document) -> list[Any]:
    """The lines that the history has gained."""
    known = [old.revision, *(line.revision for line in old.history)]
    gained = [line for line in new.history if line.revision not in known or line.revision == new.revision]
    return [line for line in gained if line.change][-_MOST_REASONS:]


def _tables(old: Compared, new: Compared, difference: Difference, language: Language) -> dict[str, Any]:
    checks = sorted((each for each in difference.checks if each.id != "verdict"), key=_urgency)
    cases = [version.case for each in (old, new) for version in each.versions]
    rows = differences(replace(difference, checks=checks), language, Wording(language.code), cases)
    failures = [[bool(side and not side["passed"]) for side in (each.old, each.new)] for each in checks]
    still_there = sum(each.new is not None for each in checks)
    return {
        "rows": {kind: rows[kind][:most] for kind, most in _MOST_ROWS.items()},
        "left_out": {kind: max(len(rows[kind]) - most, 0) for kind, most in _MOST_ROWS.items()},
        "failures": failures,
        "unchanged_checks": sum(len(version.outcome["checks"]) for version in new.versions) - still_there,
        "has_parts": any(version.parts for version in new.versions),
    }


def change_note(old: Compared, new: Compared, brand: Brand, code: str) -> tuple[bytes, list[Words]]:
    """The PDF and its warnings."""
    tables = _tables(old, new, difference_between(old, new), load_language(code, brand.templates))
    return paper(
        "change-note", brand, code, old=old, new=new, reasons=_reasons(old.document, new.document), **tables
    )
