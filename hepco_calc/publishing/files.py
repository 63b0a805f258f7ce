"""Writes that leave either the old file or the whole new one."""

import contextlib
import os
import time
import unicodedata
from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path

from ..errors import cause_of, file_error
from ..errors.phrases import phrase

PREFIX, SUFFIX = ".hepco-calc-", ".part"
# Another build may be writing into the same folder.
_ABANDONED_AFTER_SECONDS = 60


def file_identity(name: str) -> str:
    """Windows and macOS take names that differ in case or in the form of an accent for one file."""
    return unicodedata.normalize("NFC", name).casefold()


@contextlib.contextmanager
def part_beside(path: Path, content: bytes) -> Iterator[Path]:
    """A hidden file with the whole content safely on disk, to be given its name."""
    part = path.with_name(f"{PREFIX}{os.urandom(8).hex()}{SUFFIX}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with part.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            yield part
        finally:
            part.unlink(missing_ok=True)
    except OSError as error:
        cause = cause_of(error, phrase("file.check_folder"))
        raise file_error(path, phrase("file.not_written", cause=cause)) from None


def write_atomically(path: Path, content: bytes) -> None:
    """For the program's own files. A user's goes through rewriting.py."""
    with part_beside(path, content) as part:
        part.replace(path)


def claim(part: Path, name: Path) -> bool:
    """Give the part this name, unless it is taken."""
    try:
        os.link(part, name)  # unlike a rename, it never replaces
    except FileExistsError:
        return False
    except OSError:  # a file system without links
        if os.path.lexists(name):
            return False
        part.rename(name)
    part.unlink(missing_ok=True)
    return True


def move(source: Path, target: Path) -> bool:
    """Rename a file, unless another has that name. Its own name in other letter case is free."""
    if os.path.lexists(target):
        is_itself = target.exists() and target.samefile(source)
        if not (is_itself and target.name not in (each.name for each in target.parent.iterdir())):
            return False
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        source.rename(target)  # a link and an unlink would leave two names on a file that a viewer holds open
    except PermissionError:
        raise file_error(source, phrase("file.held_open")) from None
    return True


def keep_copy(content: bytes, folder: Path, name_of: Callable[[int], str]) -> Path:
    """Under the first name that is free, unless one before it already has the same bytes."""
    with part_beside(folder / name_of(1), content) as part:
        names = (folder / name_of(number) for number in count(1))
        kept = next(name for name in names if holds(name, content) or claim(part, name))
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
    with part_beside(path, content) as part:
        return claim(part, path)


def remove_abandoned_parts(folder: Path) -> None:
    for part in folder.glob(f"{PREFIX}*{SUFFIX}"):
        with contextlib.suppress(OSError):
            if time.time() - part.stat().st_mtime > _ABANDONED_AFTER_SECONDS:
                part.unlink()
