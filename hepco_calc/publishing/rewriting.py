"""The one way in which a user's file is replaced: only if it is still what was read, and as the file that it was."""

import contextlib
import hashlib
import os
import shutil
import time
from collections.abc import Iterator
from pathlib import Path

from ..errors import Fault, InputError, file_error
from ..errors.phrases import phrase
from ..reading.text_file import TextFile, decode
from ..reading.yaml_file import bounds_of, parse_yaml
from .files import PREFIX, SUFFIX, claim, holds, part_beside

_LOCK_SECONDS = 10.0  # a lock is held for milliseconds, so an older one is that of a process that died
_RETRY_SECONDS = (0.05, 0.1, 0.2, 0.4, 0.8)


class ChangedMeanwhile(InputError):
    """The file is no longer the one that was read."""


@contextlib.contextmanager
def _locked(path: Path) -> Iterator[None]:
    """By a file of its own, which unlike a system's lock holds between all the machines that share a folder."""
    lock = path.with_name(
        PREFIX + hashlib.sha256(os.fsencode(path.name.casefold())).hexdigest()[:12] + SUFFIX
    )
    holder, since = None, time.monotonic()
    while True:
        with contextlib.suppress(FileExistsError):
            lock.touch(exist_ok=False)
            break
        with contextlib.suppress(FileNotFoundError):
            if (stamp := lock.stat().st_mtime_ns) != holder:  # their clock need not agree with ours
                holder, since = stamp, time.monotonic()
            elif time.monotonic() - since > _LOCK_SECONDS:
                lock.unlink()
        time.sleep(0.01)
    try:
        yield
    finally:
        lock.unlink(missing_ok=True)


def refuse_if_protected(path: Path) -> None:
    status = path.stat()
    if not (status.st_mode & 0o222 and os.access(path, os.W_OK)):
        raise file_error(path, phrase("file.read_only"))
    if status.st_nlink > 1:
        raise file_error(path, phrase("file.hard_link"))


def _takes_owner(part: Path, target: Path) -> bool:
    """Give the new file the old one's owner, permissions and access lists."""
    old, new = target.stat(), part.stat()
    try:
        if (old.st_uid, old.st_gid) != (new.st_uid, new.st_gid):
            os.chown(part, old.st_uid, old.st_gid)
    except PermissionError:
        return False
    with contextlib.suppress(PermissionError):  # a share may have no permissions to set
        shutil.copystat(target, part)
    os.utime(part)
    return True


def _overwrite(target: Path, content: bytes, was: bytes) -> None:
    """Only so does a colleague's file stay theirs. Meanwhile the new content lies whole beside it."""

    def write(data: bytes) -> None:
        with target.open("r+b") as file:
            file.write(data)
            file.truncate()
            os.fsync(file.fileno())

    try:
        write(content)
    except BaseException:
        write(was)
        raise


def _swap_in(part: Path, target: Path, content: bytes, was: bytes | None) -> bool:
    """False if the file is not what it was."""
    if was is None:
        return claim(part, target) or holds(target, content)
    with _locked(target):
        if not holds(target, was):
            return holds(target, content)
        refuse_if_protected(target)
        if _takes_owner(part, target):
            part.replace(target)
        else:
            _overwrite(target, content, was)
    return True


def rewrite(path: Path, content: bytes, was: bytes | None) -> None:
    """`was` is what was read there, or None for no file. A symbolic link is followed, and stays."""
    if content == was and holds(path, content):
        return
    target = path.resolve() if path.is_symlink() else path
    with part_beside(target, content) as part:
        for pause in (*_RETRY_SECONDS, None):
            try:
                if _swap_in(part, target, content, was):
                    return
                break
            except PermissionError:  # on Windows a viewer or a virus scanner blocks the rename
                if pause is None:
                    raise file_error(path, phrase("file.held_open")) from None
                time.sleep(pause)
    raise ChangedMeanwhile([Fault.of(phrase("file.changed"), str(path))])


def rewrite_yaml(path: Path, name: str, text: str, was: bytes | None, encoding: str | None = None) -> bytes:
    """In the encoding and with the line ends that the file has, if that reads back as this text."""
    stored = TextFile() if was is None else decode(was, name, encoding)
    if was is not None and stored.text == text:
        return was
    parse_yaml(text, name)
    content = stored.encoded(text, name)
    if len(content) > (most := bounds_of(text).size):
        raise file_error(name, phrase("file.text_too_large", most=most // 10**6))
    rewrite(path, content, was)
    return content
