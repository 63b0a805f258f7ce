"""The entries of PDFs that were examined before, each under the digest of its bytes.

They are never kept in the folder that is audited, where whoever can change a PDF could change its entry too.
"""

import contextlib
import hashlib
import json
import os
import shutil
import time
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

from platformdirs import user_cache_path

from ..errors import InputError
from ..publishing.files import write_atomically
from ..publishing.journal import setting_key
from .entry import Entry

_KEPT_SECONDS = 30 * 86400


class Memory:
    """For as long as the program runs. A PDF that is not ours has None."""

    def __init__(self) -> None:
        self._entries: dict[str, Entry | None] = {}

    def recall(self, digest: str) -> Entry | None:
        """Raises KeyError for bytes that it does not know."""
        return self._entries[digest]

    def keep(self, digest: str, entry: Entry | None) -> None:
        self._entries[digest] = entry


class MemoryOnDisk(Memory):
    """In the user's cache folder. Another release or other certificates start a new one."""

    def __init__(self, certificates: Sequence[bytes]) -> None:
        super().__init__()
        setting = [setting_key(None, None, None), sorted(certificates), bool(find_spec("pyhanko"))]
        cache = os.environ.get("HEPCO_CALC_CACHE") or user_cache_path("hepco-calc", appauthor=False)
        home = Path(cache) / "register"
        self._folder = home / hashlib.sha256(repr(setting).encode()).hexdigest()[:32]
        with contextlib.suppress(OSError):  # without a cache it is only slower
            home.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._folder.mkdir(exist_ok=True)
            self._folder.touch()
            _forget_the_unused(home)

    def recall(self, digest: str) -> Entry | None:
        with contextlib.suppress(OSError, ValueError, TypeError, LookupError):
            data = json.loads((self._folder / f"{digest}.json").read_bytes())
            return None if data is None else Entry.from_data(data)
        return super().recall(digest)

    def keep(self, digest: str, entry: Entry | None) -> None:
        super().keep(digest, entry)
        with contextlib.suppress(InputError):
            write_atomically(self._folder / f"{digest}.json", json.dumps(entry and entry.as_data()).encode())


def _forget_the_unused(home: Path) -> None:
    for folder in home.iterdir():
        if time.time() - folder.stat().st_mtime > _KEPT_SECONDS:
            shutil.rmtree(folder, ignore_errors=True)
