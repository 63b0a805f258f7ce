"""HTML to a PDF/A-3a and PDF/UA-1, with no access to files or the network."""

import atexit
import contextlib
import gc
import io
import sys
import threading
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from typing import Any

from ..errors import SetupError
from ..errors.phrases import Words, phrase
from ..typesetting import fonts
from . import finishing, shortcuts
from .accessibility import meet_pdf_ua
from .archiving import meet_pdf_a, undrawn_characters
from .engine_log import logged
from .pagination import paginated

VARIANT = "pdf/a-3a"
_OPTIONS = {"pdf_variant": VARIANT, "pdf_identifier": False}
SHIPPED_MARKUP = ' data-templates="shipped"'  # on the root of a document that no brand has templates for
_PANGO: dict[str, Words] = {
    "linux": "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0  (Fedora: sudo dnf install pango)",
    "darwin": "brew install pango",
    "win32": phrase("setup.pango_on_windows", command="pacman -S mingw-w64-ucrt-x86_64-pango"),
}
# Documents share the fonts and the shaped texts, and Pango's objects are for one thread at a time.
_ONE_AT_A_TIME = threading.Lock()


def _is_only_thread() -> bool:
    """Whether a setting of the whole process can change for a while with nobody to notice."""
    return threading.active_count() == 1


@cache
def engine() -> Any:
    """WeasyPrint, imported on first use."""
    # It prints a banner of its own on failure.
    quiet = contextlib.redirect_stdout(io.StringIO()) if _is_only_thread() else contextlib.nullcontext()
    try:
        with quiet, shortcuts.libraries_found_by_name():
            import weasyprint
    except OSError:
        command = _PANGO.get(sys.platform, _PANGO["linux"])
        raise SetupError(phrase("setup.pango", command=command)) from None
    return weasyprint


@cache
def _fetcher() -> Any:
    weasyprint = engine()

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[name-defined, misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            scheme, _, face = url.partition(":")
            if scheme == "font" and face in fonts.FACES:
                return weasyprint.urls.URLFetcherResponse(url, fonts.font_file(face).read_bytes())
            return super().fetch(url, headers)

    return Fetcher(allowed_protocols=("data",))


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
    if font_configuration.cache_info().currsize and hasattr(font_configuration(), "__del__"):
        font_configuration().__del__()
        font_configuration()._folder = None  # or it tries again as Python shuts down, with a traceback


@lru_cache(maxsize=4)
def _stylesheet(css: str) -> tuple[Any, list[Words]]:
    """With what WeasyPrint said of it, which holds for every document, whichever came first."""
    weasyprint = engine()
    with logged() as messages:
        return weasyprint.CSS(string=css, font_config=font_configuration(), url_fetcher=_fetcher()), messages


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """A layout lives until its PDF is written, so looking for garbage in it meanwhile finds none."""
    pause = gc.isenabled() and _is_only_thread()
    if pause:
        gc.disable()
    try:
        yield
    finally:
        if pause:
            gc.enable()


def write_pdf(
    html: str, css: str, finisher: Callable[[Any, Any], None] | None = None
) -> tuple[bytes, list[Words]]:
    """The PDF, and whatever WeasyPrint had to say."""

    def finish(document: Any, pdf: Any) -> None:
        meet_pdf_ua(pdf)
        meet_pdf_a(pdf)
        messages.extend(undrawn_characters(document))
        finishing.join_streams(pdf)
        finishing.fix_font_dates(pdf)
        if finisher:
            finisher(document, pdf)

    with _ONE_AT_A_TIME, _collector_paused(), contextlib.ExitStack() as stack:
        weasyprint = engine()
        stylesheet, of_styles = _stylesheet(css)
        messages = stack.enter_context(logged())
        document = weasyprint.HTML(string=html, url_fetcher=_fetcher())
        # A brand's own template may hold styles of its own.
        if SHIPPED_MARKUP in html[:200] and shortcuts.are_safe_for(css):
            shortcuts.trim_default_styles(document)
            stack.enter_context(shortcuts.texts_shaped_once())

        def lay_out(more_css: str) -> Any:
            sheets = [stylesheet, weasyprint.CSS(string=more_css)] if more_css else [stylesheet]
            return document.render(font_configuration(), stylesheets=sheets, **_OPTIONS)

        pages, zoom = paginated(lay_out, int(document.etree_element.get("data-most-pages", 0)), messages)
        content = pages.write_pdf(zoom=zoom, finisher=finish, **_OPTIONS)
    return finishing.identified(content), list(dict.fromkeys(of_styles + messages))


def warm_up() -> None:
    """Load all that the first document would otherwise wait for."""
    text = (
        f'<html lang="en"><p style="font-family: {fonts.FAMILY}">a <i>a</i> <b style="font-weight: 600">a</b>'
    )
    write_pdf(text, "")
