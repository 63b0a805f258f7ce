"""The working of one move, and its phases."""

from dataclasses import dataclass, replace

from ...engine.message import Message, say
from ...engine.numbers import Value
from ...engine.worksheet import Scope
from ...mechanics.motion import SCurve
from . import equations as eq
from .phase import STEADY, Phase

_TRIANGLE = eq.equation("v_p = sqrt(2*s*a*a_d/(a + a_d))")
# The smaller root of s = v t − v²/2 (1/a + 1/a_d), in the form that does not cancel.
_SPEED_IN_TIME = eq.equation("v = 2*s/(t + sqrt(abs(t^2 - 2*s/a - 2*s/a_d)))")
_PACED = {"v": "k*v_0", "a": "k^2*a_0", "a_d": "k^2*a_d0", "j": "k^3*j_0", "t": "t_0/k"}
_RAMPS = (("accelerate", "a", "a"), ("brake", "d", "a_d"))
_JUST_UNDER = 1 - 1e-12


@dataclass
class Move:
    """Its scope begins with what is given, and the pace k if there is one."""

    scope: Scope
    number: int
    tabled: bool

    def __post_init__(self) -> None:
        self.values = values = self.scope.values
        self.direction = 1 if values["s"].number > 0 else -1
        values["s"] = replace(values["s"], number=abs(values["s"].number))
        self._why: Message | None = None

    def _step(self, name: str, text: str) -> float:
        why, self._why = self._why, None
        return self.scope.step(
            f"move_{self.number}.{name}", eq.equation(text), why, tabled=self.tabled
        ).number

    def _at_its_pace(self) -> None:
        self._why = say("step.axis.pace", number=self.number)
        for symbol in [symbol for symbol in _PACED if symbol in self.values]:
            self.values[f"{symbol}{'0' if '_' in symbol else '_0'}"] = self.values[symbol]
            self._step(f"paced_{symbol}", f"{symbol} = {_PACED[symbol]}")

    def _top_speed(self) -> str:
        """Returns its symbol."""
        values = self.values
        self._why = say("step.axis.move" if "a" in values else "step.axis.move_in_thirds", number=self.number)
        if "a" not in values:
            self._step("speed", "v = 3*s/(2*t)")
            self._step("acceleration", "a = 3*v/t")
            values["a_d"] = values["a"]
            return "v"
        values.setdefault("a_d", values["a"])
        if "j" in values:
            return self._on_an_s_curve()
        if "t" in values:
            self._step("speed", f"v = {_SPEED_IN_TIME.formula}")
        elif _TRIANGLE(self.scope.numbers) < values["v"].number * _JUST_UNDER:
            self._step("peak_speed", f"v_p = {_TRIANGLE.formula}")
            self.scope.sheet.remark("life.triangular", speed=values["v"], peak=values["v_p"])
            return "v_p"
        return "v"

    def _on_an_s_curve(self) -> str:
        values, speed = self.values, "v"
        curve = SCurve(*(values[symbol].number for symbol in ("s", "a", "a_d", "j")))
        self._why = say("step.axis.s_curve", number=self.number)
        if "t" in values:
            values["v"] = Value(curve.speed_for(values["t"].number), "m/s")
            self._why = say("step.axis.s_curve_in_time", number=self.number, speed=values["v"])
        elif curve.highest_speed < values["v"].number * _JUST_UNDER:
            values[speed := "v_p"] = Value(curve.highest_speed, "m/s")
            self._why = say("step.axis.s_curve_short", number=self.number, speed=values["v_p"])
        self.scope.sheet.note("axis.s_curve")
        return speed

    def _ramp(self, kind: str, part: str, rate: str, speed: str) -> tuple[float, float, Value, float]:
        """Its time, distance, peak acceleration and rounding."""
        values, rounding, formula = self.values, 0.0, f"{speed}/{rate}"
        if "j" in values:
            if values[speed].number * values["j"].number < values[rate].number ** 2 * _JUST_UNDER:
                self._step(f"peak_{kind}", f"{(rate := f'a_p{part}')} = sqrt({speed}*j)")
            rounding, formula = values[rate].number / values["j"].number, f"{speed}/{rate} + {rate}/j"
        time = self._step(f"time_{kind}", f"t_{part} = {formula}")
        return time, self._step(f"distance_{kind}", f"s_{part} = {speed}*t_{part}/2"), values[rate], rounding

    def phases(self, bodies: tuple[int, ...], start: float) -> list[Phase]:
        values, direction = self.values, self.direction
        if "k" in values:
            self._at_its_pace()
        speed = self._top_speed()
        parts = {kind: self._ramp(kind, part, rate, speed) for kind, part, rate in _RAMPS}
        if values["s_a"].number + values["s_d"].number < values["s"].number * (1 - 1e-7):
            distance = self._step("distance_cruise", "s_c = s - s_a - s_d")
            parts["cruise"] = self._step("time_cruise", "t_c = s_c/v"), distance, STEADY, 0.0
        if "t" not in values or "j" in values:
            self._step("time", f"t = t_a + {'t_c + ' * ('cruise' in parts)}t_d")
        top, place, phases = direction * values[speed].number, start, []
        for kind, speeds, sign in (
            ("accelerate", (0.0, top), 1),
            ("cruise", (top, top), 0),
            ("brake", (top, 0.0), -1),
        ):
            if kind in parts:
                time, distance, rate, rounding = parts[kind]
                end = (
                    start + 1000 * direction * values["s"].number
                    if sign < 0
                    else place + 1000 * direction * distance
                )
                rate = replace(rate, number=sign * direction * rate.number) if sign else rate
                phases.append(
                    Phase(kind, self.number, bodies, (place, end), time, speeds, rate, direction, rounding)
                )
                place = end
        return phases
