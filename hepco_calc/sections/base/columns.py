"""A column of figures in a section's table."""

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
    def _place(self) -> int:
        """One number of decimals for the column: three figures of the smallest, within five of the largest."""
        sizes = [rounded(cell.number).adjusted() for cell in self.cells if cell and cell.number]
        return min(0, max(min(sizes) - 2, max(sizes) - 4)) if sizes else 0

    def digits(self, value: Value | None) -> Decimal | str:
        if value is None:
            return "–"
        as_it_is = value.exact or self.given or not 1e-4 < abs(value.number) < 1e6
        return value.digits() if as_it_is else to_place(value.number, self._place)

    @property
    def total(self) -> Decimal | str:
        return Value(sum(cell.number for cell in self.cells if cell)).digits() if self.summed else ""
