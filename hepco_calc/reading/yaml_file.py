"""The one reading of YAML: its data, and where each part stands.

It works from the parser's events, so no value is guessed at and no key is dropped.
"""

import pathlib
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import yaml

from ..errors import InputError, file_error
from ..errors.phrases import Words, phrase
from . import limits
from .entry import Entry, Origin, Path
from .spelling import quoted
from .text_file import decode, read_bytes, refuse_control_characters
from .yaml_spans import Cleaned, Span

SUFFIXES = (".yaml", ".yml")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_EMPTY = ("", "~", "null", "Null", "NULL")
_TEXT_KEYS = ("title", "document", "notes", "name", "address")
_SPACE_AND_COMMENTS = r"(?:\s|#.*)*+"
_BEFORE_A_DASH = re.compile(_SPACE_AND_COMMENTS)
_PROPERTIES = re.compile(rf"(?:[&!][^\s,\]}}]*{_SPACE_AND_COMMENTS})+")


class Bounds(NamedTuple):
    size: int = limits.YAML_BYTES
    nodes: int = limits.NODES
    names: int = limits.NODES  # under one top-level key
    too_many_names: Words = ""


TOO_MANY_ENTRIES = phrase("catalogue.too_many_entries", most=limits.CATALOGUE_ENTRIES)
CATALOGUE_BOUNDS = Bounds(
    limits.CATALOGUE_BYTES, limits.CATALOGUE_NODES, limits.CATALOGUE_ENTRIES, TOO_MANY_ENTRIES
)
# In a company's rules, a name or a list follows these keys.
_CATALOGUE_KEY = re.compile(
    r"""(?im)^\ufeff?["']?(products|motors|gearboxes)["']?[ \t]*:(?![ \t]*[^\s#{&])(?!\s*- )"""
)
_CASE_KEY = re.compile(r"(?im)^(product|axis|gantry|beam|life|steps|cases)[ \t]*:")


def looks_like_a_catalogue(text: str) -> bool:
    """By its top-level keys, without parsing it."""
    return bool(_CATALOGUE_KEY.search(text)) and not _CASE_KEY.search(text)


def bounds_of(text: str) -> Bounds:
    return CATALOGUE_BOUNDS if looks_like_a_catalogue(text) else Bounds()


def read_yaml(path: pathlib.Path, encoding: str | None = None) -> Entry:
    stored = decode(read_bytes(path, limits.YAML_BYTES), path, encoding)
    entry = parse_yaml(stored.text, str(path))
    entry.origin.notices += stored.notices
    entry.origin.encoding = encoding
    return entry


def parse_yaml(text: str, file: str, bounds: Bounds | None = None) -> Entry:
    return parse_with_spans(text, file, bounds)[0]


def parse_with_spans(text: str, file: str, bounds: Bounds | None = None) -> tuple[Entry, Span]:
    """Of text whose lines end in a line feed."""
    refuse_control_characters(text, file)
    reader = _Reader(Cleaned(text), file, bounds or bounds_of(text))
    try:
        root = reader.document()
    except yaml.YAMLError as error:
        raise _syntax_error(error, reader) from None
    reader.source.as_typed(root)
    return reader.entry, root


def _syntax_error(error: yaml.YAMLError, reader: "_Reader") -> InputError:
    lines, file = reader.lines, reader.entry.origin.file
    if tabbed := [number for number, line in enumerate(lines, 1) if re.match(r" *\t\s*[^\s#]", line)]:
        return InputError(
            fault
            for number in tabbed[:20]
            for fault in file_error(file, phrase("yaml.tab", typed=quoted(lines[number - 1])), number).faults
        )
    problem = str(getattr(error, "problem", None) or "")
    mark, opening = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    context = str(getattr(error, "context", ""))
    if opening and re.search("flow|quoted|simple key", context):
        mark = opening
    number = min(mark.line + 1 if mark else 1, len(lines))
    mend = phrase("yaml.check_indentation")
    unspaced = [n for n in (number, number - 1) if n and re.match(r"\s*\w+:[^\s]", lines[n - 1])]
    if unspaced:
        number, mend = unspaced[0], phrase("mend.space_after_colon")
    elif "mapping values" in problem or "cannot start any token" in problem:
        mend = phrase("yaml.quote_text")
    reason = problem or phrase("yaml.unreadable")
    message = phrase("yaml.invalid", typed=quoted(lines[number - 1]), reason=reason, mend=mend)
    return InputError([*reader.entry.faults, *file_error(file, message, number).faults])


def _comma_split(event: Any, ahead: Any, text: str) -> bool:
    """Whether YAML took a comma in 1,5 mm or max(a, b) for the end of the value."""
    if not isinstance(ahead, yaml.ScalarEvent) or ahead.style or not ahead.value:
        return False
    start: Any = ahead.start_mark
    touching = start.index == event.end_mark.index + 1
    in_number = touching and re.fullmatch(r"[-+−\d\s.,]*\d", text) and ahead.value[0].isdigit()
    return bool(in_number) or text.count("(") > text.count(")")


def _is_empty(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.value and not event.style


class _Reader:
    def __init__(self, source: Cleaned, file: str, bounds: Bounds) -> None:
        self.source, self.lines, self.bounds = source, source.lines, bounds
        self.entry = Entry({}, Origin(file, {(): (1, "")}))
        self.events: Iterator[Any] = yaml.parse(source.text, _LOADER)
        self.ahead: Any = None
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = 0

    def take(self) -> Any:
        event, self.ahead = self.ahead, next(self.events, None)
        return event

    def refusal(self, event: Any, message: Words) -> InputError:
        return file_error(self.entry.origin.file, message, event.start_mark.line + 1)

    def fault(self, path: Path, message: Words) -> None:
        self.entry.faults.append(self.entry.origin.typed_fault(path, message))

    def document(self) -> Span:
        self.take()
        data = root = None
        while (event := self.take()) is not None:
            if isinstance(event, yaml.DocumentStartEvent):
                content, span = self.node((), in_flow=False)
                if data is not None and content is not None:
                    raise self.refusal(event, phrase("yaml.second_document"))
                if data is None:
                    data, root = content, span
        if not (isinstance(data, dict) and root):
            if data is None:
                raise file_error(self.entry.origin.file, phrase("yaml.empty"), 1)
            raise file_error(self.entry.origin.file, phrase("yaml.no_keys"), 1)
        self.entry.data = data
        return root

    def node(self, path: Path, in_flow: bool) -> tuple[Any, Span]:
        event, before = self.take(), self.nodes
        self.entry.origin.places.setdefault(path, (event.start_mark.line + 1, ""))
        start, end = self.source.index(event.start_mark), self.source.index(event.end_mark)
        span = Span("alias", start, end, head=start)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refusal(event, phrase("yaml.no_anchor", typed=quoted("*" + str(event.anchor))))
            value, size = self.anchors[str(event.anchor)]
            self.count(event, path, size)
            return value, span
        self.count(event, path, 1)
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            raise self.refusal(event, phrase("yaml.tag", typed=quoted(event.tag)))
        if (event.anchor or event.tag) and (properties := _PROPERTIES.match(self.source.text, start)):
            span.start, span.anchor = min(properties.end(), end), event.anchor
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event, span, path, in_flow)
        else:
            span.flow = bool(event.flow_style)
            value = (self.sequence if isinstance(event, yaml.SequenceStartEvent) else self.mapping)(
                span, path
            )
            closing = self.take()
            span.start = span.start if span.flow else span.children[0].head
            span.end = self.source.index(closing.end_mark) if span.flow else span.children[-1].end
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - before)
        return value, span

    def count(self, event: Any, path: Path, size: int) -> None:
        self.nodes += size
        if len(path) > limits.DEPTH:
            raise self.refusal(event, phrase("yaml.too_deep", most=limits.DEPTH))
        if self.nodes > self.bounds.nodes:
            raise self.refusal(event, phrase("yaml.too_many_values", most=self.bounds.nodes))

    def scalar(self, event: Any, span: Span, path: Path, in_flow: bool) -> str | None:
        text: str = unicodedata.normalize("NFC", event.value)
        span.kind = "scalar"
        if event.style:  # a block of lines ends at the next key
            span.end = span.start + len(self.source.text[span.start : span.end].rstrip())
            return text
        while in_flow and _comma_split(event, self.ahead, text):
            event = self.take()
            text, span.end = f"{text},{event.value}", self.source.index(event.end_mark)
            # In a mapping the piece after the comma came as a key, with an empty value.
            if isinstance(path[-1], str) and not _is_empty(self.take()):
                raise self.refusal(event, phrase("yaml.runs_on", typed=quoted(text)))
        line = self.lines[min(event.end_mark.line, len(self.lines) - 1)]
        rest, is_text = line[event.end_mark.column :], any(str(key).lower() in _TEXT_KEYS for key in path)
        # What looks like a number sign: "#123456" alone, or "Line #2", "Line # 2" and "Line #B" in a text.
        cut = (
            re.match(r"\s*#\w+", rest)
            if not text
            else is_text and re.match(r"\s*#(\w*\d\w*| ?\d+$|\w\w?$)", rest)
        )
        if cut:
            self.fault(path, phrase("yaml.comment", typed=quoted(cut[0])))
        return None if text in _EMPTY else text

    def sequence(self, span: Span, path: Path) -> list[Any]:
        span.kind, items, position = "list", list[Any](), span.start
        while not isinstance(self.ahead, yaml.SequenceEndEvent):
            item, child = self.node((*path, len(items)), span.flow)
            if not span.flow and (gap := _BEFORE_A_DASH.match(self.source.text, position)):
                child.head, position = gap.end(), child.end
            items.append(item)
            span.children.append(child)
        return items

    def mapping(self, span: Span, path: Path) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        span.kind, places = "mapping", self.entry.origin.places
        while not isinstance(self.ahead, yaml.MappingEndEvent):
            if not isinstance(event := self.take(), yaml.ScalarEvent):
                raise self.refusal(event, phrase("yaml.complex_key"))
            if len(path) == 1 and len(own) >= self.bounds.names:
                raise self.refusal(event, self.bounds.too_many_names)
            at: Any = event
            key, line = unicodedata.normalize("NFC", event.value).strip(), at.start_mark.line + 1
            first_line, _ = places.setdefault((*path, key), (line, ""))
            after_key = self.lines[at.end_mark.line][at.end_mark.column :].lstrip()
            value, child = self.node((*path, key), span.flow)
            child.key, child.head, child.key_end = key, *map(self.source.index, (at.start_mark, at.end_mark))
            span.children.append(child)
            if span.flow and value is None and not after_key.startswith(":"):
                mend = phrase("mend.space_after_colon") if ":" in key else phrase("yaml.quote_commas")
                self.fault((*path, key), phrase("yaml.stands_alone", typed=quoted(key), mend=mend))
            elif key == "<<" and (parts := value if isinstance(value, list) else [value]):
                if not all(isinstance(part, dict) for part in parts):
                    raise self.refusal(event, phrase("yaml.merge"))
                for part in parts:
                    merged = part | merged
            elif key in own:
                message = phrase("yaml.repeated", typed=quoted(key), line=first_line)
                self.entry.faults.append(
                    replace(self.entry.origin.typed_fault((*path, key), message), line=line)
                )
            else:
                own[key] = value
        return merged | own
