"""How the guide of an axis is solved."""

import math
from dataclasses import dataclass

from ....engine.check import Check
from ....engine.equation import Source
from ....engine.message import Message, say, unassessed
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....engine.worksheet import Scope
from ...base.guide import MAX_LOAD_FACTOR, rating_keys
from ...base.method import Method, Task, no_problems
from ...base.product import MissingData, take_figures
from ...base.solution import Doubt, Headline, Setting
from ...life import equations as eq
from ...life.requirement import check_required_life, guide_notes
from ...life.solution import Lifetime
from ..inputs import AxisKeys
from ..solution import AxisSolution, Trace, Traced
from ..values import Cycles
from .doubts import check_what_is_known, warn_of_likely_overload, warn_of_relieving_forces
from .factors import SIGNED, Rated, factor_table, rate, sizes_on, states_of, work_in_full, worst

_PEAK = "life.load_factor_peak"
_WEIGHTING = Doubt("weighting", ("time", "distance"), "life.distance", topic="life", alone=True)
_STAGES = (
    ("cycles", eq.equation("N = L_10*{1000}/s_cyc"), "cycles"),
    ("hours", eq.equation("L_h = N*t_m/{3600}"), None),
    ("weeks", eq.equation("n_w = N*t_cyc/(H*{3600})"), None),
    ("years", eq.YEARS, None),
)


@dataclass(kw_only=True)
class GuideSolution(Lifetime, Traced):
    mounting: str
    room: int  # for headlines, beside those of the beam and the drive

    def headlines(self, setting: Setting) -> list[Headline]:
        if "L_10" not in self.values:
            return []
        found = super().headlines(setting)
        if len(found) > 1:
            cycles = Headline(say("result.life.cycles"), self.sheet.shown("life.cycles"))
            found = [found[1], found[0], cycles] if "n_a" in self.values else [cycles, found[0], found[2]]
        return found[: self.room]

    def findings(self, setting: Setting) -> list[Message]:
        return super().findings(setting) if "L_10" in self.values else []


def _solve(case: AxisKeys, task: Task) -> GuideSolution:
    axis, product = task.solved(AxisSolution), task.product
    assert axis and product
    axis = axis.under(case)
    keys, scope = axis.keys, Scope(task.sheet, "life", eq.SYMBOLS)
    room = 3 - bool(keys.point_supports or keys.is_cantilever) - bool(getattr(case, "drive", None))
    solution = GuideSolution(
        sheet=task.sheet, values=scope.values, averaged=True, mounting=keys.mounting, room=room
    )
    states = [
        state
        for side in axis.loads.sides
        for phase in (*axis.phases, *axis.stops)
        for state in states_of(axis, phase, side)
    ]
    # Any height that is no round figure shows which loads an unknown one would bring.
    trial = axis.loads if "h_g" in axis.values else axis.loads.with_guide_height(math.pi)
    ratings = rating_keys(name for name in SIGNED if any(name in sizes_on(trial, state) for state in states))
    needed = [*ratings, *["guide_height"] * axis.loads.lack_guide_height(states)]
    if missing := tuple(key for key in needed if product.get(key) is None):
        check_what_is_known(scope, axis, product, states)
        solution.sources = ["sbd-life"] * bool(task.sheet.checks)
        if keys.required or (
            case.find == "product" and product.family == "SBD"
        ):  # no unit is chosen on a guess
            raise MissingData(list(missing))
        reason = "not_in_datasheets" if product.family else "not_in_data"
        task.sheet.gaps += [unassessed(id, reason, missing) for id in (_PEAK, "life.required")]
        if product.family == "SBD" and not task.sheet.checks:
            warn_of_likely_overload(task.sheet, axis, product, states)
        return solution
    take_figures(scope, product, ratings)
    _assess(solution, scope, axis, [rate(scope, state, sizes_on(axis.loads, state)) for state in states])
    warn_of_relieving_forces(scope, axis, product, states)
    return solution


def _assess(solution: GuideSolution, scope: Scope, axis: AxisSolution, rated: list[Rated]) -> None:
    keys, sheet, by_time = axis.keys, scope.sheet, axis.keys.weighting == "time"
    scope.give("fv", "f_v", keys.fv)
    sheet.choose("life.weighting", say(f"weighting.{keys.weighting}"))
    scope.values |= {
        name: value
        for name, value in axis.values.items()
        if name in ("s_cyc", "t_m", "t_cyc") or name[0] in "xyz"
    }
    scope.values["v_p"] = Value(max(abs(speed) for phase in axis.phases for speed in phase.speeds), "m/s")

    def weight(row: Rated) -> float:
        phase = row.state.phase
        return (
            0.0 if not phase.direction or phase.kind == "stop" else phase.time if by_time else phase.distance
        )

    ends = 2 if keys.is_cantilever else 1
    phases = [worst(rated[start : start + ends]) for start in range(0, len(rated), ends)]
    units = [[row for row in phases if row.state.side == side] for side in axis.loads.sides]
    rows = max(units, key=lambda unit: sum(row.factor**3 * weight(row) for row in unit))
    peak = scope.result(
        "load_factor_peak", "LF_max", work_in_full(scope, axis.loads, worst(phases), "worst_for_guide")
    )
    limit = sheet.check(Check(_PEAK, say(f"result.{_PEAK}"), "LF_max", peak, MAX_LOAD_FACTOR))

    whole = sum(map(weight, rows))
    shares = [Value(100 * weight(row) / whole, "%") if weight(row) else None for row in rows]
    side = say("step.axis.worse_unit", side="+" if rows[0].state.side > 0 else "−") if keys.pair else ""
    solution.tables = [
        (len(sheet.steps), factor_table(rows, shares, (say("step.axis.factors"), " ", side), not by_time))
    ]
    _mean(
        scope, [(row.factor, share) for row, share in zip(rows, shares, strict=True) if share], keys.weighting
    )
    _life(scope, keys.hours_per_week)
    if keys.required:
        check_required_life(
            scope, Quantity(keys.required.count) if isinstance(keys.required, Cycles) else keys.required
        )
    moves = [Quantity(abs(item.move.number), item.move.unit) for item in keys.cycle if item.move]
    guide_notes(scope, limit.passed, max(moves, key=lambda move: move.in_base_units), bool(keys.required))
    mean = scope.values["LF"]
    solution.trace = Trace(
        say("chart.load_factor"),
        "",
        [row.factor for row in rows[: len(axis.phases)]],
        (say("chart.mean", value=mean), mean.number),
    )
    solution.sources, solution.doubts = ["sbd-life"], [_WEIGHTING] if mean.number else []


def _mean(scope: Scope, moving: list[tuple[float, Value]], weighting: str) -> None:
    source = Source.PUBLISHED if weighting == "time" else Source.OURS
    for number, (factor, share) in enumerate(moving, 1):
        scope.values |= {f"LF_{number}": Value(factor), f"q_{number}": share}
    cubes = eq.equation(f"S = {eq.weighted_cubes(range(1, len(moving) + 1))}", source)
    scope.step("weighted_cubes", cubes, tabled=True)
    scope.solve("load_factor", eq.equation("LF = cbrt(S)", source), f"mean_by_{weighting}_tabled")


def _life(scope: Scope, hours_per_week: Quantity | None) -> None:
    if hours_per_week:
        scope.give("hours_per_week", "H", hours_per_week)
        weekly = scope.step(
            "distance_per_week", eq.equation("s_w = s_cyc*H*{3600}/(t_cyc*{1000})"), tabled=True
        )
        scope.sheet.result("life.distance_per_week", "s_w", weekly, "km")
    first = ("distance", eq.LIFE, say("step.life.distance", reliability=eq.RELIABILITY))
    for name, equation, why in (first, *_STAGES[: 4 if hours_per_week else 2]):
        value = (
            scope.step(name, equation, why)
            if scope.values["LF"].number
            else Value(math.inf, equation.compiled.unit)
        )
        scope.result(name, equation.symbol, value)


METHOD = Method(AxisKeys, no_problems, _solve)
