"""The tables, equations and design charts of the life datasheet."""

from markupsafe import Markup

from ...catalogue import COMPONENTS, Product, figure, published
from ...drawing.charts import Curve, axis_title, design_chart
from ...engine.equation import Source
from ...engine.message import say
from ...engine.units import Quantity
from ...mechanics.carriage_loads import TERMS
from ...mechanics.guide.life import weighted_cubes
from ...mechanics.guide.load_factor import SIGNED
from ...mechanics.guide.stroke_loads import component_equation, factors_of
from ...typesetting.step_lines import Formula
from ..base.datasheet import Datasheet
from . import equations as eq
from .chapter import life_curves
from .drawing.figure import carriage_figure


class LifeDatasheet(Datasheet):
    life, components = eq, COMPONENTS
    own_marks = (Source.OURS,)

    @property
    def source(self) -> str:
        return self.rated[0].sources["guide"]

    @property
    def rated(self) -> list[Product]:
        return [each for each in self.products if each.get("ratings.L1")]

    @property
    def unrated_names(self) -> list[str]:
        return [each.name for each in self.products if each not in self.rated]

    def table_load(self, name: str, component: str) -> Quantity:
        return figure(published()[name]["loads_10000_km"][component])

    def component_formula(self, component: str) -> Formula:
        terms = [(term.sign, factors_of(term)) for term in TERMS[SIGNED[component]]]
        return self.formula(component_equation(component, terms))

    @property
    def mean_formula(self) -> Formula:
        text = f"LF = cbrt({weighted_cubes((1, 2, 3))})"
        return self.formula(eq.equation(text, Source.PUBLISHED))

    @property
    def carriage_diagram(self) -> Markup:
        return carriage_figure(self.pen, "horizontal")

    def life_chart(self, drawn: list[str], x_title: str, unit: str) -> Markup:
        curves: dict[object, Curve] = {
            (each.name, ", ", *symbols): curve
            for each in self.rated
            for symbols, curve in life_curves(each, drawn).items()
        }
        title = axis_title(self.pen, say("chart.life", fv=eq.TABLE_FV), "km")
        return design_chart(self.pen, curves, title, axis_title(self.pen, say(x_title), unit))
