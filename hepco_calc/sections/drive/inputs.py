"""The keys under `drive`. Every figure is the user's."""

import math
import re
from decimal import Decimal
from functools import partial
from typing import Annotated

from ...engine.units import Quantity, symbols_in
from ...reading import fields as f
from ...reading.fields import Model, choice, key, reader
from ...reading.spelling import quoted
from ...reading.values.notation import split_number
from ...reading.values.quantities import LENGTH, Kind
from ..base.inputs import CaseKeys
from ..life.inputs import read_share

TORQUE = Kind("a torque", ("N·m",), "2.4 N·m")
_ANGLES = {"rad", "mrad", "deg", "arcmin"}


def _read_speed(typed: str, decimal: str | None) -> Quantity:
    speed = Kind("a speed of rotation", ("rpm",), "3000 rpm").read(typed, decimal)
    if speed.unit == "1/s":
        raise ValueError(f"{quoted(typed)} may count turns or radians. Write rpm, rev/s or rad/s.")
    if symbols_in(speed.unit) & _ANGLES:  # the engine counts a turn and a radian alike
        return Quantity(Decimal(f"{speed.to('rpm').number / math.tau:.10g}"), "rpm")
    return speed


def _read_lead(typed: str, decimal: str | None) -> Quantity:
    if symbols_in((lead := LENGTH.read(typed, decimal)).unit) & _ANGLES:
        raise ValueError(f"{quoted(typed)} is not a travel in one turn. Write for example 200 mm.")
    return lead


def _read_ratio(typed: str, decimal: str | None) -> Quantity:
    number, rest = split_number(
        re.sub(r"^\s*i\s*=|\s*[:/]\s*1\s*$", "", typed) if re.search("[:/=]", typed) else typed, decimal
    )
    if rest or number <= 0 or re.search("[:/]", re.sub(r"[:/]\s*1\s*$", "", typed)):
        raise ValueError(
            f"{quoted(typed)} is not a ratio that reads one way. Write 5, or 5:1, for five to one."
        )
    return Quantity(number)


def _read_friction(typed: str, decimal: str | None) -> Quantity:
    number, rest = split_number(typed, decimal)
    number = number.scaleb(-2) if rest == "%" else number
    if rest not in ("", "%") or not 0 <= number <= 1:
        raise ValueError(
            f"{quoted(typed)} is not a coefficient from 0 to 1. Write for example 0.02; a force is drag."
        )
    return Quantity(number)


Torque = Annotated[Quantity, reader(TORQUE.read, str)]
Inertia = Annotated[
    Quantity, reader(Kind("a moment of inertia", ("kg·m²",), "2 kg·cm²", "not negative").read, str)
]
RotorInertia = Annotated[Quantity, reader(Kind("a moment of inertia", ("kg·m²",), "2 kg·cm²").read, str)]
Drag = Annotated[Quantity, reader(Kind("a force", ("N",), "30 N", "not negative").read, str)]
Ratio = Annotated[Quantity, reader(_read_ratio)]


class Motor(Model):
    rare = ("brake_torque", "brake_delay", "overload_time")
    words_only = ("name",)
    name: f.Line | None = key("Its type.")
    inertia: RotorInertia | None = key("Of the rotor, such as 1.5 kg·cm².")
    rated_torque: Torque | None = key("The limit for the RMS torque.")
    peak_torque: Torque | None = key("The limit for the peak torque.")
    max_speed: Annotated[Quantity, reader(_read_speed, str)] | None = key("Such as 5000 rpm.")
    brake_torque: Torque | None = key("Of a holding brake: the limit for the holding torque.")
    brake_delay: f.Time | None = key("From the loss of power until the brake holds, such as 50 ms.")
    overload_time: f.Time | None = key("For how long it may exceed its rated torque. Default: a minute.")


class Drive(Model):
    rare = ("travel_per_rev", "gearbox_inertia", "max_force", "max_inertia_ratio", "stop_by")
    pulley_diameter: f.Length | None = key("The pitch diameter of the pulley.")
    travel_per_rev: Annotated[Quantity, reader(_read_lead, str)] | None = key(
        "In place of the diameter; it also serves a screw."
    )
    ratio: Ratio | None = key("Of the gearbox, such as 5. Default: 1.")
    efficiency: Annotated[Quantity, reader(partial(read_share, what="an efficiency"))] | None = key(
        "From motor to pulley, such as 90 %."
    )
    moving_mass: f.Mass | None = key("Of the carriage and belt. It loads only the drive.")
    friction: Annotated[Quantity, reader(_read_friction)] | None = key(
        "The coefficient of the guide, such as 0.02."
    )
    drag: Drag | None = key("A force of seals and belt, against the motion.")
    inertia: Inertia | None = key("Of the pulleys or screw and the coupling, at the pulley shaft.")
    motor: Motor | None = key("The motor and its limits.")
    gearbox_inertia: Inertia | None = key("At the motor shaft.")
    max_force: f.ForceRating | None = key("The limit of the belt or screw.")
    max_inertia_ratio: Ratio | None = key("The limit for the load inertia over that of the motor.")
    stop_by: Annotated[str, choice("motor", "brake")] | None = key(
        "What makes the emergency stop. Default: the motor."
    )


class DriveKeys(CaseKeys):
    drive: Drive | None = key("The drive of an axis.")
