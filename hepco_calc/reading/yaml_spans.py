"""Where each key and value stands in the text of a YAML file."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, Literal

from .text_file import INVISIBLE

_WIDE_SPACE = "\u00a0\u2007\u2009\u202f\u3000"


@dataclass(eq=False)
class Span:
    kind: Literal["scalar", "alias", "mapping", "list"]
    start: int  # of the value, after any anchor or tag
    end: int
    flow: bool = False  # written in brackets
    anchor: str | None = None  # that it defines
    key: str | None = None
    head: int = 0  # where its key, its dash or else its anchor begins
    key_end: int = 0
    children: list["Span"] = field(default_factory=list)

    def child(self, part: str | int) -> "Span | None":
        if isinstance(part, int):
            return self.children[part] if self.kind == "list" and part < len(self.children) else None
        return next((child for child in self.children if child.key == part), None)


class Cleaned:
    """The text that the parser gets, without what pasting left in it, and the way back to places in the typed one."""

    def __init__(self, typed: str) -> None:
        self.text, self._gaps = typed, list[int]()
        if not typed.isascii():
            self._gaps = [found.start() - n for n, found in enumerate(INVISIBLE.finditer(typed))]
            self.text = _with_plain_spaces(re.sub("[\u2028\u2029]", "\n", INVISIBLE.sub("", typed)))
        self.lines = self.text.split("\n")
        self._line_starts = [0, *accumulate(len(line) + 1 for line in self.lines)]

    def index(self, mark: Any) -> int:
        return min(self._line_starts[mark.line] + int(mark.column), len(self.text))

    def as_typed(self, span: Span) -> None:
        """Move a span and all in it to the typed text. What is unseen at the edge of a value stays outside it."""
        if self._gaps:
            empty = span.start == span.end
            span.end += bisect_left(self._gaps, span.end)
            span.start = span.end if empty else span.start + bisect_right(self._gaps, span.start)
            span.head += bisect_right(self._gaps, span.head)
            span.key_end += bisect_right(self._gaps, span.key_end)
            for child in span.children:
                self.as_typed(child)


def _with_plain_spaces(text: str) -> str:
    """Mail programs put no-break spaces in indentation and after "key:"."""
    return re.sub(
        rf"(?m)^[ {_WIDE_SPACE}]*(?:-[ {_WIDE_SPACE}]+)?(?:[\w ]+[{_WIDE_SPACE}]?:[ {_WIDE_SPACE}]+)?",
        lambda start: re.sub(f"[{_WIDE_SPACE}]", " ", start[0]),
        text,
    )
