"""The contents of a datasheet: tables from the catalogue, equations from a section."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import ClassVar

from ...catalogue import CATALOGUE_PAGES, Product
from ...drawing.canvas import Pen
from ...engine.equation import Equation, Source
from ...engine.message import Message, say
from ...engine.units import GRAVITY
from ...typesetting.step_lines import MARKS, Formula, equation_formula


def catalogue_pages(source: str) -> list[Message]:
    return [say(f"catalogue.{source}", pages=CATALOGUE_PAGES[source])] if source in CATALOGUE_PAGES else []


@dataclass
class Datasheet:
    topic: str
    pen: Pen
    products: list[Product]

    gravity = GRAVITY
    own_marks: ClassVar[tuple[Source, ...]] = ()  # of the equations that it prints itself

    @property
    def source(self) -> str:
        """The manufacturer's datasheet that this one credits."""
        raise NotImplementedError

    @property
    def catalogues(self) -> list[Message]:
        return catalogue_pages(self.source)

    def marks(self, examples: Iterable[list[tuple[str, Source]]]) -> list[tuple[str, Source]]:
        used = {*self.own_marks, *(source for marks in examples for _, source in marks)}
        return [(mark, source) for source, mark in MARKS.items() if source in used]

    def formula(self, equation: Equation) -> Formula:
        return equation_formula(self.pen.language, self.pen.script, equation)
