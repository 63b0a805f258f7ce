"""A PDF in the output folder, and keeping it in superseded/ if it was issued."""

import contextlib
from functools import cached_property
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..reading.tables.file_names import safe_file_name
from ..record.embedding import checksum
from ..record.reading import Record, RecordedPdf
from ..record.verify import page_mismatches
from .files import keep_copy
from .outcome import SUPERSEDED
from .ownership import Identity
from .rewriting import refuse_if_protected, rewrite


def head_of(record: dict[str, Any]) -> dict[str, Any]:
    head: dict[str, Any] = record.get("report") or record["cases"][0]["case"]
    return head


def in_language(node: Any, language: str) -> Any:
    if isinstance(node, list):
        return [in_language(item, language) for item in node]
    if not isinstance(node, dict):
        return node
    return node.get(language) or {key: in_language(item, language) for key, item in node.items()}


def title_block(record: dict[str, Any], language: str) -> dict[str, Any]:
    document = head_of(record).get("document")
    return in_language(document, language) if isinstance(document, dict) else {}


class Stored:
    """Whatever cannot be read of it is taken for the worst: that it was issued."""

    def __init__(self, path: Path, content: bytes) -> None:
        self.path, self.content, self.signed = path, content, False
        self.pdf: RecordedPdf | None = None
        self.record: dict[str, Any] | None = None
        with contextlib.suppress(InputError):
            self.pdf = RecordedPdf(path, content)
            self.signed = self.pdf.is_signed
            self.record = self.pdf.data()
        self.document = title_block(self.record, self.record["language"]) if self.record else {}

    @cached_property
    def _faults(self) -> tuple[bool, bool]:
        """Whether it is damaged, and whether someone has added to it."""
        if not (self.pdf and self.record) or checksum(self.record) != self.record["checksum"]:
            return True, False
        try:
            pages = self.pdf.pages()
            added = self.pdf.has_later_additions() or any(page.has_markup for page in pages)
        except InputError:
            return True, False
        if [page.digest for page in pages] != self.record["pages"]:
            return True, added
        return False, added or any(page_mismatches(Record.model_validate(self.record), pages))

    @property
    def is_whole(self) -> bool:
        return not self._faults[0]

    @property
    def is_marked(self) -> bool:
        """Signed or commented on, which a new build would not bring back."""
        return self.signed or self._faults[1]

    @property
    def is_approved(self) -> bool:
        """As its pages say: a pack that holds a draft is a draft."""
        members = self.record["cases"] if self.record and self.record["kind"] == "pack" else []
        has_a_draft = any("approved_by" not in member["case"].get("document", {}) for member in members)
        return "approved_by" in self.document and not has_a_draft

    @property
    def identity(self) -> Identity:
        return Identity.of(head_of(self.record) if self.record else {})

    def is_foreign_to(self, case: Identity) -> bool:
        """A draft is not: its case may have changed in any way since."""
        return (self.is_approved or self.signed) and case.disowns(self.identity)

    @property
    def is_issued(self) -> bool:
        return "approved_by" in self.document or self.is_marked or not self.is_whole

    def keep(self) -> Path:
        revision = self.document.get("revision") or ("none" if self.record else "unknown")
        label = safe_file_name(str(revision)[:20])
        stem, _, language = self.path.stem.rpartition(".")
        stem, ending = (stem, f".{language}.pdf") if stem else (language, ".pdf")
        return keep_copy(
            self.content,
            self.path.parent / SUPERSEDED,
            lambda n: f"{stem}.rev-{label}{f'~{n}' * (n > 1)}{ending}",
        )

    def replace_by(self, content: bytes) -> Path | None:
        """Returns where it is kept, if it was issued."""
        if content == self.content:
            return None
        refuse_if_protected(self.path)
        kept = self.keep() if self.is_issued else None
        rewrite(self.path, content, self.content)
        return kept
