"""The formats beside the PDF, which carry no record."""

from types import ModuleType

from ..document.brand import Brand
from ..document.html import Typesetter
from ..errors import SetupError
from ..errors.phrases import phrase
from .preparation import Edition

FORMATS = ("pdf", "html", "docx")


def _word() -> ModuleType:
    try:
        from ..document.word import package
    except ImportError:
        raise SetupError(phrase("setup.docx")) from None
    return package


def typesetter_for(format: str, brand: Brand) -> Typesetter:
    return Typesetter(brand, _word().SCRIPT) if format == "docx" else Typesetter(brand)


def editable(format: str, edition: Edition, typesetter: Typesetter, code: str) -> bytes:
    if format == "html":
        return edition.markups.standalone().encode()
    content: bytes = _word().write_docx(edition.markups.html, edition.publication, typesetter, code)
    return content
