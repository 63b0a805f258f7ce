"""The beam's part of the sheet."""

from markupsafe import Markup

from ...engine.message import Message, say
from ..base.datasheet import catalogue_pages
from ..base.part import Part
from .chapter import BeamChapter
from .datasheet import BeamDatasheet
from .drawing.diagram import beam_diagrams
from .drawing.figure import beam_figure, section_figure
from .solution import BeamSolution


class BeamPart(Part[BeamSolution]):
    template = "sections/beam.html"
    datasheet, chapter = BeamDatasheet, BeamChapter

    @property
    def heading(self) -> Message:
        return say("heading.beam")

    @property
    def catalogues(self) -> list[Message]:
        return catalogue_pages(self.product.sources["beam"]) if self.product and self.product.family else []

    @property
    def diagrams(self) -> list[Markup]:
        beam = self.solution
        return beam_diagrams(self.pen, beam.diagram, 1 if beam.on_carriage else 0) if beam.diagram else []

    @property
    def overview(self) -> list[Markup]:
        return self.diagrams[:1] or self.drawings

    @property
    def drawings(self) -> list[Markup]:
        beam = self.solution
        section = section_figure(self.pen, [beam.keys.bending])
        if beam.diagram:
            return [section]
        side_view = beam_figure(self.pen, beam, deflection=beam.sheet.shown("beam.deflection"))
        return [side_view] if self.is_an_example else [side_view, section]


PART = BeamPart
