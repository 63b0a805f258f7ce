"""The table of a motor's torque curve, and the lines that read the limits of its checks from it."""

from collections.abc import Mapping

from ....engine.message import Message, say
from ....engine.numbers import Value
from ....engine.table import Column, Table
from ....mechanics.drive import equations as eq
from ....mechanics.drive.loads import PhaseLoad
from ..inputs.ratings import TorqueRating
from ..sizing import SizedDrive
from .page import Page


def write_motor_curve(page: Page, drive: SizedDrive) -> None:
    duty, motor = drive.duty, drive.motor
    if not motor.has_curve:
        return
    page.add_table(_table(drive, page.figures.curve_source))
    _write_peak_limit(page, "torque_peak", drive, duty.torques)
    _write_continuous_limit(page, "torque_rms", drive, duty.gearbox.mean_speed)
    if duty.sustained:
        _write_continuous_limit(page, "torque_sustained", drive, duty.sustained.mean_speed)
    if duty.stop_torques and not motor.brake_makes_the_stop:
        _write_peak_limit(page, "torque_stop", drive, duty.stop_torques)


def _table(drive: SizedDrive, source: object) -> Table:
    speeds = drive.motor.peak.speeds
    columns = [Column("n", "rpm", list(speeds), given=True)]
    for rating in (drive.motor.continuous, drive.motor.peak):
        columns.append(Column(rating.symbol, "N·m", list(rating.torques), given=True))
    caption = say("step.drive.curve_from", source=source) if source else say("step.drive.curve")
    return Table(say("phases.point"), list(range(1, len(speeds) + 1)), columns, caption)


def _write_peak_limit(page: Page, name: str, drive: SizedDrive, torques: Mapping[PhaseLoad, float]) -> None:
    load = drive.nearest_to_the_curve(torques)
    speed = drive.duty.gearbox.speeds[load]
    why = say("step.drive.curve_peak", phase=page.in_words(load), speed=Value(speed, "rpm"))
    _write_limit(page, name, drive.motor.peak, speed, why)


def _write_continuous_limit(page: Page, name: str, drive: SizedDrive, speed: float) -> None:
    why = say("step.drive.curve_continuous", speed=Value(speed, "rpm"))
    _write_limit(page, name, drive.motor.continuous, speed, why)


def _write_limit(page: Page, name: str, rating: TorqueRating, speed: float, why: Message) -> None:
    """Print a limit that lies between two points. One that stands among the inputs needs no line."""
    points = rating.points_around(speed)
    if points is None or points[0] == points[1]:
        return
    values = {"n": Value(speed, "rpm")}
    for n, point in enumerate(points, 1):
        values |= {f"T_{n}": rating.torques[point], f"n_{n}": rating.speeds[point]}
    page.sheet.step(f"drive.{name}_limit", eq.TORQUE_ON_A_CURVE, values, why, symbol=rating.symbol)
