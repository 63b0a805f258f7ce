"""A section's share of the datasheet of any product: its charts and its equations."""

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

from markupsafe import Markup

from ...catalogue import Product
from ...drawing.canvas import Pen
from ...engine.equation import Equation
from ...engine.message import Message, figures_named, say
from ...typesetting.step_lines import Formula, equation_formula


class Chart(NamedTuple):
    caption: object
    drawing: Markup


class LeftOut(NamedTuple):
    """A chart that a product lacks the figures for."""

    product: str
    chart: Message
    keys: tuple[str, ...]


@dataclass
class Chapter:
    pen: Pen
    products: list[Product]

    template: ClassVar[str]  # it defines the macros chapter(own) and limits(own)

    def chart_all(self) -> list[Chart | LeftOut]:
        raise NotImplementedError

    @property
    def equations(self) -> list[tuple[str, Equation]]:
        """Each with the key of its name."""
        raise NotImplementedError

    @property
    def source(self) -> str:
        """The manufacturer's datasheet that has its numbered equations."""
        raise NotImplementedError

    @cached_property
    def _outcomes(self) -> list[Chart | LeftOut]:
        return self.chart_all()

    @property
    def charts(self) -> list[Chart]:
        return [each for each in self._outcomes if isinstance(each, Chart)]

    @property
    def left_out(self) -> list[Message]:
        """A sentence for each kind of chart and the figures that it needs, with all the products that lack them."""
        gaps = [each for each in self._outcomes if isinstance(each, LeftOut)]
        said = [
            say(
                "product_sheet.left_out",
                chart=gap.chart,
                products=[each.product for each in gaps if (each.chart, each.keys) == (gap.chart, gap.keys)],
                figures=figures_named(gap.keys),
            )
            for gap in gaps
        ]
        return [each for index, each in enumerate(said) if each not in said[:index]]

    @property
    def formulas(self) -> list[tuple[str, Formula]]:
        return [
            (key, equation_formula(self.pen.language, self.pen.script, own)) for key, own in self.equations
        ]
