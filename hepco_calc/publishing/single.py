"""One sheet for the Python interface, with the same bytes that a build writes."""

import os
import threading
import warnings
from functools import cache
from pathlib import Path

from ..case.calculation import Calculation
from ..document.brand import Brand, load_brand
from ..document.html import Typesetter
from ..errors import file_error
from .preparation import edition_of, sheet_publication
from .printing import print_pdf

# A typesetter gathers the warnings of one document at a time, and calls without a brand share theirs.
_TYPESETTING = threading.Lock()


@cache
def _unbranded() -> Typesetter:
    return Typesetter(Brand())


def render(calculation: Calculation, lang: str, format: str, brand: str | os.PathLike[str] | None) -> bytes:
    if format not in ("pdf", "html"):
        raise file_error("", f'"{format}" is not a format. Use pdf or html.')
    branded = Typesetter(load_brand(Path(brand))) if brand else None
    with _TYPESETTING:
        edition = edition_of(sheet_publication(calculation), branded or _unbranded(), lang)
    markups, logged = edition.markups, list[str]()
    if format == "pdf":
        content, logged = print_pdf(markups.html, markups.css, edition.record)
    else:
        content = markups.standalone().encode()
    for warning in markups.warnings + logged:
        warnings.warn(warning, stacklevel=3)
    return content
