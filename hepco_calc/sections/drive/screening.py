"""How severe a motor and a gearbox are at least, from the drive's own equations but without their lines."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from ...engine.numbers import Value
from ...mechanics.motion.phases import Phase
from ..base.rules_of_thumb import INERTIA_RATIO_TO_CHOOSE
from . import equations as eq
from .candidates import Candidate
from .curve import Curve, available
from .solve import DriveSizing

_ALL = ("i", "eta", "J_m", "J_g", "J_p", "a_x")
_SHAVED = 1 - 1e-9  # so that rounding cannot lift a bound over the figure itself


class Load(NamedTuple):
    """In one phase, the torque is `bare` and the motor's inertia times `spin`."""

    bare: float
    spin: float
    speed: float
    time: float


@dataclass(frozen=True)
class Geared:
    loads: list[Load]
    speed: float
    mean_speed: float
    inertia: float
    own_severity: float


class Limits(NamedTuple):
    inertia: float
    peak: float
    rated: float
    speed: float
    inertia_ratio: float
    curve: Curve | None


def _limits(motor: Candidate) -> Limits:
    number, curve = motor.figures.number, Curve(motor.figures.curve) if motor.figures.curve else None
    top = curve.speeds[-1].number if curve else number("motor.rated_speed", "rpm")
    return Limits(
        number("motor.inertia", "kg·m²"),
        number("motor.peak_torque", "N·m"),
        number("motor.rated_torque", "N·m"),
        min(top, number("motor.max_speed", "rpm")),
        number("max_inertia_ratio", "", INERTIA_RATIO_TO_CHOOSE.number),
        curve,
    )


class Screen:
    def __init__(self, at_the_pulley: DriveSizing) -> None:
        """From the drive solved with any motor and ratio, since the pulley's torque depends on neither."""
        self._sizing, self._numbers = at_the_pulley, {"J_p": 0.0} | at_the_pulley.scope.numbers
        cycle = {phase: at_the_pulley.rows[phase] for phase in at_the_pulley.axis.phases}
        self._rows = cycle | ({} if at_the_pulley.figures.keys.stop_by == "brake" else at_the_pulley.stops)
        self._limits, self._geared = cache(_limits), cache(self._through)

    def _through(self, gearing: Candidate) -> Geared:
        number, values = gearing.figures.number, self._sizing.scope.values
        own = self._numbers | {
            "i": number("ratio", "", 1.0),
            "eta": number("efficiency", "", 1.0),
            "J_g": number("gearbox_inertia", "kg·m²", 0.0),
        }
        per_speed = eq.speed(_ALL)(own | {"v": 1.0})

        def load(phase: Phase, row: Mapping[str, Value]) -> Load:
            torque = eq.motor_torque(_ALL, row["T_p"].number * phase.direction)
            own.update(T_p=row["T_p"].number, a_x=phase.acceleration)
            bare = torque(own | {"J_m": 0.0})
            return Load(bare, torque(own | {"J_m": 1.0}) - bare, per_speed * row["v"].number, phase.time)

        loads = [load(*each) for each in self._rows.items()]
        speed = max(each.speed for each in loads)
        borne = (
            values["T_g"].number / number("gearbox.peak_torque", "N·m"),
            values["T_gm"].number / number("gearbox.rated_torque", "N·m"),
            speed / number("gearbox.max_speed", "rpm"),
        )
        mean_speed = per_speed * self._sizing.axis.values["s_cyc"].number / own["t_cyc"]
        return Geared(loads, speed, mean_speed, eq.load_inertia(_ALL)(own), max(borne))

    def inertia(self, motor: Candidate, gearing: Candidate) -> float:
        limits = self._limits(motor)
        return _SHAVED * self._geared(gearing).inertia / limits.inertia / limits.inertia_ratio

    def rest(self, motor: Candidate, gearing: Candidate) -> float:
        """Of the speed, the torques and the gearbox."""
        limits, geared = self._limits(motor), self._geared(gearing)
        worst, squares = max(geared.own_severity, geared.speed / limits.speed), 0.0
        for bare, spin, speed, time in geared.loads:
            torque = abs(bare + limits.inertia * spin)
            worst = max(worst, torque / max(available(limits.curve, limits.peak, "peak", speed), 1e-12))
            squares += torque * torque * time
        continuous = available(limits.curve, limits.rated, "continuous", geared.mean_speed)
        return _SHAVED * max(worst, math.sqrt(squares / self._numbers["t_cyc"]) / max(continuous, 1e-12))
