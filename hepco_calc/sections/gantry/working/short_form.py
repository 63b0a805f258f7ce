"""The edits that turn the strokes of a gantry into their cycle, and back."""

from dataclasses import replace
from decimal import Decimal

from ....engine.units import Quantity
from ....reading.entry import Path
from ...axis.inputs.keys import CycleItem
from ...axis.inputs.short_form import typable
from ...axis.inputs.stroke import MOTION_KEYS
from ...axis.working.move import move_of
from ...base.short_form import Edits, ShortForm
from ..inputs.keys import UNDER_THE_ENDS, Gantry, GantryAxis, GantryKeys
from ..inputs.strokes import pick_and_place, written_out


def _in_place_of_its_time(axis: GantryAxis) -> dict[str, Quantity | None]:
    """The moves of a cycle differ in length, so an axis has a speed there, and no time."""
    if not axis.time:
        return {}
    motion = {key: getattr(axis, key) for key in MOTION_KEYS}
    move = move_of(CycleItem.model_construct(move=axis.stroke, **motion), None)
    speed = typable(Quantity(Decimal(move.top_speed), "m/s"))
    rate = typable(Quantity(Decimal(move.accelerating.rate), "m/s²"))
    return {
        "speed": axis.speed or speed,
        "acceleration": axis.acceleration or rate,
        "time": None,
        "ramp": None,
    }


def _as_a_cycle(case: GantryKeys) -> Edits:
    if not (case.gantry and case.gantry.has_strokes):
        return {}
    whole = written_out(case.gantry, case._rules)
    edits: dict[Path, object] = {("gantry", "cycle"): whole.cycle, ("gantry", "pause"): None}
    for letter, axis in case.gantry.axes.items():
        derived = {key: value for key, value in whole.axes[letter] if value != getattr(axis, key)}
        for key, value in (derived | _in_place_of_its_time(axis) | {"stroke": None}).items():
            edits["gantry", letter, key] = value
    return edits


def _first_move(gantry: Gantry, letter: str) -> Quantity | None:
    moves = (getattr(item.move, letter, None) for item in gantry.cycle)
    return next((replace(move, number=abs(move.number)) for move in moves if move), None)


def _as_strokes(case: GantryKeys) -> Edits:
    gantry = case.gantry
    if not (gantry and gantry.cycle):
        return {}
    strokes = {letter: _first_move(gantry, letter) for letter in gantry.axes}
    pause = next((item.dwell for item in gantry.cycle if item.dwell), None)
    axes = {
        letter: axis.model_copy(update={"stroke": strokes[letter]}) for letter, axis in gantry.axes.items()
    }
    cycle = pick_and_place(gantry.model_copy(update={**axes, "pause": pause}))
    if [dict(item) for item in cycle] != [dict(item) for item in gantry.cycle]:
        return {}
    edits: dict[Path, object] = {("gantry", "cycle"): None, ("gantry", "pause"): pause}
    for letter, stroke in strokes.items():
        edits |= {("gantry", letter, "stroke"): stroke, ("gantry", letter, "start"): None}
    if gantry.x and gantry.y and gantry.x.pair and gantry.x.pair == gantry.y.length:
        edits["gantry", "x", "pair"] = UNDER_THE_ENDS
        if gantry.y.offset and not (gantry.y.offset.x or gantry.y.offset.z):
            edits["gantry", "y", "offset"] = None
    return edits


SHORT_FORM = ShortForm(_as_a_cycle, _as_strokes)
