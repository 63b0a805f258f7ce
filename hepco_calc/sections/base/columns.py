"""The figures in a section's table."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from ...engine.numbers import Value, rounded, to_place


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
        return Value(sum(cell.number for cell in self.cells if cell)).digits() if self.summed else ""


@dataclass(frozen=True)
class Table:
    heading: object  # of the first column
    rows: Sequence[object]  # what stands in it
    columns: Sequence[Column]
    caption: object = None
    total: object = None  # the name of a last row, with the sums

    @property
    def filled(self) -> list[Column]:
        return [column for column in self.columns if any(column.cells)]
