"""A table with one case a row, to Entries."""

import pathlib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from ...errors import Fault, InputError, file_error
from .. import limits
from ..entry import Entry, MachineText, Origin, Path, Unreadable
from ..spelling import fold, match, quoted
from ..values.notation import is_bare_number
from .grid import Grid, read_grids

SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm")
_TEXT_KEYS = ("title", "document", "notes")
_RESERVED_ON_WINDOWS = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?")


@dataclass(frozen=True)
class Column:
    letter: str
    path: Path
    unit: str

    @property
    def is_remark(self) -> bool:
        return bool(self.path) and str(self.path[0]).startswith("#")

    @property
    def is_key(self) -> bool:
        return bool(self.path) and not self.is_remark

    def with_unit(self, cell: str) -> str:
        if not self.unit or not is_bare_number(cell) or fold(str(self.path[0])) in _TEXT_KEYS:
            return cell
        text = f"L/{cell}" if self.unit.lower().startswith("l/") else f"{cell} {self.unit}"
        return MachineText(text) if isinstance(cell, MachineText) else text


def read_table(path: pathlib.Path, groups: Iterable[str]) -> list[tuple[str, Entry]]:
    """Each row's name and entry. A row's own faults are in its entry, so that it stops no other.

    `groups` are the top-level keys that have keys under them; a row of headings is known by these.
    """
    is_key = re.compile(rf"(?i)product$|({'|'.join(groups)})\.\w")
    grids = read_grids(path)
    rows: list[tuple[str, Entry]] = []
    for title, grid in grids.items():
        rows += _sheet_rows(grid, is_key, str(path), f"sheet {title}, " if len(grids) > 1 else "")
    if not rows:
        raise file_error(
            path,
            'There is no case here. Give a row of headings with "name" and "product", then one case a row.',
        )
    if len(rows) > limits.TABLE_ROWS:
        raise file_error(path, f"The table has over {limits.TABLE_ROWS} rows. Split it.")
    return rows


def is_register(rows: list[tuple[str, Entry]]) -> bool:
    """Whether --summary wrote this table: every row has a verdict, and a fingerprint or its problems."""
    return all(
        "verdict" in entry.data and entry.data.keys() & {"fingerprint", "problems"} for _, entry in rows
    )


def _letter(index: int) -> str:
    return (_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _column(index: int, heading: str) -> Column:
    unit = re.search(r"\s*(?:\((.*)\)|\[(?!\d+\])([^\[]*)\])$", heading)
    key = re.sub(r"\[(\d+)\]", r".\1", heading[: unit.start()] if unit else heading)
    parts = [part.strip() for part in key.split(".", limits.DEPTH)] if key else []
    path = tuple(int(part) if re.fullmatch("[0-9]{1,4}", part) else part for part in parts)
    return Column(_letter(index), path, (unit[1] or unit[2] or "").strip().strip("-") if unit else "")


def _identity(path: Path) -> Path:
    """Keys are the same in any case, except the names under `given`."""
    named = len(path) > 1 and fold(str(path[0])) == "given"
    return tuple(
        part if isinstance(part, int) or (named and depth == 1) else fold(part)
        for depth, part in enumerate(path)
    )


def _columns(headings: list[str], number: int, file: str, row: str) -> list[Column]:
    if len(headings) > limits.TABLE_COLUMNS:
        raise file_error(file, f"The table has over {limits.TABLE_COLUMNS} columns. Remove some.")
    if not match("name", headings):
        raise InputError([Fault('These headings lack "name". Add that column.', file, number, "", row)])
    columns = [_column(index, heading) for index, heading in enumerate(headings)]
    first: dict[Path, Column] = {}
    for column in columns:
        if column.is_key and (earlier := first.setdefault(_identity(column.path), column)) is not column:
            message = f"This heading repeats column {earlier.letter}. Keep one of the two."
            raise InputError([Fault(message, file, number, "", f"{row}, column {column.letter}")])
    return columns


def _sheet_rows(grid: Grid, is_key: re.Pattern[str], file: str, sheet: str) -> Iterator[tuple[str, Entry]]:
    """Each row of headings holds for the rows under it."""
    columns: list[Column] = []
    for number, cells in enumerate(grid, 1):
        row, keys = f"{sheet}row {number}", sum(bool(is_key.match(cell)) for cell in set(cells))
        named = bool(match("name", cells))
        if (keys and named) or (keys > 1 and not columns):
            columns = _columns(cells, number, file, row)
        elif columns and any(cells):
            yield _row(cells, columns, number, Origin(file, {(): (number, row)}))


def _name_problem(name: str) -> str | None:
    if not name:
        return "The name is empty. Give each row a name for its file."
    unfit = re.search(r'[<>:"/\\|?*]|^\.|\.$', name) or _RESERVED_ON_WINDOWS.fullmatch(name)
    if unfit or not name.isprintable() or len(name) > limits.FILE_NAME_LENGTH or len(name.encode()) > 200:
        return (
            f"{quoted(name)} cannot be a file name. Use up to {limits.FILE_NAME_LENGTH} characters, "
            'none of < > : " / \\ | ? *, no dot at either end and no name that Windows reserves.'
        )
    return None


def _row(cells: list[str], columns: list[Column], number: int, origin: Origin) -> tuple[str, Entry]:
    entry, name, row = Entry({}, origin), "", origin.places[()][1]
    tree: dict[Any, Any] = {}
    spellings: dict[Path, Path] = {}
    places: dict[Path, str] = {}

    def fault(letter: str, message: str) -> None:
        entry.faults.append(Fault(message, origin.file, number, "", f"{row}, column {letter}"))

    for index in range(max(len(cells), len(columns))):
        cell = cells[index] if index < len(cells) else ""
        column = columns[index] if index < len(columns) else Column(_letter(index), (), "")
        if column.is_remark:
            continue
        if _identity(column.path) == ("name",):
            name = " ".join(cell.split())
            if problem := cell if isinstance(cell, Unreadable) else _name_problem(name):
                fault(column.letter, problem)
                name = ""
        elif not column.path:
            if cell or index >= len(columns):
                mend = "Add one, or put a value with a comma in quotes."
                fault(column.letter, f"{quoted(cell) if cell else 'This cell'} has no heading. {mend}")
        else:
            path: Path = ()
            for part in column.path:  # "Beam.span" and "beam.load" share one section
                path = spellings.setdefault(_identity((*path, part)), (*path, part))
            places[path] = f"{row}, column {column.letter}"
            if cell and not _put(tree, path, column.with_unit(cell)):
                fault(column.letter, f"{quoted(cell)} clashes with another column for this key. Fill in one.")
    entry.data = {str(key): _listed(item, (str(key),), (key,), places, origin) for key, item in tree.items()}
    if name and not match("title", entry.data):
        entry.data["title"] = name
    for path, place in places.items():
        if not any(isinstance(part, int) for part in path):
            origin.places.setdefault(path, (number, place))
    return name, entry


def _put(tree: dict[Any, Any], path: Path, cell: str) -> bool:
    for part in path[:-1]:
        if _identity((part,)) == ("product",) and isinstance(tree.get(part), str):
            tree[part] = {"base": tree[part]}
        tree = tree.setdefault(part, {})
        if not isinstance(tree, dict):
            return False
    if _identity(path) == ("product",) and isinstance(tree.get(path[0]), dict):
        return _put(tree, (*path, "base"), cell)
    return tree.setdefault(path[-1], cell) is cell


def _listed(node: Any, path: Path, heading: Path, places: dict[Path, str], origin: Origin) -> Any:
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
