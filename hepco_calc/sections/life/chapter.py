"""The guide in a product's datasheet: life against load."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from ...catalogue import COMPONENTS, Product
from ...drawing.charts import Curve, axis_title, design_chart
from ...engine.equation import Equation
from ...engine.message import Message, Symbol, say
from ...engine.numbers import Value
from ...mechanics.guide.life import LifeLaw
from ..base.chapter import Chapter, Chart, LeftOut
from ..base.guide import Guide
from . import equations as eq
from .drawing.figure import carriage_figure
from .rated import lacks_its_law, life_curve, usual_fv

_FORCES, _MOMENTS = COMPONENTS[:2], COMPONENTS[2:]


def life_curves(product: Product, components: Sequence[str]) -> dict[tuple[object, ...], Curve]:
    """By their symbols. Loads with the same rating share a curve, and one without a rating has none."""
    ratings, alike = Guide(product).ratings, dict[float, list[str]]()
    for name in (each for each in components if each in ratings):
        alike.setdefault(ratings[name], []).append(name)
    return {
        tuple(part for name in names for part in (", ", Symbol(eq.COMPONENT_SYMBOLS[name][0])))[
            1:
        ]: life_curve(product, names[0])
        for names in alike.values()
    }


class LifeChapter(Chapter):
    template = "sections/life-chapter.html"
    symbols, reliability, source = eq.SYMBOLS, eq.RELIABILITY, "sbd-life"

    @property
    def _rated(self) -> list[Product]:
        return [each for each in self.products if Guide(each).ratings and not lacks_its_law(each)]

    def _charts_of(self, product: Product) -> Iterator[Chart | LeftOut]:
        life = axis_title(self.pen, say("chart.life", fv=Value(usual_fv(product), exact=True)), "km")
        limit = say("product_sheet.up_to", limit=Guide(product).limit)
        for components, load, unit in (
            (_FORCES, say("chart.force"), "N"),
            (_MOMENTS, say("chart.moment"), "N·m"),
        ):
            if curves := life_curves(product, components):
                drawing = design_chart(self.pen, curves, life, axis_title(self.pen, load, unit))
                yield Chart((product.name, " · ", limit), drawing)
        if unrated := [name for name in COMPONENTS if name not in Guide(product).ratings]:
            loads = [Symbol(eq.COMPONENT_SYMBOLS[name][0]) for name in unrated]
            yield LeftOut(product.name, say("product_sheet.life_under", loads=loads), ("ratings",))

    def chart_all(self) -> list[Chart | LeftOut]:
        found: list[Chart | LeftOut] = []
        for product in self.products:
            lacking = {"ratings": not Guide(product).ratings, "life_law": lacks_its_law(product)}
            if keys := tuple(key for key, is_lacking in lacking.items() if is_lacking):
                found.append(LeftOut(product.name, say("product_sheet.life_chart"), keys))
            else:
                found += self._charts_of(product)
        return found

    @property
    def assumptions(self) -> list[Message]:
        """Where the law of the SBD stands in for one that the catalogue does not give, or gives in part."""
        own = [each for each in self._rated if Guide(each).has_its_own_law]
        concerned = [
            (
                say("note.life.ball_guide"),
                [each for each in self._rated if each.family != "SBD" and each not in own],
            ),
            (
                say("product_sheet.usual_exponent", exponent=Value(LifeLaw().exponent, exact=True)),
                [each for each in own if not each.get("life_law.exponent")],
            ),
            (
                say("product_sheet.usual_limit", limit=eq.MAX_LOAD_FACTOR),
                [each for each in own if not each.get("life_law.max_load_factor")],
            ),
        ]
        return [
            say("gantry.about", axes=[each.name for each in products], sentence=sentence)
            if self.products[1:]
            else sentence
            for sentence, products in concerned
            if products
        ]

    @property
    def diagram(self) -> Markup:
        return carriage_figure(self.pen, "horizontal")

    @property
    def _laws(self) -> list[LifeLaw]:
        return [Guide(each).law for each in self._rated]

    @property
    def equations(self) -> list[tuple[str, Equation]]:
        found = [("load_factor", eq.load_factor(COMPONENTS))]
        for law in self._laws:
            if (line := ("life" if law.is_published else "own_life", law.equation)) not in found:
                found.append(line)
        return found
