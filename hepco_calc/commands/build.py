"""hepco-calc build"""

import itertools
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ..errors import file_error
from ..errors.phrases import Phrase, from_data, joined, phrase
from ..publishing.outcome import Options, Outcome
from ..publishing.printing import Printer
from ..publishing.run import Build
from ..reading.spelling import printable
from .branding import brand_near
from .progress import progress_bar
from .sign import signer_of
from .telling import labelled


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def _list_files(outcome: Outcome, out: Path) -> None:
    remarks = []
    if outcome.facts.get("verdict") == "fail":
        failed = printable(outcome.facts.get("failed_checks", ""))
        remarks.append(f"FAILS its checks ({failed})" if failed else "FAILS its checks")
    if warnings := outcome.facts.get("sheet_warnings"):
        remarks.append(f"{counted(warnings, 'warning')} on the sheet")
    said_of_it = ". ".join(
        filter(None, (", ".join(remarks), printable(outcome.facts.get("reservations", ""))))
    )
    for file in sorted(outcome.written):
        print(f"{out / file}  {said_of_it}".rstrip(), flush=True)


def _messages(outcome: Outcome, of_the_brand: tuple[Phrase, ...], language: str) -> Iterator[str]:
    for path in outcome.kept:
        yield labelled("note", phrase("build.kept", path=path), language)
    for stored in outcome.facts.get("notices", []):
        yield labelled("note", from_data(stored), language)
    # By their text, since a warning that comes from the journal has all its arguments as text.
    about_the_brand = {str(warning) for warning in of_the_brand}
    for warning in outcome.warnings:
        named = warning if str(warning) in about_the_brand else joined(": ", (outcome.name, warning))
        yield labelled("warning", named, language)
    for fault in outcome.faults:
        yield labelled("error", fault.in_full, language)


def with_the_projects_brand(options: Options, paths: list[Path]) -> Options:
    found = None if options.brand else brand_near(paths[0])
    return replace(options, brand=found, brand_was_found=True) if found else options


def build(
    paths: list[Path], options: Options, printer: Printer, key: Path | None, strict: bool, language: str
) -> int:
    if key and options.format != "pdf":
        raise file_error("--sign", phrase("signing.only_pdf", format=options.format))
    work = Build(paths, options, signer_of(key, language) if key else None)
    said: set[str] = set()
    done = itertools.count(1)
    with progress_bar("Building", len(work.jobs)) as show_progress:

        def finished(outcome: Outcome) -> None:
            _list_files(outcome, options.out)
            for line in _messages(outcome, work.brand.warnings if work.brand else (), language):
                if line not in said:  # they come again with each row of a table, and each report of a case
                    said.add(line)
                    print(line, file=sys.stderr)
            show_progress(next(done))

        try:
            outcomes = work.run(printer, finished)
        except KeyboardInterrupt:
            print(phrase("build.interrupted").text(language), file=sys.stderr)
            raise
    written, files = (sum(len(getattr(outcome, key)) for outcome in outcomes) for key in ("written", "files"))
    bad = sum(bool(outcome.faults) for outcome in outcomes)
    failing = sum(outcome.facts.get("verdict") == "fail" and not outcome.faults for outcome in outcomes)
    count = f"{counted(written, 'file')} written, {files - written} unchanged"
    if bad:
        count += f", {counted(bad, 'document')} not built"
    if failing:
        count += f"; {counted(failing, 'document')} with a failed check"
    if options.parts and bad:
        print(
            labelled("warning", phrase("build.parts_left_out", path=options.parts), language), file=sys.stderr
        )
    print(f"{count}.")
    return 2 if bad else int(strict and failing > 0)
