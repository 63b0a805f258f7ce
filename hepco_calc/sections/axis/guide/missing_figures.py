"""What can be said of a guide whose figures are missing."""

from collections.abc import Iterable

from ....catalogue import Product, families, published
from ....catalogue import product as catalogue_product
from ....engine.check import Check
from ....engine.message import say
from ....engine.numbers import Value
from ....engine.worksheet import Scope, Worksheet
from ....mechanics.carriage_loads import State
from ....mechanics.guide.cycle_duty import RatedState, rated, worst
from ....mechanics.guide.load_factor import Sizes, sizes_of
from ...base.guide import Guide, rating_keys
from ...base.product import take_figures
from ..solution import AxisSolution
from ..working.loads import TRIAL_HEIGHT
from .checks import PEAK
from .working import print_load_factor


def _peak(ratings: Sizes, loads: Iterable[tuple[State, Sizes]]) -> RatedState:
    """The worst state, going by the loads that have a rating."""
    return worst(
        rated(state, {name: size for name, size in sizes.items() if name in ratings}, ratings)
        for state, sizes in loads
    )


def check_what_is_known(scope: Scope, axis: AxisSolution, guide: Guide, states: list[State]) -> None:
    """Fail the guide if the loads that no guide height could lessen are too much already."""
    higher = axis.loads if "h_g" in axis.values else axis.loads.with_guide_height(1e-3)

    def certain(state: State) -> dict[str, float]:
        grown = sizes_of(higher.on(state))
        return {
            name: size for name, size in sizes_of(axis.loads.on(state)).items() if grown.get(name, 0) >= size
        }

    peak = _peak(guide.ratings, ((state, certain(state)) for state in states))
    if peak.factor > guide.limit.number:
        take_figures(scope, guide.product, rating_keys(peak.sizes))
        factor = print_load_factor(scope, axis.loads, peak, "overloaded_anyway")
        scope.sheet.check(Check(PEAK, say("check.life.at_least"), "LF_max", factor, guide.limit))


def _nearest_with_ratings(product: Product) -> Product:
    names = families(published())["SBD"]
    own = names.index(product.base) if product.base in names else 0
    relatives = map(catalogue_product, sorted(names, key=lambda name: abs(names.index(name) - own)))
    return next(each for each in (product, *relatives) if each.get("ratings.L1"))


def warn_of_likely_overload(sheet: Worksheet, axis: AxisSolution, guide: Guide, states: list[State]) -> None:
    """Try the loads with a trial height, and with the ratings of the unit or of its nearest rated relative."""
    relative = _nearest_with_ratings(guide.product)
    known = relative.get("guide_height")
    height = axis.values.get("h_g") or (known.to("mm") if known else Value(TRIAL_HEIGHT, "mm", exact=True))
    loads = axis.loads.with_guide_height(height.number)
    factor = _peak(Guide(relative).ratings, ((state, sizes_of(loads.on(state))) for state in states)).factor
    if factor > guide.limit.number:
        said = {"product": relative.name, "height": height, "factor": Value(factor), "limit": guide.limit}
        sheet.note("axis.likely_overload", "warning", **said)
