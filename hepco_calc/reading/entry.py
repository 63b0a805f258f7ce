"""An input as it was read, before validation: plain text in lists and mappings, with where each part stood."""

import datetime
import numbers
import pathlib
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from ..errors import Fault, file_error
from ..errors.phrases import Phrase, Words, phrase
from . import limits
from .places import in_row
from .spelling import fold, match

Path = tuple[str | int, ...]
# A line, and for a table the words that name the cell.
Place = tuple[int, Words]


class MachineText(str):
    """Text made from a real number, whose point is a decimal point whatever the `decimal` key says."""

    def __repr__(self) -> str:
        return f"MachineText({str(self)!r})"


class Unreadable(str):
    """In place of a cell that has no usable value: why not, and the mend."""

    reason: Words

    def __new__(cls, reason: Words) -> "Unreadable":
        cell = super().__new__(cls, reason)
        cell.reason = reason
        return cell


@dataclass
class Origin:
    file: str = ""
    places: dict[Path, Place] = field(default_factory=dict)
    # A path in the model to the path as it was typed, where the two differ.
    typed_paths: dict[Path, Path] = field(default_factory=dict)
    shaped: dict[str, Any] = field(default_factory=dict)  # what was typed, under the model's own keys
    prefix: Path = ()  # of an entry in a catalogue, within its file
    # What the command line says of every file:
    encoding: str | None = None
    catalogues: tuple[pathlib.Path, ...] = ()
    # Of a row of a table:
    heading: Place = (0, "")
    notices: list[Phrase] = field(default_factory=list)  # what the table's reader passed over
    blanks: dict[str, float] = field(
        default_factory=dict
    )  # empty cells, with the share of like rows that fill them
    stale: list[str] = field(default_factory=list)  # keys whose formula was not recalculated
    unread: dict[str, str] = field(default_factory=dict)  # the cells of columns that are no keys

    @property
    def is_table(self) -> bool:
        return bool(self.places.get((), (0, ""))[1])

    def fault(self, path: Path, message: Words) -> Fault:
        for cut in range(len(path), 0, -1):
            if path[:cut] in self.typed_paths:
                path = (*self.typed_paths[path[:cut]], *path[cut:])
                break
        return self.typed_fault(path, message)

    def typed_fault(self, path: Path, message: Words) -> Fault:
        path = (*self.prefix, *path)
        ancestors = (path[:cut] for cut in range(len(path), -1, -1))
        line, cell = next((self.places[known] for known in ancestors if known in self.places), (None, ""))
        key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part[:40]}" for part in path)
        return Fault.of(message, self.file, line, key.lstrip("."), cell)

    def heading_fault(self, path: Path, message: Words) -> Fault:
        """The same for every row of a table, so that it is reported once."""
        fault = self.typed_fault(path, message)
        line, row = self.heading
        return Fault.of(message, self.file, line, fault.key, in_row(row, fault.place_in_table))


@dataclass
class Entry:
    data: dict[str, Any]
    origin: Origin
    faults: list[Fault] = field(default_factory=list)

    def peek(self, key: str) -> Any:
        """A top-level value, however its key is spelt."""
        return self.data.get(match(key, self.data) or key)

    @property
    def is_report(self) -> bool:
        return bool({"cases", "case", "datasheet"} & set(map(fold, self.data)))


def plain_text(value: object) -> str:
    """A Python or spreadsheet value as the text that means the same."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, numbers.Real | Decimal):
        try:
            return MachineText(
                f"{value:d}" if isinstance(value, int) and abs(value) < 1e30 else f"{float(value):.15g}"
            )
        except OverflowError:
            return "inf"
    return value if isinstance(value, MachineText) else unicodedata.normalize("NFC", str(value))


def entry_from_mapping(mapping: Mapping[str, Any], file: str = "") -> Entry:
    nodes = 0

    def copy(value: object, depth: int) -> Any:
        nonlocal nodes
        nodes += 1
        if depth > limits.DEPTH or nodes > limits.NODES:
            raise file_error(file, phrase("case.too_large"))
        if isinstance(value, Mapping):
            return {plain_text(key): copy(item, depth + 1) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [copy(item, depth + 1) for item in value]
        return None if value is None else plain_text(value)

    return Entry(copy(mapping, 0), Origin(file))
