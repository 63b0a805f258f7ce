"""What the output folder holds and what it was built from, so that unchanged documents are skipped.

A line is added after each file, so an interrupted build keeps what it finished. Other lines say whose documents have
which name. Losing the journal costs a rebuild, and leaves the title blocks to tell whose a PDF is.
"""

import contextlib
import hashlib
import json
import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from ..case.catalogue_paths import entries_in_reach
from ..case.rules_file import rules_in_reach
from ..case.sources import Source
from ..errors import InputError
from ..errors.phrases import Phrase, as_data
from ..reading import limits
from ..reading.entry import Entry
from ..reading.images import path_below, relative_name
from ..reading.text_file import read_bytes
from ..resources import PACKAGE, shipped
from .files import write_atomically

FILE_NAME = ".hepco-calc-journal"
_LIBRARIES = ("weasyprint", "pydyf", "fonttools", "babel", "jinja2", "sympy", "pint", "font-source-sans-pro")


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _tree(folder: Path, suffixes: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    """Without rglob and relative_to, which take longer over these hundreds of files than reading them does."""
    for parent, folders, names in os.walk(root := str(folder)):
        folders[:] = sorted(set(folders) - {"__pycache__"})
        for name in sorted(names):
            if name.lower().endswith(suffixes) and (path := Path(parent, name)).is_file():
                yield f"{parent.removeprefix(root)}/{name}", _digest(path.read_bytes())


def _library_versions() -> list[str]:
    from importlib import metadata

    return [metadata.version(name) for name in _LIBRARIES]


def setting_key(brand: object, overrides: Path | None, signer: str | None) -> str:
    """A digest of all that every document depends on: program, data, templates and brand."""
    templates = (".html", ".css", ".yaml", ".yml", ".svg")
    parts = [
        *_tree(PACKAGE, (".py", ".yaml")),
        *_tree(shipped("templates"), templates),
        *(_tree(overrides, templates) if overrides else ()),
        _library_versions(),
        brand,
        signer,
        os.environ.get("SOURCE_DATE_EPOCH"),
    ]
    return _digest(repr(parts).encode())


def _pictures(typed: object, folder: Path) -> Iterator[str]:
    """A digest of each file that any text under `pictures` names, since the keys are not yet validated."""
    if isinstance(typed, dict | list):
        for item in typed.values() if isinstance(typed, dict) else typed:
            yield from _pictures(item, folder)
    elif isinstance(typed, str):
        with contextlib.suppress(InputError, ValueError):
            yield _digest(read_bytes(path_below(folder, relative_name(typed)), limits.IMAGE_BYTES))


def source_key(source: Source, setting: str) -> str:
    entries: list[Entry] = [source.entry, *source.cases]
    origin = source.entry.origin
    table = [origin.blanks, origin.stale, origin.notices]
    pictures = [list(_pictures(entry.peek("pictures"), Path(entry.origin.file).parent)) for entry in entries]
    used = [*map(entries_in_reach, entries), *map(rules_in_reach, entries)]
    return _digest(ascii([setting, table, pictures, *used, *(entry.data for entry in entries)]).encode())


def _lines(folder: Path, keys: set[str]) -> Iterator[dict[str, Any]]:
    """Those with just these keys."""
    with contextlib.suppress(OSError):
        for text in (folder / FILE_NAME).read_bytes().splitlines():
            with contextlib.suppress(ValueError, AttributeError):  # a line cut short
                line = json.loads(text)
                if line.keys() == keys and isinstance(line["file"], str):
                    yield line


def _as_text(lines: Iterable[dict[str, Any]]) -> str:
    return "".join(f"{json.dumps(line)}\n" for line in lines)


def _append(folder: Path, lines: Iterable[dict[str, Any]]) -> None:
    with (folder / FILE_NAME).open("a", encoding="ascii") as journal:
        journal.write(_as_text(lines))


def noted_owners(folder: Path) -> dict[str, str]:
    """By each name, the file that its documents were built from. A later line replaces an earlier."""
    return {str(line["name"]): line["file"] for line in _lines(folder, {"name", "file"})}


def _owner_lines(owners: dict[str, str]) -> list[dict[str, Any]]:
    return [{"name": name, "file": file} for name, file in owners.items()]


def note_owners(folder: Path, owners: dict[str, str]) -> None:
    with contextlib.suppress(OSError):  # as for any line: the documents matter more
        _append(folder, _owner_lines(owners))


class Journal:
    def __init__(self, folder: Path) -> None:
        self.path = folder / FILE_NAME
        self.lines = {
            line["file"]: line for line in _lines(folder, {"file", "key", "sha256", "facts", "warnings"})
        }
        self.tidy = False

    def line_of(self, file: str, content: bytes) -> dict[str, Any] | None:
        """The file's line, if this is the content that it had then."""
        line = self.lines.get(file)
        return line if line and line["sha256"] == _digest(content) else None

    def current(self, file: str, key: str) -> dict[str, Any] | None:
        """The file's line, if it was built from this key and has not been touched since."""
        with contextlib.suppress(OSError):
            if self.lines.get(file, {}).get("key") == key:
                return self.line_of(file, self.path.with_name(file).read_bytes())
        return None

    def add(self, file: str, key: str, content: bytes, facts: dict[str, Any], warnings: list[Phrase]) -> None:
        said = [as_data(warning) for warning in warnings]
        line = {"file": file, "key": key, "sha256": _digest(content), "facts": facts, "warnings": said}
        with contextlib.suppress(OSError, InputError):
            if not self.tidy:  # drops the lines that later ones replaced
                owners = _owner_lines(noted_owners(self.path.parent))
                write_atomically(self.path, _as_text([*owners, *self.lines.values()]).encode())
                self.tidy = True
            _append(self.path.parent, [line])
