"""The lines and the table of an axis's guide."""

import math
from collections.abc import Sequence

from ....engine.message import say
from ....engine.numbers import Value
from ....engine.table import Column, Table
from ....engine.worksheet import Scope
from ....mechanics.axis_symbols import ours
from ....mechanics.carriage_loads import LETTERS, State
from ....mechanics.guide.cycle_duty import CycleDuty, RatedState
from ....mechanics.guide.load_factor import COMPONENT_SYMBOLS, SIGNED
from ...base.guide import Guide, rating_keys
from ...base.product import lacking, take_figures
from ...life import equations as eq
from ...life.working.life_lines import print_life, print_mean
from ..inputs.keys import Axis
from ..solution import AxisSolution
from ..working.loads import Loads
from ..working.phase_words import acceleration_of, phase_columns, state_in_words, with_equal_phases_together
from .checks import STOP, stop_check
from .duty import GuideFigures, loaded_in


def print_load_factor(scope: Scope, loads: Loads, rated: RatedState, sentence: str) -> Value:
    """The loads of one state and their load factor, in full."""
    phase = rated.state.phase
    why = say(f"step.axis.{sentence}", state=state_in_words(rated.state), rate=acceleration_of(phase))
    loads.work_carriages(
        scope, f"phase_{phase.id}", [rated.state], [SIGNED[name] for name in rated.sizes], why
    )
    for name, size in rated.sizes.items():
        symbol = COMPONENT_SYMBOLS[name][0]
        scope.values[symbol] = Value(size, eq.SYMBOLS[symbol])
    if not rated.sizes:
        return Value(0.0)
    equation = eq.load_factor(rated.sizes)
    if phase.item:
        return scope.step("load_factor_peak", equation, say("step.axis.load_factor"), symbol="LF_max")
    return scope.step("load_factor_stop", equation, symbol="LF_e")


def print_carriage_load(scope: Scope, duty: CycleDuty) -> None:
    """The figure by which makers of profile rails compare a carriage with its rating."""
    row = max(duty.everywhere, key=lambda each: each.sizes.get("L1", 0.0) + each.sizes.get("L2", 0.0))
    loads = {f"L_{n}": Value(row.sizes.get(f"L{n}", 0.0), "N") for n in (1, 2)}
    why = say("step.axis.carriage_load", state=state_in_words(row.state))
    scope.result(
        "carriage_load", "F_c", scope.sheet.step("life.carriage_load", ours("F_c = L_1 + L_2"), loads, why)
    )


def print_mean_and_life(scope: Scope, figures: GuideFigures, keys: Axis, guide: Guide) -> list[float]:
    """Returns the terms of the sum that the mean follows from."""
    start = len(scope.sheet.steps)
    assert figures.duty.mean and figures.life
    if guide.law.is_published:
        why = say(f"step.life.mean_by_{keys.weighting}_tabled")
    else:
        why = say(f"step.life.miner_by_{keys.weighting}")
    print_mean(scope, figures.duty.mean, {"load_factor": why}, tabled=("weighted_cubes", "damage"))
    scope.result("load_factor", "LF")
    if keys.hours_per_week:
        scope.give("hours_per_week", "H", keys.hours_per_week)
    print_life(scope, figures.life, {"cycles": say("step.life.cycles")}, tabled=["distance_per_week"])
    return scope.sheet.steps[start].terms


def print_emergency_stop(scope: Scope, axis: AxisSolution, figures: GuideFigures, guide: Guide) -> None:
    ratings = rating_keys(loaded_in(axis.loads, axis.on_carriages(axis.worst_stops)))
    if gap := lacking(STOP, guide.product, ratings):
        scope.sheet.gaps.append(gap)
        return
    take_figures(scope, guide.product, ratings)
    hardest, peak = figures.stop, figures.duty.peak
    assert hardest
    if peak.state.phase.kind == "stop" and math.isclose(hardest.factor, peak.factor):  # it is worked above
        factor = Value(hardest.factor)
    else:
        factor = print_load_factor(scope, axis.loads, hardest, "worst_stop")
    scope.result("load_factor_stop", "LF_e", factor)
    scope.sheet.check(stop_check(factor, guide))


def _which_carriage(state: State) -> object:
    side, letter = "+" if state.side > 0 else "−", LETTERS[state.end]
    if state.end:
        return say(
            "step.axis.worst_of_four" if state.side else "step.axis.worse_carriage", side=side, letter=letter
        )
    return say("step.axis.worse_unit", side=side) if state.side else ""


def _worth_a_row(duty: CycleDuty) -> list[int]:
    """The indices of the phases that wear the guide, and of the worst of each other kind."""
    worst: dict[str, int] = {}
    for index in sorted(range(len(duty.rows)), key=lambda index: -duty.rows[index].factor):
        if not duty.shares[index]:
            worst.setdefault("stop" if duty.rows[index].state.phase.kind == "stop" else "at rest", index)
    return [index for index, share in enumerate(duty.shares) if share or index in worst.values()]


def factor_table(duty: CycleDuty, by_distance: bool, terms: Sequence[float]) -> Table:
    """The load factor in each phase. `terms` are those of the sum S_L, one for each phase in motion."""
    listed = _worth_a_row(duty)
    rows, shares = [duty.rows[index] for index in listed], [duty.shares[index] for index in listed]
    phases, remaining = [row.state.phase for row in rows], iter(terms)
    columns = phase_columns(phases)
    if by_distance:
        ways = [Value(phase.distance, "m") if phase.time and phase.direction else None for phase in phases]
        columns[0] = Column("s", "m", ways)
    reaches = (row.state.reach for row in rows)
    columns.append(Column("r", "mm", [None if reach is None else Value(reach, "mm") for reach in reaches]))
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
        Column("q", "%", [Value(share, "%") if share else None for share in shares], summed=True),
        Column("S_L", "", [Value(next(remaining)) if share else None for share in shares], summed=True),
    ]
    shown = {row.factor for row in rows}
    others = say("step.axis.worst_at_rest") if any(row.factor not in shown for row in duty.rows) else ""
    caption: object = (say("step.axis.factors"), " ", others, " ", _which_carriage(rows[0].state))
    if any(means):
        caption = (caption, " ", say("gantry.mean_factor"))
    table = Table(say("phases.phase"), phases, columns, caption, say("terms.total") if terms else None)
    return with_equal_phases_together(table, phases, added=("t", "s", "q", "S_L"))
