"""The part with which the sheet of an axis opens."""

from markupsafe import Markup

from ...engine.message import Message, say
from ..base.part import Part
from .drawing.chart import cycle_chart
from .drawing.figure import axis_figure
from .drawing.plan import plan_figure
from .solution import AxisSolution, Traced


class AxisPart(Part[AxisSolution]):
    template = "sections/axis.html"

    @property
    def heading(self) -> Message:
        return say("heading.axis")

    @property
    def overview(self) -> list[Markup]:
        return [axis_figure(self.pen, self.solution)]

    @property
    def cycle_charts(self) -> list[Markup]:
        traces = [each.trace for each in self.beside if isinstance(each, Traced) and each.trace]
        return [cycle_chart(self.pen, self.solution.phases, traces)]

    @property
    def diagrams(self) -> list[Markup]:
        if self.solution.installation.directions:  # the whole machine has the drawing
            return self.cycle_charts
        plan = [plan_figure(self.pen, self.solution)] if self.solution.keys.carriages else []
        return [*self.overview, *plan, *self.cycle_charts] if self.view == "whole" else plan


PART = AxisPart
