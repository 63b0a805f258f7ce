"""The drive's part of the sheet."""

from markupsafe import Markup

from ...engine.message import Message, say
from ..base.part import Part
from .chart import torque_chart
from .solution import DriveSolution


class DrivePart(Part[DriveSolution]):
    template = "sections/axis.html"

    @property
    def heading(self) -> Message:
        motor = self.solution.names
        return say("heading.drive_with", motor=motor) if motor else say("heading.drive")

    @property
    def data_heading(self) -> Message:
        return say("inputs.catalogue")

    @property
    def charts(self) -> list[Markup]:
        return [torque_chart(self.pen, self.solution.duty)] if self.solution.duty else []

    @property
    def diagrams(self) -> list[Markup]:
        return []


PART = DrivePart
