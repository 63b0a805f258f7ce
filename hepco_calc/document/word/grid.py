"""The cells of an HTML table on a grid that every row fills, as Word needs."""

from dataclasses import dataclass, replace
from typing import Literal

from lxml import etree

from .text import Node


@dataclass(frozen=True)
class Slot:
    """A cell of Word's. One that spans rows has a slot in each, and those below the first are empty."""

    node: Node
    column: int
    span: int = 1
    merge: Literal["restart", "continue"] | None = None

    @property
    def end(self) -> int:
        return self.column + self.span


def _count(cell: Node, attribute: str) -> int:
    return max(1, int(cell.get(attribute, 1)))


def _empty_cell() -> Node:
    return etree.Element("td")


def _placed(row: Node, from_above: list[Slot]) -> list[Slot]:
    slots, column = list(from_above), 0
    for cell in row.iterchildren("td", "th"):
        for taken in from_above:
            if taken.column == column:
                column = taken.end
        free = [taken.column - column for taken in from_above if taken.column > column]
        span = min([_count(cell, "colspan"), *free])
        slots.append(Slot(cell, column, span, "restart" if _count(cell, "rowspan") > 1 else None))
        column += span
    return slots


def _filled(slots: list[Slot], columns: int) -> list[Slot]:
    taken = {column for slot in slots for column in range(slot.column, slot.end)}
    empty = [Slot(_empty_cell(), column) for column in range(columns) if column not in taken]
    return sorted(slots + empty, key=lambda slot: slot.column)


def slots_of(rows: list[Node]) -> list[list[Slot]]:
    from_above: list[list[Slot]] = [[] for _ in rows]
    placed = []
    for index, row in enumerate(rows):
        placed.append(_placed(row, sorted(from_above[index], key=lambda slot: slot.column)))
        for slot in placed[-1]:
            for below in from_above[index + 1 : index + _count(slot.node, "rowspan")]:
                below.append(replace(slot, node=_empty_cell(), merge="continue"))
    columns = max((slot.end for row in placed for slot in row), default=0)
    return [_filled(row, columns) for row in placed]
