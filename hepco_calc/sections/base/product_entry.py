"""A product in a user's catalogue."""

from collections.abc import Iterator
from typing import Annotated

from ...catalogue import families, published
from ...reading.entry import Path
from ...reading.fields import key, reader
from ...reading.spelling import match, quoted
from .inputs import Listed, ProductChoice


class ProductEntry(ProductChoice, Listed):
    rare = tuple(
        {*ProductChoice.rare, "decimal", "sources", "base", "family"}
        - {"dead_length", "guide_height", "max_speed", "source"}
    )
    shorthand = None
    family: Annotated[str, reader(lambda typed, _: typed.strip(), str)] | None = key(
        "What `product` names in a search. Default: that of its base."
    )

    def problems(self, name: str) -> Iterator[tuple[Path, str]]:
        yield from super().problems(name)
        members = families(published())
        if match(name, members) or (self.family and match(self.family, [name, *published()])):
            yield (), "A product and a family cannot have one name. Rename one of the two."
        if self.base in members:
            yield ("base",), f"{quoted(self.base)} is a family. Name one of {', '.join(members[self.base])}."
        elif self.base and (known := match(name, published())) and known != self.base:
            yield (
                ("base",),
                f"{known} is a known product, so it has no base. Remove it, or take another name.",
            )
        if self.drive and self.drive.pulley_diameter and self.drive.travel_per_rev:
            yield ("drive", "travel_per_rev"), 'Give one of "pulley_diameter" and "travel_per_rev".'
