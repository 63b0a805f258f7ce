"""A logo or a picture: PNG, JPEG, or an SVG that stands alone. Errors are ValueErrors that follow the file's name."""

import base64
import io
import os
import re
import warnings
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from ..errors import InputError
from . import limits
from .spelling import quoted
from .text_file import read_bytes

_UNREADABLE = "is not a readable SVG, PNG or JPEG image. Export it again as one of these."
_EMBEDDED = re.compile(r"(?i)\s*(#|data:(?!image/svg|text/)\w+/)")


class Image(NamedTuple):
    type: str
    content: bytes

    @property
    def encoded(self) -> str:
        return base64.b64encode(self.content).decode()

    @property
    def url(self) -> str:
        return f"data:{self.type};base64,{self.encoded}"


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
    return Image(_raster_type(content) or _checked_svg(content), content)


def _raster_type(content: bytes) -> str | None:
    from PIL import Image as Pillow

    too_large = f"has more than {limits.IMAGE_PIXELS // 10**6} million pixels. Scale it down."
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Pillow.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image,
        ):
            if image.width * image.height > limits.IMAGE_PIXELS:
                raise ValueError(too_large)
            if image.mode == "CMYK":
                raise ValueError("is in CMYK, which these PDF/A files cannot hold. Save it as RGB.")
            image.load()
            return "image/png" if image.format == "PNG" else "image/jpeg"
    except Pillow.DecompressionBombError:
        raise ValueError(too_large) from None
    except (OSError, SyntaxError):
        return None


def _in_css(text: str) -> Iterator[str]:
    text = re.sub(
        r"\\([0-9a-fA-F]{1,6})\s?|\\(.)", lambda at: at[2] or chr(min(int(at[1], 16), 0xFFFF)), text
    )
    text = re.sub(r"(?i)@namespace[^;]*;", "", text)
    yield from (f"@import {found}" for found in re.findall(r"(?i)@import\s*([^;]*)", text))
    yield from re.findall(r"""(?i)url\(\s*["']?([^"')]*)""", text)


def _checked_svg(content: bytes) -> str:
    from xml.parsers import expat

    links: list[str] = []
    tags: list[str] = []
    styles: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        tags.append(tag.rpartition(":")[2])
        for name, value in attributes.items():
            links.extend([value] if name.rpartition(":")[2] in ("href", "src") else _in_css(value))

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.CharacterDataHandler = lambda text: styles.append(text * (tags[-1] == "style"))
    parser.ProcessingInstructionHandler = lambda target, data: links.extend(
        re.findall(r"""href\s*=\s*["']([^"']*)""", data) if target == "xml-stylesheet" else ()
    )
    parser.EntityDeclHandler = lambda *declared: links.append(str(declared[4] or "#"))  # its SYSTEM address
    try:
        parser.Parse(content, True)
    except (expat.ExpatError, LookupError, ValueError):
        raise ValueError(_UNREADABLE) from None
    if tags[0] != "svg":
        raise ValueError(_UNREADABLE)
    if link := next(
        (link for link in (*links, *_in_css("".join(styles))) if link and not _EMBEDDED.match(link)), None
    ):
        raise ValueError(
            f"links to {quoted(link)}, which is never loaded. Export it without links, with its images embedded."
        )
    return "image/svg+xml"
