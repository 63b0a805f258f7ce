"""The parts that a section can be fitted with. The section lists and checks them, and selection/ chooses."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from ...engine.check import Check
from ...engine.message import Message
from .solution import Solution

Part = TypeVar("Part")
Candidate = TypeVar("Candidate")


@dataclass(frozen=True)
class Assessed(Generic[Candidate]):
    candidate: Candidate
    governing: Check
    lost: Message | None = None  # why it was not chosen, where it fails no check


@dataclass(frozen=True)
class Shortlist(Generic[Candidate]):
    """What a search found."""

    chosen: Assessed[Candidate]  # the nearest, where none passes
    others: Sequence[Assessed[Candidate]]  # the nearest alternatives
    held_back: Assessed[Candidate] | None  # the smallest that fails nothing but the negotiable check


class Offer(ABC, Generic[Part, Candidate]):
    """Parts of several sizes, such as motors. A candidate is one way to fit a part, such as with one gearbox."""

    parts: Sequence[Part]  # from the smallest up
    negotiable_check: str = ""  # the id of a check whose limit is a matter of judgement

    @abstractmethod
    def size_of(self, part: Part) -> tuple[float, ...]:
        """The size by which a part is preferred. Parts of one size compete."""

    @abstractmethod
    def candidates_with(self, part: Part) -> Sequence[Candidate]:
        """Every way to fit a part. Of equally good ones, the first is chosen."""

    @abstractmethod
    def part_of(self, candidate: Candidate) -> Part:
        """The part that a candidate was made with."""

    @abstractmethod
    def checks(self, candidate: Candidate) -> Sequence[Check]:
        """The checks of the sheet that depend on the choice, without their working."""

    @abstractmethod
    def quick_checks(self, candidate: Candidate) -> Iterator[Check]:
        """Some of those same checks, the cheapest first. The search stops reading once a candidate has lost."""

    @abstractmethod
    def solve(self, candidate: Candidate) -> Solution:
        """The whole solution of the section with a candidate."""

    @abstractmethod
    def record_choice(self, solution: Solution, shortlist: Shortlist[Candidate]) -> None:
        """Put the choice and its alternatives into the solution of the chosen candidate."""
