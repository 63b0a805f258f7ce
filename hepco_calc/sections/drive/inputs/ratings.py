"""What a motor and a gearbox can bear. Each limit is None where nothing gives it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ....engine.numbers import Value
from ....mechanics.drive.brake import Brake
from ....mechanics.drive.curve import TorqueCurve
from ...base.rules_of_thumb import OVERLOAD_TIME
from .figures import DriveFigures


@dataclass(frozen=True)
class TorqueRating:
    """The peak or the continuous torque of a motor: the lower of its listed figure and its curve."""

    symbol: str
    listed: Value | None
    speeds: Sequence[Value]  # of the points of the curve, if it has one
    torques: Sequence[Value]

    @cached_property
    def _curve(self) -> TorqueCurve:
        return TorqueCurve(
            [speed.number for speed in self.speeds], [torque.number for torque in self.torques]
        )

    def available(self, speed: float) -> float:
        """The torque at a speed, which is infinite where nothing limits it."""
        listed = self.listed.number if self.listed else math.inf
        return min(listed, self._curve.at(speed)) if self.speeds else listed

    @property
    def greatest(self) -> float:
        """The most that it gives at any speed."""
        return (
            max(self.available(speed.number) for speed in self.speeds) if self.speeds else self.available(0.0)
        )

    def points_around(self, speed: float) -> tuple[int, int] | None:
        """The points of the curve that give the limit at a speed, or None where the listed figure does."""
        if not self.speeds or (self.listed and self.listed.number <= self._curve.at(speed)):
            return None
        return self._curve.points_around(speed)

    def limit(self, speed: float) -> Value | None:
        points = self.points_around(speed)
        if points is None:
            return self.listed
        before, after = points
        return self.torques[before] if before == after else Value(self._curve.at(speed), "N·m")


@dataclass(frozen=True)
class MotorRatings:
    inertia: float  # zero where it is not known
    peak: TorqueRating
    continuous: TorqueRating
    rated_speed: Value | None
    speed_limit: Value | None
    max_inertia_ratio: Value | None
    overload_time: Value
    brake_torque: Value | None
    brake_dynamic_torque: Value | None
    brake_energy: Value | None
    brake_delay: float
    shaft: Value | None
    brake_makes_the_stop: bool  # in an emergency

    @classmethod
    def of(cls, figures: DriveFigures) -> "MotorRatings":
        speeds = [point.speed.to("rpm") for point in figures.curve]
        peaks = [point.peak.to("N·m") for point in figures.curve]
        continuous = [point.continuous.to("N·m") for point in figures.curve]
        rated_speed = figures.value("motor.rated_speed")
        # Without a curve, its torques are known only up to the rated speed.
        speed_limits = [figures.value("motor.max_speed"), speeds[-1] if speeds else rated_speed]
        return cls(
            inertia=figures.number("motor.inertia"),
            peak=TorqueRating("T_max", figures.value("motor.peak_torque"), speeds, peaks),
            continuous=TorqueRating("T_N", figures.value("motor.rated_torque"), speeds, continuous),
            rated_speed=rated_speed,
            speed_limit=min(filter(None, speed_limits), key=lambda limit: limit.number, default=None),
            max_inertia_ratio=figures.value("max_inertia_ratio"),
            overload_time=figures.value("motor.overload_time") or OVERLOAD_TIME,
            brake_torque=figures.value("motor.brake_torque"),
            brake_dynamic_torque=figures.value("motor.brake_dynamic_torque"),
            brake_energy=figures.value("motor.brake_energy"),
            shaft=figures.value("motor.shaft"),
            brake_delay=figures.number("motor.brake_delay"),
            brake_makes_the_stop=figures.keys.stop_by == "brake",
        )

    @property
    def has_curve(self) -> bool:
        return bool(self.peak.speeds)

    @property
    def stopping_torque(self) -> Value | None:
        """The torque with which the brake stops a moving load."""
        return self.brake_dynamic_torque or self.brake_torque

    @cached_property
    def brake(self) -> Brake | None:
        if not self.brake_torque:
            return None
        holding, dynamic = self.brake_torque.number, self.brake_dynamic_torque
        return Brake(holding, self.brake_delay, dynamic.number if dynamic else None)


@dataclass(frozen=True)
class GearboxRatings:
    is_named: bool  # the case has a gearbox, and not just a ratio
    peak_torque: Value | None
    rated_torque: Value | None
    stop_torque: Value | None
    max_speed: Value | None
    rated_speed: Value | None
    bore: Value | None

    @classmethod
    def of(cls, figures: DriveFigures) -> "GearboxRatings":
        peak_torque = figures.value("gearbox.peak_torque")
        return cls(
            is_named="gearbox" in figures.names,
            peak_torque=peak_torque,
            rated_torque=figures.value("gearbox.rated_torque"),
            stop_torque=figures.value("gearbox.stop_torque") or peak_torque,
            max_speed=figures.value("gearbox.max_speed"),
            rated_speed=figures.value("gearbox.rated_speed"),
            bore=figures.value("gearbox.bore"),
        )
