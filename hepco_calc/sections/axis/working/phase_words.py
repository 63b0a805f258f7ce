"""A phase, and a state of load in it, as a sheet names them."""

from collections.abc import Collection, Sequence

from ....engine.message import Symbol, say
from ....engine.numbers import Value
from ....engine.table import Column, Table
from ....mechanics.carriage_loads import LETTERS, State
from ....mechanics.motion.phases import Phase


def _stated(numbers: dict[str, float], unit: str) -> tuple[object, ...]:
    """Such as ", a_y = 2 m/s²" for each that is not zero."""
    words: list[object] = []
    for name, size in numbers.items():
        if size:
            words += [", ", Symbol(name), "\u00a0=\u00a0", Value(size, unit)]
    return tuple(words)


def acceleration_of(phase: Phase) -> Value:
    return Value(phase.acceleration, "m/s²", phase.rate_is_given)


def names_of(phases: Sequence[Phase]) -> object:
    """Such as "1c, 3c constant speed". Where the kinds differ, or other axes cut the phases, the ids alone."""
    ids = ", ".join(dict.fromkeys(phase.id for phase in phases))
    if len({phase.kind for phase in phases}) > 1 or any(phase.segment for phase in phases):
        return ids
    return ids, "\u00a0 ", say(f"axis.{phases[0].kind}")


def with_equal_phases_together(table: Table, phases: Sequence[Phase], added: Collection[str]) -> Table:
    """The table of these phases, in which equal ones share a row. That has their sum in the `added` columns."""
    groups = table.equal_rows(added)
    return table.grouped(groups, [names_of([phases[row] for row in group]) for group in groups], added)


def phase_in_words(phase: Phase) -> object:
    words = say("axis.phase_named", id=phase.id, kind=say(f"axis.{phase.kind}"))
    if phase.kind == "stop" and not phase.item:
        side = "+" if phase.direction > 0 else "−"
        words = say("axis.stop_towards", side=side) if phase.direction else say("axis.stop_of_others")
    rates = _stated({"a_y": phase.pose.a_y, "a_z": phase.pose.a_z}, "m/s²")
    return (words, *rates) if rates else words


def posed_in_words(phase: Phase) -> tuple[object, ...]:
    """The phase, and how far other axes have shifted the load."""
    return phase_in_words(phase), *_stated({"Delta_y": phase.pose.s_y, "Delta_z": phase.pose.s_z}, "mm")


def state_in_words(state: State) -> object:
    words: list[object] = [posed_in_words(state.phase)]
    if state.side:
        words += [", ", say("axis.unit_at", side="+" if state.side > 0 else "−")]
    if state.end:
        words += [", ", say("axis.on_carriage", letter=LETTERS[state.end])]
    if state.reach is not None:
        words += [", ", say("axis.at_reach", reach=Value(state.reach, "mm"))]
    return tuple(words)


def phase_columns(phases: Sequence[Phase], across: str = "yz") -> list[Column]:
    """The columns that every table of phases begins with. `across` names the accelerations by other axes."""
    columns = [
        Column("t", "s", [None if phase.kind == "stop" else Value(phase.time, "s") for phase in phases]),
        Column("a_x", "m/s²", list(map(acceleration_of, phases))),
    ]
    for way in across:
        rates = (phase.pose.rate(way) for phase in phases)
        columns.append(Column(f"a_{way}", "m/s²", [Value(rate, "m/s²") if rate else None for rate in rates]))
    return columns
