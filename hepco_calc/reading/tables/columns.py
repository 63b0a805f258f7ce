"""The columns of a table: their keys, units and notation."""

import re
from dataclasses import dataclass, replace

from ...errors import Fault, InputError, file_error
from .. import limits
from ..entry import MachineText, Path
from ..spelling import fold, match
from ..values.notation import decimal_sign_in, is_bare_number, with_decimal_sign
from .cells import Grid

_TEXT_KEYS = ("name", "title", "document", "notes", "source", "family", "catalogue")
_UNITS_LABELS = ("", "unit", "units", "eenheid", "eenheden", "unité", "unités", "text")


@dataclass(frozen=True)
class Column:
    letter: str
    path: Path
    unit: str
    decimal: str | None = None  # as its own cells show

    @property
    def is_remark(self) -> bool:
        return bool(self.path) and str(self.path[0]).startswith("#")

    @property
    def is_key(self) -> bool:
        return bool(self.path) and not self.is_remark

    @property
    def holds_values(self) -> bool:
        return self.is_key and not {fold(str(self.path[0])), fold(str(self.path[-1]))} & {
            *_TEXT_KEYS,
            "formula",
        }

    def value(self, cell: str, settled: bool) -> str:
        """The cell with the column's unit, and in its notation unless the row has `settled` that itself."""
        if not self.holds_values:
            return cell
        if self.decimal and not settled and not isinstance(cell, MachineText):
            cell = with_decimal_sign(cell, self.decimal)
        if not self.unit or not is_bare_number(cell):
            return cell
        text = f"L/{cell}" if self.unit.lower().startswith("l/") else f"{cell} {self.unit}"
        return MachineText(text) if isinstance(cell, MachineText) else text


def letter(index: int) -> str:
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _column(index: int, heading: str) -> Column:
    unit = re.search(r"\s*(?:\((.*)\)|\[(?!\d+\])([^\[]*)\])$", heading)
    key = re.sub(r"\[(\d+)\]", r".\1", heading[: unit.start()] if unit else heading)
    parts = [part.strip() for part in key.split(".", limits.DEPTH)] if key else []
    path = tuple(int(part) if re.fullmatch("[0-9]{1,4}", part) else part for part in parts)
    return Column(letter(index), path, (unit[1] or unit[2] or "").strip().strip("-") if unit else "")


def identity(path: Path) -> Path:
    """Keys are the same in any case, except the names under `given`."""
    named = len(path) > 1 and fold(str(path[0])) == "given"
    return tuple(
        part if isinstance(part, int) or (named and depth == 1) else fold(part)
        for depth, part in enumerate(path)
    )


def read_headings(headings: list[str], number: int, file: str, row: str) -> list[Column]:
    if len(headings) > limits.TABLE_COLUMNS:
        raise file_error(file, f"The table has over {limits.TABLE_COLUMNS} columns. Remove some.")
    if not match("name", headings):
        raise InputError([Fault('These headings lack "name". Add that column.', file, number, "", row)])
    columns = [_column(index, heading) for index, heading in enumerate(headings)]
    first: dict[Path, Column] = {}
    for column in columns:
        if column.is_key and (earlier := first.setdefault(identity(column.path), column)) is not column:
            message = f"This heading repeats column {earlier.letter}. Keep one of the two."
            raise InputError([Fault(message, file, number, "", f"{row}, column {column.letter}")])
    return columns


def cell_of(cells: list[str], columns: list[Column], key: str) -> str:
    return next(
        (cell for cell, column in zip(cells, columns, strict=False) if identity(column.path) == (key,)), ""
    )


def with_units_row(columns: list[Column], cells: list[str], flat: bool) -> list[Column] | None:
    """The columns with the units in this row; None if it is no row of units."""
    units = [cell.strip("()[] ").strip("-–") for cell in cells]
    valued = [
        unit
        for unit, column in zip(units, columns, strict=False)
        if column.holds_values and (flat or len(column.path) > 1)
    ]
    if fold(cell_of(cells, columns, "name")) not in _UNITS_LABELS or fold(cell_of(cells, columns, "product")):
        return None
    if not any(valued) or any(re.match(r"[-+−.,]?[0-9](?!/[a-zA-Z])", unit) for unit in valued):
        return None
    changed = list(columns)
    for index, (unit, column) in enumerate(zip(units, columns, strict=False)):
        if unit and column.unit and unit != column.unit:
            raise ValueError(
                f"Column {column.letter} has one unit in its heading and another under it. Keep one."
            )
        changed[index] = replace(column, unit=unit or column.unit)
    return changed


def with_notation(columns: list[Column], rows: Grid) -> list[Column]:
    """2.5 in a column says that 4,000 in it is four thousand. A workbook's own numbers say nothing."""
    settled = []
    for index, column in enumerate(columns):
        texts = [row[index] for row in rows if index < len(row) and not isinstance(row[index], MachineText)]
        signs = set(map(decimal_sign_in, texts)) - {None}
        settled.append(replace(column, decimal=signs.pop()) if len(signs) == 1 else column)
    return settled
