"""Read a record, and the pages that it belongs to, back out of a PDF."""

import datetime
import io
import json
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, Field, ValidationError
from pypdf import PdfReader

from ..errors import InputError, file_error
from ..reading.text_file import read_bytes
from .embedding import FILE_NAME, FORMAT, page_digest

_LARGEST_PDF = 200_000_000
logging.getLogger("pypdf").addHandler(logging.NullHandler())  # damage is reported once, in our own words


class RecordedFigure(BaseModel):
    value: float | None
    unit: str


class RecordedCheck(BaseModel):
    passed: bool
    utilisation: float | None


class CaseRecord(BaseModel):
    case: dict[str, Any]
    product_data: dict[str, dict[str, Any]]
    method: int
    fingerprint: str
    product: str | None
    verdict: str
    results: dict[str, RecordedFigure]
    checks: dict[str, RecordedCheck]
    printed: dict[str, str]


class Notation(BaseModel):
    decimal: str = Field(min_length=1)
    group: str


class Record(BaseModel):
    program: dict[str, str]
    kind: Literal["sheet", "pack", "datasheet"]
    language: str
    notation: Notation
    date: datetime.date
    fingerprint: str
    printed_texts: dict[str, str]
    cases: list[CaseRecord] = Field(min_length=1)
    report: dict[str, Any] = {}
    product_data: dict[str, dict[str, Any]] = {}
    pages: list[str]
    checksum: str


@dataclass(frozen=True)
class Page:
    digest: str
    text: str  # one run of text a line
    has_markup: bool  # an annotation that could cover what was printed


@contextmanager
def _readable(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # pypdf meets damage with errors of every kind
        raise file_error(
            path, "This is not a PDF, or it is damaged or encrypted. Get an intact copy."
        ) from None


class RecordedPdf:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.content = read_bytes(path, _LARGEST_PDF)
        with _readable(path):
            self.reader = PdfReader(io.BytesIO(self.content))

    @property
    def is_signed(self) -> bool:
        with _readable(self.path):
            fields = self.reader.get_fields() or {}
            return any(field.get("/FT") == "/Sig" and field.get("/V") for field in fields.values())

    def data(self) -> dict[str, Any]:
        """The record as it is embedded."""
        with _readable(self.path):
            attached = self.reader.attachments.get(FILE_NAME)
        if not attached:
            raise file_error(
                self.path,
                "This PDF holds no hepco-calc record. Get the original: printing to PDF removes it.",
            )
        try:
            data: dict[str, Any] = json.loads(attached[-1])
            if data["format"] > FORMAT:
                raise file_error(self.path, "Its record is in a newer format. Upgrade hepco-calc.")
            Record.model_validate(data)
        except (ValueError, ValidationError, LookupError, TypeError, RecursionError):
            raise file_error(self.path, "Its record is damaged. Get an intact copy.") from None
        return data

    def pages(self) -> list[Page]:
        with _readable(self.path):
            return [_page(page) for page in self.reader.pages]


def _page(page: Any) -> Page:
    runs: list[str] = []
    page.extract_text(visitor_text=lambda text, *_: runs.append(text))
    content = page.get_contents()
    annotations = [annotation.get_object() for annotation in page.get("/Annots", [])]
    visible = [
        each for each in annotations if each["/Subtype"] != "/Link" and each["/Rect"][0] != each["/Rect"][2]
    ]
    return Page(
        page_digest(content.get_data() if content is not None else b""), "\n".join(runs), bool(visible)
    )
