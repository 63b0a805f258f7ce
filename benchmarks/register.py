"""The register of 200 PDFs against `verify` of them, as whole processes."""

import os
import resource
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from measuring import COMMAND, Row, peak_memory, run, seconds, table

from hepco_calc.publishing.pool import usable_cores


def _processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def register() -> Iterator[Row]:
    run(COMMAND, "build", str(table(200)), "--out", "issued")
    os.environ["HEPCO_CALC_CACHE"] = str(Path("empty-cache").resolve())
    verifying = seconds(partial(run, COMMAND, "verify", "issued"))
    before = _processor_seconds()
    first, memory = peak_memory(COMMAND, "register", "issued")
    busy = _processor_seconds() - before
    second = seconds(partial(run, COMMAND, "register", "issued"))
    yield Row("the register of 200 PDFs against `verify` of them", first, verifying, "s", 1)
    yield Row("its time against its processor time", first, busy, "s", 0.85 * usable_cores(), at_least=True)
    yield Row("its peak memory in a process", memory, 300, "MB", 1)
    yield Row("a second run against the first", second, first, "s", 0.1)
