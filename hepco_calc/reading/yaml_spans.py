"""Where each key and value stands in the text of a YAML file."""

from dataclasses import dataclass, field
from typing import Any, Literal

import yaml

from .spelling import match
from .yaml_file import comma_split, with_plain_spaces


@dataclass
class Span:
    kind: Literal["scalar", "alias", "mapping", "list"]
    start: int  # of the value, after any anchor
    end: int
    flow: bool = False  # written in brackets
    key: str | None = None
    head: int = 0  # where its key or its dash begins
    children: list["Span"] = field(default_factory=list)

    def child(self, part: str | int) -> "Span | None":
        if isinstance(part, int):
            return self.children[part] if self.kind == "list" and part < len(self.children) else None
        keys = [child.key for child in self.children if child.key is not None]
        key = part if part in keys else match(part, keys)
        return self.children[keys.index(key)] if key is not None else None


def spans(text: str) -> Span:
    """Of text that is known to be valid YAML."""
    events: list[Any] = list(yaml.parse(with_plain_spaces(text), yaml.BaseLoader))[::-1]

    def node(in_flow: bool, in_mapping: bool) -> Span:
        event = events.pop()
        start, end = event.start_mark.index, event.end_mark.index
        if isinstance(event, yaml.AliasEvent):
            return Span("alias", start, end)
        if event.anchor:
            start += len(event.anchor) + 1
            start += len(text[start:end]) - len(text[start:end].lstrip())
        if isinstance(event, yaml.ScalarEvent):
            value = event.value
            while in_flow and not event.style and comma_split(event, events[-1], value):
                event = events.pop()
                value, end = f"{value},{event.value}", event.end_mark.index
                del events[len(events) - in_mapping :]  # the empty value of what was taken for a key
            return Span("scalar", start, start + len(text[start:end].rstrip()))
        is_mapping = isinstance(event, yaml.MappingStartEvent)
        span = Span("mapping" if is_mapping else "list", start, end, bool(event.flow_style))
        while not isinstance(events[-1], yaml.CollectionEndEvent):
            key = events.pop() if is_mapping else None
            child = node(span.flow, is_mapping)
            if key:
                child.key, child.head = key.value.strip(), key.start_mark.index
            else:
                after = span.children[-1].end if span.children else span.start - (not span.flow)
                child.head = child.start if span.flow else _dash(text, max(after, 0))
            span.children.append(child)
        closing = events.pop()
        span.end = closing.end_mark.index if span.flow else span.children[-1].end
        span.start = span.start if span.flow else span.children[0].head
        return span

    while events and not isinstance(events[-1], yaml.MappingStartEvent):
        events.pop()
    return node(False, False) if events else Span("mapping", len(text), len(text))


def _dash(text: str, position: int) -> int:
    """The next one that is not in a comment."""
    while text[position] != "-":
        position = text.index("\n", position) if text[position] == "#" else position + 1
    return position
