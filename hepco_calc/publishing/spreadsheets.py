"""Rows as a CSV file or a workbook. Users' text never becomes a formula in it."""

import contextlib
import csv
import io
import re
from collections.abc import Callable
from decimal import Decimal
from pathlib import Path

from ..errors import InputError, file_error
from ..errors.phrases import Phrase
from ..reading import limits
from ..reading.tables.grid import read_grids
from ..reading.tables.parts import count_headings
from ..reading.text_file import read_bytes

SUFFIXES = (".csv", ".xlsx")
Cell = str | float | Decimal | None
Row = list[Cell]


def spreadsheet(path: Path, title: str, rows: list[Row]) -> bytes:
    """The content for a file of this name. The first row holds the headings."""
    return _as_xlsx(rows, title) if path.suffix.lower() == ".xlsx" else _as_csv(rows)


def earlier_spreadsheet(
    path: Path, is_of_its_kind: Callable[[bytes], bool], other_ending: Phrase, other_kind: Phrase
) -> bytes | None:
    """What a new spreadsheet would replace there. Raises InputError unless that is empty or of the same kind."""
    if path.suffix.lower() not in SUFFIXES:
        raise file_error(path, other_ending)
    if not path.exists():
        return None
    with contextlib.suppress(InputError):
        content = read_bytes(path, limits.TABLE_BYTES)
        if not content or is_of_its_kind(content):
            return content
    raise file_error(path, other_kind)


def grids_in(content: bytes, path: Path) -> list[list[list[str]]]:
    return list(read_grids(content, path, None, count_headings)[0].values())


def _as_csv(rows: list[Row]) -> bytes:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows([_inert(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig", "replace")  # Excel needs the mark to see UTF-8


def _inert(cell: Cell) -> Cell:
    """An apostrophe before a formula sign, also after a semicolon, where Dutch and French Excel splits."""
    if not isinstance(cell, str):
        return cell
    return re.sub(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@])", r"\1'", cell)


def _places(number: float | Decimal) -> int:
    """A count has none, and an amount of money its own."""
    if isinstance(number, Decimal):
        return 2
    if isinstance(number, int) or abs(number) >= 100:
        return 0
    return 2 if abs(number) >= 1 else 4


def _as_xlsx(rows: list[Row], title: str) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    workbook = Workbook()
    sheet = workbook.worksheets[0]
    sheet.title, sheet.freeze_panes = title, "B2"
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if isinstance(value, str) and value:
                cell = sheet.cell(number, column, ILLEGAL_CHARACTERS_RE.sub(" ", value))
                cell.data_type, cell.number_format = "s", "@"
                if number == 1:
                    cell.font = Font(bold=True)
            elif isinstance(value, int | float | Decimal):
                sheet.cell(number, column, float(value)).number_format = f"{0:.{_places(value)}f}"
    for column, values in enumerate(zip(*rows, strict=True), 1):
        longest = max(len(value) for value in values if isinstance(value, str))
        sheet.column_dimensions[get_column_letter(column)].width = min(longest + 3, 50)
    sheet.auto_filter.ref = sheet.dimensions
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()
