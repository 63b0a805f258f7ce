"""hepco-calc diff"""

import json
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Column, Table
from rich.text import Text

from ..case.sources import find_sources
from ..engine.numbers import plain, rounded
from ..errors import file_error
from ..publishing.preparation import publication_of
from ..reading.spelling import printable
from ..reading.yaml_file import SUFFIXES
from ..record.case_data import resolved
from ..record.difference import Change, Difference, Version, add_case, add_keys, paired
from ..record.embedding import checksum
from ..record.reading import Record, RecordedPdf

_HEADINGS = {"inputs": "Inputs", "results": "Results", "checks": "Checks", "texts": "Title block and texts"}


@dataclass(frozen=True)
class _Document:
    file: Path
    fingerprint: str
    versions: list[Version]
    report: dict[str, Any] | None


def _read(path: Path, encoding: str | None, catalogues: tuple[Path, ...]) -> _Document:
    if path.suffix.lower() == ".pdf":
        data = RecordedPdf(path).data()
        record = Record.model_validate(data)
        if checksum(data) != record.checksum:
            raise file_error(path, 'Its record was edited after it was made. Run "hepco-calc verify" on it.')
        return _Document(
            path, record.fingerprint, list(map(Version.recorded, record.cases)), record.report or None
        )
    if path.suffix.lower() not in SUFFIXES or path.is_dir():
        raise file_error(path, "This is no PDF, case or report. For a row of a table, name its PDF.")
    publication = publication_of(find_sources([path], encoding=encoding, catalogues=catalogues)[0])
    report = None if publication.kind == "sheet" else resolved(publication.head)
    versions = [Version.solved(member.calculation) for member in publication.members]
    return _Document(
        path,
        publication.fingerprint,
        versions,
        report and {key: report[key] for key in report if key != "cases"},
    )


def _difference(old: _Document, new: _Document) -> Difference:
    difference = Difference()
    if not (old.report or new.report):
        add_case(difference, old.versions[0], new.versions[0])
        return difference
    add_keys(difference, old.report, new.report)
    for number, (then, now) in enumerate(paired(old.versions, new.versions), 1):
        case = next(version.case for version in (now, then) if version)
        name = case.document.number or case.title or f"case {number}"
        add_case(difference, then, now, name if isinstance(name, str) else next(iter(name.values())))
    return difference


def _shown(value: Any, figures: int) -> str:
    if not isinstance(value, dict):
        return "–" if value is None else printable(str(value))
    if "passed" in value:
        share = (
            ""
            if value["utilisation"] is None
            else f", {plain(rounded(100 * value['utilisation'], figures))} %"
        )
        return ("pass" if value["passed"] else "FAIL") + share
    return (
        "unlimited"
        if value["value"] is None
        else f"{plain(rounded(value['value'], figures))} {value['unit']}".strip()
    )


def _row(change: Change) -> list[Text]:
    """With the digits that it takes to see the difference."""
    pairs = ([_shown(value, figures) for value in (change.old, change.new)] for figures in range(3, 13))
    shown = next((pair for pair in pairs if pair[0] != pair[1]), [str(change.old), str(change.new)])
    return [Text(printable(f"{change.case}: " * bool(change.case) + change.id)), *map(Text, shown)]


def diff(
    old_path: Path, new_path: Path, in_json: bool, encoding: str | None, catalogues: tuple[Path, ...]
) -> None:
    old, new = _read(old_path, encoding, catalogues), _read(new_path, encoding, catalogues)
    difference = _difference(old, new)
    if in_json:
        sides = {
            side: {"file": str(each.file), "fingerprint": each.fingerprint}
            for side, each in (("old", old), ("new", new))
        }
        print(json.dumps({"format": 1, **sides, **asdict(difference)}, indent=2))
        return
    print(f"Old: {old.file}, fingerprint {old.fingerprint}\nNew: {new.file}, fingerprint {new.fingerprint}")
    table = Table(*(Column(name, overflow="fold") for name in ("", "Old", "New")), box=box.SIMPLE_HEAD)
    for kind, heading in _HEADINGS.items():
        if changes := getattr(difference, kind):
            table.add_row(heading, style="bold")
            for change in changes:
                table.add_row(*_row(change))
            table.add_row()
    console = Console(highlight=False)
    console.width = console.width if console.is_terminal else 160
    console.print(table if table.rows else "Nothing differs.")
