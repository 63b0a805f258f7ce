"""Solve one complete case: one that leaves nothing to be found."""

from collections.abc import Iterator
from contextlib import contextmanager

from ..catalogue import Product
from ..engine.expression import FormulaError
from ..errors import InputError
from ..errors.phrases import phrase
from ..sections.base.composite import Composite
from ..sections.base.plausibility import warn_of_implausible_figures
from ..sections.base.product import MissingData, missing_figures, product_of
from ..sections.base.solution import Solution
from .alternatives import compare_methods
from .calculation import Calculation
from .forward import Solutions, calculate
from .model import Case, sections_of
from .table_warnings import warn_of_cells


def solve_complete(case: Case) -> Calculation:
    """The calculation of a case, with all that its sheet and its record need."""
    with refusing_what_cannot_be_calculated(case):
        calculation = calculate_with_members(case, product_of(case))
        compare_methods(calculation, case)
    return finish(calculation, case)


def calculate_with_members(
    case: Case, product: Product | None, known: Solutions | None = None
) -> Calculation:
    """Solve the cases that a composite section is made of, and then every other section that is not `known`."""
    solutions = dict(known or {})
    for section in sections_of(case):
        if section.method.composite and section not in solutions:
            solutions[section] = _solve_members(case, section.method.composite)
    return calculate(case, product, known=solutions)


def _solve_members(case: Case, composite: Composite) -> Solution:
    members = composite.members_of(case)
    for name in members.order:
        members.add(name, solve_complete(members.case_of(name)))
    return composite.join(members)


@contextmanager
def refusing_what_cannot_be_calculated(case: Case) -> Iterator[None]:
    """Turn a missing figure of the product, or an overflow, into a fault in the case."""
    try:
        yield
    except MissingData as gap:
        product = product_of(case)
        assert product
        raise missing_figures(case._origin, product, gap.keys) from None
    except FormulaError:
        message = phrase("case.too_extreme")
        raise InputError([case._origin.fault((), message)]) from None


def finish(calculation: Calculation, case: Case) -> Calculation:
    """Add the case as it was written, the warnings about its input, and the catalogue entries that were used."""
    calculation.case = case
    warn_of_cells(calculation)
    if calculation.product:
        warn_of_implausible_figures(calculation.sheet, calculation.product)
    calculation.product_data = {key: case._entries.recorded(key) for key in calculation.entries_used}
    return calculation
