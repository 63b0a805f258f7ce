"""The issuer's name and house style."""

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from pydantic import PlainValidator, ValidationInfo

from ..errors import reason_of
from ..errors.phrases import Phrase, in_quotes, phrase, sentences
from ..reading import fields as f
from ..reading.entry import Entry
from ..reading.fields import Model, choice, key, reader
from ..reading.images import read_image
from ..reading.spelling import quoted
from ..reading.validation import validated
from ..reading.yaml_file import read_yaml

DEFAULT_ACCENT = "#14507a"
# As `init` writes them.
PLACEHOLDERS = ("Your company", "Street, town, country")


def _read_colour(typed: str, _: str | None) -> str:
    digits = typed.strip().removeprefix("#").lower()
    if not re.fullmatch("[0-9a-f]{3}|[0-9a-f]{6}", digits):
        raise ValueError(phrase("brand.not_a_colour", typed=quoted(typed), example=DEFAULT_ACCENT))
    return "#" + (digits if len(digits) == 6 else "".join(2 * digit for digit in digits))


def _path(typed: object, info: ValidationInfo) -> Path:
    folder: Path = (info.context or {})["folder"]
    name = f.one_value(typed).strip().replace("\\", "/")
    if (info.context or {})["confined"] and not Path(os.path.realpath(folder / name)).is_relative_to(
        folder.resolve()
    ):
        raise ValueError(phrase("brand.outside_folder"))
    return folder / name


def _logo(typed: object, info: ValidationInfo) -> tuple[str, tuple[Phrase, ...]]:
    """Its URL and its warnings."""
    try:
        image = read_image(_path(typed, info))
    except ValueError as error:
        raise ValueError(sentences(quoted(typed), reason_of(error))) from None
    return image.url, tuple(image.warnings(f.one_value(typed).strip()))


def _folder(typed: object, info: ValidationInfo) -> Path:
    try:
        path = _path(typed, info)
    except ValueError as error:
        raise ValueError(sentences(quoted(typed), reason_of(error))) from None
    if not path.is_dir():
        raise ValueError(phrase("brand.not_a_folder", typed=quoted(typed)))
    return path.resolve()


class BrandFile(Model):
    name: f.IssuerName | None = key("The issuer.")
    logo: Annotated[tuple[str, tuple[Phrase, ...]], PlainValidator(_logo)] | None = key(
        "An SVG, PNG or JPEG file, relative to the brand file."
    )
    accent: Annotated[str, reader(_read_colour)] = key("The accent colour.", DEFAULT_ACCENT)
    paper: Annotated[str, choice("A4", "Letter", us_letter="Letter")] = key("The paper size.", "A4")
    address: f.Address | None = key("Printed at the foot of every page.")
    templates: Annotated[Path, PlainValidator(_folder)] | None = key(
        "A folder of templates and language files that override ours."
    )


@dataclass(frozen=True)
class Brand:
    name: f.Text | None = None
    logo: str | None = None  # a data: URL
    accent: str = DEFAULT_ACCENT
    paper: str = "A4"
    address: f.Text | None = None
    templates: Path | None = None
    warnings: tuple[Phrase, ...] = ()


def placeholder_in(text: f.Text | None) -> str | None:
    return next(
        (each for each in (text.values() if isinstance(text, dict) else [text]) if each in PLACEHOLDERS), None
    )


def brand_from(entry: Entry, folder: Path, confined: bool = False) -> Brand:
    """One that was found and not named is `confined`: it may come with somebody else's project."""
    file, _ = validated(BrandFile, entry, folder=folder, confined=confined)
    logo, warnings = file.logo or (None, ())
    if left := placeholder_in(file.name) or placeholder_in(file.address):
        warnings += (phrase("brand.placeholder_left", typed=in_quotes(left)),)
    return Brand(file.name, logo, file.accent, file.paper, file.address, file.templates, warnings)


def load_brand(path: Path | None, confined: bool = False) -> Brand:
    return brand_from(read_yaml(path), path.parent, confined) if path else Brand()
