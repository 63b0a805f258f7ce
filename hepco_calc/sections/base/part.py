"""A section's part of the sheet: what its template prints."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar, Generic, TypeVar

from markupsafe import Markup

from ...catalogue import Product
from ...drawing.canvas import Pen
from ...engine.message import Message, say
from ...engine.worksheet import Given
from ...typesetting.step_lines import Paragraph, mixed_series, paragraphs
from .columns import Table
from .datasheet import Datasheet
from .solution import Solution

Solved = TypeVar("Solved", bound=Solution)
_PRODUCT_DATA = ("catalogue", "user", "listed", "assumed")


@dataclass
class Part(Generic[Solved]):
    solution: Solved
    pen: Pen
    product: Product | None
    product_name: object
    beside: Sequence[Solution] = ()  # every solution of the case
    us: bool = False  # whether inches and pounds stand beside the inputs

    # It defines the macro working(part). A sheet also prints its charts; a worked example does not.
    template: ClassVar[str]
    datasheet: ClassVar[type[Datasheet] | None] = None

    @property
    def heading(self) -> Message:
        raise NotImplementedError

    @property
    def printed(self) -> bool:
        return True

    @property
    def inputs(self) -> list[Given]:
        givens = self.solution.sheet.givens.values()
        return [given for given in givens if given.provenance not in _PRODUCT_DATA and not given.tabled]

    @property
    def product_data(self) -> list[Given]:
        return [given for given in self.solution.sheet.givens.values() if given.provenance in _PRODUCT_DATA]

    @property
    def data_heading(self) -> Message:
        return say("inputs.product", product=self.product_name)

    @property
    def data_sources(self) -> list[object]:
        """The sources of the figures that come from a catalogue, each once."""
        sources = [given.source for given in self.product_data if given.source]
        return [source for index, source in enumerate(sources) if source not in sources[:index]]

    @property
    def flow(self) -> Iterator[tuple[list[Paragraph], Table | None]]:
        """The working: steps, a table, more steps, and so on."""
        start, steps = 0, self.solution.sheet.steps
        mixed = bool(mixed_series(step for each in self.beside for step in each.sheet.steps))
        for end, table in (*self.solution.tables, (len(steps), None)):
            yield paragraphs(self.pen.language, self.pen.script, steps[start:end], mixed), table
            start = end

    @property
    def charts(self) -> list[Markup]:
        return []

    @property
    def overview(self) -> list[Markup]:
        """The drawings that show the design, for the brief."""
        return []

    @property
    def catalogues(self) -> list[Message]:
        """The catalogue pages to name in the title band."""
        return []
