"""A life case in numbers: its timing, its loads, the duty of its guide and the life. Nothing here prints."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...catalogue import Product
from ...engine.units import GRAVITY, Quantity
from ...mechanics.carriage_loads import Body
from ...mechanics.guide.life import GuideLife, SpeedUse, guide_life
from ...mechanics.guide.load_factor import COMPONENT_SYMBOLS, SYMBOLS
from ...mechanics.guide.stroke_duty import LoadState, StrokeDuty, Timing, load_states, stroke_duty
from ...mechanics.guide.stroke_loads import StrokeLoads
from ...mechanics.motion.move import Move, MoveRequest, plan_move
from ..base.guide import Guide, rating_keys
from ..base.product import MissingData
from .inputs.keys import Life, Motion, Point


@dataclass(frozen=True)
class LifeFigures:
    stroke: Move | None  # the way out, where it has ramps
    timing: Timing
    loads: StrokeLoads | None  # None where the case lists the loads of its phases
    duty: StrokeDuty
    life: GuideLife


def _number(quantity: Quantity | None, unit: str) -> float:
    return quantity.to(unit).number if quantity else 0.0


def _stroke(motion: Motion | None, direction: int) -> Move | None:
    if not (motion and motion.acceleration):
        return None
    speed, rate = _number(motion.speed, "m/s"), _number(motion.acceleration, "m/s²")
    braking = _number(motion.deceleration, "m/s²") or rate
    return plan_move(MoveRequest(direction * _number(motion.stroke, "m"), speed, rate, braking))


def _timing(keys: Life) -> Timing:
    if keys.phases:
        times = [abs(_number(phase.time, "s")) for phase in keys.phases]
        return Timing.listed(times, [abs(_number(phase.distance, "m")) for phase in keys.phases])
    out, back = _stroke(keys.motion, 1), _stroke(keys.motion, -1)
    if out and back:
        return Timing.out_and_back(out, back)
    return Timing.steady(_number(keys.motion.speed, "m/s") if keys.motion else None)


def _body(point: Point, mass: Quantity | None = None) -> Body:
    f_x, f_y, f_z = (_number(getattr(point, key, None), "N") for key in ("Fx", "Fy", "Fz"))
    x, y, z = (_number(each, "mm") for each in (point.x, point.y, point.z))
    return Body(_number(mass, "kg"), f_x, f_y, f_z, x, y, z)


def stroke_loads(keys: Life, has_ramps: bool, guide_height: float) -> StrokeLoads:
    mass, forces = _body(keys.offset or Point(), keys.mass), tuple(map(_body, keys.forces))
    return StrokeLoads(mass, forces, keys.mounting, GRAVITY.number, has_ramps, guide_height)


def _listed_states(keys: Life, timing: Timing) -> list[LoadState]:
    states = []
    for number, (known, phase) in enumerate(zip(keys.phases, timing.phases, strict=True), 1):
        sizes = {
            key: abs(_number(load, SYMBOLS[COMPONENT_SYMBOLS[key][0]]))
            for key, load in known
            if key in COMPONENT_SYMBOLS and load and load.number
        }
        states.append(LoadState(number, [phase], sizes))
    return states


def components_in(states: Sequence[LoadState]) -> list[str]:
    return [name for name in COMPONENT_SYMBOLS if any(name in state.sizes for state in states)]


def _unrated(states: Sequence[LoadState], product: Product) -> list[str]:
    return [key for key in rating_keys(components_in(states)) if product.get(key) is None]


def life_figures(keys: Life, product: Product) -> LifeFigures:
    """Raises MissingData with every figure that the product lacks for them."""
    guide, timing, loads = Guide(product), _timing(keys), None
    if keys.phases:
        states = _listed_states(keys, timing)
    else:
        height = product.get("guide_height")
        loads = stroke_loads(keys, len(timing.phases) > 1, _number(height, "mm"))
        if loads.levered_bodies and not height:
            # Any height that is no round figure shows which loads the unknown one would bring.
            states = load_states(replace(loads, guide_height=math.pi), timing.phases)
            raise MissingData(["guide_height", *_unrated(states, product)])
        states = load_states(loads, timing.phases)
    if missing := _unrated(states, product):
        raise MissingData(missing)
    duty = stroke_duty(states, timing, guide.ratings, guide.law, guide.fv(keys), keys.weighting == "time")
    use = SpeedUse(timing.numbers.get("v_m"), _number(keys.duty, "%"), _number(keys.hours_per_week, "h/week"))
    life = guide_life(guide.law, guide.fv(keys), duty.mean.factor, use)
    return LifeFigures(_stroke(keys.motion, 1), timing, loads, duty, life)
