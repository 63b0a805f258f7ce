"""What cannot be built. Each axis is also held to the rules of a single one."""

from dataclasses import replace
from typing import Any

from ...mechanics.gantry.directions import LETTERS
from ...reading import limits
from ...reading.entry import Path
from ...reading.spelling import quoted
from ...reading.values import quantities as kinds
from ..axis import rules as single
from ..axis import values as v
from ..base.rules import Problems, Typed
from ..drive.rules import problems as drive_problems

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
        yield (
            ("gantry",),
            'A gantry has two or three of "x", "y" and "z". Add one, or describe a single "axis".',
        )
        return
    if gantry.get("masses") == {}:
        yield ("gantry", "masses"), 'There is no tool. Add for example "tool: {mass: 8 kg, z: -50 mm}".'
    if cycle and all(
        typed.size(v.MOVE, move) == 0 for item in cycle for move in item.get("move", {}).values()
    ):
        yield ("gantry", "cycle"), "It has no move. Add for example {move: {x: 1 m}}, and one back."
    yield from single.force_problems(("gantry",), gantry)
    for index, item in enumerate(cycle):
        yield from _item(("gantry", "cycle", index), item, gantry)
    stops = [letter for letter in letters if "emergency_stop" in gantry or "emergency_stop" in gantry[letter]]
    for letter in letters:
        own, moves = replace(typed, data=gantry[letter]), _moves(cycle, letter)
        found = list(_axis(own, letter, letters, bool(moves)))
        if stops and letter not in stops:
            found.append(
                (("emergency_stop",), 'All axes stop at once. Add this key here too, or under "gantry".')
            )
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
        yield ("gantry", "max_displacement"), f'It needs every beam. Add "supports" under "{letters[0]}".'


def _item(path: Path, item: dict[str, Any], gantry: dict[str, Any]) -> Problems:
    if bool(item.get("move")) == ("dwell" in item):
        yield (
            path,
            'Give each item one of "move" and "dwell". A move names its axes, as in {x: 1 m, y: 0.5 m}.',
        )
    for letter in item.get("move", {}).keys() - gantry.keys():
        yield (
            (*path, "move", letter),
            f'There is no such axis. Add "{letter}:" under "gantry", or remove this move.',
        )
    yield from single.force_problems(path, item)
    yield from single.carries_problems(path, item, list(gantry.get("masses", {})))


def _moves(cycle: list[dict[str, Any]], letter: str) -> dict[int, Any]:
    return {index: item["move"][letter] for index, item in enumerate(cycle) if letter in item.get("move", {})}


def _axis(own: Typed, letter: str, letters: list[str], moves: bool) -> Problems:
    keys, is_lowest = own.data, letter == letters[0]
    for key, example in (("speed", "1 m/s"), ("acceleration", "2 m/s²")):
        if moves and key not in keys:
            yield (key,), f'This key is missing. The axis moves: add for example "{key}: {example}".'
    if "mounting" in keys and letter != "y":
        yield ("mounting",), "Only y has a choice of mounting. Remove the key."
    if is_lowest and "offset" in keys:
        yield ("offset",), "No axis carries this one, so it has no offset. Remove the key."
    if not is_lowest and "supports" in keys:
        yield ("supports",), "The axis that carries this one settles its supports. Remove the key."
    if not is_lowest and "length" in keys and "start" not in keys and own.product_may_give("dead_length"):
        yield ("start",), 'This key is missing. Add for example "start: 300 mm", or remove "length".'
    if (members := own.entries.families.get(own.base or "")) and "product" not in own.finds:
        yield (
            ("product",),
            f'{quoted(own.base)} is a family. Name one of {", ".join(members)}, or add "find: product".',
        )
    elif members and len(keys["product"]) > 1:
        yield ("product",), f'A family is chosen from as its catalogue has it. Write "product: {own.base}".'


def _unclosed(typed: Typed, letter: str, moves: dict[int, Any]) -> Problems:
    sizes = [typed.size(v.MOVE, move) for move in moves.values()]
    if None not in sizes and abs(left := sum(filter(None, sizes))) > _CLOSE:
        yield (
            ("gantry", "cycle", max(moves), "move", letter),
            f"{letter} ends {single.millimetres(abs(left))} from where it began. "
            f"Add a move of {single.millimetres(-left)}, or change one by that much.",
        )


def _as_a_single_axis(typed: Typed, letter: str, is_lowest: bool, moves: dict[int, Any]) -> Problems:
    gantry, sign = typed.data["gantry"], -1 if letter == "z" else 1
    own, sizes = gantry[letter], {index: typed.size(v.MOVE, move) for index, move in moves.items()}
    moving = {index: size for index, size in sizes.items() if size} if None not in sizes.values() else {}
    # Whole nanometres read the same under either decimal sign.
    cycle = [{"move": f"{round(sign * size * 1e9)}e-9 m", "time": "1 s"} for size in moving.values()]
    axis = {key: gantry[key] for key in _SHARED if key in gantry} | own | {"masses": {}, "cycle": cycle}
    axis |= {"moving": "body"} if letter == "z" else {}
    if not is_lowest:
        axis.pop("supports", None)
    bends = letter != "z" and (not is_lowest or ("supports" in typed.finds and "supports" not in own))
    finds = ("supports",) * bends + ("drive",) * ("drive" in typed.finds)
    as_one = replace(
        typed,
        data={"axis": axis} | {key: own[key] for key in ("product", "drive") if key in own},
        finds=finds,
    )
    for path, message in (*single.problems(as_one, may_stand_still=True), *drive_problems(as_one)):
        if path[:2] == ("axis", "cycle"):
            yield ("gantry", "cycle", list(moving)[int(path[2])], "move", letter), message
        elif path == ("axis", "required"):
            yield from [(("gantry", "required"), message)] * is_lowest
        else:
            yield ("gantry", letter, *path[path[0] == "axis" :]), message


def _y_on_x(typed: Typed, x: dict[str, Any], y: dict[str, Any]) -> Problems:
    pair, length = typed.size(kinds.LENGTH, x.get("pair")) or 0.0, typed.size(kinds.LENGTH, y.get("length"))
    start, offset = (
        typed.size(kinds.POSITION, y.get("start")),
        typed.size(kinds.OFFSET, y.get("offset", {}).get("y")),
    )
    if length and length < pair - _CLOSE:
        mend = f"Make it at least {single.millimetres(pair)} long, or the pair narrower."
        yield (
            ("gantry", "y", "length"),
            f"{quoted(y['length'])} is shorter than the pair that carries it. {mend}",
        )
    elif start is not None:
        least, most = start - length + pair / 2 if length else None, start - pair / 2
        if (offset or 0.0) > most + _CLOSE or (least is not None and (offset or 0.0) < least - _CLOSE):
            room = f"at {single.millimetres(most)} or less"
            room = (
                room
                if least is None
                else f"between {single.millimetres(least)} and {single.millimetres(most)}"
            )
            yield (
                ("gantry", "y", "offset", "y"),
                f"So placed, y does not lie on every carriage of x. Set this {room}.",
            )
