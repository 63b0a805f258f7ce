"""The edits that turn a stroke into its cycle, and back."""

from decimal import ROUND_DOWN, Context

from ....engine.units import Quantity
from ....reading.entry import Path
from ...base.short_form import Edits, ShortForm
from .keys import AxisKeys, CycleItem
from .stroke import MOTION_KEYS, centred_start, cycle_of


def typable(quantity: Quantity) -> Quantity:
    """A figure that was worked out, cut to six digits. A time that is cut still meets its throughput."""
    return Quantity(Context(6, ROUND_DOWN).create_decimal(quantity.number).normalize() + 0, quantity.unit)


def _as_typed(item: CycleItem) -> CycleItem:
    return item.model_copy(update={"time": typable(item.time)}) if item.time and item._time_follows else item


def _as_a_cycle(case: AxisKeys) -> Edits:
    axis = case.axis
    if not (axis and axis.stroke):
        return {}
    edits: dict[Path, object] = {("axis", "cycle"): tuple(map(_as_typed, cycle_of(axis)))}
    if axis.length and not (axis.start or case._rules.dead_length):
        edits["axis", "start"] = centred_start(axis.length, axis.stroke)
    return edits | {("axis", key): None for key in ("stroke", "pause", *MOTION_KEYS)}


def _as_strokes(case: AxisKeys) -> Edits:
    axis = case.axis
    if not (axis and axis.cycle and (out := axis.cycle[0]).move and out.move.number > 0):
        return {}
    pause = next((item.dwell for item in axis.cycle if item.dwell), None)
    keys = {"stroke": out.move, **{key: getattr(out, key) for key in MOTION_KEYS}, "pause": pause}
    short = axis.model_copy(update=keys)
    if [dict(item) for item in cycle_of(short)] != [dict(item) for item in axis.cycle]:
        return {}
    return {("axis", key): value for key, value in (keys | {"cycle": None, "start": None}).items()}


SHORT_FORM = ShortForm(_as_a_cycle, _as_strokes)
