"""What CSV files and workbooks are read into."""

from dataclasses import dataclass

from ...errors import Fault, InputError
from .. import limits
from ..entry import MachineText, Unreadable

Grid = list[list[str]]
TOO_LARGE = f"The table has over {limits.TABLE_ROWS} rows or {limits.TABLE_COLUMNS} columns. Split it."
# Room for a title, the header and empty rows.
MOST_ROWS = 3 * limits.TABLE_ROWS


def error_cell(text: str) -> str:
    return Unreadable(f"The cell shows the error {text}. Mend its formula.")


class Stale(MachineText):
    """A formula's saved result, in a workbook that was not recalculated when it was saved."""


def letter(index: int) -> str:
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


@dataclass(frozen=True)
class Sheet:
    """Names the places of a grid as its user sees them. One with its parts in columns is read `transposed`."""

    file: str
    title: str = ""  # where the file has several sheets
    transposed: bool = False

    def row(self, number: int) -> str:
        place = f"column {letter(number - 1)}" if self.transposed else f"row {number}"
        return f"sheet {self.title}, {place}" if self.title else place

    def column(self, index: int) -> str:
        return f"row {index + 1}" if self.transposed else f"column {letter(index)}"

    def error(self, message: str, number: int, index: int | None = None) -> InputError:
        cell = self.row(number) if index is None else f"{self.row(number)}, {self.column(index)}"
        return InputError([Fault(message, self.file, number, "", cell)])
