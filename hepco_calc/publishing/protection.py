"""Approved and signed records in the output folder are not replaced by accident."""

from pathlib import Path
from typing import Any

from ..errors import InputError, file_error
from ..reading.spelling import fold
from ..record.reading import RecordedPdf
from .preparation import Edition

_FORCE = "or use --force to replace it"


def _head(record: dict[str, Any]) -> dict[str, Any]:
    head: dict[str, Any] = record.get("report") or record["cases"][0]["case"]
    return head


def _same_issue(old: dict[str, Any], new: dict[str, Any]) -> bool:
    """Whether `old` is approved, and `new` has no other number or revision. Leaving one out is no new issue."""
    before, after = (_head(record).get("document", {}) for record in (old, new))

    def printed(document: dict[str, Any], key: str) -> str:
        return fold(str(_in_language(document.get(key, ""), old["language"])))

    return "approved_by" in before and all(
        printed(after, key) in ("", printed(before, key)) for key in ("number", "revision")
    )


def _words(node: Any, language: str, key: str = "") -> Any:
    """What a case says in one language, beside the figures that its fingerprint covers."""
    if key in ("title", "notes", "name", "document"):
        return _in_language(node, language)
    if isinstance(node, list):
        return sorted((said for item in node if (said := _words(item, language))), key=str)
    if isinstance(node, dict):
        return {key: said for key, item in node.items() if (said := _words(item, language, key))}
    return None


def _in_language(node: Any, language: str) -> Any:
    if isinstance(node, list):
        return [_in_language(item, language) for item in node]
    if not isinstance(node, dict):
        return node
    return node.get(language) or {key: _in_language(item, language) for key, item in node.items()}


def _content(record: dict[str, Any]) -> dict[str, object]:
    """A new letterhead, layout or release is not new content."""
    heads = [record.get("report"), *(case["case"] for case in record["cases"])]
    return {
        "inputs or product data": record["fingerprint"],
        "verdict": [case["verdict"] for case in record["cases"]],
        "text or title block": [_words(head, record["language"]) for head in heads],
        "date": record["date"],
    }


def _as_then(edition: Edition, old: dict[str, Any]) -> dict[str, Any]:
    return edition.record | {"fingerprint": edition.fingerprint_at(old["cases"][0]["method"])}


def check_replaceable(path: Path, edition: Edition, signing: bool) -> None:
    try:
        existing = RecordedPdf(path)
        signed = existing.is_signed
    except InputError:
        return
    if signed and not signing:
        raise file_error(
            path, f"This PDF is signed, and the new one would not be. Build with --sign, {_FORCE}."
        )
    try:
        old = existing.data()
    except InputError:
        return
    record = _as_then(edition, old)
    if not _same_issue(old, record):
        return
    before, after = _content(old), _content(record)
    if changes := [name for name in before if before[name] != after[name]]:
        mend = "Give the case a new document.revision"
        if changes == ["date"]:
            mend = f'Write "date: {old["date"]}" under document'
        raise file_error(
            path,
            f"This record is approved, and the new one has no new number or revision "
            f"but differs in its {' and its '.join(changes)}. {mend}, {_FORCE}.",
        )


def check_beside(path: Path, edition: Edition) -> None:
    """One revision must not have other figures in another language."""
    try:
        old = RecordedPdf(path).data()
    except InputError:
        return
    record = _as_then(edition, old)
    if _same_issue(old, record) and old["fingerprint"] != record["fingerprint"]:
        raise file_error(
            path,
            "This record is approved, and the same number and revision would get other inputs in another language. "
            "Give the case a new document.revision, or use --force.",
        )
