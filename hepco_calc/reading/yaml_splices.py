"""Cuts and insertions in the text of a YAML file. Each gives a new text; yaml_edit.py checks what that means.

A library that loads and dumps would rewrite quotes and spacing, and misread 1,5 mm in braces.
"""

import re
from collections.abc import Iterator
from typing import Any

from .yaml_spans import Span
from .yaml_writing import after_colon, as_block, as_flow, as_literal

Stretch = tuple[int, int]
_TO_A_COMMA = re.compile(r"(?:\s|#.*)*+,")
_TO_A_COMMENT = re.compile(r"[ \t,\]}]*?(?=[ \t]*(?:#.*)?$)", re.MULTILINE)


class Splicer:
    def __init__(self, text: str) -> None:
        self.text = text

    def _with(self, *changes: tuple[int, int, str]) -> str:
        text = self.text
        for start, end, new in sorted(changes, key=lambda change: change[:2], reverse=True):
            text = text[:start] + new + text[end:]
        return text

    def _line_start(self, position: int) -> int:
        return self.text.rfind("\n", 0, position) + 1

    def _line_end(self, position: int) -> int:
        return end if (end := self.text.find("\n", position)) >= 0 else len(self.text)

    def _column(self, position: int) -> int:
        return sum(
            map(str.isprintable, self.text[self._line_start(position) : position].replace("\xa0", " "))
        )

    def _begins_a_line(self, span: Span) -> bool:
        return not self.text[self._line_start(span.head) : span.head].strip()

    def _colon(self, span: Span) -> int:
        """Just after the colon of its key, or its dash."""
        return span.head + 1 if span.key is None else self.text.index(":", span.key_end) + 1

    def _is_block_of_lines(self, span: Span) -> bool:
        return span.kind == "scalar" and span.start < span.end and self.text[span.start] in "|>"

    def _words(self, span: Span) -> Iterator[Stretch]:
        """The keys and values, in which a # starts no comment."""
        if span.key is not None:
            yield span.head, span.key_end
        if span.kind == "scalar":
            yield self._line_end(span.start) if self._is_block_of_lines(span) else span.start, span.end
        for child in span.children:
            yield from self._words(child)

    def comments(self, span: Span, start: int, end: int) -> list[str]:
        """Those in a stretch of text that holds nothing but this span."""
        between, position = [], start
        for first, last in self._words(span):
            if start <= first < last:
                between.append(self.text[position:first])
                position = last
        around = "\n".join([*between, self.text[position:end]])
        return [comment.rstrip() for comment in re.findall("#.*", around)]

    def replace(self, parent: Span, span: Span, value: Any) -> str:
        is_nested, is_block = isinstance(value, dict | list) and bool(value), self._is_block_of_lines(span)
        if is_block and not (is_nested and span.key is not None):
            return self._replace_lines(span, value)
        is_single = span.kind in ("scalar", "alias")
        if parent.flow or span.flow or span.key is None or (is_single and not is_nested):
            space = " " * (span.start == span.end and not self.text[span.start - 1].isspace())
            start = span.start if parent.flow or span.flow or is_single else self._colon(span)
            return self._with(
                (start, span.end, space + " " * (start < span.start) + as_flow(value, parent.flow))
            )
        lines, colon = after_colon(value, self._column(span.head)), self._colon(span)
        if not is_single:
            return self._with((colon, span.end, lines))
        end = self._line_end(span.end)
        rest = self.text[span.start : self._line_end(span.start)].lstrip("|>+-0123456789") if is_block else ""
        return self._with((colon, end, rest + self.text[span.end : end] + lines))

    def _replace_lines(self, span: Span, value: Any) -> str:
        """A comment may stand after the "|", before the text."""
        header, _, body = self.text[span.start : span.end].partition("\n")
        sign, margin = header.split()[0], re.search(r"(?m)^ +(?=\S)", body)
        lines = as_literal(value, margin[0]) if margin else None
        new_sign = as_flow(value) if lines is None else sign if sign in ("|", "|-") else "|"
        return self._with(
            (span.start, self._line_end(span.end), header.replace(sign, new_sign, 1) + (lines or ""))
        )

    def append(self, span: Span, value: Any) -> str:
        """Add an item to a list."""
        last = span.children[-1] if span.children else None
        if span.flow or not last:
            return self._append_in_brackets(span, last, as_flow(value, True))
        indent, end = self._column(last.head), self._line_end(last.end)
        is_block = isinstance(value, dict) and value and last.kind == "mapping" and not last.flow
        item = as_block(value, indent + 2) if is_block else as_flow(value)
        return self._with((end, end, "\n" + " " * indent + f"- {item}"))

    def extend(self, span: Span, items: dict[str, Any]) -> str:
        """Add keys to a mapping."""
        last = span.children[-1] if span.children else None
        if span.flow or not last:
            return self._append_in_brackets(span, last, as_flow(items, True)[1:-1])
        indent, end = self._column(last.head), self._line_end(last.end)
        return self._with((end, end, "\n" + " " * indent + as_block(items, indent)))

    def _append_in_brackets(self, span: Span, last: Span | None, item: str) -> str:
        if not last:
            return self._with((span.end - 1, span.end - 1, item))
        end, comma = self._line_end(last.end), _TO_A_COMMA.match(self.text, last.end, span.end)
        if span.end <= end or not self._begins_a_line(last) or (comma and comma.end() > end):
            return self._with((last.end, last.end, f", {item}"))
        line = "\n" + " " * self._column(last.head) + item  # so that a comment stays beside its own item
        if comma:
            return self._with((end, end, f"{line},"))
        return self._with((last.end, end, f",{self.text[last.end : end]}{line}"))

    def clear(self, parent: Span, span: Span) -> str:
        """Empty a value. Its key stays if it has a line of its own, and with it any comment."""
        colon, end = self._colon(span), self._line_end(span.end)
        if parent.flow or re.match(r"\s*#\w", self.text[span.end : end]):  # that would be taken for a value
            return self.remove(parent, span)
        if "\n" not in self.text[colon : span.end]:
            return self._with((colon, span.end, ""))
        margin = "\n" + " " * self._column(span.head)
        return self._with((colon, end, "".join(margin + each for each in self.comments(span, colon, end))))

    def remove(self, parent: Span, span: Span) -> str:
        """Take out a key or an item. Its comments stay."""
        index = parent.children.index(span)
        following = next(iter(parent.children[index + 1 :]), None)
        if parent.flow:
            return self._remove_from_brackets(parent, index)
        start, end = self._line_start(span.head), self._line_end(span.end)
        margin = "\n" + " " * self._column(span.head)
        if not self._begins_a_line(span):  # the first key of an item, after its dash
            if not following:
                return self._with((span.head, span.end, "{}" if span.key is not None else "[]"))
            comments = self.comments(span, span.head, following.head)
            return self._with((span.head, following.head, "".join(each + margin for each in comments)))
        comments = self.comments(span, start, end)
        return self._with((start, end + 1, "".join(f"{margin[1:]}{each}\n" for each in comments)))

    def _remove_from_brackets(self, parent: Span, index: int) -> str:
        span, before = parent.children[index], parent.children[index - 1] if index else None
        if comma := _TO_A_COMMA.match(self.text, span.end, parent.end):
            rest = self.text[comma.end() : self._line_end(comma.end())]
            if comma[0] == "," and self._begins_a_line(span) and not rest.strip():
                return self._with((self._line_start(span.head), comma.end() + len(rest) + 1, ""))
            end = comma.end() + (len(rest) - len(rest.lstrip())) * (not rest.lstrip().startswith("#"))
            return self._with((span.head, span.end, ""), (comma.end() - 1, end, ""))
        if before and "#" not in self.text[before.end : span.head]:
            return self._with((before.end, span.end, ""))
        return self._with((span.head, span.end, ""))  # a comma may end a list

    def _above(self, span: Span) -> Stretch | None:
        """The comments right above it, at its own indent. None where no comment could stand."""
        if not self._begins_a_line(span):
            return None
        start, margin = span.head, " " * self._column(span.head)
        while (line := self._line_start(start)) and self.text.startswith(
            f"{margin}#", above := self._line_start(line - 1)
        ):
            start = above + len(margin)
        return start, span.head

    def _beside(self, span: Span) -> Stretch | None:
        """The comment that ends its last line. None where another item follows on that line."""
        found = _TO_A_COMMENT.match(self.text, span.end)
        return (found.end(), self._line_end(span.end)) if found else None

    def swap(self, one: Span, other: Span) -> str | None:
        """Exchange two neighbours, each with its comments. None where a comment could not go along."""
        pairs: list[tuple[Stretch | None, Stretch | None]] = [((one.head, one.end), (other.head, other.end))]
        if "\n" in self.text[one.end : other.head]:
            pairs += [(self._above(one), self._above(other)), (self._beside(one), self._beside(other))]
        changes = []
        for first, second in pairs:
            if first and second:
                changes += [(*first, self.text[slice(*second)]), (*second, self.text[slice(*first)])]
            elif "#" in self.text[slice(*(first or second or (0, 0)))]:
                return None
        return self._with(*changes)

    def rename(self, span: Span, name: str) -> str:
        return self._with((span.head, span.key_end, as_flow(name, True)))
