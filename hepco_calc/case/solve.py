"""Solve a case."""

from ..catalogue import Catalogue, Product, published
from ..engine.expression import FormulaError
from ..errors import InputError
from ..sections.base.product import MissingData, product_of
from ..sections.base.product_slips import warn_of_product_slips
from .alternatives import compare_methods
from .calculation import Calculation
from .forward import calculate
from .model import Case
from .sizing import find_product, find_value
from .table_doubts import warn_of_cells


def solve(case: Case, catalogue: Catalogue | None = None) -> Calculation:
    """`catalogue` replaces today's product data, to solve a record again as it was."""
    catalogue = catalogue or published()
    product = None if case.find == "product" else product_of(case, catalogue)

    def answer(case: Case) -> Calculation:
        if case.find == "product":
            return find_product(case, catalogue)
        return find_value(case, product) if case.find else calculate(case, product)

    try:
        calculation = answer(case)
        compare_methods(calculation, case, answer)
    except MissingData as gap:
        assert product
        raise InputError(
            case._origin.fault(("product",), _missing(product, key)) for key in gap.keys
        ) from None
    except FormulaError:
        message = "These values are too large or too small to calculate with. Check their units."
        raise InputError([case._origin.fault((), message)]) from None
    calculation.case = case
    warn_of_cells(calculation)
    if product:
        warn_of_product_slips(calculation.sheet, product)
    used = [candidate.product for candidate in calculation.sizing.candidates] if calculation.sizing else []
    calculation.product_data = {
        each.name: catalogue[each.name] for each in [*used, product] if each and each.family
    }
    return calculation


def _missing(product: Product, key: str) -> str:
    section, _, name = key.rpartition(".")
    supply = f"{section}: {{{name}: …}}" if section else f"{key}: …"
    if not product.family:
        return f'The calculation needs product.{key}. Add "{supply}" under product.'
    carriage = " with the long carriage" if section and product.variant.startswith("long") else ""
    return (
        f"The calculation needs product.{key}, which the three datasheets do not give for {product.name}{carriage}. "
        f'Ask the manufacturer and write "product: {{base: {product.name}, {supply}}}".'
    )
