"""Read one case."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ..catalogue import Catalogue
from ..errors import InputError, file_error, reason_of
from ..errors.phrases import Phrase, phrase
from ..reading.catalogue_file import has_catalogue_keys
from ..reading.entry import Entry, entry_from_mapping
from ..reading.spelling import match, quoted
from ..reading.tables.rows import SUFFIXES as TABLE_SUFFIXES
from ..reading.text_file import encoding_named
from ..reading.validation import validated
from ..reading.yaml_file import read_yaml
from ..sections.base.company_rules import RulesInForce
from ..sections.base.entries import Entries
from .catalogue_paths import IS_A_CATALOGUE, catalogues_of, named_catalogues
from .catalogues import read_entries, recorded_entries
from .company_rules import whole_rules
from .finds import finds_in
from .model import Case
from .rules import case_problems
from .rules_file import is_rules_file
from .unfinished import passed_over
from .variants import check_paths


def case_from(entry: Entry, recorded: Catalogue | None = None) -> Case:
    """`recorded` has the entries of a record, which also holds its pictures itself."""
    if entry.is_report:
        raise file_error(entry.origin.file, phrase("case.is_a_report"))
    if is_rules_file(entry):
        raise file_error(entry.origin.file, phrase("rules.is_no_case"))
    if has_catalogue_keys(entry):
        raise file_error(entry.origin.file, IS_A_CATALOGUE)
    entries, notices = (recorded_entries(recorded), []) if recorded is not None else entries_of(entry)
    case, origin = validated(
        Case, entry, case_problems, catalogue=entries, finds=finds_in(entry.peek("find"))
    )
    origin.notices += notices
    case._origin, case._entries = origin, entries
    if case.rules:
        # A record holds only the entries that it used, and a given drive needs no series.
        rules = whole_rules(case, entry, checks_series=recorded is None and case.seeks("drive"))
        case = case.model_copy(update={"rules": rules})
        case._rules = RulesInForce.of(rules)
    check_paths(case)
    if recorded is None:
        case.read_pictures(origin)
    return case


def entries_of(entry: Entry) -> tuple[Entries, list[Phrase]]:
    if absent := [path for path in named_catalogues(entry) if not os.path.isfile(path)]:  # noqa: PTH113 - never raises
        key = match("catalogue", entry.data) or ""
        raise InputError(
            entry.origin.typed_fault((key,), phrase("case.no_such_catalogue", typed=quoted(path)))
            for path in absent
        )
    own = read_entries(catalogues_of(entry), entry.origin.encoding)
    return own.usable, own.notices + passed_over(entry, own.unfinished, own.usable)


def load(
    source: str | os.PathLike[str] | Mapping[str, Any],
    encoding: str | None = None,
    catalogues: str | os.PathLike[str] | Iterable[str | os.PathLike[str]] = (),
) -> Case:
    entry = entry_from_mapping(source) if isinstance(source, Mapping) else _read(Path(source), encoding)
    entry.origin.catalogues = tuple(
        map(Path, [catalogues] if isinstance(catalogues, str | os.PathLike) else catalogues)
    )
    return case_from(entry)


def _read(path: Path, encoding: str | None) -> Entry:
    if path.suffix.lower() in TABLE_SUFFIXES:
        raise file_error(path, phrase("case.is_a_table"))
    try:
        named = encoding and encoding_named(encoding)
    except ValueError as error:
        raise file_error(path, reason_of(error)) from None
    return read_yaml(path, named)
