"""Solve a case."""

from functools import partial

from ..catalogue import Product
from ..engine.expression import FormulaError
from ..errors import InputError
from ..sections.base.product import MissingData, missing_figures, product_of
from ..sections.base.product_slips import warn_of_product_slips
from .alternatives import compare_methods
from .calculation import Calculation
from .finds import PARTS
from .forward import calculate
from .model import Case, delegates
from .product_search import find_product
from .sizing import at_a_slower_pace, find_value
from .table_doubts import warn_of_cells


def chooses_parts(case: Case) -> bool:
    """The product or the supports alone have a table of their own."""
    parts = [find for find in case.finds if find in PARTS]
    return bool(parts) and (parts != parts[:1] or parts == ["drive"] or delegates(case))


def _for_product(case: Case, product: Product | None) -> Calculation:
    """A drive is chosen by its own section, within each calculation."""
    sized = next(
        (find for find in case.finds if find not in (PARTS if delegates(case) else ("product", "drive"))),
        None,
    )
    return find_value(case, product, sized) if sized else calculate(case, product)


def _answer(case: Case) -> Calculation:
    if case.seeks("product") and not delegates(case):
        calculation = find_product(case, partial(_for_product, case), every=not chooses_parts(case))
    else:
        calculation = _for_product(case, product_of(case))
    calculation.choices += [choice for each in calculation.solutions.values() for choice in each.choices]
    if chooses_parts(case):
        calculation.sizing = None
    return calculation


def _settled(calculation: Calculation) -> Case:
    keys = {key: value for each in calculation.solutions.values() for key, value in each.settled.items()}
    return calculation.case.model_copy(update={"find": None, **keys})


def solve(case: Case, is_member: bool = False) -> Calculation:
    """A member of a larger whole is one of several, and has no pace of its own."""
    product = None if case.seeks("product") else product_of(case)
    try:
        calculation = _answer(case)
        compare_methods(calculation, case, _answer)
        if chooses_parts(case) and calculation.verdict == "fail" and not is_member:
            calculation.slower = at_a_slower_pace(_settled(calculation), calculation.product)
    except MissingData as gap:
        assert product
        raise missing_figures(case._origin, product, gap.keys) from None
    except FormulaError:
        message = "These values are too large or too small to calculate with. Check their units."
        raise InputError([case._origin.fault((), message)]) from None
    calculation.case = case
    warn_of_cells(calculation)
    if calculation.product:
        warn_of_product_slips(calculation.sheet, calculation.product)
    used = [candidate.product for candidate in calculation.candidates]
    keys = [key for each in (*used, product) if each for key in each.entries]
    keys += [*calculation.entries, *(key for each in calculation.candidates for key in each.entries)]
    calculation.product_data = {key: case._entries.recorded(key) for key in keys}
    return calculation
