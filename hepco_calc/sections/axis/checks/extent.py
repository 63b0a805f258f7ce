"""The length of a unit and the travel on it: what follows from its dead length, and whether the carriage fits."""

from decimal import Decimal
from itertools import accumulate

from ....catalogue import Product
from ....engine.check import Check
from ....engine.message import say
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....engine.worksheet import Scope
from ...base import rules_of_thumb as usual
from ...base.product import MissingData, take_figures
from ..inputs.keys import Axis, AxisKeys, AxisSupport
from ..solution import AxisSolution


def _millimetres(quantity: Quantity | None) -> float:
    return quantity.to("mm").number if quantity else 0.0


def _length(millimetres: float) -> Quantity:
    return Quantity(Decimal(f"{millimetres:.10g}"), "mm")


def with_length_and_start(case: AxisKeys, product: Product) -> dict[str, object]:
    """The shortest unit for the stroke and its supports; on a longer one, the stroke lies in the middle."""
    axis, dead = case.axis, product.get("dead_length")
    if axis and dead and not (axis.length and axis.start):
        axis = _from_the_stroke(axis, dead)
    if axis and axis.start and (rests_at := axis._installation.rests_at):
        kind = "simple" if rests_at[1:] else "fixed"
        places = (_length(_millimetres(axis.start) + each) for each in rests_at)
        axis = axis.model_copy(
            update={"supports": tuple(AxisSupport.model_construct(at=at, type=kind) for at in places)}
        )
    return {} if axis is case.axis else {"axis": axis}


def _from_the_stroke(axis: Axis, dead: Quantity) -> Axis:
    places = [0.0, *accumulate(_millimetres(item.move) for item in axis.cycle)]
    low, high, end = min(places), max(places), (_millimetres(dead) + _millimetres(axis.carriages)) / 2
    rests_at = axis._installation.rests_at
    first = _millimetres(axis.start) if axis.start else max([end - low, *(-each for each in rests_at)])
    held = [*(_millimetres(each.at) for each in axis.point_supports), *(first + each for each in rests_at)]
    length = _millimetres(axis.length) or max([first + high + end, *held])
    found = {"length": _length(length), "start": _length(first if rests_at else (length - high - low) / 2)}
    completed = axis.model_copy(
        update=(found := {key: each for key, each in found.items() if not getattr(axis, key)})
    )
    completed._from_the_stroke = tuple(found)
    return completed


def take_extent(scope: Scope, axis: Axis, product: Product, bends: bool) -> None:
    if bends and not (axis.length and axis.start):
        raise MissingData(["dead_length"])
    for key, symbol in (("length", "L"), ("start", "r_0")):
        if quantity := getattr(axis, key):
            name = "reach" if key == "start" and axis.is_cantilever else key
            scope.give(name, symbol, quantity, "stroke" if key in axis._from_the_stroke else "case")
    if product.get("dead_length"):
        take_figures(scope, product, {"dead_length": "L_e"})


def check_extent(axis: AxisSolution) -> None:
    values, sheet = axis.values, axis.sheet
    if "L" not in values:
        return
    (low, high), length = axis.travel, values["L"].number
    spacing = values["c"].number if "c" in values else 0.0
    gap = (min(low, length - high) if axis.knows_its_ends else (length - high + low) / 2) - spacing / 2
    margin = Value(max(round(gap, 6), 0.0), "mm")
    if "L_e" not in values:
        sheet.note("axis.ends")
        if margin.number < usual.END_MARGIN.number:
            needed = Value(high - low + spacing + 2 * usual.END_MARGIN.number, "mm")
            sheet.note("axis.no_margin", "warning", margin=margin, least=usual.END_MARGIN, length=needed)
        return
    least = Value(round(values["L_e"].number / 2, 6), "mm", values["L_e"].exact)
    if "length" in axis.keys._from_the_stroke and margin.number >= least.number:
        sheet.note("axis.shortest_unit")
    else:
        sheet.check(
            Check("axis.end_margin", say("check.axis.end_margin"), "", margin, least, "min", guard=True)
        )
