"""What follows from the strokes of a gantry: its cycle, the spacing of its pair, and the place of its bridge."""

from dataclasses import replace
from decimal import Decimal

from ....engine.units import Quantity
from ...axis.inputs.stroke import centred_start
from ...base.company_rules import RulesInForce
from .keys import UNDER_THE_ENDS, Gantry, GantryAxis, GantryItem, Place, Travel


def pick_and_place(gantry: Gantry) -> tuple[GantryItem, ...]:
    """At each corner z goes down, waits and comes up. Between the corners x and y move together."""

    def move(letters: str, sign: int) -> list[GantryItem]:
        strokes = {
            letter: axis.stroke for letter, axis in gantry.axes.items() if letter in letters and axis.stroke
        }
        ways = {letter: replace(stroke, number=sign * stroke.number) for letter, stroke in strokes.items()}
        return [GantryItem.model_construct(move=Travel.model_construct(None, **ways))] if ways else []

    pause = [GantryItem.model_construct(dwell=gantry.pause)] if gantry.pause and gantry.pause.number else []
    at_a_corner = [*move("z", -1), *pause, *move("z", 1)]
    return (*at_a_corner, *move("xy", 1), *at_a_corner, *move("xy", -1))


def _with_a_spacing(x: GantryAxis, y: GantryAxis, rules: RulesInForce) -> GantryAxis:
    if y.length:
        return x.model_copy(update={"pair": y.length})
    assert y.stroke and rules.dead_length
    spacing = y.stroke.to("mm").number + rules.dead_length.to("mm").number
    return x.model_copy(update={"pair": Quantity(Decimal(f"{spacing:.10g}"), "mm")})


def _centred(y: GantryAxis) -> GantryAxis:
    """The bridge with the middle of its stroke over the middle of x, unless the case places it."""
    if not y.stroke or (y.offset and y.offset.y):
        return y
    half = replace(y.stroke, number=-y.stroke.number / 2)
    return y.model_copy(update={"offset": (y.offset or Place()).model_copy(update={"y": half})})


def _with_a_start(axis: GantryAxis) -> GantryAxis:
    """On a unit of a given length, the stroke lies in the middle."""
    if axis.start or not (axis.stroke and axis.length):
        return axis
    return axis.model_copy(update={"start": centred_start(axis.length, axis.stroke)})


def written_out(gantry: Gantry, rules: RulesInForce) -> Gantry:
    gantry = gantry.model_copy(update={letter: _with_a_start(own) for letter, own in gantry.axes.items()})
    keys: dict[str, object] = {} if gantry.cycle else {"cycle": pick_and_place(gantry)}
    if gantry.x and gantry.y:
        if gantry.x.pair == UNDER_THE_ENDS:
            keys["x"] = _with_a_spacing(gantry.x, gantry.y, rules)
        if gantry.x.pair:
            keys["y"] = _centred(gantry.y)
    return gantry.model_copy(update=keys)
