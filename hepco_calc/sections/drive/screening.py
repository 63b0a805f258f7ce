"""A bound on how severe the checks of a motor with a gearbox are, which takes a few divisions for each pair.

It only spares a search the pairs that cannot win. Whatever it lets through gets the checks of the sheet.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...engine.numbers import Value
from ...mechanics.drive.motor import DriveDuty
from ..base.company_rules import RulesInForce
from .checks.limits import GEARBOX_CHECKS, run_checks
from .inputs.ratings import MotorRatings
from .sizing import SizedDrive


class Line(NamedTuple):
    """A torque as a straight line over the motor's inertia."""

    at_zero: float
    slope: float


class Demand(NamedTuple):
    """What a cycle asks of any motor, through one gearbox."""

    severity: float  # of the gearbox's own checks
    speed: float
    load_inertia: float
    holding_torque: float
    unaided_holding_torque: float
    bore: float
    peak: Line
    rms: Line
    stop: Line


def _number(value: Value | None) -> float:
    return value.number if value else math.inf


def demand_of(drive: SizedDrive, least_inertia: float) -> Demand:
    """Each torque is convex in the motor's inertia, so it lies above the line through its values at two lower ones."""
    geared = drive.duty.gearbox
    lower, upper = DriveDuty(geared, least_inertia / 2), DriveDuty(geared, least_inertia)

    def line(first: float | None, second: float | None) -> Line:
        slope = ((second or 0.0) - (first or 0.0)) / (least_inertia / 2)
        return Line((second or 0.0) - slope * least_inertia, slope)

    checks = run_checks(GEARBOX_CHECKS, drive)
    if drive.brake_stops:  # then the stop depends on the motor
        checks = (check for check in checks if check.id != "drive.gearbox_torque_stop")
    return Demand(
        severity=max((check.severity for check in checks), default=0.0),
        speed=geared.top_speed,
        load_inertia=geared.load_inertia,
        holding_torque=geared.holding_torque,
        unaided_holding_torque=geared.unaided_holding_torque,
        bore=_number(drive.gearbox.bore),
        peak=line(lower.peak_torque, upper.peak_torque),
        rms=line(lower.rms_torque, upper.rms_torque),
        stop=line(lower.stop_torque, upper.stop_torque),
    )


def least_severities(
    motor: MotorRatings, demands: Sequence[Demand], rules: RulesInForce, with_inertia: bool
) -> list[float]:
    """The bound for this motor with each gearbox."""
    usable, inertia = 1 - rules.reserve, motor.inertia
    most_speed = _number(motor.speed_limit)
    most_inertia = inertia * _number(motor.max_inertia_ratio) if with_inertia else math.inf
    most_peak, most_rms = usable * motor.peak.greatest, usable * motor.continuous.greatest
    most_stop = _number(motor.stopping_torque) if motor.brake_makes_the_stop else motor.peak.greatest
    most_held = rules.max_holding * motor.continuous.available(0.0) if rules.max_holding else math.inf
    most_braked = _number(motor.brake_torque) / rules.brake_factor
    shaft = motor.shaft.number if motor.shaft else 0.0
    return [
        max(
            severity,
            speed / most_speed,
            load_inertia / most_inertia,
            held / most_held,
            braked / most_braked,
            (peak.at_zero + peak.slope * inertia) / most_peak,
            (rms.at_zero + rms.slope * inertia) / most_rms,
            (stop.at_zero + stop.slope * inertia) / most_stop,
        )
        if shaft <= bore
        else math.inf
        for severity, speed, load_inertia, held, braked, bore, peak, rms, stop in demands
    ]
