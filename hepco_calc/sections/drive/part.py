"""The drive's part of the sheet."""

from markupsafe import Markup

from ...engine.message import Message, say
from ..base.part import Part
from .drawing.torque_chart import torque_chart
from .sizing import SizedDrive
from .solution import DriveSolution


class DrivePart(Part[DriveSolution]):
    template = "sections/axis.html"

    @property
    def heading(self) -> Message:
        motor = self.solution.names
        return say("heading.drive_with", motor=motor) if motor else say("heading.drive")

    @property
    def general_heading(self) -> Message:
        return say("heading.drive")

    @property
    def data_heading(self) -> Message:
        return say("inputs.catalogue")

    @property
    def charts(self) -> list[Markup]:
        drive = self.solution.drive
        # Without a curve the motor's limits are level lines, which say no more than the checks.
        is_worth_it = isinstance(drive, SizedDrive) and (drive.motor.has_curve or self.view == "whole")
        chart = torque_chart(self.pen, drive) if isinstance(drive, SizedDrive) and is_worth_it else None
        return [chart] if chart else []

    @property
    def diagrams(self) -> list[Markup]:
        return []


PART = DrivePart
