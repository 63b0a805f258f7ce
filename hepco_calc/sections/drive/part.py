"""The drive's part of the sheet."""

from markupsafe import Markup

from ...engine.message import Message, say
from ..base.part import Part
from .method import DriveSolution


class DrivePart(Part[DriveSolution]):
    template = "sections/axis.html"

    @property
    def heading(self) -> Message:
        motor = self.solution.motor
        return say("heading.drive_with", motor=motor) if motor else say("heading.drive")

    @property
    def diagrams(self) -> list[Markup]:
        return []


PART = DrivePart
