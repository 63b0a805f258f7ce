"""A publication as HTML, through the templates."""

import base64
import contextlib
import re
import traceback
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import jinja2
from jinja2.bccache import Bucket
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from ..case.report import DATASHEETS, OF_A_PRODUCT, Report
from ..drawing.canvas import INK, WHITE, Pen
from ..engine.message import Gap, Message, say
from ..engine.us_units import in_us_units, us_unit
from ..errors import file_error
from ..errors.phrases import Phrase, phrase
from ..reading.spelling import quoted
from ..resources import PACKAGE, shipped
from ..sections.base.datasheet import Datasheet
from ..sections.base.solution import Headline
from ..typesetting import fonts
from ..typesetting.language import Language, load_language
from ..typesetting.runs import as_html, symbol_runs
from ..typesetting.script import HTML, Script
from ..typesetting.step_lines import tab_stop
from ..version import VERSION
from . import brief, by_axis, choice, older_templates, reservations, variants
from .brand import Brand
from .examples import examples
from .fitting import with_fitted_tables
from .gaps import gap_label
from .pdf import SHIPPED_MARKUP
from .product_sheet import ProductSheet
from .publication import Publication
from .sheet import Sheet

# Left open in a name, one of these would reverse the figures and the fingerprint that follow it.
_DIRECTION_CONTROLS = re.compile("[\u202a-\u202e\u2066-\u2069]")
_UNIT_WITH_A_SLASH = re.compile("(?<=\u00a0)[^\\s<>/]+/[^\\s<>]+")


@dataclass(frozen=True)
class Markups:
    """A document's HTML apart from its stylesheet, which the PDF engine parses only once."""

    html: str
    css: str
    warnings: list[Phrase]

    def standalone(self) -> str:
        return self.html.replace("</head>", f"<style>\n{_embedded_fonts()}{self.css}</style>\n</head>", 1)


@cache
def _embedded_fonts() -> str:
    return fonts.font_faces(
        lambda face: "data:font/ttf;base64," + base64.b64encode(fonts.font_file(face).read_bytes()).decode()
    )


def _luminance(channels: list[float]) -> float:
    return sum(
        weight * (channel / 255) ** 2.2
        for weight, channel in zip((0.2126, 0.7152, 0.0722), channels, strict=True)
    )


def _hex(channels: list[float]) -> str:
    return "#" + "".join(f"{round(channel):02x}" for channel in channels)


def palette(accent: str) -> dict[str, str]:
    """The accent, and shades of it that stay legible however light it is."""
    channels = [float(channel) for channel in bytes.fromhex(accent[1:])]
    dark = channels
    while _luminance(dark) > 0.18:
        dark = [0.92 * channel for channel in dark]
    return {
        "accent": accent,
        "on_accent": WHITE if _luminance(channels) < 0.25 else INK,
        "dark": _hex(dark),
        "tint": _hex([255 - 0.08 * (255 - channel) for channel in channels]),
    }


class _CompiledTemplates(jinja2.FileSystemBytecodeCache):
    """Kept beside the program's own bytecode, if that folder can be written."""

    def __init__(self) -> None:
        super().__init__(str(PACKAGE / "__pycache__"), f"template-%s.jinja-{jinja2.__version__}-{VERSION}")

    def load_bytecode(self, bucket: Bucket) -> None:
        with contextlib.suppress(OSError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with contextlib.suppress(OSError):
            super().dump_bytecode(bucket)


class Typesetter:
    """Holds one brand's templates and languages, to set many documents with."""

    def __init__(self, brand: Brand, script: Script = HTML) -> None:
        """With another `script` the markup is for another writer, which knows only the shipped templates."""
        self.brand, self.colours, self.script = brand, palette(brand.accent), script
        self.languages: dict[str, Language] = {}
        self.overrides = brand.templates if script is HTML else None
        folders = [folder for folder in (self.overrides, shipped("templates")) if folder]
        self.environment = (SandboxedEnvironment if self.overrides else jinja2.Environment)(
            loader=jinja2.FileSystemLoader(folders, encoding="utf-8-sig"),
            autoescape=jinja2.select_autoescape(["html", "xml"]),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            bytecode_cache=None if self.overrides else _CompiledTemplates(),
        )
        self.environment.filters |= {"stated": _stated, "of_axis": _of_axis}

    def language(self, code: str) -> Language:
        if code not in self.languages:
            self.languages[code] = load_language(code, self.brand.templates)
        return self.languages[code]

    @cached_property
    def css(self) -> str:
        return self._render("sheet.css", colours=self.colours, paper=self.brand.paper, family=fonts.FAMILY)

    def _overrides(self, pattern: str) -> bool:
        return bool(self.overrides and any(self.overrides.rglob(pattern)))

    def _render(self, template: str, **context: Any) -> str:
        try:
            return self.environment.get_template(template).render(context)
        except Exception as error:
            if place := self._place_in_override(error):
                problem = phrase("brand.template", reason=str(error))
                raise file_error(place[0], problem, place[1]) from None
            raise

    def _place_in_override(self, error: Exception) -> tuple[object, int | None] | None:
        if (folder := self.overrides) is None:
            return None
        frames = traceback.extract_tb(error.__traceback__)
        own = [
            (frame.filename, frame.lineno) for frame in frames if Path(frame.filename).is_relative_to(folder)
        ]
        return own[-1] if own else (folder, None)

    def _words(self, language: Language) -> dict[str, Any]:
        """What every template may use."""

        def show(what: object) -> Markup:
            return _in_one_piece(as_html(language.runs(what)), what)

        return {
            "brand": self.brand,
            "language": language,
            "version": VERSION,
            "message": say,
            "show": show,
            "start": lambda what: _in_one_piece(as_html(language.capitalised(what)), what),
            "t": lambda key, **values: show(say(key, **values)),
        }

    def _finished(self, html: str, language: Language, more_warnings: Iterable[Phrase] = ()) -> Markups:
        html = with_fitted_tables(_DIRECTION_CONTROLS.sub("", html), fit=not self._overrides("*.css"))
        if not self._overrides("*.html"):
            html = html.replace(">\n<head>", f"{SHIPPED_MARKUP}>\n<head>", 1)
        warnings = _warnings(language, html if self.script is HTML else "")
        return Markups(html, self.css, [*warnings, *self.brand.warnings, *more_warnings])

    def set(self, publication: Publication, code: str) -> Markups:
        language = self.language(code)
        language.lacking_user_text.clear()
        pen = Pen(language, self.colours["dark"], self.script)
        html = self._render(
            f"{publication.topic or publication.kind}.html",
            **self._words(language),
            publication=publication,
            sheets=[Sheet(member.calculation, pen) for member in publication.members],
            datasheet=_datasheet(publication, pen),
            examples=examples,
            findings=older_templates.FINDINGS,
            reservations=reservations,
            by_axis=by_axis,
            variants=variants,
            choice=choice,
            brief=brief,
            most_pages=publication.brief
            and publication.kind == "sheet"
            and brief.most_pages(publication.members[0].calculation),
            pictures_of=lambda head: [(head._images[each.file].url, each.caption) for each in head.pictures],
            in_us_units=in_us_units,
            us_unit=us_unit,
            tab_stop=tab_stop,
            symbol=lambda name: as_html(symbol_runs(name)),
        )
        heads = [publication.head, *(member.calculation.case for member in publication.members)]
        of_pictures = dict.fromkeys(warning for head in heads for warning in head.picture_warnings())
        return self._finished(html, language, of_pictures)

    def set_paper(self, template: str, code: str, **context: object) -> Markups:
        """A document that has no calculation of its own, such as a register."""
        language = self.language(code)
        language.lacking_user_text.clear()
        return self._finished(self._render(template, **self._words(language), **context), language)


def _stated(result: Headline | Gap) -> object:
    return gap_label(result) if isinstance(result, Gap) else result.label, " ", result.value


def _of_axis(sentence: object, letter: str) -> Message:
    return say("gantry.about", axes=letter, sentence=sentence)


def _in_one_piece(html: Markup, what: object) -> Markup:
    """Keep a line from breaking inside a unit such as tr/min, where that stands in a sentence."""
    if "/" not in html or not isinstance(what, Message | tuple | list):
        return html
    return Markup(_UNIT_WITH_A_SLASH.sub(r'<span class="nowrap">\g<0></span>', str(html)))


def _datasheet(publication: Publication, pen: Pen) -> Datasheet | ProductSheet | None:
    if not (publication.topic and isinstance(report := publication.head, Report)):
        return None
    if report.datasheet == OF_A_PRODUCT:
        return ProductSheet(pen, report.products, report._entries)
    kind = DATASHEETS[publication.topic][1].part.datasheet
    assert kind
    return kind(publication.topic, pen, report.products)


def _warnings(language: Language, html: str) -> list[Phrase]:
    warnings = []
    if missing := fonts.missing_characters(html):
        warnings.append(phrase("sheet.font_lacks", characters=fonts.named(missing, 8)))
    if texts := language.lacking_user_text:
        warnings.append(phrase("language.no_user_text", typed=quoted(texts[0]), language=language.code))
    if keys := language.untranslated:
        warnings.append(
            phrase("language.lacks_keys", language=language.code, count=len(keys), example=keys[0])
        )
    return warnings
