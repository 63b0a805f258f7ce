"""The register of a folder: its PDFs in order, with the findings."""

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from .documents import Filed, documents_of
from .findings import Finding, of_a_document, of_its_bytes
from .scanning import Entries

_IN_THE_JSON = (
    "number",
    "revision",
    "date",
    "language",
    "title",
    "customer",
    "project",
    "checked_by",
    "approved_by",
)


def _words_of(name: str) -> list[str]:
    return re.findall(r"[^\s_-]+", name.casefold())


def _is_meant(name: str, sought: str) -> bool:
    """Whole words from the start, so that PLE080 finds PLE080-10, and PLE080-10 does not find PLE080-100."""
    words, own = _words_of(sought), _words_of(name)
    return any("".join(own[:count]) == "".join(words) for count in range(1, len(own) + 1))


@dataclass(frozen=True)
class Register:
    pdfs: list[Filed]
    findings: list[Finding]
    passed_over: list[str]  # sound PDFs that are not ours
    has_trust: bool
    uses: str | None = None  # the part that it is narrowed to

    @classmethod
    def of(cls, folder: Path, entries: Entries, has_trust: bool) -> "Register":
        files = {path.relative_to(folder).as_posix(): entry for path, entry in entries.items()}
        filed = [Filed(file, entry) for file, entry in files.items() if entry]
        documents = documents_of(filed)
        pdfs = [*(pdf for each in documents for pdf in each), *(pdf for pdf in filed if not pdf.status)]
        findings = [finding for pdf in pdfs for finding in of_its_bytes(pdf)]
        findings += [finding for each in documents for finding in of_a_document(each, has_trust)]
        findings.sort(key=lambda each: each.kind not in ("changed", "unreadable"))
        return cls(pdfs, findings, [file for file, entry in files.items() if not entry], has_trust)

    def using(self, name: str) -> "Register":
        """A PDF that cannot be read keeps its finding, since it may rely on the part too."""
        pdfs = [pdf for pdf in self.pdfs if any(_is_meant(each, name) for each in pdf.entry.relies_on)]
        files = {pdf.file for pdf in pdfs}
        findings = [
            each
            for each in self.findings
            if each.kind == "unreadable" or files & {pdf.file for pdf in each.pdfs}
        ]
        return replace(self, pdfs=pdfs, findings=findings, uses=name)

    @property
    def is_intact(self) -> bool:
        return not any(each.kind in ("changed", "unreadable") for each in self.findings)

    def findings_of(self, pdf: Filed) -> list[Finding]:
        return [each for each in self.findings if any(pdf.file == own.file for own in each.pdfs)]

    def as_json(self, language: str) -> dict[str, Any]:
        findings = [
            {"kind": each.kind, "files": [pdf.file for pdf in each.pdfs], "text": each.words.text(language)}
            for each in self.findings
        ]
        documents = list(map(_as_json, self.pdfs))
        return {
            "format": 1,
            "documents": documents,
            "findings": findings,
            "passed_over": len(self.passed_over),
        }


def _as_json(pdf: Filed) -> dict[str, Any]:
    entry = pdf.entry
    return {
        "file": pdf.file,
        **{key: getattr(entry, key) for key in _IN_THE_JSON},
        "signers": [each.name for each in entry.signatures],
        "verdict": entry.verdict,
        "fingerprint": entry.fingerprint,
        "status": pdf.status,
        "intact": entry.intact,
        "kind": entry.kind,
        "change": entry.change,
        "signatures": list(map(vars, entry.signatures)),
    }
