"""The edits that take a case from its strokes to their cycle, with its variants, and back."""

from collections.abc import Iterator
from typing import Any

from ..reading.entry import Path
from ..sections.base.short_form import ShortForm
from .calculation import Calculation
from .edits import TypedEdits, path_in_words
from .model import Case, sections_of
from .plain_data import in_short
from .variants import changes_of


def _short_forms(case: Case) -> list[ShortForm]:
    return [section.method.short_form for section in sections_of(case) if section.method.short_form]


def _as_a_cycle(case: Case) -> dict[Path, Any]:
    edits = (edit for form in _short_forms(case) for edit in form.as_a_cycle(case).items())
    return {path: in_short(value, case.decimal) for path, value in edits}


def _differences(path: Path, base: Any, own: Any) -> Iterator[tuple[Path, Any]]:
    if isinstance(base, dict) and isinstance(own, dict):
        for key in base | own:
            yield from _differences((*path, key), base.get(key), own.get(key))
    elif isinstance(base, list) and isinstance(own, list) and len(base) == len(own):
        for index, items in enumerate(zip(base, own, strict=True)):
            yield from _differences((*path, index), *items)
    elif base != own:
        yield path, own


def as_a_cycle(calculation: Calculation) -> TypedEdits:
    """A variant that changed the stroke or its time then changes the moves."""
    base = _as_a_cycle(calculation.case)
    edits = dict(base)
    for name, variant in calculation.variants.items():
        own = _as_a_cycle(variant.case)
        changes = {
            path: value for path, value in changes_of(calculation.case, name).items() if path not in own
        }
        for path, value in own.items():
            changes |= _differences(path, base.get(path), value)
        if changes:
            edits["variants", name] = {path_in_words(path): value for path, value in changes.items()}
    return edits


def as_strokes(case: Case) -> TypedEdits:
    """Empty unless the cycle is what strokes would give. Whether the results stay is for the caller to prove."""
    edits = (edit for form in _short_forms(case) for edit in form.as_strokes(case).items())
    return {path: in_short(value, case.decimal) for path, value in edits}
