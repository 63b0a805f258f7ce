"""The tables in the working of a life."""

from collections.abc import Mapping, Sequence

from ....engine.message import say
from ....engine.numbers import Value
from ....engine.table import Column, Table
from ....engine.worksheet import Given
from ....mechanics.guide.stroke_duty import LoadState, subscript_of
from .. import equations as eq
from ..duty import LifeFigures, components_in
from .stroke_lines import phase_names


def _spent(figures: LifeFigures, state: LoadState, symbol: str) -> float:
    return sum(figures.timing.numbers[f"{symbol}_{subscript_of(phase)}"] for phase in state.phases)


def state_table(
    figures: LifeFigures, values: Mapping[str, Value], listed: Sequence[Mapping[str, Value]]
) -> Table:
    """`listed` has the loads of each state, where the case gives them."""
    states, is_given, columns = figures.duty.states, bool(listed), []
    cells: list[Value | None]
    for symbol, unit in (("t", "s"), ("s", "m")):
        if is_given:
            cells = [values.get(f"{symbol}_{state.number}") for state in states]
        else:
            cells = [Value(_spent(figures, state, symbol), unit) for state in states]
        columns.append(Column(symbol if is_given else f"Σ{symbol}", unit, cells, summed=True, given=is_given))
    columns.append(Column("q", "%", [values.get(f"q_{state.number}") for state in states], summed=True))
    if len(states) > 2:
        columns.append(
            Column(
                "F_x", "N", [None if each.inertia is None else Value(each.inertia, "N") for each in states]
            )
        )
    for name in components_in(states):
        symbol = eq.COMPONENT_SYMBOLS[name][0]
        unit = eq.SYMBOLS[symbol]
        if is_given:
            cells = [loads.get(symbol) for loads in listed]
        else:
            cells = [Value(state.sizes[name], unit) if name in state.sizes else None for state in states]
        columns.append(Column(symbol, unit, cells, given=is_given))
    columns.append(Column("LF", "", list(map(Value, figures.duty.factors))))
    return Table(
        say("phases.phase" if is_given else "phases.state"),
        [(state.number, "\u00a0 ", phase_names(state)) for state in states],
        columns,
        say("phases.known" if is_given else "phases.cycle"),
        say("phases.total") if len(states) > 1 else None,
    )


def force_table(givens: Mapping[str, Given], count: int) -> Table:
    numbers, columns = range(1, count + 1), []
    for symbol in ("F_x", "F_y", "F_z", "x", "y", "z"):
        found = [givens.get(f"life.forces.{number}.{symbol.replace('_', '')}") for number in numbers]
        cells = [given.value if given and isinstance(given.value, Value) else None for given in found]
        columns.append(Column(symbol, eq.SYMBOLS[symbol], cells, given=True))
    return Table(say("inputs.force"), numbers, columns)
