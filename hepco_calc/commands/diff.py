"""hepco-calc diff"""

import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Column, Table
from rich.text import Text

from ..document.brand import Brand
from ..document.order import changed_line
from ..engine.numbers import plain, rounded
from ..errors import file_error
from ..errors.phrases import phrase
from ..publishing.comparing import difference_between, read_compared
from ..publishing.papers import earlier_paper
from ..publishing.rewriting import rewrite
from ..reading.spelling import printable
from ..record.difference import Change
from ..typesetting.language import load_language
from ..workbench.change_note import change_note
from .telling import labelled

_HEADINGS = {
    "inputs": phrase("diff.inputs"),
    "results": phrase("diff.results"),
    "checks": phrase("diff.checks"),
    "texts": phrase("diff.texts"),
}


def _shown(value: Any, figures: int, language: str) -> str:
    if not isinstance(value, dict):
        return "–" if value is None else printable(str(value))
    if "passed" in value:
        share = (
            ""
            if value["utilisation"] is None
            else f", {plain(rounded(100 * value['utilisation'], figures))} %"
        )
        outcome = phrase("verify.pass") if value["passed"] else phrase("diff.fail")
        return outcome.text(language) + share
    return (
        phrase("diff.unlimited").text(language)
        if value["value"] is None
        else f"{plain(rounded(value['value'], figures))} {value['unit']}".strip()
    )


def _row(change: Change, language: str) -> list[Text]:
    """With the digits that it takes to see the difference."""
    pairs = (
        [_shown(value, figures, language) for value in (change.old, change.new)] for figures in range(3, 13)
    )
    shown = next((pair for pair in pairs if pair[0] != pair[1]), [str(change.old), str(change.new)])
    name = f"{change.case}: {change.id}" if change.case else change.id
    return [Text(printable(name)), *map(Text, shown)]


def write_change_note(
    old_path: Path,
    new_path: Path,
    out: Path,
    encoding: str | None,
    catalogues: tuple[Path, ...],
    brand: Brand,
    language: str,
) -> None:
    if out.suffix.lower() != ".pdf":
        raise file_error(out, phrase("diff.note_ending"))
    earlier = earlier_paper(out, "change-note")
    old, new = read_compared(old_path, encoding, catalogues), read_compared(new_path, encoding, catalogues)
    content, warnings = change_note(old, new, brand, language)
    rewrite(out, content, earlier)
    for warning in warnings:
        print(labelled("warning", warning, language), file=sys.stderr)


def diff(
    old_path: Path,
    new_path: Path,
    in_json: bool,
    encoding: str | None,
    catalogues: tuple[Path, ...],
    language: str,
) -> None:
    old, new = read_compared(old_path, encoding, catalogues), read_compared(new_path, encoding, catalogues)
    difference = difference_between(old, new)
    if in_json:
        sides = {
            side: {"file": str(each.file), "fingerprint": each.fingerprint}
            for side, each in (("old", old), ("new", new))
        }
        print(json.dumps({"format": 1, **sides, **asdict(difference)}, indent=2))
        return
    old_name, new_name = phrase("diff.old"), phrase("diff.new")
    for side, compared in ((old_name, old), (new_name, new)):
        print(
            phrase("diff.side", side=side, file=compared.file, fingerprint=compared.fingerprint).text(
                language
            )
        )
    headings = ("", old_name.text(language), new_name.text(language))
    table = Table(*(Column(name, overflow="fold") for name in headings), box=box.SIMPLE_HEAD)
    if difference.parts:
        table.add_row(phrase("diff.parts").text(language), style="bold")
        for change in difference.parts:
            label, before, after = changed_line(change.old, change.new, load_language(language))
            cells = (f"{change.case}: {label}" if change.case else label, before, after)
            table.add_row(*(Text(printable(cell)) for cell in cells))
        table.add_row()
    for kind, heading in _HEADINGS.items():
        if changes := getattr(difference, kind):
            table.add_row(heading.text(language), style="bold")
            for change in changes:
                table.add_row(*_row(change, language))
            table.add_row()
    console = Console(highlight=False)
    console.width = console.width if console.is_terminal else 160
    console.print(table if table.rows else phrase("diff.nothing").text(language))
