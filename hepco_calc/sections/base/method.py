"""How a section is read and solved."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Generic, TypeVar

from ...catalogue import Product
from ...engine.message import Gap
from ...engine.units import Quantity
from ...engine.worksheet import Worksheet
from .composite import Composite
from .inputs import CaseKeys, Listed
from .offer import Offer
from .remedy import Lever, Remedy
from .rules import Problems, Typed
from .short_form import ShortForm
from .solution import Solution

Keys = TypeVar("Keys", bound=CaseKeys)
Solved = TypeVar("Solved", bound=Solution)


@dataclass(frozen=True)
class Task:
    """What a section has to work with, beside the case."""

    product: Product | None
    sheet: Worksheet  # its own, and empty
    earlier: Sequence[Solution] = ()

    def solved(self, kind: type[Solved]) -> Solved | None:
        return next((solution for solution in self.earlier if isinstance(solution, kind)), None)


@dataclass(frozen=True)
class Unknown:
    """A key of the section that `find` can seek: its greatest value that passes, or its least count."""

    symbol: str
    unit: str
    step: Decimal  # the answer is a whole number of these
    most_steps: int
    fill: Callable[[Any, Quantity], dict[str, object]]  # the keys to set in the section, for a value
    # The least and greatest value that the section's other keys leave open.
    bounds: Callable[[Any], tuple[Quantity | None, Quantity | None]] = lambda _: (None, None)
    fewest_from: int | None = None  # where the least count from this up is sought instead
    falls_steadily: bool = False  # no one count is much better than those beside it
    alone: bool = False  # no other section rests on it, but for the user's formulas
    # Where the value goes in the section, if that is not in place of the keys that `fill` gives.
    path: Callable[[Any], tuple[str, ...]] | None = None


def no_problems(_: Typed) -> Problems:
    return iter(())


@dataclass(frozen=True)
class Method(Generic[Keys]):
    """What a section declares. `unknowns`, `offers` and `composite` say what a search may seek in it."""

    keys: type[Keys]
    problems: Callable[[Typed], Problems]
    solve: Callable[[Keys, Task], Solution] | None  # None for a composite
    needs_product: bool = True
    absent: tuple[Gap, ...] = ()  # what stays open about a product when the case lacks this section
    replaces: tuple[str, ...] = ()  # the keys of the sections whose work it does
    # Keys whose empty cell in a table hides a load, each with the share of like rows that makes it suspect.
    loads: Mapping[str, float] = field(default_factory=dict)
    composite: Composite | None = None  # the cases that it is made of
    limit: str = ""  # the key to suggest when nothing bounds a `find`
    unknowns: Mapping[str, Unknown] = field(default_factory=dict)  # the values that `find` can seek
    # The parts that `find` can seek. Where the case leaves nothing to choose by, the function gives a solution.
    offers: Mapping[str, Callable[[Keys, Task], Offer[Any, Any] | Solution]] = field(default_factory=dict)
    # What might make the case pass, the likeliest first. It gets the case, its solution and the ids that failed.
    remedies: Callable[[Keys, Any, set[str]], Iterable[Lever | Remedy]] = lambda *_: ()
    short_form: ShortForm | None = None
    entries: Mapping[str, type[Listed]] = field(default_factory=dict)  # the kinds that it adds to a catalogue
    # The top-level keys to replace, where the product fills in what the case leaves out.
    complete: Callable[[Any, Product], Mapping[str, object]] = lambda *_: {}
    # The keys of a worked example for a product's datasheet, where the product has the figures for one.
    example: Callable[[Product], Mapping[str, Any] | None] | None = None
    datasheets: Mapping[str, str] = field(default_factory=dict)  # each topic's product family

    @property
    def delegates(self) -> bool:
        """Whether the parts that a case seeks are sought for its members."""
        return self.composite is not None
