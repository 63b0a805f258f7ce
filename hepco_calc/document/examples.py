"""The worked examples of a datasheet. None repeats a sentence that the reader has had."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..sections.base.part import Part
from .sheet import Sheet


@dataclass(frozen=True)
class Example:
    sheet: Sheet
    parts: list[Part[Any]]
    warnings: list[object]
    notes: list[object]


def examples(sheets: Sequence[Sheet], said_before: Iterable[object] = ()) -> list[Example]:
    said, found = list(said_before), []
    for sheet in sheets:
        parts = [replace(part, is_an_example=True, said_before=tuple(said)) for part in sheet.parts]
        warnings, notes = (
            [each for each in own if each not in said]
            for own in (sheet.notes("warning"), sheet.particular_notes)
        )
        found.append(Example(sheet, parts, warnings, notes))
        said += [*notes, *(sentence for part in parts for sentence in part.sentences if sentence)]
    return found
