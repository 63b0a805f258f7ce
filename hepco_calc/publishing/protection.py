"""Whether a new edition may take the place of a stored PDF. Whatever is replaced, archive.py keeps."""

from collections.abc import Iterator
from typing import Any

from ..case.revisions import is_earlier
from ..errors import file_error
from ..reading.spelling import fold
from .archive import Stored, head_of, in_language, title_block
from .outcome import SUPERSEDED, default_date
from .ownership import Identity
from .preparation import Edition

_FORCE = f"or use --force to replace it and keep it in {SUPERSEDED}/"
_INPUTS = "inputs or product data"


def _words(node: Any, language: str, key: str = "") -> Any:
    """What a case says in one language, beside the figures that its fingerprint covers."""
    if key in ("title", "notes", "name", "document", "caption"):
        return in_language(node, language)
    if isinstance(node, list):
        return sorted((said for item in node if (said := _words(item, language))), key=str)
    if isinstance(node, dict):
        return {key: said for key, item in node.items() if (said := _words(item, language, key))}
    return None


def _content(record: dict[str, Any]) -> dict[str, object]:
    """A new letterhead, layout or release is not new content."""
    heads = [record.get("report"), *(case["case"] for case in record["cases"])]
    return {
        _INPUTS: record["fingerprint"],
        "verdict": [case["verdict"] for case in record["cases"]],
        "text or title block": [_words(head, record["language"]) for head in heads],
        "pictures": [list(each.get("pictures", {}).values()) for each in (record, *record["cases"])],
        "date": record["date"],
    }


class Succession:
    def __init__(self, stored: Stored, old: dict[str, Any], edition: Edition) -> None:
        self.stored, self.old, self.edition = stored, old, edition
        self.before, self.after = stored.document, title_block(edition.record, old["language"])
        new = edition.record | {"fingerprint": edition.fingerprint_at(old["cases"][0]["method"])}
        then, now = _content(old), _content(new)
        self.changes = [name for name in then if then[name] != now[name]]

    def _differs(self, key: str) -> bool:
        """Leaving a number or revision out is no new one."""
        return fold(str(self.after.get(key, ""))) not in ("", fold(str(self.before.get(key, ""))))

    @property
    def _same_issue(self) -> bool:
        return not (self._differs("number") or self._differs("revision"))

    @property
    def _goes_back(self) -> bool:
        old, new = (str(document.get("revision", "")) for document in (self.before, self.after))
        if self._differs("number") or not self._differs("revision"):
            return False
        for document, other, answer in ((self.after, old, False), (self.before, new, True)):
            listed = [fold(str(line.get("revision"))) for line in document.get("history", [])]
            own = fold(str(document.get("revision")))
            if fold(other) in listed and own in listed:
                return (listed.index(fold(other)) < listed.index(own)) == answer
        return is_earlier(new, old)

    @property
    def is_unchanged(self) -> bool:
        """A later day is no change to a document without a date of its own."""
        return not set(self.changes) - ({"date"} if "date" not in self.after else set())

    def check(self, signing: bool) -> None:
        if self._goes_back:
            problem = (
                f"This is revision {self.before['revision']}, and the case has the earlier "
                f"{self.after['revision']}."
            )
            raise file_error(self.stored.path, f"{problem} Build it with --out elsewhere, {_FORCE}.")
        if not (self._same_issue and self.changes):
            return
        mend = 'Start the next revision with "hepco-calc revise"'
        if self.changes == ["date"]:
            mend = f'Write "date: {self.old["date"]}" under document'
        if self.stored.is_approved:
            state = "approved"
        elif self.stored.signed and not signing:
            state, mend = "signed", f"{mend}, or build with --sign"
        else:
            return
        raise file_error(
            self.stored.path,
            f"This record is {state}, and the new one has no new number or revision "
            f"but differs in its {' and its '.join(self.changes)}. {mend}, {_FORCE}.",
        )

    def check_owner(self) -> None:
        if self.stored.is_foreign_to(Identity.of(head_of(self.edition.record))):
            raise file_error(
                self.stored.path,
                "This record was issued for another document of the same file name. "
                f"Give the case another file name, {_FORCE}.",
            )

    def check_beside(self) -> None:
        """One revision must not have other figures in another language."""
        self.check_owner()
        if self.stored.is_approved and self._same_issue and _INPUTS in self.changes:
            raise file_error(
                self.stored.path,
                "This record is approved, and the same number and revision would get other inputs in another "
                'language or in the brief. Start the next revision with "hepco-calc revise", or use --force.',
            )

    def warnings(self) -> Iterator[str]:
        approved = self.stored.is_approved and "approved_by" in self.after
        # Two revisions may well both be approved today.
        is_stale = "date" not in self.changes and self.old["date"] != default_date().isoformat()
        if approved and self._differs("revision") and _INPUTS in self.changes and is_stale:
            yield (
                f"Revision {self.after['revision']} has other inputs, but the approval date of its predecessor "
                f'({self.old["date"]}). Check that it was approved anew; "hepco-calc revise" clears the old approval.'
            )
