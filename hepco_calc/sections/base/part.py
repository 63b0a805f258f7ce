"""A section's part of the sheet: what its template prints."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Generic, Literal, TypeVar

from markupsafe import Markup

from ...catalogue import Product
from ...drawing.canvas import Pen
from ...engine.message import Message, say
from ...engine.step import Step
from ...engine.table import Table
from ...engine.worksheet import Given
from ...typesetting.step_lines import Paragraph, flow, mixed_series
from .chapter import Chapter
from .datasheet import Datasheet
from .solution import Solution

Solved = TypeVar("Solved", bound=Solution)
View = Literal["whole", "working", "annex"]
_PRODUCT_DATA = ("catalogue", "user", "listed", "assumed")


def _is_in_the_annex(item: Step | Table) -> bool:
    return item.in_annex if isinstance(item, Table) else bool(item.proves)


@dataclass
class Part(Generic[Solved]):
    solution: Solved
    pen: Pen
    product: Product | None
    product_name: object
    beside: Sequence[Solution] = ()  # every solution of the case
    us: bool = False  # whether inches and pounds stand beside the inputs
    # A sheet has its working and then an annex with the proofs. A datasheet's example has the whole in one place.
    view: View = "whole"
    said_before: Sequence[
        object
    ] = ()  # sentences that it leaves out, since an earlier axis or example has them
    is_an_example: bool = False  # in a datasheet, which has the general drawings already

    # It defines the macro working(part). A sheet also prints its charts; a worked example does not.
    template: ClassVar[str]
    datasheet: ClassVar[type[Datasheet] | None] = None
    chapter: ClassVar[type[Chapter] | None] = None  # its share of a product's datasheet

    @property
    def heading(self) -> Message:
        raise NotImplementedError

    @property
    def general_heading(self) -> Message:
        """One that holds for every axis of a gantry."""
        return self.heading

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
    def _items(self) -> list[Step | Table]:
        """The steps and tables of its view, in their order."""
        start, steps, items = 0, self.solution.sheet.steps, list[Step | Table]()
        for end, table in self.solution.tables:
            items += [*steps[start:end], table]
            start = end
        items += steps[start:]
        printed = [each for each in items if isinstance(each, Table) or not each.tabled]
        if self.view == "whole":
            return printed
        return [each for each in printed if _is_in_the_annex(each) == (self.view == "annex")]

    @property
    def has_lines(self) -> bool:
        return bool(self._items)

    @property
    def sentences(self) -> list[object]:
        return [each.caption if isinstance(each, Table) else each.why for each in self._items]

    def _without_repeats(self, item: Step | Table) -> Step | Table:
        if isinstance(item, Table):
            return replace(item, caption=None) if item.caption in self.said_before else item
        return replace(item, why=None) if item.why and item.why in self.said_before else item

    @property
    def flow(self) -> Iterator[tuple[list[Paragraph], Table | None]]:
        """The working: steps, a table, more steps, and so on."""
        mixed = bool(mixed_series(step for each in self.beside for step in each.sheet.steps))
        return flow(self.pen.language, self.pen.script, map(self._without_repeats, self._items), mixed)

    @property
    def proved(self) -> list[str]:
        """The ids of the results whose proof is in the annex."""
        sheet = self.solution.sheet
        return [id for id in dict.fromkeys(step.proves for step in sheet.steps) if id in sheet.results]

    @property
    def diagrams_of_a_member(self) -> list[Markup]:
        """Those that an axis of a gantry prints too."""
        return []

    @property
    def charts(self) -> list[Markup]:
        return []

    @property
    def overview(self) -> list[Markup]:
        """The drawings that show the design, for page one and the brief."""
        return []

    @property
    def cycle_charts(self) -> list[Markup]:
        """Those that follow the answer, on page one if it has the room."""
        return []

    @property
    def catalogues(self) -> list[Message]:
        """The catalogue pages to name in the title band."""
        return []
