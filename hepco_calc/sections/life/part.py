"""The guide life's part of the sheet."""

from markupsafe import Markup

from ...drawing.charts import FULL_WIDTH, HALF_WIDTH
from ...engine.message import Message, say
from ..base.part import Part
from .chapter import LifeChapter
from .datasheet import LifeDatasheet
from .drawing.charts import cycle_chart, life_chart
from .drawing.figure import carriage_figure, offset_figure
from .solution import LifeSolution


class LifePart(Part[LifeSolution]):
    template = "sections/life.html"
    datasheet, chapter = LifeDatasheet, LifeChapter

    @property
    def heading(self) -> Message:
        return say("heading.life")

    @property
    def drawings(self) -> list[Markup]:
        life = self.solution
        mass = life.values.get("m")
        is_off_centre = mass and any(axis in life.values and life.values[axis].number for axis in "xyz")
        if not (life.force_count or is_off_centre or (mass and self.is_an_example)):
            return [carriage_figure(self.pen, life.mounting, mass, gravity=not life.known_phases)]
        offsets = offset_figure(self.pen, life.mounting, life.values, life.force_count)
        return [offsets] if self.is_an_example else [carriage_figure(self.pen, life.mounting), offsets]

    @property
    def overview(self) -> list[Markup]:
        return self.drawings

    @property
    def charts(self) -> list[Markup]:
        life = self.solution
        drawn = [cycle_chart(self.pen, life)] if len(life.figures.timing.phases) > 1 else []
        if life.values["LF"].number:
            width = HALF_WIDTH if drawn else FULL_WIDTH
            drawn.append(life_chart(self.pen, life, width, life.sheet.shown("life.distance")))
        return drawn


PART = LifePart
