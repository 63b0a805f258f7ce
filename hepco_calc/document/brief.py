"""What the brief takes from a calculation."""

from collections.abc import Iterator
from decimal import Decimal

from ..case.calculation import Calculation
from ..engine.message import over_a_century
from ..engine.numbers import Digits, Value
from ..sections.base.solution import Headline
from . import findings

_MOST_ASKED = 24


def has_one_page(calculation: Calculation) -> bool:
    """That of one axis has, and leaves the sources of its parts to the full sheet."""
    return findings.is_a_machine(calculation) and not calculation.members


def most_pages(calculation: Calculation) -> int:
    return 3 if calculation.members else 2


def _all_asked(calculation: Calculation) -> list[Headline]:
    rows = [row for solution in calculation.solutions.values() for row in solution.requirements()]
    return [row for index, row in enumerate(rows) if row not in rows[:index]]


def asked(calculation: Calculation) -> list[Headline]:
    return _all_asked(calculation)[:_MOST_ASKED]


def left_out(calculation: Calculation) -> int:
    """How many more rows there are of what was asked."""
    return len(_all_asked(calculation)[_MOST_ASKED:])


def shown_values(calculation: Calculation) -> Iterator[tuple[Value, Decimal]]:
    """With the digits that the brief prints."""
    stated = [row.value for row in (*findings.headlines(calculation), *asked(calculation))]
    compared = (side for check in calculation.sheet.checks for side in check.comparison()[::2])
    for each in (*stated, *compared):
        if isinstance(each, Value) and each.finite and not over_a_century(each):
            yield each, each.brief()
        elif isinstance(each, Digits) and each.of:
            yield each.of, each.digits
