"""The one process that rearranges this one's equations. It ends when its input closes, and so with its parent."""

import atexit
import contextlib
import json
import os
import subprocess
import sys
import threading
from functools import lru_cache

from ....errors import SetupError
from ....errors.phrases import phrase
from ....reading import limits
from ....resources import PACKAGE


class _Algebra:
    """Not a worker of the pool, since those ask for it themselves."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[str] | None = None
        self._lock = threading.Lock()

    def roots(self, equation: tuple[str, str, str]) -> list[str] | None:
        with self._lock:
            # What sympy has already loaded saves it a few calls. So only a new process may use up all of them.
            if self._process and (found := self._ask(limits.ALGEBRA_CALLS // 10, equation)) is not None:
                return found
            self.stop()
            self._start()
            found = self._ask(limits.ALGEBRA_CALLS, equation)
            if not self._process:
                raise SetupError(phrase("setup.algebra_stopped"))
            return found

    def _start(self) -> None:
        folders = os.pathsep.join(filter(None, [str(PACKAGE.parent), os.environ.get("PYTHONPATH")]))
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", f"{__package__}.algebra"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
            env=os.environ | {"PYTHONPATH": folders, "PYTHONHASHSEED": "0"},
        )

    def _ask(self, calls: int, equation: tuple[str, str, str]) -> list[str] | None:
        assert self._process and self._process.stdin and self._process.stdout
        answer = ""
        try:
            with contextlib.suppress(OSError):
                print(json.dumps([calls, *equation]), file=self._process.stdin, flush=True)
                answer = self._process.stdout.readline()
        finally:
            if not answer:  # after Ctrl-C too, or the next equation would get this one's roots
                self.stop()
        found: list[str] | None = json.loads(answer or "null")
        return found

    def stop(self) -> None:
        if process := self._process:
            self._process = None
            with contextlib.suppress(OSError), process:
                process.kill()

    def forget(self) -> None:
        """A forked copy of this process must not share its pipes."""
        self._process, self._lock = None, threading.Lock()


_ALGEBRA = _Algebra()
atexit.register(_ALGEBRA.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_ALGEBRA.forget)


@lru_cache(maxsize=256)
def rearranged(left: str, right: str, unknown: str) -> tuple[str, ...] | None:
    """Formulas for the unknown, or None if finding them is too much work."""
    formulas = _ALGEBRA.roots((left, right, unknown))
    if formulas is None:
        return None
    return tuple(formula for formula in formulas if len(formula) <= limits.FORMULA_LENGTH)
