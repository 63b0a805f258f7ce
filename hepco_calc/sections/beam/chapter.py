"""The beam in a product's datasheet: load against span."""

from ...catalogue import Product
from ...drawing.charts import Curve, axis_title, design_chart
from ...engine.equation import Equation
from ...engine.message import Symbol, say
from ..base.chapter import Chapter, Chart, LeftOut
from ..base.product import MissingData
from . import equations as eq
from .capacity import USUAL_LIMITS, greatest_loads
from .checks.notes import SHORT_SPAN
from .working.loads import REFERENCE_LENGTH

_SPANS = (1000, 1125, 1250, 1500, 1750, 2000, 2250, 2500, 2750, 3000, 3500, 4000, 4500, 5000, 5500, 6000)
_FEWEST_POINTS = 4
_LOAD_RANGE = 300  # a line ends where its load is so much less than the chart's greatest


def load_curves(product: Product, bending: str) -> dict[int, Curve]:
    """For each usual limit. A section too slight for the usual spans gets shorter ones."""
    for scale in (1, 5, 25):
        loads = {span // scale: greatest_loads(product, span // scale, bending) for span in _SPANS}
        least = max(0.0, *(own[USUAL_LIMITS[0]] for own in loads.values())) / _LOAD_RANGE
        curves: dict[int, Curve] = {
            share: [(span, own[share]) for span, own in loads.items() if own[share] > least]
            for share in USUAL_LIMITS
        }
        if all(len(curve) >= _FEWEST_POINTS for curve in curves.values()):
            return curves
    return {}


class BeamChapter(Chapter):
    template = "sections/beam-chapter.html"
    symbols, reference_length, short_span = eq.SYMBOLS, REFERENCE_LENGTH, SHORT_SPAN

    def _chart(self, product: Product, bending: str) -> Chart | LeftOut | None:
        is_vertical = bending == "vertical"
        try:
            curves = load_curves(product, bending)
        except MissingData as missing:
            chart = say("product_sheet.load_chart" if is_vertical else "product_sheet.sideways_chart")
            return LeftOut(product.name, chart, tuple(missing.keys))
        if not curves:  # its own weight exceeds the limits at any span
            return None
        named = {(Symbol("d"), " ≤ ", Symbol("L"), f"/{share}"): curve for share, curve in curves.items()}
        load, span = (
            axis_title(self.pen, say("chart.load"), "N"),
            axis_title(self.pen, say("chart.span"), "mm"),
        )
        caption = say("figure.bending_vertical" if is_vertical else "figure.bending_horizontal")
        return Chart((product.name, " · ", caption), design_chart(self.pen, named, load, span))

    def chart_all(self) -> list[Chart | LeftOut]:
        """One product has both directions of bending, and a family the usual one."""
        found = [self._chart(product, "vertical") for product in self.products]
        if len(found) == 1 and isinstance(found[0], Chart):
            found.append(self._chart(self.products[0], "horizontal"))
        return [each for each in found if each]

    @property
    def has_stress(self) -> bool:
        return any(product.get("allowable_stress") for product in self.products)

    @property
    def is_weighed_whole(self) -> bool:
        return any(product.weighed_whole for product in self.products)

    @property
    def source(self) -> str:
        return next((each.sources["beam"] for each in self.products if each.sources), "hds2-beam")

    @property
    def equations(self) -> list[tuple[str, Equation]]:
        simple, cantilever = eq.SIMPLY_SUPPORTED, eq.CANTILEVER
        found = [("simple_load", simple.usual.deflection), ("simple_weight", simple.self_weight)]
        found += [
            ("cantilever_load", cantilever.usual.deflection),
            ("cantilever_weight", cantilever.self_weight),
        ]
        if self.has_stress:
            found.append(("simple_stress", simple.usual.stress))
        if self.is_weighed_whole:
            found += [("unit_mass", eq.UNIT_MASS), ("mass_per_length", eq.MASS_PER_LENGTH["published"])]
        return found
