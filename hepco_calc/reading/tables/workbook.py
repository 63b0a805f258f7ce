"""An XLSX file to rows of text, as the spreadsheet shows them."""

import datetime
import io
import re
import zipfile
from itertools import product
from pathlib import Path
from typing import Any

from ...errors import InputError, file_error
from ...errors.phrases import phrase
from .. import limits
from ..entry import MachineText, Unreadable, plain_text
from ..quiet import warnings_ignored
from ..text_file import tidy
from .cell_format import shown_number
from .cells import MOST_ROWS, TOO_LARGE, Grid, Stale, error_cell

_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_STRUCK = "\0"
_NO_RESULT = phrase("table.no_saved_result")


def read_workbook(content: bytes, path: Path) -> dict[str, Grid]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_WORKBOOK_BYTES:
                raise file_error(path, TOO_LARGE)
            stale, has_formulas = _awaits_calculation(archive), _has_formulas(archive)
        with warnings_ignored():
            values = openpyxl.load_workbook(io.BytesIO(content), data_only=True, rich_text=True)
            formulas = openpyxl.load_workbook(io.BytesIO(content)) if has_formulas else values
        return {
            sheet.title: _worksheet(sheet, formulas[sheet.title], path, stale)
            for sheet in values.worksheets
            if sheet.sheet_state == "visible"
        }
    except InputError:
        raise
    except Exception:  # a damaged workbook fails in the zip, XML and style readers alike
        raise file_error(path, phrase("table.unreadable_workbook")) from None


def _books(archive: zipfile.ZipFile) -> list[bytes]:
    return [archive.read(name) for name in archive.namelist() if re.search(r"(?i)workbook\d*\.xml$", name)]


def _has_formulas(archive: zipfile.ZipFile) -> bool:
    parts = (archive.read(name) for name in archive.namelist() if name.lower().endswith(".xml"))
    return any(re.search(rb"[<:]f[\s>/]", part) or b"\0" in part[:8] for part in parts)


def _awaits_calculation(archive: zipfile.ZipFile) -> bool:
    """Libraries that write formulas store 0 and ask for this. openpyxl reports the flag as set when it is absent."""
    flag = rb"""calcPr[^>]*(fullCalcOnLoad=["'](1|true)|calcOnSave=["'](0|false))"""
    return any(re.search(flag, book) for book in _books(archive))


def _worksheet(sheet: Any, formulas: Any, path: Path, stale: bool) -> Grid:
    # Only the cells that exist: a stray format far away would make iter_rows create millions.
    texts = {
        place: text
        for place, cell in sheet._cells.items()
        if (text := _shown(cell, formulas._cells.get(place), stale))
    }
    height, width = (max((place[axis] for place in texts), default=0) for axis in (0, 1))
    if height > MOST_ROWS or width > limits.TABLE_COLUMNS:
        raise file_error(path, TOO_LARGE)
    # A merged cell holds for every cell that it covers.
    for merged in sheet.merged_cells.ranges:
        if text := texts.get((merged.min_row, merged.min_col), ""):
            rows = range(merged.min_row, min(merged.max_row, height) + 1)
            texts |= dict.fromkeys(product(rows, range(merged.min_col, min(merged.max_col, width) + 1)), text)
    return [[texts.get((row, column), "") for column in range(1, width + 1)] for row in range(1, height + 1)]


def _shown(cell: Any, formula: Any, stale: bool) -> str:
    is_formula = formula is not None and formula.data_type == "f"
    if cell.data_type == "e":
        return error_cell(cell.value)
    if is_formula and ((cell.value is None and cell.data_type == "n") or (stale and not cell.value)):
        return Unreadable(_NO_RESULT)
    if cell.value is None:
        return ""
    text = _text(cell)
    if text and cell.font.strike and not isinstance(cell.value, list):
        return Unreadable(phrase("table.struck_out"))
    return Stale(text) if is_formula and stale and isinstance(text, MachineText) else text


def _text(cell: Any) -> str:
    from openpyxl.utils.escape import unescape

    value = cell.value
    if isinstance(value, list):
        value = "".join(_run(run, cell.font) for run in value)
        # Two numbers that a struck-out part stood between stay apart, and are refused.
        value = re.sub(rf"(?<=\d) *{_STRUCK}+ *(?=\d)", " / ", value).replace(_STRUCK, "")
    if isinstance(value, str):
        return tidy(unescape(value)).strip()
    if isinstance(value, datetime.timedelta):
        return MachineText(f"{plain_text(value / datetime.timedelta(hours=1))} h")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return plain_text(value)
    return shown_number(value, cell.number_format)


def _run(run: Any, cell_font: Any) -> str:
    """A part of a cell with a font of its own. Nothing that is set apart may join the digits beside it."""
    font, text = getattr(run, "font", cell_font), str(run)
    if font.strike:
        return _STRUCK
    if font.vertAlign == "superscript":
        return text.translate(_RAISED)
    return text.translate(_LOWERED) if font.vertAlign == "subscript" else text
