"""One sheet for the Python interface, with the same bytes that a build writes."""

import os
import threading
import warnings
from dataclasses import replace
from functools import cache
from pathlib import Path

from ..case.calculation import Calculation
from ..document.brand import Brand, load_brand
from ..document.html import Typesetter
from ..errors import file_error
from ..errors.phrases import Words, in_quotes, phrase
from .formats import FORMATS, editable, typesetter_for
from .preparation import edition_of, sheet_publication
from .printing import print_pdf

# A typesetter gathers the warnings of one document at a time, and calls without a brand share theirs.
_TYPESETTING = threading.Lock()


@cache
def _unbranded(format: str) -> Typesetter:
    return typesetter_for(format, Brand())


def render(
    calculation: Calculation, lang: str, format: str, brand: str | os.PathLike[str] | None, brief: bool
) -> bytes:
    if format not in FORMATS:
        raise file_error("", phrase("build.format", typed=in_quotes(format)))
    branded = typesetter_for(format, load_brand(Path(brand))) if brand else None
    with _TYPESETTING:
        typesetter = branded or _unbranded(format)
        edition = edition_of(replace(sheet_publication(calculation), brief=brief), typesetter, lang)
    markups, logged = edition.markups, list[Words]()
    if format == "pdf":
        content, logged = print_pdf(markups.html, markups.css, edition.record)
    else:
        content = editable(format, edition, typesetter, lang)
    for warning in [*markups.warnings, *logged]:
        warnings.warn(str(warning), stacklevel=3)
    return content
