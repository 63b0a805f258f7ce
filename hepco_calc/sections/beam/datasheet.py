"""The tables, diagrams and design charts of the beam datasheets."""

from decimal import Decimal

from markupsafe import Markup

from ...catalogue import VARIANTS, Product, product
from ...drawing.charts import Curve, axis_title, design_chart
from ...engine.message import say
from ...engine.units import Quantity
from ..base.datasheet import Datasheet
from . import equations as eq
from .capacity import loaded_beam
from .checks.notes import SHORT_SPAN
from .drawing.figure import beam_figure, section_figure
from .solution import BeamSolution
from .working.loads import REFERENCE_LENGTH

UNIT_LOAD = Quantity(Decimal(1), "kN")
_SPANS = (1000, 1250, 1500, 1750, 2000, 2500, 3000, 3500, 4000, 5000, 6000)


def plain_beam(product: Product, span: int = 2000, support: str = "simply-supported") -> BeamSolution:
    """The product under UNIT_LOAD in its usual place."""
    return loaded_beam(product, span, int(UNIT_LOAD.in_base_units), support)


def deflection_curve(product: Product, symbol: str) -> Curve:
    return [(span, plain_beam(product, span).values[symbol].number) for span in _SPANS]


class BeamDatasheet(Datasheet):
    beam, variants = eq, VARIANTS
    reference_length, short_span, unit_load = REFERENCE_LENGTH, SHORT_SPAN, UNIT_LOAD

    @property
    def source(self) -> str:
        return self.products[0].sources["beam"]

    def fixed_mass(self, name: str, variant: str) -> Quantity:
        return product(name, variant).published["fixed_mass"]

    def beam_diagram(self, support: str) -> Markup:
        return beam_figure(self.pen, plain_beam(self.products[0], support=support), with_values=False)

    @property
    def section_diagram(self) -> Markup:
        return section_figure(self.pen, ["vertical", "horizontal"])

    def deflection_chart(self, symbol: str) -> Markup:
        curves = {each.name: deflection_curve(each, symbol) for each in self.products}
        title = axis_title(self.pen, say(f"chart.{symbol}", load=UNIT_LOAD), "mm")
        return design_chart(self.pen, curves, title, axis_title(self.pen, say("chart.span"), "mm"))
