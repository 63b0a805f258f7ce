"""The greatest load at mid-span, for the charts and the example of a product's datasheet."""

from decimal import ROUND_DOWN, Context, Decimal
from typing import Any

from ...catalogue import Product
from ...engine.units import Quantity
from ...engine.worksheet import Worksheet
from ..base.product import MissingData
from .closed_form import solve_beam
from .inputs.keys import Beam, PointLoad
from .solution import BeamSolution

USUAL_LIMITS = (500, 1000, 2000)  # the span over the deflection
_TRIAL_LOAD = 1000  # N
_EXAMPLE_SPANS = (2000, 1000, 500, 250)  # mm


def loaded_beam(
    product: Product, span: int, load: int, support: str = "simply-supported", bending: str = "vertical"
) -> BeamSolution:
    """Under so many newtons in their usual place. Raises MissingData."""
    loads = (PointLoad.model_construct(name=None, value=Quantity(Decimal(load), "N")),)
    beam = Beam.model_construct(
        support=support, span=Quantity(Decimal(span), "mm"), load=loads, bending=bending
    )
    return solve_beam(Worksheet(), beam, product, None)


def greatest_loads(product: Product, span: int, bending: str = "vertical") -> dict[int, float]:
    """In N, for each of the usual limits, with every other check of a beam met too.

    Each figure grows in a straight line with the load, so two trials tell where it reaches its limit.
    """
    once, twice = (loaded_beam(product, span, times * _TRIAL_LOAD, bending=bending) for times in (1, 2))

    def load_at(limit: float, first: float, second: float) -> float:
        return _TRIAL_LOAD * (1 + (limit - first) / (second - first))

    checks = zip(once.sheet.checks, twice.sheet.checks, strict=True)
    others = [load_at(one.limit.number, one.value.number, other.value.number) for one, other in checks]
    deflections = once.values["d"].number, twice.values["d"].number
    return {share: min([load_at(span / share, *deflections), *others]) for share in USUAL_LIMITS}


def example_of(product: Product) -> dict[str, Any] | None:
    """A round load that uses about half of what the middle one of the usual limits allows."""
    share = USUAL_LIMITS[1]
    for span in _EXAMPLE_SPANS:
        try:
            most = greatest_loads(product, span)[share]
        except MissingData:
            return None
        if most > 2:
            load = Context(1, ROUND_DOWN).create_decimal(0.7 * most)
            return {"beam": {"span": f"{span} mm", "load": f"{load:f} N", "max_deflection": f"L/{share}"}}
    return None
