"""What a search chose, and what it passed over."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from ...engine.check import Check

Edits = Mapping[tuple[str, ...], object]  # the value for each path in a case; None removes the key


@dataclass(frozen=True)
class Option:
    name: object
    edits: Edits  # that put it in the case
    check: Check | None = None  # that governs it; None if it could not be assessed
    lost: object = None  # what to say of one that fails no check of its own


@dataclass(frozen=True)
class Choice:
    find: str
    chosen: Option
    figures: Mapping[str, object] = field(default_factory=dict)  # as programs get it
    others: Sequence[Option] = ()  # the nearest
    remarks: Sequence[object] = ()
    passing: Callable[[], Iterator[Option]] | None = None  # all that pass, the best first
    had_rivals: bool = True  # false where the case left just one candidate
    rank: tuple[bool, float] = (False, 0.0)  # whether the choice is doubtful, and its mass, price or torque
    series: Sequence[str] = ()  # of the parts that it was chosen from, its own first
