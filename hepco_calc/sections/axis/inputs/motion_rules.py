"""Figures of a move that cannot all hold. Each fault names them, and gives the nearest value that would do."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from typing import Any

from ....errors.phrases import Phrase, phrase
from ....mechanics.motion.move import MoveRequest, plan_move
from ....mechanics.motion.s_curve import SCurve
from ....reading.entry import Path
from ....reading.spelling import quoted
from ....reading.values import quantities as kinds
from ...base.rules import Problems, Typed, readable
from . import values as v
from .stroke import MOTION_KEYS, PACE_KEYS, time_from_throughput

_KINDS = {
    "time": kinds.TIME,
    "speed": kinds.SPEED,
    "acceleration": kinds.ACCELERATION,
    "ramp": kinds.TIME,
    "deceleration": kinds.ACCELERATION,
    "jerk": v.JERK,
}
_ROUNDING = 1 + 1e-12
_SOME_RAMP = 1.01  # at the mean speed itself a move would have no time for its ramps


def at_least(number: float) -> str:
    return f"{Context(3, ROUND_CEILING).create_decimal(f'{number:.12g}'):f}"


def at_most(number: float) -> str:
    return f"{Context(3, ROUND_FLOOR).create_decimal(f'{number:.12g}'):f}"


def sizes_of(typed: Typed, keys: dict[str, Any]) -> dict[str, float]:
    """The figures of a move that can be read, in SI units."""
    sizes = {key: typed.size(_KINDS[key], keys.get(key)) for key in MOTION_KEYS}
    return {key: size for key, size in sizes.items() if size}


def throughput_of(typed: Typed, keys: dict[str, Any]) -> float | None:
    return readable(
        lambda text: float(v.read_throughput(text, typed.decimal).number), keys.get("cycles_per_hour")
    )


def move_problems(typed: Typed, path: Path, keys: dict[str, Any], distance: float | None) -> Problems:
    """`keys` are those of one move, as typed."""
    given, sizes = [key for key in PACE_KEYS if key in keys], sizes_of(typed, keys)
    if len(given) > 2:
        yield from _too_many(path, given, sizes, distance)
    elif given in ([], ["acceleration"], ["ramp"]):
        yield path, phrase("axis.speed_or_time")
    elif given == ["speed"] and not typed.has_rules:
        yield (*path, "acceleration"), phrase("axis.no_acceleration")
    elif shaping := _shaping_that_does_not_fit(keys, given):
        if given == ["time"]:
            yield (*path, "acceleration"), phrase("axis.no_acceleration")
        else:
            yield (*path, shaping), phrase("axis.shaping_needs_acceleration", key=shaping)
    elif distance and "time" in sizes:
        yield from _too_little_time(path, keys, sizes, abs(distance))


def _shaping_that_does_not_fit(keys: dict[str, Any], given: list[str]) -> str | None:
    """A deceleration or a jerk needs the acceleration to be known beforehand."""
    follows_from_the_time = "time" in given and "acceleration" not in given
    if "jerk" in keys and (follows_from_the_time or "ramp" in given):
        return "jerk"
    return "deceleration" if "deceleration" in keys and follows_from_the_time else None


def _too_many(path: Path, given: list[str], sizes: dict[str, float], distance: float | None) -> Problems:
    named, pair = ", ".join(given), [key for key in given if key != "time"][:2]
    if not (distance and sizes.keys() >= set(pair)):
        yield (*path, given[0]), phrase("axis.too_many_figures", keys=named)
        return
    time = plan_move(MoveRequest(distance, **{key: sizes[key] for key in pair})).time
    message = phrase("axis.too_many_figures_with_time", keys=named, pair=", ".join(pair), time=at_least(time))
    yield (*path, given[0]), message


def _too_little_time(path: Path, keys: dict[str, Any], sizes: dict[str, float], distance: float) -> Problems:
    time, typed_time = sizes["time"], quoted(keys["time"])
    if speed := sizes.get("speed"):
        typed_speed = quoted(keys["speed"])
        if speed * time <= distance * _ROUNDING:
            least, longer = (at_least(_SOME_RAMP * distance / each) for each in (time, speed))
            usual = at_least(1.5 * distance / time)
            yield (
                (*path, "speed"),
                phrase(
                    "axis.too_slow",
                    least=least,
                    usual=usual,
                    longer=longer,
                    speed=typed_speed,
                    time=typed_time,
                ),
            )
        elif speed * time > 2 * distance * _ROUNDING:
            most, shorter = (at_most(2 * distance / each) for each in (time, speed))
            yield (
                (*path, "speed"),
                phrase("axis.too_fast", most=most, shorter=shorter, speed=typed_speed, time=typed_time),
            )
    elif (ramp := sizes.get("ramp", 0.0)) > time / 2 * _ROUNDING:
        most, longer = at_most(time / 2), at_least(2 * ramp)
        message = phrase(
            "axis.ramp_too_long", most=most, longer=longer, ramp=quoted(keys["ramp"]), time=typed_time
        )
        yield (*path, "ramp"), message
    elif up := sizes.get("acceleration"):
        down = sizes.get("deceleration", up)
        quickest = math.sqrt(2 * distance * (1 / up + 1 / down))
        mend = phrase("axis.ramp_at", acceleration=at_least(4 * distance / time**2))
        if jerk := sizes.get("jerk"):
            curve, mend = SCurve(distance, up, down, jerk), phrase("axis.raise_jerk")
            quickest = curve.time_at(curve.highest_speed)
        if time * _ROUNDING < quickest:
            message = phrase("axis.too_little_time", typed=typed_time, least=at_least(quickest), mend=mend)
            yield (*path, "time"), message


def no_time_to_move(throughput: object, busy: float) -> Phrase:
    """`busy` is the time of a cycle that is taken before its free moves get theirs."""
    most = at_most(3600 / (_SOME_RAMP * busy))
    return phrase("axis.no_time_to_move", typed=quoted(throughput), busy=at_least(busy), most=most)


def stroke_problems(typed: Typed, axis: dict[str, Any]) -> Problems:
    path, stroke = ("axis",), typed.size(kinds.LENGTH, axis["stroke"])
    if "cycles_per_hour" not in axis or "time" in axis or len(axis.keys() & set(PACE_KEYS)) > 1:
        yield from move_problems(typed, path, axis, stroke)
        return
    if not (stroke and (per_hour := throughput_of(typed, axis))):
        return
    pause, sizes = typed.size(v.DWELL, axis.get("pause")) or 0.0, sizes_of(typed, axis)
    time = time_from_throughput(stroke, per_hour, pause, sizes.get("speed"))
    if time <= 0:
        yield (*path, "cycles_per_hour"), no_time_to_move(axis["cycles_per_hour"], 2 * pause)
        return
    in_that_time = axis | {
        "time": f"{round(time * 1e15)}e-15 s"
    }  # which reads alike under either decimal sign
    for place, problem in move_problems(typed, path, in_that_time, stroke):
        if place[-1] in ("time", "speed", "ramp"):
            yield from _too_high_a_throughput(axis, sizes, stroke, time, pause)
        else:
            yield place, problem


def _too_high_a_throughput(
    axis: dict[str, Any], sizes: dict[str, float], stroke: float, time: float, pause: float
) -> Problems:
    if speed := sizes.get("speed"):
        key, quickest, nearest = (
            "speed",
            _SOME_RAMP * stroke / speed,
            f"{at_least(_SOME_RAMP * stroke / time)} m/s",
        )
    elif ramp := sizes.get("ramp"):
        key, quickest, nearest = "ramp", 2 * ramp, f"{at_most(time / 2)} s"
    else:
        up, down = sizes["acceleration"], sizes.get("deceleration", sizes["acceleration"])
        key, nearest = "acceleration", f"{at_least(4 * stroke / time**2)} m/s²"
        quickest = math.sqrt(2 * stroke * (1 / up + 1 / down))
        if jerk := sizes.get("jerk"):
            curve = SCurve(stroke, up, down, jerk)
            quickest = curve.time_at(curve.highest_speed)
    throughput, typed = quoted(axis["cycles_per_hour"]), quoted(axis[key])
    most = at_most(1800 / (quickest + pause))
    message = phrase(
        "axis.too_slow_for_throughput",
        key=key,
        nearest=nearest,
        most=most,
        time=at_most(time),
        throughput=throughput,
        typed=typed,
    )
    yield ("axis", key), message
