"""Column widths from the font's metrics.

WeasyPrint finds those of an automatic table by laying out every word, which is a fifth of its time. A table that has
`data-fit="SIZE PADDING ROOM"` (points) gets them here, by the same rule, and is then laid out as a fixed one.
"""

import html
import re
from functools import lru_cache

from ..typesetting.fonts import text_width
from ..typesetting.runs import SCRIPT_SIZE

_TABLE = re.compile(r'<table([^>]*?) data-fit="([^"]*)"([^>]*)>(.*?)</table>', re.DOTALL)
_CELL = re.compile(r"<(t[dh])\b([^>]*)>(.*?)</\1>", re.DOTALL)
_BOLD, _SLACK, _GAUGE = 1.06, 1.5, 56.7


def _width(markup: str) -> float:
    scripts = "".join(re.findall(r"<su[bp]>(.*?)</su[bp]>", markup))
    whole, small = (text_width(html.unescape(re.sub("<[^>]*>", "", each))) for each in (markup, scripts))
    return whole - (1 - SCRIPT_SIZE) * small


@lru_cache(maxsize=4096)
def _extent(tag: str, attributes: str, content: str) -> tuple[float, float]:
    """The least and greatest width of a cell's text, in em."""
    weight = _BOLD if tag == "th" or "<b>" in content else 1.0
    content = " ".join(re.split(r"[ \n]+", content.strip()))
    lines = re.sub(r'<span class="label">(.*?)</span>', r"\1<br>", content).split("<br>")
    greatest = weight * max(map(_width, lines)) + 0.8 * ("failed" in content)
    if "number" in attributes or "tight" in attributes:
        return greatest, greatest
    words = html.unescape(re.sub("<[^>]*>", "", " ".join(lines))).split(" ")
    return weight * max(map(text_width, words)), greatest


def _widths(
    rows: list[list[tuple[str, str, str]]], size: float, padding: float, room: float
) -> list[float] | None:
    least: dict[int, float] = {}
    most: dict[int, float] = {}
    spanning, rigid = [], set()
    for row in rows:
        column = 0
        for tag, attributes, content in row:
            span = int(found[1]) if (found := re.search(r'colspan="(\d+)"', attributes)) else 1
            low, high = (size * each + padding + _SLACK for each in _extent(tag, attributes, content))
            if "gauge" in attributes:
                low = high = _GAUGE + padding
                rigid.add(column)
            if span == 1:
                least[column], most[column] = max(least.get(column, 0), low), max(most.get(column, 0), high)
            else:
                spanning.append((range(column, column + span), low))
            column += span
    for columns, low in spanning:
        lacking = max(0.0, low - sum(least.get(column, 0) for column in columns)) / len(columns)
        for column in columns:
            least[column] = least.get(column, 0) + lacking
            most[column] = max(most.get(column, 0), least[column])
    narrow, wide = sum(least.values()), sum(most.values())
    if narrow > room:
        return None
    if wide > room:
        return [least[n] + (most[n] - least[n]) * (room - narrow) / (wide - narrow) for n in sorted(most)]
    growing = sum(width for column, width in most.items() if column not in rigid)
    return [most[n] * (1 + (n not in rigid) * (room - wide) / growing) for n in sorted(most)]


def with_fitted_tables(markup: str, fit: bool = True) -> str:
    """Without `fit`, as where a brand has its own styles, the widths are left to WeasyPrint."""

    def fitted(table: re.Match[str]) -> str:
        before, measures, after, body = table.groups()
        size, padding, room = map(float, measures.split())
        widths = (
            _widths([_CELL.findall(row) for row in body.split("</tr>")], size, padding, room) if fit else None
        )
        if not widths:
            return f"<table{before}{after}>{body}</table>"
        columns = "".join(f'<col style="width:{100 * width / room:.1f}%">' for width in widths[1:])
        return f'<table{before}{after} data-fitted=""><colgroup><col>{columns}</colgroup>{body}</table>'

    return _TABLE.sub(fitted, markup)
