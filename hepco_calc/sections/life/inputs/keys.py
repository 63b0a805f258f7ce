"""The keys under `life`."""

from decimal import Decimal
from typing import Annotated

from ....engine.units import Quantity
from ....errors.phrases import Phrase, phrase
from ....reading import fields as f
from ....reading import limits
from ....reading.fields import Model, choice, key, reader
from ....reading.spelling import quoted
from ....reading.values.notation import split_number
from ....reading.values.quantities import Kind
from ....reading.values.unit_names import read_unit
from ...base.inputs import CaseKeys

HOURS_IN_A_WEEK = 168
_DUTY = phrase("kind.duty")
LIFE = Kind(phrase("kind.time_or_distance"), ("year", "km"), "5 years")


def read_required_life(typed: str, decimal: str | None) -> Quantity:
    life = LIFE.read(typed, decimal)
    if life.fits("km") and life.to("km").number < 1:
        raise ValueError(phrase("value.short_life", typed=quoted(typed)))
    return life


def read_fv(typed: str, decimal: str | None) -> Quantity:
    number, rest = split_number(typed, decimal)
    if rest or not 1 <= number <= 100:
        raise ValueError(phrase("value.load_factor", typed=quoted(typed)))
    return Quantity(number)


def read_share(typed: str, decimal: str | None, what: Phrase = _DUTY) -> Quantity:
    number, rest = split_number(typed, decimal)
    if rest and read_unit(rest, typed, ("%",), "60 %") != "%":
        raise ValueError(phrase("value.percentage", typed=quoted(typed)))
    if not rest and 1 < number <= 100:
        raise ValueError(phrase("value.percent_sign", typed=quoted(typed), number=f"{number:f}"))
    percent = number if rest else number.scaleb(2)
    if not 0 < percent <= 100:
        raise ValueError(phrase("value.share", typed=quoted(typed), kind=what))
    return Quantity(percent, "%")


def read_hours_per_week(typed: str, decimal: str | None) -> Quantity:
    number, rest = split_number(typed, decimal)
    if read_unit(rest or "h", typed, ("h",), "37.5") not in ("h", "h/week"):
        raise ValueError(phrase("value.hours", typed=quoted(typed)))
    if not 0 < number <= HOURS_IN_A_WEEK:
        raise ValueError(phrase("value.hours_range", typed=quoted(typed), most=HOURS_IN_A_WEEK))
    return Quantity(number, "h/week")


RequiredLife = Annotated[Quantity, reader(read_required_life, str, "5 years")]
VariableLoadFactor = Annotated[Quantity, reader(read_fv)]
Duty = Annotated[Quantity, reader(read_share)]
HoursPerWeek = Annotated[Quantity, reader(read_hours_per_week)]


class Point(Model):
    x: f.Offset | None = key("Along the travel, from the centre of the carriage top.")
    y: f.Offset | None = key("Across the carriage.")
    z: f.Offset | None = key("Out of the carriage top.")


class AppliedForce(Point):
    Fx: f.Force | None = key("Along the travel.")
    Fy: f.Force | None = key("Across the carriage.")
    Fz: f.Force | None = key("Out of the carriage top; negative presses on it.")


class Motion(Model):
    stroke: f.Length | None = key("The length of one stroke.")
    speed: f.Speed = key("The top speed. Given alone, the speed is constant.", ...)
    acceleration: f.Acceleration | None = key("Such as 2 m/s² or 0.5 g.")
    deceleration: f.Acceleration | None = key("As a positive value. Default: the acceleration.")


class Phase(Model):
    L1: f.Force | None = key("Force square to the carriage top.")
    L2: f.Force | None = key("Sideways force.")
    Ms: f.Moment | None = key("Roll moment.")
    M: f.Moment | None = key("Pitch moment.")
    Mv: f.Moment | None = key("Yaw moment.")
    distance: f.PhaseDistance | None = key("The distance travelled in this phase.")
    time: f.Time | None = key("How long this phase lasts.")


Mounting = Annotated[str, choice("horizontal", "inverted", "wall", "vertical")]
Weighting = Annotated[str, choice("time", "distance")]


class Life(Model):
    rare = ("forces", "phases", "weighting")
    mounting: Mounting = key("Gravity acts along −z, +z, −y or −x.", "horizontal")
    mass: f.Mass | None = key("The mass on the carriage.")
    offset: Point | None = key("Of the centre of mass.")
    forces: tuple[AppliedForce, ...] = key("Forces that act throughout.", (), max_length=limits.FORCES)
    motion: Motion | None = key("One stroke; a cycle is out and back.")
    phases: tuple[Phase, ...] = key("Known loads, in place of mass and motion.", (), max_length=limits.PHASES)
    fv: VariableLoadFactor = key(
        "The variable load factor. Default: 2.", Quantity(Decimal(2)), json_schema_extra={"default": 2}
    )
    duty: Duty | None = key("The share of working time in motion, such as 60 %.")
    hours_per_week: HoursPerWeek | None = key("Working hours a week.")
    weighting: Weighting = key("How phases are averaged.", "time")
    required: RequiredLife | None = key("Years, weeks, a distance, or hours in motion.")

    def unused(self) -> tuple[str, ...]:
        return () if "fv" in self.model_fields_set else ("fv",)  # a life law may have its own


class LifeKeys(CaseKeys):
    life: Life | None = key("The life of the guide.")
