"""Unsaved work. It is kept in the project, since a browser's own store is lost with the port."""

import contextlib
import datetime
import hashlib
import json
import threading
from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from functools import lru_cache
from itertools import count
from pathlib import Path, PurePosixPath
from typing import Any

from ..errors import InputError
from ..publishing.files import write_atomically
from ..publishing.ownership import Identity
from ..reading.text_file import read_bytes
from ..reading.yaml_file import parse_yaml
from .guard import MOST_BYTES
from .project import Project

FOLDER = ".hepco-calc-drafts"
_NOTES = "kept"  # the key, beside the page's own, under which the server notes what it knows
_ONE_AT_A_TIME = threading.RLock()


@dataclass(frozen=True)
class Writer:
    """A browser, whose tabs share their work, and the time of the last draft that it has seen."""

    browser: str = ""
    seen: float | None = None


@dataclass(frozen=True)
class _Notes:
    file: str = ""
    browser: str = ""
    was_gone: bool = False  # its file, at some time since


@dataclass(frozen=True)
class _Kept:
    draft: dict[
        str, Any
    ]  # as the page sent it: the text, the saved text and version, pending changes and a time
    notes: _Notes

    @property
    def saved(self) -> dict[str, Any]:
        return saved if isinstance(saved := self.draft.get("saved"), dict) else {}

    def is_known_to(self, writer: Writer) -> bool:
        return writer.browser in ("", self.notes.browser) or writer.seen == self.draft.get("time")


def _read(path: Path) -> _Kept | None:
    with contextlib.suppress(InputError, ValueError, TypeError, AttributeError):
        draft = json.loads(read_bytes(path, 2 * MOST_BYTES))
        notes = _Notes(**draft.pop(_NOTES, {}))
        return _Kept(draft, notes)
    return None


@lru_cache(maxsize=64)
def _marks(text: str) -> tuple[frozenset[str], ...]:
    """Its title, number and customer."""
    with contextlib.suppress(InputError):
        return Identity.of(parse_yaml(text, "").data).marks
    return ()


class Drafts:
    def __init__(self, project: Project) -> None:
        self.project = project

    def _path(self, name: str) -> Path:
        self.project.document(name)
        return self.project.inside(f"{FOLDER}/{hashlib.sha256(name.encode()).hexdigest()[:16]}.json")

    def get(self, name: str) -> dict[str, Any] | None:
        with contextlib.suppress(InputError):
            return kept.draft if (kept := _read(self._path(name))) else None
        return None

    def has(self, name: str) -> bool:
        with contextlib.suppress(InputError):
            return self._path(name).exists()
        return False

    def _write(self, name: str, kept: _Kept) -> None:
        notes = asdict(replace(kept.notes, file=name))
        write_atomically(self._path(name), json.dumps(kept.draft | {_NOTES: notes}).encode())

    def put(self, name: str, draft: dict[str, Any] | None, writer: Writer) -> str | None:
        """Work that the writer has not seen is never replaced. Returns the name that it got instead, if any."""
        with _ONE_AT_A_TIME:
            path, moved = self._path(name), None
            if (earlier := _read(path)) and not earlier.is_known_to(writer):
                if draft is None:
                    return None
                if any(earlier.draft.get(key) != draft.get(key) for key in ("text", "pending")):
                    self._write(moved := self._spare_name(name), earlier)
            if draft is not None:
                self._write(name, _Kept(draft, _Notes(name, writer.browser)))
                return moved
            path.unlink(missing_ok=True)
            with contextlib.suppress(OSError):
                path.parent.rmdir()
            return None

    def _spare_name(self, name: str) -> str:
        """Of a file that does not exist, for work that has no file of its own."""
        file = PurePosixPath(name or f"{self.project.home}case.yaml")
        names = (file.with_stem(f"{file.stem[:80]}-unsaved-{number}").as_posix() for number in count(1))
        return next(each for each in names if not (self.has(each) or self.project.document(each).exists()))

    def _all(self) -> Iterator[tuple[Path, _Kept]]:
        """Drafts of earlier releases have only the digest of their file's name."""
        paths = sorted(self.project.inside(FOLDER).glob("*.json"))
        for path, kept in ((path, kept) for path in paths if (kept := _read(path))):
            files = (
                [kept.notes.file] if kept.notes.file else [each["file"] for each in self.project.listing()]
            )
            own = next((file for file in files if self.has(file) and self._path(file) == path), "")
            yield path, replace(kept, notes=replace(kept.notes, file=own))

    def _text_and_version(self, file: str) -> tuple[str, str | None]:
        with contextlib.suppress(InputError):
            return self.project.read(file)
        return "", None

    def _case_of(self, kept: _Kept) -> str | None:
        """The file that the work was done on, wherever that is now. Its content tells, since names come and go."""
        name, marks = kept.notes.file, _marks(str(kept.saved.get("text", "")))
        text, version = self._text_and_version(name)
        # Without a title or a number, a changed file counts as the same case, and the page shows the conflict.
        is_changed_only = _marks(text) == marks and (any(marks) or not kept.notes.was_gone)
        if version and (version == kept.saved.get("version") or is_changed_only):
            return name
        others = {file: self._text_and_version(file) for file in self.project.documents() if file != name}
        same = [file for file, (_, own) in others.items() if own and own == kept.saved.get("version")]
        alike = [file for file, (own, _) in others.items() if any(marks) and _marks(own) == marks]
        if same or len(alike) == 1:
            return (same or alike)[0]
        return name if version and not kept.notes.was_gone else None

    def follow_files(self) -> list[str]:
        """Bring work back to its case after a rename outside the page. Returns the names of the work that has none."""
        homeless = []
        with _ONE_AT_A_TIME, contextlib.suppress(InputError):
            for path, kept in list(self._all()):
                name = kept.notes.file
                if not kept.saved or (case := self._case_of(kept)) == name:
                    continue
                if case and not self.has(case):
                    self._write(case, replace(kept, notes=replace(kept.notes, was_gone=False)))
                    path.unlink()
                    continue
                gone = replace(kept, notes=replace(kept.notes, was_gone=True))
                if not name or self.project.document(name).exists():  # another case has taken its name
                    self._write(name := self._spare_name(name), gone)
                    path.unlink()
                elif not kept.notes.was_gone:
                    self._write(name, gone)
                homeless.append(name)
        return homeless

    def moved_to(self, version: str) -> str | None:
        """The file that has this version now."""
        return next(
            (file for file in self.project.documents() if self._text_and_version(file)[1] == version), None
        )

    def set_aside(self, name: str, text: str) -> str:
        """The side of a conflict that was not chosen."""
        kept = f"{FOLDER}/{PurePosixPath(name).stem[:80]}.{datetime.datetime.now():%Y%m%d-%H%M%S-%f}.yaml"
        write_atomically(self.project.inside(kept), text.encode())
        return kept
