"""What a method wants said. The sentence itself is in the language files."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from .numbers import Value

CENTURY = Value(100, "year", exact=True)


@dataclass(frozen=True)
class Message:
    key: str
    values: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Symbol:
    """A name to be set as a symbol inside a sentence."""

    name: str


@dataclass(frozen=True)
class Unit:
    """A unit to be named inside a sentence."""

    name: str


def say(key: str, /, **values: object) -> Message:
    return Message(key, values)


def over_a_century(value: Value) -> Message | None:
    """The words for a calculated life so long that its figure means nothing, or None for any other value."""
    is_longer = value.unit == CENTURY.unit and value.finite and value.number > CENTURY.number
    return say("answer.over", value=CENTURY) if is_longer and not value.exact else None


Level = Literal["note", "warning"]


@dataclass(frozen=True)
class Note:
    id: str
    level: Level
    message: Message
    particular: bool = False  # about this case, not about the method
    printed: bool = True
    assumed: bool = False  # the verdict rests on it, so it stands on page one


@dataclass(frozen=True)
class Gap:
    """What the verdict does not cover: a value without a limit, or something that was not calculated."""

    id: str  # of the check that would cover it, where there is one
    label: object
    reason: Message  # a clause, which also reads inside a sentence
    symbol: str = ""
    value: object = None
    missing: tuple[str, ...] = ()  # the product's figures that would close it
    of: str = ""  # the letter of its axis, in a gantry

    @property
    def keys(self) -> list[str]:
        """Those that would supply the missing figures."""
        return [f"product.{key if len(self.missing) == 1 else key.partition('.')[0]}" for key in self.missing]


def figures_named(keys: Iterable[str]) -> list[Message]:
    names = (key.partition(".")[0].replace("y_horizontal", "y_vertical") for key in keys)
    return [say(f"lacking.{name}") for name in dict.fromkeys(names)]


def unassessed(id: str, reason: str, /, missing: tuple[str, ...] = (), **values: object) -> Gap:
    values |= {"figures": figures_named(missing)} if missing else {}
    return Gap(id, say(f"topic.{id}"), say(f"reason.{reason}", **values), missing=missing)
