"""What a case and a report have in common: the title, the title block, the notes and the pictures."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, Field, PrivateAttr

from ..errors import InputError, reason_of
from ..errors.phrases import Phrase, phrase, sentences
from ..reading import fields as f
from ..reading import limits
from ..reading.entry import Origin
from ..reading.fields import Model, key, reader
from ..reading.images import Image, path_below, read_image, relative_name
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
            raise ValueError(phrase("revision.not_an_approval", typed=quoted(name)))
    return text


class Revision(Model):
    revision: f.Code = key("The revision, printed as typed.", ...)
    date: f.Date | None = key("Its date, such as 2026-12-01.")
    change: f.Line | None = key("What changed.")


class Document(Model):
    rare = ("history",)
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


class Picture(Model):
    shorthand = "file"
    file: Annotated[str, reader(relative_name, str)] = key(
        "A PNG, JPEG or SVG file below this file's folder.", ...
    )
    caption: f.Line | None = key("Printed under it.")

    @classmethod
    def short_forms(cls) -> list[dict[str, Any]]:
        return [{"type": "string"}]


class Titled(Model):
    title: f.Line | None = key("The title. Any text may be a mapping by language.")
    document: Document = Field(default_factory=Document, description="Number, revision and sign-off.")
    languages: f.Languages = key("The languages to build; --lang overrides.", ("en",))
    notes: f.Paragraphs | None = key("Your own notes, printed at the end.")
    pictures: tuple[Picture, ...] = key("Such as a CAD view or a photograph.", (), max_length=limits.PICTURES)
    _images: dict[str, Image] = PrivateAttr(default_factory=dict)  # by file

    def read_pictures(self, origin: Origin) -> None:
        """From beside the file that was read, or for a mapping from the working folder."""
        images, faults = {}, []
        for index, picture in enumerate(self.pictures):
            try:
                images[picture.file] = read_image(path_below(Path(origin.file).parent, picture.file))
            except ValueError as error:
                faults.append(
                    origin.fault(
                        ("pictures", index, "file"), sentences(quoted(picture.file), reason_of(error))
                    )
                )
        if faults:
            raise InputError(faults)
        self._images = images

    def picture_warnings(self) -> list[Phrase]:
        return [warning for file, image in self._images.items() for warning in image.warnings(file)]
