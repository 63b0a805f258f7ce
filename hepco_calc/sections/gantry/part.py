"""The part with which the sheet of a gantry opens."""

from dataclasses import dataclass, replace
from itertools import accumulate

from markupsafe import Markup

from ...engine.message import Message, say
from ..axis.drawing.chart import bands, motion_curves
from ..base.part import Part
from .drawing.figure import gantry_figure
from .solution import GantrySolution
from .working.assembly import axis_of


@dataclass
class GantryPart(Part[GantrySolution]):
    template = "sections/axis.html"

    def __post_init__(self) -> None:
        self.solution = replace(self.solution, sheet=self.solution.own)  # each axis prints its own lines

    @property
    def heading(self) -> Message:
        return say("heading.gantry")

    @property
    def overview(self) -> list[Markup]:
        return [gantry_figure(self.pen, self.solution.assembly)]

    @property
    def diagrams(self) -> list[Markup]:
        assembly, curves = self.solution.assembly, []
        for letter, member in assembly.members.items():
            (curve,) = motion_curves(
                axis_of(member).phases, say("gantry.of", what=say("chart.speed"), axes=letter.upper())
            )
            sign = assembly.bases[letter].signs[0]
            curves.append(curve._replace(outline=[(time, sign * speed) for time, speed in curve.outline]))
        items = assembly.timeline.edges
        edges = [0.0, *accumulate(own[-1] for own in items.values())]
        overview = self.overview if self.view == "whole" else []
        return [*overview, bands(self.pen, curves, list(items), edges)]


PART = GantryPart
