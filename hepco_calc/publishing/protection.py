"""Whether a new edition may take the place of a stored PDF. Whatever is replaced, archive.py keeps."""

from collections.abc import Iterator
from typing import Any

from ..case.revisions import is_earlier
from ..errors import file_error
from ..errors.phrases import Phrase, joined, phrase
from ..reading.spelling import fold
from .archive import Stored, head_of, in_language, title_block
from .outcome import SUPERSEDED, default_date
from .ownership import Identity
from .preparation import Edition

_FORCE = phrase("record.or_force", folder=SUPERSEDED)
_INPUTS, _DATE = phrase("record.inputs"), phrase("record.date")


def _words(node: Any, language: str, key: str = "") -> Any:
    """What a case says in one language, beside the figures that its fingerprint covers."""
    if key in ("title", "notes", "name", "document", "caption"):
        return in_language(node, language)
    if isinstance(node, list):
        return sorted((said for item in node if (said := _words(item, language))), key=str)
    if isinstance(node, dict):
        return {key: said for key, item in node.items() if (said := _words(item, language, key))}
    return None


def _content(record: dict[str, Any]) -> dict[Phrase, object]:
    """A new letterhead, layout or release is not new content."""
    heads = [record.get("report"), *(case["case"] for case in record["cases"])]
    return {
        _INPUTS: record["fingerprint"],
        phrase("record.verdict"): [case["verdict"] for case in record["cases"]],
        phrase("record.texts"): [_words(head, record["language"]) for head in heads],
        phrase("record.pictures"): [
            list(each.get("pictures", {}).values()) for each in (record, *record["cases"])
        ],
        _DATE: record["date"],
    }


class Succession:
    def __init__(self, stored: Stored, old: dict[str, Any], edition: Edition) -> None:
        self.stored, self.old, self.edition = stored, old, edition
        self.before, self.after = stored.document, title_block(edition.record, old["language"])
        new = edition.record | {"fingerprint": edition.fingerprint_as_in(old)}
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
        return not set(self.changes) - ({_DATE} if "date" not in self.after else set())

    def check(self, signing: bool) -> None:
        if self._goes_back:
            stored, earlier = str(self.before["revision"]), str(self.after["revision"])
            raise file_error(
                self.stored.path, phrase("record.goes_back", stored=stored, earlier=earlier, or_force=_FORCE)
            )
        if not (self._same_issue and self.changes):
            return
        mend = phrase("record.next_revision")
        if self.changes == [_DATE]:
            mend = phrase("record.write_date", date=self.old["date"])
        if self.stored.is_approved:
            state = phrase("record.approved")
        elif self.stored.signed and not signing:
            state, mend = phrase("record.signed"), phrase("record.or_sign", mend=mend)
        else:
            return
        changes = joined(phrase("record.and_its"), self.changes)
        raise file_error(
            self.stored.path,
            phrase("record.protected", state=state, changes=changes, mend=mend, or_force=_FORCE),
        )

    def check_owner(self) -> None:
        if self.stored.is_foreign_to(Identity.of(head_of(self.edition.record))):
            raise file_error(self.stored.path, phrase("record.other_document", or_force=_FORCE))

    def check_beside(self) -> None:
        """One revision must not have other figures in another language."""
        self.check_owner()
        if self.stored.is_approved and self._same_issue and _INPUTS in self.changes:
            raise file_error(self.stored.path, phrase("record.other_language"))

    def warnings(self) -> Iterator[Phrase]:
        approved = self.stored.is_approved and "approved_by" in self.after
        # Two revisions may well both be approved today.
        is_stale = _DATE not in self.changes and self.old["date"] != default_date().isoformat()
        if approved and self._differs("revision") and _INPUTS in self.changes and is_stale:
            yield (phrase("record.stale_approval", revision=self.after["revision"], date=self.old["date"]))
