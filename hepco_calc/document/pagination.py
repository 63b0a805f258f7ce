"""What a stylesheet cannot ask for: all reservations on page one, a most of pages, and no remnant of a last page."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from ..errors.phrases import Words, phrase

Layout = Any  # WeasyPrint's Document
LayOut = Callable[[str], Layout]  # with further CSS
_MARGINS = (13, 17, 20)  # mm, as in sheet.css
_UNNOTICED, _SMALL_PRINT = (0.97,), (0.94, 0.87, 0.8, 0.7)
_LOW_ON_THE_PAGE = 0.735  # what begins there leaves less than a quarter empty when it moves on
_SECTION_LEVEL = 2
_TIGHT_ANSWER = """
.answer > .ruled, .answer .gap td, .answer > p { font-size: 7.6pt; line-height: 1.15 }
.answer > .ruled td { padding-top: 0.1mm; padding-bottom: 0.1mm }
.answer > .headlines td { padding-top: 0.8mm; padding-bottom: 0.8mm }
"""


def _shrunk(lay_out: LayOut, first: Layout, most: int, zooms: Iterable[float]) -> tuple[Layout, float] | None:
    """On larger pages, which are then scaled down to the paper."""
    for zoom in zooms:
        size = f"{first.pages[0].width / zoom}px {first.pages[0].height / zoom}px"
        margins = " ".join(f"{each / zoom}mm" for each in _MARGINS)
        if len((smaller := lay_out(f"@page {{ size: {size}; margin: {margins} }}")).pages) <= most:
            return smaller, zoom
    return None


def _with_a_tight_answer(lay_out: LayOut, more_css: str) -> Layout:
    return lay_out(_TIGHT_ANSWER + more_css)


def _ends_in_a_remnant(layout: Layout) -> bool:
    """Whether the last page has only the rest of a sheet's conclusion."""
    *earlier, last = layout.pages
    if not earlier or "annex" in earlier[-1].anchors:
        return False
    return "conclusion" in earlier[-1].anchors and not _sections(last)


def _sections(page: Any) -> list[Any]:
    return [each for each in page.bookmarks if each[0] <= _SECTION_LEVEL]


def paginated(lay_out: LayOut, most: int, messages: list[Words]) -> tuple[Layout, float]:
    """The layout, and the zoom to write it with."""
    first = lay_out("")
    if any("answered" in page.anchors for page in first.pages[1:]):
        lay_out = partial(_with_a_tight_answer, lay_out)
        first = lay_out("")
    if most and len(first.pages) > most:
        if fitting := _shrunk(lay_out, first, most, _SMALL_PRINT):
            return fitting
        messages.append(phrase("sheet.too_many_pages", most=most))
    elif _ends_in_a_remnant(first):
        if (page := first.pages[-2]).anchors["conclusion"][1] > _LOW_ON_THE_PAGE * page.height:
            return lay_out("#conclusion { break-before: page }"), 1.0
        if fitting := _shrunk(lay_out, first, len(first.pages) - 1, _UNNOTICED):
            return fitting
    return first, 1.0
