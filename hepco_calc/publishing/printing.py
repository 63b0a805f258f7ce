"""PDF rendering spread over processes. Workers only turn HTML into bytes; they never write a file.

Each worker has a pipe of its own. Unlike concurrent.futures, which fails every job when one worker
dies and can hang if it dies while answering, that tells which document was lost.
"""

import contextlib
import gc
import multiprocessing
import os
import signal
from collections.abc import Callable
from dataclasses import dataclass
from multiprocessing.connection import wait
from typing import Any

from ..document import pdf
from ..errors import SetupError
from ..record.embedding import embedder

Printed = tuple[bytes, list[str]]
# The PDF, why this document failed, or why none can be made.
Answer = Printed | str | SetupError
_MOST_WORKERS = 60  # the most that Windows can wait for
_WORKER_DIED = "The PDF engine stopped twice while making this document. Check the memory, and build again."


@dataclass
class PrintJob:
    html: str
    css: str
    record: dict[str, Any]
    done: Callable[[Printed], None]
    failed: Callable[[str], None]
    retried: bool = False

    def take(self, answer: Answer) -> None:
        if isinstance(answer, SetupError):
            raise answer
        if isinstance(answer, str):
            self.failed(answer)
        else:
            self.done(answer)


def print_pdf(html: str, css: str, record: dict[str, Any]) -> Printed:
    return pdf.write_pdf(html, css, embedder(record))


def _answer(html: str, css: str, record: dict[str, Any]) -> Answer:
    try:
        return print_pdf(html, css, record)
    except SetupError as error:
        return error
    except Exception as error:  # one document that the engine cannot lay out stops no other
        return f"The PDF engine failed on this document ({error!r}). Check the brand's logo and templates."
    finally:
        gc.collect()  # a layout is full of cycles, and after settle_memory they are all there is to walk


def usable_cores() -> int:
    return (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()) or 1


def settle_memory() -> None:
    """Layout makes many short-lived objects; the collector need not walk the loaded libraries for each."""
    gc.freeze()
    gc.set_threshold(50_000, 10, 10)


def _serve(connection: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what Ctrl-C means
    try:
        signal.signal(signal.SIGTERM, lambda *_: _leave())
        settle_memory()
        with contextlib.suppress(SetupError):  # the first job reports it
            pdf.warm_up()
        settle_memory()
        while True:
            connection.send(_answer(*connection.recv()))
    finally:  # the parent has finished or died
        _leave()


def _leave() -> None:
    pdf.release_fonts()
    os._exit(0)  # tearing the libraries down would only keep the parent waiting


class _Worker:
    def __init__(self) -> None:
        # Spawned on every platform, so that what is tested is what Windows and macOS run.
        context = multiprocessing.get_context("spawn")
        self.connection, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs,), daemon=True)
        # Ctrl-C is for the parent. A worker inherits this, which covers the time before it can ask itself.
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            self.process.start()
        finally:
            signal.signal(signal.SIGINT, handler)
        theirs.close()
        self.job: PrintJob | None = None
        self.used = False

    def give(self, job: PrintJob) -> None:
        self.job, self.used = job, True
        with contextlib.suppress(OSError):  # a dead worker is noticed when its answer is due
            self.connection.send((job.html, job.css, job.record))


class Printer:
    """Lays out up to `jobs` PDFs at once; a single one in this process.

    The first worker starts at once, to load the PDF engine while the caller reads and solves.
    """

    def __init__(self, jobs: int | None) -> None:
        self.most = min(jobs or usable_cores(), _MOST_WORKERS)
        self.workers = [_Worker()] if self.most > 1 else []

    def expect(self, files: int) -> None:
        while 0 < len(self.workers) < min(self.most, files):
            self.workers.append(_Worker())

    def submit(self, job: PrintJob) -> None:
        if not self.workers:
            job.take(_answer(job.html, job.css, job.record))
            return
        while all(worker.job for worker in self.workers):
            self._collect()
        next(worker for worker in self.workers if not worker.job).give(job)

    def finish(self) -> None:
        while any(worker.job for worker in self.workers):
            self._collect()

    def close(self) -> None:
        for worker in self.workers:
            worker.connection.close()
            if worker.job or not worker.used:  # the others end by themselves, and tidy up on Windows too
                worker.process.terminate()
        for worker in self.workers:
            worker.process.join()

    def _collect(self) -> None:
        ready = wait([worker.connection for worker in self.workers if worker.job])
        for index, worker in enumerate(self.workers):
            if worker.connection not in ready or not (job := worker.job):
                continue
            worker.job = None
            try:
                answer = worker.connection.recv()
            except (EOFError, OSError):
                worker.connection.close()
                self.workers[index] = _Worker()
                if not job.retried:
                    job.retried = True
                    self.workers[index].give(job)
                    continue
                answer = _WORKER_DIED
            job.take(answer)
