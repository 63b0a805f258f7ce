"""What a case and a report have in common: the title, the title block and the notes."""

from typing import Annotated

from pydantic import AfterValidator, Field

from ..reading import fields as f
from ..reading import limits
from ..reading.fields import Model, key
from ..reading.spelling import match, quoted

_NOT_AN_APPROVAL = (
    "",
    "no",
    "nee",
    "neen",
    "non",
    "false",
    "none",
    "geen",
    "aucun",
    "na",
    "nvt",
    "tbd",
    "pending",
    "draft",
)


def _approver(text: f.Text) -> f.Text:
    for name in text.values() if isinstance(text, dict) else [text]:
        if match(name, _NOT_AN_APPROVAL) is not None and name != "NO":  # NO may be someone's initials
            raise ValueError(f"{quoted(name)} would mark the sheet as approved. Leave it empty for a draft.")
    return text


class Revision(Model):
    revision: f.Code = key("The revision, printed as typed.", ...)
    date: f.Date | None = key("Its date, such as 2026-12-01.")
    change: f.Line | None = key("What changed.")


class Document(Model):
    number: f.Code | None = key("The document number, printed as typed.")
    revision: f.Code | None = key("The revision, printed as typed.")
    date: f.Date | None = key("Such as 2026-12-01. Default: SOURCE_DATE_EPOCH, else today.")
    customer: f.Line | None = key("The customer.")
    project: f.Line | None = key("The project.")
    prepared_by: f.Line | None = key("Who prepared it.")
    checked_by: f.Line | None = key("Who checked it.")
    approved_by: Annotated[f.Line, AfterValidator(_approver)] | None = key(
        "Who approved it. Without this the sheet is a draft."
    )
    history: tuple[Revision, ...] = key("The revisions so far.", (), max_length=limits.REVISIONS)


class Titled(Model):
    title: f.Line | None = key("The title. Any text may be a mapping by language.")
    document: Document = Field(default_factory=Document, description="The title block.")
    languages: f.Languages = key("The languages to build; --lang overrides.", ("en",))
    notes: f.Paragraphs | None = key("Your own notes, printed at the end.")
