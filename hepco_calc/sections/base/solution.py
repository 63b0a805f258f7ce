"""What a section hands back."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

from ...catalogue import Product
from ...engine.message import Message, Symbol
from ...engine.table import Table
from ...engine.worksheet import Worksheet
from .choice import Choice
from .purchase import Purchase

_OF_THE_METHOD = (".gravity", ".fv", ".weighting", ".self_weight")


@dataclass(frozen=True)
class Headline:
    label: object
    value: object


@dataclass(frozen=True)
class Setting:
    """What else the summary holds, for a section to choose its words by."""

    shared: bool  # with another section that has a title
    failed: bool
    found: str | tuple[str, ...] | None  # the `find` of the case


@dataclass(frozen=True)
class OtherMethod:
    """A key that chooses between two defensible methods. The sheet gives `result` by the other one too."""

    key: str
    methods: tuple[str, str]
    result: str
    always_named: bool = False  # even where both give the same
    topic: str = ""  # of its notes, if that is not the section's key
    alone: bool = False  # no other section rests on it, but for the user's formulas


class Member(Protocol):
    """The calculation of one of the cases that a composite section is made of."""

    product: Product | None
    sheet: Worksheet
    choices: list[Choice]
    product_data: Mapping[str, Any]
    solutions: dict[Any, "Solution"]


@dataclass(kw_only=True)
class Solution:
    sheet: Worksheet
    title: Message | None = None  # of a case that has none; a later section's prevails
    sources: list[str] = field(default_factory=list)  # the datasheets that it takes data or equations from
    other_methods: list[OtherMethod] = field(default_factory=list)
    tables: list[tuple[int, Table]] = field(default_factory=list)  # each after so many of its steps
    covers: tuple[str, ...] = ()  # gaps of other sections that it closes
    entries: Sequence[str] = ()  # of the catalogues that it used, beside those of the product
    units: int = 1  # how many of the product it takes
    choices: Sequence[Choice] = ()  # of its own parts, where the case seeks them
    # Puts the nearest alternatives in those choices. That takes time, so it is left until the product is settled.
    add_alternatives: Callable[[], None] = lambda: None
    # The keys with which the sections before it must be solved again, since it alters their loads.
    revises: Callable[[Any], Mapping[str, object]] = lambda _: {}
    members: Mapping[str, "Member"] = field(default_factory=dict)  # the cases that it is made of

    @property
    def move_time(self) -> float | None:
        """That of its longest move in s, if it has a cycle."""
        return None

    def requirements(self) -> list[Headline]:
        """What the customer asked for, for the brief. A limit stands with its check."""
        limits = [check.limit for check in self.sheet.checks]
        return [
            Headline(each.label or Symbol(each.symbol), each.value)
            for each in self.sheet.givens.values()
            if each.provenance == "case"
            and not each.id.endswith(_OF_THE_METHOD)
            and not any(each.value is limit for limit in limits)
        ]

    def purchases(self, product: object) -> list[Purchase]:
        return []

    def headlines(self, setting: Setting) -> list[Headline]:
        """The results to print large, the most important first."""
        return []

    def findings(self, setting: Setting) -> list[Message]:
        """Its clauses in the closing sentence."""
        return []
