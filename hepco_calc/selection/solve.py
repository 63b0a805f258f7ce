"""Solve any case: find what it seeks, and calculate it with that."""

from functools import partial

from ..case.alternatives import compare_methods
from ..case.calculation import Calculation, Sizing
from ..case.finds import PARTS
from ..case.model import Case, delegates, sections_of
from ..case.settled import chosen_edits
from ..case.solve import finish, refusing_what_cannot_be_calculated, solve_complete
from ..case.variants import faults_under, variant_case
from ..catalogue import Product
from ..sections.base.product import product_of
from .envelope import find_envelope
from .floor import NO_FLOOR, Floor
from .members import choose_for_members
from .parts import calculate_choosing_parts
from .products import find_product
from .remedies import find_remedies
from .values import find_value


def solve(case: Case) -> Calculation:
    """The calculation of the design with its variants, and the means to find its remedies and its envelope."""
    calculation = solve_design(case)
    chosen = chosen_edits(calculation) if case.variants else {}
    for name in case.variants or ():
        with faults_under(case, name):
            calculation.variants[name] = variant = solve_design(variant_case(case, name, chosen))
        calculation.product_data = {**calculation.product_data, **variant.product_data}
    if calculation.verdict == "fail" and set(case.finds) <= set(PARTS):
        calculation.find_remedies = partial(find_remedies, calculation, solve_design)
    if case.envelope:
        calculation.find_envelope = partial(find_envelope, calculation)
    return calculation


def solve_design(case: Case) -> Calculation:
    if not case.finds:
        return solve_complete(case)
    with refusing_what_cannot_be_calculated(case):
        if delegates(case) and chooses_parts(case):
            calculation = choose_for_members(case, _solve_member)
        else:
            calculation = _search_and_compare(case, NO_FLOOR)
    return finish(calculation, case)


def chooses_parts(case: Case) -> bool:
    """Whether the sheet opens with the parts to buy. The product or the supports alone have a table instead."""
    parts = [find for find in case.finds if find in PARTS]
    return len(parts) > 1 or "drive" in parts or (bool(parts) and delegates(case))


def _solve_member(case: Case, floor: Floor) -> Calculation:
    """The calculation of one member of a larger whole."""
    with refusing_what_cannot_be_calculated(case):
        calculation = _search_and_compare(case, floor)
    return finish(calculation, case)


def _search_and_compare(case: Case, floor: Floor) -> Calculation:
    calculation = _search(case, floor)
    other_answer = partial(_other_answer, calculation.sizing, floor) if calculation.sizing else None
    compare_methods(calculation, case, other_answer)
    return calculation


def _other_answer(sizing: Sizing, floor: Floor, by_another_method: Case) -> object:
    """What another method finds, or None if it finds nothing or the same."""
    other = _search(by_another_method, floor).sizing
    if other and other.succeeded and (other.answer != sizing.answer or not sizing.succeeded):
        return other.answer
    return None


def _search(case: Case, floor: Floor) -> Calculation:
    with_product = partial(_search_with_product, case, floor)
    if case.seeks("product"):
        calculation = find_product(case, with_product, floor, tries_all=not chooses_parts(case))
    else:
        calculation = with_product(product_of(case))
    for solution in calculation.solutions.values():
        solution.add_alternatives()
        calculation.choices += solution.choices
    if chooses_parts(case):
        calculation.sizing = None
    return calculation


def _search_with_product(case: Case, floor: Floor, product: Product | None) -> Calculation:
    for section in sections_of(case):
        for find in section.method.unknowns:
            if case.seeks(find):
                return find_value(case, product, find, floor)
    return calculate_choosing_parts(case, product)
