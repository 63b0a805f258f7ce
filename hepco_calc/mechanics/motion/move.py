"""One move from rest to rest: its top speed, its two ramps and its time, in metres and seconds."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..axis_symbols import equation
from ..lines import Line, Lines
from .phases import Phase
from .s_curve import SCurve

PEAK_SPEED = equation("v_p = sqrt(2*s*a*a_d/(a + a_d))")
# The smaller root of s = v t − v²/2 (1/a + 1/a_d), in the form that does not cancel.
_SPEED_IN_TIME = equation("v = 2*s/(t + sqrt(abs(t^2 - 2*s/a - 2*s/a_d)))")
# At k times the pace, each figure follows from the one that was given.
_PACED = {"v": "k*v_0", "a": "k^2*a_0", "a_d": "k^2*a_d0", "j": "k^3*j_0", "t": "t_0/k", "t_r": "t_r0/k"}
AT_FULL_PACE = {"v": "v_0", "a": "a_0", "a_d": "a_d0", "j": "j_0", "t": "t_0", "t_r": "t_r0"}
_JUST_UNDER = 1 - 1e-12

# A move that is given only its time spends a third on each ramp. A short one never reaches its speed.
Profile = Literal["thirds", "trapezium", "triangle", "s_curve", "s_curve_in_time", "s_curve_short"]


class MoveRequest(NamedTuple):
    """It has a time alone, or any two of a time, a speed, an acceleration and a ramp."""

    distance: float  # with its sign
    speed: float | None = None
    acceleration: float | None = None
    deceleration: float | None = None  # by default, the acceleration
    jerk: float | None = None
    time: float | None = None
    pace: float | None = None  # a factor on the speed of the whole move
    ramp: float | None = None  # the time in which it reaches its speed


class Ramp(NamedTuple):
    time: float
    distance: float
    rate: float  # the greatest acceleration, or deceleration
    rate_symbol: str
    rounding: float  # on an S-curve, the time in which it rises to that rate


@dataclass(frozen=True)
class Move:
    direction: int
    distance: float
    profile: Profile
    top_speed: float
    accelerating: Ramp
    braking: Ramp
    cruise_time: float  # 0 where the ramps take the whole distance
    cruise_distance: float
    time: float
    pacing: tuple[Line, ...]  # from the figures as given to those at its pace
    lines: tuple[Line, ...]  # from those to its time
    numbers: Mapping[str, float]  # by the symbols of those lines

    def phases(self, item: int, bodies: tuple[int, ...] = (), start: float = 0.0) -> list[Phase]:
        """Its phases as that item of a cycle, from a place in mm."""
        way, top = self.direction, self.direction * self.top_speed
        up, down = self.accelerating, self.braking
        at_speed = start + 1000 * way * up.distance
        phases = [
            Phase(
                "accelerate",
                item,
                bodies,
                (start, at_speed),
                up.time,
                (0.0, top),
                way * up.rate,
                way,
                up.rounding,
            )
        ]
        if self.cruise_distance:
            places = at_speed, at_speed + 1000 * way * self.cruise_distance
            phases.append(Phase("cruise", item, bodies, places, self.cruise_time, (top, top), 0.0, way))
        places = phases[-1].places[1], start + 1000 * way * self.distance
        return [
            *phases,
            Phase("brake", item, bodies, places, down.time, (top, 0.0), -way * down.rate, way, down.rounding),
        ]


def _at_its_pace(numbers: dict[str, float]) -> tuple[Line, ...]:
    lines = Lines(numbers)
    for symbol in [symbol for symbol in _PACED if symbol in numbers]:
        numbers[AT_FULL_PACE[symbol]] = numbers[symbol]
        lines.work(f"paced_{symbol}", equation(f"{symbol} = {_PACED[symbol]}"))
    return tuple(lines.worked)


def _s_curve_profile(numbers: dict[str, float]) -> Profile:
    """Its speed has no closed form, so it joins the numbers without a line."""
    curve = SCurve(numbers["s"], numbers["a"], numbers["a_d"], numbers["j"])
    if "t" in numbers:
        numbers["v"] = curve.speed_for(numbers["t"])
        return "s_curve_in_time"
    if curve.highest_speed < numbers["v"] * _JUST_UNDER:
        numbers["v_p"] = curve.highest_speed
        return "s_curve_short"
    return "s_curve"


def _profile(lines: Lines) -> Profile:
    """Works out the speed v where it is not given, and the peak speed v_p where v is not reached."""
    numbers = lines.numbers
    if not numbers.keys() & {"a", "v", "t_r"}:
        lines.work("speed", equation("v = 3*s/(2*t)"))
        numbers["a_d"] = lines.work("acceleration", equation("a = 3*v/t"))
        return "thirds"
    if "t_r" in numbers and "v" not in numbers:
        lines.work("speed", equation("v = a*t_r" if "a" in numbers else "v = s/(t - t_r)"))
    if "a" not in numbers:
        lines.work("acceleration", equation("a = v/t_r" if "t_r" in numbers else "a = v/(t - s/v)"))
    numbers.setdefault("a_d", numbers["a"])
    if "j" in numbers:
        return _s_curve_profile(numbers)
    if "v" not in numbers:
        lines.work("speed", _SPEED_IN_TIME)
    elif "t" not in numbers and PEAK_SPEED(numbers) < numbers["v"] * _JUST_UNDER:
        lines.work("peak_speed", PEAK_SPEED)
        return "triangle"
    return "trapezium"


def _ramp(lines: Lines, kind: str, letter: str, rate: str, speed: str) -> Ramp:
    """`letter` marks its own symbols; `rate` and `speed` are those of its acceleration and its top speed."""
    numbers, rounding, formula = lines.numbers, 0.0, f"{speed}/{rate}"
    if "j" in numbers:
        if numbers[speed] * numbers["j"] < numbers[rate] ** 2 * _JUST_UNDER:  # it never reaches that rate
            rate = f"a_p{letter}"
            lines.work(f"peak_{kind}", equation(f"{rate} = sqrt({speed}*j)"))
        rounding, formula = numbers[rate] / numbers["j"], f"{speed}/{rate} + {rate}/j"
    time = lines.work(f"time_{kind}", equation(f"t_{letter} = {formula}"))
    distance = lines.work(f"distance_{kind}", equation(f"s_{letter} = {speed}*t_{letter}/2"))
    return Ramp(time, distance, numbers[rate], rate, rounding)


def plan_move(request: MoveRequest) -> Move:
    given = dict(zip(("s", "v", "a", "a_d", "j", "t", "k", "t_r"), request, strict=True))
    numbers = {symbol: number for symbol, number in given.items() if number is not None}
    numbers["s"] = abs(request.distance)
    pacing = _at_its_pace(numbers) if request.pace else ()
    lines = Lines(numbers)
    profile = _profile(lines)
    speed = "v_p" if "v_p" in numbers else "v"
    up = _ramp(lines, "accelerate", "a", "a", speed)
    down = _ramp(lines, "brake", "d", "a_d", speed)
    cruises = up.distance + down.distance < numbers["s"] * (1 - 1e-7)
    if cruises:
        lines.work("distance_cruise", equation("s_c = s - s_a - s_d"))
        lines.work("time_cruise", equation("t_c = s_c/v"))
    if "t" not in numbers or "j" in numbers:
        lines.work("time", equation("t = t_a + t_c + t_d" if cruises else "t = t_a + t_d"))
    return Move(
        direction=1 if request.distance > 0 else -1,
        distance=numbers["s"],
        profile=profile,
        top_speed=numbers[speed],
        accelerating=up,
        braking=down,
        cruise_time=numbers.get("t_c", 0.0),
        cruise_distance=numbers.get("s_c", 0.0),
        time=numbers["t"],
        pacing=pacing,
        lines=tuple(lines.worked),
        numbers=numbers,
    )
