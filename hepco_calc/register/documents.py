"""The PDFs of a folder as documents with revisions, and which revision of each is the current one."""

import re
from dataclasses import dataclass
from functools import cmp_to_key
from pathlib import PurePosixPath
from typing import Literal

from ..case.revisions import is_earlier
from ..publishing.outcome import SUPERSEDED
from ..reading.spelling import fold
from ..record.file_names import case_name
from .entry import Entry

Status = Literal["draft", "current", "superseded"]


@dataclass
class Filed:
    """A PDF in its place."""

    file: str  # below the folder of the register
    entry: Entry
    status: Status | None = None  # None for one that cannot be read

    @property
    def is_put_away(self) -> bool:
        return SUPERSEDED in PurePosixPath(self.file).parts[:-1]

    @property
    def revision(self) -> str:
        return revision_key(self.entry.revision or "")

    @property
    def document(self) -> tuple[str, str]:
        """Its number. Without one, the name of its case in its folder is all that joins its revisions."""
        if self.entry.number:
            return "", " ".join(self.entry.number.casefold().split())
        path = PurePosixPath(self.file)
        name = case_name(path, self.entry.language or "", self.entry.kind == "brief")
        folder = "/".join(part for part in path.parts[:-1] if part != SUPERSEDED)
        return f"{folder}/", name.casefold()


def revision_key(revision: str) -> str:
    """The same for "b" and "Rev. B". The dots stay, since 1.1 is not 11."""
    return ".".join(map(fold, re.sub(r"(?i)^rev\W+", "", revision).split(".")))


def _lists_as_earlier(one: Filed, other: Filed) -> bool:
    history = list(map(revision_key, one.entry.history))
    return other.revision in history[: history.index(one.revision) if one.revision in history else None]


def is_later(one: Filed, other: Filed) -> bool:
    """By their histories, else as letters or numbers, else by their dates."""
    if one.revision == other.revision:
        return False
    if not (one.revision and other.revision):
        return bool(one.revision)
    for later, earlier in (
        (_lists_as_earlier(one, other), _lists_as_earlier(other, one)),
        (is_earlier(other.revision, one.revision), is_earlier(one.revision, other.revision)),
    ):
        if later != earlier:
            return later
    return (one.entry.date or "") > (other.entry.date or "")


def _replaces(one: Filed, other: Filed) -> bool:
    """Whether it is the same edition, issued again or signed since."""
    is_the_same = all(getattr(one.entry, key) == getattr(other.entry, key) for key in ("language", "kind"))
    has_more_signatures = len(one.entry.signatures) > len(other.entry.signatures)
    return is_the_same and one.revision == other.revision and (not one.is_put_away or has_more_signatures)


def _status(own: Filed, document: list[Filed]) -> Status:
    """A draft supersedes nothing: the last approved revision holds until the next is approved."""
    if not own.entry.is_issued:
        return "draft"
    later = [each for each in document if is_later(each, own)]
    if any(each.entry.is_issued for each in later):
        return "superseded"
    if not own.is_put_away:
        return "current"
    made_way_for_a_draft = later and not any(
        _replaces(each, own) for each in document if each.entry.is_issued
    )
    return "current" if made_way_for_a_draft else "superseded"


def documents_of(pdfs: list[Filed]) -> list[list[Filed]]:
    """Each with its PDFs from the oldest revision on, and each PDF with its status."""
    by_name: dict[tuple[str, str], list[Filed]] = {}
    for pdf in (each for each in pdfs if each.entry.kind):
        by_name.setdefault(pdf.document, []).append(pdf)
    documents = [by_name[name] for name in sorted(by_name)]
    for document in documents:
        document.sort(key=lambda each: (not each.is_put_away, len(each.entry.signatures), each.file))
        document.sort(key=cmp_to_key(lambda one, other: is_later(one, other) - is_later(other, one)))
        for pdf in document:
            pdf.status = _status(pdf, document)
    return documents
