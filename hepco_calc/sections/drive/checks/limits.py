"""The checks of a drive. The sheet and the search for a motor both run these.

To add one, write a function like those below and name it in CHECKS. It returns a Check, or a Gap for a figure that
has no limit, or None where it does not apply.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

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


def _within(share: float, basis: tuple[object, ...], outcome: Check | Gap) -> Check | Gap:
    """The check against a share of its limit. `basis` follows the maker's limit, to say how much."""
    if share == 1 or not isinstance(outcome, Check):
        return outcome
    listed = outcome.limit
    return replace(
        outcome, limit=Value(share * listed.number, listed.unit), listed=listed, basis=(listed, *basis)
    )


def _percent(share: float) -> Value:
    return Value(round(100 * share, 9), "%", exact=True)


def _with_reserve(drive: SizedBelt, outcome: Check | Gap) -> Check | Gap:
    reserve = drive.rules.reserve
    return _within(1 - reserve, ("\u00a0−\u00a0", _percent(reserve)), outcome)


def _running_or_stopping(drive: SizedBelt, running: Check | Gap, with_stops: Check | Gap) -> Check | Gap:
    """The more severe of a force in the cycle, which keeps the reserve, and one in a stop, which may use it."""
    reserved = _with_reserve(drive, running)
    if (
        isinstance(reserved, Check)
        and isinstance(with_stops, Check)
        and reserved.severity > with_stops.severity
    ):
        return reserved
    return with_stops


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
    running, with_stops = (
        _compare("force", "F", Value(force, "N"), drive.max_force)
        for force in (drive.belt.running_force, drive.belt.peak_force)
    )
    return _running_or_stopping(drive, running, with_stops)


def belt_force_in_a_stop(drive: SizedBelt) -> Outcome:
    force = drive.belt.stop_force
    if force is None or force <= drive.belt.peak_force * _ROUNDING:
        return None
    return _compare("force_stop", "F_e", Value(force, "N"), drive.max_force)


def force_in_one_belt(drive: SizedBelt) -> Outcome:
    belt = drive.belt
    if belt.one_belt_force is None:
        return None
    running, with_stops = (
        _compare("force_unit", "F_u", Value(force, "N"), drive.max_force_of_one)
        for force in (max(map(belt.force_in_one_belt, belt.cycle.phases)), belt.one_belt_force)
    )
    return _running_or_stopping(drive, running, with_stops)


def motor_speed(drive: SizedDrive) -> Outcome:
    return _compare("speed", "n_m", Value(drive.duty.gearbox.top_speed, "rpm"), drive.motor.speed_limit)


def peak_torque(drive: SizedDrive) -> Outcome:
    return _with_reserve(drive, _compare_to_peak_torque("torque_peak", "T", drive.duty.torques, drive))


def rms_torque(drive: SizedDrive) -> Outcome:
    limit = drive.motor.continuous.limit(drive.duty.gearbox.mean_speed)
    return _with_reserve(drive, _compare("torque_rms", "T_rms", Value(drive.duty.rms_torque, "N·m"), limit))


def inertia_ratio(drive: SizedDrive) -> Outcome:
    ratio = drive.duty.inertia_ratio
    if ratio is None:
        return None
    return _compare("inertia_ratio", "R_J", Value(ratio), drive.motor.max_inertia_ratio)


def holding_torque(drive: SizedDrive) -> Outcome:
    if not drive.motor.brake_torque:
        return None
    gearbox, factor = drive.duty.gearbox, drive.rules.brake_factor
    torque = gearbox.unaided_holding_torque
    symbol = "T_hb" if torque > gearbox.holding_torque else "T_h"
    check = _compare("torque_holding", symbol, Value(torque, "N·m"), drive.motor.brake_torque)
    assert isinstance(check, Check)
    on_the_brake = replace(check, label=say("check.drive.brake_holds"))
    return _within(1 / factor, ("\u00a0/\u00a0", Value(factor, exact=True)), on_the_brake)


def holding_share(drive: SizedDrive) -> Outcome:
    """A motor that holds a load at a standstill heats one winding more than the others."""
    share, torque = drive.rules.max_holding, drive.duty.gearbox.holding_torque
    rated = drive.motor.continuous.limit(0.0)
    if not (share and torque and rated):
        return None
    check = Check("drive.holding_share", say("check.drive.motor_holds"), "T_h", Value(torque, "N·m"), rated)
    return _within(share, ("\u00a0×\u00a0", _percent(share)), check)


def sustained_torque(drive: SizedDrive) -> Outcome:
    sustained = drive.duty.sustained
    if not sustained:
        return None
    limit = drive.motor.continuous.limit(sustained.mean_speed)
    if not limit and sustained.torque <= NOTABLY_MORE * drive.duty.rms_torque:
        return None  # the RMS torque, which is listed as having no limit, says as much
    return _with_reserve(drive, _compare("torque_sustained", "T_w", Value(sustained.torque, "N·m"), limit))


def stop_torque(drive: SizedDrive) -> Outcome:
    torque = drive.duty.stop_torque
    if torque is None:
        return None
    if drive.motor.brake_makes_the_stop:
        return _compare("torque_stop", "T_e", Value(torque, "N·m"), drive.motor.stopping_torque, guard=True)
    return _compare_to_peak_torque("torque_stop", "T_e", drive.duty.stop_torques, drive, guard=True)


def brake_distance(drive: SizedDrive) -> Outcome:
    if not (drive.motor.brake_makes_the_stop and drive.axis.knows_its_ends and drive.brake):
        return None
    if drive.brake.slips:
        return None  # a warning says that the brake slips
    run = tightest(drive.axis.brake_runs(drive.brake))
    distance, room = Value(run.distance, "mm"), Value(run.room, "mm")
    return Check(
        "drive.brake_distance", say("result.drive.brake_distance"), "s_b", distance, room, guard=True
    )


def brake_energy(drive: SizedDrive) -> Outcome:
    if not (drive.motor.brake_energy and drive.brake) or drive.brake.slips:
        return None
    energy = Value(drive.brake.hottest_stop.energy, "J")
    return _compare("brake_energy", "E_s", energy, drive.motor.brake_energy, guard=True)


def shaft_in_the_bore(drive: SizedDrive) -> Outcome:
    shaft, bore = drive.motor.shaft, drive.gearbox.bore
    if not (shaft and bore):
        return None
    return Check("drive.shaft", say("check.drive.shaft"), "d_m", shaft, bore, guard=True, is_a_fit=True)


def gearbox_peak_torque(drive: SizedDrive) -> Outcome:
    if not drive.gearbox.is_named:
        return None
    torque = Value(drive.duty.gearbox.output.peak_torque, "N·m")
    return _with_reserve(drive, _compare("gearbox_torque_peak", "T_g", torque, drive.gearbox.peak_torque))


def gearbox_mean_torque(drive: SizedDrive) -> Outcome:
    if not drive.gearbox.is_named:
        return None
    torque = Value(drive.duty.gearbox.output.mean_torque, "N·m")
    return _with_reserve(drive, _compare("gearbox_torque_mean", "T_gm", torque, drive.gearbox.rated_torque))


def gearbox_speed(drive: SizedDrive) -> Outcome:
    if not drive.gearbox.is_named:
        return None
    return _compare(
        "gearbox_speed", "n_m", Value(drive.duty.gearbox.top_speed, "rpm"), drive.gearbox.max_speed
    )


def gearbox_mean_speed(drive: SizedDrive) -> Outcome:
    if not drive.gearbox.rated_speed:
        return None
    speed = Value(drive.duty.gearbox.mean_input_speed, "rpm")
    return _compare("gearbox_speed_mean", "n_gm", speed, drive.gearbox.rated_speed)


def gearbox_stop_torque(drive: SizedDrive) -> Outcome:
    torque = drive.at_the_pulley.stop_torque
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
    holding_share,
    holding_torque,
    sustained_torque,
    stop_torque,
    brake_energy,
    gearbox_peak_torque,
    gearbox_mean_torque,
    gearbox_speed,
    gearbox_mean_speed,
    gearbox_stop_torque,
    shaft_in_the_bore,
    belt_force_in_a_stop,
    force_in_one_belt,
)
# These need no pulley, and no other motor or gearbox can mend them, unless the brake makes the emergency stop.
BELT_CHECKS = (belt_force, belt_force_in_a_stop, force_in_one_belt)
# A motor and a gearbox are chosen by all the others.
CHECKS_TO_CHOOSE_BY = tuple(check for check in CHECKS if check not in BELT_CHECKS)
# These read nothing of the motor, so a search runs them once for each gearbox.
GEARBOX_CHECKS = (
    gearbox_peak_torque,
    gearbox_mean_torque,
    gearbox_speed,
    gearbox_mean_speed,
    gearbox_stop_torque,
)
# The ids of those that keep the company's reserve on a torque.
TORQUE_CHECKS = tuple(
    f"drive.{name}"
    for name in (
        "torque_peak",
        "torque_rms",
        "torque_sustained",
        "gearbox_torque_peak",
        "gearbox_torque_mean",
    )
)


def outcomes(drive: SizedBelt) -> list[Check | Gap]:
    """The checks of a drive for its sheet, and the figures that have no limit."""
    if isinstance(drive, SizedDrive):
        found = [check(drive) for check in CHECKS]
    else:
        found = [check(drive) for check in BELT_CHECKS]
    return [outcome for outcome in found if outcome]


def run_checks(checks: Iterable[Callable[[Any], Outcome]], drive: SizedBelt) -> Iterator[Check]:
    """Run the checks that apply and have a limit. Each is worked out only when it is asked for."""
    for check in checks:
        if isinstance(outcome := check(drive), Check):
            yield outcome


def reserve_on_torque(checks: Iterable[Check]) -> float | None:
    """The share of the makers' limits that the torques leave unused, by the one that leaves least."""
    shares = [
        each.value.number / (each.listed or each.limit).number
        for each in checks
        if each.id in TORQUE_CHECKS and each.limit.number
    ]
    return 1 - max(shares) if shares else None
