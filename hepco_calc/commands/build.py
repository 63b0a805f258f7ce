"""hepco-calc build"""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from ..case.sources import found_brand
from ..errors import file_error
from ..publishing.outcome import Options, Outcome
from ..publishing.printing import Printer
from ..publishing.run import Build
from ..reading.spelling import printable
from .sign import signer_of


@contextmanager
def _progress(total: int) -> Iterator[Callable[[], None]]:
    if total < 2 or not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = ("Building", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    console = Console(stderr=True, soft_wrap=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=sys.stdout.isatty()) as progress:
        task = progress.add_task("", total=total)
        yield lambda: progress.advance(task)


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _report(outcome: Outcome, out: Path, said: set[str], of_the_brand: tuple[str, ...]) -> None:
    remarks = []
    if outcome.facts.get("verdict") == "fail":
        failed = printable(outcome.facts.get("failed_checks", ""))
        remarks.append("FAILS its checks" + f" ({failed})" * bool(failed))
    if warnings := outcome.facts.get("sheet_warnings"):
        remarks.append(f"{counted(warnings, 'warning')} on the sheet")
    said_of_it = ". ".join(
        filter(None, (", ".join(remarks), printable(outcome.facts.get("reservations", ""))))
    )
    lines = [f"note: the earlier file is kept as {path}" for path in outcome.kept]
    for file in sorted(outcome.written):
        print(f"{out / file}  {said_of_it}".rstrip(), flush=True)
    lines += [f"note: {printable(notice)}" for notice in outcome.facts.get("notices", [])]
    lines += [
        f"warning: {f'{outcome.name}: ' * (text not in of_the_brand)}{text}" for text in outcome.warnings
    ]
    for line in [*lines, *(f"error: {fault}" for fault in outcome.faults)]:
        if line not in said:  # they come again with each row of a table, and each report of a case
            said.add(line)
            print(line, file=sys.stderr)


def with_the_projects_brand(options: Options, paths: list[Path]) -> Options:
    """Beside the first input, in the folder above that, or in the working folder."""
    folder = paths[0] if paths[0].is_dir() else paths[0].parent
    found = None if options.brand else found_brand([folder, Path(os.path.normpath(folder / "..")), Path()])
    return replace(options, brand=found, brand_was_found=True) if found else options


def build(paths: list[Path], options: Options, printer: Printer, key: Path | None, strict: bool) -> int:
    if key and options.format != "pdf":
        raise file_error("--sign", f"Only a PDF can be signed. Leave out --format {options.format}.")
    work = Build(paths, options, signer_of(key) if key else None)
    said: set[str] = set()
    with _progress(len(work.jobs)) as advance:

        def finished(outcome: Outcome) -> None:
            _report(outcome, options.out, said, work.brand.warnings if work.brand else ())
            advance()

        try:
            outcomes = work.run(printer, finished)
        except KeyboardInterrupt:
            print("Interrupted. The same command carries on from here.", file=sys.stderr)
            raise
    written, files = (sum(len(getattr(outcome, key)) for outcome in outcomes) for key in ("written", "files"))
    bad = sum(bool(outcome.faults) for outcome in outcomes)
    failing = sum(outcome.facts.get("verdict") == "fail" and not outcome.faults for outcome in outcomes)
    count = f"{counted(written, 'file')} written, {files - written} unchanged"
    count += f", {counted(bad, 'document')} not built" * bool(bad)
    print(count + f"; {counted(failing, 'document')} with a failed check" * bool(failing) + ".")
    return 2 if bad else int(strict and failing > 0)
