"""The guide's part of the sheet of an axis."""

from markupsafe import Markup

from ....engine.message import Message, say
from ...base.part import Part
from .method import GuideSolution


class GuidePart(Part[GuideSolution]):
    template = "sections/axis.html"

    @property
    def heading(self) -> Message:
        return say("heading.life")

    @property
    def printed(self) -> bool:
        return bool(self.solution.sheet.steps)

    @property
    def diagrams(self) -> list[Markup]:
        return []


PART = GuidePart
