"""Drawings, pictures and the logo. What is SVG becomes a PNG, which every version of Word shows."""

import base64
import io
from itertools import count
from typing import Any
from xml.etree import ElementTree

import resvg_py
from docx.image.image import Image as WordImage
from docx.oxml.shape import CT_Inline
from docx.shared import Pt
from lxml import etree
from PIL import Image

from ...errors import file_error
from ...errors.phrases import phrase
from ...typesetting import fonts
from .text import Node

_PIXELS_A_POINT = 3.0
_FAMILY = "Source Sans Pro"  # as the font files name it
_CSS_PIXEL = 0.75  # in points


def _rastered(svg: str, width: float, height: float, own: bool) -> bytes:
    """No larger than these points. A user's drawing may ask for the machine's fonts."""
    return resvg_py.svg_to_bytes(
        svg,
        width=max(1, round(width * _PIXELS_A_POINT)),
        height=max(1, round(height * _PIXELS_A_POINT)),
        dpi=96,
        font_files=[str(fonts.font_file(face)) for face in fonts.FACES],
        skip_system_fonts=own or "text" not in svg,
        font_family=_FAMILY,
        serif_family=_FAMILY,
        sans_serif_family=_FAMILY,
    )


def _python_docx_reads(content: bytes) -> bool:
    """It has its own readers of a picture's header and EXIF, which fail on much that cameras write."""
    try:
        WordImage.from_blob(content)
    except Exception:
        return False
    return True


def _without_metadata(image: Image.Image) -> bytes:
    plain = io.BytesIO()
    if image.format == "PNG":
        image.save(plain, "PNG")
    else:
        image.save(plain, "JPEG", quality="keep" if image.format == "JPEG" else 95)
    return plain.getvalue()


class Pictures:
    def __init__(self, part: Any) -> None:
        self._part, self._numbers = part, count(1)

    def _run(self, content: bytes, width: float, height: float, description: str) -> str:
        relation, _ = self._part.get_or_add_image(io.BytesIO(content))
        number = next(self._numbers)
        inline = CT_Inline.new_pic_inline(number, relation, f"{number}", Pt(width), Pt(height))
        inline.docPr.set("descr", description)
        # Without these LibreOffice leaves room at the sides, and two charts no longer fit on a line.
        inline.attrib.update({f"dist{side}": "0" for side in "TBLR"})
        return f"<w:r><w:drawing>{etree.tostring(inline, encoding='unicode')}</w:drawing></w:r>"

    def drawing(self, svg: Node, scale: float) -> str:
        width, height = (float(svg.get(key).removesuffix("pt")) for key in ("width", "height"))
        svg.set("font-family", _FAMILY)
        text = etree.tostring(svg, encoding="unicode", with_tail=False)
        own = not fonts.missing_characters(text)
        return self._run(
            _rastered(text, width, height, own), scale * width, scale * height, svg[0].text or ""
        )

    def picture(self, img: Node, most_width: float, most_height: float) -> str:
        kind, _, encoded = img.get("src").partition(";base64,")
        content, is_drawn = base64.b64decode(encoded), kind.endswith("svg+xml")
        if is_drawn:
            try:
                text = ElementTree.tostring(ElementTree.fromstring(content), encoding="unicode")
                content = _rastered(text, 2 * most_width, 2 * most_height, own=False)
            except (ValueError, SyntaxError):
                raise file_error("", phrase("picture.not_for_word")) from None
        with Image.open(io.BytesIO(content)) as image:
            width, height = image.size
            if not _python_docx_reads(content):
                content = _without_metadata(image)
        scale = min(most_width / width, most_height / height, _CSS_PIXEL)
        return self._run(content, scale * width, scale * height, img.get("alt", ""))
