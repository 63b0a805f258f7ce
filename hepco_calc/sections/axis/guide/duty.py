"""The guide of an axis in numbers. Nothing here prints."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ....mechanics.carriage_loads import State
from ....mechanics.guide.cycle_duty import CycleDuty, LoadedGuide, RatedState
from ....mechanics.guide.life import CycleUse, GuideLife, guide_life
from ....mechanics.guide.load_factor import SIGNED, sizes_of
from ...base.guide import Guide
from ..solution import AxisSolution
from ..working.loads import Loads


@dataclass(frozen=True)
class GuideFigures:
    duty: CycleDuty
    life: GuideLife | None  # None for an axis that stands still
    stop: RatedState | None  # the hardest emergency stop, if there is one and its loads have ratings


def loaded_in(loads: Loads, states: Iterable[State]) -> list[str]:
    """The names of the loads that are not zero in all of these states."""
    loaded = {name for state in states for name in sizes_of(loads.on(state))}
    return [name for name in SIGNED if name in loaded]


def cycle_states(axis: AxisSolution) -> list[State]:
    return axis.on_carriages(axis.posed((*axis.phases, *axis.stops)))


def ratings_needed(axis: AxisSolution) -> list[str]:
    # Any height that is no round figure shows which loads an unknown one would bring.
    loads = axis.loads if "h_g" in axis.values else axis.loads.with_guide_height(math.pi)
    return loaded_in(loads, cycle_states(axis))


def guide_figures(axis: AxisSolution, guide: Guide) -> GuideFigures:
    """The guide must have the ratings that the cycle needs."""
    keys, fv = axis.keys, guide.fv(axis.keys)
    loaded = LoadedGuide(axis.loads.model, guide.ratings, guide.law, fv, by_time=keys.weighting == "time")
    duty, life, stop = loaded.duty((*axis.phases, *axis.stops)), None, None
    if duty.mean:
        hours = keys.hours_per_week.to("h/week").number if keys.hours_per_week else None
        distance, moving_time, time = (axis.values[symbol].number for symbol in ("s_cyc", "t_m", "t_cyc"))
        life = guide_life(guide.law, fv, duty.mean.factor, CycleUse(distance, moving_time, time, hours))
    stopping = axis.on_carriages(axis.worst_stops)
    if stopping and guide.ratings.keys() >= set(loaded_in(axis.loads, stopping)):
        stop = loaded.worst_in(stopping)
    return GuideFigures(duty, life, stop)
