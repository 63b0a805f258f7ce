"""A register as a spreadsheet or a PDF."""

from pathlib import Path

from ..document.brand import Brand
from ..errors.phrases import Words, phrase
from ..publishing.papers import earlier_paper, paper
from ..publishing.spreadsheets import Row, earlier_spreadsheet, grids_in, spreadsheet
from ..reading.tables.grid import lists_pdfs
from .register import Register
from .wording import cells, counts, headings


def earlier_register(path: Path) -> bytes | None:
    """What a register would replace there. Raises InputError unless that is a register too."""
    if path.suffix.lower() == ".pdf":
        return earlier_paper(path, "register")

    def is_a_register(content: bytes) -> bool:
        return all(map(lists_pdfs, grids_in(content, path)))

    return earlier_spreadsheet(
        path, is_a_register, phrase("register.ending"), phrase("register.would_replace")
    )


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
