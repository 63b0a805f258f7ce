"""The motors and gearboxes that a search may try, each as the keys that it adds to the drive."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from ...catalogue import Product
from ...engine.units import Quantity
from ...reading.catalogue_file import identity
from ..base.entries import Entries
from ..base.rules_of_thumb import INERTIA_RATIO_TO_CHOOSE
from .figures import DriveFigures
from .inputs import Drive
from .parts import Gearbox, Motor

RATIOS = (1, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50)
_WITH_A_BRAKE = ("brake", "brake_torque", "inertia_with_brake")


@dataclass(frozen=True, eq=False)
class Candidate:
    """A motor, or what stands between it and the pulley."""

    keys: Mapping[str, object]
    figures: DriveFigures  # of the drive with just this


@dataclass
class Candidates:
    drive: Drive
    product: Product
    entries: Entries
    units: int

    def figures(self, *keys: Mapping[str, object]) -> DriveFigures:
        added = {key: value for each in keys for key, value in each.items()}
        drive = self.drive.model_copy(update=added)
        drive._sought = tuple(added)
        return DriveFigures.of(drive, self.product, self.entries, self.units)

    @property
    def motor_names(self) -> list[str]:
        if self.drive.motor and self.drive.motor.base:
            return self.entries.starting_with("motors", self.drive.motor.base)
        own = set(map(identity, self.entries.own.get("motors", ())))
        return [name for name in self.entries.names("motors") if not own or identity(name) in own]

    def _has_brake(self, name: str) -> bool:
        return any(
            getattr(layer, key)
            for layer in self.entries.layers("motors", name).values()
            for key in _WITH_A_BRAKE
        )

    def _motor(self, motor: Motor) -> Candidate:
        keys: dict[str, object] = {"motor": motor}
        if "max_inertia_ratio" not in (figures := self.figures(keys)).figures:
            keys["max_inertia_ratio"] = Quantity(Decimal(INERTIA_RATIO_TO_CHOOSE.number))
        return Candidate(keys, figures)

    def motors(self, falls: bool) -> list[Candidate]:
        """From the smallest up. A motor that the case describes itself stays."""
        own = self.drive.motor or Motor()
        if not own.base and (own.rated_torque or own.curve):
            return [self._motor(own)]
        names, braked = self.motor_names, falls or self.drive.stop_by == "brake"
        fitted = [name for name in names if self._has_brake(name)] if braked or own.brake else []
        brake = {"brake": True} if fitted and own.brake is None else {}
        motors = [self._motor(own.model_copy(update={"base": name, **brake})) for name in fitted or names]
        return sorted(motors, key=lambda each: (*size_of(each.figures), name_of(each)))

    def gearings(self) -> list[Candidate]:
        """From the lowest ratio up."""
        options: list[dict[str, object]] = [{"ratio": Quantity(Decimal(ratio))} for ratio in RATIOS]
        if self.drive.ratio or self.drive.gearbox:
            options = [{}]
        elif names := sorted(self.entries.names("gearboxes")):
            options = [{"gearbox": Gearbox.model_construct(base=name)} for name in names]
        found = [Candidate(keys, self.figures({"motor": None}, keys)) for keys in options]
        return sorted(found, key=lambda each: each.figures.number("ratio", "", 1.0))


def name_of(motor: Candidate) -> str:
    return (motor.figures.keys.motor or Motor()).base or ""


def size_of(figures: DriveFigures) -> tuple[float, float]:
    on_its_curve = figures.curve[0].continuous.to("N·m").number if figures.curve else float("inf")
    return figures.number("motor.rated_torque", "N·m", on_its_curve), figures.number("motor.inertia", "kg·m²")


def lacking(motor: Candidate) -> list[str]:
    """None may be chosen for want of a limit."""
    figures = motor.figures
    needed = ["inertia", *(() if figures.curve else ("rated_torque", "peak_torque", "rated_speed"))]
    needed += ["brake_torque"] * (figures.keys.stop_by == "brake")
    return [key for key in needed if f"motor.{key}" not in figures.figures]
