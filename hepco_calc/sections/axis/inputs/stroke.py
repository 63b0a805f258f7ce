"""The cycle that a stroke stands for: out, a pause, back and a pause."""

from dataclasses import replace
from decimal import Decimal

from ....engine.units import Quantity
from .keys import Axis, CycleItem

PACE_KEYS = ("time", "speed", "acceleration", "ramp")  # any two of these fix a move
MOTION_KEYS = (*PACE_KEYS, "deceleration", "jerk")


def seconds(number: float) -> Quantity:
    return Quantity(Decimal(repr(number)), "s")


def centred_start(length: Quantity, stroke: Quantity) -> Quantity:
    start = (length.to("mm").number - stroke.to("mm").number) / 2
    return Quantity(Decimal(f"{start:.10g}"), "mm")


def time_from_throughput(stroke: float, per_hour: float, pause: float, speed: float | None) -> float:
    """What the pauses leave for one move. At a speed that needs less, the move just reaches that speed."""
    left = 1800 / per_hour - pause
    return min(left, 2 * stroke / speed) if speed else left


def takes_its_time_from_the_throughput(axis: Axis) -> bool:
    given = [key for key in PACE_KEYS if getattr(axis, key)]
    return bool(axis.stroke and axis.cycles_per_hour and not axis.time and len(given) < 2)


def cycle_of(axis: Axis) -> tuple[CycleItem, ...]:
    assert axis.stroke
    motion = {key: getattr(axis, key) for key in MOTION_KEYS}
    if time_follows := takes_its_time_from_the_throughput(axis):
        assert axis.cycles_per_hour
        pause, speed = (each.in_base_units if each else 0.0 for each in (axis.pause, axis.speed))
        per_hour = float(axis.cycles_per_hour.number)
        motion["time"] = seconds(time_from_throughput(axis.stroke.in_base_units, per_hour, pause, speed))
    cycle = []
    for distance in (axis.stroke, replace(axis.stroke, number=-axis.stroke.number)):
        cycle.append(move := CycleItem.model_construct(move=distance, **motion))
        move._time_follows = time_follows
        if axis.pause and axis.pause.number:
            cycle.append(CycleItem.model_construct(dwell=axis.pause))
    return tuple(cycle)
