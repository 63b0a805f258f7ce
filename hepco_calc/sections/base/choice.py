"""What a search chose, and what it passed over."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...engine.check import Check

Edits = Mapping[tuple[str, ...], object]  # the value for each path in a case


@dataclass(frozen=True)
class Option:
    name: object
    edits: Edits  # that put it in the case
    check: Check | None = None  # that governs it; None if it could not be assessed
    lost: object = None  # why, where no check of its own says so


@dataclass(frozen=True)
class Choice:
    find: str
    chosen: Option
    figures: Mapping[str, object] = field(default_factory=dict)  # as programs get it
    others: Sequence[Option] = ()  # the nearest
    remarks: Sequence[object] = ()
