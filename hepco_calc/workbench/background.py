"""Tasks in other processes, so that a slow case holds up neither the server nor the next edit."""

import os
import sys
from functools import partial
from pathlib import Path
from typing import Any

from ..errors import SetupError, file_error, reason_of
from ..errors.phrases import Words, phrase
from ..publishing.pool import Crashed, Pool, Service, Stopped

_MOST_AT_ONCE, _MOST_IDLE = 4, 2
_PATIENCE = 300.0  # seconds


class Overtaken(Exception):
    """A newer task came from the same page."""


def _tasks_in(root: Path, brand: Path | None, catalogues: tuple[Path, ...]) -> Service:
    os.chdir(root)
    from .tasks import Tasks

    return Tasks(brand, catalogues)


class Background:
    def __init__(self, root: Path, brand: Path | None, catalogues: tuple[Path, ...]) -> None:
        self._pool = Pool(partial(_tasks_in, root, brand, catalogues), _MOST_AT_ONCE, _MOST_IDLE, spare=True)
        self.catalogues, self.is_closed = catalogues, False
        self._latest: dict[str, object] = {}

    def run(self, task: str, *arguments: object, page: str = "") -> dict[str, Any]:
        """Waits for the answer. Of the tasks of one `page`, only the newest must be finished."""
        ticket = self._latest[page] = object()

        def is_newest() -> bool:
            return not page or self._latest.get(page) is ticket

        problem: Words
        try:
            answer: dict[str, Any] = self._pool.run(task, *arguments, is_wanted=is_newest, patience=_PATIENCE)
            return answer
        except Stopped:
            if not is_newest():
                raise Overtaken from None
            problem = phrase("workbench.stopped")
        except Crashed as error:  # one case that cannot be solved must not end the page
            print(error.args[1], file=sys.stderr)
            problem = phrase("workbench.failed", reason=error.args[0])
        except SetupError as error:
            problem = reason_of(error)
        finally:
            if self._latest.get(page) is ticket:
                self._latest.pop(page, None)
        raise file_error("", problem)

    def close(self) -> None:
        self.is_closed = True
        self._pool.close()
