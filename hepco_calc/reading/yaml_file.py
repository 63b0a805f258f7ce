"""YAML to an Entry. It works from the parser's events, so no value is guessed at and no key is dropped."""

import pathlib
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import yaml

from ..errors import InputError, file_error
from . import limits
from .entry import Entry, Origin, Path
from .spelling import quoted
from .text_file import decode, read_bytes, tidy

SUFFIXES = (".yaml", ".yml")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WIDE_SPACE = "\u00a0\u2007\u2009\u202f\u3000"
_EMPTY = ("", "~", "null", "Null", "NULL")
_TEXT_KEYS = ("title", "document", "notes", "name", "address")


def read_yaml(path: pathlib.Path, encoding: str | None = None) -> Entry:
    return parse_yaml(tidy(decode(read_bytes(path, limits.YAML_BYTES), path, encoding).text), str(path))


def with_plain_spaces(text: str) -> str:
    """Mail programs put no-break spaces in indentation and after "key:"."""
    return re.sub(
        rf"(?m)^[ {_WIDE_SPACE}]*(?:-[ {_WIDE_SPACE}]+)?(?:[\w ]+[{_WIDE_SPACE}]?:[ {_WIDE_SPACE}]+)?",
        lambda start: re.sub(f"[{_WIDE_SPACE}]", " ", start[0]),
        text,
    )


def parse_yaml(text: str, file: str) -> Entry:
    reader = _Reader(with_plain_spaces(text), file)
    try:
        return reader.document()
    except yaml.YAMLError as error:
        raise _syntax_error(error, reader) from None


def _syntax_error(error: yaml.YAMLError, reader: "_Reader") -> InputError:
    lines, file = reader.lines, reader.entry.origin.file
    if tabbed := [number for number, line in enumerate(lines, 1) if re.match(r" *\t\s*[^\s#]", line)]:
        return InputError(
            fault
            for number in tabbed[:20]
            for fault in file_error(
                file, f"{quoted(lines[number - 1])} is indented with a tab. Indent with spaces.", number
            ).faults
        )
    problem = str(getattr(error, "problem", None) or "it cannot be read")
    mark, opening = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    context = str(getattr(error, "context", ""))
    if opening and re.search("flow|quoted|simple key", context):
        mark = opening
    number = min(mark.line + 1 if mark else 1, len(lines))
    mend = "Check the indentation, and that brackets and quotes are closed."
    unspaced = [n for n in (number, number - 1) if n and re.match(r"\s*\w+:[^\s]", lines[n - 1])]
    if unspaced:
        number, mend = unspaced[0], "Put a space after the colon."
    elif "mapping values" in problem or "cannot start any token" in problem:
        mend = "Check the indentation. Put text in quotes if it holds a colon or starts with a sign."
    message = f"{quoted(lines[number - 1])} is not valid YAML ({problem}). {mend}"
    return InputError([*reader.entry.faults, *file_error(file, message, number).faults])


def comma_split(event: Any, ahead: Any, text: str) -> bool:
    """Whether YAML took a comma in 1,5 mm or max(a, b) for the end of the value."""
    if not isinstance(ahead, yaml.ScalarEvent) or ahead.style or not ahead.value:
        return False
    start: Any = ahead.start_mark
    touching = start.index == event.end_mark.index + 1
    in_number = touching and re.fullmatch(r"[-+−\d\s.,]*\d", text) and ahead.value[0].isdigit()
    return bool(in_number) or text.count("(") > text.count(")")


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self.lines = text.split("\n")
        self.entry = Entry({}, Origin(file, {(): (1, "")}))
        self.events: Iterator[Any] = yaml.parse(text, _LOADER)
        self.ahead: Any = None
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = 0

    def take(self) -> Any:
        event, self.ahead = self.ahead, next(self.events, None)
        return event

    def refusal(self, event: Any, message: str) -> InputError:
        return file_error(self.entry.origin.file, message, event.start_mark.line + 1)

    def fault(self, path: Path, message: str) -> None:
        self.entry.faults.append(self.entry.origin.typed_fault(path, message))

    def document(self) -> Entry:
        self.take()
        data = None
        while (event := self.take()) is not None:
            if isinstance(event, yaml.DocumentStartEvent):
                content = self.node((), in_flow=False)
                if data is not None and content is not None:
                    raise self.refusal(event, 'A second document starts at "---". Give it a file of its own.')
                data = content if data is None else data
        if not isinstance(data, dict):
            problem = "is empty" if data is None else "holds no keys"
            raise file_error(self.entry.origin.file, f'The file {problem}. Write lines of "key: value".', 1)
        self.entry.data = data
        return self.entry

    def node(self, path: Path, in_flow: bool) -> Any:
        event, before = self.take(), self.nodes
        self.entry.origin.places.setdefault(path, (event.start_mark.line + 1, ""))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refusal(
                    event, f"{quoted('*' + str(event.anchor))} names no anchor. Put text in quotes."
                )
            value, size = self.anchors[str(event.anchor)]
            self.count(event, path, size)
            return value
        self.count(event, path, 1)
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            raise self.refusal(
                event, f"The tag {quoted(event.tag)} is not allowed. Remove it, or use quotes."
            )
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event, path, in_flow)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(self.ahead, yaml.SequenceEndEvent):
                value.append(self.node((*path, len(value)), bool(event.flow_style)))
            self.take()
        else:
            value = self.mapping(path, bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - before)
        return value

    def count(self, event: Any, path: Path, size: int) -> None:
        self.nodes += size
        if len(path) > limits.DEPTH:
            raise self.refusal(event, f"The file nests more than {limits.DEPTH} deep. Check its brackets.")
        if self.nodes > limits.NODES:
            raise self.refusal(
                event, f"The file, with its aliases, has over {limits.NODES} values. Split it."
            )

    def scalar(self, event: Any, path: Path, in_flow: bool) -> str | None:
        text: str = event.value
        if event.style:
            return text
        while in_flow and comma_split(event, self.ahead, text):
            event = self.take()
            text += "," + event.value
            # In a mapping the piece after the comma came as a key, with an empty value.
            if isinstance(path[-1], str) and not self.is_empty(self.take()):
                raise self.refusal(event, f"{quoted(text)} runs into the next key. Put the value in quotes.")
        line = self.lines[min(event.end_mark.line, len(self.lines) - 1)]
        rest, is_text = line[event.end_mark.column :], any(str(key).lower() in _TEXT_KEYS for key in path)
        # What looks like a number sign: "#123456" alone, or "Line #2", "Line # 2" and "Line #B" in a text.
        cut = (
            re.match(r"\s*#\w+", rest)
            if not text
            else is_text and re.match(r"\s*#(\w*\d\w*| ?\d+$|\w\w?$)", rest)
        )
        if cut:
            self.fault(path, f"{quoted(cut[0])} would be dropped as a comment. Put the text in quotes.")
        return None if text in _EMPTY else text

    @staticmethod
    def is_empty(event: Any) -> bool:
        return isinstance(event, yaml.ScalarEvent) and not event.value and not event.style

    def mapping(self, path: Path, in_flow: bool) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        places = self.entry.origin.places
        while not isinstance(event := self.take(), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refusal(event, "A key is a list or a mapping. Check the brackets, or use quotes.")
            at: Any = event
            key, line = event.value.strip(), at.start_mark.line + 1
            first_line, _ = places.setdefault((*path, key), (line, ""))
            after_key = self.lines[at.end_mark.line][at.end_mark.column :].lstrip()
            value = self.node((*path, key), in_flow)
            if in_flow and value is None and not after_key.startswith(":"):
                mend = (
                    "Put a space after the colon." if ":" in key else "Put text that holds a comma in quotes."
                )
                self.fault((*path, key), f"{quoted(key)} stands alone between commas. {mend}")
            elif key == "<<" and (parts := value if isinstance(value, list) else [value]):
                if not all(isinstance(part, dict) for part in parts):
                    raise self.refusal(event, '"<<" merges mappings only. Name an anchor that is a mapping.')
                for part in parts:
                    merged = part | merged
            elif key in own:
                message = f"{quoted(key)} is already given on line {first_line}. Keep one of the two."
                self.entry.faults.append(
                    replace(self.entry.origin.typed_fault((*path, key), message), line=line)
                )
            else:
                own[key] = value
        return merged | own
