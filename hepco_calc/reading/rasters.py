"""PNG and JPEG files, in the forms that the PDF engine draws right."""

import io
import struct
from functools import reduce
from typing import TYPE_CHECKING

from ..errors.phrases import phrase
from . import limits
from .quiet import warnings_ignored

if TYPE_CHECKING:
    from PIL.Image import Image

_FORMATS = ("PNG", "JPEG")
_ORIENTATION = 0x0112


def media_type(content: bytes) -> str | None:
    """None if it is neither. One that cannot be used is a ValueError."""
    from PIL import Image as Pillow

    too_large = phrase("picture.too_many_pixels", most=limits.IMAGE_PIXELS // 10**6)
    try:
        with (
            warnings_ignored(),
            Pillow.open(io.BytesIO(content), formats=_FORMATS) as image,
        ):
            if image.width * image.height > limits.IMAGE_PIXELS:
                raise ValueError(too_large)
            if image.mode == "CMYK":
                raise ValueError(phrase("picture.cmyk"))
            image.load()
            return "image/png" if image.format == "PNG" else "image/jpeg"
    except Pillow.DecompressionBombError:
        raise ValueError(too_large) from None
    except (OSError, SyntaxError):
        return None


def printable(content: bytes) -> bytes:
    """The same bytes wherever they will do."""
    from PIL import Image as Pillow

    with (
        warnings_ignored(),
        Pillow.open(io.BytesIO(content), formats=_FORMATS) as image,
    ):
        image.load()
        plain = _in_eight_bits(image, content) if image.format == "PNG" else image
        upright = _upright(plain, image)
        if upright is image:
            return content
        upright.info = {}
        copy = io.BytesIO()
        if image.format == "PNG":
            upright.save(copy, "PNG")
        else:
            upright.save(copy, "JPEG", quality=92)
        return copy.getvalue()


def _upright(plain: "Image", original: "Image") -> "Image":
    """The engine turns a picture too, but drops it if any other EXIF entry is malformed."""
    from PIL import Image as Pillow
    from PIL import ImageOps

    if "exif" not in original.info:
        return plain
    exif = Pillow.Exif()
    try:
        exif[_ORIENTATION] = int(original.getexif().get(_ORIENTATION, 1))
        if exif[_ORIENTATION] == 1:
            return plain
    except (SyntaxError, ValueError, TypeError, OSError, struct.error):
        exif[_ORIENTATION] = 1
    bare = plain.convert("RGBA" if plain.has_transparency_data else "RGB")
    bare.info = {"exif": exif.tobytes()}
    return ImageOps.exif_transpose(bare)


def _in_eight_bits(image: "Image", content: bytes) -> "Image":
    """Pillow clips 16-bit grey, and compares a transparent colour with samples of another depth."""
    from PIL import Image as Pillow
    from PIL import ImageChops

    depth, colour_type = content[24:26]  # in the header
    key = image.info.get("transparency")
    if (depth, colour_type) == (16, 0):
        samples = image.convert("I")
        plain = samples.point([round(value / 257) for value in range(2**16)], "L")
        if key is not None:
            plain.putalpha(samples.point([255 * (value != key) for value in range(2**16)], "L"))
        return plain
    if key is None or (depth, colour_type) not in ((2, 0), (4, 0), (16, 2)):
        return image
    plain = image.copy()
    if colour_type == 0:
        grey = key * 255 // (2**depth - 1) if key < 2**depth else key
        plain.putalpha(image.point(lambda value: 255 * (value != grey)))
        return plain
    # Pillow keeps the high byte of each sample. Read as little-endian, the same data gives the low one.
    with Pillow.open(io.BytesIO(content)) as low:
        low.tile = [tile._replace(args="RGB;16L") for tile in low.tile]
        bands = zip(
            (*image.split(), *low.split()), (*(v >> 8 for v in key), *(v & 255 for v in key)), strict=True
        )
        differing = [band.point([255 * (value != own) for value in range(256)]) for band, own in bands]
    plain.putalpha(reduce(ImageChops.lighter, differing))
    return plain
