"""A motor and a gearbox: in a case, and in a catalogue."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import Annotated, Any, ClassVar

from ....engine.units import Quantity
from ....errors.phrases import Phrase, phrase
from ....reading import fields as f
from ....reading import limits
from ....reading.entry import Path
from ....reading.fields import Model, key, reader
from ...base import drive_values as v
from ...base.inputs import WORDS_OF_AN_ENTRY, ForSale, entry_name
from ...base.prices import Price, PriceKey
from ...life.inputs.keys import read_share

Efficiency = Annotated[Quantity, reader(partial(read_share, what=phrase("kind.efficiency")))]
Problems = Iterator[tuple[Path, Phrase]]


def _is_above(one: Quantity | None, other: Quantity | None) -> bool:
    return bool(one and other and one.in_base_units > other.in_base_units)


class CurvePoint(Model):
    speed: v.CurveSpeed = key("Such as 3000 rpm.", ...)
    continuous: v.CurveTorque = key("The torque that it gives there for any time.", ...)
    peak: v.CurveTorque = key("The most that it gives there.", ...)


class _Named(Model):
    shorthand: ClassVar[str | None] = "base"
    words_only = WORDS_OF_AN_ENTRY

    @classmethod
    def short_forms(cls) -> list[dict[str, Any]]:
        return [{"type": "string"}] if cls.shorthand else []


class MotorFigures(_Named):
    name: f.Line | None = key("Its type, to print.")
    inertia: v.RotorInertia | None = key("Of the rotor, such as 1.5 kg·cm².")
    rated_torque: v.Torque | None = key("The limit for the RMS torque.")
    peak_torque: v.Torque | None = key("The limit for the peak torque.")
    rated_speed: v.Speed | None = key("Up to which it gives those torques, such as 3000 rpm.")
    max_speed: v.Speed | None = key("Such as 5000 rpm.")
    brake_torque: v.Torque | None = key("Of a holding brake: the limit for the holding torque.")
    brake_dynamic_torque: v.Torque | None = key(
        "With which the brake stops a moving load. Default: its torque."
    )
    brake_energy: v.Energy | None = key("The most that the brake may take in one stop, such as 270 J.")
    brake_only_holds: f.Flag | None = key("Whether its maker forbids the brake to stop a moving load.")
    brake_delay: f.Time | None = key("From the loss of power until the brake holds, such as 50 ms.")
    brake: f.Flag | None = key("Whether it has a holding brake. Default: if it has a brake torque.")
    inertia_with_brake: v.RotorInertia | None = key("Of the rotor, in the version with a brake.")
    overload_time: f.Time | None = key("For how long it may exceed its rated torque. Default: a minute.")
    max_inertia_ratio: v.Ratio | None = key("The limit for the load inertia over its own.")
    mass: f.Mass | None = key("Of the motor.")
    mass_with_brake: f.Mass | None = key(
        "Of the version with a brake, which is then taken only where it is needed."
    )
    rated_power: v.Power | None = key("For the parts list, such as 750 W.")
    shaft: f.Length | None = key("The diameter of its shaft, which must fit the bore of the gearbox.")
    curve: tuple[CurvePoint, ...] = key(
        "Its torques by speed, the lowest first.", (), max_length=limits.CURVE_POINTS
    )

    def contradictions(self) -> Problems:
        if _is_above(self.rated_torque, self.peak_torque):
            yield (
                ("peak_torque",),
                phrase("drive.under_rated_torque", peak=str(self.peak_torque), rated=str(self.rated_torque)),
            )
        if _is_above(self.rated_speed, self.max_speed):
            yield (
                ("max_speed",),
                phrase("drive.under_rated_speed", highest=str(self.max_speed), rated=str(self.rated_speed)),
            )
        if _is_above(self.brake_dynamic_torque, self.brake_torque):
            dynamic, holding = str(self.brake_dynamic_torque), str(self.brake_torque)
            yield (
                ("brake_dynamic_torque",),
                phrase("drive.above_holding_torque", dynamic=dynamic, holding=holding),
            )
        if self.curve and not self.curve[0].continuous.number:
            yield ("curve", 0, "continuous"), phrase("drive.curve_without_torque")
        elif self.curve and not self.curve[-1].speed.number:
            yield ("curve", len(self.curve) - 1, "speed"), phrase("drive.curve_at_standstill")
        for index, (before, point) in enumerate(pairwise(self.curve), 1):
            if not _is_above(point.speed, before.speed):
                yield (
                    ("curve", index, "speed"),
                    phrase("drive.curve_order", speed=str(point.speed), before=str(before.speed)),
                )
        for index, point in enumerate(self.curve):
            if _is_above(point.continuous, point.peak):
                yield (
                    ("curve", index, "peak"),
                    phrase(
                        "drive.under_continuous_torque",
                        peak=str(point.peak),
                        continuous=str(point.continuous),
                    ),
                )


class _MotorName(Model):
    base: Annotated[str, entry_name("motors")] | None = key("A motor of the catalogue to start from.")


_RARE_FIGURES = (
    "brake_dynamic_torque",
    "brake_energy",
    "brake_only_holds",
    "mass_with_brake",
    "rated_power",
    "shaft",
)
_FOR_ORDERING = ("maker", "order_code", "price")


def _prices_by_length(entry: ForSale) -> Problems:
    for name, price in entry:
        if isinstance(price, Price) and price.per_metre:
            yield (name,), phrase("price.by_length")


class Motor(MotorFigures, _MotorName):
    rare = (
        "rated_speed",
        "brake_torque",
        "brake_delay",
        "brake",
        "inertia_with_brake",
        "overload_time",
        "max_inertia_ratio",
        "mass",
        "curve",
        *_RARE_FIGURES,
    )


class MotorEntry(MotorFigures, ForSale):
    rare = (
        "name",
        "decimal",
        "sources",
        "brake",
        "brake_delay",
        "inertia_with_brake",
        "overload_time",
        "curve",
        *_RARE_FIGURES,
        *_FOR_ORDERING,
        *("series", "order_code_with_brake", "price_with_brake"),
    )
    shorthand = None
    series: f.Line | None = key("A gantry takes all its motors from one. Default: how its name begins.")
    order_code_with_brake: f.Line | None = key("Of the version with a brake.")
    price_with_brake: PriceKey | None = key("Of the version with a brake.")

    @property
    def is_whole(self) -> bool:
        return bool(self.inertia and (self.curve or (self.rated_torque and self.peak_torque)))

    def problems(self, name: str) -> Problems:
        yield from super().problems(name)
        yield from _prices_by_length(self)
        yield from self.contradictions()


class GearboxFigures(_Named):
    name: f.Line | None = key("Its type, to print.")
    ratio: v.Ratio | None = key("Such as 5.")
    efficiency: Efficiency | None = key("Such as 96 %.")
    inertia: v.Inertia | None = key("At the motor shaft.")
    rated_torque: v.Torque | None = key("At its output: the limit for the mean torque.")
    peak_torque: v.Torque | None = key("At its output: the limit for the peak torque.")
    stop_torque: v.Torque | None = key("At its output, in an emergency stop. Default: the peak torque.")
    max_speed: v.Speed | None = key("At its input.")
    rated_speed: v.Speed | None = key("At its input: the limit for the mean speed.")
    idle_torque: v.IdleTorque | None = key("At its input: what it takes to turn it without a load.")
    bore: f.Length | None = key("The thickest motor shaft that it takes.")
    mass: f.Mass | None = key("Of the gearbox.")

    def contradictions(self) -> Problems:
        if _is_above(self.rated_torque, self.peak_torque):
            yield (
                ("peak_torque",),
                phrase("drive.under_rated_torque", peak=str(self.peak_torque), rated=str(self.rated_torque)),
            )


class _GearboxName(Model):
    base: Annotated[str, entry_name("gearboxes")] | None = key("A gearbox of the catalogue to start from.")


class Gearbox(GearboxFigures, _GearboxName):
    rare = (
        "name",
        "ratio",
        "efficiency",
        "inertia",
        "stop_torque",
        "rated_speed",
        "idle_torque",
        "bore",
        "mass",
    )


class GearboxEntry(GearboxFigures, ForSale):
    rare = ("name", "decimal", "sources", "stop_torque", "rated_speed", "idle_torque", "bore", *_FOR_ORDERING)
    shorthand = None

    def problems(self, name: str) -> Problems:
        yield from super().problems(name)
        yield from self.contradictions()
        yield from _prices_by_length(self)

    @property
    def is_whole(self) -> bool:
        return bool(self.ratio)

    def gaps(self) -> Problems:
        yield (), phrase("drive.no_ratio")
