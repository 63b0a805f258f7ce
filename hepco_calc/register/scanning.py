"""The entry of every PDF in a folder. Each file is read, and only bytes that are new are examined."""

import hashlib
import os
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import ExitStack, closing
from functools import partial
from pathlib import Path

from ..errors import InputError, cause_of
from ..errors.phrases import phrase
from ..publishing.pool import Crashed, Pool, Service, Stopped, usable_cores
from ..reading import limits
from ..reading.text_file import read_bytes
from .entry import Entry
from .memory import Memory

Entries = dict[Path, Entry | None]  # None for a PDF that is not ours
Progress = Callable[[int, int], None]  # the files that are done, and all of them
_PATIENCE = 600.0  # seconds for one PDF


def _examiner(trust: tuple[Path, ...]) -> Service:
    from .examining import Examiner

    return Examiner(trust)


def pdfs_in(folder: Path) -> Iterator[Path]:
    """With its subfolders, but for hidden ones. A subfolder that cannot be read raises OSError."""

    def refuse(error: OSError) -> None:
        raise error

    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        yield from (
            Path(parent, name) for name in sorted(names) if name.lower().endswith(".pdf") and name[:2] != "._"
        )


def _content(path: Path) -> bytes | Entry:
    """The entry of a file that cannot even be read."""
    try:
        return read_bytes(path, limits.PDF_BYTES)
    except InputError as error:
        return Entry(damage=[fault.problem for fault in error.faults])
    except OSError as error:
        return Entry(damage=[cause_of(error, phrase("file.check_path"))])


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _examined(pool: Pool, memory: Memory, path: Path) -> Entry | None:
    """The file is read again, so that no more than one for each core is in memory."""
    if isinstance(content := _content(path), Entry):
        return content
    try:
        entry: Entry | None = pool.run("examine", content, patience=_PATIENCE)
    except (Stopped, Crashed):
        return Entry(damage=[phrase("register.not_examined")])
    memory.keep(_digest(content), entry)
    return entry


def scan(paths: list[Path], trust: tuple[Path, ...], memory: Memory, progress: Progress) -> Entries:
    entries: Entries = {}
    for path in paths:
        if isinstance(content := _content(path), Entry):
            entries[path] = content
            continue
        try:
            entries[path] = memory.recall(_digest(content))
        except KeyError:
            continue
    progress(len(entries), len(paths))
    if new := [path for path in paths if path not in entries]:
        cores = min(usable_cores(), len(new))
        with ExitStack() as stack:
            threads = ThreadPoolExecutor(cores)
            stack.callback(threads.shutdown, cancel_futures=True)
            pool = stack.enter_context(closing(Pool(partial(_examiner, trust), cores, cores)))
            pool.prepare(cores)
            started = {threads.submit(_examined, pool, memory, path): path for path in new}
            for done in as_completed(started):
                entries[started[done]] = done.result()
                progress(len(entries), len(paths))
    return {path: entries[path] for path in paths}
