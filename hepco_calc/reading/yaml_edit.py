"""Edits to the text of a YAML file that leave every other character as it was.

A library that loads and dumps would rewrite quotes and spacing, and misread 1,5 mm in braces.
"""

import json
import re
from typing import Any

from ..errors import InputError
from .entry import Path
from .yaml_file import parse_yaml
from .yaml_spans import Span, spans


def as_flow(value: Any, in_flow: bool = False) -> str:
    """On one line, with quotes only where the text would otherwise read differently."""
    if isinstance(value, dict):
        return (
            "{"
            + ", ".join(f"{as_flow(key, True)}: {as_flow(item, True)}" for key, item in value.items())
            + "}"
        )
    if isinstance(value, list):
        return "[" + ", ".join(as_flow(item, True) for item in value) + "]"
    text = str(value)
    try:
        entry = parse_yaml(f"title: {{a: {text}, b: [{text}]}}" if in_flow else f"title: {text}", "")
        plain = not entry.faults and entry.data == {"title": {"a": text, "b": [text]} if in_flow else text}
    except InputError:
        plain = False
    return text if plain and text.isprintable() else json.dumps(text, ensure_ascii=False)


def _as_block(value: Any, indent: int) -> str:
    """The lines of a mapping or list. What holds nothing but values stays on one line inside a list."""
    margin = "\n" + " " * indent
    if isinstance(value, dict):
        return margin.join(f"{as_flow(key)}:{_after_colon(item, indent)}" for key, item in value.items())
    return margin.join(f"- {as_flow(item)}" for item in value)


def _after_colon(value: Any, indent: int) -> str:
    if isinstance(value, dict | list) and value:
        return "\n" + " " * (indent + 2) + _as_block(value, indent + 2)
    return f" {as_flow(value)}"


class YamlText:
    """Each method raises ValueError, with the mend, for an edit that cannot be made in place."""

    def __init__(self, text: str) -> None:
        self.text = text

    def _trail(self, path: Path) -> list[Span]:
        """From the top down, as far as the path exists."""
        trail = [spans(self.text)]
        for part in path:
            if trail[-1].kind == "alias":
                raise ValueError("This part is an alias of another. Change it in the text.")
            if not (child := trail[-1].child(part)):
                break
            trail.append(child)
        return trail

    def _splice(self, start: int, end: int, new: str = "") -> None:
        self.text = self.text[:start] + new + self.text[end:]

    def _line_start(self, position: int) -> int:
        return self.text.rfind("\n", 0, position) + 1

    def _line_end(self, position: int) -> int:
        return (self.text + "\n").index("\n", position)

    def _column(self, position: int) -> int:
        return position - self._line_start(position)

    def _colon(self, span: Span) -> int:
        """Just after the colon of its key, or its dash."""
        found = re.compile(r"""(?:"[^"]*"|'[^']*'|.*?)\s*:(?=\s|$)""" if span.key is not None else "-").match(
            self.text, span.head
        )
        return found.end() if found else span.start

    def set(self, path: Path, value: Any) -> None:
        *above, span = trail = self._trail(path)
        rest = path[len(trail) - 1 :]
        if rest and span.kind == "scalar":
            for part in reversed(rest):
                value = [value] if isinstance(part, int) else {part: value}
            rest = ()
        if not rest:
            self._replace(above[-1], span, value)
            return
        for part in reversed(rest[1:]):
            value = [value] if isinstance(part, int) else {part: value}
        if isinstance(rest[0], int) != (span.kind == "list"):
            raise ValueError("The file has another shape here. Change it in the text.")
        self._append(span, None if isinstance(rest[0], int) else rest[0], value)

    def _replace(self, parent: Span, span: Span, value: Any) -> None:
        empty, nested = span.start == span.end, isinstance(value, dict | list) and value
        if (
            parent.flow
            or span.flow
            or (span.kind in ("scalar", "alias") and not (nested and span.key is not None))
        ):
            self._splice(span.start, span.end, " " * empty + as_flow(value, parent.flow))
        elif span.key is None:
            self._splice(span.start, span.end, as_flow(value))
        elif span.kind in ("scalar", "alias"):
            self._splice(end := self._line_end(span.end), end, _after_colon(value, self._column(span.head)))
            self._splice(self._colon(span), span.end)
        else:
            self._splice(self._colon(span), span.end, _after_colon(value, self._column(span.head)))

    def _append(self, span: Span, key: str | None, value: Any) -> None:
        last = span.children[-1] if span.children else None
        if span.flow:
            item = as_flow(value, True) if key is None else f"{as_flow(key, True)}: {as_flow(value, True)}"
            at = last.end if last else span.end - 1
            self._splice(at, at, ", " * bool(last) + item)
            return
        indent, at = (self._column(last.head), self._line_end(last.end)) if last else (0, len(self.text))
        if key is not None:
            item = f"{as_flow(key)}:{_after_colon(value, indent)}"
        elif isinstance(value, dict) and value and last and last.kind == "mapping" and not last.flow:
            item = "- " + _as_block(value, indent + 2)
        else:
            item = f"- {as_flow(value)}"
        self._splice(at, at, "\n" + " " * indent + item)

    def clear(self, path: Path) -> None:
        """Empty a value. Its key stays if it has a line of its own, and with it any comment."""
        *above, span = trail = self._trail(path)
        if len(trail) <= len(path):
            return
        tight_comment = re.match(r"\s*#\w", self.text[span.end : self._line_end(span.end)])
        if above[-1].flow or tight_comment:
            self.remove(path)
        else:
            self._splice(self._colon(span), span.end)

    def remove(self, path: Path) -> None:
        """Take out a key or an item. Its comments stay, each on a line of its own."""
        *above, span = trail = self._trail(path)
        if len(trail) <= len(path):
            return
        siblings = above[-1].children
        index = siblings.index(span)
        following = siblings[index + 1] if index + 1 < len(siblings) else None
        start, end = self._line_start(span.head), self._line_end(span.end)
        if above[-1].flow:
            before = siblings[index - 1].end if index and not following else span.head
            self._splice(before, following.head if following else span.end)
        elif self.text[start : span.head].strip():  # the first key of an item, after its dash
            self._splice(span.head, following.head if following else span.end, "" if following else "{}")
        else:
            margin = self.text[start : span.head]
            self._splice(
                start, end + 1, "".join(f"{margin}{comment}\n" for comment in self._comments(span, end))
            )

    def comments(self) -> list[str]:
        return self._comments(spans(self.text), len(self.text))

    def _comments(self, span: Span, end: int) -> list[str]:
        def values(node: Span) -> list[Span]:
            return [leaf for child in node.children for leaf in values(child)] if node.children else [node]

        between = self.text[span.head : end]
        for leaf in values(span):
            between = (
                between[: leaf.start - span.head]
                + "x" * (leaf.end - leaf.start)
                + between[leaf.end - span.head :]
            )
        return re.findall(r"(?<!\S)#.*", between)

    def _with_comments(self, span: Span) -> tuple[int, int]:
        """From the comments that stand right above it, at its own indent, to the end of its last line."""
        start, margin = span.head, " " * self._column(span.head)
        while (line := self._line_start(start)) and self.text.startswith(
            f"{margin}#", above := self._line_start(line - 1)
        ):
            start = above + len(margin)
        return start, self._line_end(span.end)

    def swap(self, path: Path, index: int) -> None:
        """Exchange an item of a list, or a key of a mapping, with the next. Their comments go along."""
        parent = self._trail(path)[-1]
        pair = parent.children[index : index + 2]
        if len(pair) == 2:
            one, two = ((span.head, span.end) if parent.flow else self._with_comments(span) for span in pair)
            self._splice(
                one[0], two[1], self.text[slice(*two)] + self.text[one[1] : two[0]] + self.text[slice(*one)]
            )

    def rename(self, path: Path, name: str) -> None:
        *above, span = trail = self._trail(path)
        if len(trail) > len(path):
            self._splice(span.head, self._colon(span) - 1, as_flow(name, above[-1].flow))
