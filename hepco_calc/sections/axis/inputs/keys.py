"""The keys under `axis`."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Annotated, Any

from pydantic import PrivateAttr, ValidationInfo, model_validator

from ....engine.units import Quantity
from ....reading import fields as f
from ....reading import limits
from ....reading.fields import Model, choice, key
from ...base.company_rules import NO_RULES, RulesInForce
from ...base.inputs import CaseKeys
from ...beam.inputs.keys import DeflectionLimit, Frequency, SupportKeys, SupportType
from ...life.inputs.keys import HoursPerWeek, Mounting, VariableLoadFactor, Weighting
from . import values as v
from .installation import Installation

# The deceleration of an emergency stop that a motor's brake makes, by the direction and the bodies on board.
BrakeRates = Mapping[tuple[int, tuple[int, ...]], float]


def with_a_trial_payload(data: Any, info: ValidationInfo) -> Any:
    """`find: mass` tries its own figures for the last mass, so the case may leave that out."""
    if "mass" not in (info.context or {}).get("finds", ()) or not data.get("masses"):
        return data
    *_, (name, last) = data["masses"].items()
    return data | {"masses": data["masses"] | {name: {"mass": "1 kg"} | last}}


class Body(Model):
    _shifts: tuple[str, ...] = PrivateAttr(())  # the directions in which other axes of a gantry move it


class Mass(Body):
    rare = ("name",)
    shorthand, words_only = "mass", ("name",)
    mass: f.Mass = key("Such as 25 kg.", ...)
    x: f.Offset | None = key("Of its centre, along the travel from the centre of the carriage top.")
    y: f.Offset | None = key("Across the carriage.")
    z: f.Offset | None = key("Out of the carriage top.")
    name: f.Line | None = key("What to print in place of its key.")

    @classmethod
    def short_forms(cls) -> list[dict[str, Any]]:
        return [{"type": "string"}]


class ProcessForce(Body):
    rare = ("name",)
    words_only = ("name",)
    Fx: f.Force | None = key("Along the travel.")
    Fy: f.Force | None = key("Across the carriage.")
    Fz: f.Force | None = key("Out of the carriage top; negative presses on it.")
    x: f.Offset | None = key("Where it acts, along the travel from the centre of the carriage top.")
    y: f.Offset | None = key("Across the carriage.")
    z: f.Offset | None = key("Out of the carriage top.")
    name: f.Line | None = key("What the force is.")


class CycleItem(Model):
    rare = ("name", "deceleration", "jerk", "ramp", "forces")
    words_only = ("name",)
    name: f.Line | None = key("What happens.")
    move: v.Move | None = key("The distance; negative goes back.")
    speed: f.Speed | None = key("The top speed of a move.")
    acceleration: f.Acceleration | None = key("Such as 2 m/s² or 0.5 g.")
    dwell: v.Dwell | None = key("A time at rest, in place of a move.")
    carries: v.Names | None = key("The names of the masses on board. Default: all.")
    deceleration: f.Acceleration | None = key("As a positive value. Default: the acceleration.")
    jerk: v.Jerk | None = key("Makes the ramps an S-curve, such as 40 m/s³.")
    time: f.Time | None = key("Of a move. Alone, a third of it goes to each ramp.")
    ramp: f.Time | None = key("The time in which a move reaches its speed.")
    forces: tuple[ProcessForce, ...] = key("Forces that act meanwhile.", (), max_length=limits.FORCES)

    _time_follows: bool = PrivateAttr(False)  # from a throughput, and so is no input


class AxisSupport(Model):
    shorthand, ordered = "at", False
    at: v.Place = key("From the left end; a number of evenly spaced ones; or continuous, on a base.", ...)
    type: SupportType = key("A fixed support also holds the slope.", "simple")

    @classmethod
    def short_forms(cls) -> list[dict[str, Any]]:
        return [{"type": "string"}]


class Axis(Model):
    rare = (
        *("acceleration", "ramp", "deceleration", "jerk"),
        "fv",
        "moving",
        "incline",
        "pair",
        "carriages",
        "forces",
        "cycles_per_hour",
        "emergency_stop",
        "pace",
        "max_twist",
        "max_displacement",
        "min_frequency",
        "weighting",
        "self_weight",
    )
    mounting: Mounting = key("Gravity acts along −z, +z, −y or −x.", "horizontal")
    length: f.Length | None = key("Of the unit.")
    start: f.Position | None = key(
        "The carriage centre from the left end as the cycle begins; of a cantilever axis, its reach."
    )
    supports: tuple[AxisSupport, ...] = key(
        "Their places, their number, or continuous.", (), max_length=limits.SUPPORTS
    )
    masses: dict[str, Mass] = key("What moves, each by a name.", {}, max_length=limits.MASSES)
    stroke: f.Length | None = key("Out and back, in place of a cycle.")
    time: f.Time | None = key("Of the stroke, one way.")
    speed: f.Speed | None = key("The top speed of the stroke.")
    acceleration: f.Acceleration | None = key("Of the stroke, such as 2 m/s² or 0.5 g.")
    ramp: f.Time | None = key("The time in which the stroke reaches its speed.")
    deceleration: f.Acceleration | None = key(
        "Of the stroke, as a positive value. Default: the acceleration."
    )
    jerk: v.Jerk | None = key("Makes the ramps of the stroke an S-curve, such as 40 m/s³.")
    pause: v.Dwell | None = key("At each end of the stroke.")
    cycle: tuple[CycleItem, ...] = key(
        "Moves and dwells that end where they began.", (), max_length=limits.CYCLE
    )
    hours_per_week: HoursPerWeek | None = key("Working hours a week.")
    required: v.Required | None = key("The life: years, weeks, a distance, hours in motion, or cycles.")
    max_deflection: DeflectionLimit | None = key("A length, or a share of the span such as L/1000.")
    fv: VariableLoadFactor = key(
        "The variable load factor. Default: 2.", Quantity(Decimal(2)), json_schema_extra={"default": 2}
    )
    moving: Annotated[str, choice("carriage", "body")] = key(
        "What travels; body makes a cantilever axis.", "carriage"
    )
    incline: v.Incline | None = key("Raises the +x end, such as 30 deg.")
    pair: f.Length | None = key("The spacing of two units side by side.")
    carriages: f.Length | None = key("The spacing of two carriages on each unit.")
    forces: tuple[ProcessForce, ...] = key(
        "Forces that act throughout, such as a counterbalance.", (), max_length=limits.FORCES
    )
    cycles_per_hour: v.Throughput | None = key(
        "The throughput, such as 600 or 40/min. Default: without pause."
    )
    emergency_stop: f.Acceleration | None = key("The deceleration of an emergency stop.")
    pace: v.Pace | None = key("Runs every move so many times as fast. Dwells stay.")
    max_twist: v.Twist | None = key("An angle. Needs product.J and product.G.")
    max_displacement: f.Length | None = key("The most that the centre of a mass may move.")
    min_frequency: Frequency | None = key("The least natural frequency, such as 20 Hz.")
    weighting: Weighting = key("How phases are averaged.", "time")
    self_weight: Annotated[str, choice("distributed", "published", "none")] = key(
        "How the beam's own weight is taken.", "distributed"
    )

    _from_the_stroke: tuple[str, ...] = PrivateAttr(())  # the keys that follow from the product's dead length

    _rules: RulesInForce = PrivateAttr(NO_RULES)
    _brake_rates: BrakeRates = PrivateAttr(default_factory=dict)
    _installation: Installation = PrivateAttr(default_factory=Installation)

    _fill_in_the_payload = model_validator(mode="before")(with_a_trial_payload)

    def unused(self) -> tuple[str, ...]:
        return () if "fv" in self.model_fields_set else ("fv",)  # a life law may have its own

    @property
    def is_cantilever(self) -> bool:
        return self.moving == "body"

    @property
    def is_continuous(self) -> bool:
        return any(support.at == v.CONTINUOUS for support in self.supports)

    @property
    def support_count(self) -> int:
        """Where the case gives a number of supports in place of their places."""
        return next((each.at.count for each in self.supports if isinstance(each.at, v.SupportCount)), 0)

    @property
    def point_supports(self) -> list[SupportKeys]:
        return [
            SupportKeys.model_construct(at=each.at, type=each.type)
            for each in self.supports
            if isinstance(each.at, Quantity)
        ]


class AxisKeys(CaseKeys):
    axis: Axis | None = key("The whole axis: its guide, its beam and its cycle.")
