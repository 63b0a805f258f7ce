"""The catalogue as tables for the terminal."""

from collections.abc import Iterator

from rich import box
from rich.table import Table

from ..catalogue import COMPONENTS, VARIANTS, Catalogue, families, figure

_CATALOGUE_ROWS = (
    *("E", "Ixx", "Iyy", "y_vertical", "y_horizontal", "allowable_stress", "mass_per_length", "mass_rate"),
    *(f"fixed_mass.{variant}" for variant in VARIANTS),
    "max_length",
    *(f"ratings.{component}" for component in COMPONENTS),
    "guide_height",
)


def catalogue_tables(catalogue: Catalogue) -> Iterator[Table]:
    for family, names in families(catalogue).items():
        table = Table(family, "", box=box.SIMPLE_HEAD, collapse_padding=True, pad_edge=False)
        for name in names:
            table.add_column(name, justify="right")
        for key in _CATALOGUE_ROWS:
            group, _, last = key.rpartition(".")
            texts = [
                (catalogue[name].get(group, {}) if group else catalogue[name]).get(last) for name in names
            ]
            if unit := next((figure(text).unit for text in texts if text), None):
                table.add_row(key, unit, *(f"{figure(text).number:f}" if text else "–" for text in texts))
        yield table
