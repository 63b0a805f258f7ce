"""What a method wants said. The sentence itself is in the language files."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Message:
    key: str
    values: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Symbol:
    """A name to be set as a symbol inside a sentence."""

    name: str


def say(key: str, /, **values: object) -> Message:
    return Message(key, values)


Level = Literal["note", "warning"]


@dataclass(frozen=True)
class Note:
    id: str
    level: Level
    message: Message
    particular: bool = False  # about this case, not about the method
