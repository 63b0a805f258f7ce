"""What a record keeps of a case and its catalogue entries, and their fingerprint."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from ..case.calculation import METHOD_REVISION, Calculation
from ..case.model import Case
from ..case.plain_data import resolved
from ..case.report import Report
from ..case.title_block import Titled
from ..engine.units import Quantity, customary_unit, measure
from ..reading.fields import Model, Notation
from ..reading.values.quantities import CALENDAR_UNITS
from ..sections.base.entries import Entries
from .embedding import data_digest

_WORDS_ONLY = (
    "title",
    "document",
    "languages",
    "notes",
    "decimal",
    "pictures",
    "units",
    "catalogue",
    "show_prices",
)
_PRICES = ("price", "price_with_brake", "price_per_length")


def _canonical(node: Any, method: int) -> Any:
    """What bears on the results, and only that. Defaults are left out, so that a new key changes nothing."""
    if isinstance(node, Quantity):
        calendar = " calendar" * (node.unit in CALENDAR_UNITS)
        return f"{node.in_base_units:.12g} {customary_unit(measure(node.unit).dimension)}{calendar}"
    if isinstance(node, Notation):
        return node.canonical()
    if isinstance(node, dict):
        return {key: _canonical(item, method) for key, item in node.items()}
    if isinstance(node, tuple):
        items = [_canonical(item, method) for item in node]
        unordered = node and isinstance(node[0], Model) and not node[0].ordered
        return sorted(items, key=json.dumps) if unordered else items
    if not isinstance(node, Model):
        return node
    left_out, fields = (*_WORDS_ONLY, *node.words_only), type(node).model_fields
    return {
        key: _canonical(value, method)
        for key, value in node
        if key not in left_out and value != fields[key].default
    } | node.canonical(method)


def _short(data: object) -> str:
    hexadecimal = data_digest(data).upper()
    return "-".join(hexadecimal[start : start + 4] for start in (0, 4, 8))


def _recorded(entries: Mapping[str, Any], with_prices: bool) -> dict[str, Any]:
    left_out = () if with_prices else _PRICES
    return {
        key: {name: value for name, value in resolved(entry).items() if name not in left_out}
        if isinstance(entry, Model)
        else entry
        for key, entry in entries.items()
    }


def recorded_data(calculation: Calculation) -> dict[str, Any]:
    """The catalogue entries that it used, without their prices unless the case prints those."""
    return _recorded(calculation.product_data, calculation.case.show_prices)


def tabled_data(head: Titled) -> dict[str, Any]:
    """The catalogue entries that a datasheet tables."""
    if not isinstance(head, Report):
        return {}
    keys = (key for product in head.products for key in product.entries)
    return _recorded({key: head._entries.recorded(key) for key in keys}, with_prices=False)


def fingerprint(case: Case, used: Iterable[str], method: int, entries: Entries | None = None) -> str:
    """`used` has the keys of the catalogue entries, which are those of the case unless others are given."""
    data = {key: _canonical((entries or case._entries).recorded(key), method) for key in used}
    return _short({"inputs": _canonical(case, method), "data": data, "method": method})


def fingerprint_of(calculation: Calculation, method: int = METHOD_REVISION) -> str:
    return fingerprint(calculation.case, calculation.product_data, method)


def report_fingerprint(members: Iterable[str], topic: str | None, product_data: Mapping[str, Any]) -> str:
    return _short({"cases": list(members), "datasheet": topic, "data": product_data})
