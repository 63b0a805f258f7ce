"""A table with one case a row, to Entries."""

import pathlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from ...errors import Fault, file_error, reason_of
from ...errors.phrases import Phrase, Words, phrase
from .. import limits
from ..entry import Entry, Origin, Path, Unreadable
from ..places import cell_named, notice
from ..spelling import fold, match, quoted
from ..text_file import read_bytes
from ..values.notation import decimal_sign_named
from .cells import Grid, Sheet, Stale
from .columns import Column, cell_of, identity, read_headings, with_notation, with_units_row
from .file_names import safe_file_name
from .grid import read_grids

SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm")
_TOTAL = re.compile(
    r"(?i)((grand|sub|sous|eind)[ "
    r"-]?)?(totals?|totaal|totalen|totaux|sum|som|somme|average|mean|gemiddelde?|moyenne|Σ)\b"
)


def read_table(
    path: pathlib.Path, groups: Iterable[str], encoding: str | None = None
) -> list[tuple[str, Entry]]:
    """Each row's name and entry. A row's own faults are in its entry, so that it stops no other.

    `groups` are the top-level keys that have keys under them; a row of headings is known by these.
    """
    is_key = re.compile(rf"(?i)product$|({'|'.join(groups)})\.\w")
    grids, notices = read_grids(read_bytes(path, limits.TABLE_BYTES), path, encoding)
    rows: list[tuple[str, Entry]] = []
    for title, grid in grids.items():
        rows += _named_rows(grid, is_key, Sheet(str(path), title if len(grids) > 1 else ""))
    if not rows:
        raise file_error(path, phrase("table.no_case"))
    if len(rows) > limits.TABLE_ROWS:
        raise file_error(path, phrase("table.too_many_rows", most=limits.TABLE_ROWS))
    for name, entry in rows:
        entry.origin.notices += notices
        entry.origin.encoding = encoding
        if name and not match("title", entry.data):
            entry.data["title"] = name
    return [(name and safe_file_name(name), entry) for name, entry in rows]


def is_register(rows: list[tuple[str, Entry]]) -> bool:
    """Whether --summary wrote this table: every row has a verdict, and a fingerprint or its problems."""
    return all(
        "verdict" in entry.data and entry.data.keys() & {"fingerprint", "problems"} for _, entry in rows
    )


def _named_rows(grid: Grid, is_key: re.Pattern[str], sheet: Sheet) -> Iterator[tuple[str, Entry]]:
    """Each row of headings holds for the rows under it."""
    blocks: list[tuple[int, dict[int, list[str]]]] = []
    for number, cells in enumerate(grid, 1):
        keys, named = sum(bool(is_key.match(cell)) for cell in set(cells)), bool(match("name", cells))
        if (keys and named) or (keys > 1 and not blocks):
            blocks.append((number, {}))
        elif blocks and any(cells):
            blocks[-1][1][number] = cells
    for number, rows in blocks:
        yield from entries_under(grid[number - 1], number, rows, sheet)


def entries_under(
    headings: list[str],
    heading: int,
    rows: dict[int, list[str]],
    sheet: Sheet,
    flat: bool = False,
    decimal: str | None = None,
) -> Iterator[tuple[str, Entry]]:
    """The name and entry of each row, given by its number. `heading` is the number of the row of headings.

    In a `flat` table a heading needs no dot to have a unit, and the units may also stand last. `decimal` settles the
    columns whose own cells do not.
    """
    columns, notices = read_headings(headings, heading, sheet), []
    numbers = list(rows)
    for number in numbers[:1] + numbers[-1:] if flat else numbers[:1]:
        try:
            with_units = with_units_row(columns, rows[number], flat, sheet.transposed)
        except ValueError as error:
            raise sheet.error(reason_of(error), number) from None
        if with_units:
            columns = with_units
            del rows[number]
            place = sheet.row(number)
            if sheet.transposed:
                notices.append(notice(sheet.file, phrase("table.units_of_rows", place=place)))
            else:
                notices.append(notice(sheet.file, phrase("table.units_of_columns", place=place)))
            break
    for number in [number for number, cells in rows.items() if _is_total(cells, columns)]:
        del rows[number]
        notices.append(notice(sheet.file, phrase("table.totals", place=sheet.row(number))))
    columns = with_notation(columns, list(rows.values()), decimal)
    filled = {number: _filled(cells, columns) for number, cells in rows.items()}
    counts = Counter(path for paths in filled.values() for path in paths)
    for number, cells in rows.items():
        origin = Origin(sheet.file, {(): (number, sheet.row(number))}, notices=list(notices))
        origin.heading = (heading, sheet.row(heading))
        for column in columns:
            path = identity(column.path)
            if (
                column.holds_values
                and path not in filled[number]
                and counts[path]
                and path[:1] in filled[number]
            ):
                origin.blanks[".".join(map(str, column.path))] = counts[path] / (counts[path[:1]] - 1)
        yield _row(cells, columns, sheet, origin)


def _filled(cells: list[str], columns: list[Column]) -> set[Path]:
    """The keys that a row gives, and the keys above them."""
    paths = (identity(column.path) for cell, column in zip(cells, columns, strict=False) if cell)
    return {path[:end] for path in paths for end in range(1, len(path) + 1)}


def _is_total(cells: list[str], columns: list[Column]) -> bool:
    """Figures under a word such as Total, or under no name, and nothing else that would make a case."""
    name, product = cell_of(cells, columns, "name"), cell_of(cells, columns, "product")
    labelled = any(_TOTAL.match(cell) for cell in cells)
    values = [cell for cell, column in zip(cells, columns, strict=False) if cell and column.holds_values]
    figures = all(
        _TOTAL.match(cell) or isinstance(cell, Unreadable) or re.match(r"[-−=\d]", cell) for cell in values
    )
    if product and not _TOTAL.match(product) and fold(product):
        return False
    has_product = any(identity(column.path)[:1] == ("product",) for column in columns)
    return figures and ((labelled and (not name or bool(_TOTAL.match(name)))) or (not name and has_product))


def _row(cells: list[str], columns: list[Column], sheet: Sheet, origin: Origin) -> tuple[str, Entry]:
    entry, name, (number, row) = Entry({}, origin), "", origin.places[()]
    decimal = decimal_sign_named(cell_of(cells, columns, "decimal"))
    tree: dict[Any, Any] = {}
    spellings: dict[Path, Path] = {}
    places: dict[Path, Phrase] = {}

    def fault(column: Column, message: Words) -> None:
        entry.faults.append(Fault.of(message, origin.file, number, "", cell_named(row, column.place)))

    for index in range(max(len(cells), len(columns))):
        cell = cells[index] if index < len(cells) else ""
        column = columns[index] if index < len(columns) else Column(sheet.column(index), (), "")
        if column.is_remark:
            continue
        if identity(column.path) == ("name",):
            name = " ".join(cell.split())
            if isinstance(cell, Unreadable):
                fault(column, cell.reason)
                name = ""
            elif not name:
                fault(column, cell or phrase("table.no_name"))
        elif not column.path:
            if cell or index >= len(columns):
                what = quoted(cell) if cell else phrase("table.this_cell")
                fault(column, phrase("table.no_heading", what=what))
        else:
            path: Path = ()
            for part in column.path:  # "Beam.span" and "beam.load" share one section
                path = spellings.setdefault(identity((*path, part)), (*path, part))
            places[path] = cell_named(row, column.place)
            if isinstance(cell, Stale):
                origin.stale.append(".".join(map(str, path)))
            if cell and not _put(tree, path, column.value(cell, decimal)):
                fault(column, phrase("table.clash", typed=quoted(cell)))
    entry.data = {str(key): _listed(item, (str(key),), (key,), places, origin) for key, item in tree.items()}
    for path, place in places.items():
        if not any(isinstance(part, int) for part in path):
            origin.places.setdefault(path, (number, place))
    return name, entry


def _put(tree: dict[Any, Any], path: Path, cell: str) -> bool:
    for part in path[:-1]:
        if identity((part,)) == ("product",) and isinstance(tree.get(part), str):
            tree[part] = {"base": tree[part]}
        tree = tree.setdefault(part, {})
        if not isinstance(tree, dict):
            return False
    if identity(path) == ("product",) and isinstance(tree.get(path[0]), dict):
        return _put(tree, (*path, "base"), cell)
    return tree.setdefault(path[-1], cell) is cell


def _listed(node: Any, path: Path, heading: Path, places: dict[Path, Phrase], origin: Origin) -> Any:
    """Turn numbered keys into lists, and note the cell that each part came from."""
    if place := places.get(heading) or next(
        (place for known, place in places.items() if known[: len(heading)] == heading), None
    ):
        origin.places[path] = (origin.places[()][0], place)
    if not isinstance(node, dict):
        return node
    if all(isinstance(key, int) for key in node):
        numbered = enumerate(sorted(node))
        return [
            _listed(node[key], (*path, index), (*heading, key), places, origin) for index, key in numbered
        ]
    return {
        str(key): _listed(item, (*path, str(key)), (*heading, key), places, origin)
        for key, item in node.items()
    }
