"""A guide whose height is not published, but cannot exceed that of a larger unit."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from typing import TypeVar

from ...catalogue import Product
from ...catalogue import product as catalogue_product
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
    lives = [each.sheet.results["life.distance"].value for each in solved]
    # The greater height, unless the smaller is worse.
    worse = max((1, 0), key=lambda n: (solved[n].sheet.verdict == "fail", -lives[n].number))
    low, high = heights = [each.assumed["guide_height"].value for each in bounds]
    solved[worse].sheet.assume(
        "life.height_bounds",
        larger=_LARGER[product.base],
        low=low,
        high=high,
        life_low=lives[0],
        life_high=lives[1],
        used=heights[worse],
    )
    return solved[worse]
