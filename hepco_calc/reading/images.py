"""A logo or a picture: PNG, JPEG, or an SVG that stands alone. A ValueError's phrase follows the file's name."""

import base64
import os
from functools import lru_cache
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from ..errors import InputError
from ..errors.phrases import Phrase, in_quotes, joined, phrase
from . import limits, rasters
from .spelling import quoted
from .svg.links import is_svg
from .text_file import read_bytes

_SVG = "image/svg+xml"


class Image(NamedTuple):
    type: str
    content: bytes  # as in the file, which is what a record holds

    @property
    def encoded(self) -> str:
        return base64.b64encode(self.content).decode()

    @property
    def url(self) -> str:
        return _printable(self)[0]

    def warnings(self, name: str) -> list[Phrase]:
        if not (causes := _printable(self)[1]):
            return []
        return [phrase("picture.looks_wrong", name=in_quotes(name), causes=joined("; ", causes))]


@lru_cache(maxsize=limits.PICTURES + 1)
def _printable(image: Image) -> tuple[str, list[Phrase]]:
    """The URL of a copy that the PDF engine can draw, and what it will still draw wrong."""
    if image.type == _SVG:
        from .svg.repairs import repaired
        from .svg.unsupported import unsupported

        try:
            content = repaired(image.content)
            causes = unsupported(content)
        except (SyntaxError, RecursionError):  # such as a prefix that is not declared
            content, causes = image.content, [phrase("svg.unreadable")]
    else:
        content, causes = rasters.printable(image.content), []
    return f"data:{image.type};base64,{base64.b64encode(content).decode()}", causes


def relative_name(typed: str, _: str | None = None) -> str:
    name = typed.strip().replace("\\", "/").removeprefix("./")
    if not name or PureWindowsPath(name).anchor or ".." in name.split("/") or ":" in name:
        raise ValueError(phrase("picture.not_below_folder", typed=quoted(typed)))
    return name


def path_below(folder: Path, name: str) -> Path:
    if not Path(os.path.realpath(folder / name)).is_relative_to(os.path.realpath(folder)):
        raise ValueError(phrase("picture.link_outside"))
    return folder / name


def read_image(path: Path) -> Image:
    try:
        content = read_bytes(path, limits.IMAGE_BYTES)
    except InputError as error:
        raise ValueError(phrase("picture.unusable", reason=error.faults[0].problem)) from None
    return image_of(content)


def image_of(content: bytes) -> Image:
    if len(content) > limits.IMAGE_BYTES:
        raise ValueError(phrase("picture.too_large", most=limits.IMAGE_BYTES // 10**6))
    if type := rasters.media_type(content):
        return Image(type, content)
    if not is_svg(content):
        raise ValueError(phrase("picture.unreadable"))
    return Image(_SVG, content)
