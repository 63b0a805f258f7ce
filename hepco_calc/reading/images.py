"""A logo or a picture: PNG, JPEG, or an SVG that stands alone. Errors are ValueErrors that follow the file's name."""

import base64
import os
from functools import lru_cache
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from ..errors import InputError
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

    def warnings(self, name: str) -> list[str]:
        if not (causes := _printable(self)[1]):
            return []
        return [f'"{name}" will not look right in the PDF: it has {"; ".join(causes)}. Use a PNG instead.']


@lru_cache(maxsize=limits.PICTURES + 1)
def _printable(image: Image) -> tuple[str, list[str]]:
    """The URL of a copy that the PDF engine can draw, and what it will still draw wrong."""
    if image.type == _SVG:
        from .svg.repairs import repaired
        from .svg.unsupported import unsupported

        try:
            content = repaired(image.content)
            causes = unsupported(content)
        except (SyntaxError, RecursionError):  # such as a prefix that is not declared
            content, causes = image.content, ["XML that cannot be read"]
    else:
        content, causes = rasters.printable(image.content), []
    return f"data:{image.type};base64,{base64.b64encode(content).decode()}", causes


def relative_name(typed: str, _: str | None = None) -> str:
    name = typed.strip().replace("\\", "/").removeprefix("./")
    if not name or PureWindowsPath(name).anchor or ".." in name.split("/") or ":" in name:
        raise ValueError(
            f"{quoted(typed)} is not below the folder of this file. Give a path such as pictures/a.png."
        )
    return name


def path_below(folder: Path, name: str) -> Path:
    if not Path(os.path.realpath(folder / name)).is_relative_to(os.path.realpath(folder)):
        raise ValueError("is a link to a file outside this folder. Copy the picture into it.")
    return folder / name


def read_image(path: Path) -> Image:
    try:
        content = read_bytes(path, limits.IMAGE_BYTES)
    except InputError as error:
        raise ValueError(f"cannot be used. {error.faults[0].message}") from None
    return image_of(content)


def image_of(content: bytes) -> Image:
    if len(content) > limits.IMAGE_BYTES:
        raise ValueError(
            f"cannot be used. The file is larger than {limits.IMAGE_BYTES // 10**6} MB. Scale it down."
        )
    if type := rasters.media_type(content):
        return Image(type, content)
    if not is_svg(content):
        raise ValueError("is not a readable SVG, PNG or JPEG image. Export it again as one of these.")
    return Image(_SVG, content)
