"""Keys of an axis that need or contradict each other, and cycles that cannot be run."""

import math
from decimal import ROUND_CEILING, Context
from itertools import accumulate
from typing import Any

from ....engine.units import Quantity
from ....errors.phrases import phrase, sentences
from ....mechanics.motion.s_curve import SCurve
from ....reading import limits
from ....reading.entry import Path
from ....reading.spelling import match, quoted, suggestion
from ....reading.values import quantities as kinds
from ...base.rules import Problems, Typed, readable
from ...beam.inputs.rules import support_problems
from . import values as v

_CLOSE = 1e-6  # m


def millimetres(metres: float) -> str:
    return f"{round(1000 * metres, 3) + 0:.10g} mm"


def _at_least(number: float) -> str:
    return f"{Context(3, ROUND_CEILING).create_decimal(f'{number:.12g}'):f}"


def problems(typed: Typed, may_stand_still: bool = False) -> Problems:
    if (axis := typed.data.get("axis")) is None:
        return
    body, cycle = bool(match(str(axis.get("moving")), ["body"])), axis.get("cycle", [])[: limits.CYCLE]
    incline = readable(lambda text: v.read_angle(text, typed.decimal).to("deg").number, axis.get("incline"))
    if incline is not None and abs(incline) != 90 and match(str(axis.get("mounting")), ["vertical"]):
        yield ("axis", "incline"), phrase("axis.vertical_incline")
    if not (body or "masses" in axis or axis.get("forces") or any(item.get("forces") for item in cycle)):
        yield ("axis", "masses"), phrase("axis.no_load")
    required = readable(lambda text: v.read_life(text, typed.decimal), axis.get("required"))
    if (
        isinstance(required, Quantity)
        and required.unit in kinds.CALENDAR_UNITS
        and "hours_per_week" not in axis
    ):
        yield ("axis", "required"), phrase("axis.no_hours", typed=quoted(axis["required"]))
    yield from _mounting(typed, axis, body)
    yield from force_problems(("axis",), axis)
    for index, item in enumerate(cycle):
        path = ("axis", "cycle", index)
        yield from _item(typed, path, item)
        yield from force_problems(path, item)
        yield from carries_problems(path, item, list(axis.get("masses", {})))
    if "cycle" in axis and len(axis["cycle"]) <= limits.CYCLE and (cycle or not may_stand_still):
        yield from _travel(typed, axis, body)


def _mounting(typed: Typed, axis: dict[str, Any], body: bool) -> Problems:
    supports, length = axis.get("supports") or None, typed.size(kinds.LENGTH, axis.get("length"))
    continuous = any(v.is_continuous(each.get("at")) for each in supports or ())
    bends = body or "supports" in typed.finds or (supports is not None and not continuous)
    if body and (supports is not None or "supports" in typed.finds):
        path: Path = ("find",) if supports is None else ("axis", "supports")
        yield path, phrase("axis.body_on_supports")
    elif continuous and len(supports or ()) > 1:
        yield ("axis", "supports"), phrase("axis.continuous")
    elif supports is not None and not continuous:
        yield from support_problems(typed, ("axis", "supports"), supports, length)
    for key, example in (("length", "3 m"), ("start", "500 mm")):
        if bends and key not in axis and not typed.product_may_give("dead_length"):
            yield ("axis", key), phrase("axis.beam_needs", key=key, example=example)
    for key in ("max_deflection", "max_twist"):
        if key in axis and not (bends or continuous):
            yield ("axis", key), phrase("axis.needs_supports")
    for key in ("max_displacement", "min_frequency"):
        if key in axis and not bends:
            yield ("axis", key), phrase("axis.needs_bending")
    places = [typed.size(kinds.POSITION, each.get("at")) for each in supports or ()]
    if match(str(axis.get("self_weight")), ["published"]) and not (
        body or places in ([0, length], [length, 0])
    ):
        yield ("axis", "self_weight"), phrase("beam.published_method")


def force_problems(path: Path, keys: dict[str, Any]) -> Problems:
    for index, force in enumerate(keys.get("forces", [])):
        if not force.keys() & {"Fx", "Fy", "Fz"}:
            yield (*path, "forces", index), phrase("axis.no_force")


def carries_problems(path: Path, item: dict[str, Any], masses: list[str]) -> Problems:
    try:
        v.carried(v.read_names(item.get("carries", [])), masses)
    except KeyError as unknown:
        mend = suggestion(unknown.args[0], masses) if masses else phrase("axis.add_mass")
        yield (*path, "carries"), phrase("axis.unknown_mass", typed=quoted(unknown.args[0]), mend=mend)
    except ValueError:
        return  # the model reports it


def _item(typed: Typed, path: Path, item: dict[str, Any]) -> Problems:
    if ("move" in item) == ("dwell" in item):
        yield path, phrase("axis.move_or_dwell")
    elif "dwell" in item:
        for key in sorted(item.keys() & {"speed", "acceleration", "deceleration", "jerk", "time"}):
            yield (*path, key), phrase("axis.dwell_with", key=key)
    elif typed.size(v.MOVE, item["move"]) == 0:
        yield (*path, "move"), phrase("axis.no_distance", typed=quoted(item["move"]))
    elif ("speed" in item) == ("time" in item):
        yield path, phrase("axis.speed_or_time")
    elif "acceleration" not in item and _needs_an_acceleration(typed, item):
        yield (*path, "acceleration"), phrase("axis.no_acceleration")
    else:
        yield from _too_little_time(typed, path, item)


def _needs_an_acceleration(typed: Typed, item: dict[str, Any]) -> bool:
    """A move in a time has ramps of its own, and the company's rules give one to a move at a speed."""
    if "speed" in item:
        return not typed.has_rules
    return bool(item.keys() & {"deceleration", "jerk"})


def _too_little_time(typed: Typed, path: Path, item: dict[str, Any]) -> Problems:
    distance, time = typed.size(v.MOVE, item["move"]), typed.size(kinds.TIME, item.get("time"))
    up, jerk = typed.size(kinds.ACCELERATION, item.get("acceleration")), typed.size(v.JERK, item.get("jerk"))
    down = typed.size(kinds.ACCELERATION, item.get("deceleration")) or up
    if not (distance and time and up and down):
        return
    least = math.sqrt(2 * abs(distance) * (1 / up + 1 / down))
    mend = phrase("axis.ramp_at", acceleration=_at_least(4 * abs(distance) / time**2))
    if jerk:
        curve, mend = SCurve(abs(distance), up, down, jerk), phrase("axis.raise_jerk")
        least = curve.time_at(curve.highest_speed)
    if time < least * (1 - 1e-12):
        yield (
            (*path, "time"),
            phrase("axis.too_little_time", typed=quoted(item["time"]), least=_at_least(least), mend=mend),
        )


def _travel(typed: Typed, axis: dict[str, Any], body: bool) -> Problems:
    sizes = {
        index: typed.size(v.MOVE, item["move"]) for index, item in enumerate(axis["cycle"]) if "move" in item
    }
    if not sizes:
        yield ("axis", "cycle"), phrase("axis.no_move")
    moves = {index: size for index, size in sizes.items() if size is not None}
    if not moves or len(moves) < len(sizes):
        return
    places, last = list(accumulate(moves.values())), max(moves)
    if abs(places[-1]) > _CLOSE:
        yield (
            ("axis", "cycle", last, "move"),
            phrase("axis.not_closed", distance=millimetres(abs(places[-1])), move=millimetres(-places[-1])),
        )
        return
    length, start = (
        typed.size(kinds.LENGTH, axis.get("length")),
        typed.size(kinds.POSITION, axis.get("start")),
    )
    half = (typed.size(kinds.LENGTH, axis.get("carriages")) or 0.0) / 2
    low, high = min(places) - half, max(places) + half
    if length and high - low > length + _CLOSE:
        what = phrase("axis.travel_and_spacing") if half else phrase("axis.travel")
        yield (
            ("axis", "length"),
            phrase("axis.too_short", typed=quoted(axis["length"]), what=what, least=millimetres(high - low)),
        )
    elif start is not None and (
        off := [
            index
            for index, place in zip(moves, places, strict=True)
            if not half - _CLOSE <= start + place <= (length or math.inf) - half + _CLOSE
        ]
    ):
        least = millimetres(-low)
        room = phrase("range.at_least", least=least)
        if length:
            most = millimetres(length - high)
            room = phrase("range.between", least=least, most=most)
        if body:
            problem = phrase("axis.unit_off_carriage")
        elif half:
            problem = phrase("axis.a_carriage_off_beam")
        else:
            problem = phrase("axis.carriage_off_beam")
        mend = phrase("axis.set_start", room=room)
        yield ("axis", "cycle", off[0], "move"), sentences(problem, mend)
