"""Two documents side by side: PDFs, cases or reports."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..case.plain_data import resolved
from ..case.sources import find_sources
from ..document.publication import Publication
from ..errors import file_error
from ..errors.phrases import phrase
from ..reading.yaml_file import SUFFIXES
from ..record.difference import Difference, Version, add_case, add_keys, paired
from ..record.embedding import checksum
from ..record.reading import Record, RecordedPdf
from .preparation import publication_of


@dataclass(frozen=True)
class Compared:
    file: Path
    fingerprint: str
    versions: list[Version]
    report: dict[str, Any] | None


def read_compared(path: Path, encoding: str | None, catalogues: tuple[Path, ...]) -> Compared:
    if path.suffix.lower() == ".pdf":
        data = RecordedPdf(path).data()
        record = Record.model_validate(data)
        if checksum(data) != record.checksum:
            raise file_error(path, phrase("diff.edited"))
        return Compared(
            path, record.fingerprint, list(map(Version.recorded, record.cases)), record.report or None
        )
    if path.suffix.lower() not in SUFFIXES or path.is_dir():
        raise file_error(path, phrase("diff.other_kind_of_file"))
    return compared(path, publication_of(find_sources([path], encoding=encoding, catalogues=catalogues)[0]))


def compared(path: Path, publication: Publication) -> Compared:
    report = None if publication.kind == "sheet" else resolved(publication.head)
    versions = [Version.solved(member.calculation) for member in publication.members]
    return Compared(
        path,
        publication.fingerprint,
        versions,
        report and {key: report[key] for key in report if key != "cases"},
    )


def difference_between(old: Compared, new: Compared) -> Difference:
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
