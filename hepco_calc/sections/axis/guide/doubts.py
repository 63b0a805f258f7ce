"""What can be said of a guide whose figures are missing."""

from collections.abc import Iterable, Mapping

from ....catalogue import Product, families, published
from ....catalogue import product as catalogue_product
from ....engine.check import Check
from ....engine.message import say
from ....engine.numbers import Value
from ....engine.worksheet import Scope, Worksheet
from ....mechanics.carriage_loads import State
from ...base.guide import rating_keys
from ...base.life_law import LifeLaw
from ...base.product import take_figures
from ...life import equations as eq
from ..loads import TRIAL_HEIGHT
from ..solution import AxisSolution
from .factors import SIGNED, Rated, rate, sizes_on, work_in_full, worst


def _peak(product: Product, loads: Iterable[tuple[State, Mapping[str, float]]]) -> Rated:
    """From the loads that have a rating."""
    known = [name for name in SIGNED if product.get(f"ratings.{name}")]
    take_figures(silent := Scope(Worksheet(), "life", eq.SYMBOLS), product, rating_keys(known))
    return worst(
        rate(silent, state, {name: sizes[name] for name in known if name in sizes}) for state, sizes in loads
    )


def check_what_is_known(scope: Scope, axis: AxisSolution, product: Product, states: list[State]) -> None:
    """The loads that no guide height could lessen may be too much already."""
    higher = axis.loads if "h_g" in axis.values else axis.loads.with_guide_height(1e-3)

    def certain(state: State) -> dict[str, float]:
        grown = sizes_on(higher, state)
        return {
            name: size for name, size in sizes_on(axis.loads, state).items() if grown.get(name, 0) >= size
        }

    peak = _peak(product, ((state, certain(state)) for state in states))
    if peak.factor > LifeLaw(product).limit.number:
        take_figures(scope, product, rating_keys(peak.sizes))
        factor = work_in_full(scope, axis.loads, peak, "overloaded_anyway")
        scope.sheet.check(
            Check(
                "life.load_factor_peak", say("check.life.at_least"), "LF_max", factor, LifeLaw(product).limit
            )
        )


def warn_of_likely_overload(
    sheet: Worksheet, axis: AxisSolution, product: Product, states: list[State]
) -> None:
    """With a trial height, and the ratings of the unit itself or else of its nearest rated relative."""
    names = families(published())["SBD"]
    own = names.index(product.base) if product.base in names else 0
    relatives = map(catalogue_product, sorted(names, key=lambda name: abs(names.index(name) - own)))
    rated = next(each for each in (product, *relatives) if each.get("ratings.L1"))
    height = axis.values.get("h_g") or (
        known.to("mm") if (known := rated.get("guide_height")) else Value(TRIAL_HEIGHT, "mm", exact=True)
    )
    loads = axis.loads.with_guide_height(height.number)
    if (factor := _peak(rated, ((state, sizes_on(loads, state)) for state in states)).factor) > LifeLaw(
        product
    ).limit.number:
        sheet.note(
            "axis.likely_overload",
            "warning",
            product=rated.name,
            height=height,
            factor=Value(factor),
            limit=LifeLaw(product).limit,
        )
