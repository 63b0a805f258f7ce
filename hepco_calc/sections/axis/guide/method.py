"""How the guide of an axis is solved."""

import math
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby

from ....catalogue import Product
from ....engine.check import Check
from ....engine.equation import Source
from ....engine.message import Message, say, unassessed
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....engine.worksheet import Scope, Worksheet
from ....mechanics.axis_symbols import SYMBOLS as AXIS_SYMBOLS
from ....mechanics.axis_symbols import ours
from ....mechanics.carriage_loads import LETTERS, State
from ...base.guide import rating_keys
from ...base.height_bounds import height_bounds, life_between_bounds
from ...base.life_law import LifeLaw
from ...base.method import Method, Task, no_problems
from ...base.product import MissingData, lacking, take_figures
from ...base.solution import Doubt, Headline, Setting
from ...life import equations as eq
from ...life.law import life_equation, mean_by_miner, wears
from ...life.requirement import check_required_life, guide_notes
from ...life.slips import is_under_the_carriage, warn_of_other_guide, warn_of_wrong_side
from ...life.solution import Lifetime
from ..inputs import AxisKeys
from ..letting_go import warn_if_it_relies_on_a_force
from ..phase_words import state_in_words
from ..solution import AxisSolution, Trace, Traced
from ..values import Cycles
from .doubts import check_what_is_known, warn_of_likely_overload
from .factors import SIGNED, Rated, factor_table, rate, rate_phase, sizes_on, work_in_full, worst

_PEAK, _STOP = "life.load_factor_peak", "life.load_factor_stop"
_TOPICS = {_PEAK: "life.load_factor", _STOP: _STOP, "life.required": "life.required"}
_ARMS_SHOWN = 4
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


def _blank(sheet: Worksheet, axis: AxisSolution, product: Product, with_drive: bool) -> GuideSolution:
    room = 3 - bool(axis.keys.point_supports or axis.keys.is_cantilever) - with_drive
    return GuideSolution(
        sheet=sheet, values={}, law=LifeLaw(product), averaged=True, mounting=axis.keys.mounting, room=room
    )


def _ratings_needed(axis: AxisSolution) -> dict[str, str]:
    # Any height that is no round figure shows which loads an unknown one would bring.
    trial = axis.loads if "h_g" in axis.values else axis.loads.with_guide_height(math.pi)
    loaded = {
        name
        for state in axis.on_carriages(axis.posed((*axis.phases, *axis.stops)))
        for name in sizes_on(trial, state)
    }
    return rating_keys(name for name in SIGNED if name in loaded)


def _rated(solution: GuideSolution, axis: AxisSolution, product: Product) -> GuideSolution:
    scope = Scope(solution.sheet, "life", eq.SYMBOLS, solution.values)
    take_figures(scope, product, _ratings_needed(axis))
    if product.assumed:
        take_figures(scope, product, {"guide_height": "h_g"})
        axis = axis.with_values({"h_g": scope.values["h_g"]})
        arms = Scope(scope.sheet, "life", AXIS_SYMBOLS, dict(axis.values))
        for n in axis.bodies.names:
            why = "lever_arm" if n == 1 else None
            arms.step(f"lever_arm_{n}", ours(f"h_{n} = z_{n} + h_g"), why, tabled=n > _ARMS_SHOWN)
    _assess(solution, scope, axis, product)
    return solution


def _with_doubts(
    blank: GuideSolution, axis: AxisSolution, sheet: Worksheet, product: Product
) -> GuideSolution:
    def solved(sheet: Worksheet, axis: AxisSolution) -> GuideSolution:
        return _rated(replace(blank, sheet=sheet, values={}), axis, product)

    def tried(other: AxisSolution) -> GuideSolution:
        try:
            return solved(Worksheet(), other)
        except MissingData:  # it brings a load that has no rating
            return replace(blank, sheet=Worksheet(), values={})

    solution = solved(sheet, axis)
    warn_if_it_relies_on_a_force(sheet, axis, "axis.relieving", _TOPICS, lambda other: tried(other).sheet)
    if heights := _under_the_carriage(axis):
        mended = {symbol: Value(-height.number, "mm") for symbol, height in heights.items()}
        warn_of_wrong_side(sheet, heights, tried(axis.with_values(mended)).values)
    warn_of_other_guide(sheet, product)
    return solution


def _under_the_carriage(axis: AxisSolution) -> dict[str, Value]:
    values, keys = axis.values, axis.keys
    return {
        f"z_{n}": values[f"z_{n}"]
        for n in axis.bodies.masses.values()
        if axis.installation.has_typed_bodies
        and not keys.is_cantilever
        and is_under_the_carriage(values.get(f"y_{n}"), values[f"z_{n}"], keys.mounting, not keys.pair)
    }


def _solve(case: AxisKeys, task: Task) -> GuideSolution:
    axis, product, sheet = task.solved(AxisSolution), task.product, task.sheet
    assert axis and product
    axis = axis.under(case)
    solution, states = (
        _blank(sheet, axis, product, bool(getattr(case, "drive", None))),
        axis.on_carriages(axis.posed((*axis.phases, *axis.stops))),
    )
    lacks_height = axis.loads.lack_guide_height([*states, *axis.on_carriages(axis.worst_stops)])
    needed = [*_ratings_needed(axis), *["guide_height"] * (lacks_height and not height_bounds(product))]
    if not (missing := tuple(key for key in needed if product.get(key) is None)):
        solve = partial(_with_doubts, solution, axis)
        return life_between_bounds(product, solve) if lacks_height else solve(sheet, product)
    check_what_is_known(Scope(sheet, "life", eq.SYMBOLS, solution.values), axis, product, states)
    solution.sources = ["sbd-life"] * bool(sheet.checks)
    if axis.keys.required or (case.seeks("product") and product.family == "SBD"):  # none is chosen on a guess
        raise MissingData(list(missing))
    reason = "not_in_datasheets" if product.family else "not_in_data"
    sheet.gaps += [unassessed(id, reason, missing) for id in (_PEAK, "life.required")]
    if product.family == "SBD" and not sheet.checks:
        warn_of_likely_overload(sheet, axis, product, states)
    if heights := _under_the_carriage(axis):
        warn_of_wrong_side(sheet, heights, {})
    return solution


def _emergency_stop(scope: Scope, axis: AxisSolution, product: Product, peak: Rated) -> None:
    loads = [(state, sizes_on(axis.loads, state)) for state in axis.on_carriages(axis.worst_stops)]
    ratings = rating_keys(name for name in SIGNED if any(name in sizes for _, sizes in loads))
    if gap := lacking(_STOP, product, ratings):
        scope.sheet.gaps.append(gap)
        return
    take_figures(scope, product, ratings)
    hardest = worst(rate(scope, state, sizes) for state, sizes in loads)
    if peak.state.phase.kind == "stop" and math.isclose(hardest.factor, peak.factor):  # it is worked above
        factor = Value(hardest.factor)
    else:
        factor = work_in_full(scope, axis.loads, hardest, "worst_stop")
    scope.result("load_factor_stop", "LF_e", factor)
    scope.sheet.check(Check(_STOP, say(f"result.{_STOP}"), "LF_e", factor, LifeLaw(product).limit))


def _assess(solution: GuideSolution, scope: Scope, axis: AxisSolution, product: Product) -> None:
    keys, sheet, by_time = axis.keys, scope.sheet, axis.keys.weighting == "time"
    (law := solution.law).take(scope, keys)
    sheet.choose("life.weighting", say(f"weighting.{keys.weighting}"))
    scope.values |= {name: value for name, value in axis.values.items() if name in ("s_cyc", "t_m", "t_cyc")}
    scope.values["v_p"] = Value(max(abs(speed) for phase in axis.phases for speed in phase.speeds), "m/s")

    def weight(row: Rated) -> float:
        phase = row.state.phase
        return (
            0.0 if not phase.direction or phase.kind == "stop" else phase.time if by_time else phase.distance
        )

    phases = [
        rate_phase(scope, axis, State(phase, side, end=end), law)
        for side in axis.loads.sides
        for end in axis.loads.ends
        for phase in (*axis.phases, *axis.stops)
    ]
    carriages = [list(own) for _, own in groupby(phases, lambda row: (row.state.side, row.state.end))]
    rows = max(
        carriages,
        key=lambda own: sum(law.damage(row.wearing, scope.values["f_v"].number) * weight(row) for row in own),
    )
    peak = scope.result(
        "load_factor_peak", "LF_max", work_in_full(scope, axis.loads, worst(phases), "worst_for_guide")
    )
    limit = sheet.check(Check(_PEAK, say(f"result.{_PEAK}"), "LF_max", peak, LifeLaw(product).limit))

    if keys.carriages:
        _carriage_load(scope, phases)
    whole = sum(map(weight, rows))
    shares = [Value(100 * weight(row) / whole, "%") if weight(row) else None for row in rows]
    side = _which_carriage(rows[0].state)
    solution.tables = [
        (len(sheet.steps), factor_table(rows, shares, (say("step.axis.factors"), " ", side), not by_time))
    ]
    moving = [(row.wearing, share) for row, share in zip(rows, shares, strict=True) if share]
    solution.sources, factors = ["sbd-life"], [row.factor for row in rows[: len(axis.phases)]]
    if not moving:  # in a gantry
        solution.trace = Trace(say("chart.load_factor"), "", factors)
        sheet.note("life.stands_still")
        if axis.stops:
            _emergency_stop(scope, axis, product, worst(phases))
        return
    if law.is_published:
        _mean(scope, moving, keys.weighting)
    else:
        scope.result("load_factor", "LF", mean_by_miner(scope, law, moving, keys.weighting))
    _life(scope, law, keys.hours_per_week)
    if keys.required:
        check_required_life(
            scope, Quantity(keys.required.count) if isinstance(keys.required, Cycles) else keys.required
        )
    if axis.stops:
        _emergency_stop(scope, axis, product, worst(phases))
    moves = [Quantity(abs(item.move.number), item.move.unit) for item in keys.cycle if item.move]
    guide_notes(
        scope, law, limit.passed, max(moves, key=lambda move: move.in_base_units), bool(keys.required)
    )
    mean = scope.values["LF"]
    solution.trace = Trace(
        say("chart.load_factor"),
        "",
        factors,
        (say("chart.mean", value=mean), mean.number),
    )
    solution.doubts = [_WEIGHTING] if mean.number else []


def _which_carriage(state: State) -> object:
    side, letter = "+" if state.side > 0 else "−", LETTERS[state.end]
    if state.end:
        return say(
            "step.axis.worst_of_four" if state.side else "step.axis.worse_carriage", side=side, letter=letter
        )
    return say("step.axis.worse_unit", side=side) if state.side else ""


def _carriage_load(scope: Scope, rated: list[Rated]) -> None:
    """The figure by which makers of profile rails compare a carriage with its rating."""
    row = max(rated, key=lambda each: each.sizes.get("L1", 0.0) + each.sizes.get("L2", 0.0))
    loads = {f"L_{n}": Value(row.sizes.get(f"L{n}", 0.0), "N") for n in (1, 2)}
    why = say("step.axis.carriage_load", state=state_in_words(row.state))
    scope.result(
        "carriage_load", "F_c", scope.sheet.step("life.carriage_load", ours("F_c = L_1 + L_2"), loads, why)
    )


def _mean(scope: Scope, moving: list[tuple[float, Value]], weighting: str) -> None:
    source = Source.PUBLISHED if weighting == "time" else Source.OURS
    for number, (factor, share) in enumerate(moving, 1):
        scope.values |= {f"LF_{number}": Value(factor), f"q_{number}": share}
    cubes = eq.equation(f"S = {eq.weighted_cubes(range(1, len(moving) + 1))}", source)
    scope.step("weighted_cubes", cubes, tabled=True)
    scope.solve("load_factor", eq.equation("LF = cbrt(S)", source), f"mean_by_{weighting}_tabled")


def _life(scope: Scope, law: LifeLaw, hours_per_week: Quantity | None) -> None:
    if hours_per_week:
        scope.give("hours_per_week", "H", hours_per_week)
        weekly = scope.step(
            "distance_per_week", eq.equation("s_w = s_cyc*H*{3600}/(t_cyc*{1000})"), tabled=True
        )
        scope.sheet.result("life.distance_per_week", "s_w", weekly, "km")
    first = ("distance", life_equation(law), say("step.life.distance", reliability=eq.RELIABILITY))
    for name, equation, why in (first, *_STAGES[: 4 if hours_per_week else 2]):
        value = (
            scope.step(name, equation, why)
            if wears(law, scope.values)
            else Value(math.inf, equation.compiled.unit)
        )
        scope.result(name, equation.symbol, value)


METHOD = Method(AxisKeys, no_problems, _solve)
