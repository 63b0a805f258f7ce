"""The one type family. It comes from a Python package, so every machine prints alike."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

import font_source_sans_pro

from ..errors.phrases import Words, phrase

FAMILY = "Sheet Sans"
# Each face's CSS weight and style.
FACES = {"Regular": (400, "normal"), "It": (400, "italic"), "Semibold": (600, "normal")}


def font_file(face: str) -> Path:
    return Path(font_source_sans_pro.font_directory) / f"SourceSansPro-{face}.ttf"


def font_faces(url_of: Callable[[str], str]) -> str:
    """Ligatures are off, for plain copied text. As a CSS property that would leak memory in WeasyPrint."""
    return "".join(
        f'@font-face {{ font-family: "{FAMILY}"; font-weight: {weight}; font-style: {style}; '
        f'font-feature-settings: "liga" 0; src: url("{url_of(face)}") }}\n'
        for face, (weight, style) in FACES.items()
    )


@cache
def _advances() -> dict[str, float]:
    from fontTools.ttLib import TTFont

    with TTFont(font_file("Regular"), lazy=True) as font:
        widths, em = font["hmtx"], font["head"].unitsPerEm
        return {chr(code): widths[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def text_width(text: str) -> float:
    """In em, for the regular face. The italic is a little narrower and the semibold up to 6 % wider."""
    advances = _advances()
    return sum(advances.get(char, 1.0) for char in text)


def missing_characters(text: str) -> list[str]:
    return sorted(set(text) - _advances().keys() - set("\n\t"))


def named(characters: list[str], most: int | None = None) -> Words:
    names = [
        f"{char if char.isprintable() else ''} (U+{ord(char):04X})".strip() for char in characters[:most]
    ]
    listed = ", ".join(names)
    return phrase("format.and_more", listed=listed) if len(names) < len(characters) else listed
