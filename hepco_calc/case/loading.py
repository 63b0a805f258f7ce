"""Read one case."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..catalogue import Catalogue
from ..errors import file_error
from ..reading.entry import Entry, entry_from_mapping
from ..reading.tables.rows import SUFFIXES as TABLE_SUFFIXES
from ..reading.text_file import encoding_named
from ..reading.validation import validated
from ..reading.yaml_file import read_yaml
from .model import Case
from .rules import case_problems


def case_from(entry: Entry, catalogue: Catalogue | None = None) -> Case:
    if entry.is_report:
        raise file_error(
            entry.origin.file, "This is a report, where a case is needed. Name one of its cases."
        )
    case, origin = validated(Case, entry, case_problems, catalogue=catalogue)
    case._origin = origin
    if catalogue is None:  # else it comes from a record, which holds its pictures itself
        case.read_pictures(origin)
    return case


def load(source: str | os.PathLike[str] | Mapping[str, Any], encoding: str | None = None) -> Case:
    if isinstance(source, Mapping):
        return case_from(entry_from_mapping(source))
    path = Path(source)
    if path.suffix.lower() in TABLE_SUFFIXES:
        raise file_error(
            path, 'This is a table, where one case is needed. Use "hepco-calc build" for tables.'
        )
    try:
        named = encoding and encoding_named(encoding)
    except ValueError as error:
        raise file_error(path, str(error)) from None
    return case_from(read_yaml(path, named))
