"""The issuer's name and house style."""

import base64
import io
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated
from xml.etree import ElementTree

from ..errors import InputError
from . import fields as f
from . import limits
from .case import key
from .entry import Entry
from .fields import Section, choice, reader
from .spelling import quoted
from .text_file import read_bytes
from .validation import validated
from .yaml_file import read_yaml

DEFAULT_ACCENT = "#14507a"


def _read_colour(typed: str, _: str | None) -> str:
    digits = typed.strip().removeprefix("#").lower()
    if not re.fullmatch("[0-9a-f]{3}|[0-9a-f]{6}", digits):
        raise ValueError(f'{quoted(typed)} is not a colour. Write it in quotes, as "{DEFAULT_ACCENT}".')
    return "#" + (digits if len(digits) == 6 else "".join(2 * digit for digit in digits))


FileName = Annotated[str, reader(lambda typed, _: typed.strip().replace("\\", "/"))]


class BrandFile(Section):
    name: f.IssuerName | None = key("The issuer.")
    logo: FileName | None = key("An SVG, PNG or JPEG file, relative to the brand file.")
    accent: Annotated[str, reader(_read_colour)] = key("The accent colour.", DEFAULT_ACCENT)
    paper: Annotated[str, choice("A4", "Letter", us_letter="Letter")] = key("The paper size.", "A4")
    address: f.Address | None = key("Printed at the foot of every page.")
    templates: FileName | None = key("A folder of templates and language files that override ours.")


@dataclass(frozen=True)
class Brand:
    name: f.Text | None = None
    logo: str | None = None  # a data: URL
    accent: str = DEFAULT_ACCENT
    paper: str = "A4"
    address: f.Text | None = None
    templates: Path | None = None


def _image_type(content: bytes) -> str:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
            if image.mode == "CMYK":
                raise ValueError("is in CMYK, which these PDF/A files cannot hold. Save it as RGB.")
            image.load()
            return "image/png" if image.format == "PNG" else "image/jpeg"
    except (OSError, SyntaxError, Image.DecompressionBombError):
        pass
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, LookupError):
        root = None
    if root is None or root.tag.rpartition("}")[2] != "svg":
        raise ValueError("is not a readable SVG, PNG or JPEG image. Export it again as one of these.")
    return "image/svg+xml"


def _logo_url(path: Path) -> str:
    try:
        content = read_bytes(path, limits.LOGO_BYTES)
    except InputError as error:
        raise ValueError(f"cannot be used. {error.faults[0].message}") from None
    return f"data:{_image_type(content)};base64,{base64.b64encode(content).decode()}"


def brand_from(entry: Entry, folder: Path) -> Brand:
    file, origin = validated(BrandFile, entry)
    faults, logo = [], None
    if file.logo:
        try:
            logo = _logo_url(folder / file.logo)
        except ValueError as error:
            faults.append(origin.fault(("logo",), f"{quoted(file.logo)} {error}"))
    templates = (folder / file.templates).resolve() if file.templates else None
    if templates and not templates.is_dir():
        message = f"{quoted(file.templates)} is not a folder. Give its path from the brand file."
        faults.append(origin.fault(("templates",), message))
    if faults:
        raise InputError(faults)
    return Brand(file.name, logo, file.accent, file.paper, file.address, templates)


def load_brand(path: Path | None) -> Brand:
    return brand_from(read_yaml(path), path.parent) if path else Brand()
