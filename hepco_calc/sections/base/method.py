"""How a section is read and solved."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Generic, TypeVar

from ...catalogue import Product
from ...engine.message import Gap
from ...engine.units import Quantity
from ...engine.worksheet import Worksheet
from .inputs import CaseKeys, Listed
from .rules import Problems, Typed
from .solution import Member, Solution

Keys = TypeVar("Keys", bound=CaseKeys)
Solved = TypeVar("Solved", bound=Solution)


@dataclass(frozen=True)
class Task:
    """What a section has to work with, beside the case."""

    product: Product | None
    sheet: Worksheet  # its own, and empty
    earlier: Sequence[Solution] = ()
    # Whether the user's own steps pass with this solution, for a section that has others to offer.
    accepts: Callable[[Solution], bool] = lambda _: True
    answer: Callable[[Any], Member] | None = None  # solves a case that the section has put together

    def solved(self, kind: type[Solved]) -> Solved | None:
        return next((solution for solution in self.earlier if isinstance(solution, kind)), None)


@dataclass(frozen=True)
class Unknown:
    """A key of the section whose greatest passing value `find` can seek."""

    symbol: str
    unit: str
    step: Decimal  # the answer is a whole number of these
    most_steps: int
    fill: Callable[[Any, Quantity], dict[str, object]]  # the keys to set in the section, for a value
    # The least and greatest value that the section's other keys leave open.
    bounds: Callable[[Any], tuple[Quantity | None, Quantity | None]] = lambda _: (None, None)
    fewest_from: int | None = None  # where the least count from this up is sought instead
    alone: bool = False  # no other section rests on it, but for the user's formulas


def no_problems(_: Typed) -> Problems:
    return iter(())


@dataclass(frozen=True)
class Method(Generic[Keys]):
    keys: type[Keys]
    problems: Callable[[Typed], Problems]
    solve: Callable[[Keys, Task], Solution]
    needs_product: bool = True
    absent: tuple[Gap, ...] = ()  # what stays open about a product when the case lacks this section
    replaces: tuple[str, ...] = ()  # the keys of the sections whose work it does
    # Keys whose empty cell in a table hides a load, each with the share of like rows that makes it suspect.
    loads: Mapping[str, float] = field(default_factory=dict)
    delegates: bool = False  # it hands the parts that are sought on to cases of its own
    limit: str = ""  # the key to suggest when nothing bounds a `find`
    unknowns: Mapping[str, Unknown] = field(default_factory=dict)
    entries: Mapping[str, type[Listed]] = field(default_factory=dict)  # the kinds that it adds to a catalogue
    # The top-level keys to replace, where the product fills in what the case leaves out.
    complete: Callable[[Any, Product], Mapping[str, object]] = lambda *_: {}
    datasheets: Mapping[str, str] = field(default_factory=dict)  # each topic's product family
