"""The one pool of processes: for a build's PDFs, and for the workbench's tasks.

Each worker has a pipe of its own. Unlike concurrent.futures, which fails every job when one worker
dies and can hang if it dies while answering, that tells which task was lost and lets one be stopped.
"""

import _thread
import contextlib
import gc
import math
import multiprocessing
import os
import signal
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from typing import Any, NoReturn, Protocol

from ..document import pdf
from ..errors import HepcoCalcError

_GRACE = 2.0  # seconds for a task that is no longer wanted, since a new worker takes about as long to start


class Service(Protocol):
    """What a worker runs. Its other methods are the tasks."""

    def warm_up(self) -> None: ...


class Stopped(Exception):
    """The worker died, or was stopped, before it answered."""


class Crashed(Exception):
    """A task raised what nobody foresaw. The arguments are that error's repr and its traceback."""


def usable_cores() -> int:
    return (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()) or 1


def settle_memory() -> None:
    """Layout makes many short-lived objects; the collector need not walk the loaded libraries for each."""
    gc.freeze()
    gc.set_threshold(50_000, 10, 10)


@contextlib.contextmanager
def loading_libraries() -> Iterator[None]:
    """That makes objects by the hundred thousand, and no garbage."""
    gc.set_threshold(1_000_000)
    try:
        yield
    finally:
        settle_memory()


def perform(service: Service, task: str, *arguments: object) -> Any:
    """In this process. Raises HepcoCalcError, OSError or Crashed."""
    try:
        return getattr(service, task)(*arguments)
    except (HepcoCalcError, OSError):
        raise
    except Exception as error:
        raise Crashed(repr(error), traceback.format_exc()) from None


def _leave(*_: object) -> NoReturn:
    try:
        pdf.release_fonts()
    finally:
        os._exit(0)  # tearing the libraries down would only keep the parent waiting


def _leave_with_the_parent() -> None:
    """Even in the middle of a task, and even if the parent is killed."""
    if parent := multiprocessing.parent_process():
        parent.join()
        _leave()


def _serve(connection: Any, start: Callable[[], Service]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what Ctrl-C means
    signal.signal(signal.SIGTERM, _leave)
    # A bare thread, which only waits: one of `threading` would keep a layout from pausing the garbage collector.
    _thread.start_new_thread(_leave_with_the_parent, ())
    with loading_libraries():
        service = start()
        with contextlib.suppress(HepcoCalcError, OSError, Crashed):  # the first task reports it
            perform(service, "warm_up")
    with contextlib.suppress(EOFError, OSError):  # the parent has finished or died
        while True:
            request = connection.recv()
            try:
                answer = perform(service, *request)
            except (HepcoCalcError, OSError, Crashed) as error:
                answer = error
            connection.send(answer)
            del request, answer
            gc.collect()  # while nobody waits: a layout is full of cycles, which are all there is to walk
    _leave()


class _Worker:
    def __init__(self, start: Callable[[], Service]) -> None:
        # Spawned on every platform, so that what is tested is what Windows and macOS run.
        context = multiprocessing.get_context("spawn")
        self.connection, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs, start), daemon=True)
        self.is_warm = False
        with contextlib.ExitStack() as restore:
            # A worker inherits this, which covers the time before it can ask to ignore Ctrl-C itself.
            if threading.current_thread() is threading.main_thread():
                restore.callback(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.SIG_IGN))
            self.process.start()
        theirs.close()

    def stop(self, is_idle: bool) -> None:
        self.connection.close()
        self.process.join(1.0 * (is_idle and self.is_warm))  # it ends by itself, and tidies up on Windows too
        self.process.terminate()
        self.process.join(1.0)
        self.process.kill()
        self.process.join()


class Pool:
    """Any thread may run a task. The first worker starts at once, to load while the caller does other work."""

    def __init__(self, start: Callable[[], Service], most: int, most_idle: int, spare: bool = False) -> None:
        """With `spare`, another worker is started as soon as the last one is taken."""
        self._start, self._most_idle, self._spare = start, most_idle, spare
        self._idle = [_Worker(start)]  # the last is the warmest
        self._lock, self._places = threading.Lock(), threading.Semaphore(most)
        self._closed = False

    def prepare(self, workers: int) -> None:
        with self._lock:
            self._idle[:0] = [_Worker(self._start) for _ in range(workers - len(self._idle))]

    def run(
        self,
        task: str,
        *arguments: object,
        is_wanted: Callable[[], bool] = lambda: True,
        patience: float = math.inf,
    ) -> Any:
        """As `perform`. Raises Stopped after `patience` seconds, or soon after the answer is no longer wanted."""
        with self._places:
            if self._closed or not is_wanted():
                raise Stopped
            worker, start = self._take(), time.monotonic()
            grace = _GRACE * (1 if worker.is_warm else 4)
            try:
                worker.connection.send((task, *arguments))
                while not worker.connection.poll(0.2):
                    if self._closed or time.monotonic() - start > (patience if is_wanted() else grace):
                        raise Stopped
                answer = worker.connection.recv()
            except (EOFError, OSError, Stopped):
                worker.stop(is_idle=False)
                raise Stopped from None
            self._give_back(worker)
        if isinstance(answer, Exception):
            raise answer
        return answer

    def close(self) -> None:
        with self._lock:
            self._closed, idle, self._idle = True, self._idle, []
        for worker in idle:
            worker.stop(is_idle=True)

    def _take(self) -> _Worker:
        with self._lock:
            worker = self._idle.pop() if self._idle else _Worker(self._start)
            if self._spare and worker.is_warm and not self._idle:
                self._idle.append(_Worker(self._start))
            return worker

    def _give_back(self, worker: _Worker) -> None:
        with self._lock:
            worker.is_warm = True
            self._idle.append(worker)
            surplus = self._idle.pop(0) if self._closed or len(self._idle) > self._most_idle else None
        if surplus:
            surplus.stop(is_idle=True)
