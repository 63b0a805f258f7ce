"""The life of a guide under one load alone, for the charts and the example of a product's datasheet."""

from decimal import ROUND_DOWN, Context
from typing import Any

from ...catalogue import Product
from ...engine.units import GRAVITY
from ...mechanics.guide.life import SpeedUse, guide_life
from ...reading.values.notation import as_typed
from ..base.guide import Guide
from .inputs.keys import Life

_SHARES_OF_THE_LIMIT = (0.1, 0.125, 0.16, 0.2, 0.25, 0.32, 0.4, 0.5, 0.63, 0.8, 1.0)


def lacks_its_law(product: Product) -> bool:
    """HDS2 runs on V wheels, so the law of a ball guide cannot stand in for its own."""
    return product.family == "HDS2" and not Guide(product).has_its_own_law


def usual_fv(product: Product) -> float:
    """That of a case which gives none."""
    return Guide(product).fv(Life.model_construct())


def life_curve(product: Product, component: str) -> list[tuple[float, float]]:
    """The life in km against the load in N or N·m, up to the highest load factor that is allowed."""
    guide, fv = Guide(product), usual_fv(product)
    factors = (share * guide.limit.number for share in _SHARES_OF_THE_LIMIT)
    return [
        (factor * guide.ratings[component], guide_life(guide.law, fv, factor, SpeedUse()).distance)
        for factor in factors
    ]


def example_of(product: Product) -> dict[str, Any] | None:
    """A round mass in the middle of the carriage, at about a third of what the guide allows."""
    guide = Guide(product)
    if "L1" not in guide.ratings or lacks_its_law(product):
        return None
    mass = Context(1, ROUND_DOWN).create_decimal(
        0.35 * guide.limit.number * guide.ratings["L1"] / GRAVITY.number
    )
    top_speed = product.get("max_speed")
    speed = as_typed(str(top_speed), None) if top_speed and top_speed.in_base_units < 0.5 else "0.5 m/s"
    use = {"motion": {"speed": speed}, "duty": "50 %", "hours_per_week": "40"}
    return {"life": {"mass": f"{mass:f} kg", **use}}
