"""What a fault, a notice or a warning says, as a key and its arguments. The sentences are in lang/."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any, TypeAlias

from .texts import texts_in

# Gives the label that the workbench shows for a key of a case.
Labels: TypeAlias = Callable[[str], str]

ON_THE_PAGE = "_on_page"  # ends the key of a text that the workbench words differently
_SLOT = re.compile(r"\{(?P<argument>\w+)\}|\[\{(?P<argument_with_keys>\w+)\}\]|\[(?P<key>\w+)\]")


@dataclass(frozen=True, slots=True)
class Phrase:
    key: str
    arguments: Mapping[str, "Argument"] = field(hash=False)

    def __str__(self) -> str:
        return self.text("en")

    def text(self, language: str, labels: Labels | None = None) -> str:
        """In the words of the command line, or with `labels` in those of the workbench."""
        texts = texts_in(language)
        template = texts[self.key]
        if labels:
            template = texts.get(self.key + ON_THE_PAGE, template)

        def field_named(key: str) -> str:
            return phrase("format.label", label=labels(key)).text(language) if labels else f'"{key}"'

        def filled(slot: re.Match[str]) -> str:
            if slot["key"]:
                return field_named(slot["key"])
            if slot["argument_with_keys"]:
                keys = str(self.arguments[slot["argument_with_keys"]]).split(", ")
                return ", ".join(map(field_named, keys))
            return text_of(self.arguments[slot["argument"]], language, labels)

        return _SLOT.sub(filled, template)


# A plain string is the user's own text, or a library's, and is never translated.
Words: TypeAlias = Phrase | str
# The parts of a tuple are written one after the other.
Argument: TypeAlias = Words | int | float | PurePath | tuple[Words, ...]


def phrase(key: str, /, **arguments: Argument) -> Phrase:
    return Phrase(key, arguments)


def text_of(what: Argument, language: str, labels: Labels | None = None) -> str:
    if isinstance(what, Phrase):
        return what.text(language, labels)
    if isinstance(what, tuple):
        return "".join(text_of(part, language, labels) for part in what)
    return str(what)


def verbatim(text: str) -> Phrase:
    """Text that is the same in every language."""
    return phrase("format.plain", text=text)


def in_quotes(text: str) -> Phrase:
    return phrase("format.quoted", text=text)


def joined(separator: Words, items: Iterable[Words]) -> Phrase:
    """Like str.join, but empty items are left out."""
    parts: list[Words] = []
    for item in filter(None, items):
        parts += [separator, item]
    return phrase("format.plain", text=tuple(parts[1:]))


def sentences(*parts: Words) -> Phrase:
    return joined(" ", parts)


def one_of(items: Iterable[Words]) -> Phrase:
    return joined(phrase("format.or"), items)


def all_of(items: Iterable[Words]) -> Phrase:
    return joined(phrase("format.and"), items)


def as_data(what: Argument) -> Any:
    """A phrase in a form that JSON can hold."""
    if isinstance(what, Phrase):
        return {"key": what.key, "arguments": {name: as_data(each) for name, each in what.arguments.items()}}
    if isinstance(what, tuple):
        return [as_data(part) for part in what]
    return str(what)


def from_data(data: Any) -> Any:
    """The reverse of `as_data`."""
    if isinstance(data, dict):
        return Phrase(data["key"], {name: from_data(each) for name, each in data["arguments"].items()})
    if isinstance(data, list):
        return tuple(from_data(part) for part in data)
    return data
