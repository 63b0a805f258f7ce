"""PDFs about records that are no records themselves: the register and the change note."""

import contextlib
from pathlib import Path
from typing import Literal

from ..document.brand import Brand
from ..document.pdf import write_pdf
from ..errors import InputError, file_error
from ..errors.phrases import Words, phrase
from .outcome import default_date

Kind = Literal["register", "change-note"]


def _creator(kind: Kind) -> str:
    return f"hepco-calc {kind}"


def paper(kind: Kind, brand: Brand, language: str, **context: object) -> tuple[bytes, list[Words]]:
    """The PDF and its warnings."""
    from ..document.html import Typesetter

    markups = Typesetter(brand).set_paper(
        f"{kind}.html", language, creator=_creator(kind), date=default_date(), **context
    )
    content, logged = write_pdf(markups.html, markups.css)
    return content, [*markups.warnings, *logged]


def earlier_paper(path: Path, kind: Kind) -> bytes | None:
    """What a paper would replace there. Raises InputError for any other PDF, and for one that was signed or marked."""
    from ..record.reading import RecordedPdf

    if not path.exists():
        return None
    with contextlib.suppress(InputError):
        pdf = RecordedPdf(path)
        is_marked = pdf.has_later_additions() or any(page.has_markup for page in pdf.pages())
        if pdf.about("/Creator") == _creator(kind) and not is_marked:
            return pdf.content
    raise file_error(path, phrase("register.would_replace"))
