"""What the sheet says about a drive beside its checks: warnings, assumptions, and what was not assessed."""

import math

from ....engine.message import Gap, Note, say, unassessed
from ....engine.numbers import Value
from ....engine.worksheet import Worksheet
from ....mechanics.drive.brake import BrakeDuty
from ...base import rules_of_thumb as usual
from ...base.company_rules import STANDARD_RESERVE
from ..inputs.figures import DriveFigures
from ..sizing import SizedBelt, SizedDrive
from .limits import reserve_on_torque

# The figures that are taken as zero or ideal when they are left out.
IDEAL_AT_THE_BELT = ("moving_mass", "friction", "drag")
IDEAL_AT_THE_MOTOR = ("inertia", "efficiency", "motor.inertia", "gearbox_inertia", "ratio")
_SMALLEST_PULLEY, _LARGEST_PULLEY = 5, 1000  # mm
_AS_GOOD_AS_EQUAL = 1.02
_ROUNDING = 1 + 1e-9


def write_notes(sheet: Worksheet, figures: DriveFigures, drive: SizedBelt, product_has_belt: bool) -> None:
    if isinstance(drive, SizedDrive):
        _note_the_motor(sheet, figures, drive)
    else:
        if drive.belt.unaided_holding_phase.force_x:
            sheet.note("axis.falls", "warning")
        sheet.gaps.append(unassessed("motor.choice", "no_pulley"))
    _note_what_is_left_out(sheet, figures)
    _note_the_rules(sheet, figures, drive)
    if figures.number("travel_per_rev") and figures.number("travel_per_rev") <= usual.LONGEST_LEAD.number:
        sheet.gaps.append(unassessed("motor.whirling", "beyond_method"))
    if figures.shipped_motor:
        sheet.remark("drive.confirm_motor")
    if isinstance(drive, SizedDrive) and not (drive.motor.has_curve or drive.motor.rated_speed):
        sheet.note("drive.users_data")
    if product_has_belt or "pulley_diameter" in figures.figures:
        _warn_of_a_high_belt_force(sheet, drive)
    if isinstance(drive, SizedDrive):
        _warn_of_a_high_inertia(sheet, figures, drive)
        _warn_of_implausible_figures(sheet, figures)


def _note_the_motor(sheet: Worksheet, figures: DriveFigures, drive: SizedDrive) -> None:
    duty, motor = drive.duty, drive.motor
    if duty.s_curves_govern:
        sheet.note("drive.unequal_ramps")
    if holding := drive.brake_must_hold:
        sheet.note("drive.falls", "note" if motor.brake_torque else "warning", torque=Value(holding, "N·m"))
    rated = motor.continuous.limit(0.0)
    if rated and not drive.rules.max_holding and duty.gearbox.holding_torque > rated.number:
        torque = Value(duty.gearbox.holding_torque, "N·m")
        sheet.note("drive.holds_too_much", "warning", torque=torque, rated=rated)
    if motor.brake_makes_the_stop and figures.brake_only_holds:
        sheet.note("drive.brake_only_holds", "warning")
    if (limit := drive.limit_to_set) and duty.peak_torque > limit.torque * _ROUNDING:
        _warn_of_too_low_a_limit(sheet, limit.torque, duty.peak_torque)
    if drive.brake:
        _warn_of_the_brake_distance(sheet, drive, drive.brake)
        _note_what_the_brake_assumes(sheet, figures, drive, drive.brake)
    _warn_of_a_long_hold(sheet, drive)
    _note_an_overload(sheet, figures, drive)
    _warn_of_forces_to_hold(sheet, drive)
    needed, brake = duty.stop_torque, motor.stopping_torque
    if not figures.keys.stop_by and needed and brake and needed > brake.number:
        sheet.note("drive.brake_too_weak", "warning", needed=Value(needed, "N·m"), torque=brake)
    if motor.rated_speed and not motor.has_curve:
        sheet.note("drive.up_to_rated_speed")


def _warn_of_too_low_a_limit(sheet: Worksheet, limit: float, peak: float) -> None:
    """Where the checks pass, it is the rotor's own inertia or the losses that take the rest."""
    if all(check.passed for check in sheet.checks):
        sheet.note("drive.limit_too_low", "warning", limit=Value(limit, "N·m"), peak=Value(peak, "N·m"))


def _note_the_rules(sheet: Worksheet, figures: DriveFigures, drive: SizedBelt) -> None:
    if allowances := figures.allowances:
        names = [say(f"omitted.{key}") for key in allowances]
        named = [(name, " ", each.total.value) for name, each in zip(names, allowances.values(), strict=True)]
        sheet.assume("drive.allowances", figures=named, names=names)
    reserve = reserve_on_torque(sheet.checks)
    is_chosen_without_rules = figures.keys._sought and not drive.rules.title
    if is_chosen_without_rules and reserve is not None and 0 <= reserve < STANDARD_RESERVE.in_base_units:
        left = Value(math.floor(100 * reserve), "%", exact=True)
        sheet.note("drive.low_reserve", "warning", reserve=left, usual=STANDARD_RESERVE)


def _warn_of_the_brake_distance(sheet: Worksheet, drive: SizedDrive, brake: BrakeDuty) -> None:
    if brake.slips:
        sheet.note("drive.brake_slips", "warning")
        return
    run = max(drive.axis.brake_runs(brake), key=lambda each: each.overrun)
    is_checked = drive.motor.brake_makes_the_stop and drive.axis.knows_its_ends
    if run.overrun and not is_checked:
        key = "note.drive.brake_leaves_unit" if drive.axis.knows_its_ends else "note.drive.brake_overruns"
        message = say(key, distance=Value(run.distance, "mm"), overrun=Value(run.overrun, "mm"))
        sheet.add_note(Note("drive.brake_distance", "warning", message))


def _note_what_the_brake_assumes(
    sheet: Worksheet, figures: DriveFigures, drive: SizedDrive, brake: BrakeDuty
) -> None:
    makes_the_stop, cycle = drive.motor.brake_makes_the_stop, drive.duty.cycle
    if "motor.brake_delay" not in figures.figures:
        if makes_the_stop:
            sheet.assume("drive.brake_at_once")
        else:
            sheet.note("drive.brake_at_once")
    if figures.figures.keys() & {"efficiency", "friction", "drag"}:
        sheet.note("drive.brake_losses")
    calculated = max(abs(load.acceleration) for load in (*cycle.phases, *cycle.stops))
    rate = Value(brake.greatest_deceleration, "m/s²")
    if makes_the_stop:
        sheet.remark("drive.brake_sets_the_rate", rate=rate, stop=drive.axis.stop_rate)
    elif rate.number > _AS_GOOD_AS_EQUAL * calculated:
        sheet.gaps.append(unassessed("motor.brake_shock", "harsher", rate=rate))


def _warn_of_a_long_hold(sheet: Worksheet, drive: SizedDrive) -> None:
    """Warn where the hardest stretch of the cycle fails although its RMS torque passes."""
    sustained = drive.duty.sustained
    if not sustained:
        return
    limit = drive.motor.continuous.limit(sustained.mean_speed)
    if limit and sustained.torque > limit.number >= drive.duty.rms_torque:
        share = Value(100 * sustained.torque / limit.number, "%")
        sheet.note("drive.long_hold", "warning", share=share, time=drive.motor.overload_time)


def _note_an_overload(sheet: Worksheet, figures: DriveFigures, drive: SizedDrive) -> None:
    """Note a long time above the rated torque. Overload protection trips within seconds, whatever the RMS."""
    rated = drive.motor.continuous.listed
    if not rated or "motor.overload_time" in figures.figures or drive.duty.rms_torque > rated.number:
        return
    time = drive.duty.longest_time_above(rated.number)
    if time > usual.BRIEF_OVERLOAD.number:
        sheet.gaps.append(unassessed("motor.overload", "overload", time=Value(time, "s")))


def _warn_of_forces_to_hold(sheet: Worksheet, drive: SizedDrive) -> None:
    """Warn of a process force that may stay when the power fails, as a weight does and a cutter's does not."""
    with_forces = drive.duty.gearbox.holding_torque_under_forces
    if with_forces is None:
        return
    without, brake = drive.duty.gearbox.unaided_holding_torque, drive.motor.brake_torque
    matters = with_forces > brake.number >= without if brake else with_forces > without > 0
    if matters:
        sheet.note("drive.holds_forces", "warning", torque=Value(with_forces, "N·m"))


def _note_what_is_left_out(sheet: Worksheet, figures: DriveFigures) -> None:
    keys = (*IDEAL_AT_THE_BELT, *IDEAL_AT_THE_MOTOR) if figures.has_radius else IDEAL_AT_THE_BELT
    left_out = [key for key in keys if key not in figures.figures]
    if figures.ratio == 1 and "gearbox_inertia" in left_out:
        left_out.remove("gearbox_inertia")
    if left_out:
        names = [say(f"omitted.{key.replace('.', '_')}") for key in left_out]
        sheet.gaps.append(
            Gap("drive.omitted", say("topic.motor.omitted", figures=names), say("reason.taken_as_ideal"))
        )


def _warn_of_a_high_belt_force(sheet: Worksheet, drive: SizedBelt) -> None:
    force = max(drive.belt.peak_force, drive.belt.stop_force or 0.0)
    if not drive.max_force and force > usual.BELT_FORCE.number:
        sheet.note("drive.high_force", "warning", force=Value(force, "N"), most=usual.BELT_FORCE)


def _warn_of_a_high_inertia(sheet: Worksheet, figures: DriveFigures, drive: SizedDrive) -> None:
    ratio, limit, listed = (
        drive.duty.inertia_ratio,
        drive.motor.max_inertia_ratio,
        figures.listed_inertia_ratio,
    )
    if ratio is None:
        return
    if not limit and ratio > usual.INERTIA_RATIO.number:
        needed = Value(figures.ratio * math.sqrt(ratio / usual.INERTIA_RATIO.number))
        sheet.note(
            "drive.high_inertia", "warning", ratio=Value(ratio), most=usual.INERTIA_RATIO, needed=needed
        )
    if limit and listed and listed.value.number < ratio <= limit.number:
        sheet.note("drive.over_listed_inertia", "warning", ratio=Value(ratio), most=listed)


def _warn_of_implausible_figures(sheet: Worksheet, figures: DriveFigures) -> None:
    diameter = figures.value("pulley_diameter")
    if diameter and not _SMALLEST_PULLEY <= diameter.number <= _LARGEST_PULLEY:
        meant = Value(_diameter_meant(diameter.number), "mm")
        sheet.note("drive.odd_pulley", "warning", diameter=diameter, meant=meant)
    if figures.overruled_ratio:
        sheet.note("drive.other_ratio", "warning", ratio=figures.value("ratio"), own=figures.overruled_ratio)


def _diameter_meant(diameter: float) -> float:
    """The diameter in mm that was probably meant, had it been typed with the right unit."""
    if diameter > _LARGEST_PULLEY:
        return diameter / 1000
    return diameter * 1000 if diameter < 1 else diameter * 10
