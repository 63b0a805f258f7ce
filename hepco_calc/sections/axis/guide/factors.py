"""The load factor of each phase."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from ....engine.message import say
from ....engine.numbers import Value
from ....engine.worksheet import Scope
from ....mechanics.carriage_loads import State
from ....mechanics.motion.phases import Phase
from ...base.columns import Column, Table
from ...base.guide import COMPONENT_SYMBOLS
from ...base.life_law import LifeLaw
from ...life import equations as eq
from ..loads import Loads
from ..phase_words import acceleration_of, phase_columns, phase_name, state_in_words
from ..solution import AxisSolution

# The signed load whose size each of the manufacturer's five is.
SIGNED = {"L1": "F_z", "L2": "F_y", "Ms": "M_s", "M": "M", "Mv": "M_v"}


@dataclass(frozen=True)
class Rated:
    state: State
    sizes: Mapping[str, float]  # none is zero
    factor: float
    mean: float | None = None  # that wears as much over its phase, where other axes shift the load meanwhile

    @property
    def wearing(self) -> float:
        return self.factor if self.mean is None else self.mean


def sizes_on(loads: Loads, state: State) -> dict[str, float]:
    on = loads.on(state)
    return {name: abs(size) for name, signed in SIGNED.items() if (size := on.of(signed))}


def rate(scope: Scope, state: State, sizes: Mapping[str, float]) -> Rated:
    numbers = {COMPONENT_SYMBOLS[name][0]: size for name, size in sizes.items()}
    numbers |= {
        symbol: scope.values[symbol].number for symbol in (COMPONENT_SYMBOLS[name][1] for name in sizes)
    }
    return Rated(state, sizes, eq.load_factor(sizes)(numbers) if sizes else 0.0)


def worst(rated: Iterable[Rated]) -> Rated:
    return max(rated, key=lambda each: each.factor)


def rate_phase(scope: Scope, axis: AxisSolution, state: State, law: LifeLaw) -> Rated:
    """At its worst, for one carriage."""

    def worst_of(phases: Iterable[Phase]) -> Rated:
        states = (each for phase in phases for each in axis.states_of(phase, state.side, state.end))
        return worst(rate(scope, each, sizes_on(axis.loads, each)) for each in dict.fromkeys(states))

    segment, fv = state.phase.segment, scope.values["f_v"].number
    if not (segment and (segment.moves_several_axes or segment.reach_matters)):
        return worst_of(axis.posed([state.phase]))
    rated, damage = [], 0.0
    for sample in segment.samples:
        usual, *eased = segment.at_its_peaks(segment.at(state.phase, sample.point))
        rated += [own := worst_of([usual]), *([worst_of(eased)] if eased else ())]
        damage += law.damage(own.factor, fv) * (
            sample.time if axis.keys.weighting == "time" else sample.distance
        )
    peak = worst(rated)
    whole = replace(peak.state.phase, places=state.phase.places)
    return replace(peak, state=peak.state._replace(phase=whole), mean=law.factor_for(damage, fv))


def work_in_full(scope: Scope, loads: Loads, rated: Rated, key: str) -> Value:
    phase = rated.state.phase
    result, own = ("load_factor_peak", "LF_max") if phase.item else ("load_factor_stop", "LF_e")
    why = say(f"step.axis.{key}", state=state_in_words(rated.state), rate=acceleration_of(phase))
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
    for way, shifts in (("y", [each.pose.s_y for each in phases]), ("z", [each.pose.s_z for each in phases])):
        columns.append(
            Column(f"Delta_{way}", "mm", [Value(round(each), "mm") if each else None for each in shifts])
        )
    for name, (symbol, _) in COMPONENT_SYMBOLS.items():
        cells = [Value(row.sizes[name], eq.SYMBOLS[symbol]) if name in row.sizes else None for row in rows]
        columns.append(Column(symbol, eq.SYMBOLS[symbol], cells))
    means = [
        Value(row.mean) if share and row.mean is not None else None
        for row, share in zip(rows, shares, strict=True)
    ]
    columns += [
        Column("LF", "", [Value(row.factor) for row in rows]),
        Column("LF_m", "", means),
        Column("q", "%", shares),
    ]
    caption = (caption, " ", say("gantry.mean_factor")) if any(means) else caption
    names = [
        phase.id if phase.segment else phase_name(phase) for phase in phases
    ]  # other axes fill the table
    return Table(say("phases.phase"), names, columns, caption)
