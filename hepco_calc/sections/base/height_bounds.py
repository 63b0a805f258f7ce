"""A guide whose height is not published, but cannot exceed that of a larger unit."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from typing import TypeVar

from ...catalogue import Product
from ...catalogue import product as catalogue_product
from ...engine.message import Note, say
from ...engine.units import Quantity
from ...engine.worksheet import Worksheet
from .solution import Solution

Solved = TypeVar("Solved", bound=Solution)
_LARGER = {"SBD20-80": "SBD30-100"}


def height_bounds(product: Product) -> list[Product]:
    """The product with the least and the greatest height. Every load is at its worst at one of the two."""
    if product.base not in _LARGER or product.get("guide_height"):
        return []
    heights = Quantity(Decimal(0), "mm"), catalogue_product(_LARGER[product.base]).published["guide_height"]
    return [replace(product, assumed={"guide_height": height}) for height in heights]


def life_between_bounds(product: Product, solve: Callable[[Worksheet, Product], Solved]) -> Solved:
    """The worse of the two, which states the assumption and gives both lives."""
    bounds = height_bounds(product)
    solved = [solve(Worksheet(), each) for each in bounds]
    # The greater height, unless the smaller is worse.
    worse = max((1, 0), key=lambda n: (solved[n].sheet.verdict == "fail", _wear(solved[n].sheet)))
    low, high = heights = [each.assumed["guide_height"].value for each in bounds]
    said = {"larger": _LARGER[product.base], "low": low, "high": high, "used": heights[worse]}
    lives = [life.value for each in solved if (life := each.sheet.results.get("life.distance"))]
    if lives and all(life.finite for life in lives):
        life_low, life_high = lives
        message = say("note.life.height_bounds", life_low=life_low, life_high=life_high, **said)
    else:
        message = say("note.life.height_bounds_at_rest", **said)
    solved[worse].sheet.add_note(Note("life.height_bounds", "note", message, particular=True, assumed=True))
    return solved[worse]


def _wear(sheet: Worksheet) -> float:
    """Greater for the shorter life. An axis that stands still has no life, and goes by its load."""
    if life := sheet.results.get("life.distance"):
        return -life.value.number
    return sheet.governing.severity if sheet.governing else 0.0
