"""The kinds of value that a drive has, in a case or with a product."""

import math
import re
from decimal import Decimal
from functools import partial
from typing import Annotated, Literal

from ...engine.units import Quantity, symbols_in
from ...errors.phrases import phrase
from ...reading.fields import reader
from ...reading.spelling import quoted
from ...reading.values.notation import split_number
from ...reading.values.quantities import LENGTH, Kind

TORQUE = Kind(phrase("kind.torque"), ("N·m",), "2.4 N·m")
_ANGLES = {"rad", "mrad", "deg", "arcmin"}


def _read_speed(
    typed: str, decimal: str | None, sign: Literal["positive", "not negative"] = "positive"
) -> Quantity:
    speed = Kind(phrase("kind.speed_of_rotation"), ("rpm",), "3000 rpm", sign).read(typed, decimal)
    if speed.unit == "1/s":
        raise ValueError(phrase("value.turns_or_radians", typed=quoted(typed)))
    if symbols_in(speed.unit) & _ANGLES:  # the engine counts a turn and a radian alike
        return Quantity(Decimal(f"{speed.to('rpm').number / math.tau:.10g}"), "rpm")
    return speed


def _read_lead(typed: str, decimal: str | None) -> Quantity:
    if symbols_in((lead := LENGTH.read(typed, decimal)).unit) & _ANGLES:
        raise ValueError(phrase("value.lead", typed=quoted(typed)))
    return lead


def _read_ratio(typed: str, decimal: str | None) -> Quantity:
    number, rest = split_number(
        re.sub(r"^\s*i\s*=|\s*[:/]\s*1\s*$", "", typed) if re.search("[:/=]", typed) else typed, decimal
    )
    if rest or number <= 0 or re.search("[:/]", re.sub(r"[:/]\s*1\s*$", "", typed)):
        raise ValueError(phrase("value.ratio", typed=quoted(typed)))
    return Quantity(number)


def _read_friction(typed: str, decimal: str | None) -> Quantity:
    number, rest = split_number(typed, decimal)
    number = number.scaleb(-2) if rest == "%" else number
    if rest not in ("", "%") or not 0 <= number <= 1:
        raise ValueError(phrase("value.friction", typed=quoted(typed)))
    return Quantity(number)


Torque = Annotated[Quantity, reader(TORQUE.read, str)]
Inertia = Annotated[
    Quantity, reader(Kind(phrase("kind.moment_of_inertia"), ("kg·m²",), "2 kg·cm²", "not negative").read, str)
]
RotorInertia = Annotated[
    Quantity, reader(Kind(phrase("kind.moment_of_inertia"), ("kg·m²",), "2 kg·cm²").read, str)
]
Drag = Annotated[Quantity, reader(Kind(phrase("kind.force"), ("N",), "30 N", "not negative").read, str)]
IdleTorque = Annotated[
    Quantity, reader(Kind(phrase("kind.torque"), ("N·m",), "0.3 N·m", "not negative").read, str)
]
Power = Annotated[Quantity, reader(Kind(phrase("kind.power"), ("W",), "750 W").read, str)]
Energy = Annotated[Quantity, reader(Kind(phrase("kind.energy"), ("J",), "270 J").read, str)]
Ratio = Annotated[Quantity, reader(_read_ratio)]
Speed = Annotated[Quantity, reader(_read_speed, str, "3000 rpm")]
Lead = Annotated[Quantity, reader(_read_lead, str, "200 mm")]
Friction = Annotated[Quantity, reader(_read_friction)]
CurveSpeed = Annotated[Quantity, reader(partial(_read_speed, sign="not negative"), str, "3000 rpm")]
CurveTorque = Annotated[
    Quantity, reader(Kind(phrase("kind.torque"), ("N·m",), "2.4 N·m", "not negative").read, str)
]
DragOrTorque = Annotated[
    Quantity, reader(Kind(phrase("kind.force"), ("N", "N·m"), "30 N", "not negative").read, str)
]
