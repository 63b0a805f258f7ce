"""The lines and tables of a drive. They print the equations of mechanics/drive, and decide nothing."""

from ....engine.table import Table
from ....engine.worksheet import Worksheet
from ..inputs.figures import DriveFigures
from ..sizing import SizedBelt, SizedDrive
from . import belt, brake, curve, motor
from .page import Page


def write_working(sheet: Worksheet, figures: DriveFigures, drive: SizedBelt) -> list[tuple[int, Table]]:
    """Write the inputs and the lines, and return the tables, each with the number of lines before it."""
    page = Page(sheet, figures, drive.axis)
    if isinstance(drive, SizedDrive):
        motor.write_torques(page, drive)
        motor.write_rms_torque(page, drive)
        motor.write_sustained_torque(page, drive)
        motor.write_speed_and_power(page, drive)
        motor.write_inertia(page, drive)
        motor.write_holding_torques(page, drive)
        brake.write_regeneration(page, drive.duty.regeneration)
        motor.write_emergency_stop(page, drive)
        brake.write_brake_stop(page, drive)
        brake.write_brake_rates(page, drive)
        curve.write_motor_curve(page, drive)
        motor.write_gearbox_torque(page, drive)
        motor.write_torque_limit(page, drive)
    else:
        belt.write_forces(page, drive.belt)
        brake.write_regeneration(page, drive.belt.regeneration)
        if drive.belt.cycle.worst_stops:
            belt.write_force(page, drive.belt, drive.belt.hardest_stop)
    belt.write_one_belt(page, drive.belt)
    return page.tables
