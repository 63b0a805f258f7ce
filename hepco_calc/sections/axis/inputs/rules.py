"""Keys of an axis that need or contradict each other, and cycles that cannot be run."""

import math
from itertools import accumulate
from typing import Any

from ....engine.units import Quantity
from ....errors.phrases import phrase, sentences
from ....reading import limits
from ....reading.entry import Path
from ....reading.spelling import match, quoted, suggestion
from ....reading.values import quantities as kinds
from ...base.rules import Problems, Typed, readable
from ...beam.inputs.rules import support_problems
from . import values as v
from .motion_rules import move_problems, stroke_problems
from .stroke import MOTION_KEYS

_CLOSE = 1e-6  # m


def millimetres(metres: float) -> str:
    return f"{round(1000 * metres, 3) + 0:.10g} mm"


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
    if "mass" in typed.finds and not axis.get("masses"):
        yield ("find",), phrase("axis.no_payload")
    yield from _stroke_or_cycle(typed, axis, body)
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
    elif any(v.support_count(each.get("at")) for each in supports or ()):
        if len(supports or ()) > 1:
            yield ("axis", "supports"), phrase("axis.count_among_places")
    elif supports is not None and not continuous:
        yield from support_problems(typed, ("axis", "supports"), supports, length)
    for key, example in (("length", "3 m"), ("start", "500 mm")):
        follows = typed.product_may_give("dead_length") or (key == "start" and "stroke" in axis)
        if bends and key not in axis and not follows:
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
        for key in sorted(item.keys() & set(MOTION_KEYS)):
            yield (*path, key), phrase("axis.dwell_with", key=key)
    elif typed.size(v.MOVE, item["move"]) == 0:
        yield (*path, "move"), phrase("axis.no_distance", typed=quoted(item["move"]))
    else:
        yield from move_problems(typed, path, item, typed.size(v.MOVE, item["move"]))


def _stroke_or_cycle(typed: Typed, axis: dict[str, Any], body: bool) -> Problems:
    if "stroke" in axis and "cycle" in axis:
        yield ("axis", "stroke"), phrase("axis.stroke_and_cycle")
    elif "stroke" in axis:
        yield from stroke_problems(typed, axis)
        if stroke := typed.size(kinds.LENGTH, axis["stroke"]):
            there_and_back = [{"move": f"{round(way * stroke * 1e9)}e-9 m"} for way in (1, -1)]
            for path, problem in _travel(typed, axis | {"cycle": there_and_back}, body):
                yield ("axis", "start") if path[1] == "cycle" else path, problem
    elif "cycle" in axis:
        for key in (key for key in (*MOTION_KEYS, "pause") if key in axis):
            yield ("axis", key), phrase("axis.needs_stroke", key=key)
    else:
        yield (
            ("axis", "stroke" if axis.keys() & {*MOTION_KEYS, "pause"} else "cycle"),
            phrase("axis.no_stroke_or_cycle"),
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
