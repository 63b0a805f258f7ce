"""The tables, equations and design charts of the life datasheet."""

from markupsafe import Markup

from ...catalogue import COMPONENTS, Product, figure, published
from ...drawing.charts import Curve, axis_title, design_chart
from ...engine.equation import Source
from ...engine.message import Symbol, say
from ...engine.units import Quantity
from ...mechanics.carriage_loads import TERMS
from ...mechanics.guide.life import weighted_cubes
from ...mechanics.guide.load_factor import SIGNED
from ...mechanics.guide.stroke_loads import component_equation, factors_of
from ...typesetting.step_lines import Formula
from ..base.datasheet import Datasheet
from . import equations as eq
from .drawing.figure import carriage_figure

_LOAD_FACTORS = (0.02, eq.MAX_LOAD_FACTOR.number)


def life_curve(product: Product, component: str) -> Curve:
    """Life against one load acting alone, up to the highest load factor allowed."""
    rating = float(product.published[f"ratings.{component}"].number)
    fv = eq.TABLE_FV.number
    return [(factor * rating, eq.LIFE({"LF": factor, "f_v": fv})) for factor in _LOAD_FACTORS]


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
        """Components with the same rating share a curve."""
        curves: dict[object, Curve] = {}
        for each in self.rated:
            alike: dict[Quantity, list[str]] = {}
            for component in drawn:
                alike.setdefault(each.published[f"ratings.{component}"], []).append(component)
            for components in alike.values():
                symbols = [
                    part for name in components for part in (", ", Symbol(eq.COMPONENT_SYMBOLS[name][0]))
                ]
                curves[(each.name, *symbols)] = life_curve(each, components[0])
        title = axis_title(self.pen, say("chart.life", fv=eq.TABLE_FV), "km")
        return design_chart(self.pen, curves, title, axis_title(self.pen, say(x_title), unit))
