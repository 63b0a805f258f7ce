"""What CSV files and workbooks are read into."""

from dataclasses import dataclass

from ...errors import Fault, InputError
from ...errors.phrases import Phrase, Words, phrase
from .. import limits
from ..entry import MachineText, Unreadable
from ..places import cell_named

Grid = list[list[str]]
TOO_LARGE = phrase("table.too_large", rows=limits.TABLE_ROWS, columns=limits.TABLE_COLUMNS)
# Room for a title, the header and empty rows.
MOST_ROWS = 3 * limits.TABLE_ROWS


def error_cell(text: str) -> str:
    return Unreadable(phrase("table.error_cell", error=text))


class Stale(MachineText):
    """A formula's saved result, in a workbook that was not recalculated when it was saved."""


def letter(index: int) -> str:
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _row(number: int) -> Phrase:
    return phrase("place.row", number=number)


def _column(index: int) -> Phrase:
    return phrase("place.column", letter=letter(index))


@dataclass(frozen=True)
class Sheet:
    """Names the places of a grid as its user sees them. One with its parts in columns is read `transposed`."""

    file: str
    title: str = ""  # where the file has several sheets
    transposed: bool = False

    def row(self, number: int) -> Phrase:
        place = _column(number - 1) if self.transposed else _row(number)
        return phrase("place.in_sheet", title=self.title, place=place) if self.title else place

    def column(self, index: int) -> Phrase:
        return _row(index + 1) if self.transposed else _column(index)

    def error(self, message: Words, number: int, index: int | None = None) -> InputError:
        cell = self.row(number) if index is None else cell_named(self.row(number), self.column(index))
        return InputError([Fault.of(message, self.file, number, "", cell)])
