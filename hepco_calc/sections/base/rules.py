"""What the rules between keys work from. They get the text, so they run even when a value is bad."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, TypeVar

from ...catalogue import Product
from ...errors.phrases import Words
from ...reading.entry import Path
from ...reading.fields import one_value
from ...reading.values.quantities import Kind
from .entries import Entries
from .inputs import product_name
from .product import named_product

T = TypeVar("T")
Problems = Iterator[tuple[Path, Words]]


def readable(read: Callable[[str], T], typed: object) -> T | None:
    """A value, or None if it is absent or bad: a bad one is reported with its own key."""
    try:
        return read(one_value(typed))
    except ValueError:
        return None


@dataclass(frozen=True)
class Typed:
    """A case as it was typed, under the model's own keys."""

    data: dict[str, Any]
    entries: Entries
    decimal: str | None
    finds: tuple[str, ...]
    asks_something: bool
    has_rules: bool = False  # the company's, which stand in for some keys

    def size(self, kind: Kind, typed: object) -> float | None:
        """The size of a typed value, in SI base units."""
        return readable(lambda text: kind.read(text, self.decimal).in_base_units, typed)

    @property
    def base(self) -> str | None:
        return readable(
            lambda text: product_name(text, self.entries), self.data.get("product", {}).get("base")
        )

    @property
    def surely_not_sbd(self) -> bool:
        if self.base is None:
            return "base" not in self.data.get("product", {})
        return all(each.family != "SBD" for each in self.products)

    @property
    def products(self) -> list[Product]:
        """The one that is named, or every member of its family."""
        names = self.entries.families.get(self.base, [self.base]) if self.base else []
        return [named_product(name, "standard", self.entries) for name in names]

    def product_may_give(self, *keys: str) -> bool:
        """Whether the product may give one of these. It may if its name is at fault, which is reported by itself."""
        if "dead_length" in keys and self.has_rules:
            return True
        own = self.data.get("product", {})
        typed = {*own, *(f"drive.{key}" for key in own.get("drive", {}))}
        unknown = "base" in own and self.base is None and bool(self.entries.own)
        return unknown or any(key in typed or any(each.get(key) for each in self.products) for key in keys)
