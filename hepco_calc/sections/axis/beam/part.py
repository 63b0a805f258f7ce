"""The beam's part of the sheet of an axis."""

from markupsafe import Markup

from ....engine.message import Message, say
from ....mechanics.beams.statics import Curve
from ...base.datasheet import catalogue_pages
from ...base.part import Part
from ...beam.drawing.diagram import beam_diagrams
from .method import AxisBeamSolution


class AxisBeamPart(Part[AxisBeamSolution]):
    template = "sections/axis.html"

    @property
    def heading(self) -> Message:
        return say("heading.beam")

    @property
    def printed(self) -> bool:
        return self.solution.diagram is not None

    @property
    def catalogues(self) -> list[Message]:
        return catalogue_pages(self.product.sources["beam"]) if self.product and self.product.family else []

    @property
    def diagrams(self) -> list[Markup]:
        beam = self.solution
        if beam.is_upright:  # the diagram would show it lying down
            return []
        side = -1 if beam.on_carriage else 0  # above, as in the drawing of the axis
        curves: list[Curve] = ["moment"] if "beam.stress" in beam.sheet.results else []
        return beam_diagrams(self.pen, beam.diagram, side, curves) if beam.diagram else []

    @property
    def diagrams_of_a_member(self) -> list[Markup]:
        return self.diagrams[:1]


PART = AxisBeamPart
