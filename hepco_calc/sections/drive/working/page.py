"""The sheet of a drive as it is being written, beginning with its inputs."""

from collections.abc import Mapping
from dataclasses import replace

from ....engine.equation import Equation
from ....engine.message import Message, say
from ....engine.numbers import Value
from ....engine.table import Column, Table
from ....engine.worksheet import Provenance, Scope, Worksheet
from ....mechanics.drive.equations import SYMBOLS
from ....mechanics.drive.loads import CycleLoads, PhaseLoad
from ...axis.working.phase_words import (
    acceleration_of,
    phase_columns,
    phase_in_words,
    with_equal_phases_together,
)
from ..axis_loads import AxisLoads
from ..inputs.figures import SYMBOL_OF, DriveFigures, Figure

_SUMS = ("S_T", "S_g")  # the columns with a total
_AT_THE_BELT = ("moving_mass", "friction", "drag", "max_force")
_PROVENANCE_IF_SOUGHT: dict[str, Provenance] = {"ratio": "found", "max_inertia_ratio": "assumed"}


class Page:
    """It remembers each input and the value of each line under its symbol, for the lines after it."""

    def __init__(self, sheet: Worksheet, figures: DriveFigures, axis: AxisLoads) -> None:
        self.sheet, self.figures, self.axis = sheet, figures, axis
        self.values = {"t_cyc": axis.cycle_time, "s_cyc": axis.cycle_distance}
        self.scope = Scope(sheet, "drive", SYMBOLS, self.values)
        self.tables: list[tuple[int, Table]] = []
        for key in SYMBOL_OF:
            if key in figures.figures and (figures.has_radius or key in _AT_THE_BELT):
                self._list_input(key, figures.figures[key])

    def _list_input(self, key: str, figure: Figure) -> None:
        name = key.replace(".", "_")
        provenance: Provenance = "listed" if figure.source else "case"
        if key in self.figures.keys._sought:
            provenance = _PROVENANCE_IF_SOUGHT[key]
        provenance = figure.stands_in or provenance
        label: object = say(f"given.drive.{name}")
        if key == "drag" and (typed := self.figures.keys.drag) and typed.fits("N·m"):
            label = say("given.drive.drag_from_torque", torque=typed)
        if figure.units > 1:
            label = (label, ", ", figure.units, "\u00a0×\u00a0", figure.quantity)
        self.scope.give(name, SYMBOL_OF[key], figure.total, provenance, label)
        id = f"drive.{name}"
        self.sheet.givens[id] = replace(self.sheet.givens[id], source=figure.source)

    def take(self, **numbers: float) -> None:
        """Take numbers from the records, by their symbols, for the next lines."""
        self.values |= {symbol: Value(number, SYMBOLS[symbol]) for symbol, number in numbers.items()}

    def line(
        self,
        name: str,
        equation: Equation,
        why: Message | None = None,
        tabled: bool = False,
        symbol: str | None = None,
    ) -> None:
        """Print an equation with its numbers. The JSON has a `tabled` line, but the sheet does not."""
        self.values[symbol or equation.symbol] = self.sheet.step(
            f"drive.{name}", equation, self.values, why, tabled=tabled, symbol=symbol
        )

    def in_words(self, load: PhaseLoad) -> object:
        return phase_in_words(self.axis.phases[load])

    def acceleration(self, load: PhaseLoad) -> Value:
        return acceleration_of(self.axis.phases[load])

    def add_table(self, table: Table) -> None:
        self.tables.append((len(self.sheet.steps), table))

    def add_table_of_phases(
        self, cycle: CycleLoads, columns: Mapping[str, Mapping[PhaseLoad, float]], caption: Message
    ) -> None:
        """Add a table of the phases and of each move's emergency stop. `columns` are by symbol."""
        loads = [*cycle.phases, *cycle.stops]
        phases = [self.axis.phases[load] for load in loads]
        filled = phase_columns(phases, across="")
        for symbol, numbers in columns.items():
            unit = SYMBOLS["S" if symbol == "S_T" else symbol]
            cells = [Value(numbers[load], unit) if load in numbers else None for load in loads]
            filled.append(Column(symbol, unit, cells, summed=symbol in _SUMS))
        total = say("terms.total") if any(column.summed for column in filled) else None
        table = Table(say("phases.phase"), phases, filled, caption, total)
        self.add_table(with_equal_phases_together(table, phases, added=("t", *_SUMS)))
