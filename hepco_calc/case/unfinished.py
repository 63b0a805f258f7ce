"""Catalogue entries that have a fault. They stop the cases that rely on them, and no others."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from ..errors import Fault, InputError
from ..errors.phrases import Phrase, phrase, sentences
from ..reading.catalogue_file import identity
from ..reading.entry import Entry
from ..reading.spelling import quoted
from ..sections.base.entries import Entries
from .catalogue_paths import names_in
from .finds import finds_in

_SOUGHT_BY = {"products": "product", "motors": "drive", "gearboxes": "drive"}


class Unfinished(NamedTuple):
    kind: str
    name: str
    faults: tuple[Fault, ...]


def _likeness(fault: Fault) -> object:
    """The same for one slip in several cells of a table's column."""
    if not fault.cell:
        return fault
    sheet = re.split(r"\b(?:row|column) ", fault.cell)[0]
    return fault.file, sheet, fault.key, re.sub(r'"[^"]*"|[\d.,]+', "", fault.message)


def told_once(faults: Iterable[Fault]) -> list[Fault]:
    alike: dict[object, list[Fault]] = {}
    for fault in dict.fromkeys(faults):
        alike.setdefault(_likeness(fault), []).append(fault)
    return [
        first.saying(sentences(first.problem, phrase("catalogue.same_for_more", count=len(others))))
        if others
        else first
        for first, *others in alike.values()
    ]


def refuse_faults_of_whole_columns(
    entries: list[tuple[str, str, Entry]], unfinished: list[Unfinished]
) -> None:
    """A fault in every row of a table, such as a heading without its unit, is no unfinished entry."""
    rows = Counter((kind, entry.origin.file) for kind, _, entry in entries if entry.origin.is_table)
    for (kind, file), count in rows.items():
        faults = [
            fault for each in unfinished if each.kind == kind for fault in each.faults if fault.file == file
        ]
        if count > 1 and max(Counter(map(_likeness, faults)).values(), default=0) >= count:
            raise InputError(told_once(faults))


def passed_over(case: Entry, unfinished: list[Unfinished], entries: Entries) -> list[Phrase]:
    """What to tell of the entries that a search cannot try. Raises InputError for those that the case relies on.

    It relies on those that it names, and on those that add limits to a known part that it may choose.
    """
    named, finds = names_in(case), finds_in(case.peek("find"))
    faults, notices = list[Fault](), []
    for each in unfinished:
        known = next(
            (name for name in entries.given(each.kind) if identity(name) == identity(each.name)), None
        )
        is_sought = _SOUGHT_BY[each.kind] in finds
        if known and each.kind == "products":
            is_sought = is_sought and identity(entries.published[known]["family"]) in named
        if (each.name and identity(each.name) in named) or (known and is_sought):
            faults += each.faults
        elif is_sought:
            notices.append(
                sentences(each.faults[0].in_full, phrase("catalogue.not_tried", typed=quoted(each.name)))
            )
    if faults:
        raise InputError(told_once(faults))
    return notices
