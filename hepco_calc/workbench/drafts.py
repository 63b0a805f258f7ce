"""Unsaved work. It is kept in the project, since a browser's own store is lost with the port."""

import contextlib
import datetime
import hashlib
import json
from pathlib import Path, PurePosixPath
from typing import Any

from ..errors import InputError
from ..publishing.files import write_atomically
from ..reading.text_file import read_bytes
from .guard import MOST_BYTES
from .project import Project

FOLDER = ".hepco-calc-drafts"


class Drafts:
    def __init__(self, project: Project) -> None:
        self.project = project

    def _path(self, name: str) -> Path:
        self.project.document(name)
        return self.project.inside(f"{FOLDER}/{hashlib.sha256(name.encode()).hexdigest()[:16]}.json")

    def get(self, name: str) -> Any:
        with contextlib.suppress(InputError, ValueError):
            return json.loads(read_bytes(self._path(name), 2 * MOST_BYTES))
        return None

    def has(self, name: str) -> bool:
        with contextlib.suppress(InputError):
            return self._path(name).exists()
        return False

    def put(self, name: str, draft: object) -> None:
        path = self._path(name)
        if draft is not None:
            write_atomically(path, json.dumps(draft).encode())
            return
        path.unlink(missing_ok=True)
        with contextlib.suppress(OSError):
            path.parent.rmdir()

    def set_aside(self, name: str, text: str) -> str:
        """The side of a conflict that was not chosen."""
        kept = f"{FOLDER}/{PurePosixPath(name).stem[:80]}.{datetime.datetime.now():%Y%m%d-%H%M%S-%f}.yaml"
        write_atomically(self.project.inside(kept), text.encode())
        return kept
