"""Writes that leave either the old file or the whole new one."""

import contextlib
import os
import time
import unicodedata
from pathlib import Path

from ..errors import file_error

_PREFIX, _SUFFIX = ".hepco-calc-", ".part"
# Another build may be writing into the same folder.
_ABANDONED_AFTER_SECONDS = 60


def file_identity(name: str) -> str:
    """Windows and macOS take names that differ in case or in the form of an accent for one file."""
    return unicodedata.normalize("NFC", name).casefold()


def write_atomically(path: Path, content: bytes) -> None:
    part = path.with_name(f"{_PREFIX}{os.urandom(8).hex()}{_SUFFIX}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with part.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            part.replace(path)
        finally:
            part.unlink(missing_ok=True)
    except OSError as error:
        mend = "Close it in other programs, or choose another folder."
        raise file_error(path, f"The file cannot be written ({error.strerror}). {mend}") from None


def write_new(path: Path, content: bytes) -> bool:
    """Write unless something is there already."""
    if os.path.lexists(path):
        return False
    write_atomically(path, content)
    return True


def remove_abandoned_parts(folder: Path) -> None:
    for part in folder.glob(f"{_PREFIX}*{_SUFFIX}"):
        with contextlib.suppress(OSError):
            if time.time() - part.stat().st_mtime > _ABANDONED_AFTER_SECONDS:
                part.unlink()
