"""A register as a spreadsheet or a PDF."""

from pathlib import Path

from ..document.brand import Brand
from ..errors import InputError, file_error
from ..errors.phrases import Words, phrase
from ..publishing.papers import earlier_paper, paper
from ..publishing.spreadsheets import SUFFIXES, Row, spreadsheet
from ..reading import limits
from ..reading.tables.grid import lists_pdfs, read_grids
from ..reading.tables.parts import count_headings
from ..reading.text_file import read_bytes
from .register import Register
from .wording import cells, counts, headings


def earlier_register(path: Path) -> bytes | None:
    """What a register would replace there. Raises InputError unless that is a register too."""
    if path.suffix.lower() == ".pdf":
        return earlier_paper(path, "register")
    if path.suffix.lower() not in SUFFIXES:
        raise file_error(path, phrase("register.ending"))
    if not path.exists():
        return None
    try:
        content = read_bytes(path, limits.TABLE_BYTES)
        grids = read_grids(content, path, None, count_headings)[0].values() if content else ()
        if all(map(lists_pdfs, grids)):
            return content
    except InputError:
        pass
    raise file_error(path, phrase("register.would_replace"))


def _as_a_pdf(register: Register, name: str, brand: Brand, language: str) -> tuple[bytes, list[Words]]:
    numbers = {id(finding): number for number, finding in enumerate(register.findings, 1)}
    rows = [
        {
            "cells": cells(register, pdf, language),
            "pdf": pdf,
            "findings": [numbers[id(each)] for each in register.findings_of(pdf)],
        }
        for pdf in register.pdfs
    ]
    findings = [each.words.text(language) for each in register.findings]
    context = {"name": name, "register": register, "headings": headings(language), "rows": rows}
    return paper(
        "register", brand, language, findings=findings, counts=counts(register).text(language), **context
    )


def register_file(
    path: Path, register: Register, name: str, brand: Brand, language: str
) -> tuple[bytes, list[Words]]:
    """The content for a file of this name, and any warnings. `name` is that of the folder."""
    if path.suffix.lower() == ".pdf":
        return _as_a_pdf(register, name, brand, language)
    rows: list[Row] = [list(headings(language).values())]
    rows += [list(cells(register, pdf, language).values()) for pdf in register.pdfs]
    return spreadsheet(path, phrase("register_heading.register").text(language), rows), []
