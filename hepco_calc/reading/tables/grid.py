"""CSV and XLSX files to rows of text, as the spreadsheet shows them."""

import csv
import io
import re
from pathlib import Path

from ...errors import file_error
from .. import limits
from ..spelling import match
from ..text_file import decode, read_bytes, tidy
from .cells import MOST_ROWS, TOO_LARGE, Grid, error_cell
from .workbook import read_workbook

_ERROR_CELL = re.compile(r"#(N/[ABV]|[A-Z./]+0?[!?]|#{3,})")


def read_grids(path: Path, encoding: str | None = None) -> tuple[dict[str, Grid], tuple[str, ...]]:
    """Each visible worksheet by name, and what to tell of the file. A CSV file is one sheet without a name."""
    content = read_bytes(path, limits.TABLE_BYTES)
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        return read_workbook(content, path), ()
    stored = decode(content, path, encoding)
    return {"": delimited(tidy(stored.text), path)}, stored.notices


def delimited(text: str, path: Path, delimiter: str = "") -> Grid:
    """By default, with the delimiter that gives the most headings."""
    if text.count("\n") > MOST_ROWS:
        raise file_error(path, TOO_LARGE)

    def heading_width(delimiter: str) -> int:
        rows = csv.reader((line[:50_000] for line in text.split("\n", 100)[:100]), delimiter=delimiter)
        return next((len(row) for row in rows if match("name", row) or match("product", row)), 0)

    try:
        delimiter = delimiter or max(",;\t|", key=heading_width)
    except csv.Error:
        delimiter = ","
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows: Grid = []
    try:
        for row in reader:
            cells = [
                error_cell(cell) if _ERROR_CELL.fullmatch(cell) else cell for cell in map(str.strip, row)
            ]
            # Only with commas may a spare cell at the end mean that a number was split.
            while delimiter != "," and cells and not cells[-1]:
                cells.pop()
            rows.append(cells)
    except csv.Error as error:
        raise file_error(
            path, f"The CSV cannot be read ({error}). Check its quotes.", len(rows) + 1
        ) from None
    return rows
