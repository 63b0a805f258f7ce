"""What the rules between keys work from. They get the text, so they run even when a value is bad."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, TypeVar

from ...catalogue import Catalogue
from ...reading.entry import Path
from ...reading.fields import one_value
from ...reading.values.quantities import Kind
from .inputs import product_name

T = TypeVar("T")
Problems = Iterator[tuple[Path, str]]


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
    catalogue: Catalogue
    decimal: str | None
    find: str | None
    asks_something: bool

    def size(self, kind: Kind, typed: object) -> float | None:
        """In SI base units."""
        return readable(lambda text: kind.read(text, self.decimal).in_base_units, typed)

    @property
    def base(self) -> str | None:
        return readable(
            lambda text: product_name(text, self.catalogue), self.data.get("product", {}).get("base")
        )

    @property
    def surely_not_sbd(self) -> bool:
        if self.base is None:
            return "base" not in self.data.get("product", {})
        return bool(self.catalogue.get(self.base, {"family": self.base})["family"] != "SBD")
