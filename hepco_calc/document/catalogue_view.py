"""The catalogues as tables for the terminal."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rich import box
from rich.table import Column, Table

from ..catalogue import COMPONENTS, VARIANTS, Product, figure
from ..engine.numbers import shortest
from ..engine.units import Quantity
from ..errors.phrases import Phrase, phrase
from ..reading.spelling import printable
from ..sections.base.entries import Entries
from ..sections.base.product import named_product

_SIDE_BY_SIDE = 5
_RATINGS = tuple(f"ratings.{component}" for component in COMPONENTS)
_ROWS = (
    *("E", "Ixx", "Iyy", "y_vertical", "y_horizontal", "allowable_stress", "mass_per_length", "mass_rate"),
    *(f"fixed_mass.{variant}" for variant in VARIANTS),
    *("max_length", *_RATINGS, "guide_height", "J", "G"),
)
# What a group of figures unlocks. The first of a pair of keys with a slash may stand for the other.
_UNLOCKS = (
    (("E", "Ixx", "Iyy", "mass_per_length/mass_rate"), phrase("unlocked.beam")),
    ((*_RATINGS, "guide_height"), phrase("unlocked.life")),
    (("y_vertical", "y_horizontal", "allowable_stress"), phrase("unlocked.stress")),
    (("J", "G"), phrase("unlocked.twist")),
    (("dead_length",), phrase("unlocked.length")),
    (("max_speed", "max_acceleration"), phrase("unlocked.motion")),
    (("drive.pulley_diameter/drive.travel_per_rev",), phrase("unlocked.motor")),
    (("drive.max_force",), phrase("unlocked.belt")),
)
_PARTS = {
    "motors": {
        "rated_torque": "N·m",
        "peak_torque": "N·m",
        "inertia": "kg·cm²",
        "rated_speed": "rpm",
        "max_speed": "rpm",
    },
    "gearboxes": {
        "ratio": "",
        "efficiency": "%",
        "rated_torque": "N·m",
        "peak_torque": "N·m",
        "max_speed": "rpm",
    },
}


def _table(*headings: str | Column) -> Table:
    return Table(*headings, box=box.SIMPLE_HEAD, collapse_padding=True, pad_edge=False)


def _cell(quantity: Quantity | None, unit: str) -> str:
    if quantity is None:
        return "–"
    return (
        f"{shortest(quantity.to(unit).number):f}"
        if quantity.unit != unit and quantity.fits(unit)
        else str(quantity).removesuffix(f" {unit}")
    )


def _figure(product: Product, key: str, entries: Entries) -> Quantity | None:
    if key.startswith("fixed_mass.") and product.weighed_whole:
        return figure(entries.published[product.base]["fixed_mass"][key.partition(".")[2]])
    return product.get(key)


def _products(entries: Entries) -> dict[str, Product]:
    return {name: named_product(name, "standard", entries) for name in entries.names("products")}


def catalogue_tables(entries: Entries) -> Iterator[Table]:
    products, families = _products(entries), entries.families
    alone = [name for name in products if not any(name in members for members in families.values())]
    for family, members in (*families.items(), ("", alone)):
        for start in range(0, len(members), _SIDE_BY_SIDE):
            shown = [products[name] for name in members[start : start + _SIDE_BY_SIDE]]
            table = _table(
                printable(family), "", *(Column(printable(each.name), justify="right") for each in shown)
            )
            for key in dict.fromkeys([*_ROWS, *(key for each in shown for key in each.supplied)]):
                figures = [_figure(each, key, entries) for each in shown]
                if first := next(filter(None, figures), None):
                    table.add_row(key, first.unit, *(_cell(each, first.unit) for each in figures))
            yield table


def _lacking(product: Product, keys: Sequence[str]) -> list[str]:
    absent = [key.partition("/")[0] for key in keys if not any(map(product.get, key.split("/")))]
    if set(_RATINGS) <= set(absent):
        absent = ["ratings", *(key for key in absent if key not in _RATINGS)]
    needs_law = "guide_height" in keys and product.family != "SBD" and not product.get("life_law.basic_life")
    return [*absent, "life_law"] if needs_law else absent


def what_is_lacking(entries: Entries) -> dict[str, list[tuple[list[str], Phrase]]]:
    """For each product: the keys that it lacks, with what they would unlock."""
    return {
        name: [(absent, unlocked) for keys, unlocked in _UNLOCKS if (absent := _lacking(product, keys))]
        for name, product in _products(entries).items()
    }


def lacking_table(entries: Entries, language: str) -> Table:
    headings = (phrase("unlocked.product"), phrase("unlocked.lacks"), phrase("unlocked.heading"))
    table = _table(*(heading.text(language) for heading in headings))
    for name, rows in what_is_lacking(entries).items():
        if not rows:
            table.add_row(printable(name), phrase("unlocked.nothing_lacking").text(language), "")
        for index, (absent, unlocked) in enumerate(rows):
            table.add_row("" if index else printable(name), ", ".join(absent), unlocked.text(language))
    return table


def part_tables(entries: Entries) -> Iterator[Table]:
    """One for each kind and source."""
    for kind, units in _PARTS.items():
        layers = {name: list(entries.layers(kind, name).values()) for name in entries.names(kind)}
        sources = {
            name: "; ".join(str(each.source) for layer in own for each in (layer, *layer.sources))
            for name, own in layers.items()
        }
        for source, names in groupby(layers, sources.get):
            table = _table(kind, *(Column(f"{key}\n{unit}", justify="right") for key, unit in units.items()))
            table.caption, table.caption_justify = printable(f"From {source}"), "left"
            for name in names:
                figures = {key: value for layer in layers[name] for key, value in layer if value}
                table.add_row(
                    printable(name), *(_cell(figures.get(key), unit) for key, unit in units.items())
                )
            yield table
