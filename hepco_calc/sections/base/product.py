"""The product of a case, and the figures that a method asks of it."""

from collections.abc import Iterable
from dataclasses import replace

from ...catalogue import COMPONENTS, Catalogue, Product, product
from ...engine.message import Gap, say, unassessed
from ...engine.units import Quantity, powers, unit_of
from ...engine.worksheet import Provenance, Scope, Worksheet
from .inputs import CaseKeys


class MissingData(Exception):
    """The calculation needs figures that are neither in the datasheets nor supplied."""

    def __init__(self, keys: list[str], rest: Worksheet | None = None) -> None:
        super().__init__(keys)
        self.keys, self.rest = keys, rest  # what could be solved without them


def variant_of(case: CaseKeys) -> str:
    if case.carriage == "long":
        return "long_cleanroom" if case.cleanroom else "long"
    return "cleanroom" if case.cleanroom else "standard"


def product_of(case: CaseKeys, catalogue: Catalogue) -> Product | None:
    if case.product is None:
        return None
    supplied = {key: value for key, value in case.product if isinstance(value, Quantity)}
    for component in COMPONENTS:
        if rating := getattr(case.product.ratings, component, None):
            supplied[f"ratings.{component}"] = rating
    base = product(case.product.base, variant_of(case), catalogue) if case.product.base else Product("")
    return replace(base, supplied=supplied)


def take_figures(scope: Scope, product: Product, symbols: dict[str, str]) -> None:
    """Put each figure in scope under its symbol, or raise MissingData with every key that is absent."""
    if missing := [key for key in symbols if product.get(key) is None]:
        raise MissingData(missing)
    for key, symbol in symbols.items():
        supplied = key in product.supplied
        quantity = {**product.assumed, **product.published, **product.supplied}[key]
        provenance: Provenance = (
            "user" if supplied else "catalogue" if key in product.published else "assumed"
        )
        unit = scope.units[symbol]
        id, typed = f"product.{key}", quantity
        if not quantity.fits(unit):  # a weight per length, for a mass per length
            quantity = Quantity(quantity.number, unit_of([*powers(quantity.unit), ("gn", -1)]))
        value = scope.sheet.give(id, symbol, quantity, unit, provenance)
        scope.sheet.givens[id] = replace(scope.sheet.givens[id], typed=typed)
        scope.values[symbol] = value
        if supplied and key in product.published and product.published[key].to(unit).number != value.number:
            scope.sheet.note("product.replaced", "warning")


def warn_if_too_long(sheet: Worksheet, id: str, product: Product, length: Quantity | None) -> None:
    longest = product.get("max_length")
    if longest and length and length.in_base_units > longest.in_base_units:
        sheet.note(id, "warning", length=length.to("m"), longest=say("source.longest", length=longest.value))


def lacking(id: str, product: Product, keys: Iterable[str]) -> Gap | None:
    """The gap that a check leaves where the product lacks some of these figures."""
    missing = tuple(key for key in keys if product.get(key) is None)
    return (
        unassessed(id, "not_in_datasheets" if product.family else "not_in_data", missing) if missing else None
    )
