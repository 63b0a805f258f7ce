"""The guide's part of the sheet of an axis."""

from markupsafe import Markup

from ....engine.message import Message, say
from ...base.part import Part
from ...life.drawing.figure import carriage_figure
from .method import GuideSolution


class GuidePart(Part[GuideSolution]):
    template = "sections/life.html"

    @property
    def heading(self) -> Message:
        return say("heading.life")

    @property
    def printed(self) -> bool:
        return bool(self.solution.sheet.steps)

    @property
    def drawings(self) -> list[Markup]:
        return [carriage_figure(self.pen, self.solution.mounting, gravity=False)]


PART = GuidePart
