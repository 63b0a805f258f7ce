"""The single changes that a section proposes for a design that fails. selection/remedies.py tries them."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal

from ...engine.message import Message, say
from ...engine.units import Quantity
from ...reading.entry import Path

_FURTHEST = 20  # times as slow or as light, beyond which it is another enquiry


@dataclass(frozen=True)
class Remedy:
    words: Message
    edits: Mapping[Path, object]


@dataclass(frozen=True)
class Lever:
    """A figure that can be eased until the design passes."""

    now: float
    easiest: float
    remedy_at: Callable[[Decimal], Remedy]


def lever(
    now: Quantity, paths: Iterable[Path], words: Callable[[Quantity], Message], rises: bool = False
) -> Lever:
    """The lever of one figure, which stands at these paths. It keeps its unit and its sign."""
    size, places = float(abs(now.number)), list(paths)

    def remedy_at(number: Decimal) -> Remedy:
        value = replace(now, number=number.copy_sign(now.number))
        return Remedy(words(value), dict.fromkeys(places, value))

    return Lever(size, size * _FURTHEST if rises else size / _FURTHEST, remedy_at)


def less_load(now: Quantity, path: Path) -> Lever:
    return lever(now, [path], lambda value: say("remedy.load", load=value))


def one_more_support(count: int) -> Message:
    """For a beam that has so many."""
    return say("remedy.third_support") if count == 2 else say("remedy.supports", count=count + 1)
