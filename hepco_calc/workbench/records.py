"""The revisions of a document with their PDFs."""

import contextlib
from functools import lru_cache
from typing import Any, Literal

from ..case.revising import title_block
from ..document.html import Typesetter
from ..document.publication import Publication
from ..errors import InputError, SetupError
from ..publishing.archive import Stored
from ..publishing.preparation import edition_of
from ..publishing.protection import Succession
from ..reading.entry import Entry
from ..record.signatures import signatures
from ..typesetting.language import Language
from .outputs import Outputs

Standing = Literal["draft", "approved", "no_pdf", "differs"]


def _sheets(outputs: Outputs, file: str) -> list[Stored]:
    """Its own PDFs that have a record, without the briefs."""
    pdfs = (outputs.stored(path) for path in outputs.of(file) if path.suffix == ".pdf")
    return [pdf for pdf in pdfs if pdf.record and not pdf.record.get("brief")]


def standing(outputs: Outputs, file: str, publication: Publication, typesetter: Typesetter) -> Standing:
    """Whether an approval in the case is borne out by a PDF of just this content."""
    if not publication.standing.approved_by:
        return "draft"
    current = [pdf for pdf in _sheets(outputs, file) if pdf.path.parent == outputs.folder]
    for pdf in (each for each in current if each.is_approved and each.is_whole):
        assert pdf.record
        with contextlib.suppress(InputError):  # its language may be that of another brand
            edition = edition_of(publication, typesetter, pdf.record["language"])
            if Succession(pdf, pdf.record, edition).is_unchanged:
                return "approved"
    return "differs" if current else "no_pdf"


@lru_cache(maxsize=32)
def _signers(content: bytes) -> list[str]:
    """Those whose signature still holds."""
    with contextlib.suppress(SetupError):
        return [each.name for each in signatures(content, []) if not each.changed]
    return []


def current_signers(outputs: Outputs, file: str) -> list[str]:
    current = (pdf for pdf in _sheets(outputs, file) if pdf.signed and pdf.path.parent == outputs.folder)
    return list(dict.fromkeys(name for pdf in current for name in _signers(pdf.content)))


def _listed(outputs: Outputs, pdf: Stored) -> dict[str, Any]:
    assert pdf.record
    return {
        "file": pdf.path.relative_to(outputs.project.root).as_posix(),
        "revision": str(pdf.document.get("revision", "")),
        "date": pdf.record["date"],
        "language": pdf.record["language"],
        "approved": pdf.is_approved,
        "signed": pdf.signed,
        "signers": _signers(pdf.content) if pdf.signed else [],
        "superseded": pdf.path.parent != outputs.folder,
        "fingerprint": pdf.record["fingerprint"],
    }


def revisions(
    outputs: Outputs, file: str, entry: Entry, now: Standing, language: Language
) -> list[dict[str, Any]]:
    """The oldest first: those of the history, and any that only a PDF still tells of."""
    document, pdfs = title_block(entry), [_listed(outputs, pdf) for pdf in _sheets(outputs, file)]
    current = language.user_text(document.revision)
    lines = {language.user_text(line.revision): line for line in document.history}
    untold = [
        each["revision"]
        for each in sorted(pdfs, key=lambda each: each["date"])
        if each["revision"] not in (*lines, current)
    ]
    rows = []
    for revision in dict.fromkeys([*untold, *lines, current]):
        line, own = lines.get(revision), [each for each in pdfs if each["revision"] == revision]
        date = (line.date if line else None) or (document.date if revision == current else None)
        rows.append(
            {
                "revision": revision,
                "date": date.isoformat() if date else next((each["date"] for each in own), ""),
                "change": language.user_text(line.change) if line else "",
                "approved": now in ("approved", "no_pdf")
                if revision == current
                else any(each["approved"] for each in own),
                "current": revision == current,
                # An unsigned copy that a signed one has replaced is no other issue.
                "pdfs": [
                    each
                    for each in own
                    if not (each["superseded"] and any(_replaces(other, each) for other in own))
                ],
            }
        )
    return rows


def _rank(pdf: dict[str, Any]) -> tuple[bool, int, bool]:
    return pdf["signed"], len(pdf["signers"]), not pdf["superseded"]


def _replaces(one: dict[str, Any], other: dict[str, Any]) -> bool:
    alike = all(one[key] == other[key] for key in ("language", "fingerprint"))
    return alike and _rank(one) > _rank(other)
