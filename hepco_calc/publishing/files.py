"""Writes that leave either the old file or the whole new one."""

import contextlib
import filecmp
import os
import shutil
import time
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

from ..errors import file_error

_PREFIX, _SUFFIX = ".hepco-calc-", ".part"
# Another build may be writing into the same folder.
_ABANDONED_AFTER_SECONDS = 60


def file_identity(name: str) -> str:
    """Windows and macOS take names that differ in case or in the form of an accent for one file."""
    return unicodedata.normalize("NFC", name).casefold()


@contextlib.contextmanager
def _part_beside(path: Path, content: bytes | BinaryIO) -> Iterator[Path]:
    """A hidden file with the whole content safely on disk, to be given its name."""
    part = path.with_name(f"{_PREFIX}{os.urandom(8).hex()}{_SUFFIX}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with part.open("xb") as file:
                if isinstance(content, bytes):
                    file.write(content)
                else:
                    shutil.copyfileobj(content, file)
                file.flush()
                os.fsync(file.fileno())
            yield part
        finally:
            part.unlink(missing_ok=True)
    except OSError as error:
        mend = "Close it in other programs, or choose another folder."
        raise file_error(path, f"The file cannot be written ({error.strerror}). {mend}") from None


def write_atomically(path: Path, content: bytes) -> None:
    with _part_beside(path, content) as part:
        part.replace(path)


def rewrite(path: Path, content: bytes) -> None:
    """Replace a user's own file, through any link to it and with its permissions."""
    target = path.resolve()
    with _part_beside(target, content) as part:
        if target.exists():
            shutil.copymode(target, part)
        part.replace(target)


def _claim(part: Path, name: Path) -> bool:
    try:
        os.link(part, name)  # unlike a rename, it never replaces
    except FileExistsError:
        return False
    except OSError:  # a file system without links
        if os.path.lexists(name):
            return False
        part.rename(name)
    return True


def keep_copy(path: Path, folder: Path, names: Iterable[str]) -> Path:
    """Copy a file to the first name that is free, unless one before it already has the same bytes."""
    with path.open("rb") as original, _part_beside(folder / path.name, original) as part:
        kept = next(
            name
            for name in map(folder.joinpath, names)
            if (name.is_file() and filecmp.cmp(part, name, shallow=False)) or _claim(part, name)
        )
    with contextlib.suppress(OSError):  # Windows cannot open a folder
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)  # the name must be on disk before the original goes
        finally:
            os.close(descriptor)
    return kept


def holds(path: Path, content: bytes) -> bool:
    with contextlib.suppress(OSError):
        return path.stat().st_size == len(content) and path.read_bytes() == content
    return False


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
