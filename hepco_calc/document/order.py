"""What to order, as plain data: for the JSON, the record, the buyer's list and `diff`."""

from collections.abc import Mapping
from typing import Any

from ..case.calculation import Calculation
from ..engine.message import Message, say
from ..engine.numbers import Value
from ..sections.base.purchase import Purchase
from ..typesetting.language import Language
from ..typesetting.runs import as_text
from .findings import product_name

OrderLine = dict[str, Any]


def purchases(calculation: Calculation) -> list[Purchase]:
    """Those of the calculation itself, without those of a gantry's axes."""
    name = product_name(calculation)
    return [each for solution in calculation.solutions.values() for each in solution.purchases(name)]


def _line(axis: str | None, purchase: Purchase, language: Language, with_prices: bool) -> OrderLine:
    def text(words: object) -> str | None:
        return " ".join(language.text(words).split()) if words else None

    article, value = purchase.article, purchase.value
    price = article.price if with_prices else None
    return {
        "axis": axis,
        "part": purchase.kind,
        "quantity": purchase.quantity,
        "maker": text(article.maker),
        "name": text(purchase.name),
        "length": purchase.length.number if purchase.length else None,
        "carriages": purchase.carriages,
        "brake": purchase.has_brake,
        "ratio": purchase.ratio,
        "value": value.number if value else None,
        "unit": value.unit if value else None,
        "order_code": text(article.order_code),
        "price": float(price.amount) if price else None,
        "currency": price.currency if price else None,
        "description": text(purchase.detail),
    }


def order_lines(calculation: Calculation, language: Language, with_prices: bool = True) -> list[OrderLine]:
    wholes: dict[str | None, Calculation] = {None: calculation}
    wholes |= calculation.members.items()
    return [
        _line(axis, each, language, with_prices) for axis, own in wholes.items() for each in purchases(own)
    ]


def part_named(kind: str) -> Message:
    return say(f"part.{kind}")


def label_of(line: Mapping[str, Any]) -> object:
    label = part_named(line["part"])
    return (line["axis"].upper(), " · ", label) if line["axis"] else label


def in_words(line: Mapping[str, Any]) -> object:
    """All that sets a line apart for a buyer, such as 2 × HepcoMotion SBD30-100, 3100 mm long."""
    name = " ".join(filter(None, (line["maker"], line["name"])))
    words: list[object] = [name] if name else []
    if (line["quantity"] or 1) > 1:
        words = [(line["quantity"], "\u00a0×\u00a0", name) if name else line["quantity"]]
    if line["length"]:
        words.append(say("buy.length", length=Value(line["length"], "mm", exact=True)))
    if (line["carriages"] or 1) > 1:
        words.append(say("buy.two_carriages"))
    if line["brake"] is not None:
        words.append(say("buy.with_brake" if line["brake"] else "buy.without_brake"))
    if line["ratio"] and not name:
        words.append(say("buy.ratio", ratio=Value(line["ratio"], exact=True)))
    if line["value"]:
        words.append(Value(line["value"], line["unit"]))
    if line["order_code"]:
        words.append(line["order_code"])
    return tuple(part for each in words for part in (", ", each))[1:]


def changed_line(
    old: Mapping[str, Any] | None, new: Mapping[str, Any] | None, language: Language
) -> list[str]:
    """The label of a line, and its words before and after."""
    label = as_text(language.capitalised(label_of(old or new or {})))
    return [label, *(language.text(in_words(line)) if line else "–" for line in (old, new))]
