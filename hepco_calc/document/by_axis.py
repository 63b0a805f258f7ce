"""The checks and the inputs of a gantry's axes side by side, so that what they share is said once."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from ..case.calculation import Calculation
from ..engine.check import Check
from ..engine.numbers import Value
from ..engine.worksheet import Given

Cell = TypeVar("Cell")


def _side_by_side(axes: Sequence[Iterable[Cell]], key: Callable[[Cell], Hashable]) -> list[list[Cell | None]]:
    """A row for each key, with a cell for each axis. A row that only a later axis has keeps its place."""
    order: list[Hashable] = []
    by_key = [{key(cell): cell for cell in own} for own in axes]
    for own in by_key:
        place = 0
        for each in own:
            if each not in order:
                order.insert(place, each)
            place = order.index(each) + 1
    return [[own.get(each) for own in by_key] for each in order]


def checks(calculation: Calculation) -> list[list[Check | None]]:
    axes = [member.sheet.checks for member in calculation.members.values()]
    return _side_by_side(axes, lambda check: (check.id, repr(check.label)))


def checks_of_the_machine(calculation: Calculation) -> list[Check]:
    """Those that belong to no one axis."""
    letters = tuple(f"{letter}." for letter in calculation.members)
    return [check for check in calculation.sheet.checks if not check.id.startswith(letters)]


def inputs(axes: Sequence[Sequence[Given]]) -> list[list[Given | None]]:
    """Figures share a row if they have the same name, unit and origin."""

    def key(given: Given) -> Hashable:
        unit = given.value.unit if isinstance(given.value, Value) else ""
        return given.id, unit, given.provenance, repr(given.source)

    return _side_by_side(axes, key)
