"""The checks of a drive. The sheet and the search for a motor both run these.

To add one, write a function like those below and name it in CHECKS. It returns a Check, or a Gap for a figure that
has no limit, or None where it does not apply.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping

from ....engine.check import Check
from ....engine.message import Gap, say
from ....engine.numbers import Value
from ....mechanics.drive.loads import PhaseLoad
from ...axis.checks.stopping import tightest
from ...base.rules_of_thumb import NOTABLY_MORE
from ..sizing import SizedBelt, SizedDrive

Outcome = Check | Gap | None
_ROUNDING = 1 + 1e-9


def _compare(name: str, symbol: str, value: Value, limit: Value | None, guard: bool = False) -> Check | Gap:
    """A figure against its limit. A figure of zero is too little to pass a design, so its check is a guard."""
    id = f"drive.{name}"
    if limit is None:
        return Gap(id, say(f"topic.motor.{name}"), say("reason.no_limit"), symbol, value)
    return Check(id, say(f"result.{id}"), symbol, value, limit, guard=guard or not value.number)


def _compare_to_peak_torque(
    name: str, symbol: str, torques: Mapping[PhaseLoad, float], drive: SizedDrive, guard: bool = False
) -> Check | Gap:
    """Torques against the motor's peak torque. On a curve, a lower torque at a higher speed may govern."""
    greatest = max(map(abs, torques.values()))
    if not drive.motor.has_curve:
        return _compare(name, symbol, Value(greatest, "N·m"), drive.motor.peak.listed, guard)
    load = drive.nearest_to_the_curve(torques)
    speed = drive.duty.gearbox.speeds[load]
    torque = greatest if math.isclose(abs(torques[load]), greatest) else abs(torques[load])
    label = say("check.drive.at_speed", what=say(f"result.drive.{name}"), speed=Value(speed, "rpm"))
    limit = drive.motor.peak.limit(speed)
    assert limit
    return Check(f"drive.{name}", label, symbol, Value(torque, "N·m"), limit, guard=guard)


def belt_force(drive: SizedBelt) -> Outcome:
    return _compare("force", "F", Value(drive.belt.peak_force, "N"), drive.max_force)


def belt_force_in_a_stop(drive: SizedBelt) -> Outcome:
    force = drive.belt.stop_force
    if force is None or force <= drive.belt.peak_force * _ROUNDING:
        return None
    return _compare("force_stop", "F_e", Value(force, "N"), drive.max_force)


def force_in_one_belt(drive: SizedBelt) -> Outcome:
    force = drive.belt.one_belt_force
    if force is None:
        return None
    return _compare("force_unit", "F_u", Value(force, "N"), drive.max_force_of_one)


def motor_speed(drive: SizedDrive) -> Outcome:
    return _compare("speed", "n_m", Value(drive.duty.gearbox.top_speed, "rpm"), drive.motor.speed_limit)


def peak_torque(drive: SizedDrive) -> Outcome:
    return _compare_to_peak_torque("torque_peak", "T", drive.duty.torques, drive)


def rms_torque(drive: SizedDrive) -> Outcome:
    limit = drive.motor.continuous.limit(drive.duty.gearbox.mean_speed)
    return _compare("torque_rms", "T_rms", Value(drive.duty.rms_torque, "N·m"), limit)


def inertia_ratio(drive: SizedDrive) -> Outcome:
    ratio = drive.duty.inertia_ratio
    if ratio is None:
        return None
    return _compare("inertia_ratio", "R_J", Value(ratio), drive.motor.max_inertia_ratio)


def holding_torque(drive: SizedDrive) -> Outcome:
    if not drive.motor.brake_torque:
        return None
    torque = Value(drive.duty.gearbox.holding_torque, "N·m")
    return _compare("torque_holding", "T_h", torque, drive.motor.brake_torque)


def sustained_torque(drive: SizedDrive) -> Outcome:
    sustained = drive.duty.sustained
    if not sustained:
        return None
    limit = drive.motor.continuous.limit(sustained.mean_speed)
    if not limit and sustained.torque <= NOTABLY_MORE * drive.duty.rms_torque:
        return None  # the RMS torque, which is listed as having no limit, says as much
    return _compare("torque_sustained", "T_w", Value(sustained.torque, "N·m"), limit)


def stop_torque(drive: SizedDrive) -> Outcome:
    torque = drive.duty.stop_torque
    if torque is None:
        return None
    if drive.motor.brake_makes_the_stop:
        return _compare("torque_stop", "T_e", Value(torque, "N·m"), drive.motor.brake_torque, guard=True)
    return _compare_to_peak_torque("torque_stop", "T_e", drive.duty.stop_torques, drive, guard=True)


def brake_distance(drive: SizedDrive) -> Outcome:
    if not (drive.motor.brake_makes_the_stop and drive.axis.knows_its_ends and drive.brake):
        return None
    if math.isinf(drive.brake.longest_stop.distance):
        return None  # a warning says that the brake slips
    run = tightest(drive.axis.brake_runs(drive.brake))
    distance, room = Value(run.distance, "mm"), Value(run.room, "mm")
    return Check(
        "drive.brake_distance", say("result.drive.brake_distance"), "s_b", distance, room, guard=True
    )


def gearbox_peak_torque(drive: SizedDrive) -> Outcome:
    if not drive.gearbox.is_named:
        return None
    torque = Value(drive.duty.gearbox.output.peak_torque, "N·m")
    return _compare("gearbox_torque_peak", "T_g", torque, drive.gearbox.peak_torque)


def gearbox_mean_torque(drive: SizedDrive) -> Outcome:
    if not drive.gearbox.is_named:
        return None
    torque = Value(drive.duty.gearbox.output.mean_torque, "N·m")
    return _compare("gearbox_torque_mean", "T_gm", torque, drive.gearbox.rated_torque)


def gearbox_speed(drive: SizedDrive) -> Outcome:
    if not drive.gearbox.is_named:
        return None
    return _compare(
        "gearbox_speed", "n_m", Value(drive.duty.gearbox.top_speed, "rpm"), drive.gearbox.max_speed
    )


def gearbox_stop_torque(drive: SizedDrive) -> Outcome:
    torque = drive.duty.gearbox.output.stop_torque
    if not drive.gearbox.is_named or torque is None:
        return None
    return _compare("gearbox_torque_stop", "T_ge", Value(torque, "N·m"), drive.gearbox.stop_torque)


# Every check, in the order of the sheet.
CHECKS = (
    brake_distance,
    belt_force,
    motor_speed,
    peak_torque,
    rms_torque,
    inertia_ratio,
    holding_torque,
    sustained_torque,
    stop_torque,
    gearbox_peak_torque,
    gearbox_mean_torque,
    gearbox_speed,
    gearbox_stop_torque,
    belt_force_in_a_stop,
    force_in_one_belt,
)
# These need no pulley, and no other motor or gearbox can mend them.
BELT_CHECKS = (belt_force, belt_force_in_a_stop, force_in_one_belt)
# A motor and a gearbox are chosen by all the others.
CHECKS_TO_CHOOSE_BY = tuple(check for check in CHECKS if check not in BELT_CHECKS)
# A search runs these two groups first, since they cost least and rule most candidates out. The first group must
# read nothing of the motor but its top speed.
GEARING_CHECKS = (motor_speed, gearbox_peak_torque, gearbox_mean_torque, gearbox_speed, gearbox_stop_torque)
QUICK_CHECKS = (inertia_ratio, peak_torque, rms_torque)


def outcomes(drive: SizedBelt) -> list[Check | Gap]:
    """The checks of a drive for its sheet, and the figures that have no limit."""
    if isinstance(drive, SizedDrive):
        found = [check(drive) for check in CHECKS]
    else:
        found = [check(drive) for check in BELT_CHECKS]
    return [outcome for outcome in found if outcome]


def run_checks(checks: Iterable[Callable[[SizedDrive], Outcome]], drive: SizedDrive) -> Iterator[Check]:
    """Run the checks that apply and have a limit. Each is worked out only when it is asked for."""
    for check in checks:
        if isinstance(outcome := check(drive), Check):
            yield outcome
