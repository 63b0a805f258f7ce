"""The register in the page. The PDFs are examined in a thread, which the page asks how far it is."""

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


class RegisterActions:
    def __init__(self, project: Project, background: Background) -> None:
        self._project, self._background = project, background
        self._memories: dict[tuple[bytes, ...], Memory] = {}  # by the trusted certificates
        self._lock = threading.Lock()
        self._reading: Future[Register] | None = None
        self._progress = (0, 0)

    def _note_progress(self, done: int, total: int) -> None:
        if self._background.is_closed:
            raise Stopped
        self._progress = done, total

    def _read(self, result: Future[Register]) -> None:
        try:
            root, trust = self._project.root, trusted_files(self._project)
            memory = self._memories.setdefault(tuple(each.dump() for each in trust_roots(trust)), Memory())
            paths = [path for path in pdfs_in(root) if self._project.holds(path)]
            result.set_result(Register.of(root, scan(paths, trust, memory, self._note_progress), bool(trust)))
        except SetupError as error:
            result.set_exception(file_error("", reason_of(error)))
        except Stopped:
            result.set_exception(file_error("", phrase("workbench.stopped")))
        except Exception as error:  # the request that waits for it raises it
            result.set_exception(error)

    def _register(self, patience: float | None) -> Register | None:
        """None while it is being read. Once it has been handed over, the next request reads the folder again."""
        with self._lock:
            if not (reading := self._reading):
                reading = self._reading = Future()
                self._progress = (0, 0)
                threading.Thread(target=self._read, args=(reading,), daemon=True).start()
        if not wait([reading], patience).done:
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
        register = self._register(None)
        assert register
        register = register.using(uses.strip()) if uses.strip() else register
        return self._background.run(
            "register_file", Path(f"register.{format}"), register, message_language(language)
        )
