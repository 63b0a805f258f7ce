"""What cannot be built. Each axis is also held to the rules of a single one."""

from dataclasses import replace
from typing import Any

from ....errors.phrases import phrase
from ....mechanics.gantry.directions import LETTERS
from ....reading import limits
from ....reading.entry import Path
from ....reading.spelling import match, quoted
from ....reading.values import quantities as kinds
from ...axis.inputs import rules as single
from ...axis.inputs import values as v
from ...axis.inputs.motion_rules import move_problems
from ...axis.inputs.stroke import MOTION_KEYS, PACE_KEYS
from ...base.rules import Problems, Typed
from ...drive.inputs.rules import problems as drive_problems
from .keys import UNDER_THE_ENDS

_CLOSE = 1e-6  # m
_SHARED = ("hours_per_week", "required", "emergency_stop")


def problems(typed: Typed) -> Problems:
    if (gantry := typed.data.get("gantry")) is None:
        return
    letters, cycle = (
        [letter for letter in LETTERS if letter in gantry],
        gantry.get("cycle", [])[: limits.CYCLE],
    )
    if len(letters) < 2:
        yield ("gantry",), phrase("gantry.too_few_axes")
        return
    if gantry.get("masses") == {}:
        yield ("gantry", "masses"), phrase("gantry.no_tool")
    if cycle and all(
        typed.size(v.MOVE, move) == 0 for item in cycle for move in item.get("move", {}).values()
    ):
        yield ("gantry", "cycle"), phrase("gantry.no_move")
    yield from single.force_problems(("gantry",), gantry)
    yield from _strokes_or_cycle(gantry, letters)
    for index, item in enumerate(cycle):
        yield from _item(("gantry", "cycle", index), item, gantry)
    stops = [letter for letter in letters if "emergency_stop" in gantry or "emergency_stop" in gantry[letter]]
    for letter in letters:
        own, moves = replace(typed, data=gantry[letter]), _moves(cycle, letter)
        if "cycle" not in gantry and (stroke := own.size(kinds.LENGTH, own.data.get("stroke"))):
            ways = (-1, 1) if letter == "z" else (1, -1)
            moves = {index: f"{round(way * stroke * 1e9)}e-9 m" for index, way in enumerate(ways)}
        found = [*_axis(own, letter, letters), *_motion(own, moves, "cycles_per_hour" in gantry)]
        if stops and letter not in stops:
            found.append((("emergency_stop",), phrase("gantry.stop_at_once")))
        yield from ((("gantry", letter, *path), message) for path, message in found)
        if unclosed := list(_unclosed(typed, letter, moves)):
            yield from unclosed
        yield from _as_a_single_axis(typed, letter, letter == letters[0], {} if unclosed else moves)
    if {"x", "y"} <= set(letters):
        yield from _y_on_x(typed, gantry["x"], gantry["y"])
    if (
        "max_displacement" in gantry
        and "supports" not in gantry[letters[0]]
        and "supports" not in typed.finds
    ):
        yield ("gantry", "max_displacement"), phrase("gantry.needs_every_beam", axis=letters[0])


def _strokes_or_cycle(gantry: dict[str, Any], letters: list[str]) -> Problems:
    with_strokes = [letter for letter in letters if "stroke" in gantry[letter]]
    if "cycle" in gantry:
        for letter in with_strokes:
            yield ("gantry", letter, "stroke"), phrase("axis.stroke_and_cycle")
        if "pause" in gantry:
            yield ("gantry", "pause"), phrase("axis.needs_stroke", key="pause")
    elif not with_strokes:
        yield ("gantry", "cycle"), phrase("gantry.no_strokes_or_cycle")
    for letter in letters:
        if "time" in gantry[letter] and letter not in with_strokes:
            yield ("gantry", letter, "time"), phrase("axis.needs_stroke", key="time")
        if match(str(gantry[letter].get("pair")), [UNDER_THE_ENDS]) and (letter != "x" or "y" not in gantry):
            yield ("gantry", letter, "pair"), phrase("gantry.ends_need_y")


def _motion(own: Typed, moves: dict[int, Any], has_throughput: bool) -> Problems:
    """An axis that moves needs the figures of its moves, unless it has none and the throughput gives its time."""
    keys = own.data
    given = [key for key in PACE_KEYS if key in keys]
    if not moves or (has_throughput and not keys.keys() & set(MOTION_KEYS)):
        return
    if given in ([], ["acceleration"], ["ramp"]):
        yield ("speed",), phrase("gantry.axis_moves", key="speed", example="1 m/s")
    if given in ([], ["speed"]) and not own.has_rules:
        yield ("acceleration",), phrase("gantry.axis_moves", key="acceleration", example="2 m/s²")
    elif "time" in given or len(given) > 1:
        yield from move_problems(own, (), keys, own.size(v.MOVE, next(iter(moves.values()))))


def _item(path: Path, item: dict[str, Any], gantry: dict[str, Any]) -> Problems:
    if bool(item.get("move")) == ("dwell" in item):
        yield path, phrase("gantry.move_or_dwell")
    for letter in item.get("move", {}).keys() - gantry.keys():
        yield (*path, "move", letter), phrase("gantry.no_such_axis", axis=letter)
    yield from single.force_problems(path, item)
    yield from single.carries_problems(path, item, list(gantry.get("masses", {})))


def _moves(cycle: list[dict[str, Any]], letter: str) -> dict[int, Any]:
    return {index: item["move"][letter] for index, item in enumerate(cycle) if letter in item.get("move", {})}


def _axis(own: Typed, letter: str, letters: list[str]) -> Problems:
    keys, is_lowest = own.data, letter == letters[0]
    if "mounting" in keys and letter == "z":
        yield ("mounting",), phrase("gantry.mounting")
    if is_lowest and "offset" in keys:
        yield ("offset",), phrase("gantry.no_offset")
    if not is_lowest and "supports" in keys:
        yield ("supports",), phrase("gantry.no_supports")
    lacks_a_start = "length" in keys and not keys.keys() & {"start", "stroke"}
    if not is_lowest and lacks_a_start and own.product_may_give("dead_length"):
        yield ("start",), phrase("gantry.no_start")
    if (members := own.entries.families.get(own.base or "")) and "product" not in own.finds:
        yield ("product",), phrase("case.is_a_family", typed=quoted(own.base), members=", ".join(members))
    elif members and len(keys["product"]) > 1:
        yield ("product",), phrase("gantry.family_only", family=str(own.base))


def _unclosed(typed: Typed, letter: str, moves: dict[int, Any]) -> Problems:
    sizes = [typed.size(v.MOVE, move) for move in moves.values()]
    if None not in sizes and abs(left := sum(filter(None, sizes))) > _CLOSE:
        yield (
            ("gantry", "cycle", max(moves), "move", letter),
            phrase(
                "gantry.not_closed",
                axis=letter,
                distance=single.millimetres(abs(left)),
                move=single.millimetres(-left),
            ),
        )


def _start_of(typed: Typed, axis: dict[str, Any]) -> float | None:
    """As it is typed, or as it follows from a stroke in the middle of a given length."""
    length, stroke = (typed.size(kinds.LENGTH, axis.get(key)) for key in ("length", "stroke"))
    if "start" not in axis and length and stroke:
        return max(length - stroke, 0.0) / 2
    return typed.size(kinds.POSITION, axis.get("start"))


def _as_a_single_axis(typed: Typed, letter: str, is_lowest: bool, moves: dict[int, Any]) -> Problems:
    gantry, sign = typed.data["gantry"], -1 if letter == "z" else 1
    own, sizes = gantry[letter], {index: typed.size(v.MOVE, move) for index, move in moves.items()}
    moving = {index: size for index, size in sizes.items() if size} if None not in sizes.values() else {}
    # Whole nanometres read the same under either decimal sign.
    cycle = [{"move": f"{round(sign * size * 1e9)}e-9 m", "time": "1 s"} for size in moving.values()]
    axis = {key: gantry[key] for key in _SHARED if key in gantry} | own | {"masses": {}, "cycle": cycle}
    axis = {key: value for key, value in axis.items() if key not in ("stroke", *MOTION_KEYS)}
    if (start := _start_of(typed, own)) is not None:
        axis.setdefault("start", f"{round(start * 1e9)}e-9 m")
    axis |= {"moving": "body"} if letter == "z" else {}
    if not is_lowest:
        axis.pop("supports", None)
    bends = letter != "z" and (not is_lowest or ("supports" in typed.finds and "supports" not in own))
    finds: tuple[str, ...] = ("supports",) if bends else ()
    if "drive" in typed.finds:
        finds += ("drive",)
    as_one = replace(
        typed,
        data={"axis": axis} | {key: own[key] for key in ("product", "drive") if key in own},
        finds=finds,
    )
    for path, message in (*single.problems(as_one, may_stand_still=True), *drive_problems(as_one)):
        if path[:2] == ("axis", "cycle") and "cycle" not in gantry:
            yield ("gantry", letter, "start"), message
        elif path[:2] == ("axis", "cycle"):
            yield ("gantry", "cycle", list(moving)[int(path[2])], "move", letter), message
        elif path == ("axis", "required"):
            if is_lowest:  # all axes share the key, so one reports it
                yield ("gantry", "required"), message
        else:
            below = path[1:] if path[0] == "axis" else path
            yield ("gantry", letter, *below), message


def _y_on_x(typed: Typed, x: dict[str, Any], y: dict[str, Any]) -> Problems:
    if match(str(x.get("pair")), [UNDER_THE_ENDS]) and not (
        "length" in y or ("stroke" in y and typed.has_rules)
    ):
        yield ("gantry", "x", "pair"), phrase("gantry.ends_need_length")
    pair, length = typed.size(kinds.LENGTH, x.get("pair")) or 0.0, typed.size(kinds.LENGTH, y.get("length"))
    if match(str(x.get("mounting")), ["wall"]):
        pair = 0.0
    elif match(str(x.get("pair")), [UNDER_THE_ENDS]):
        pair = length or 0.0
    start, offset = _start_of(typed, y), typed.size(kinds.OFFSET, y.get("offset", {}).get("y"))
    if offset is None and "pair" in x:  # the middle of its stroke is over the middle of x
        offset = -(typed.size(kinds.LENGTH, y.get("stroke")) or 0.0) / 2
    if length and length < pair - _CLOSE:
        mend = phrase("gantry.lengthen", least=single.millimetres(pair))
        yield (
            ("gantry", "y", "length"),
            phrase("gantry.shorter_than_pair", typed=quoted(y["length"]), mend=mend),
        )
    elif start is not None:
        least, most = start - length + pair / 2 if length else None, start - pair / 2
        if (offset or 0.0) > most + _CLOSE or (least is not None and (offset or 0.0) < least - _CLOSE):
            room = phrase("range.at_most", most=single.millimetres(most))
            if least is not None:
                room = phrase("range.between", least=single.millimetres(least), most=single.millimetres(most))
            yield ("gantry", "y", "offset", "y"), phrase("gantry.off_the_carriages", room=room)
