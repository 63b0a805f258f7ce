"""Processes that solve, so that a slow case holds up neither the server nor the next edit."""

import contextlib
import gc
import multiprocessing
import os
import signal
import threading
import time
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..errors import HepcoCalcError, InputError, file_error

_MOST_AT_ONCE, _MOST_IDLE = 4, 2
_GRACE, _PATIENCE = 2.0, 300.0  # seconds: for a task that a newer one has overtaken, and for any


class Overtaken(Exception):
    """A newer task came from the same page."""


def _work(connection: Any, root: Path, brand: Path | None) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server decides what Ctrl-C means
    os.chdir(root)
    from ..publishing.printing import settle_memory
    from .tasks import Tasks

    tasks = Tasks(brand)
    with contextlib.suppress(HepcoCalcError, OSError):  # the first task reports it
        tasks.warm_up()
    settle_memory()
    with contextlib.suppress(EOFError, OSError):
        while True:
            name, arguments = connection.recv()
            try:
                answer = getattr(tasks, name)(*arguments)
            except InputError as error:
                answer = error
            except (HepcoCalcError, OSError) as error:
                answer = file_error("", str(error))
            except Exception as error:  # one case that cannot be solved must not end the page
                traceback.print_exc()
                answer = file_error(
                    "", f"hepco-calc failed on this ({error!r}). Undo the last change, and report it."
                )
            connection.send(answer)
            gc.collect()  # while nobody waits; left alone, a calculation's cycles pile up for hundreds of edits


class _Worker:
    def __init__(self, root: Path, brand: Path | None) -> None:
        context = multiprocessing.get_context("spawn")
        self.connection, theirs = context.Pipe()
        self.process = context.Process(target=_work, args=(theirs, root, brand), daemon=True)
        self.process.start()
        theirs.close()
        self.warm = False

    def stop(self) -> None:
        self.connection.close()
        self.process.join(0.3 * self.warm)  # an idle one ends by itself, and tidies up
        self.process.kill()
        self.process.join()


class Pool:
    def __init__(self, root: Path, brand: Path | None) -> None:
        self.root, self.brand = root, brand
        self.idle = [_Worker(root, brand)]  # the last is the warmest
        self.latest: dict[str, object] = {}
        self.lock, self.places = threading.Lock(), threading.Semaphore(_MOST_AT_ONCE)
        self.closed = False

    def _take(self) -> _Worker:
        with self.lock:
            worker = self.idle.pop() if self.idle else _Worker(self.root, self.brand)
            if not self.idle and worker.warm:
                self.idle.append(_Worker(self.root, self.brand))
            return worker

    def _give_back(self, worker: _Worker) -> None:
        with self.lock:
            worker.warm = True
            self.idle.append(worker)
            spare = self.idle.pop(0) if len(self.idle) > _MOST_IDLE else None
        if spare:
            spare.stop()

    def run(self, name: str, *arguments: object, page: str = "") -> dict[str, Any]:
        """Waits for the answer. Of the tasks of one `page`, only the newest must be finished."""
        ticket = object()
        if page:
            self.latest[page] = ticket
        try:
            with self.places:
                answer = self._exchange(
                    name, arguments, lambda: bool(page) and self.latest.get(page) is not ticket
                )
        finally:
            if self.latest.get(page) is ticket:
                del self.latest[page]
        if isinstance(answer, InputError):
            raise answer
        return answer

    def _exchange(
        self, name: str, arguments: tuple[object, ...], overtaken: Callable[[], bool]
    ) -> dict[str, Any] | InputError:
        if overtaken():
            raise Overtaken
        worker, start = self._take(), time.monotonic()
        with contextlib.suppress(EOFError, OSError):
            worker.connection.send((name, arguments))
            while not self.closed and (spent := time.monotonic() - start) < _PATIENCE:
                if worker.connection.poll(0.2):
                    answer: dict[str, Any] | InputError = worker.connection.recv()
                    self._give_back(worker)
                    return answer
                if overtaken() and spent > _GRACE * (1 if worker.warm else 4):
                    break
        worker.stop()
        if overtaken():
            raise Overtaken
        return file_error(
            "", "The calculation was stopped before it ended. Try again, or make the case smaller."
        )

    def close(self) -> None:
        self.closed = True
        with self.lock:
            while self.idle:
                self.idle.pop().stop()
