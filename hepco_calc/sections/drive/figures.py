"""The figures of a drive, each from the case or else from a catalogue."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...catalogue import Product
from ...engine.units import Quantity
from ...reading.entry import Path
from ..base.entries import SHIPPED, Entries
from ..base.inputs import Listed
from .inputs import Drive
from .parts import CurvePoint

_FOR_EACH_UNIT = ("moving_mass", "drag", "inertia", "max_force")
_RADII = ("pulley_diameter", "travel_per_rev")
# The drive's own key for what a motor or gearbox may bring too.
_SAME = {
    "gearbox.ratio": "ratio",
    "gearbox.efficiency": "efficiency",
    "gearbox.inertia": "gearbox_inertia",
    "motor.max_inertia_ratio": "max_inertia_ratio",
}


class Figure(NamedTuple):
    quantity: Quantity
    source: object = None  # the words of its catalogue; None for the case
    units: int = 1  # that each have this much


def _source(layer: object, key: str) -> object:
    return layer.source_of(key) if isinstance(layer, Listed) else None


@dataclass
class DriveFigures:
    keys: Drive
    figures: dict[str, Figure] = field(default_factory=dict)  # by key, such as motor.inertia
    curve: tuple[CurvePoint, ...] = ()
    curve_source: object = None
    names: dict[str, object] = field(default_factory=dict)  # of the motor and the gearbox
    entries: list[str] = field(default_factory=list)  # their keys in a record
    has_brake: bool | None = None
    overruled_ratio: Quantity | None = None  # of the gearbox, where the case gives another
    listed_inertia_ratio: Quantity | None = None  # the limit in the motor's catalogue, whatever the case says

    @classmethod
    def of(cls, drive: Drive, product: Product, entries: Entries, units: int) -> "DriveFigures":
        found = cls(drive)
        for key, quantity in product.supplied.items():
            if (name := key.removeprefix("drive.")) != key:
                found.figures[name] = Figure(
                    quantity, product.origins.get(key), units if name in _FOR_EACH_UNIT else 1
                )
        found._take_part("motor", "motors", drive.motor, entries)
        found._take_part("gearbox", "gearboxes", drive.gearbox, entries)
        if drive.pulley_diameter or drive.travel_per_rev:
            found.figures = {key: figure for key, figure in found.figures.items() if key not in _RADII}
        if (
            drive.ratio
            and (geared := found.figures.get("ratio"))
            and geared.quantity.number != drive.ratio.number
        ):
            found.overruled_ratio = geared.quantity
        found.figures |= {key: Figure(value) for key, value in drive if isinstance(value, Quantity)}
        found._fit_brake()
        return found

    def _take_part(self, part: str, kind: str, keys: Any, entries: Entries) -> None:
        if keys is None:
            return
        name = keys.base or (isinstance(keys.name, str) and entries.own_name(kind, keys.name))
        layers = entries.layers(kind, name) if name else {}
        self.entries += layers
        self.names[part] = keys.name or name or None
        for listed in layers.values() if part == "motor" else ():
            self.listed_inertia_ratio = listed.max_inertia_ratio or self.listed_inertia_ratio
        for layer in (*layers.values(), keys):
            for key, value in layer:
                if isinstance(value, Quantity):
                    self.figures[_SAME.get(f"{part}.{key}", f"{part}.{key}")] = Figure(
                        value, _source(layer, key)
                    )
            if part == "motor":
                if layer.curve:
                    self.curve, self.curve_source = layer.curve, _source(layer, "curve")
                self.has_brake = self.has_brake if layer.brake is None else layer.brake

    def _fit_brake(self) -> None:
        own = self.keys.motor
        if self.has_brake is False and not (own and own.brake_torque):
            self.figures.pop("motor.brake_torque", None)
        self.has_brake = bool(self.has_brake or "motor.brake_torque" in self.figures)
        braked = self.figures.pop("motor.inertia_with_brake", None)
        if self.has_brake and braked and not (own and own.inertia and not own.inertia_with_brake):
            self.figures["motor.inertia"] = braked

    def number(self, key: str, unit: str, default: float = math.inf) -> float:
        return figure.quantity.to(unit).number if (figure := self.figures.get(key)) else default

    @property
    def speed_is_rated(self) -> bool:
        """A motor with no curve is chosen only up to its rated speed."""
        return "motor" in self.keys._sought and not self.curve

    def contradictions(self) -> Iterator[tuple[Path, str]]:
        """Those that show only once the catalogues have had their say."""
        drive, known = self.keys, self.figures
        for name, part in (("motor", drive.motor), ("gearbox", drive.gearbox)):
            yield from (((name, *path), message) for path, message in (part.contradictions() if part else ()))
        if drive.max_inertia_ratio and "motor.inertia" not in known:
            yield ("max_inertia_ratio",), 'It cannot be checked yet. Add "inertia" under "motor".'
        if drive.stop_by == "brake" and "motor.brake_torque" not in known:
            yield ("stop_by",), 'It cannot be checked yet. Add "brake_torque" under "motor".'
        if drive.gearbox and "ratio" not in known:
            yield ("gearbox",), 'It has no ratio. Add for example "ratio: 5".'

    @property
    def has_radius(self) -> bool:
        return any(key in self.figures for key in _RADII)

    @property
    def shipped_motor(self) -> bool:
        return any(key.startswith(SHIPPED) for key in self.entries)
