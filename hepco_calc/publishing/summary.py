"""The register of a build, as CSV or XLSX. Users' text never becomes a formula in it."""

import csv
import io
import re
from pathlib import Path

from ..case.sources import read_rows
from ..errors import InputError, file_error
from ..errors.phrases import phrase
from ..reading import limits
from ..reading.tables.rows import is_register
from ..reading.text_file import read_bytes
from ..sections import SECTIONS
from .outcome import Outcome
from .rewriting import rewrite

HEADLINE_RESULTS = {id: unit for section in SECTIONS for id, unit in section.register.items()}
# Programs may count columns, so those that format 1 lacks come last.
_FIRST, _LATER = list(HEADLINE_RESULTS)[:8], list(HEADLINE_RESULTS)[8:]
_FACTS = ("number", "revision", "product", *_FIRST, "utilisation", "verdict", "fingerprint")
_MORE = ("not_assessed", "warnings", *_LATER, "chosen")

Row = list[str | float | None]


def earlier_register(path: Path) -> bytes | None:
    """What a summary would replace there. Raises InputError if it may not."""
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise file_error(path, phrase("build.summary_ending"))
    if not path.exists():
        return None
    try:
        content = read_bytes(path, limits.TABLE_BYTES)
        replaceable = not content or is_register(read_rows(path))
    except InputError:
        replaceable = False
    if not replaceable:
        raise file_error(path, phrase("build.summary_would_replace"))
    return content


def _rows(outcomes: list[Outcome]) -> list[Row]:
    units = {key: f" ({unit})" for key, unit in HEADLINE_RESULTS.items() if unit}
    rows: list[Row] = [[key + units.get(key, "") for key in ("name", *_FACTS, "files", "problems", *_MORE)]]
    for outcome in outcomes:
        facts = {"verdict": "error"} if outcome.faults else outcome.facts
        problems = " ".join(map(str, outcome.faults))[:2000]
        files = ", ".join(sorted(outcome.files))
        rows.append([outcome.name, *map(facts.get, _FACTS), files, problems, *map(facts.get, _MORE)])
    return rows


def _as_csv(rows: list[Row]) -> bytes:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows([_inert(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig", "replace")  # Excel needs the mark to see UTF-8


def _inert(cell: str | float | None) -> str | float | None:
    """An apostrophe before a formula sign, also after a semicolon, where Dutch and French Excel splits."""
    if not isinstance(cell, str):
        return cell
    return re.sub(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@])", r"\1'", cell)


def _as_xlsx(rows: list[Row]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    workbook = Workbook()
    sheet = workbook.worksheets[0]
    sheet.title, sheet.freeze_panes = "Register", "B2"
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if isinstance(value, str) and value:
                cell = sheet.cell(number, column, ILLEGAL_CHARACTERS_RE.sub(" ", value))
                cell.data_type, cell.number_format = "s", "@"
                if number == 1:
                    cell.font = Font(bold=True)
            elif isinstance(value, int | float):
                places = 0 if abs(value) >= 100 else 2 if abs(value) >= 1 else 4
                sheet.cell(number, column, value).number_format = f"{0:.{places}f}"
    for column, values in enumerate(zip(*rows, strict=True), 1):
        longest = max(len(value) for value in values if isinstance(value, str))
        sheet.column_dimensions[get_column_letter(column)].width = min(longest + 3, 50)
    sheet.auto_filter.ref = sheet.dimensions
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()


def write_summary(path: Path, outcomes: list[Outcome]) -> None:
    content = (_as_xlsx if path.suffix.lower() == ".xlsx" else _as_csv)(_rows(outcomes))
    rewrite(path, content, earlier_register(path))
