"""The L10 life of a guide."""

import math
from collections import Counter

from ...catalogue import Product
from ...engine.check import Check
from ...engine.equation import Equation, Source
from ...engine.message import Message, say, unassessed
from ...engine.numbers import Value
from ...engine.units import GRAVITY
from ...engine.worksheet import Scope, Worksheet
from ..base.guide import rating_keys, take_guide_height
from ..base.life_law import LifeLaw
from ..base.product import MissingData, take_figures, warn_if_too_long
from ..base.solution import Doubt
from . import equations as eq
from .cycle import LoadState, motion_phases
from .inputs import Life
from .law import life_equation, mean_by_miner, wears
from .loads import FEW_PHASES, CarriageLoads, components_in, known_states
from .requirement import check_required_life, guide_notes
from .solution import LifeSolution
from .tables import force_table, state_table

# Up to this many states print in full; of more, only the worst does.
_STATES_IN_FULL = 2
# Up to this many terms fit under one root sign.
_TERMS_UNDER_ROOT = 3
_WEIGHTING = Doubt("weighting", ("time", "distance"), "life.distance")


def solve_life(sheet: Worksheet, life: Life, product: Product, found: str | None) -> LifeSolution:
    scope = Scope(sheet, "life", eq.SYMBOLS, {"g": GRAVITY})
    loads = None
    if life.phases:
        states = known_states(scope, life)
        phases = [state.phases[0] for state in states]
    else:
        sheet.choose("life.mounting", say(f"mounting.{life.mounting}"))
        loads = CarriageLoads(scope, life, [])
        loads.take_inputs(mass_found=found == "mass")
        phases = loads.phases = motion_phases(scope, life.motion)
        _take_guide_height(scope, loads, product)
        loads.steady_steps()
        states = loads.states()
    take_figures(scope, product, rating_keys(components_in(states)))
    (law := LifeLaw(product)).take(scope, life)
    _load_factors(scope, states, loads)
    steps_before_mean = len(sheet.steps)
    if len(states) > 1:
        sheet.choose("life.weighting", say(f"weighting.{life.weighting}"))
        _mean_load_factor(scope, states, life, law)
    scope.result("load_factor", "LF")
    worst = max(states, key=lambda state: state.load_factor.number)
    symbol = f"LF_{worst.number}" if len(states) > 1 else "LF"
    peak = scope.result("load_factor_peak", symbol, worst.load_factor)
    label = say("result.life.load_factor_peak" if len(states) > 1 else "check.life.load_factor")
    sheet.check(limit := Check("life.load_factor_peak", label, symbol, peak, law.limit))
    _life(scope, life, law)
    required = check_required_life(scope, life.required) if life.required else None
    warn_if_too_long(sheet, "life.long_stroke", product, life.motion.stroke if life.motion else None)
    _notes(scope, life, law, limit.passed)
    tables = [(0, force_table(sheet.givens, len(life.forces)))] if life.forces else []
    if life.phases or len(states) > 1:  # the steps show a single state in full
        tables.append(
            (0 if life.phases else steps_before_mean, state_table(states, scope.values, bool(life.phases)))
        )
    both_weightings = len(states) > 1 and all(phase.time and phase.distance for phase in phases)
    return LifeSolution(
        sheet=sheet,
        title=say("title.life"),
        sources=["sbd-life"],
        covers=("beam.load_factor",),
        doubts=[_WEIGHTING] if both_weightings else [],
        law=law,
        mounting=life.mounting,
        phases=phases,
        states=states,
        averaged=len(states) > 1,
        values=scope.values,
        known_phases=bool(life.phases),
        force_count=len(life.forces),
        tables=tables,
        required_distance=required,
    )


def _take_guide_height(scope: Scope, loads: CarriageLoads, product: Product) -> None:
    if not loads.levered_bodies:
        return
    if product.get("guide_height") is None:
        unrated = [key for key in rating_keys(loads.rated_components()) if product.get(key) is None]
        raise MissingData(["guide_height", *unrated])
    take_guide_height(scope, product)


def _load_factors(scope: Scope, states: list[LoadState], loads: CarriageLoads | None) -> None:
    def enter(state: LoadState) -> None:
        scope.values |= {eq.COMPONENT_SYMBOLS[component][0]: load for component, load in state.loads.items()}

    for state in states:
        enter(state)
        state.load_factor = Value(eq.load_factor(state.loads)(scope.numbers) if state.loads else 0.0)
    worst = max(states, key=lambda state: state.load_factor.number)
    for state in states:
        tabled = len(states) > _STATES_IN_FULL and state is not worst
        why: Message | None = say("step.life.known_phase", number=state.number)
        if loads:
            why = loads.state_steps(state, tabled)
        else:
            enter(state)
        name, symbol = f"phase_{state.number}.load_factor", f"LF_{state.number}"
        if len(states) == 1:
            name, symbol, why = "load_factor", "LF", say("step.life.load_factor")
        scope.values[symbol] = state.load_factor
        if state.loads:
            scope.step(name, eq.load_factor(state.loads), why, symbol=symbol, tabled=tabled)


def _mean_load_factor(scope: Scope, states: list[LoadState], life: Life, law: LifeLaw) -> None:
    weight = "t" if life.weighting == "time" else "s"
    source = Source.PUBLISHED if life.weighting == "time" else Source.OURS
    for state in states:
        counts = Counter(phase.index for phase in state.phases)
        # With a motion, t and s are those of one stroke: half a cycle.
        per_stroke = not life.phases and set(counts.values()) == {2}
        part = " + ".join(
            f"{'2*' * (n == 2 and not per_stroke)}{weight}_{index}" for index, n in counts.items()
        )
        whole = weight if life.phases or per_stroke else f"(2*{weight})"
        share = eq.equation(f"q_{state.number} = ({part})/{whole}*{{100}}", source)
        state.share = scope.step(f"phase_{state.number}.share", share, tabled=True)
    loaded = [state.number for state in states if state.loads]
    why = f"mean_by_{life.weighting}"
    if not loaded:
        scope.values["LF"] = Value(0.0)
    elif not law.is_published:
        mean_by_miner(
            scope,
            law,
            [(each.load_factor.number, each.share) for each in states if each.share],
            life.weighting,
        )
    elif len(loaded) <= _TERMS_UNDER_ROOT:
        scope.step("load_factor", eq.equation(f"LF = cbrt({eq.weighted_cubes(loaded)})", source), why)
    else:
        tabled = len(states) > FEW_PHASES
        scope.step(
            "weighted_cubes", eq.equation(f"S = {eq.weighted_cubes(loaded)}", source), why, tabled=tabled
        )
        scope.step("load_factor", eq.equation("LF = cbrt(S)", source), f"{why}_tabled" if tabled else None)


def _life(scope: Scope, life: Life, law: LifeLaw) -> None:
    loaded = wears(law, scope.values)
    if life.duty:
        scope.give("duty", "D", life.duty)
    if life.hours_per_week:
        scope.give("hours_per_week", "H", life.hours_per_week)
    stages: list[tuple[str, Equation, Message | str | None]] = [
        ("distance", life_equation(law), say("step.life.distance", reliability=eq.RELIABILITY))
    ]
    if "v_m" in scope.values:
        stages.append(("hours", eq.HOURS, "hours" if "t" in scope.values else "hours_at_constant_speed"))
    if "v_m" in scope.values and life.duty and life.hours_per_week:
        stages.append(("distance_per_week", eq.DISTANCE_PER_WEEK, "distance_per_week"))
        stages += [("weeks", eq.WEEKS, "weeks"), ("years", eq.YEARS, None)]
    elif life.duty or life.hours_per_week:
        scope.sheet.note("life.no_calendar")
    for name, equation, why in stages:
        if equation is eq.DISTANCE_PER_WEEK:
            scope.sheet.result(f"life.{name}", equation.symbol, scope.step(name, equation, why), "km")
        elif loaded:
            scope.result(name, equation.symbol, scope.step(name, equation, why))
        else:
            scope.result(name, equation.symbol, Value(math.inf, equation.compiled.unit))


def _notes(scope: Scope, life: Life, law: LifeLaw, within_limit: bool) -> None:
    note, values = scope.sheet.note, scope.values
    if life.phases and "v_p" not in values:
        scope.sheet.gaps.append(unassessed("life.speed", "no_phase_speed"))
    guide_notes(scope, law, within_limit, life.motion.stroke if life.motion else None, bool(life.required))
    if not life.phases:
        note("life.drive")
    scope.sheet.aside("life.guide_only")
    scope.sheet.gaps.append(unassessed("drive", "beyond_method"))
