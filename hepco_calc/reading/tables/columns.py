"""The columns of a table: their keys, units and notation."""

import re
from dataclasses import dataclass, replace

from ...errors import file_error, reason_of
from ...errors.phrases import Phrase, phrase
from .. import limits
from ..entry import MachineText, Path, Unreadable
from ..spelling import fold, match
from ..values.notation import decimal_sign_in, is_bare_number, split_number, split_scale, with_decimal_sign
from .cells import Grid, Sheet, letter

_TEXT_KEYS = (
    *("name", "title", "document", "notes", "source", "sources", "family", "catalogue"),
    *("maker", "series", "ordercode", "ordercodewithbrake"),
)
_FIGURE = re.compile(r"[-+−.,]?[0-9](?!/[a-zA-Z])")
_UNITS_LABELS = ("", "unit", "units", "eenheid", "eenheden", "unité", "unités", "text")


@dataclass(frozen=True)
class Column:
    place: Phrase  # such as "column B"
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
            "equation",
        }

    def value(self, cell: str, decimal: str | None) -> str:
        """The cell with the column's unit, and in its notation unless the row has a `decimal` of its own."""
        if not self.holds_values:
            return cell
        if (sign := decimal or self.decimal) and not isinstance(cell, MachineText):
            cell = with_decimal_sign(cell, sign)
        if not self.unit or not is_bare_number(cell):
            return cell
        power, unit = split_scale(self.unit)
        if power:
            try:
                return MachineText(f"{split_number(cell, None)[0]:f}e{power} {unit}")
            except ValueError as error:
                return Unreadable(reason_of(error))
        text = f"L/{cell}" if unit.lower().startswith("l/") else f"{cell} {unit}"
        return MachineText(text) if isinstance(cell, MachineText) else text


def unit_text(typed: str) -> str:
    """Without the brackets around it. A dash stands for no unit."""
    text = " ".join(typed.split())
    if enclosed := re.fullmatch(r"\((.*)\)|\[(.*)\]", text):
        text = enclosed[1] or enclosed[2] or ""
    return text.strip("-– ")


def _column(place: Phrase, heading: str) -> Column:
    unit = re.search(r"\s*(?:\((.*)\)|\[(?!\d+\])([^\[]*)\])$", heading)
    key = re.sub(r"\[(\d+)\]", r".\1", heading[: unit.start()] if unit else heading)
    parts = [part.strip() for part in key.split(".", limits.DEPTH)] if key else []
    path = tuple(int(part) if re.fullmatch("[0-9]{1,4}", part) else part for part in parts)
    return Column(place, path, unit_text(unit[1] or unit[2] or "") if unit else "")


def identity(path: Path) -> Path:
    """Keys are the same in any case, except the names under `given`."""
    named = len(path) > 1 and fold(str(path[0])) == "given"
    return tuple(
        part if isinstance(part, int) or (named and depth == 1) else fold(part)
        for depth, part in enumerate(path)
    )


def read_headings(headings: list[str], number: int, sheet: Sheet) -> list[Column]:
    if len(headings) > limits.TABLE_COLUMNS:
        raise file_error(sheet.file, phrase("table.too_many_columns", most=limits.TABLE_COLUMNS))
    if not match("name", headings):
        raise sheet.error(phrase("table.no_name_column"), number)
    columns = [_column(sheet.column(index), heading) for index, heading in enumerate(headings)]
    first: dict[Path, Column] = {}
    for index, column in enumerate(columns):
        if column.is_key and (earlier := first.setdefault(identity(column.path), column)) is not column:
            raise sheet.error(phrase("table.repeated_heading", place=earlier.place), number, index)
    return columns


def cell_of(cells: list[str], columns: list[Column], key: str) -> str:
    return next(
        (cell for cell, column in zip(cells, columns, strict=False) if identity(column.path) == (key,)), ""
    )


def _two_units(index: int, transposed: bool) -> Phrase:
    if transposed:
        number = index + 1
        return phrase("table.two_units_in_row", number=number)
    return phrase("table.two_units_in_column", letter=letter(index).lower())


def with_units_row(
    columns: list[Column], cells: list[str], flat: bool, transposed: bool
) -> list[Column] | None:
    """The columns with the units in this row; None if it is no row of units."""
    units = [unit_text(cell) for cell in cells]
    valued = [
        unit
        for unit, column in zip(units, columns, strict=False)
        if column.holds_values and (flat or len(column.path) > 1)
    ]
    if fold(cell_of(cells, columns, "name")) not in _UNITS_LABELS or fold(cell_of(cells, columns, "product")):
        return None
    if not any(valued) or any(_FIGURE.match(split_scale(unit)[1]) for unit in valued):
        return None
    changed = list(columns)
    for index, (unit, column) in enumerate(zip(units, columns, strict=False)):
        if unit and column.unit and unit != column.unit:
            raise ValueError(_two_units(index, transposed))
        changed[index] = replace(column, unit=unit or column.unit)
    return changed


def with_notation(columns: list[Column], rows: Grid, otherwise: str | None) -> list[Column]:
    """2.5 in a column says that 4,000 in it is four thousand. A workbook's own numbers say nothing."""
    settled = []
    for index, column in enumerate(columns):
        texts = [row[index] for row in rows if index < len(row) and not isinstance(row[index], MachineText)]
        signs = set(map(decimal_sign_in, texts)) - {None}
        settled.append(replace(column, decimal=signs.pop() if len(signs) == 1 else otherwise))
    return settled
