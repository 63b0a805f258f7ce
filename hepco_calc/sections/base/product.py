"""The product of a case, and the figures that a method asks of it."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...catalogue import Product, product
from ...engine.message import Gap, say, unassessed
from ...engine.units import Quantity, powers, unit_of
from ...engine.worksheet import Provenance, Scope, Worksheet
from ...errors import InputError
from ...errors.phrases import Phrase, Words, phrase
from ...reading.entry import Origin
from ...reading.fields import Model
from .entries import Entries
from .inputs import CaseKeys, Listed, ProductChoice


class MissingData(Exception):
    """The calculation needs figures that are neither in the datasheets nor supplied."""

    def __init__(self, keys: list[str], rest: Worksheet | None = None) -> None:
        super().__init__(keys)
        self.keys, self.rest = keys, rest  # what could be solved without them


def variant_of(case: CaseKeys) -> str:
    if case.carriage == "long":
        return "long_cleanroom" if case.cleanroom else "long"
    return "cleanroom" if case.cleanroom else "standard"


def _figures(keys: Model, prefix: str = "") -> Iterator[tuple[str, Quantity]]:
    for key, value in keys:
        if isinstance(value, Quantity):
            yield prefix + key, value
        elif isinstance(value, Model):
            yield from _figures(value, f"{key}.")


def _with_figures(base: Product, keys: ProductChoice, left_out: tuple[str, ...] = ()) -> Product:
    own = {key: figure for key, figure in _figures(keys) if not key.startswith(left_out)}
    replaced: tuple[str, ...] = ("life_law.",) if keys.life_law else ()  # a law holds only as a whole
    if any(key.startswith(("drive.pulley", "drive.travel")) for key in own):
        replaced += ("drive.pulley", "drive.travel")
    kept = {key: figure for key, figure in base.supplied.items() if not key.startswith(replaced)}
    sources = {key: keys.source_of(key) if isinstance(keys, Listed) else keys.source for key in own}
    return replace(base, supplied=kept | own, origins={**base.origins, **sources})


def named_product(name: str, variant: str, entries: Entries) -> Product:
    base = entries.base_of(name)
    found = replace(product(base, variant, entries.published), name=name) if base else Product(name)
    for key, entry in entries.layers("products", name).items():
        # Like the published ones, the figures that fill their gaps are those of the standard carriage.
        left_out = ("ratings.", "dead_length") if base == name and variant.startswith("long") else ()
        found = replace(_with_figures(found, entry, left_out), entries=(*found.entries, key))
    return found


def product_of(case: CaseKeys) -> Product | None:
    if (keys := case.product) is None:
        return None
    return _with_figures(
        named_product(keys.base, variant_of(case), case._entries) if keys.base else Product(""), keys
    )


def products_of(case: CaseKeys) -> list[Product]:
    """The one that it has, or every member of the family that it names."""
    if members := case.product and case._entries.families.get(case.product.base or ""):
        return [named_product(name, variant_of(case), case._entries) for name in members]
    return list(filter(None, [product_of(case)]))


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
        source = product.origins.get(key)
        value = scope.sheet.give(id, symbol, quantity, unit, "listed" if source else provenance)
        scope.sheet.givens[id] = replace(scope.sheet.givens[id], typed=typed, source=source)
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


def _missing(product: Product, key: str) -> Phrase:
    section, _, name = key.rpartition(".")
    supply = f"{section}: {{{name}: …}}" if section else f"{key}: …"
    if not product.family:
        return phrase("product.needs_figure", key=key, supply=supply)
    named: Words = product.name
    if section and product.variant.startswith("long"):
        named = phrase("product.with_long_carriage", product=product.name)
    supply = f"product: {{base: {product.name}, {supply}}}"
    return phrase("product.unpublished", key=key, product=named, supply=supply)


def missing_figures(origin: Origin, product: Product, keys: Iterable[str]) -> InputError:
    return InputError(origin.fault(("product",), _missing(product, key)) for key in keys)
