"""Solve a case."""

from ..catalogue import Product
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


def solve(case: Case) -> Calculation:
    product = None if case.find == "product" else product_of(case)

    def answer(case: Case) -> Calculation:
        if case.find == "product":
            return find_product(case)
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
    if calculation.product:
        warn_of_product_slips(calculation.sheet, calculation.product)
    used = [candidate.product for candidate in calculation.sizing.candidates] if calculation.sizing else []
    keys = [key for each in (*used, product) if each for key in each.entries]
    keys += [key for solution in calculation.solutions.values() for key in solution.entries]
    calculation.product_data = {key: case._entries.recorded(key) for key in keys}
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
