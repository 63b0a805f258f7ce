"""Where the ink is on a PDF's pages. PDFium finds that many times faster than a reader in Python."""

import ctypes
from dataclasses import dataclass

import pypdfium2
from pypdfium2 import raw

MARGIN, TOP, FOOT = (millimetres * 72 / 25.4 for millimetres in (17, 13, 20))


@dataclass
class Page:
    """In points, from its top left corner."""

    width: float
    height: float
    left: float
    right: float
    bottom: float
    body_bottom: float  # above the footer
    ends_on_a_heading: bool

    @property
    def empty_share(self):
        return (self.height - FOOT - self.body_bottom) / (self.height - FOOT - TOP)


def _is_of_a_heading(text, index):
    red, _, blue, _ = colour = [ctypes.c_uint() for _ in range(4)]
    raw.FPDFText_GetFillColor(text, index, *colour)
    font = ctypes.create_string_buffer(200)
    raw.FPDFText_GetFontInfo(text, index, font, len(font), None)
    matrix = raw.FS_MATRIX()
    raw.FPDFText_GetMatrix(text, index, matrix)
    size = raw.FPDFText_GetFontSize(text, index) * abs(matrix.d)
    return blue.value > 0.4 * 255 > red.value and size > 9.9 and b"Semi" in font.value


def _measured(page):
    (width, height), text = page.get_size(), page.get_textpage()
    inked = [
        index for index in range(text.count_chars()) if chr(raw.FPDFText_GetUnicode(text, index)).strip()
    ]
    boxes = [text.get_charbox(index, loose=True) for index in inked]
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    body = [(bottom, index) for index, bottom, top in zip(inked, bottoms, tops, strict=True) if top > FOOT]
    lowest, last = min(body)
    ends_on_a_heading = _is_of_a_heading(text, last)
    return Page(
        width, height, min(lefts), max(rights), height - min(bottoms), height - lowest, ends_on_a_heading
    )


def pages_of(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        return [_measured(page) for page in document]
