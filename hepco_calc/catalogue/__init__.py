"""Published product data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from ..engine.units import Quantity

# Product name to its entry in products.yaml. A record embeds entries in this same form.
Catalogue = Mapping[str, Mapping[str, Any]]

COMPONENTS = ("L1", "L2", "Ms", "M", "Mv")
# The pages of the product catalogue that each of the manufacturer's datasheets belongs with.
CATALOGUE_PAGES = {"sbd-beam": [8, 13], "hds2-beam": [22]}
VARIANTS = ("standard", "cleanroom", "long", "long_cleanroom")
MAKER = "HepcoMotion"
SHIPPED_PARTS = {kind: Path(__file__).with_name(f"{kind}.yaml") for kind in ("motors", "gearboxes")}


@cache
def published() -> Catalogue:
    text = Path(__file__).with_name("products.yaml").read_text(encoding="utf-8")
    entries: Catalogue = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return entries


def families(catalogue: Catalogue) -> dict[str, list[str]]:
    members: dict[str, list[str]] = {}
    for name, entry in catalogue.items():
        members.setdefault(entry["family"], []).append(name)
    return members


def figure(text: str) -> Quantity:
    number, unit = text.split()
    return Quantity(Decimal(number), unit)


@dataclass(frozen=True)
class Product:
    """One variant of a product. Figures go by the case key that would supply them, such as "ratings.L1"."""

    name: str
    family: str | None = None
    variant: str = "standard"
    sources: Mapping[str, str] = field(default_factory=dict)
    published: Mapping[str, Quantity] = field(default_factory=dict)
    supplied: Mapping[str, Quantity] = field(default_factory=dict)
    assumed: Mapping[str, Quantity] = field(default_factory=dict)  # in place of one that is not known
    base: str = ""  # the published product that it is, or starts from
    origins: Mapping[str, object] = field(
        default_factory=dict
    )  # the source of each supplied figure of a catalogue
    entries: tuple[str, ...] = ()  # their keys in a record

    def get(self, key: str) -> Quantity | None:
        return self.supplied.get(key) or self.published.get(key) or self.assumed.get(key)

    @property
    def weighed_whole(self) -> bool:
        """Whether the published mass is that of a whole unit, not a mass per metre."""
        return "mass_rate" in self.published and "mass_per_length" not in self.supplied


def product(name: str, variant: str = "standard", catalogue: Catalogue | None = None) -> Product:
    entry = (published() if catalogue is None else catalogue)[name]
    figures = {key: figure(text) for key, text in entry.items() if isinstance(text, str) and key != "family"}
    if "fixed_mass" in entry:
        figures["fixed_mass"] = figure(entry["fixed_mass"][variant])
    if not variant.startswith("long"):
        figures |= {f"ratings.{key}": figure(text) for key, text in entry.get("ratings", {}).items()}
    return Product(name, entry["family"], variant, entry["source"], figures, base=name, entries=(name,))
