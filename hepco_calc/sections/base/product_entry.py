"""A product in a user's catalogue."""

from collections.abc import Iterator
from typing import Annotated

from ...catalogue import families, published
from ...errors.phrases import Phrase, phrase
from ...reading.entry import Path
from ...reading.fields import key, reader
from ...reading.spelling import match, quoted
from .inputs import ForSale, ProductChoice
from .prices import PriceKey


class ProductEntry(ProductChoice, ForSale):
    rare = tuple(
        {
            *ProductChoice.rare,
            "decimal",
            "sources",
            "base",
            "family",
            "maker",
            "order_code",
            "price",
            "price_per_length",
        }
        - {"dead_length", "guide_height", "max_speed", "source", "drive"}
    )
    unfolded = ("drive",)
    shorthand = None
    family: Annotated[str, reader(lambda typed, _: typed.strip(), str)] | None = key(
        "What `product` names in a search. Default: that of its base."
    )

    price_per_length: PriceKey | None = key("Added to its price, such as 300 EUR/m.")

    def problems(self, name: str) -> Iterator[tuple[Path, Phrase]]:
        yield from super().problems(name)
        if self.price_per_length and self.price_per_length.amount:
            yield ("price_per_length",), phrase("price.not_by_length")
        members = families(published())
        if match(name, members) or (self.family and match(self.family, [name, *published()])):
            yield (), phrase("catalogue.name_of_family")
        if self.base in members:
            yield (
                ("base",),
                phrase(
                    "catalogue.base_is_a_family",
                    typed=quoted(self.base),
                    members=", ".join(members[self.base]),
                ),
            )
        elif self.base and (known := match(name, published())) and known != self.base:
            yield ("base",), phrase("catalogue.known_product", name=known)
        if self.drive and self.drive.pulley_diameter and self.drive.travel_per_rev:
            yield ("drive", "travel_per_rev"), phrase("catalogue.pulley_or_travel")
