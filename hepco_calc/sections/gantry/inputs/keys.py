"""The keys under `gantry`. Every place is in the directions of the machine: X and Y level, and Z up."""

from decimal import Decimal
from typing import Annotated

from pydantic import model_validator

from ....engine.units import Quantity
from ....mechanics.gantry.directions import LETTERS
from ....reading import fields as f
from ....reading import limits
from ....reading.fields import Model, choice, key, reader
from ....reading.spelling import match
from ....reading.values import quantities as kinds
from ...axis.inputs import values as v
from ...axis.inputs.keys import AxisSupport, Mass, ProcessForce, with_a_trial_payload
from ...base.inputs import CaseKeys, ProductChoice
from ...beam.inputs.keys import DeflectionLimit, Frequency
from ...drive.inputs.keys import Drive
from ...life.inputs.keys import HoursPerWeek, VariableLoadFactor, Weighting

UNDER_THE_ENDS = "ends"


def _read_spacing(typed: str, decimal: str | None) -> Quantity | str:
    return UNDER_THE_ENDS if match(typed, [UNDER_THE_ENDS]) else kinds.LENGTH.read(typed, decimal)


Spacing = Annotated[Quantity | str, reader(_read_spacing, str, "1600 mm")]


class GantryMass(Mass):
    x: f.Offset | None = key("Of its centre, along X.")
    y: f.Offset | None = key("Along Y.")
    z: f.Offset | None = key("Upward; a tool hangs below zero.")


class GantryForce(ProcessForce):
    Fx: f.Force | None = key("Along X.")
    Fy: f.Force | None = key("Along Y.")
    Fz: f.Force | None = key("Upward.")
    x: f.Offset | None = key("Where it acts, along X.")
    y: f.Offset | None = key("Along Y.")
    z: f.Offset | None = key("Upward.")


class Place(Model):
    x: f.Offset | None = key("Along X.")
    y: f.Offset | None = key("Along Y.")
    z: f.Offset | None = key("Upward.")


class Travel(Model):
    x: v.Move | None = key("Along X; negative goes back.")
    y: v.Move | None = key("Along Y.")
    z: v.Move | None = key("Upward; negative goes down.")


class GantryDrive(Drive):
    rare = (*Drive.rare, "end", "mass")
    end: (
        Annotated[str, choice("minus", "plus", left="minus", right="plus", bottom="minus", top="plus")] | None
    ) = key("The end of a carried unit that has the motor. Default: minus for y, and plus, the top, for z.")
    mass: f.Mass | None = key("Of motor and gearbox together. Default: from the catalogue.")


class GantryAxis(Model):
    rare = (
        *("time", "ramp", "deceleration", "jerk", "carriages", "masses", "forces", "fv", "emergency_stop"),
        *("max_twist", "max_displacement", "min_frequency"),
    )
    product: ProductChoice = key(
        "A catalogue product, one with gaps filled, or a family to choose from.", ...
    )
    mounting: Annotated[str, choice("horizontal", "wall")] | None = key(
        "Of x or y: its carriage top up, or on a wall. That of x then faces −Y, and that of y +X."
    )
    pair: Spacing | None = key(
        "The spacing of two units side by side. For x, ends puts them under the ends of y."
    )
    carriages: f.Length | None = key("The spacing of two carriages on each unit.")
    length: f.Length | None = key("Of the unit.")
    start: f.Position | None = key(
        "The carriage centre from the minus end as the cycle begins; of z, its reach downward."
    )
    supports: tuple[AxisSupport, ...] = key(
        "Of the lowest axis: their places, their number, or continuous.", (), max_length=limits.SUPPORTS
    )
    offset: Place | None = key(
        "From the centre of the carriage top that carries it to its own, as the cycle begins."
    )
    stroke: f.Length | None = key("Its travel from corner to corner, in place of a cycle.")
    time: f.Time | None = key("Of its stroke, one way.")
    speed: f.Speed | None = key("The top speed of its moves.")
    acceleration: f.Acceleration | None = key("Such as 2 m/s² or 0.5 g.")
    ramp: f.Time | None = key("The time in which it reaches its speed.")
    deceleration: f.Acceleration | None = key("As a positive value. Default: the acceleration.")
    jerk: v.Jerk | None = key("Makes the ramps an S-curve, such as 40 m/s³.")
    masses: dict[str, GantryMass] = key(
        "Plates and cable chains that this axis moves.", {}, max_length=limits.MASSES
    )
    forces: tuple[GantryForce, ...] = key(
        "On this axis alone, such as a counterbalance.", (), max_length=limits.FORCES
    )
    drive: GantryDrive | None = key("Its drive.")
    fv: VariableLoadFactor = key(
        "The variable load factor. Default: 2.", Quantity(Decimal(2)), json_schema_extra={"default": 2}
    )
    emergency_stop: f.Acceleration | None = key(
        "Its own deceleration in an emergency. Default: the gantry's."
    )
    max_deflection: DeflectionLimit | None = key("A length, or a share of the span such as L/1000.")
    max_twist: v.Twist | None = key("An angle. Needs product.J and product.G.")
    max_displacement: f.Length | None = key("The most that this axis alone may move the tool.")
    min_frequency: Frequency | None = key("The least natural frequency, such as 20 Hz.")

    @property
    def spacing(self) -> Quantity | None:
        """That of its pair, once it is a length."""
        return self.pair if isinstance(self.pair, Quantity) else None

    def unused(self) -> tuple[str, ...]:
        return () if "fv" in self.model_fields_set else ("fv",)  # a life law may have its own

    def canonical(self, method: int) -> dict[str, object]:
        return {"fv": str(self.fv.number.normalize())} if "fv" in self.model_fields_set else {}


class GantryItem(Model):
    rare = ("name", "forces")
    words_only = ("name",)
    name: f.Line | None = key("What happens.")
    move: Travel | None = key("The axes start together, each at its own speed.")
    dwell: v.Dwell | None = key("A time at rest, in place of a move.")
    carries: v.Names | None = key("The names of the masses at the tool that are on board. Default: all.")
    forces: tuple[GantryForce, ...] = key("Forces on the tool meanwhile.", (), max_length=limits.FORCES)


class Gantry(Model):
    rare = ("forces", "min_frequency", "cycles_per_hour", "pace", "weighting")
    x: GantryAxis | None = key("The lowest axis.")
    y: GantryAxis | None = key("Across; it rests on the carriages of x.")
    z: GantryAxis | None = key("Upright; its body moves, and its carriage top faces −X.")
    masses: dict[str, GantryMass] = key("At the tool, each by a name.", ..., max_length=limits.MASSES)
    forces: tuple[GantryForce, ...] = key("Forces on the tool throughout.", (), max_length=limits.FORCES)
    pause: v.Dwell | None = key("To pick and to place, where the axes have strokes.")
    cycle: tuple[GantryItem, ...] = key(
        "Moves and dwells that end where they began.", (), max_length=limits.CYCLE
    )
    hours_per_week: HoursPerWeek | None = key("Working hours a week.")
    required: v.Required | None = key(
        "The life of each guide: years, weeks, a distance, hours in motion, or cycles."
    )
    cycles_per_hour: v.Throughput | None = key(
        "The throughput, such as 600 or 40/min. Default: without pause."
    )
    emergency_stop: f.Acceleration | None = key("The deceleration of an emergency stop, of all axes at once.")
    max_displacement: f.Length | None = key("The most that the tool may move, from all beams together.")
    min_frequency: Frequency | None = key("The least natural frequency of the whole machine, such as 20 Hz.")
    pace: v.Pace | None = key("Runs every move so many times as fast. Dwells stay.")
    weighting: Weighting = key("How phases are averaged.", "time")

    _fill_in_the_payload = model_validator(mode="before")(with_a_trial_payload)

    @property
    def has_strokes(self) -> bool:
        return any(axis.stroke for axis in self.axes.values())

    @property
    def axes(self) -> dict[str, GantryAxis]:
        return {letter: axis for letter in LETTERS if (axis := getattr(self, letter))}


class GantryKeys(CaseKeys):
    gantry: Gantry | None = key("Two or three axes that carry each other.")
