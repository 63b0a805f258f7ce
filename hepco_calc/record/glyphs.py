"""Set up the fonts of a PDF in memory so that pypdf reads the text that they draw."""

import io
import re
from typing import Any

from pypdf import PdfReader
from pypdf.generic import DecodedStreamObject, NameObject, StreamObject

_SOME_ACCENT = 0x0301  # for a glyph that has neither a character nor a width


def make_legible(reader: PdfReader) -> None:
    fonts = {
        id(font.get_object()): font.get_object()
        for page in reader.pages
        for font in _entry(_entry(page, "/Resources"), "/Font").values()
    }
    for font in fonts.values():
        if isinstance(encoding := _entry(font, "/Encoding"), StreamObject) and _only_adds_boxes(encoding):
            font[NameObject("/Encoding")] = NameObject("/Identity-H")
        if _entry(font, "/Encoding") == "/Identity-H" and isinstance(
            _entry(font, "/ToUnicode"), StreamObject
        ):
            _correct_characters(font)


def _entry(node: Any, key: str) -> Any:
    return node[key] if key in node else {}  # noqa: SIM401  # unlike get(), this follows a reference


def _only_adds_boxes(encoding: StreamObject) -> bool:
    """One missing glyph makes WeasyPrint spell out a font's encoding, which pypdf then takes for one byte a code."""
    content = encoding.get_data()
    pairs = re.findall(rb"<(\w{4})> (\d+)\s", content)
    return (
        encoding.get("/CMapName") == "/WP-Encod-0"
        and content.count(b"<") == len(pairs) + 2  # the other two give the range of codes
        and all(int(glyph) in (0, int(code, 16)) for code, glyph in pairs)
    )


def _correct_characters(font: Any) -> None:
    """WeasyPrint gives a glyph the text of its first use: for a C that was the base of a Ḉ, none or "Ḉ"."""
    drawn = _characters_of_glyphs(font)

    def corrected(entry: re.Match[bytes]) -> bytes:
        stated = bytes.fromhex(entry[2].decode()).decode("utf-16-be", "replace")
        own = drawn.get(int(entry[1], 16))
        # Another digit is no such slip.
        if not own or stated in own or (stated.isascii() and stated.isdigit()):
            return entry[0]
        return b"<%s> <%s>" % (entry[1], min(own).encode("utf-16-be").hex().encode())

    ranges, mark, entries = font["/ToUnicode"].get_data().partition(b"beginbfchar")
    font[NameObject("/ToUnicode")] = stream = DecodedStreamObject()
    stream.set_data(ranges + mark + re.sub(rb"<([0-9a-f]{4})> <((?:[0-9a-f]{4})*)>", corrected, entries))


def _characters_of_glyphs(font: Any) -> dict[int, set[str]]:
    """As the embedded font itself has them."""
    from fontTools.ttLib import TTFont

    try:
        file = font["/DescendantFonts"][0].get_object()["/FontDescriptor"]["/FontFile2"]
        face = TTFont(io.BytesIO(file.get_data()), lazy=True)
        codes = face["cmap"].buildReversed()
        accents = {name: {_SOME_ACCENT} for name, (width, _) in face["hmtx"].metrics.items() if not width}
        return {face.getGlyphID(name): set(map(chr, own)) for name, own in (accents | codes).items()}
    except Exception:  # a system font may be of any kind, and then the text stays as stated
        return {}
