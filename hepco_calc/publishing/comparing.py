"""Two documents side by side: PDFs, cases or reports."""

import datetime
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..case.plain_data import resolved
from ..case.revising import title_block
from ..case.sources import find_sources
from ..case.title_block import Document
from ..document.findings import title_of_the_whole
from ..document.publication import Publication, worst_verdict
from ..errors import file_error
from ..errors.phrases import phrase
from ..reading.entry import entry_from_mapping
from ..reading.yaml_file import SUFFIXES
from ..record.case_data import tabled_data
from ..record.difference import Difference, Version, add_case, add_keys, paired
from ..record.embedding import checksum
from ..record.reading import Record, RecordedPdf
from .archive import head_of
from .preparation import publication_of


@dataclass(frozen=True)
class Compared:
    file: Path
    fingerprint: str
    versions: list[Version]
    report: dict[str, Any] | None
    date: datetime.date
    title: object  # as it was printed, or as it would be

    @property
    def document(self) -> Document:
        if self.report is None:
            return self.versions[0].case.document
        return title_block(entry_from_mapping(self.report))

    @property
    def verdict(self) -> str:
        return worst_verdict(version.outcome["verdict"] for version in self.versions)

    @property
    def is_approved(self) -> bool:
        """A pack that holds a draft is a draft."""
        documents = (self.document, *(version.case.document for version in self.versions))
        return all(document.approved_by for document in documents)


def read_compared(path: Path, encoding: str | None, catalogues: tuple[Path, ...]) -> Compared:
    if path.suffix.lower() == ".pdf":
        data = (pdf := RecordedPdf(path)).data()
        record = Record.model_validate(data)
        if checksum(data) != record.checksum:
            raise file_error(path, phrase("diff.edited"))
        versions = list(map(Version.recorded, record.cases))
        title = head_of(data).get("title") or pdf.about("/Title")
        report = record.report | {"catalogue": record.product_data} if record.report else None
        return Compared(path, record.fingerprint, versions, report, record.date, title)
    if path.suffix.lower() not in SUFFIXES or path.is_dir():
        raise file_error(path, phrase("diff.other_kind_of_file"))
    return compared(path, publication_of(find_sources([path], encoding=encoding, catalogues=catalogues)[0]))


def compared(path: Path, publication: Publication) -> Compared:
    report = (
        None
        if publication.kind == "sheet"
        else resolved(publication.head) | {"catalogue": tabled_data(publication.head)}
    )
    versions = [Version.solved(member.calculation) for member in publication.members]
    return Compared(
        path,
        publication.fingerprint,
        versions,
        report,
        publication.date,
        title_of_the_whole(publication),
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
