"""Read a record, and the pages that it belongs to, back out of a PDF."""

import datetime
import io
import json
import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from pydantic import Base64Bytes, BaseModel, Field, ValidationError, model_validator
from pypdf import PdfReader
from pypdf.generic import ArrayObject, BooleanObject, IndirectObject, StreamObject

from ..errors import InputError, file_error
from ..errors.phrases import phrase
from ..reading.text_file import read_bytes
from ..sections.base.purchase import Kind
from .appearance import Appearance
from .embedding import FILE_NAME, FORMAT, page_digest
from .file_names import case_name
from .glyphs import make_legible

_LARGEST_PDF = 200_000_000
logging.getLogger("pypdf").addHandler(logging.NullHandler())  # damage is reported once, in our own words


class RecordedFigure(BaseModel):
    value: float | None
    unit: str


class RecordedCheck(BaseModel):
    passed: bool
    utilisation: float | None


class ChosenKey(BaseModel):
    path: list[str] = Field(min_length=1)
    value: Any


class RecordedPart(BaseModel):
    """A line of the parts list."""

    axis: str | None
    part: Kind
    quantity: int | None
    maker: str | None
    name: str | None
    length: float | None
    carriages: int | None
    brake: bool | None
    ratio: float | None
    value: float | None
    unit: Literal["N·m", "W"] | None
    order_code: str | None


class RecordedOutcome(BaseModel):
    product: str | None
    verdict: str
    results: dict[str, RecordedFigure]
    checks: dict[str, RecordedCheck]
    # Records from before method 4 lack these two.
    chosen: list[ChosenKey] = []
    parts: list[RecordedPart] = []


class CaseRecord(RecordedOutcome):
    case: dict[str, Any]
    product_data: dict[str, dict[str, Any]]
    method: int
    fingerprint: str
    printed: dict[str, str]
    pictures: dict[str, Base64Bytes] = {}
    variants: dict[str, RecordedOutcome] = {}


class Notation(BaseModel):
    decimal: str = Field(min_length=1)
    group: str


class Record(BaseModel):
    program: dict[str, str]
    kind: Literal["sheet", "pack", "datasheet"]
    brief: bool = False
    language: str
    notation: Notation
    date: datetime.date
    fingerprint: str
    printed_texts: dict[str, str]
    cases: list[CaseRecord]
    report: dict[str, Any] = {}
    product_data: dict[str, dict[str, Any]] = {}
    pictures: dict[str, Base64Bytes] = {}  # of a report
    pages: list[str]
    appearance: list[dict[str, str]] | None = None  # from format 2
    checksum: str

    @model_validator(mode="after")
    def _has_its_cases(self) -> "Record":
        """Only the datasheet of a product that has too few figures for an example has none."""
        if not (self.cases or (self.kind == "datasheet" and self.report)):
            raise ValueError("cases")
        return self

    def case_name(self, file: Path, with_revision: bool = False) -> str:
        return case_name(file, self.language, self.brief, with_revision)


@dataclass(frozen=True)
class Page:
    digest: str
    text: str  # one run of text a line
    has_markup: bool  # an annotation that could cover what was printed
    appearance: dict[str, str]


class _Read(Appearance):
    def resolve(self, node: Any) -> Any:
        return node.get_object() if isinstance(node, IndirectObject) else node

    def entries(self, node: Any) -> Mapping[str, Any] | None:
        return {key[1:]: item for key, item in node.items()} if isinstance(node, dict) else None

    def stream(self, node: Any) -> bytes | None:
        return node.get_data() if isinstance(node, StreamObject) else None

    def scalar(self, node: Any) -> float | str:
        if isinstance(node, BooleanObject):
            return str(node.value).lower()
        return float(node) if isinstance(node, int | float) else str(node)


@contextmanager
def _readable(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # pypdf meets damage with errors of every kind
        raise file_error(path, phrase("record.not_a_pdf")) from None


class RecordedPdf:
    def __init__(self, path: Path, content: bytes | None = None) -> None:
        self.path = path
        self.content = read_bytes(path, _LARGEST_PDF) if content is None else content
        with _readable(path):
            self.reader = PdfReader(io.BytesIO(self.content))

    @property
    def signature_count(self) -> int:
        with _readable(self.path):
            fields = self.reader.get_fields() or {}
            return sum(field.get("/FT") == "/Sig" and bool(field.get("/V")) for field in fields.values())

    @property
    def is_signed(self) -> bool:
        return self.signature_count > 0

    def about(self, key: str) -> str:
        """What the file says of itself, such as its /Title. No record vouches for that."""
        with _readable(self.path):
            about: Any = self.reader.metadata or {}
            return str(about[key]) if key in about else ""

    def data(self) -> dict[str, Any]:
        """The record as it is embedded."""
        with _readable(self.path):
            attached = self.reader.attachments.get(FILE_NAME)
        if not attached:
            raise file_error(self.path, phrase("record.absent"))
        try:
            data: dict[str, Any] = json.loads(attached[-1])
            if data["format"] > FORMAT:
                raise file_error(self.path, phrase("record.newer"))
            if Record.model_validate(data).appearance is None and data["format"] > 1:
                raise LookupError("appearance")
        except (ValueError, ValidationError, LookupError, TypeError, RecursionError):
            raise file_error(self.path, phrase("record.damaged")) from None
        return data

    def pages(self) -> list[Page]:
        with _readable(self.path):
            seen = _Read()
            legible = PdfReader(
                io.BytesIO(self.content)
            )  # a copy, since the digests are of the fonts as stored
            make_legible(legible)
            return [
                _page(copy, number, seen.of_page(page, self.reader.root_object))
                for number, (page, copy) in enumerate(zip(self.reader.pages, legible.pages, strict=True), 1)
            ]

    def has_later_additions(self) -> bool:
        with _readable(self.path):
            return self.content.count(b"%%EOF") > 1 or len(self.reader.attachments) > 1


def _page(page: Any, number: int, appearance: dict[str, str]) -> Page:
    runs: list[str] = []
    figures: list[tuple[float, float]] = []

    def visit(text: str, page_matrix: list[float], text_matrix: list[float], *_: object) -> None:
        runs.append(text)
        if any(map(str.isdigit, text)):
            (a, b, c, d, e, f), (x, y) = page_matrix, text_matrix[4:]
            figures.append((a * x + c * y + e, b * x + d * y + f))

    def covers(annotation: Any) -> bool:
        """A signature may be visible where it hides neither a figure nor the answer on page one."""
        field = annotation.get("/Parent", annotation).get_object()
        if annotation.get("/Subtype") != "/Widget" or field.get("/FT") != "/Sig":
            return bool(annotation.get("/Subtype") != "/Link")
        (left, right), (bottom, top) = (sorted(map(float, annotation["/Rect"][axis::2])) for axis in (0, 1))
        hides = any(left - 20 < x < right and bottom - 8 < y < top for x, y in figures)
        on_answer = number == 1 and top > page.mediabox.height / 2
        return left < right and bottom < top and (hides or on_answer or not field.get("/V"))

    page.extract_text(visitor_text=visit)
    content = page.get_contents()
    digest = page_digest(content.get_data() if content is not None else b"")
    marked = any(
        covers(annotation.get_object()) for annotation in page.get("/Annots", ArrayObject()).get_object()
    )
    return Page(digest, "\n".join(runs), marked, appearance)
