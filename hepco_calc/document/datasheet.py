"""The contents of a datasheet: tables from the catalogue, equations from the methods."""

from dataclasses import dataclass
from functools import cached_property

from markupsafe import Markup

from ..case import design_curves
from ..case.report import DATASHEETS
from ..catalogue import COMPONENTS, VARIANTS, Product, families, figure, product, published
from ..drawing.canvas import Pen
from ..engine.equation import Equation, Source
from ..engine.message import Message, Symbol, say
from ..engine.units import GRAVITY, Quantity
from ..sections.beam import equations as beam_equations
from ..sections.beam.figure import beam_figure, section_figure
from ..sections.beam.loads import REFERENCE_LENGTH
from ..sections.beam.notes import SHORT_SPAN
from ..sections.life import equations as life_equations
from ..sections.life.figure import carriage_figure
from ..sections.life.loads import TERMS, component_equation
from ..typesetting.step_lines import MARKS, Formula, equation_formula
from .figures.charts import axis_title, design_chart
from .sheet import Sheet, catalogue_pages


def products_of(topic: str) -> list[str]:
    return families(published())[DATASHEETS[topic][0]]


@dataclass
class Datasheet:
    topic: str
    pen: Pen

    beam, life = beam_equations, life_equations
    components, variants = COMPONENTS, VARIANTS
    reference_length = REFERENCE_LENGTH
    gravity, short_span, unit_load = GRAVITY, SHORT_SPAN, design_curves.UNIT_LOAD

    @property
    def source(self) -> str:
        """The manufacturer's datasheet that this one credits."""
        if DATASHEETS[self.topic][1] == "life":
            return self.rated[0].sources["guide"]
        return self.products[0].sources["beam"]

    @property
    def catalogues(self) -> list[Message]:
        return catalogue_pages(self.source)

    def marks(self, examples: list[Sheet]) -> list[tuple[str, Source]]:
        used = {source for example in examples for _, source in example.marks}
        used |= {Source.OURS} if self.source == "sbd-life" else set()
        return [(mark, source) for source, mark in MARKS.items() if source in used]

    @cached_property
    def products(self) -> list[Product]:
        return [product(name) for name in products_of(self.topic)]

    @property
    def rated(self) -> list[Product]:
        return [each for each in self.products if each.get("ratings.L1")]

    @property
    def unrated_names(self) -> list[str]:
        return [each.name for each in self.products if each not in self.rated]

    def fixed_mass(self, name: str, variant: str) -> Quantity:
        return product(name, variant).published["fixed_mass"]

    def table_load(self, name: str, component: str) -> Quantity:
        return figure(published()[name]["loads_10000_km"][component])

    def formula(self, equation: Equation) -> Formula:
        return equation_formula(self.pen.language, equation)

    def component_formula(self, component: str) -> Formula:
        terms = [(sign, "*".join(filter(None, factors))) for sign, *factors in TERMS[component]]
        return self.formula(component_equation(component, terms))

    @property
    def mean_formula(self) -> Formula:
        text = f"LF = cbrt({life_equations.weighted_cubes((1, 2, 3))})"
        return self.formula(life_equations.equation(text, Source.PUBLISHED))

    def beam_diagram(self, support: str) -> Markup:
        return beam_figure(
            self.pen, design_curves.plain_beam(self.products[0], support=support), with_values=False
        )

    @property
    def section_diagram(self) -> Markup:
        return section_figure(self.pen, ["vertical", "horizontal"])

    @property
    def carriage_diagram(self) -> Markup:
        return carriage_figure(self.pen, "horizontal")

    def deflection_chart(self, symbol: str) -> Markup:
        curves = {each.name: design_curves.deflection_curve(each, symbol) for each in self.products}
        title = axis_title(self.pen, say(f"chart.{symbol}", load=design_curves.UNIT_LOAD), "mm")
        return design_chart(self.pen, curves, title, axis_title(self.pen, say("chart.span"), "mm"))

    def life_chart(self, drawn: list[str], x_title: str, unit: str) -> Markup:
        """Components with the same rating share a curve."""
        curves: dict[object, design_curves.Curve] = {}
        for each in self.rated:
            alike: dict[Quantity, list[str]] = {}
            for component in drawn:
                alike.setdefault(each.published[f"ratings.{component}"], []).append(component)
            for components in alike.values():
                symbols = [
                    part
                    for name in components
                    for part in (", ", Symbol(life_equations.COMPONENT_SYMBOLS[name][0]))
                ]
                curves[(each.name, *symbols)] = design_curves.life_curve(each, components[0])
        title = axis_title(self.pen, say("chart.life", fv=life_equations.TABLE_FV), "km")
        return design_chart(self.pen, curves, title, axis_title(self.pen, say(x_title), unit))
