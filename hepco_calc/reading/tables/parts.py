"""A table of motors, gearboxes or products, as its maker prints it. Workbooks, CSV and pasted rows come here."""

import re
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from ...errors.phrases import Phrase, phrase, sentences
from ..entry import Entry
from ..places import cell_named, notice
from ..spelling import match, quoted
from ..values.notation import decimal_sign_named, is_bare_number
from .cells import Grid, Sheet
from .headings import PLAIN_NUMBERS, WORDS, Heading, heading_of, is_heading, kind_of, name_rank, nearly
from .rows import entries_under

_NONE = re.compile(
    r"(?i)[-–—−‐‑]+|n\.? ?v\.? ?t\.?|n[./]? ?[ad]\.?|s[./]? ?o\.?|none|geen|néant|aucune?"
    r"|on request|op aanvraag|sur demande"
)
_SYMBOLS = ("symbol", "symbool", "symbole")
_SEARCHED = 100  # the rows or columns in which headings are looked for
_FOR_ALL = ("source", "decimal", "maker")
# A table may hold these as its owner's notes, in no form that can be read. Its parts stay usable then.
_MAY_BE_NOTES = (
    *("price", "price_with_brake", "price_per_length", "rated_power"),
    *("shaft", "bore", "mass_with_brake", "brake_energy"),
)
_FIGURE_WITH_UNIT = re.compile(
    r"(?:[€£$]|[A-Z]{3}) ?\d[\d.,' ]*(?:,-)?"
    r"|\d[\d.,' ]*(?:[€£$]|[A-Za-z]+)(?:/m)?(?: ?\+ ?\d.*/m)?"
)


@dataclass
class PartsTable:
    kind: str = ""  # empty where no heading is known
    entries: list[tuple[str, Entry]] = field(default_factory=list)  # each with its name
    shared: dict[str, object] = field(default_factory=dict)  # the source and decimal sign above the headings
    notices: list[Phrase] = field(default_factory=list)


def _transposed(grid: Grid) -> Grid:
    return [list(column) for column in zip_longest(*grid, fillvalue="")]


def _most_headings(grid: Grid) -> int:
    return max((sum(map(is_heading, set(row[:_SEARCHED]))) for row in grid[:_SEARCHED]), default=0)


def count_headings(grid: Grid) -> int:
    """In the row or column that has most."""
    corner = [row[:_SEARCHED] for row in grid[:_SEARCHED]]
    return max(_most_headings(corner), _most_headings(_transposed(corner)))


def _take_shared(grid: Grid) -> tuple[dict[str, object], Grid]:
    """The rows such as "source | Catalogue 2026" above the table, and the grid with those emptied."""
    shared: dict[str, object] = {}
    rest = list(grid)
    for index, row in enumerate(grid[:_SEARCHED]):
        if match("name", row) or any(map(is_heading, row)):
            break
        cells = list(dict.fromkeys(filter(None, row)))
        if len(cells) > 1 and (heading := heading_of(cells[0], "motors")) and heading.key in _FOR_ALL:
            shared[heading.key], rest[index] = cells[1], []
    return shared, rest


def _blocks(grid: Grid) -> list[tuple[int, dict[int, list[str]]]]:
    """The number of each row of headings, with the rows under it by their numbers."""
    enough = min(2, _most_headings(grid))  # a title may hold one
    blocks: list[tuple[int, dict[int, list[str]]]] = []
    for number, cells in enumerate(grid, 1):
        is_named = any(name_rank(cell) is not None for cell in cells)
        if blocks and not is_named:
            is_headings = False
        else:
            is_headings = sum(is_heading(cell) for cell in set(cells) if len(cell) > 1) >= (
                1 if is_named else enough
            )
        if is_headings and enough:
            blocks.append((number, {}))
        elif blocks and any(cells):
            blocks[-1][1][number] = cells
    return blocks


class _Block:
    """One row of headings, and the rows under it."""

    def __init__(
        self, typed: list[str], number: int, rows: dict[int, list[str]], sheet: Sheet, kind: str
    ) -> None:
        self.typed, self.number, self.rows, self.sheet, self.kind = typed, number, rows, sheet, kind
        self.headings = [heading_of(cell, kind) for cell in typed]
        self.names = self._column_of_names()
        self.notices: list[Phrase] = []

    def _cells(self, index: int) -> list[str]:
        return [row[index] for row in self.rows.values() if index < len(row) and row[index]]

    def _column_of_names(self) -> int:
        """The one that says so, or else the first before the figures whose cells differ."""
        ranks = {
            index: rank for index, cell in enumerate(self.typed) if (rank := name_rank(cell)) is not None
        }
        if ranks:
            return max(ranks, key=ranks.__getitem__)
        first_figure = next((index for index, heading in enumerate(self.headings) if heading), 0)
        filled = [index for index in range(first_figure) if self._cells(index)]
        if not filled:
            raise self.sheet.error(phrase("table.no_name_column"), self.number)
        return next((index for index in filled if len(set(self._cells(index))) > 1), filled[-1])

    def _holds_figures(self, index: int, heading: Heading) -> bool:
        """Whether a column has a figure, with a unit in it or above it."""
        cells = self._cells(index)
        has_a_unit = bool(heading.unit) or not re.search(r"\d", "".join(cells[:1]))  # or a row of units
        figures = cells if heading.unit or not has_a_unit else cells[1:]
        return not cells or any(
            _FIGURE_WITH_UNIT.fullmatch(cell) or (has_a_unit and is_bare_number(cell)) for cell in figures
        )

    def _is_a_remark(self, index: int, heading: Heading) -> bool:
        """In a table that is headed by keys, another word for a figure may only be its owner's note."""
        if heading.key in _MAY_BE_NOTES and not self._holds_figures(index, heading):
            return True
        keys = [each.key for each in self.headings if each and each.is_the_key]
        if heading.is_the_key or heading.key in keys:
            return not heading.is_the_key
        has_no_unit = not heading.unit and all(map(is_bare_number, self._cells(index)))
        return (
            has_no_unit
            and heading.key not in (*PLAIN_NUMBERS, *WORDS)
            and any("_" in cell for cell in self.typed)
        )

    def _as_key(self, index: int) -> str:
        typed, heading = self.typed[index], self.headings[index]
        if index == self.names:
            return "name"
        if heading and not self._is_a_remark(index, heading):
            return f"{heading.key} ({heading.unit})" if heading.unit else heading.key
        if not typed and index > self.names:
            return ""  # a cell under it is refused
        if typed and not typed.startswith("#") and self._cells(index):
            if not is_heading(typed) and (close := nearly(typed, self.kind)):
                mend = sentences(phrase("mend.did_you_mean", name=close), phrase("table.remarks"))
                raise self.sheet.error(
                    phrase("key.unknown", typed=quoted(typed), mend=mend), self.number, index
                )
            place = cell_named(self.sheet.row(self.number), self.sheet.column(index))
            self.notices.append(
                notice(self.sheet.file, phrase("table.passed_over", typed=quoted(typed)), place)
            )
        return "#"

    def _plain_cells(self, cells: list[str]) -> list[str]:
        """Without the signs for "none", and without what a merged heading repeats."""
        return [
            "" if _NONE.fullmatch(cell) or self.typed[index : index + 1] == [cell] else cell
            for index, cell in enumerate(cells)
        ]

    def entries(self, decimal: str | None) -> list[tuple[str, Entry]]:
        plain = {number: self._plain_cells(cells) for number, cells in self.rows.items()}
        self.rows = {
            number: cells
            for number, cells in plain.items()
            if any(cells) and not match("".join(cells[self.names : self.names + 1]), _SYMBOLS)
        }
        keys = [self._as_key(index) for index in range(len(self.typed))]
        return list(entries_under(keys, self.number, dict(self.rows), self.sheet, flat=True, decimal=decimal))


def read_parts(grid: Grid, sheet: Sheet, kind: str = "", decimal: str | None = None) -> PartsTable:
    """Without a `kind`, the headings tell it. `decimal` is for a table that does not settle a number such as 1,250."""
    shared, grid = _take_shared(grid)
    if count_headings(grid) > _most_headings(grid):
        grid, sheet = _transposed(grid), replace(sheet, transposed=True)
    if not (blocks := _blocks(grid)):
        return PartsTable()
    table = PartsTable(kind or kind_of(grid[blocks[0][0] - 1]), shared=shared)
    for number, rows in blocks:
        typed = grid[number - 1]
        if not kind and kind_of(typed) != table.kind:
            raise sheet.error(phrase("table.mixed_kinds", kind=kind_of(typed)), number)
        block = _Block(typed, number, rows, sheet, table.kind)
        table.entries += block.entries(decimal_sign_named(shared.get("decimal")) or decimal)
        table.notices += block.notices
    return table
