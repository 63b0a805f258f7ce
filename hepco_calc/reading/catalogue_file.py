"""A user's catalogue as it was typed: its entries by kind and name, from YAML or a workbook. Loads no heavy library."""

import difflib
import pathlib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache

from ..errors import Fault, InputError, file_error
from . import limits
from .entry import Entry, Origin, Path
from .spelling import fold, match, quoted, suggestion
from .tables.cells import Grid
from .tables.rows import named_rows
from .tables.workbook import read_workbook, sheet_titles
from .text_file import decode, read_bytes
from .yaml_file import SUFFIXES, Bounds, parse_yaml

KINDS = {
    "products": ("product", "producten", "produits"),
    "motors": ("motor", "motoren", "moteurs"),
    "gearboxes": ("gearbox", "reductoren", "réducteurs"),
}
WORKBOOKS = (".xlsx", ".xlsm")
_SHARED = ("source", "decimal")  # for every entry that has none of its own
_TOO_MANY = f"The catalogue has over {limits.CATALOGUE_ENTRIES} entries. Keep only the series that you use."
_BOUNDS = Bounds(limits.CATALOGUE_NODES, limits.CATALOGUE_ENTRIES, _TOO_MANY)
_TOP_KEY = re.compile(rb"""(?im)^(?:\xef\xbb\xbf)?["']?(products|motors|gearboxes)["']?[ \t]*:""")
_CASE_HEADING = re.compile(r"(?i)product$|(product|axis|gantry|beam|life|steps)\.\w")
_HEADING = re.compile(r"(?i)(?!name\b)[a-z]")


@dataclass
class TypedCatalogue:
    entries: list[tuple[str, str, Entry]] = field(default_factory=list)  # each with its kind and name
    faults: list[Fault] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)


def identity(name: str) -> str:
    """Case, spaces and dashes do not count, but G60-1.5, G60-15 and G6-015 are three names."""
    return ".".join(map(fold, re.split(r"(?<=\d)[\W_]+(?=\d)", name)))


def nearest_names(name: str, known: Iterable[str]) -> list[str]:
    by_identity = {identity(each): each for each in known}
    return [
        by_identity[each] for each in difflib.get_close_matches(identity(name)[:100], by_identity, 3, 0.5)
    ]


def _kind(title: str) -> str | None:
    return next((kind for kind, others in KINDS.items() if match(title, (kind, *others))), None)


def has_catalogue_keys(entry: Entry) -> bool:
    keys = set(map(fold, entry.data))
    return bool(keys & KINDS.keys()) and not keys & {
        "product",
        "axis",
        "gantry",
        "beam",
        "life",
        "steps",
        "cases",
    }


def is_catalogue(path: pathlib.Path) -> bool:
    """Without reading a large one through. Of a YAML file that fails this, `has_catalogue_keys` has the last word."""
    try:
        content = read_bytes(path, limits.TABLE_BYTES)
        if path.suffix.lower() in WORKBOOKS:
            if not any(map(_kind, sheet_titles(content))):
                return False
            cells = (cell for grid in _grids(content, path).values() for row in grid[:50] for cell in row)
            return not any(map(_CASE_HEADING.match, cells))
    except InputError:
        return False
    is_case = re.search(rb"(?im)^(product|axis|gantry|beam|life|steps|cases)[ \t]*:", content)
    return path.suffix.lower() in SUFFIXES and bool(_TOP_KEY.search(content)) and not is_case


def read_catalogue(path: pathlib.Path, encoding: str | None = None) -> TypedCatalogue:
    """The same object for as long as the file is the same."""
    if path.suffix.lower() not in (*SUFFIXES, *WORKBOOKS):
        raise file_error(path, "A catalogue is a .yaml or .xlsx file. Save it as one of these.")
    return _read(read_bytes(path, limits.CATALOGUE_BYTES), path, encoding)


_grids = lru_cache(maxsize=2)(read_workbook)


@lru_cache(maxsize=8)
def _read(content: bytes, path: pathlib.Path, encoding: str | None) -> TypedCatalogue:
    if path.suffix.lower() in WORKBOOKS:
        found = _from_workbook(_grids(content, path), str(path))
    else:
        stored = decode(content, path, encoding)
        found = from_yaml(parse_yaml(stored.text, str(path), _BOUNDS))
        found.notices += stored.notices
    if len(found.entries) > limits.CATALOGUE_ENTRIES:
        raise file_error(path, _TOO_MANY)
    return found


def _with_shared(entry: Entry, shared: dict[str, object]) -> Entry:
    own = {fold(key) for key, value in entry.data.items() if value}
    missing = {key: value for key, value in shared.items() if value and key not in own}
    return replace(
        entry, data={key: value for key, value in entry.data.items() if fold(key) not in missing} | missing
    )


def from_yaml(whole: Entry) -> TypedCatalogue:
    if not has_catalogue_keys(whole):
        raise file_error(
            whole.origin.file, 'This is no catalogue. It needs "products:", "motors:" or "gearboxes:".', 1
        )
    found, shared = TypedCatalogue(faults=list(whole.faults)), {key: whole.peek(key) for key in _SHARED}

    def fault(path: Path, message: str) -> None:
        found.faults.append(whole.origin.typed_fault(path, message))

    for key, group in whole.data.items():
        if not (kind := match(key, KINDS)):
            if not match(key, _SHARED):
                fault((key,), f"{quoted(key)} is an unknown key. {suggestion(key, [*KINDS, *_SHARED])}")
        elif group and not isinstance(group, dict):
            fault((key,), 'It holds no names. Write "name: {key: value, …}" for each.')
        else:
            for name, data in (group or {}).items():
                if isinstance(data, dict):
                    origin = Origin(whole.origin.file, whole.origin.places, prefix=(key, name))
                    found.entries.append((kind, name, _with_shared(Entry(data, origin), shared)))
                elif data:
                    fault(
                        (key, name), "It has no keys. Write its figures as in {ratio: 5, efficiency: 96 %}."
                    )
    return found


def _above_the_headings(grid: Grid) -> Iterator[tuple[str, str]]:
    for row in grid:
        if match("name", row):
            return
        if len(cells := list(dict.fromkeys(filter(None, row)))) > 1 and (key := match(cells[0], _SHARED)):
            yield key, cells[1]


def _from_workbook(grids: dict[str, Grid], file: str) -> TypedCatalogue:
    found = TypedCatalogue()
    if not any(map(_kind, grids)):
        raise file_error(file, "This is no catalogue. It needs a sheet named products, motors or gearboxes.")
    if sum(map(len, grids.values())) > 2 * limits.CATALOGUE_ENTRIES:
        raise file_error(file, _TOO_MANY)
    for title, grid in grids.items():
        if not (kind := _kind(title)):
            found.notices += [f"{file}: the sheet {quoted(title)} is passed over."] * bool(grid)
            continue
        if grid and not any(match("name", row) for row in grid):
            raise file_error(file, f'The sheet {quoted(title)} has no heading "name". Add that column.')
        shared: dict[str, object] = dict(_above_the_headings(grid))
        for name, entry in named_rows(grid, _HEADING, file, f"sheet {title}, ", flat=True):
            found.faults += entry.faults
            if name:
                found.entries.append((kind, name, _with_shared(replace(entry, faults=[]), shared)))
    return found
