"""A user's catalogue as it was typed: its entries by kind and name, from YAML or a table. Loads no heavy library."""

import difflib
import pathlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache

from ..errors import Fault, InputError, file_error
from ..errors.phrases import Phrase, Words, joined, phrase
from . import limits
from .entry import Entry, Origin, Path
from .places import notice
from .spelling import fold, match, quoted, suggestion
from .tables.cells import Grid, Sheet
from .tables.grid import lists_pdfs, read_grids
from .tables.parts import PartsTable, count_headings, read_parts
from .tables.rows import SUFFIXES as TABLES
from .text_file import decode, read_bytes
from .yaml_file import CATALOGUE_BOUNDS, SUFFIXES, TOO_MANY_ENTRIES, looks_like_a_catalogue, parse_yaml

KINDS = {
    "products": ("product", "producten", "produits"),
    "motors": ("motor", "motoren", "moteurs"),
    "gearboxes": ("gearbox", "reductoren", "réducteurs"),
}
PARTS_LIST_HEADINGS = (  # of the list that a build writes for a buyer
    *("part", "quantity", "maker", "name", "length (mm)", "carriages", "brake", "order_code"),
    *("price", "total", "currency", "requirement", "verdict", "cases"),
)
_NO_HEADINGS = phrase("catalogue.no_headings")
_SHARED = ("source", "decimal", "maker")  # for every entry that has none of its own
_CASE_HEADING = re.compile(r"(?i)product$|(product|axis|gantry|beam|life|steps)\.\w")
_SIGNS = r"[+*#&'′!]"  # that makers put in a name to mark a version


@dataclass
class TypedCatalogue:
    entries: list[tuple[str, str, Entry]] = field(default_factory=list)  # each with its kind and name
    faults: list[Fault] = field(default_factory=list)
    notices: list[Phrase] = field(default_factory=list)


@lru_cache(maxsize=4 * limits.CATALOGUE_ENTRIES)
def identity(name: str) -> str:
    """Case, spaces and dashes do not count. But G60-1.5, G60-15 and G6-015 are three names, and M400+ is not M400."""
    parts = re.split(rf"({_SIGNS})", name)
    words = (".".join(map(fold, re.split(r"(?<=\d)[\W_]+(?=\d)", part))) for part in parts[::2])
    return "".join(word + sign for word, sign in zip(words, [*parts[1::2], ""], strict=True))


def signs_in(name: str) -> list[str]:
    return re.findall(_SIGNS, name)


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


def is_catalogue(path: pathlib.Path, encoding: str | None = None) -> bool:
    """Without reading a large one through. Of a YAML file that fails this, `has_catalogue_keys` has the last word."""
    try:
        content = read_bytes(path, limits.TABLE_BYTES)
        if path.suffix.lower() not in TABLES:
            return path.suffix.lower() in SUFFIXES and looks_like_a_catalogue(
                content.decode(errors="replace")
            )
        grids = read_grids(content, path, encoding, count_headings)[0]
    except InputError:
        return False
    if any(grid[:1] == [list(PARTS_LIST_HEADINGS)] or lists_pdfs(grid) for grid in grids.values()):
        return True  # a list too, and no table of cases
    cells = (cell for grid in grids.values() for row in grid[:50] for cell in row)
    has_parts = any(_kind(title) or count_headings(grid) > 1 for title, grid in grids.items())
    return has_parts and not any(map(_CASE_HEADING.match, cells))


def read_catalogue(path: pathlib.Path, encoding: str | None = None) -> TypedCatalogue:
    """The same object for as long as the file is the same."""
    if path.suffix.lower() not in (*SUFFIXES, *TABLES):
        raise file_error(path, phrase("catalogue.other_kind_of_file"))
    return _read(read_bytes(path, limits.CATALOGUE_BYTES), path, encoding)


@lru_cache(maxsize=8)
def _read(content: bytes, path: pathlib.Path, encoding: str | None) -> TypedCatalogue:
    if path.suffix.lower() in TABLES:
        grids, notices = read_grids(content, path, encoding, count_headings)
        found = _from_tables(grids, path)
    else:
        stored = decode(content, path, encoding)
        found, notices = from_yaml(parse_yaml(stored.text, str(path), CATALOGUE_BOUNDS)), stored.notices
    found.notices += notices
    if len(found.entries) > limits.CATALOGUE_ENTRIES:
        raise file_error(path, TOO_MANY_ENTRIES)
    return found


def _with_shared(entry: Entry, shared: dict[str, object]) -> Entry:
    own = {fold(key) for key, value in entry.data.items() if value}
    missing = {key: value for key, value in shared.items() if value and key not in own}
    return replace(
        entry, data={key: value for key, value in entry.data.items() if fold(key) not in missing} | missing
    )


def from_yaml(whole: Entry) -> TypedCatalogue:
    if not has_catalogue_keys(whole):
        raise file_error(whole.origin.file, phrase("catalogue.no_parts"), 1)
    found, shared = TypedCatalogue(faults=list(whole.faults)), {key: whole.peek(key) for key in _SHARED}

    def fault(path: Path, message: Words) -> None:
        found.faults.append(whole.origin.typed_fault(path, message))

    for key, group in whole.data.items():
        if not (kind := match(key, KINDS)):
            if not match(key, _SHARED):
                fault(
                    (key,), phrase("key.unknown", typed=quoted(key), mend=suggestion(key, [*KINDS, *_SHARED]))
                )
        elif group and not isinstance(group, dict):
            fault((key,), phrase("catalogue.no_names"))
        else:
            for name, data in (group or {}).items():
                if isinstance(data, dict):
                    origin = Origin(whole.origin.file, whole.origin.places, prefix=(key, name))
                    found.entries.append((kind, name, _with_shared(Entry(data, origin), shared)))
                elif data:
                    fault((key, name), phrase("catalogue.no_figures"))
    return found


def _add_table(found: TypedCatalogue, table: PartsTable, path: pathlib.Path) -> None:
    """A table that names no source is itself the document that its figures are from."""
    found.notices += table.notices
    if not (table.shared.get("source") or any(entry.peek("source") for _, entry in table.entries)):
        table.shared["source"] = path.name
        no_source = phrase("catalogue.no_source")
        found.notices.append(notice(path, no_source))
    found.entries += [(table.kind, name, _with_shared(entry, table.shared)) for name, entry in table.entries]


def _from_tables(grids: dict[str, Grid], path: pathlib.Path) -> TypedCatalogue:
    """Where some sheets are named for their kind, only those are read."""
    found, is_titled, has_headings = TypedCatalogue(), any(map(_kind, grids)), False
    if sum(map(len, grids.values())) > 2 * limits.CATALOGUE_ENTRIES:
        raise file_error(path, TOO_MANY_ENTRIES)
    for title, grid in grids.items():
        kind = _kind(title) or ""
        table = read_parts(grid, Sheet(str(path), title), kind) if kind or not is_titled else PartsTable()
        if table.kind:
            has_headings = True
            _add_table(found, table, path)
        elif kind and grid and not any(match("name", row) for row in grid):
            raise file_error(path, joined(": ", (quoted(title), _NO_HEADINGS)))
        elif grid:
            found.notices.append(notice(path, phrase("catalogue.sheet_passed_over", sheet=quoted(title))))
    if not (has_headings or is_titled):
        raise file_error(path, _NO_HEADINGS)
    return found
