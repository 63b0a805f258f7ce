"""Column widths that hold their longest words. Word breaks a word wherever it meets the edge of a cell."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from .grid import Slot
from .looks import TYPE_SIZES
from .metrics import calibri_width
from .text import Node, Piece, classes, type_size

_MM = 72 / 25.4
_VERDICT_WIDTH = 90.0
_SLACK = 1.0  # for the cell's borders, and for rounding
_LEAST_PADDING, _LEAST_TYPE = 1.0, 5.0
_SCRIPT = 0.7  # the size of subscripts and superscripts, at most
# Anything longer is an address or the like, for which no table should shrink.
_LONGEST_WORD = 48


class Extent(NamedTuple):
    """A cell's text, in points: its longest word, what it should not wrap within, and its longest line."""

    word: float
    unwrapped: float
    line: float


@dataclass(frozen=True)
class Layout:
    widths: list[float]
    padding: float
    type_scale: float


def _stretches(pieces: list[Piece], ends: str, size: float, scale: float) -> list[tuple[float, int]]:
    """The width and length of each stretch of text between the characters `ends`."""
    found = [(0.0, 0)]
    for text, marks in pieces:
        em = type_size(marks, size, scale) * (_SCRIPT if marks & {"sub", "sup"} else 1.0)
        for index, part in enumerate(re.split(f"[{ends}]", text)):
            width, length = (0.0, 0) if index else found.pop()
            found.append(
                (width + em * calibri_width(part, bool(marks & {"b", "th", "failed"})), length + len(part))
            )
    return found


def extent(pieces: list[Piece], size: float, scale: float, wraps: bool) -> Extent:
    words = _stretches(pieces, " \n", size, scale)
    word = max((width for width, length in words if length <= _LONGEST_WORD), default=0.0)
    line = max(width for width, _ in _stretches(pieces, "\n", size, scale))
    return Extent(word, word if wraps else line, line)


def stated_width(node: Node, room: float) -> float:
    """Zero where the markup states none."""
    if found := re.search(r"(?<![\w-])width: ?([\d.]+)(%|mm|pt)", node.get("style", "")):
        return float(found[1]) * {"%": room / 100, "mm": _MM, "pt": 1.0}[found[2]]
    return _VERDICT_WIDTH if "verdict" in classes(node) else 0.0


def _stated_widths(table: Node, first_row: list[Slot], room: float) -> list[float]:
    columns = table.findall("colgroup/col")
    if len(columns) == first_row[-1].end:
        return [stated_width(each, room) for each in columns]
    return [stated_width(slot.node, room) / slot.span for slot in first_row for _ in range(slot.span)]


def _by_column(needs: list[tuple[Slot, float]], around: float) -> list[float]:
    """A cell that spans columns shares among them what they lack together."""
    widths = [around] * max(slot.end for slot, _ in needs)
    for slot, need in sorted(needs, key=lambda each: each[0].span):
        lacking = max(0.0, need + around - sum(widths[slot.column : slot.end]))
        for column in range(slot.column, slot.end):
            widths[column] += lacking / slot.span
    return widths


def _between(least: list[float], most: list[float], room: float) -> list[float]:
    """Widths that fill the room, each as far from its least towards its most as the others."""
    most = [max(pair) for pair in zip(least, most, strict=True)]
    if sum(most) <= room or most == least:
        return [each * room / sum(most) for each in most]
    share = max(0.0, room - sum(least)) / (sum(most) - sum(least))
    return [low + share * (high - low) for low, high in zip(least, most, strict=True)]


def _wished(
    stated: list[float], least: list[float], most: list[float], room: float, even: bool
) -> list[float]:
    """The stated widths, and what they leave shared among the other columns."""
    free = [column for column, width in enumerate(stated) if not width]
    if not free:
        return stated
    left = max(0.0, room - sum(stated))
    if even:
        shares = [left / len(free)] * len(free)
    else:
        shares = _between([least[each] for each in free], [most[each] for each in free], left)
    shared = dict(zip(free, shares, strict=True))
    return [shared.get(column, width) for column, width in enumerate(stated)]


def _ever_tighter(padding: float) -> Iterator[tuple[float, float]]:
    """Paddings and scales of the type: the padding gives way first."""
    while padding > _LEAST_PADDING:
        yield padding, 1.0
        padding -= 1.0
    usual = round(2 * TYPE_SIZES["cell"])
    for half_points in range(usual, round(2 * _LEAST_TYPE) - 1, -1):
        yield _LEAST_PADDING, half_points / usual


def lay_out(
    table: Node, rows: list[list[Slot]], room: float, padding: float, measure: Callable[[Node, float], Extent]
) -> Layout:
    """`measure` gives the extent of a cell at a scale of its type."""
    stated = _stated_widths(table, rows[0], room)
    even = bool(classes(table) & {"headlines", "signatures"}) or "table-layout: fixed" in table.get(
        "style", ""
    )
    for tried, scale in _ever_tighter(padding):
        extents = [(slot, measure(slot.node, scale)) for row in rows for slot in row]
        around = 2 * tried + _SLACK
        words = _by_column([(slot, each.word) for slot, each in extents], around)
        if sum(words) <= room:
            break
    else:
        return Layout([each * room / sum(words) for each in words], tried, scale)
    unwrapped = _by_column([(slot, each.unwrapped) for slot, each in extents], around)
    lines = _by_column([(slot, each.line) for slot, each in extents], around)
    least = [max(pair) for pair in zip(words, unwrapped, strict=True)]
    if sum(least) > room:
        least = words
    return Layout(_between(least, _wished(stated, least, lines, room, even), room), tried, scale)
