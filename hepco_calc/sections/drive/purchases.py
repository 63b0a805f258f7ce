"""The lines of a drive in the parts list."""

from ...engine.message import say
from ...engine.numbers import Value
from ...engine.worksheet import Worksheet
from ..base import rules_of_thumb as usual
from ..base.purchase import Purchase
from .inputs.figures import DriveFigures
from .sizing import SizedBelt, SizedDrive


def purchases_of(sheet: Worksheet, figures: DriveFigures, drive: SizedBelt) -> list[Purchase]:
    if not isinstance(drive, SizedDrive):
        needs = _shown(sheet, force="force", speed="linear_speed", power="linear_power")
        lines = [
            Purchase("drive", None, say("buy.drive_needs", **needs), ("drive",)),
            _braking_resistor(sheet),
        ]
    else:
        lines = [
            _motor(sheet, figures, drive),
            _gearbox(sheet, figures) if drive.has_gearbox else None,
            _separate_brake(figures, drive),
            _braking_resistor(sheet),
            _torque_limit(drive),
        ]
    return [line for line in lines if line]


def _shown(sheet: Worksheet, **names: str) -> dict[str, object]:
    return {key: sheet.shown(f"drive.{name}") for key, name in names.items()}


def _motor(sheet: Worksheet, figures: DriveFigures, drive: SizedDrive) -> Purchase:
    """A motor from a catalogue is ordered by its name, and any other by what it must give."""
    name, is_listed = figures.names.get("motor"), bool(figures.listed.get("motor"))
    has_brake = bool(figures.has_brake or (drive.brake_must_hold and not is_listed))
    details: list[object] = []
    if not is_listed:
        details.append(
            say("buy.motor_needs", **_shown(sheet, peak="torque_peak", rms="torque_rms", speed="speed"))
        )
    elif power := figures.figures.get("motor.rated_power"):
        details.append(power.quantity.value)
    if has_brake and drive.brake_must_hold:
        details.append(say("buy.brake", torque=Value(drive.brake_must_hold, "N·m")))
    elif has_brake or is_listed:
        details.append(say("buy.with_brake" if has_brake else "buy.without_brake"))
    detail = tuple(part for each in details for part in (", ", each))[1:]
    return Purchase("motor", name, detail, ("drive",), article=figures.article("motor"), has_brake=has_brake)


def _gearbox(sheet: Worksheet, figures: DriveFigures) -> Purchase:
    ratio = say("buy.ratio", ratio=figures.figures["ratio"].quantity)
    if name := figures.names.get("gearbox"):
        return Purchase(
            "gearbox",
            name,
            ratio,
            ("drive.gearbox",),
            article=figures.article("gearbox"),
            ratio=figures.ratio,
        )
    peaks = (sheet.results.get(f"drive.gearbox_torque_{name}") for name in ("peak", "stop"))
    peak = max((each.value for each in peaks if each), key=lambda each: each.number)
    needs = say(
        "buy.gearbox_needs", peak=peak, **_shown(sheet, mean="gearbox_torque_mean", speed="gearbox_speed")
    )
    return Purchase("gearbox", None, (ratio, ", ", needs), ("drive.gearbox",), ratio=figures.ratio)


def _separate_brake(figures: DriveFigures, drive: SizedDrive) -> Purchase | None:
    """For an axis that would fall, whose motor is one from a catalogue that has no brake."""
    if figures.has_brake or not (drive.brake_must_hold and figures.listed.get("motor")):
        return None
    torque = Value(drive.brake_must_hold, "N·m")
    return Purchase("brake", None, say("buy.brake_needs", torque=torque), value=torque)


def _braking_resistor(sheet: Worksheet) -> Purchase | None:
    energy, mean, peak = (
        sheet.results[f"drive.braking_{name}"].value for name in ("energy", "power", "power_peak")
    )
    if mean.number <= usual.BRAKING_POWER.number and energy.number <= usual.BRAKING_ENERGY.number:
        return None
    return Purchase(
        "braking_resistor", None, say("buy.resistor_needs", mean=mean, peak=peak, energy=energy), value=mean
    )


def _torque_limit(drive: SizedDrive) -> Purchase | None:
    if not (limit := drive.limit_to_set):
        return None
    torque = Value(limit.torque, "N·m")
    return Purchase("torque_limit", None, say(f"buy.protects_{limit.protects}"), quantity=None, value=torque)
