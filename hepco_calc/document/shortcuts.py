"""Work that WeasyPrint need not do for a sheet.

This leans on its internals, which is why its version is pinned. A test shows that the PDFs have the same bytes without.
"""

import contextlib
import copy
import re
from collections import OrderedDict
from collections.abc import Iterator
from functools import cache
from typing import Any

_MOST_TEXTS = 1500
# A brand's styles may change a text as it is drawn, or use what is left out here.
_UNUSUAL = re.compile(
    "(?i)ellipsis|line-clamp|justify|first-line|first-letter|@font-face|footnote|note\\(|list-item"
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
_splits: OrderedDict[tuple[Any, ...], tuple[Any, ...]] = OrderedDict()


class _Face(dict[str, Any]):
    """Those properties alone, so that a kept text does not keep its document."""

    def __init__(self, style: Any) -> None:
        super().__init__({name: style[name] for name in _PROPERTIES})
        self.font_config, self.key = style.font_config, repr(self)
        self.wraps = self["white_space"] not in ("nowrap", "pre")


@contextlib.contextmanager
def texts_shaped_once() -> Iterator[None]:
    """WeasyPrint shapes a text anew to measure, place and draw it, and a sheet is mostly the same few symbols."""
    from weasyprint.layout import inline, preferred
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
        if (face := vars(style).get("face")) is None:
            face = style.face = _Face(style)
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

    inline.split_first_line = preferred.split_first_line = split
    try:
        yield
    finally:
        inline.split_first_line = preferred.split_first_line = split_first_line


def are_safe_for(css: str) -> bool:
    return not _UNUSUAL.search(css)


@cache
def default_styles() -> list[Any]:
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
