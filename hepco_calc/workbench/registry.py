"""The register in the page. The PDFs are examined in a thread, which the page asks how far it is."""

import contextlib
import threading
from concurrent.futures import Future, wait
from pathlib import Path
from typing import Literal

from pydantic import validate_call

from ..errors import SetupError, file_error, reason_of
from ..errors.phrases import phrase
from ..errors.texts import message_language
from ..publishing.pool import Stopped
from ..record.signatures import trust_roots
from ..register.memory import Memory
from ..register.register import Register
from ..register.scanning import pdfs_in, scan
from ..register.wording import cells, counts, headings
from .background import Background
from .project import Answer, Project
from .trust import trusted_files

_QUICK = 0.5  # seconds, within which the page gets the register itself and not its progress


def _stamp(path: Path) -> object:
    with contextlib.suppress(OSError):  # the reading names it
        status = path.stat()
        return path, status.st_size, status.st_mtime_ns, status.st_ctime_ns
    return path


class RegisterActions:
    def __init__(self, project: Project, background: Background) -> None:
        self._project, self._background = project, background
        self._memories: dict[tuple[bytes, ...], Memory] = {}  # by the trusted certificates
        self._lock = threading.Lock()
        self._reading: Future[Register] | None = None
        self._stamps: list[object] = []  # of the files, as that reading began
        self._progress = (0, 0)

    def _note_progress(self, done: int, total: int) -> None:
        if self._background.is_closed:
            raise Stopped
        self._progress = done, total

    def _read(self, result: Future[Register], paths: list[Path], trust: tuple[Path, ...]) -> None:
        try:
            memory = self._memories.setdefault(tuple(each.dump() for each in trust_roots(trust)), Memory())
            entries = scan(paths, trust, memory, self._note_progress)
            result.set_result(Register.of(self._project.root, entries, bool(trust)))
        except SetupError as error:
            result.set_exception(file_error("", reason_of(error)))
        except Stopped:
            result.set_exception(file_error("", phrase("workbench.stopped")))
        except Exception as error:  # the request that waits for it raises it
            result.set_exception(error)

    def _pdfs(self) -> list[Path]:
        return [path for path in pdfs_in(self._project.root) if self._project.holds(path)]

    def _register(self, patience: float | None) -> Register | None:
        """None while it is being read. It is read again once it was handed over, or if a file has changed meanwhile."""
        paths, trust = self._pdfs(), trusted_files(self._project)
        stamps = [_stamp(path) for path in (*paths, *trust)]
        with self._lock:
            if not self._reading or (self._reading.done() and stamps != self._stamps):
                self._reading, self._stamps, self._progress = Future(), stamps, (0, len(paths))
                threading.Thread(target=self._read, args=(self._reading, paths, trust), daemon=True).start()
            reading, is_up_to_date = self._reading, stamps == self._stamps
        if not (wait([reading], patience).done and is_up_to_date):
            return None
        with self._lock:
            self._reading = None if self._reading is reading else self._reading
        return reading.result()

    @validate_call
    def register(self, language: str, uses: str = "") -> Answer:
        if not (register := self._register(_QUICK)):
            return {"progress": self._progress}
        code, register = (
            message_language(language),
            register.using(uses.strip()) if uses.strip() else register,
        )
        rows = [
            {
                "cells": cells(register, pdf, code),
                "status": pdf.status,
                "verdict": pdf.entry.verdict,
                "intact": pdf.entry.intact,
            }
            for pdf in register.pdfs
        ]
        findings = [each.words.text(code) for each in register.findings]
        return {
            "headings": headings(code),
            "rows": rows,
            "findings": findings,
            "counts": counts(register).text(code),
        }

    @validate_call
    def register_file(self, language: str, format: Literal["xlsx", "csv", "pdf"], uses: str = "") -> Answer:
        while not (register := self._register(None)):
            continue  # a file changed while it was read
        register = register.using(uses.strip()) if uses.strip() else register
        return self._background.run(
            "register_file", Path(f"register.{format}"), register, message_language(language)
        )
