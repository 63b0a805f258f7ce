"""A table of figures in the working."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from .numbers import Value, rounded, shortest, to_place


@dataclass(frozen=True)
class Column:
    symbol: str
    unit: str
    cells: list[Value | None]
    summed: bool = False
    given: bool = False  # inputs print with their own digits

    @cached_property
    def _largest(self) -> float:
        return max((abs(cell.number) for cell in self.cells if cell), default=0.0)

    @cached_property
    def _place(self) -> int:
        """One number of decimals for the column: three figures of the smallest, within four of the largest."""
        sizes = [rounded(cell.number).adjusted() for cell in self.cells if cell and cell.number]
        return min(0, max(min(sizes) - 2, max(sizes) - 3)) if sizes else 0

    def digits(self, value: Value | None) -> Decimal | str:
        if value is None:
            return "–"
        if value.exact or self.given or not value.number or self._largest < 1e-4:
            return value.digits()
        return to_place(value.number, self._place) + 0 if self._largest < 1e5 else value.brief()

    @property
    def total(self) -> Decimal | str:
        if not self.summed:
            return ""
        cells = [cell for cell in self.cells if cell]
        if all(cell.exact for cell in cells):
            return shortest(float(sum(cell.digits() for cell in cells)))
        whole = sum(cell.number for cell in cells)
        return Value(whole if abs(whole) > 1e-12 * self._largest else 0.0).digits()


@dataclass(frozen=True)
class Table:
    heading: object  # of the first column
    rows: Sequence[object]  # what stands in it
    columns: Sequence[Column]
    caption: object = None
    total: object = None  # the name of a last row, with the sums
    in_annex: bool = False
    footnote: object = None  # a last row across all columns

    @property
    def filled(self) -> list[Column]:
        return [column for column in self.columns if any(column.cells)]

    def equal_rows(self, apart_from: Collection[str]) -> list[list[int]]:
        """The indices of the rows in groups that print alike, but for the columns with these symbols."""
        compared = [column for column in self.columns if column.symbol not in apart_from]
        groups: dict[tuple[object, ...], list[int]] = {}
        for row in range(len(self.rows)):
            groups.setdefault(tuple(each.digits(each.cells[row]) for each in compared), []).append(row)
        return list(groups.values())

    def grouped(
        self, groups: Sequence[Sequence[int]], names: Sequence[object], added: Collection[str]
    ) -> "Table":
        """The table with a row for each group. It has the group's sum in the `added` columns, else its first row."""

        def cell(column: Column, group: Sequence[int]) -> Value | None:
            cells = [each for row in group if (each := column.cells[row])]
            if column.symbol in added and len(cells) > 1:
                return Value(sum(each.number for each in cells), column.unit)
            return column.cells[group[0]]

        columns = [replace(each, cells=[cell(each, group) for group in groups]) for each in self.columns]
        return replace(self, rows=names, columns=columns)
