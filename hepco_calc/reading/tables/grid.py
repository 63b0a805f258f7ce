"""CSV and XLSX files to rows of text, as the spreadsheet shows them."""

import csv
import io
import re
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path

from ...errors import file_error
from ...errors.phrases import Phrase, phrase
from ...errors.texts import message_languages
from ..spelling import match
from ..text_file import decode, tidy
from .cells import MOST_ROWS, TOO_LARGE, Grid, error_cell
from .workbook import read_workbook

_ERROR_CELL = re.compile(r"#(N/[ABV]|[A-Z./]+0?[!?]|#{3,})")


WORKBOOKS = (".xlsx", ".xlsm")
# How well the first rows of a text make a table, to tell its delimiter by.
Fit = Callable[[Grid], int]


def _width_of_case_headings(rows: Grid) -> int:
    return next((len(row) for row in rows if match("name", row) or match("product", row)), 0)


def read_grids(
    content: bytes, path: Path, encoding: str | None, fit: Fit = _width_of_case_headings
) -> tuple[dict[str, Grid], tuple[Phrase, ...]]:
    """Each visible worksheet by name, and what to tell of the file. A CSV file is one sheet without a name."""
    if path.suffix.lower() in WORKBOOKS:
        return _workbook(content, path), ()
    stored = decode(content, path, encoding)
    return {"": delimited(stored.text, path, fit)}, stored.notices


_workbook = lru_cache(maxsize=2)(read_workbook)  # it is read to tell its kind, and then for its rows


def delimited(text: str, file: object, fit: Fit) -> Grid:
    """Of a CSV file or the clipboard, with the delimiter that fits best."""
    text = tidy(text)
    if text.count("\n") > MOST_ROWS:
        raise file_error(file, TOO_LARGE)
    start = [f"{line[:50_000]}\n" for line in text.split("\n", 100)[:100]]

    def fit_of(delimiter: str) -> int:
        try:
            return fit(list(csv.reader(start, delimiter=delimiter, skipinitialspace=True)))
        except csv.Error:
            return 0

    delimiter = max("\t,;|" if "\t" in start[0] else ",;\t|", key=fit_of)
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
        raise file_error(file, phrase("table.unreadable_csv", reason=str(error)), len(rows) + 1) from None
    return rows


def lists_pdfs(grid: Grid) -> bool:
    """Whether it is a register of PDFs, in any language: it starts each row with a file, under that heading."""
    headings = {phrase("register_heading.file").text(code) for code in message_languages()}
    first_cells = [row[0] for row in grid if any(row)]
    return (
        bool(first_cells)
        and first_cells[0] in headings
        and all(cell.lower().endswith(".pdf") for cell in first_cells[1:])
    )
