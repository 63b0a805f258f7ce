"""A cycle: its phases in time, and the distinct states of load that they fall into."""

from dataclasses import dataclass, field

from ...engine.message import Message, say, unassessed
from ...engine.numbers import Value
from ...engine.worksheet import Scope
from . import equations as eq
from .inputs import Motion

_STEADY, _UNLOADED = Value(0.0, "m/s²", exact=True), Value(0.0)


@dataclass
class Phase:
    name: str  # such as "out.accelerate"; empty for a known phase
    index: str  # its time and distance are t_<index> and s_<index>
    time: float | None = None
    distance: float | None = None
    start_speed: float = 0.0
    end_speed: float = 0.0
    acceleration: Value = _STEADY


@dataclass
class LoadState:
    """The phases that load the guide alike."""

    number: int
    phases: list[Phase]
    loads: dict[str, Value] = field(default_factory=dict)  # magnitudes by component; none is zero
    load_factor: Value = _UNLOADED
    share: Value | None = None
    inertia: Value | None = None  # F_x of the mass, in its first phase

    @property
    def names(self) -> list[Message]:
        """Its phases in words, with the two strokes named only where they differ."""
        names = [phase.name for phase in self.phases if phase.name]
        both = {
            name: all(f"{stroke}.{name.split('.')[1]}" in names for stroke in ("out", "back"))
            for name in names
        }
        keys = (f"both.{name.split('.')[1]}" if both[name] else name for name in names)
        return [say(f"phase.{key}") for key in dict.fromkeys(keys)]


def motion_phases(scope: Scope, motion: Motion | None) -> list[Phase]:
    """The phases out and back. Leaves the peak speed v_p and the mean speed v_m in scope."""
    if motion is None:
        scope.sheet.aside("life.no_motion")
        scope.sheet.gaps.append(unassessed("life.acceleration", "no_speed"))
        return [Phase("", "")]
    speed = scope.give("speed", "v", motion.speed)
    if motion.stroke:
        scope.give("stroke", "s", motion.stroke)
    scope.values |= {"v_p": speed, "v_m": speed, "u": Value(0.0, "m/s", exact=True)}
    if motion.acceleration is None:
        scope.sheet.aside("life.constant_speed")
        scope.sheet.gaps.append(unassessed("life.acceleration", "constant_speed"))
        return [Phase("", "")]
    scope.values["a_d"] = scope.give("acceleration", "a", motion.acceleration)
    scope.give("deceleration", "a_d", motion.deceleration or motion.acceleration)
    parts = _stroke(scope)
    values, peak = scope.values, scope.values["v_p"].number
    profile = {
        "a": ("accelerate", 0.0, peak, values["a"], 1),
        "c": ("cruise", peak, peak, values["a"], 0),
        "d": ("brake", peak, 0.0, values["a_d"], -1),
    }
    return [
        Phase(
            f"{stroke}.{name}",
            part,
            values[f"t_{part}"].number,
            values[f"s_{part}"].number,
            direction * start,
            direction * end,
            Value(direction * sign * rate.number + 0.0, "m/s²", rate.exact),
        )
        for stroke, direction in (("out", 1), ("back", -1))
        for part, (name, start, end, rate, sign) in profile.items()
        if part in parts
    ]


def _stroke(scope: Scope) -> str:
    """Work out one stroke. Returns the parts that it has: accelerating, constant speed, decelerating."""
    reachable, speed = eq.TRIANGLE_SPEED(scope.numbers) / scope.values["v"].number, "v"
    if reachable < 1 - 1e-12:
        speed = "v_p"
        peak = scope.step("peak_speed", eq.TRIANGLE_SPEED, "peak_speed")
        scope.sheet.remark("life.triangular", speed=scope.values["v"], peak=peak)
    scope.step("time_accelerating", eq.phase_time("t_a", speed, "a"), "ramps")
    scope.step("distance_accelerating", eq.equation(f"s_a = {speed}*t_a/2"))
    scope.step("time_braking", eq.phase_time("t_d", speed, "a_d"))
    scope.step("distance_braking", eq.equation(f"s_d = {speed}*t_d/2"))
    parts = "ad"
    if reachable > 1 + 1e-12:
        parts = "acd"
        scope.step("distance_cruising", eq.equation("s_c = s - s_a - s_d"), "cruise")
        scope.step("time_cruising", eq.equation("t_c = s_c/v"))
    scope.step("stroke_time", eq.equation(f"t = {' + '.join(f't_{part}' for part in parts)}"), "stroke_time")
    scope.step("mean_speed", eq.equation("v_m = s/t"))
    return parts
