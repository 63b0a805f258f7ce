"""CSV and XLSX files to rows of text, as the spreadsheet shows them."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from itertools import product
from pathlib import Path
from typing import Any

from ...errors import InputError, file_error
from .. import limits
from ..entry import MachineText, Unreadable, plain_text
from ..spelling import match
from ..text_file import decode, read_bytes, tidy
from .cell_format import shown_number

Grid = list[list[str]]
_TOO_LARGE = f"The table has over {limits.TABLE_ROWS} rows or {limits.TABLE_COLUMNS} columns. Split it."
# Room for a title, the header and empty rows.
_MOST_ROWS = 3 * limits.TABLE_ROWS
_ERROR_CELL = re.compile(r"#(N/[ABV]|[A-Z./]+0?[!?]|#{3,})")


def read_grids(path: Path) -> dict[str, Grid]:
    """Each visible worksheet by name; a CSV file is one sheet without a name."""
    content = read_bytes(path, limits.TABLE_BYTES)
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        return _workbook(content, path)
    return {"": _delimited(decode(content, path), path)}


def _error_cell(text: str) -> str:
    return Unreadable(f"The cell shows the error {text}. Mend its formula.")


def _delimited(text: str, path: Path) -> Grid:
    if text.count("\n") > _MOST_ROWS:
        raise file_error(path, _TOO_LARGE)

    def heading_width(delimiter: str) -> int:
        rows = csv.reader((line[:50_000] for line in text.split("\n", 100)[:100]), delimiter=delimiter)
        return next((len(row) for row in rows if match("name", row) or match("product", row)), 0)

    try:
        delimiter = max(",;\t|", key=heading_width)
    except csv.Error:
        delimiter = ","
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows: Grid = []
    try:
        for row in reader:
            cells = [
                _error_cell(cell) if _ERROR_CELL.fullmatch(cell) else cell for cell in map(str.strip, row)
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


def _workbook(content: bytes, path: Path) -> dict[str, Grid]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_WORKBOOK_BYTES:
                raise file_error(path, _TOO_LARGE)
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), data_only=only) for only in (True, False)
            )
        return {
            sheet.title: _worksheet(sheet, formulas[sheet.title], path)
            for sheet in values.worksheets
            if sheet.sheet_state == "visible"
        }
    except InputError:
        raise
    except Exception:  # a damaged workbook fails in the zip, XML and style readers alike
        raise file_error(
            path, "The workbook cannot be read. Save it again as .xlsx, without a password."
        ) from None


def _worksheet(sheet: Any, formulas: Any, path: Path) -> Grid:
    # Only the cells that exist: a stray format far away would make iter_rows create millions.
    texts = {
        place: text
        for place, cell in sheet._cells.items()
        if (text := _shown(cell, formulas._cells.get(place)))
    }
    height, width = (max((place[axis] for place in texts), default=0) for axis in (0, 1))
    if height > _MOST_ROWS or width > limits.TABLE_COLUMNS:
        raise file_error(path, _TOO_LARGE)
    # A merged cell holds for every cell that it covers.
    for merged in sheet.merged_cells.ranges:
        if text := texts.get((merged.min_row, merged.min_col), ""):
            rows = range(merged.min_row, min(merged.max_row, height) + 1)
            texts |= dict.fromkeys(product(rows, range(merged.min_col, min(merged.max_col, width) + 1)), text)
    return [[texts.get((row, column), "") for column in range(1, width + 1)] for row in range(1, height + 1)]


def _shown(cell: Any, formula: Any) -> str:
    value = cell.value
    if cell.data_type == "e":
        return _error_cell(value)
    if value is None:
        if formula is not None and formula.data_type == "f" and cell.data_type == "n":
            return Unreadable("The cell has a formula without a saved result. Open the workbook and save it.")
        return ""
    if isinstance(value, str):
        return tidy(value).strip()
    if isinstance(value, datetime.timedelta):
        return MachineText(f"{plain_text(value / datetime.timedelta(hours=1))} h")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return plain_text(value)
    return shown_number(value, cell.number_format)
