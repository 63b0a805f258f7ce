"""Approve a revision, or start the next, in the text of a case or report."""

import datetime
from collections.abc import Mapping

from ..errors import InputError, reason_of
from ..errors.phrases import Words, phrase
from ..reading.entry import Entry
from ..reading.spelling import fold, match, quoted
from ..reading.text_file import tidy
from ..reading.validation import validated
from ..reading.yaml_edit import YamlText
from .revisions import is_earlier, next_revision
from .title_block import Document, Titled

_CLEARED = ("date", "checked_by", "approved_by")


def title_block(entry: Entry) -> Document:
    """Only that is validated, so that a case can be revised while its other keys are being worked on."""
    own = {key: entry.data[key]} if (key := match("document", entry.data)) else {}
    return validated(Titled, Entry(own, entry.origin, entry.faults))[0].document


def _as_a_list(edit: YamlText) -> None:
    if isinstance(typed := _typed_history(edit.entry), dict):
        edit.set(("document", "history"), [typed])


def _dated(edit: YamlText, document: Document, revision: object, date: datetime.date) -> int:
    """Give the revision its line and its date in the history. Returns the number of lines."""
    own = [index for index, line in enumerate(document.history) if line.revision == revision]
    if not own:
        edit.set(
            ("document", "history", len(document.history)), {"revision": revision, "date": date.isoformat()}
        )
    for index in (index for index in own if not document.history[index].date):
        edit.set(("document", "history", index, "date"), date.isoformat())
    return len(document.history) + (not own)


def approved(text: str, file: str, names: Mapping[str, str], today: datetime.date) -> str:
    """The text with these names, today's date and a revision if it had none. An empty name is cleared."""
    edit = YamlText(text, file)
    document = title_block(edit.entry)
    revision = document.revision or (document.history[-1].revision if document.history else "A")
    try:
        edit.set(("document", "revision"), revision)
        for key, value in {"date": today.isoformat(), **names}.items():
            if value:
                edit.set(("document", key), value)
            else:
                edit.clear(("document", key))
        _as_a_list(edit)
        _dated(edit, document, revision, today)
    except ValueError as error:
        raise InputError([edit.entry.origin.typed_fault(("document",), reason_of(error))]) from None
    title_block(edit.entry)
    return edit.text


def revised(
    text: str, file: str, change: str, today: datetime.date, revision: str | None = None
) -> tuple[str, str]:
    """The new text, and its revision. The one before it is dated `today` if it has no date of its own."""
    edit = YamlText(text, file)
    entry, document = edit.entry, title_block(edit.entry)

    def refusal(message: Words, *path: str) -> InputError:
        return InputError([entry.origin.typed_fault(("document", *path), message)])

    current = document.revision or (document.history[-1].revision if document.history else "")
    revision = revision or (next_revision(current) if isinstance(current, str) else None)
    if not revision:
        raise refusal(phrase("revision.next_unclear", typed=quoted(current)), "revision")
    used = {fold(str(each)) for each in (current, *(line.revision for line in document.history))}
    if fold(revision) in used or is_earlier(revision, str(current)):
        raise refusal(phrase("revision.not_later", typed=quoted(revision)), "revision")
    if not change.strip():
        raise refusal(phrase("revision.no_change"))
    line = {"revision": revision, "change": tidy(change).strip()}
    try:
        edit.set(("document", "revision"), revision)
        _as_a_list(edit)
        rows = _dated(edit, document, current, document.date or today) if current else len(document.history)
        edit.set(("document", "history", rows), line)
        for key in _CLEARED:
            edit.clear(("document", key))
    except ValueError as error:
        raise refusal(reason_of(error)) from None
    title_block(edit.entry)  # the new line may be too long
    return edit.text, revision


def _typed_history(entry: Entry) -> object:
    document = entry.peek("document")
    return document.get(match("history", document)) if isinstance(document, dict) else None
