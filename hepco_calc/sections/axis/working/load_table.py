"""The loads of many bodies as a table, with a row for each and the total that the equations use."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ....engine.message import say
from ....engine.numbers import Value
from ....engine.step import Step
from ....engine.table import Column, Table
from ....mechanics import axis_symbols as eq
from ....mechanics.carriage_loads import Body, LoadModel, State

_MOST_IN_A_LINE = 2
_OF_ONE_BODY = {f"{name}1": f"{name}i" for name in ("m_", "x_", "y_", "h_", "F_x", "F_y", "F_z")}


def needs_a_table(state: State) -> bool:
    """A cantilever's loads include its own mass, which has an equation of another form."""
    return len(state.phase.bodies) > _MOST_IN_A_LINE and state.reach is None


def _of(state: State, number: int) -> State:
    return state._replace(phase=replace(state.phase, bodies=(number,)))


def _any_body(bodies: Sequence[Body]) -> Body:
    """One that has every figure which any of these has, so that its equation holds for each."""
    *figures, shifts = zip(*bodies, strict=True)
    ways = tuple({way for each in shifts for way in each})
    return Body._make([*(float(any(each)) for each in figures), ways])


def _table(model: LoadModel, state: State, values: Mapping[str, Value], components: Sequence[str]) -> Table:
    numbers, pose = state.phase.bodies, state.phase.pose
    columns = [
        Column(name, eq.SYMBOLS[name], [values.get(f"{name}_{n}") for n in numbers], given=True)
        for name in "mxyh"
    ]
    for way in "yz":
        if pose.rate(way) and way not in model.base.carried_along:
            rate = values[f"a_{way}"]
            cells = [rate if way in model.bodies[n].shifts_along else None for n in numbers]
            columns.append(Column(f"a_{way}", rate.unit, cells))
    loads = [model.on(_of(state, n)) for n in numbers]
    for name in components:
        unit = eq.SYMBOLS[name]
        columns.append(Column(name, unit, [Value(each.of(name), unit) for each in loads], summed=True))
    return Table(say("axis.body"), numbers, columns, total=say("terms.total"))


def as_totals(
    steps: Sequence[Step], model: LoadModel, state: State, values: Mapping[str, Value]
) -> list[Step]:
    """The steps of a unit's loads, to be printed as the totals of a table. `values` are the posed ones."""
    one_body = replace(model, bodies={1: _any_body([model.bodies[n] for n in state.phase.bodies])})
    table = _table(model, state, values, [step.equation.symbol for step in steps])
    return [
        replace(
            step,
            table=None if index else table,
            each_row=one_body.equation(step.equation.symbol, _of(state, 1)),
            aliases={**step.aliases, **_OF_ONE_BODY},
        )
        for index, step in enumerate(steps)
    ]
