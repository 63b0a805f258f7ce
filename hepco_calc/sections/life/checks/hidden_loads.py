"""Loads that a life case implies without stating them: the ramps of its stroke, and forces that let go."""

from decimal import Decimal
from itertools import product as every

from ....catalogue import Product
from ....engine.check import Check
from ....engine.equation import Source
from ....engine.message import say
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....engine.worksheet import Scope
from ....mechanics.carriage_loads import Body, loads_of_force
from ....mechanics.guide.load_factor import COMPONENT_SYMBOLS, SIGNED, load_factor, load_factor_terms
from ....mechanics.guide.stroke_duty import LoadState, load_states
from ....mechanics.guide.stroke_loads import StrokeLoads
from ....mechanics.motion.phases import Phase
from ...base.guide import rating_keys
from ...base.product import MissingData, lacking, take_figures
from .. import equations as eq
from ..duty import LifeFigures, components_in, life_figures, stroke_loads
from ..inputs.keys import Life
from ..solution import LifeSolution
from ..working.life_lines import life_values
from .plausibility import is_under_the_carriage, warn_of_wrong_side
from .requirement import required_life_check

RAMP_CHECK = "life.load_factor_ramp"
_LEAST_ACCELERATION = eq.equation("a_min = v^2/s", Source.OURS)
# A load factor this much higher halves the life.
_NOTABLY_HIGHER = 2 ** (1 / 3)


def _figures_with(life: Life, product: Product, **changes: object) -> LifeFigures | None:
    """The figures of the case with other keys, unless the product lacks a figure for them."""
    try:
        return life_figures(life.model_copy(update=changes), product)
    except MissingData:
        return None


def _turns_life_to_fail(life: Life, own: LifeFigures, other: LifeFigures) -> bool:
    if not life.required:
        return False
    before, after = (required_life_check(life_values(each.life), life.required) for each in (own, other))
    return before.passed and not after.passed


def _print_ramp(scope: Scope, loads: StrokeLoads, state: LoadState, rated: list[str]) -> Value:
    """The lines of the worse ramp, with the loads that have a rating. Returns its load factor."""
    steady = loads.steady
    scope.values |= {
        each.symbol: Value(steady.numbers[each.symbol], each.compiled.unit) for _, each in steady.worked
    }
    scope.values["a_x"] = Value(state.phases[0].acceleration, "m/s²")
    scope.step("ramp.lever_arm", dict(steady.worked)["lever_arm"])
    for name, equation in state.lines:
        if name == "Fx" or name in rated:
            scope.step(f"ramp.{name}", equation)
    return scope.solve(
        "load_factor_ramp", eq.equation(f"LF_r = {load_factor_terms(rated) or 0}", Source.OURS), ""
    )


def check_ramps(solution: LifeSolution, life: Life, product: Product) -> None:
    """Check a speed and a stroke that have no acceleration, at the gentlest: half the stroke up and half down."""
    motion, sheet, guide = life.motion, solution.sheet, solution.guide
    if not (motion and motion.stroke and not motion.acceleration and life.mass and life.mass.number):
        return
    scope = Scope(sheet, "life", eq.SYMBOLS, dict(solution.values))
    least = _LEAST_ACCELERATION(scope.numbers)
    # Without the guide height, the shortest lever arm that it could give still bounds the load from below.
    height = product.get("guide_height")
    scope.values["h_g"] = (
        height.to("mm") if height else Value(max(0.0, -scope.numbers["z"]), "mm", exact=True)
    )
    loads = stroke_loads(life, has_ramps=True, guide_height=scope.numbers["h_g"])
    states = load_states(
        loads, [Phase("accelerate", 0, (), (0.0, 0.0), acceleration=rate) for rate in (least, -least)]
    )

    def rated_sizes(state: LoadState) -> dict[str, float]:
        return {name: size for name, size in state.sizes.items() if name in guide.ratings}

    worst = max(states, key=lambda state: load_factor(rated_sizes(state), guide.ratings))
    gap = lacking(RAMP_CHECK, product, ["guide_height", *rating_keys(components_in(states))])
    if gap and load_factor(rated_sizes(worst), guide.ratings) <= guide.limit.number:
        sheet.gaps.append(gap)
        return
    rated = list(rated_sizes(worst))
    take_figures(scope, product, rating_keys(rated) | ({"guide_height": "h_g"} if height else {}))
    why = "least_acceleration" if height else "least_acceleration_no_height"
    rate = scope.step("least_acceleration", _LEAST_ACCELERATION, why)
    factor = _print_ramp(scope, loads, worst, rated)
    if not sheet.check(
        Check(RAMP_CHECK, say("result.life.load_factor_ramp"), "LF_r", factor, guide.limit)
    ).passed:
        sheet.note(
            "life.unreachable", "warning", speed=scope.values["v"], stroke=scope.values["s"], rate=rate
        )
        return
    with_ramps = motion.model_copy(update={"acceleration": Quantity(Decimal(repr(least)), "m/s²")})
    own, ramped = solution.figures, _figures_with(life, product, motion=with_ramps)
    if ramped and (
        _turns_life_to_fail(life, own, ramped)
        or ramped.duty.mean.factor > _NOTABLY_HIGHER * own.duty.mean.factor
    ):
        sheet.note("life.ramps_shorten", "warning", rate=rate, life=Value(ramped.life.distance, "km"))


def _signed_shares(force: Body, guide_height: float, ratings: dict[str, float]) -> list[float]:
    """What one force adds to each of the five loads, as a share of its rating."""
    loads = loads_of_force(force._replace(h=force.h + guide_height))
    return [loads.of(signed) / ratings[name] if name in ratings else 0.0 for name, signed in SIGNED.items()]


def _worst_sets_of_forces(loads: StrokeLoads, ratings: dict[str, float]) -> list[tuple[int, ...]]:
    """The load factor is a sum of sizes, so the worst set is that of the forces which add for one choice of signs."""
    shares = [_signed_shares(force, loads.guide_height, ratings) for force in loads.forces]

    def adding(signs: tuple[int, ...]) -> tuple[int, ...]:
        sums = (sum(sign * share for sign, share in zip(signs, own, strict=True)) for own in shares)
        return tuple(index for index, total in enumerate(sums) if total > 0)

    return sorted(set(map(adding, every((1, -1), repeat=len(COMPONENT_SYMBOLS)))))


def warn_of_relieving_forces(solution: LifeSolution, life: Life, product: Product) -> None:
    """Warn of a force that offsets the mass or another force, since it helps only while it acts."""
    own, limit = solution.figures, solution.guide.limit
    trials = {
        kept: trial
        for kept in (_worst_sets_of_forces(own.loads, solution.guide.ratings) if own.loads else ())
        if len(kept) < len(life.forces)
        and (trial := _figures_with(life, product, forces=tuple(life.forces[index] for index in kept)))
    }
    if not trials:
        return
    kept, worst = max(trials.items(), key=lambda item: item[1].duty.peak)
    overloads = own.duty.peak <= limit.number < worst.duty.peak
    if (
        overloads
        or _turns_life_to_fail(life, own, worst)
        or worst.duty.peak > _NOTABLY_HIGHER * own.duty.peak
    ):
        numbers = [index + 1 for index in range(len(life.forces)) if index not in kept]
        factor, distance = Value(worst.duty.peak), Value(worst.life.distance, "km")
        solution.sheet.note(
            "life.relieving", "warning", numbers=numbers, factor=factor, limit=limit, life=distance
        )


def warn_of_wrong_height(solution: LifeSolution, life: Life, product: Product) -> None:
    values, offset = solution.values, life.offset
    if offset and offset.z and is_under_the_carriage(values.get("y"), values["z"], life.mounting):
        mended = offset.model_copy(update={"z": Quantity(-offset.z.number, offset.z.unit)})
        trial = _figures_with(life, product, offset=mended)
        warn_of_wrong_side(solution.sheet, {"z": values["z"]}, life_values(trial.life) if trial else {})
