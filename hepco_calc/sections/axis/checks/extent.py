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
from ...base.company_rules import RulesInForce
from ...base.product import MissingData, take_figures
from ...beam.working.layout import evenly_spaced
from ..inputs.keys import Axis, AxisKeys, AxisSupport, CycleItem
from ..inputs.stroke import cycle_of
from ..solution import AxisSolution


def _millimetres(quantity: Quantity | None) -> float:
    return quantity.to("mm").number if quantity else 0.0


def _length(millimetres: float) -> Quantity:
    return Quantity(Decimal(f"{millimetres:.10g}"), "mm")


def with_length_and_start(case: AxisKeys, product: Product) -> dict[str, object]:
    """The shortest unit for the stroke and its supports; on a longer one, the stroke lies in the middle."""
    axis, dead = case.axis, product.get("dead_length") or case._rules.dead_length
    if axis and axis.stroke and not axis.cycle:
        axis = axis.model_copy(update={"cycle": cycle_of(axis)})
    if axis and axis._rules is not case._rules:
        axis = _under_rules(axis, case._rules)
    if axis and (dead or (axis.stroke and axis.length)) and not (axis.length and axis.start):
        axis = _from_the_stroke(axis, dead)
    if axis and axis.support_count:
        axis = axis.model_copy(update={"supports": evenly_supported(axis, axis.support_count)})
    if axis and axis.start and (rests_at := axis._installation.rests_at):
        kind = "simple" if rests_at[1:] else "fixed"
        places = (_length(_millimetres(axis.start) + each) for each in rests_at)
        axis = axis.model_copy(
            update={"supports": tuple(AxisSupport.model_construct(at=at, type=kind) for at in places)}
        )
    return {} if axis is case.axis else {"axis": axis}


def evenly_supported(axis: Axis, count: int) -> tuple[AxisSupport, ...]:
    if not axis.length:
        raise MissingData(["dead_length"])
    places = evenly_spaced(axis.length, count, axis._rules.support_inset, axis._rules.support_pitch)
    return tuple(AxisSupport.model_construct(at=each.at, type=each.type) for each in places)


def _under_rules(axis: Axis, rules: RulesInForce) -> Axis:
    """The axis with the company's rules, whose ramp serves each move that has only a speed."""

    def ramped(item: CycleItem) -> CycleItem:
        if item.acceleration or item.time or item.ramp or not (item.speed and rules.ramp):
            return item
        rate = item.speed.in_base_units / rules.ramp.in_base_units
        return item.model_copy(update={"acceleration": Quantity(Decimal(f"{rate:.4g}"), "m/s²")})

    axis = axis.model_copy(update={"cycle": tuple(map(ramped, axis.cycle))})
    axis._rules = rules
    return axis


def _from_the_stroke(axis: Axis, dead: Quantity | None) -> Axis:
    places = [0.0, *accumulate(_millimetres(item.move) for item in axis.cycle)]
    low, high = min(places), max(places)
    end = (_millimetres(dead) + _millimetres(axis.carriages)) / 2 + axis._rules.overtravel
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
    elif allowance := axis._rules.dead_length:
        scope.give("dead_length", "L_e", allowance, "allowance", say("given.product.dead_length"))
        scope.sheet.assume("axis.allowance", length=allowance)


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
        if overtravel := axis.keys._rules.overtravel:
            sheet.note("axis.overtravel", overtravel=Value(overtravel, "mm", exact=True))
        else:
            sheet.note("axis.shortest_unit")
    elif "axis.dead_length" in sheet.givens:  # an allowance is too little to fail a length that was given
        if margin.number < least.number:
            sheet.note("axis.under_the_allowance", "warning", margin=margin, least=least)
    else:
        sheet.check(
            Check("axis.end_margin", say("check.axis.end_margin"), "", margin, least, "min", guard=True)
        )
