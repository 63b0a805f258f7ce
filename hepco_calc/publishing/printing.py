"""PDF rendering spread over processes. Workers only turn HTML into bytes; they never write a file."""

import contextlib
import gc
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from functools import partial
from typing import Any

from ..document import pdf
from ..errors import cause_of
from ..errors.phrases import Phrase, Words, phrase
from ..record.embedding import embedder
from .pool import Crashed, Pool, Stopped, perform, usable_cores

Printed = tuple[bytes, list[Words]]
_MOST_WORKERS = 60


@dataclass
class PrintJob:
    html: str
    css: str
    record: dict[str, Any]
    done: Callable[[Printed], None]
    failed: Callable[[Phrase], None]

    def take(self, answer: Printed | Phrase) -> None:
        if isinstance(answer, Phrase):
            self.failed(answer)
        else:
            self.done(answer)


def print_pdf(html: str, css: str, record: dict[str, Any]) -> Printed:
    return pdf.write_pdf(html, css, embedder(record))


class _Press:
    warm_up, print = staticmethod(pdf.warm_up), staticmethod(print_pdf)


def _answer(run: Callable[..., Printed], job: PrintJob) -> Printed | Phrase:
    """The PDF, or why not: one document that fails stops no other."""
    try:
        with contextlib.suppress(Stopped):
            return run("print", job.html, job.css, job.record)
        return run("print", job.html, job.css, job.record)
    except Stopped:
        return phrase("build.engine_stopped")
    except OSError as error:
        cause = cause_of(error, phrase("build.check_temporary_folder"))
        return phrase("build.no_pdf", cause=cause)
    except Crashed as error:
        return phrase("build.engine_failed", reason=error.args[0])


class Printer:
    """Lays out up to `jobs` PDFs at once; a single one in this process."""

    def __init__(self, jobs: int | None) -> None:
        self._most = min(jobs or usable_cores(), _MOST_WORKERS)
        self._pool = Pool(_Press, self._most, self._most) if self._most > 1 else None
        self._threads = ThreadPoolExecutor(self._most)  # each only waits for a worker
        self._running: dict[Future[Printed | Phrase], PrintJob] = {}

    def expect(self, files: int) -> None:
        if self._pool:
            self._pool.prepare(min(self._most, files))

    def submit(self, job: PrintJob) -> None:
        if not self._pool:
            job.take(_answer(partial(perform, _Press()), job))
            gc.collect()  # a layout is full of cycles
            return
        self._running[self._threads.submit(_answer, self._pool.run, job)] = job
        self._collect(leaving=self._most)

    def finish(self) -> None:
        self._collect(leaving=0)

    def close(self) -> None:
        if self._pool:
            self._pool.close()
        self._threads.shutdown(cancel_futures=True)

    def _collect(self, leaving: int) -> None:
        while len(self._running) > leaving:
            # With a time limit, since Ctrl-C does not end an endless wait on Windows.
            for future in wait(self._running, 0.5, FIRST_COMPLETED).done:
                self._running.pop(future).take(future.result())
