"""The sheet of a life case: its figures printed line by line, with its checks and notes."""

from ...catalogue import Product
from ...engine.check import Check
from ...engine.message import Message, say, unassessed
from ...engine.numbers import Value
from ...engine.units import GRAVITY
from ...engine.worksheet import Scope, Worksheet
from ...mechanics.guide.stroke_duty import StrokeDuty, share_equation
from ..base.guide import Guide, rating_keys, take_guide_height
from ..base.product import take_figures, warn_if_too_long
from ..base.solution import OtherMethod
from . import equations as eq
from .checks.requirement import check_required_life, guide_notes
from .duty import LifeFigures, components_in, life_figures
from .inputs.keys import Life
from .solution import LifeSolution
from .working.life_lines import print_life, print_mean
from .working.stroke_lines import (
    FEW_PHASES,
    print_motion,
    print_state,
    print_steady_loads,
    take_bodies,
    take_listed_phases,
)
from .working.tables import force_table, state_table

_STATES_IN_FULL = 2  # of more, only the worst prints in full
_WEIGHTING = OtherMethod("weighting", ("time", "distance"), "life.distance")


def solve_life(sheet: Worksheet, life: Life, product: Product, found: str | None) -> LifeSolution:
    figures, guide = life_figures(life, product), Guide(product)
    duty, is_averaged = figures.duty, len(figures.duty.states) > 1
    scope, listed = Scope(sheet, "life", eq.SYMBOLS, {"g": GRAVITY}), []
    if figures.loads:
        sheet.choose("life.mounting", say(f"mounting.{life.mounting}"))
        take_bodies(scope, life, mass_is_found=found == "mass")
        print_motion(scope, life.motion, figures.stroke)
        if figures.loads.levered_bodies:
            take_guide_height(scope, product)
        print_steady_loads(scope, figures.loads)
    else:
        listed = take_listed_phases(scope, life, figures.timing)
    take_figures(scope, product, rating_keys(components_in(duty.states)))
    guide.take_law(scope, life)

    _print_load_factors(scope, duty, listed)
    steps_before_mean = len(sheet.steps)
    if is_averaged:
        sheet.choose("life.weighting", say(f"weighting.{life.weighting}"))
        _print_mean(scope, duty, life, guide)
    scope.result("load_factor", "LF")
    limit = _check_peak(scope, duty, guide)

    _print_life(scope, life, figures)
    required = check_required_life(scope, life.required) if life.required else None
    warn_if_too_long(sheet, "life.long_stroke", product, life.motion.stroke if life.motion else None)
    _notes(scope, life, guide, limit.passed)

    tables = [(0, force_table(sheet.givens, len(life.forces)))] if life.forces else []
    if listed or is_averaged:  # the steps show a single state in full
        tables.append((0 if listed else steps_before_mean, state_table(figures, scope.values, listed)))
    both_weightings = is_averaged and all(phase.time and phase.distance for phase in figures.timing.phases)
    return LifeSolution(
        sheet=sheet,
        title=say("title.life"),
        sources=["sbd-life"],
        covers=("beam.load_factor",),
        other_methods=[_WEIGHTING] if both_weightings else [],
        guide=guide,
        mounting=life.mounting,
        figures=figures,
        averaged=is_averaged,
        values=scope.values,
        known_phases=bool(life.phases),
        force_count=len(life.forces),
        tables=tables,
        required_distance=required,
    )


def _print_load_factors(scope: Scope, duty: StrokeDuty, listed: list[dict[str, Value]]) -> None:
    """`listed` has the loads of each state, where the case gives them."""
    worst = duty.states[duty.factors.index(duty.peak)]
    for state, factor in zip(duty.states, duty.factors, strict=True):
        tabled = len(duty.states) > _STATES_IN_FULL and state is not worst
        why: Message | None
        if listed:
            scope.values |= listed[state.number - 1]
            why = say("step.life.known_phase", number=state.number)
        else:
            why = print_state(scope, state, tabled)
        name, symbol = f"phase_{state.number}.load_factor", f"LF_{state.number}"
        if len(duty.states) == 1:
            name, symbol, why = "load_factor", "LF", say("step.life.load_factor")
        scope.values[symbol] = Value(factor)
        if state.sizes:
            scope.step(name, eq.load_factor(state.sizes), why, symbol=symbol, tabled=tabled)


def _print_mean(scope: Scope, duty: StrokeDuty, life: Life, guide: Guide) -> None:
    for state in duty.states:
        scope.step(
            f"phase_{state.number}.share", share_equation(state, life.weighting == "time"), tabled=True
        )
    mean, tabled = say(f"step.life.mean_by_{life.weighting}"), ["damage"]
    if not guide.law.is_published:
        sentences = {"load_factor": say(f"step.life.miner_by_{life.weighting}")}
    elif len(duty.mean.lines) == 1:
        sentences = {"load_factor": mean}
    elif len(duty.states) <= FEW_PHASES:
        sentences = {"weighted_cubes": mean}
    else:
        sentences = {"weighted_cubes": mean, "load_factor": say(f"step.life.mean_by_{life.weighting}_tabled")}
        tabled = ["weighted_cubes"]
    print_mean(scope, duty.mean, sentences, tabled)


def _check_peak(scope: Scope, duty: StrokeDuty, guide: Guide) -> Check:
    symbol, label = "LF", say("check.life.load_factor")
    if len(duty.states) > 1:
        symbol, label = f"LF_{duty.factors.index(duty.peak) + 1}", say("result.life.load_factor_peak")
    peak = scope.result("load_factor_peak", symbol, Value(duty.peak))
    return scope.sheet.check(Check("life.load_factor_peak", label, symbol, peak, guide.limit))


def _print_life(scope: Scope, life: Life, figures: LifeFigures) -> None:
    if life.duty:
        scope.give("duty", "D", life.duty)
    if life.hours_per_week:
        scope.give("hours_per_week", "H", life.hours_per_week)
    if (life.duty or life.hours_per_week) and figures.life.weeks is None:
        scope.sheet.note("life.no_calendar")
    sentences = {
        "hours": say(
            "step.life.hours" if "t" in figures.timing.numbers else "step.life.hours_at_constant_speed"
        ),
        "distance_per_week": say("step.life.distance_per_week"),
        "weeks": say("step.life.weeks"),
    }
    print_life(scope, figures.life, sentences)


def _notes(scope: Scope, life: Life, guide: Guide, within_limit: bool) -> None:
    note, values = scope.sheet.note, scope.values
    if life.phases and "v_p" not in values:
        scope.sheet.gaps.append(unassessed("life.speed", "no_phase_speed"))
    guide_notes(scope, guide, within_limit, life.motion.stroke if life.motion else None, bool(life.required))
    if not life.phases:
        note("life.drive")
    scope.sheet.aside("life.guide_only")
    scope.sheet.gaps.append(unassessed("drive", "beyond_method"))
