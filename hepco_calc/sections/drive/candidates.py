"""The motors and gearboxes that a search may try, each as the keys that it adds to the drive."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from ...catalogue import Product
from ...engine.units import Quantity
from ...reading.catalogue_file import identity
from ..base.entries import Entries
from ..base.rules_of_thumb import INERTIA_RATIO_TO_CHOOSE
from .inputs.figures import DriveFigures, Figure
from .inputs.keys import Drive
from .inputs.parts import Gearbox, Motor
from .inputs.ratings import GearboxRatings, MotorRatings

RATIOS = (1, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50)


@dataclass(frozen=True, eq=False)
class MotorCandidate:
    keys: Mapping[str, object]
    figures: DriveFigures  # of the drive with just this motor

    @property
    def name(self) -> str:
        """Its name in the catalogue, if it is from one."""
        return (self.figures.keys.motor or Motor()).base or ""

    @cached_property
    def size(self) -> tuple[float, float]:
        """Its rated torque and then its inertia. The smallest motor is preferred."""
        curve = self.figures.curve
        on_its_curve = curve[0].continuous.to("N·m").number if curve else math.inf
        return self.figures.number("motor.rated_torque", on_its_curve), self.figures.number(
            "motor.inertia", math.inf
        )

    @cached_property
    def ratings(self) -> MotorRatings:
        return MotorRatings.of(self.figures)

    @cached_property
    def lacking(self) -> list[str]:
        """The figures that it must have to be chosen, and lacks. No motor may win for want of a limit."""
        needed = ["inertia"]
        if not self.figures.curve:
            needed += ["rated_torque", "peak_torque", "rated_speed"]
        if self.figures.keys.stop_by == "brake":
            needed.append("brake_torque")
        return [key for key in needed if f"motor.{key}" not in self.figures.figures]


@dataclass(frozen=True, eq=False)
class GearingCandidate:
    """A gearbox, or just a ratio."""

    keys: Mapping[str, object]
    figures: DriveFigures  # of the drive with just this gearing

    @cached_property
    def ratings(self) -> GearboxRatings:
        return GearboxRatings.of(self.figures)


@dataclass
class Candidates:
    """What the catalogues have for a drive, as far as its keys leave the choice open."""

    drive: Drive
    product: Product
    entries: Entries
    units: int

    def figures(self, keys: Mapping[str, object]) -> DriveFigures:
        """The figures of the drive with these keys filled in."""
        drive = self.drive.model_copy(update=keys)
        drive._sought = tuple(keys)
        return DriveFigures.of(drive, self.product, self.entries, self.units)

    @property
    def motor_names(self) -> list[str]:
        """The motors that begin as the case says, or else the user's own, or else those that ship."""
        if self.drive.motor and self.drive.motor.base:
            return self.entries.starting_with("motors", self.drive.motor.base)
        own = set(map(identity, self.entries.own.get("motors", ())))
        return [name for name in self.entries.names("motors") if not own or identity(name) in own]

    def _has_brake(self, name: str) -> bool:
        listed = self.entries.layers("motors", name).values()
        return any(entry.brake or entry.brake_torque or entry.inertia_with_brake for entry in listed)

    def _motor(self, motor: Motor) -> MotorCandidate:
        keys: dict[str, object] = {"motor": motor}
        figures = self.figures(keys)
        if "max_inertia_ratio" not in figures.figures:
            limit = Quantity(Decimal(INERTIA_RATIO_TO_CHOOSE.number))
            keys["max_inertia_ratio"] = limit
            figures.figures["max_inertia_ratio"] = Figure(limit)
        return MotorCandidate(keys, figures)

    def motors(self, can_fall: bool) -> list[MotorCandidate]:
        """The motors from the smallest up. A motor that the case describes itself is the only one."""
        own = self.drive.motor or Motor()
        if not own.base and (own.rated_torque or own.curve):
            return [self._motor(own)]
        names = self.motor_names
        needs_brake = can_fall or self.drive.stop_by == "brake" or own.brake
        if needs_brake and (with_brake := [name for name in names if self._has_brake(name)]):
            names = with_brake
            if own.brake is None:
                own = own.model_copy(update={"brake": True})
        motors = [self._motor(own.model_copy(update={"base": name})) for name in names]
        return sorted(motors, key=lambda motor: (motor.size, motor.name))

    def gearings(self) -> list[GearingCandidate]:
        """The gearboxes from the lowest ratio up, or the usual ratios where the catalogues have none."""
        options: list[dict[str, object]]
        if self.drive.ratio or self.drive.gearbox:
            options = [{}]
        elif names := sorted(self.entries.names("gearboxes")):
            options = [{"gearbox": Gearbox.model_construct(base=name)} for name in names]
        else:
            options = [{"ratio": Quantity(Decimal(ratio))} for ratio in RATIOS]
        gearings = [GearingCandidate(keys, self.figures({"motor": None, **keys})) for keys in options]
        return sorted(gearings, key=lambda gearing: gearing.figures.ratio)
