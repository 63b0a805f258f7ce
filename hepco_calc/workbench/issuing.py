"""The actions from an enquiry to a signed PDF. Each is done by a worker."""

from typing import Annotated, Any, Literal

from pydantic import Field, validate_call

from ..case.revising import revised
from ..errors import file_error
from ..errors.phrases import phrase
from ..publishing.outcome import default_date
from ..record.signing import LARGEST_KEY_FILE
from .background import Background
from .language import language_code
from .project import Answer, Project
from .questions import KINDS

Base64 = Annotated[
    str, Field(max_length=2 * LARGEST_KEY_FILE, pattern=r"^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/=]{4})?$")
]


def _known(kind: str) -> str:
    if kind not in KINDS:
        raise file_error("", phrase("workbench.choose_example"))
    return kind


class IssuingActions:
    def __init__(self, project: Project, background: Background) -> None:
        self._run, self._building = background.run, project.filing

    @validate_call
    def products(self) -> Answer:
        return self._run("products")

    @validate_call
    def enquire(self, kind: str, values: dict[str, str], language: str) -> Answer:
        return self._run("enquire", _known(kind), values, language_code(language))

    @validate_call
    def preview(self, kind: str, values: dict[str, str], language: str, page: str = "") -> Answer:
        return self._run("preview", _known(kind), values, language_code(language), page=page)

    @validate_call
    def remedy(self, file: str, text: str, edits: dict[str, Any]) -> Answer:
        return self._run("remedy", file, text, edits)

    @validate_call
    def variant(self, file: str, text: str, name: str, changes: dict[str, Any] | None) -> Answer:
        return self._run("variant", file, text, name.strip(), changes)

    @validate_call
    def as_a_cycle(self, file: str, text: str) -> Answer:
        return self._run("as_a_cycle", file, text)

    @validate_call
    def shorten(self, file: str, text: str) -> Answer:
        return self._run("shorten", file, text)

    @validate_call
    def take(self, file: str, text: str, find: str, name: str, language: str) -> Answer:
        return self._run("take", file, text, find, name, language_code(language))

    @validate_call
    def ranked(self, file: str, text: str, language: str, count: int = 25) -> Answer:
        return self._run("ranked", file, text, language_code(language), count)

    @validate_call
    def reopen(self, file: str, text: str) -> Answer:
        return self._run("reopen", file, text)

    @validate_call
    def freeze(self, file: str, text: str) -> Answer:
        return self._run("freeze", file, text)

    @validate_call
    def approve(
        self,
        file: str,
        text: str,
        names: dict[Literal["prepared_by", "checked_by", "approved_by"], str],
        freeze: bool,
    ) -> Answer:
        return self._run("approve", file, text, {key: name.strip() for key, name in names.items()}, freeze)

    @validate_call
    def revise(self, file: str, text: str, change: str, revision: str = "") -> Answer:
        return {"text": revised(text, file, change, default_date(), revision.strip() or None)[0]}

    @validate_call
    def revisions(self, file: str, text: str, language: str) -> Answer:
        return self._run("revisions", file, text, language_code(language))

    @validate_call
    def differences(self, file: str, text: str, old: str, new: str, language: str) -> Answer:
        return self._run("differences", file, text, (old, new), language_code(language))

    @validate_call
    def change_note(self, file: str, text: str, old: str, new: str, language: str) -> Answer:
        return self._run("change_note", file, text, (old, new), language_code(language))

    @validate_call
    def build(self, file: str, language: str, kind: Literal["sheet", "brief", "word"] = "sheet") -> Answer:
        with self._building:
            return self._run("pdf", file, language_code(language), kind)

    @validate_call
    def build_table(self, file: str, language: str) -> Answer:
        with self._building:
            return self._run("table", file, language_code(language))

    @validate_call
    def sign(self, pdf: str, key: Base64, passphrase: str, reason: str) -> Answer:
        with self._building:
            return self._run("sign", pdf, key, passphrase, reason)
