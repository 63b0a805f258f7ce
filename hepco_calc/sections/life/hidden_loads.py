"""Loads that a life case implies without stating them: the ramps of its stroke, and forces that let go."""

from dataclasses import replace
from decimal import Decimal
from itertools import product as every

from ...catalogue import COMPONENTS, Product
from ...engine.check import Check
from ...engine.equation import Source
from ...engine.message import say
from ...engine.numbers import Value
from ...engine.units import Quantity
from ...engine.worksheet import Scope, Worksheet
from ..base.guide import COMPONENT_SYMBOLS, load_factor_terms, rating_keys
from ..base.product import MissingData, lacking, take_figures
from . import equations as eq
from .cycle import Phase
from .inputs import Life
from .loads import CarriageLoads, components_in
from .slips import is_under_the_carriage, warn_of_wrong_side
from .solution import LifeSolution
from .solve import solve_life

RAMP_CHECK = "life.load_factor_ramp"
_LEAST_ACCELERATION = eq.equation("a_min = v^2/s", Source.OURS)
# A load factor this much higher halves the life.
_NOTABLY_HIGHER = 2 ** (1 / 3)


def _trial(life: Life, product: Product, **changes: object) -> LifeSolution | None:
    try:
        return solve_life(Worksheet(), life.model_copy(update=changes), product, None)
    except MissingData:
        return None


def _turns_life_to_fail(solution: LifeSolution, trial: LifeSolution | None) -> bool:
    def fails(each: LifeSolution) -> bool:
        return any(check.id == "life.required" and not check.passed for check in each.sheet.checks)

    return trial is not None and fails(trial) and not fails(solution)


def check_ramps(solution: LifeSolution, life: Life, product: Product) -> None:
    """A speed and a stroke without an acceleration: the gentlest is half the stroke up and half down."""
    motion, sheet, values = life.motion, solution.sheet, dict(solution.values)
    if not (motion and motion.stroke and not motion.acceleration and "m" in values and values["m"].number):
        return
    least = _LEAST_ACCELERATION({symbol: values[symbol].number for symbol in "vs"})
    ramps = [
        Phase(f"out.{name}", "", acceleration=Value(sign * least, "m/s²"))
        for name, sign in (("accelerate", 1), ("brake", -1))
    ]
    # Without the guide height, the shortest lever arm that it could give still bounds the load from below.
    height = product.get("guide_height")
    values["h_g"] = height.to("mm") if height else Value(max(0.0, -values["z"].number), "mm", exact=True)
    silent = CarriageLoads(Scope(Worksheet(), "life", eq.SYMBOLS, dict(values)), life, ramps)
    silent.steady_steps()
    states = silent.states()
    ratings = {name: product.get(f"ratings.{name}") for name in components_in(states)}

    def factor(loads: dict[str, Value]) -> float:
        return sum(
            load.number / rating.to(load.unit).number
            for name, load in loads.items()
            if (rating := ratings[name])
        )

    worst = max(states, key=lambda state: factor(state.loads))
    gap = lacking(RAMP_CHECK, product, ["guide_height", *rating_keys(ratings)])
    if gap and factor(worst.loads) <= solution.law.limit.number:
        sheet.gaps.append(gap)
        return
    scope = Scope(sheet, "life", eq.SYMBOLS, {**silent.scope.values, "a_x": worst.phases[0].acceleration})
    rated = [name for name in worst.loads if ratings[name]]
    take_figures(scope, product, rating_keys(rated) | ({"guide_height": "h_g"} if height else {}))
    scope.step(
        "least_acceleration",
        _LEAST_ACCELERATION,
        "least_acceleration" if height else "least_acceleration_no_height",
    )
    loads = replace(silent, scope=scope)
    scope.step("ramp.lever_arm", eq.equation("h = z + h_g", Source.OURS))
    scope.step("ramp.Fx", loads.inertia)
    for name in rated:
        scope.values[COMPONENT_SYMBOLS[name][0]] = worst.loads[name]
        if name in loads.varying and (equation := loads.equation(name)):
            scope.step(f"ramp.{name}", equation)
    value = scope.solve(
        "load_factor_ramp", eq.equation(f"LF_r = {load_factor_terms(rated) or 0}", Source.OURS), ""
    )
    check = sheet.check(
        Check(RAMP_CHECK, say("result.life.load_factor_ramp"), "LF_r", value, solution.law.limit)
    )
    ramped = motion.model_copy(update={"acceleration": Quantity(Decimal(repr(least)), "m/s²")})
    trial = _trial(life, product, motion=ramped)
    if not check.passed:
        sheet.note(
            "life.unreachable", "warning", speed=values["v"], stroke=values["s"], rate=scope.values["a_min"]
        )
    elif trial and (_turns_life_to_fail(solution, trial) or _higher(trial, solution, "life.load_factor")):
        sheet.note("life.ramps_shorten", "warning", rate=scope.values["a_min"], life=trial.values["L_10"])


def _higher(trial: LifeSolution, solution: LifeSolution, id: str) -> bool:
    return trial.sheet.results[id].value.number > _NOTABLY_HIGHER * solution.sheet.results[id].value.number


def warn_of_relieving_forces(solution: LifeSolution, life: Life, product: Product) -> None:
    """A force that offsets the mass, or another force, helps only while it acts."""
    effects = [_signed_shares(solution, product, body) for body in range(1, len(life.forces) + 1)]
    # The load factor is a sum of magnitudes, so the worst set of forces is the best for one choice of signs.
    sets = {
        tuple(
            index
            for index, effect in enumerate(effects)
            if sum(s * e for s, e in zip(signs, effect, strict=True)) > 0
        )
        for signs in every((1, -1), repeat=len(COMPONENTS))
    }
    trials = {
        kept: trial
        for kept in sorted(sets)
        if len(kept) < len(effects)
        and (trial := _trial(life, product, forces=tuple(life.forces[n] for n in kept)))
    }
    if not trials:
        return
    peak = "life.load_factor_peak"
    kept, worst = max(trials.items(), key=lambda item: item[1].sheet.results[peak].value.number)
    factor, own = worst.sheet.results[peak].value, solution.sheet.results[peak].value
    overloads = own.number <= solution.law.limit.number < factor.number
    if overloads or _turns_life_to_fail(solution, worst) or _higher(worst, solution, peak):
        numbers = [index + 1 for index in range(len(effects)) if index not in kept]
        solution.sheet.note(
            "life.relieving",
            "warning",
            numbers=numbers,
            factor=factor,
            limit=solution.law.limit,
            life=worst.values["L_10"],
        )


def warn_of_wrong_height(solution: LifeSolution, life: Life, product: Product) -> None:
    values, offset = solution.values, life.offset
    if offset and offset.z and is_under_the_carriage(values.get("y"), values["z"], life.mounting):
        mended = offset.model_copy(update={"z": Quantity(-offset.z.number, offset.z.unit)})
        trial = _trial(life, product, offset=mended)
        warn_of_wrong_side(solution.sheet, {"z": values["z"]}, trial.values if trial else {})


def _signed_shares(solution: LifeSolution, product: Product, body: int) -> list[float]:
    """What one force adds to each component, as a share of its rating."""
    values = solution.values
    fx, fy, fz, x, y, h = (
        values[symbol].number if (symbol := CarriageLoads.symbol(name, body)) in values else 0.0
        for name in ("F_x", "F_y", "F_z", "x", "y", "h")
    )
    loads = (fz, fy, (y * fz - h * fy) / 1000, (h * fx - x * fz) / 1000, (x * fy - y * fx) / 1000)
    ratings = (product.get(key) for key in rating_keys(COMPONENTS))
    return [
        load / rating.in_base_units if rating else 0.0 for load, rating in zip(loads, ratings, strict=True)
    ]
