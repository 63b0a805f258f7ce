"""The parts that a section can be fitted with. The section lists and checks them, and selection/ chooses."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from ...engine.check import Check
from ...engine.message import Message
from .solution import Solution

Part = TypeVar("Part")
Fitting = TypeVar("Fitting")


class Candidate(NamedTuple, Generic[Part, Fitting]):
    """A part and one way to fit it, such as a motor and a gearbox."""

    part: Part
    fitting: Fitting


class Rank(NamedTuple):
    """Where a candidate stands in the order of preference: the least comes first."""

    is_doubtful: bool  # it may pass, but an engineer would take any other that does
    cost: tuple[float, ...]  # such as its mass, and then its rated torque


@dataclass(frozen=True)
class Assessed(Generic[Part, Fitting]):
    candidate: Candidate[Part, Fitting]
    governing: Check
    lost: Message | None = None  # why it was not chosen, where it fails no check


@dataclass(frozen=True)
class Shortlist(Generic[Part, Fitting]):
    """What a search found."""

    chosen: Assessed[Part, Fitting]  # the nearest, where none passes
    passing: Callable[[], Iterator[Assessed[Part, Fitting]]]  # all that pass, in the order of preference
    smaller: Assessed[Part, Fitting] | None = None  # the next size down
    larger: Assessed[Part, Fitting] | None = None  # the next size up
    held_back: Assessed[Part, Fitting] | None = (
        None  # the smallest that fails nothing but the negotiable check
    )


class Offer(ABC, Generic[Part, Fitting]):
    """Parts of several sizes, each of which can be tried with every fitting."""

    parts: Sequence[Part]  # from the smallest up
    fittings: Sequence[Fitting]  # of equally good ones, the first is chosen
    negotiable_check: str = ""  # the id of a check whose limit is a matter of judgement

    @abstractmethod
    def size_of(self, part: Part) -> float:
        """The figure by which one part is a size up from another."""

    @abstractmethod
    def rank(self, candidate: Candidate[Part, Fitting]) -> Rank:
        """Of candidates with one rank, the one whose highest utilisation is lowest wins."""

    @abstractmethod
    def best_rank(self, part: Part) -> Rank:
        """A rank that no candidate with this part comes before."""

    @abstractmethod
    def plainer_fittings(self, fitting: Fitting) -> Sequence[Fitting]:
        """Those that do the same job and are smaller, the smallest first, where the rank does not tell them apart."""

    @abstractmethod
    def doubt(self, candidate: Candidate[Part, Fitting]) -> Message | None:
        """Why it is doubtful, if it is."""

    @abstractmethod
    def checks(self, candidate: Candidate[Part, Fitting]) -> Sequence[Check]:
        """The checks of the sheet that depend on the choice, without their working."""

    @abstractmethod
    def least_severities(self, part: Part, negotiable: bool = True) -> Sequence[float]:
        """For each fitting, a severity that the worst of those checks reaches at least. It is quick to work out."""

    @abstractmethod
    def loads_on_earlier_sections(self, candidate: Candidate[Part, Fitting]) -> Sequence[float]:
        """Figures that make the sections before this one fail sooner as they grow. Most candidates have none."""

    @abstractmethod
    def solve(self, candidate: Candidate[Part, Fitting]) -> Solution:
        """The whole solution of the section with a candidate."""

    @abstractmethod
    def record_choice(self, solution: Solution, shortlist: Shortlist[Part, Fitting]) -> None:
        """Put the choice and its alternatives into the solution of the chosen candidate."""
