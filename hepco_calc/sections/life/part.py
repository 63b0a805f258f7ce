"""The guide life's part of the sheet."""

from markupsafe import Markup

from ...drawing.charts import FULL_WIDTH, HALF_WIDTH
from ...engine.message import Message, say
from ...engine.numbers import Value
from ..base.columns import Column
from ..base.part import Part
from . import equations as eq
from .charts import cycle_chart, life_chart
from .datasheet import LifeDatasheet
from .figure import carriage_figure, offset_figure
from .loads import components_in
from .solution import LifeSolution


class LifePart(Part[LifeSolution]):
    template = "sections/life.html"
    datasheet = LifeDatasheet

    @property
    def heading(self) -> Message:
        return say("heading.life")

    @property
    def drawings(self) -> list[Markup]:
        life = self.solution
        mass = life.values.get("m")
        if mass and any(axis in life.values and life.values[axis].number for axis in "xyz"):
            return [
                carriage_figure(self.pen, life.mounting),
                offset_figure(self.pen, life.mounting, life.values),
            ]
        return [carriage_figure(self.pen, life.mounting, mass, gravity=not life.known_phases)]

    @property
    def charts(self) -> list[Markup]:
        life = self.solution
        drawn = [cycle_chart(self.pen, life)] if len(life.phases) > 1 else []
        if life.values["L_10"].finite:
            width = HALF_WIDTH if drawn else FULL_WIDTH
            drawn.append(life_chart(self.pen, life, width, life.sheet.shown("life.distance")))
        return drawn

    @property
    def phase_columns(self) -> list[Column]:
        """The table of load states; none for a single state that the steps already show."""
        life = self.solution
        if len(life.states) == 1 and not life.known_phases:
            return []
        states, columns = life.states, []
        for key, symbol, unit in (("time", "t", "s"), ("distance", "s", "m")):
            if life.known_phases:
                cells = [life.values.get(f"{symbol}_{state.number}") for state in states]
            else:
                cells = [Value(sum(getattr(phase, key) for phase in state.phases), unit) for state in states]
            columns.append(
                Column(
                    symbol if life.known_phases else f"Σ{symbol}",
                    unit,
                    cells,
                    summed=True,
                    given=life.known_phases,
                )
            )
        columns.append(Column("q", "%", [state.share for state in states], summed=True))
        if len(states) > 2:
            columns.append(Column("F_x", "N", [state.inertia for state in states]))
        for component in components_in(states):
            symbol = eq.COMPONENT_SYMBOLS[component][0]
            columns.append(
                Column(
                    symbol,
                    eq.SYMBOLS[symbol],
                    [s.loads.get(component) for s in states],
                    given=life.known_phases,
                )
            )
        columns.append(Column("LF", "", [state.load_factor for state in states]))
        return [column for column in columns if any(column.cells)]

    @property
    def force_columns(self) -> list[Column]:
        """The applied forces, one a row."""
        givens = self.solution.sheet.givens
        numbers, columns = range(1, self.solution.force_count + 1), []
        for symbol in ("F_x", "F_y", "F_z", "x", "y", "z"):
            found = [givens.get(f"life.forces.{number}.{symbol.replace('_', '')}") for number in numbers]
            cells = [given.value if given and isinstance(given.value, Value) else None for given in found]
            columns.append(Column(symbol, eq.SYMBOLS[symbol], cells, given=True))
        return columns if numbers else []


PART = LifePart
