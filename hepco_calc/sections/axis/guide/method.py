"""How the guide of an axis is solved."""

from dataclasses import dataclass, replace
from functools import partial

from ....catalogue import Product
from ....engine.message import Message, say, unassessed
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....engine.worksheet import Scope, Worksheet
from ....mechanics import axis_symbols
from ...base.guide import Guide, rating_keys
from ...base.height_bounds import height_bounds, life_between_bounds
from ...base.method import Method, Task, no_problems
from ...base.product import MissingData, take_figures
from ...base.solution import Headline, OtherMethod, Setting
from ...life import equations as eq
from ...life.checks.plausibility import is_under_the_carriage, warn_of_other_guide, warn_of_wrong_side
from ...life.checks.requirement import check_required_life, guide_notes
from ...life.solution import Lifetime
from ..checks.counterbalance_loss import warn_if_it_relies_on_a_force
from ..inputs.keys import AxisKeys
from ..solution import AxisSolution, Trace, Traced
from . import checks, duty, working
from .missing_figures import check_what_is_known, warn_of_likely_overload

_TOPICS = {checks.PEAK: "life.load_factor", checks.STOP: checks.STOP, "life.required": "life.required"}
_ARMS_SHOWN = 4
_WEIGHTING = OtherMethod("weighting", ("time", "distance"), "life.distance", topic="life", alone=True)


@dataclass(kw_only=True)
class GuideSolution(Lifetime, Traced):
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


def _blank(sheet: Worksheet, axis: AxisSolution, guide: Guide, with_drive: bool) -> GuideSolution:
    room = 3 - bool(axis.keys.point_supports or axis.keys.is_cantilever) - with_drive
    return GuideSolution(sheet=sheet, values={}, guide=guide, averaged=True, room=room)


def _at_the_assumed_height(axis: AxisSolution, product: Product) -> AxisSolution:
    height = product.assumed.get("guide_height")
    return axis.with_values({"h_g": height.to("mm")}) if height else axis


def _print_assumed_lever_arms(scope: Scope, axis: AxisSolution, product: Product) -> None:
    take_figures(scope, product, {"guide_height": "h_g"})
    arms = Scope(scope.sheet, "life", axis_symbols.SYMBOLS, dict(axis.values))
    for n in axis.bodies.names:
        why = "lever_arm" if n == 1 else None
        arms.step(f"lever_arm_{n}", axis_symbols.ours(f"h_{n} = z_{n} + h_g"), why, tabled=n > _ARMS_SHOWN)


def _print_guide(solution: GuideSolution, scope: Scope, axis: AxisSolution) -> None:
    keys, sheet, guide = axis.keys, scope.sheet, solution.guide
    figures = duty.guide_figures(axis, guide)
    guide.take_law(scope, keys)
    sheet.choose("life.weighting", say(f"weighting.{keys.weighting}"))
    scope.values |= {name: axis.values[name] for name in ("s_cyc", "t_m", "t_cyc")}
    scope.values["v_p"] = Value(max(abs(speed) for phase in axis.phases for speed in phase.speeds), "m/s")

    peak = working.print_load_factor(scope, axis.loads, figures.duty.peak, "worst_for_guide")
    limit = sheet.check(checks.peak_check(scope.result("load_factor_peak", "LF_max", peak), guide))
    if keys.carriages:
        working.print_carriage_load(scope, figures.duty)
    before_the_mean, terms = len(sheet.steps), []
    solution.sources = ["sbd-life"]
    if figures.life:
        terms = working.print_mean_and_life(scope, figures, keys, guide)
        if required := checks.required_life(keys):
            check_required_life(scope, required)
    else:
        sheet.note("life.stands_still")
    solution.tables = [(before_the_mean, working.factor_table(figures.duty, keys.weighting != "time", terms))]
    if axis.stops:
        working.print_emergency_stop(scope, axis, figures, guide)

    factors = [row.factor for row in figures.duty.rows[: len(axis.phases)]]
    solution.trace = Trace(say("chart.load_factor"), "", factors)
    if figures.life:
        moves = [Quantity(abs(item.move.number), item.move.unit) for item in keys.cycle if item.move]
        longest, mean = max(moves, key=lambda move: move.in_base_units), scope.values["LF"]
        guide_notes(scope, guide, limit.passed, longest, bool(keys.required))
        solution.trace = replace(solution.trace, level=(say("chart.mean", value=mean), mean.number))
        solution.other_methods = [_WEIGHTING] if mean.number else []


def _under_the_carriage(axis: AxisSolution) -> dict[str, Value]:
    """The heights of the masses that would lie inside the unit, and so may have the wrong sign."""
    values, keys = axis.values, axis.keys
    return {
        f"z_{n}": values[f"z_{n}"]
        for n in axis.bodies.masses.values()
        if axis.installation.has_typed_bodies
        and not keys.is_cantilever
        and is_under_the_carriage(values.get(f"y_{n}"), values[f"z_{n}"], keys.mounting, not keys.pair)
    }


def _warn_of_other_loads(sheet: Worksheet, axis: AxisSolution, guide: Guide) -> None:
    """Try the axis without a force that relieves it, and with heights whose sign may be wrong."""

    def figures_of(other: AxisSolution) -> duty.GuideFigures | None:
        if not guide.ratings.keys() >= set(duty.ratings_needed(other)):
            return None
        return duty.guide_figures(_at_the_assumed_height(other, guide.product), guide)

    def checked(other: AxisSolution) -> Worksheet:
        figures = figures_of(other)
        return Worksheet(checks=checks.guide_checks(figures, other.keys, guide) if figures else [])

    warn_if_it_relies_on_a_force(sheet, axis, "axis.relieving", _TOPICS, checked)
    if heights := _under_the_carriage(axis):
        mended = {symbol: Value(-height.number, "mm") for symbol, height in heights.items()}
        warn_of_wrong_side(sheet, heights, checks.lives_of(figures_of(axis.with_values(mended))))


def _with_ratings(axis: AxisSolution, with_drive: bool, sheet: Worksheet, product: Product) -> GuideSolution:
    solution = _blank(sheet, axis, Guide(product), with_drive)
    scope, at_its_height = (
        Scope(sheet, "life", eq.SYMBOLS, solution.values),
        _at_the_assumed_height(axis, product),
    )
    take_figures(scope, product, rating_keys(duty.ratings_needed(axis)))
    if product.assumed:
        _print_assumed_lever_arms(scope, at_its_height, product)
    _print_guide(solution, scope, at_its_height)
    _warn_of_other_loads(sheet, axis, solution.guide)
    warn_of_other_guide(sheet, product)
    return solution


def _solve(case: AxisKeys, task: Task) -> GuideSolution:
    axis, product, sheet = task.solved(AxisSolution), task.product, task.sheet
    assert axis and product
    axis, with_drive = axis.under(case), bool(getattr(case, "drive", None))
    states = duty.cycle_states(axis)
    lacks_height = axis.loads.lack_guide_height([*states, *axis.on_carriages(axis.worst_stops)])
    missing = tuple(key for key in rating_keys(duty.ratings_needed(axis)) if product.get(key) is None)
    if lacks_height and not height_bounds(product):
        missing += ("guide_height",)
    if not missing:
        solve = partial(_with_ratings, axis, with_drive)
        return life_between_bounds(product, solve) if lacks_height else solve(sheet, product)

    solution = _blank(sheet, axis, Guide(product), with_drive)
    check_what_is_known(Scope(sheet, "life", eq.SYMBOLS, solution.values), axis, solution.guide, states)
    solution.sources = ["sbd-life"] if sheet.checks else []
    if axis.keys.required or (case.seeks("product") and product.family == "SBD"):  # none is chosen on a guess
        raise MissingData(list(missing))
    reason = "not_in_datasheets" if product.family else "not_in_data"
    sheet.gaps += [unassessed(id, reason, missing) for id in (checks.PEAK, "life.required")]
    if product.family == "SBD" and not sheet.checks:
        warn_of_likely_overload(sheet, axis, solution.guide, states)
    if heights := _under_the_carriage(axis):
        warn_of_wrong_side(sheet, heights, {})
    return solution


METHOD = Method(AxisKeys, no_problems, _solve)
