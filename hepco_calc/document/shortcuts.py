"""Work that WeasyPrint need not do for a sheet.

This leans on its internals, which is why its version is pinned. A test shows that the PDFs have the same bytes without.
"""

import contextlib
import copy
import ctypes.util
import re
import sys
import zlib
from collections import OrderedDict
from collections.abc import Callable, Iterator
from functools import cache
from types import SimpleNamespace
from typing import Any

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


@cache
def _property_finder() -> Callable[[Any, str], Any]:
    """Most properties of most elements are plainly inherited or initial, and need none of the cascade's questions."""
    from weasyprint import css

    in_full = css.ComputedStyle.__missing__
    special = {
        "page",
        "position",
        "float",
        "display",
        *(key for key in css.INITIAL_VALUES if key.startswith("text_decoration")),
    }
    inherited = set(css.INHERITED) - special - css.PHYSICAL_FUNCTIONS.keys()
    initial = {
        key: css.INITIAL_VALUES[key]
        for key in css.INITIAL_VALUES.keys() - css.INHERITED - css.INITIAL_NOT_COMPUTED - special
    }
    logical = {key: name(block="ttb", inline="ltr") for key, name in css.PHYSICAL_FUNCTIONS.items()}

    def find(style: Any, key: str) -> Any:
        if key not in style.cascaded:
            if key in initial and logical.get(key) not in style.cascaded:
                value = style[key] = initial[key]
                return value
            if key in inherited and style.parent_style is not None:
                value = style[key] = style.parent_style[key]
                return value
        return in_full(style, key)

    return find


@contextlib.contextmanager
def _replaced(owner: object, name: str, other: object) -> Iterator[None]:
    original = getattr(owner, name)
    setattr(owner, name, other)
    try:
        yield
    finally:
        setattr(owner, name, original)


@contextlib.contextmanager
def taken(document: Any) -> Iterator[None]:
    """For as long as this document is laid out and written."""
    from weasyprint import css
    from weasyprint.layout import inline, preferred
    from weasyprint.text import line_break

    document._ua_stylesheets = lambda _: _default_styles()
    split, find = _text_shaper(), _property_finder()
    with contextlib.ExitStack() as stack:
        for module in (inline, preferred, line_break):
            stack.enter_context(_replaced(module, "split_first_line", split))
        stack.enter_context(_replaced(css.ComputedStyle, "__missing__", find))
        yield


def quicker_compression() -> contextlib.AbstractContextManager[None]:
    """zlib's usual level in place of its highest, for a file that is about 1 % larger."""
    import pydyf

    return _replaced(pydyf, "zlib", SimpleNamespace(compressobj=lambda level: zlib.compressobj()))


def are_safe_for(css: str) -> bool:
    return not _UNUSUAL.search(css)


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


@contextlib.contextmanager
def libraries_found_by_name() -> Iterator[None]:
    """For each of the Windows names that WeasyPrint tries first, Python would ask ldconfig, gcc and ld."""
    search = ctypes.util.find_library
    if sys.platform == "linux":
        with contextlib.suppress(OSError):
            ctypes.CDLL("libpangoft2-1.0.so.0")  # so the Linux names, which it tries next, will do
            ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search
