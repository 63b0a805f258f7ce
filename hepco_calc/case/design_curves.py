"""Curves over a whole family of products, for the datasheets' design charts."""

from decimal import Decimal

from ..catalogue import Product
from ..engine.units import Quantity
from ..engine.worksheet import Worksheet
from ..sections.beam.inputs import Beam, PointLoad
from ..sections.beam.solve import BeamSolution, solve_beam
from ..sections.life import equations as life_equations

Curve = list[tuple[float, float]]

UNIT_LOAD = Quantity(Decimal(1), "kN")
_SPANS = (1000, 1250, 1500, 1750, 2000, 2500, 3000, 3500, 4000, 5000, 6000)
_LOAD_FACTORS = (0.02, life_equations.MAX_LOAD_FACTOR.number)


def plain_beam(product: Product, span: int = 2000, support: str = "simply-supported") -> BeamSolution:
    """The product under UNIT_LOAD in its usual place."""
    load = (PointLoad.model_construct(name=None, value=UNIT_LOAD),)
    beam = Beam.model_construct(support=support, span=Quantity(Decimal(span), "mm"), load=load)
    return solve_beam(Worksheet(), beam, product, None)


def deflection_curve(product: Product, symbol: str) -> Curve:
    return [(span, plain_beam(product, span).values[symbol].number) for span in _SPANS]


def life_curve(product: Product, component: str) -> Curve:
    """Life against one load acting alone, up to the highest load factor allowed."""
    rating = float(product.published[f"ratings.{component}"].number)
    fv = life_equations.TABLE_FV.number
    return [(factor * rating, life_equations.LIFE({"LF": factor, "f_v": fv})) for factor in _LOAD_FACTORS]
