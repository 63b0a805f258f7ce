"""hepco-calc register"""

import json
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rich import box
from rich.console import Console
from rich.table import Column, Table
from rich.text import Text

from ..document.brand import Brand
from ..errors import file_error
from ..errors.phrases import phrase
from ..publishing.rewriting import rewrite
from ..reading.spelling import nearest, printable
from ..register.files import earlier_register, register_file
from ..register.memory import MemoryOnDisk
from ..register.register import Register
from ..register.scanning import Progress, pdfs_in, scan
from ..register.wording import cells, counts, headings
from .progress import progress_bar
from .telling import labelled

_COLUMNS = (
    "number",
    "revision",
    "date",
    "customer",
    "approved_by",
    "signers",
    "verdict",
    "status",
    "intact",
    "file",
)
_QUIET_SECONDS = 5


@contextmanager
def _progress(total: int, language: str) -> Iterator[Progress]:
    """A bar on a terminal, and in a log a line now and then."""
    last_line = time.monotonic()
    with progress_bar("PDF", total) as show:

        def tell(done: int, _: int) -> None:
            nonlocal last_line
            show(done)
            if not sys.stderr.isatty() and time.monotonic() - last_line > _QUIET_SECONDS:
                last_line = time.monotonic()
                print(phrase("register.progress", done=done, total=total).text(language), file=sys.stderr)

        yield tell


def _certificates(trust: list[Path]) -> list[bytes]:
    """A file that is no certificate is refused here, and not in every worker."""
    if not trust:
        return []
    from ..record.signatures import trust_roots

    return [root.dump() for root in trust_roots(trust)]


def read_register(folder: Path, trust: list[Path], language: str) -> Register:
    if not folder.is_dir():
        raise file_error(folder, phrase("register.no_folder"))
    memory, paths = MemoryOnDisk(_certificates(trust)), list(pdfs_in(folder))
    with _progress(len(paths), language) as progress:
        return Register.of(folder, scan(paths, tuple(trust), memory, progress), bool(trust))


def _narrowed(whole: Register, name: str, language: str) -> Register:
    register = whole.using(name)
    names = (each for pdf in whole.pdfs for each in pdf.entry.relies_on)
    if not register.pdfs and (close := nearest(name, names)):
        print(labelled("note", phrase("mend.did_you_mean", name=close), language), file=sys.stderr)
    return register


def _print_table(register: Register, language: str) -> None:
    titles, rows = headings(language), [cells(register, pdf, language) for pdf in register.pdfs]
    columns = [key for key in _COLUMNS if any(row[key] for row in rows)]
    table = Table(
        *(Column(titles[key], overflow="fold") for key in columns), box=box.SIMPLE_HEAD, pad_edge=False
    )
    for pdf, row in zip(register.pdfs, rows, strict=True):
        style = "bold red" if not pdf.entry.intact else "dim" if pdf.status == "superseded" else None
        row["signers"] = ", ".join(each.name for each in pdf.entry.signatures)
        table.add_row(*(Text(printable(row[key])) for key in columns), style=style)
    console = Console(highlight=False)
    console.width = console.width if console.is_terminal else 250
    if rows:
        console.print(table)
    if register.findings:
        print(titles["findings"])
    for number, finding in enumerate(register.findings, 1):
        print(f"{number:3}. {printable(finding.words.text(language))}")
    print(printable(counts(register).text(language)))


def register(
    folder: Path,
    trust: list[Path],
    uses: str | None,
    in_json: bool,
    out: Path | None,
    brand: Brand,
    language: str,
) -> int:
    if uses is not None and not uses.strip():
        raise file_error("--uses", phrase("register.no_name"))
    earlier = earlier_register(out) if out else None  # before the long work
    found = read_register(folder, trust, language)
    found = _narrowed(found, uses.strip(), language) if uses else found
    if in_json:
        print(json.dumps(found.as_json(language), indent=2))
    else:
        _print_table(found, language)
    if out:
        content, warnings = register_file(out, found, folder.resolve().name, brand, language)
        rewrite(out, content, earlier)
        for warning in warnings:
            print(labelled("warning", warning, language), file=sys.stderr)
        print(out, file=sys.stderr if in_json else sys.stdout)
    return 0 if found.is_intact else 1
