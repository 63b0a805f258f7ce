"""HTML to a PDF/A-3a and PDF/UA-1, with no access to files or the network."""

import atexit
import contextlib
import gc
import io
import logging
import sys
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from typing import Any

from ..errors import SetupError
from ..typesetting import fonts
from . import shortcuts
from .accessibility import meet_pdf_ua
from .archiving import meet_pdf_a, undrawn_characters
from .tree import html_tree

VARIANT = "pdf/a-3a"
SHIPPED_MARKUP = ' data-templates="shipped"'  # on the root of a document that no brand has templates for
_PANGO = {
    "linux": "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0  (Fedora: sudo dnf install pango)",
    "darwin": "brew install pango",
    "win32": "install MSYS2, then run in its UCRT64 shell: pacman -S mingw-w64-ucrt-x86_64-pango",
}
# Missing characters are reported once, by name, before rendering; the slower subsetter does no harm.
_EXPECTED_LOGS = ("Using fontTools instead of HarfBuzz-Subset", ".notdef glyph")


@cache
def engine() -> Any:
    """WeasyPrint, imported on first use."""
    try:
        # It prints a banner of its own on failure.
        with contextlib.redirect_stdout(io.StringIO()), shortcuts.libraries_found_by_name():
            import weasyprint
    except OSError:
        raise SetupError(
            "PDFs need the Pango library, which is missing. Install it with\n"
            f"    {_PANGO.get(sys.platform, _PANGO['linux'])}\n"
            '"solve" and "build --format html" work without it.'
        ) from None
    return weasyprint


@cache
def _fetcher() -> Any:
    weasyprint = engine()
    fetcher = weasyprint.URLFetcher(allowed_protocols=("data",))
    fetch_data = fetcher.fetch

    def fetch(url: str, headers: object = None) -> Any:
        scheme, _, face = url.partition(":")
        if scheme == "font" and face in fonts.FACES:
            return weasyprint.urls.URLFetcherResponse(url, fonts.font_file(face).read_bytes())
        return fetch_data(url, headers)

    fetcher.fetch = fetch
    return fetcher


@cache
def font_configuration() -> Any:
    weasyprint = engine()
    configuration = weasyprint.text.fonts.FontConfiguration()
    faces = fonts.font_faces(lambda face: f"font:{face}")
    weasyprint.CSS(string=faces, font_config=configuration, url_fetcher=_fetcher())  # registers the faces
    atexit.register(release_fonts)
    return configuration


def release_fonts() -> None:
    """Remove WeasyPrint's temporary copies of the fonts, before a process ends."""
    if font_configuration.cache_info().currsize:
        font_configuration().__del__()
        font_configuration()._folder = None  # or it tries again as Python shuts down, with a traceback


@lru_cache(maxsize=4)
def stylesheet(css: str) -> Any:
    return engine().CSS(string=css, font_config=font_configuration(), url_fetcher=_fetcher())


class _Collector(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        message = record.getMessage()
        if not any(expected in message for expected in _EXPECTED_LOGS):
            self.messages.append(message[:200])


@contextlib.contextmanager
def _logged() -> Iterator[list[str]]:
    collector, loggers = _Collector(), [logging.getLogger(name) for name in ("weasyprint", "fontTools")]
    propagated = [logger.propagate for logger in loggers]
    for logger in loggers:
        logger.addHandler(collector)
        logger.propagate = False
    try:
        yield collector.messages
    finally:
        for logger, propagate in zip(loggers, propagated, strict=True):
            logger.removeHandler(collector)
            logger.propagate = propagate


@contextlib.contextmanager
def _fixed_font_dates() -> Iterator[None]:
    """Without HarfBuzz-Subset, fontTools would stamp each embedded font with the time of day."""
    from fontTools.ttLib.tables import _h_e_a_d as head

    now, head.timestampNow = head.timestampNow, lambda: head.timestampFromString("Sat Jan  1 00:00:00 2000")
    try:
        yield
    finally:
        head.timestampNow = now


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """A layout lives until its PDF is written, so looking for garbage in it meanwhile finds none."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def write_pdf(
    html: str, css: str, finisher: Callable[[Any, Any], None] | None = None
) -> tuple[bytes, list[str]]:
    """The PDF, and whatever WeasyPrint had to say."""

    def finish(document: Any, pdf: Any) -> None:
        meet_pdf_ua(pdf)
        meet_pdf_a(pdf)
        messages.extend(undrawn_characters(document))
        if finisher:
            finisher(document, pdf)

    with _logged() as messages, _fixed_font_dates(), _collector_paused(), contextlib.ExitStack() as quicker:
        # A brand's own template may mean other things to an HTML parser, and may hold styles.
        plain = SHIPPED_MARKUP in html[:200] and shortcuts.are_safe_for(css)
        tree = html_tree(html) if plain else None
        document = engine().HTML(string=html if tree is None else "", url_fetcher=_fetcher())
        if tree is not None:
            document.etree_element, document.wrapper_element = (
                tree,
                type(document.wrapper_element).from_html_root(tree),
            )
        if plain:
            quicker.enter_context(shortcuts.taken(document))
        quicker.enter_context(shortcuts.quicker_compression())
        content = document.write_pdf(
            stylesheets=[stylesheet(css)],
            font_config=font_configuration(),
            pdf_variant=VARIANT,
            finisher=finish,
        )
    return content, list(dict.fromkeys(messages))


def warm_up() -> None:
    """Load all that the first document would otherwise wait for."""
    text = (
        f'<html lang="en"><p style="font-family: {fonts.FAMILY}">a <i>a</i> <b style="font-weight: 600">a</b>'
    )
    write_pdf(text, "")
