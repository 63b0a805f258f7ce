"""The last touches to a PDF as a file, through pydyf's objects and the bytes that it writes."""

import hashlib
import io
from typing import Any

from .accessibility import resolve


def join_streams(pdf: Any) -> None:
    """Each stream as one piece of bytes, or the record and the file would each spell out its operators anew."""
    import pydyf

    for each in pdf.objects:
        if isinstance(each, pydyf.Stream):
            written = pydyf.Stream(each.stream).data
            each.stream = [written.partition(b"stream\n")[2].removesuffix(b"\nendstream")]


def fix_font_dates(pdf: Any) -> None:
    """Without HarfBuzz-Subset, and for a variable font, fontTools stamps a font with the time of day."""
    from fontTools.ttLib import TTFont

    descriptors = [each for each in pdf.objects if isinstance(each, dict)]
    for reference in {each[key] for each in descriptors for key in ("FontFile2", "FontFile3") if key in each}:
        stream, saved = resolve(pdf, reference), io.BytesIO()
        font = TTFont(io.BytesIO(stream.stream[0]), recalcBBoxes=False, recalcTimestamp=False, fontNumber=0)
        font["head"].modified = font["head"].created
        font.save(saved)
        stream.stream = [saved.getvalue()]
        if "Length1" in stream.extra:
            stream.extra["Length1"] = len(stream.stream[0])


def identified(content: bytes) -> bytes:
    """With the identifier that PDF/A asks for. To make its own, pydyf would write and compress everything twice.

    It belongs to the cross-reference stream, which is the last object, so nothing else moves.
    """
    digest = hashlib.sha256(content).hexdigest()[:32].encode()
    entries = content.index(b"<<", int(content.rpartition(b"startxref")[2].split()[0])) + len(b"<<")
    return content[:entries] + b"/ID [<%s> <%s>]" % (digest, digest) + content[entries:]
