"""Work that WeasyPrint need not do for a sheet.

This leans on its internals, so only versions that were tried get it. The benchmark holds each shortcut to a saving of
5 %, and a test shows that the PDFs have the same bytes without.
"""

import contextlib
import copy
import ctypes.util
import importlib.util
import re
import sys
import threading
from collections import OrderedDict
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

_TRIED_WEASYPRINT = ("70.0",)
_TRIED_CSSSELECT2 = ("0.10.0", "0.10.1")
_MOST_TEXTS = 1500
# A brand's styles may change a text as it is drawn, or use what is left out here.
_UNUSUAL = re.compile(
    "(?i)ellipsis|line-clamp|justify|first-line|first-letter|@font-face|footnote|note\\(|list-item|rtl"
)
# All that weasyprint.text reads of a style.
_PROPERTIES = (
    *(
        "direction",
        "lang",
        "letter_spacing",
        "word_spacing",
        "white_space",
        "overflow_wrap",
        "word_break",
        "tab_size",
    ),
    *(
        "hyphens",
        "hyphenate_character",
        "hyphenate_limit_chars",
        "hyphenate_limit_zone",
        "text_decoration_line",
    ),
    *(
        "font_family",
        "font_size",
        "font_style",
        "font_weight",
        "font_stretch",
        "font_kerning",
        "font_language_override",
    ),
    *("font_feature_settings", "font_variation_settings", "font_variant_alternates", "font_variant_caps"),
    *("font_variant_east_asian", "font_variant_ligatures", "font_variant_numeric", "font_variant_position"),
)
_PROPERTIES_SET = frozenset(_PROPERTIES)
_splits: OrderedDict[tuple[Any, ...], tuple[Any, ...]] = OrderedDict()


class _Face(dict[str, Any]):
    """Those properties alone, so that a kept text does not keep its document."""

    def __init__(self, style: Any) -> None:
        super().__init__({name: style[name] for name in _PROPERTIES})
        self.font_config, self.key = style.font_config, repr(self)
        self.wraps = self["white_space"] not in ("nowrap", "pre")


def _face_of(style: Any) -> _Face:
    own = vars(style)
    if "face" not in own:
        parent = own.get("parent_style")
        inherits = (
            parent is not None
            and not own.get("pseudo_type")
            and _PROPERTIES_SET.isdisjoint(own.get("cascaded", ()))
        )
        own["face"] = (
            _face_of(parent) if inherits and style["white_space"] == parent["white_space"] else _Face(style)
        )
    face: _Face = own["face"]
    return face


@cache
def _text_shaper() -> Callable[..., Any]:
    """WeasyPrint shapes a text anew to measure, place and draw it, and a sheet is mostly the same few symbols."""
    from weasyprint.text.line_break import Layout, split_first_line

    class Kept(Layout):  # type: ignore[misc]
        def reactivate(self, style: Any) -> None:
            if not hasattr(self, "layout"):
                super().reactivate(self.face)

        def deactivate(self) -> None:
            pass

    def split(
        text: str,
        style: Any,
        context: Any,
        room: float | None,
        spacing: float,
        is_line_start: bool = True,
        minimum: bool = False,
    ) -> Any:
        face = _face_of(style)
        key = (text, face.key, room if face.wraps else None, spacing, is_line_start and face.wraps, minimum)
        if key not in _splits:
            _splits[key] = found = split_first_line(
                text, style, context, room, spacing, is_line_start, minimum
            )
            found[0].__class__, found[0].face = Kept, face
            if len(_splits) > _MOST_TEXTS:
                _splits.popitem(last=False)
        _splits.move_to_end(key)
        return _splits[key]

    return split


@contextlib.contextmanager
def _replaced_in_this_thread(module: object, name: str, other: Callable[..., Any]) -> Iterator[None]:
    """Other threads go on with the original, as does whoever holds on to the function afterwards."""
    original = getattr(module, name)
    owner: int | None = threading.get_ident()

    def either(*arguments: Any, **keywords: Any) -> Any:
        return (other if threading.get_ident() == owner else original)(*arguments, **keywords)

    setattr(module, name, either)
    try:
        yield
    finally:
        owner = None
        if getattr(module, name) is either:  # or the host has put in its own meanwhile
            setattr(module, name, original)


def are_safe_for(css: str) -> bool:
    import cssselect2
    import weasyprint

    tried = weasyprint.__version__ in _TRIED_WEASYPRINT and cssselect2.__version__ in _TRIED_CSSSELECT2
    return tried and not _UNUSUAL.search(css)


@contextlib.contextmanager
def texts_shaped_once() -> Iterator[None]:
    """For one document at a time."""
    from weasyprint.layout import inline, preferred
    from weasyprint.text import line_break

    split = _text_shaper()
    with contextlib.ExitStack() as stack:
        for module in (inline, preferred, line_break):
            stack.enter_context(_replaced_in_this_thread(module, "split_first_line", split))
        yield


def trim_default_styles(document: Any) -> None:
    document._ua_stylesheets = lambda _: _default_styles()


@cache
def _default_styles() -> list[Any]:
    """WeasyPrint's own, without the rules that give every element a list marker and five kinds of note."""
    from weasyprint.html import UA_STYLESHEET

    sheet = copy.copy(UA_STYLESHEET)
    sheet.matcher = matcher = copy.copy(sheet.matcher)
    markers = [
        rule for rule in matcher.other_selectors if rule[3] == "marker"
    ]  # the fourth is its pseudo-element
    by_name = matcher.lower_local_name_selectors
    matcher.lower_local_name_selectors = by_name | {"li": [*by_name["li"], *markers]}
    matcher.other_selectors = [rule for rule in matcher.other_selectors if not rule[3]]
    return [sheet]


def _installed_weasyprint() -> str | None:
    """Its version before it is imported. To load importlib.metadata would cost a tenth of what is saved."""
    spec = importlib.util.find_spec("weasyprint")
    folders = (
        list(Path(spec.origin).parents[1].glob("weasyprint-*.dist-info")) if spec and spec.origin else []
    )
    return folders[0].stem.removeprefix("weasyprint-") if len(folders) == 1 else None


def libraries_found_by_name() -> contextlib.AbstractContextManager[None]:
    """For each of the Windows names that WeasyPrint tries first, Python would ask ldconfig, gcc and ld."""
    if sys.platform == "linux" and _installed_weasyprint() in _TRIED_WEASYPRINT:
        with contextlib.suppress(OSError):
            ctypes.CDLL("libpangoft2-1.0.so.0")  # so the Linux names, which it tries next, will do
            return _replaced_in_this_thread(ctypes.util, "find_library", lambda name: None)
    return contextlib.nullcontext()
