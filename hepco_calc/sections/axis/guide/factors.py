"""The load factor of each phase."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ....engine.message import say
from ....engine.numbers import Value
from ....engine.worksheet import Scope
from ...base.columns import Column, Table
from ...base.guide import COMPONENT_SYMBOLS
from ...life import equations as eq
from ..loads import Loads, State
from ..phase import phase_columns

# The signed load whose size each of the manufacturer's five is.
SIGNED = {"L1": "F_z", "L2": "F_y", "Ms": "M_s", "M": "M", "Mv": "M_v"}


@dataclass(frozen=True)
class Rated:
    state: State
    sizes: Mapping[str, float]  # none is zero
    factor: float


def sizes_on(loads: Loads, state: State) -> dict[str, float]:
    return {name: abs(size) for name, signed in SIGNED.items() if (size := loads.on(state)[signed])}


def rate(scope: Scope, state: State, sizes: Mapping[str, float]) -> Rated:
    numbers = {COMPONENT_SYMBOLS[name][0]: size for name, size in sizes.items()}
    numbers |= {
        symbol: scope.values[symbol].number for symbol in (COMPONENT_SYMBOLS[name][1] for name in sizes)
    }
    return Rated(state, sizes, eq.load_factor(sizes)(numbers) if sizes else 0.0)


def worst(rated: Iterable[Rated]) -> Rated:
    return max(rated, key=lambda each: each.factor)


def work_in_full(scope: Scope, loads: Loads, rated: Rated, key: str) -> Value:
    phase = rated.state.phase
    result, own = ("load_factor_peak", "LF_max") if phase.item else ("load_factor_stop", "LF_e")
    why = say(f"step.axis.{key}", state=rated.state.in_words, rate=phase.acceleration)
    loads.work_carriages(
        scope, f"phase_{phase.id}", [rated.state], [SIGNED[name] for name in rated.sizes], why
    )
    for name, size in rated.sizes.items():
        symbol = COMPONENT_SYMBOLS[name][0]
        scope.values[symbol] = Value(size, eq.SYMBOLS[symbol])
    if not rated.sizes:
        return Value(0.0)
    return scope.step(
        result, eq.load_factor(rated.sizes), say("step.axis.load_factor") if phase.item else None, symbol=own
    )


def factor_table(rows: list[Rated], shares: list[Value | None], caption: object, by_distance: bool) -> Table:
    columns = phase_columns(phases := [row.state.phase for row in rows])
    if by_distance:
        columns[0] = Column(
            "s",
            "m",
            [Value(phase.distance, "m") if phase.time and phase.direction else None for phase in phases],
        )
    columns.append(
        Column("r", "mm", [None if row.state.reach is None else Value(row.state.reach, "mm") for row in rows])
    )
    for name, (symbol, _) in COMPONENT_SYMBOLS.items():
        cells = [Value(row.sizes[name], eq.SYMBOLS[symbol]) if name in row.sizes else None for row in rows]
        columns.append(Column(symbol, eq.SYMBOLS[symbol], cells))
    columns += [Column("LF", "", [Value(row.factor) for row in rows]), Column("q", "%", shares)]
    return Table(say("phases.phase"), [row.state.phase.name for row in rows], columns, caption)
