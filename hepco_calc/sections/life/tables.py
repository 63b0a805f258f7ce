"""The tables in the working of a life."""

from collections.abc import Mapping

from ...engine.message import say
from ...engine.numbers import Value
from ...engine.worksheet import Given
from ..base.columns import Column, Table
from . import equations as eq
from .cycle import LoadState
from .loads import components_in


def load_columns(states: list[LoadState], given: bool = False) -> list[Column]:
    symbols = {component: eq.COMPONENT_SYMBOLS[component][0] for component in components_in(states)}
    return [
        *(
            Column(symbol, eq.SYMBOLS[symbol], [state.loads.get(component) for state in states], given=given)
            for component, symbol in symbols.items()
        ),
        Column("LF", "", [state.load_factor for state in states]),
    ]


def state_table(states: list[LoadState], values: Mapping[str, Value], known: bool) -> Table:
    columns = []
    for key, symbol, unit in (("time", "t", "s"), ("distance", "s", "m")):
        if known:
            cells = [values.get(f"{symbol}_{state.number}") for state in states]
        else:
            cells = [Value(sum(getattr(phase, key) for phase in state.phases), unit) for state in states]
        columns.append(Column(symbol if known else f"Σ{symbol}", unit, cells, summed=True, given=known))
    columns.append(Column("q", "%", [state.share for state in states], summed=True))
    if len(states) > 2:
        columns.append(Column("F_x", "N", [state.inertia for state in states]))
    return Table(
        say("phases.phase" if known else "phases.state"),
        [(state.number, "\u00a0 ", state.names) for state in states],
        [*columns, *load_columns(states, known)],
        say("phases.known" if known else "phases.cycle"),
        say("phases.total") if len(states) > 1 else None,
    )


def force_table(givens: Mapping[str, Given], count: int) -> Table:
    numbers, columns = range(1, count + 1), []
    for symbol in ("F_x", "F_y", "F_z", "x", "y", "z"):
        found = [givens.get(f"life.forces.{number}.{symbol.replace('_', '')}") for number in numbers]
        cells = [given.value if given and isinstance(given.value, Value) else None for given in found]
        columns.append(Column(symbol, eq.SYMBOLS[symbol], cells, given=True))
    return Table(say("inputs.force"), numbers, columns)
