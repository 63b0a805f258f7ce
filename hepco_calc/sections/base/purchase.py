"""A line of the parts list, and what a buyer needs to order it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, Literal

from ...catalogue import MAKER, Product
from ...engine.numbers import Value
from ...reading.fields import Model
from .entries import Entries
from .prices import Price

# `drive` stands for a motor and gearbox that could not be worked out, and `brake` for one that the motor lacks.
Kind = Literal["unit", "supports", "drive", "motor", "gearbox", "brake", "braking_resistor", "torque_limit"]


@dataclass(frozen=True)
class Article:
    """What the catalogues say of a part for its buyer."""

    maker: object = None
    order_code: object = None
    price: Price | None = None  # of one

    def of_length(self, millimetres: float | None) -> "Article":
        return replace(self, price=self.price and self.price.at(millimetres))


@dataclass(frozen=True)
class Purchase:
    kind: Kind
    name: object
    detail: object
    checks: tuple[
        str, ...
    ] = ()  # how their ids begin; a check goes with the line that has the longest such start
    quantity: int | None = 1  # None for a setting, which nobody orders
    article: Article = Article()
    length: Value | None = None  # of a unit
    carriages: int | None = None  # on each unit
    has_brake: bool | None = None  # of a motor
    ratio: float | None = None  # of a gearbox
    value: Value | None = None  # the torque to set or to hold, or the mean power of a resistor


def last_given(entries: Iterable[Model], key: str) -> Any:
    """The value of a key in the last of the entries that has it: the user's overrules one that ships."""
    values = [getattr(entry, key, None) for entry in entries]
    return next(filter(None, reversed(values)), None)


def article_of_the_product(product: Product, entries: Entries) -> Article:
    listed = list(entries.layers("products", product.name).values())
    maker = MAKER if product.base else None
    if product.name != product.base:
        maker = last_given(listed, "maker") or maker
    if product.variant != "standard":  # the code and the price are those of the standard unit
        return Article(maker)
    prices = [price for key in ("price", "price_per_length") if (price := last_given(listed, key))]
    return Article(maker, last_given(listed, "order_code"), sum(prices[1:], prices[0]) if prices else None)
