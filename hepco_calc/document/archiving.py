"""Where WeasyPrint falls short of PDF/A: what can be mended, and what can only be told."""

from typing import Any

from ..errors.phrases import Phrase, phrase
from ..typesetting.fonts import named


def meet_pdf_a(pdf: Any) -> None:
    """Colour emoji and the images in an SVG ask to be smoothed, which PDF/A forbids."""
    for each in pdf.objects:
        if "Interpolate" in getattr(each, "extra", ()):
            each.extra["Interpolate"] = "false"


def undrawn_characters(document: Any) -> list[Phrase]:
    undrawn = sorted({chr(code) for font in document.fonts.values() for code in font.missing})
    if not undrawn:
        return []
    return [phrase("sheet.no_font_has", characters=named(undrawn))]
