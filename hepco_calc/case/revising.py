"""Start the next revision in the text of a case or report."""

from ..errors import InputError
from ..reading.entry import Entry
from ..reading.spelling import fold, match, quoted
from ..reading.text_file import tidy
from ..reading.validation import validated
from ..reading.yaml_edit import YamlText
from .revisions import is_earlier, next_revision
from .title_block import Document, Titled

_CLEARED = ("date", "checked_by", "approved_by")


def _title_block(entry: Entry) -> Document:
    """Only that is validated, so that a case can be revised while its other keys are being worked on."""
    own = {key: entry.data[key]} if (key := match("document", entry.data)) else {}
    return validated(Titled, Entry(own, entry.origin, entry.faults))[0].document


def revised(text: str, file: str, change: str, revision: str | None = None) -> tuple[str, str]:
    """The new text, and its revision."""
    edit = YamlText(text, file)
    entry, document = edit.entry, _title_block(edit.entry)

    def refusal(message: str, *path: str) -> InputError:
        return InputError([entry.origin.typed_fault(("document", *path), message)])

    current = document.revision or (document.history[-1].revision if document.history else "")
    revision = revision or (next_revision(current) if isinstance(current, str) else None)
    if not revision:
        raise refusal(f"What follows {quoted(current)} is not plain. Name it with --revision.", "revision")
    used = {fold(str(each)) for each in (current, *(line.revision for line in document.history))}
    if fold(revision) in used or is_earlier(revision, str(current)):
        raise refusal(f"{quoted(revision)} is no later revision. Name one with --revision.", "revision")
    if not change.strip():
        raise refusal("The change is empty. Say with --change what is new.")
    line = {"revision": revision, "change": tidy(change).strip()}
    try:
        edit.set(("document", "revision"), revision)
        if isinstance(typed := _typed_history(entry), dict):  # one line, without a list
            edit.set(("document", "history"), [typed])
        for index, earlier in enumerate(document.history):
            if earlier.revision == current and document.date and not earlier.date:
                edit.set(("document", "history", index, "date"), document.date.isoformat())
        edit.set(("document", "history", len(document.history)), line)
        for key in _CLEARED:
            edit.clear(("document", key))
    except ValueError as error:
        raise refusal(str(error)) from None
    _title_block(edit.entry)  # the new line may be too long
    return edit.text, revision


def _typed_history(entry: Entry) -> object:
    document = entry.peek("document")
    return document.get(match("history", document)) if isinstance(document, dict) else None
