"""A solved case."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ..catalogue import Product
from ..engine.check import Check
from ..engine.numbers import Value
from ..engine.worksheet import Figure, Verdict, Worksheet
from ..sections.base.choice import Choice
from ..sections.base.remedy import Remedy
from ..sections.base.section import Section
from ..sections.base.solution import Solution
from .model import Case

# Raise this with any change that can alter a result: it is part of every fingerprint.
METHOD_REVISION = 4


@dataclass(frozen=True)
class Candidate:
    product: Product
    mass_per_length: Value | None
    sheet: Worksheet | None  # None if it could not be assessed, and failed nothing that could
    missing: list[str] = field(default_factory=list)
    entries: Sequence[str] = ()  # of the catalogues that its drive was chosen from


@dataclass(frozen=True)
class Sizing:
    find: str
    succeeded: bool
    answer: Value | str  # the value, or the product's name; the nearest if it did not succeed
    candidates: list[Candidate] = field(default_factory=list)
    symbol: str = ""
    step: Value | None = None  # that the value is rounded down to
    at_bound: bool = False  # the value is the least or greatest that was open, so no check decided it
    counts: list[tuple[int, Worksheet]] = field(default_factory=list)  # the last that were tried
    # The checks at another value, or none where the case cannot be solved there.
    checks_at: Callable[[float], list[Check]] = lambda _: []


class EnvelopePoint(NamedTuple):
    time: float  # of the longest move, in s
    pace: float
    payload: float  # the most that passes, in kg
    limit: Check | None  # the one that fails with more


@dataclass(frozen=True)
class Envelope:
    """The greatest payload of a design at each pace, from the quickest that passes to a slow one."""

    mass: object  # the name of the one that is varied
    duty: tuple[float, float]  # the time and the payload of the design itself
    points: list[EnvelopePoint]
    stops_the_pace: Check | None  # the one that fails beyond the quickest


@dataclass
class Calculation:
    """`verdict` and `results` are the public part; the rest feeds the documents."""

    case: Case
    product: Product | None
    solutions: dict[Section, Solution]
    sheet: Worksheet  # those of all the solutions, joined
    sizing: Sizing | None = None  # of one value, or of the product or the supports alone
    candidates: list[Candidate] = field(default_factory=list)  # the products that were tried
    choices: list[Choice] = field(default_factory=list)  # for all that was sought
    variants: dict[str, "Calculation"] = field(default_factory=dict)
    # These take many more calculations, so they are left until a document asks. None where they do not apply.
    find_remedies: Callable[[], list[Remedy]] | None = None
    find_envelope: Callable[[], Envelope] | None = None
    product_data: Mapping[str, Any] = field(default_factory=dict)  # the catalogue entries that were used

    @cached_property
    def remedies(self) -> list[Remedy] | None:
        return self.find_remedies() if self.find_remedies else None

    @cached_property
    def envelope(self) -> Envelope | None:
        return self.find_envelope() if self.find_envelope else None

    @property
    def members(self) -> dict[str, "Calculation"]:
        """The axes of a gantry."""
        members = (each for solution in self.solutions.values() for each in solution.members.items())
        return {letter: member for letter, member in members if isinstance(member, Calculation)}

    @property
    def entries(self) -> list[str]:
        """The keys of the catalogue entries that its sections used."""
        return [key for solution in self.solutions.values() for key in solution.entries]

    @property
    def entries_used(self) -> list[str]:
        """The keys of all the catalogue entries that it rests on, with those of its products and candidates."""
        products = [*(candidate.product for candidate in self.candidates), self.product]
        of_products = [key for product in products if product for key in product.entries]
        return [*of_products, *self.entries, *(key for each in self.candidates for key in each.entries)]

    @property
    def verdict(self) -> Verdict:
        return self.sheet.verdict

    @property
    def results(self) -> dict[str, Figure]:
        return {id: result.figure for id, result in self.sheet.results.items()}
