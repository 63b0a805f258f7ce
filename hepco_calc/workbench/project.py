"""The files of a project. Nothing here reads or writes outside its folder, through a link either."""

import hashlib
import os
import threading
from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import islice
from pathlib import Path, PureWindowsPath
from typing import Any

from ..case.rules_file import RULES_FILE, is_rules_file, with_the_projects_rules
from ..case.sources import is_brand
from ..errors import InputError, file_error
from ..errors.phrases import Phrase, phrase
from ..publishing.files import holds, write_new
from ..publishing.rewriting import ChangedMeanwhile, rewrite_yaml
from ..reading import limits
from ..reading.catalogue_file import has_catalogue_keys, is_catalogue
from ..reading.entry import Entry
from ..reading.spelling import match
from ..reading.tables.rows import SUFFIXES as TABLES
from ..reading.text_file import decode, read_bytes, refuse_if_larger
from ..reading.yaml_file import SUFFIXES, bounds_of, read_yaml
from ..resources import shipped

Answer = dict[str, Any]
OUTPUT, CATALOGUE, TRASH = "output", "catalogue.yaml", ".hepco-calc-trash"
_PASSED_OVER = (OUTPUT, "node_modules", "__pycache__", "venv", "lang")
_MOST_FILES, _MOST_FOLDERS = 2000, 500


def title_block_value(entry: Entry, key: str) -> Any:
    document = entry.peek("document")
    return document.get(match(key, document)) if isinstance(document, dict) else None


def _is_an_example(path: Path) -> bool:
    """As `init` wrote it."""
    originals = (
        folder / path.name
        for folder in (shipped("cases"), shipped("cases") / "catalogues", shipped("reports"))
    )
    contents = [each.read_bytes() for each in originals if each.is_file()]
    return bool(contents) and path.read_bytes().endswith((*contents, *map(with_the_projects_rules, contents)))


@lru_cache(maxsize=2 * _MOST_FILES)
def _about(path: Path, _stamp: str) -> dict[str, Any] | None:
    if path.suffix.lower() in TABLES:
        return None if is_catalogue(path) else {"kind": "table"}
    if is_catalogue(path):
        return {"kind": "catalogue", "example": _is_an_example(path)}
    try:
        entry = read_yaml(path)
    except InputError:
        return {"kind": "case"}
    if is_brand(entry) or is_rules_file(entry):
        return None
    if has_catalogue_keys(entry):
        return {"kind": "catalogue"}
    block = {key: title_block_value(entry, key) for key in ("number", "revision", "customer", "project")}
    return {
        "kind": "report" if entry.is_report else "case",
        "example": _is_an_example(path),
        "title": entry.peek("title"),
        "approved": bool(title_block_value(entry, "approved_by")),
        **block,
    }


def _empty_catalogue() -> bytes:
    return (shipped("templates") / "starter" / CATALOGUE).read_bytes()


def standard_rules() -> bytes:
    return (shipped("templates") / "starter" / RULES_FILE).read_bytes()


def _version(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class Project:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()
        self.filing = threading.Lock()  # held while a case's PDFs are made or moved

    def holds(self, path: Path) -> bool:
        return Path(os.path.realpath(path)).is_relative_to(self.root)

    def inside(self, name: str) -> Path:
        if "\0" in name or PureWindowsPath(name).anchor or not self.holds(self.root / name):
            raise file_error(name, phrase("workbench.outside_project"))
        return self.root / name

    def document(self, name: str) -> Path:
        return self._shown(name, SUFFIXES, phrase("workbench.no_document"))

    def table(self, name: str) -> Path:
        return self._shown(name, TABLES, phrase("workbench.no_table"))

    def pdf(self, name: str) -> Path:
        if not (path := self._shown(name, [".pdf"], phrase("file.not_a_file"))).is_file():
            raise file_error(name, phrase("file.not_a_file"))
        return path

    def output(self, name: str, *endings: str) -> Path:
        path = self._shown(name, endings, phrase("file.not_a_file"))
        if not (Path(os.path.realpath(path)).is_relative_to(self.root / OUTPUT) and path.is_file()):
            raise file_error(name, phrase("file.not_a_file"))
        return path

    @property
    def home(self) -> str:
        """Of a new case."""
        return "cases/" if (self.root / "cases").is_dir() else ""

    def catalogue_from(self, folder: str) -> str:
        """The path of the project's own, which is made if there is none."""
        write_new(self.inside(CATALOGUE), _empty_catalogue())
        return Path(os.path.relpath(CATALOGUE, folder or ".")).as_posix()

    def rules_from(self, folder: str) -> str:
        """The path of the company's rules, which start as the standard ones."""
        write_new(self.inside(RULES_FILE), standard_rules())
        return Path(os.path.relpath(RULES_FILE, folder or ".")).as_posix()

    def drop_untouched_catalogue(self) -> None:
        """One that was made for a new case, and that nobody has filled in."""
        if holds(path := self.inside(CATALOGUE), _empty_catalogue()):
            path.unlink()

    def _shown(self, name: str, endings: Collection[str], otherwise: Phrase) -> Path:
        path = self.inside(name)
        names = Path(name), Path(os.path.realpath(path)).relative_to(self.root)
        if any(
            each.suffix.lower() not in endings or any(part.startswith(".") for part in each.parts)
            for each in names
        ):
            raise file_error(name, otherwise)
        return path

    def _files(self) -> Iterator[Path]:
        for folder, folders, files in islice(os.walk(self.root), _MOST_FOLDERS):
            folders[:] = sorted(
                name for name in folders if not name.startswith(".") and name not in _PASSED_OVER
            )
            paths = (Path(folder, name) for name in sorted(files) if not name.startswith((".", "~$")))
            yield from (
                path
                for path in paths
                if path.suffix.lower() in (*SUFFIXES, *TABLES) and self.holds(path) and path.is_file()
            )

    def listing(self) -> list[dict[str, Any]]:
        found = []
        for path in islice(self._files(), _MOST_FILES):
            try:
                stamp = f"{(status := path.stat()).st_mtime_ns}-{status.st_size}"
            except OSError:  # an editor is replacing it
                continue
            if about := _about(path, stamp):
                found.append(
                    {
                        "file": path.relative_to(self.root).as_posix(),
                        "stamp": stamp,
                        "example": False,
                        **about,
                    }
                )
        return found

    def documents(self) -> list[str]:
        """The cases and reports."""
        return [each["file"] for each in self.listing() if each["kind"] in ("case", "report")]

    def _content(self, name: str) -> bytes | None:
        return read_bytes(path, limits.CATALOGUE_BYTES) if (path := self.document(name)).exists() else None

    def read(self, name: str) -> tuple[str, str | None]:
        """The text and its version, which is None where there is no such file."""
        content = self._content(name)
        if content is None:
            return "", None
        text = decode(content, name).text
        refuse_if_larger(len(content), bounds_of(text).size, name)
        return text, _version(content)

    def write(self, name: str, text: str, version: str | None) -> str | None:
        """Returns the new version, or None if the file has a change that the one at `version` lacked."""
        was = self._content(name)
        if was is not None and _version(was) != version and decode(was, name).text != text:
            return None
        try:
            return _version(rewrite_yaml(self.document(name), name, text, was))
        except ChangedMeanwhile:
            return None

    def save(self, name: str, text: str, version: str | None) -> str:
        if not (written := self.write(name, text, version)):
            raise file_error(name, phrase("file.changed"))
        return written

    def in_the_trash(self) -> list[str]:
        """The latest first, each as the time of its deletion and then the path that it had."""
        folder = self.inside(TRASH)
        paths = (path for path in folder.glob("*/**/*") if path.is_file())
        return sorted((path.relative_to(folder).as_posix() for path in paths), reverse=True)
