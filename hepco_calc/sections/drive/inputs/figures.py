"""The figures of a drive, each from the case or else from a catalogue."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ....catalogue import Product
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....errors.phrases import Phrase, phrase
from ....mechanics.drive.equations import SYMBOLS
from ....reading.entry import Path
from ...base.entries import SHIPPED, Entries
from ...base.inputs import Listed
from .keys import Drive
from .parts import CurvePoint, Motor

# The symbol of each figure that the sheet lists, in the order in which it does.
SYMBOL_OF = {
    "pulley_diameter": "D",
    "travel_per_rev": "p",
    "moving_mass": "m_d",
    "friction": "mu",
    "drag": "F_0",
    "inertia": "J_p",
    "efficiency": "eta",
    "motor.inertia": "J_m",
    "gearbox_inertia": "J_g",
    "ratio": "i",
    "max_force": "F_max",
    "motor.max_speed": "n_max",
    "motor.rated_speed": "n_N",
    "motor.peak_torque": "T_max",
    "motor.rated_torque": "T_N",
    "max_inertia_ratio": "R_Jmax",
    "motor.brake_torque": "T_b",
    "motor.brake_delay": "t_B",
    "motor.overload_time": "t_w",
    "gearbox.peak_torque": "T_gmax",
    "gearbox.rated_torque": "T_gN",
    "gearbox.stop_torque": "T_gemax",
    "gearbox.max_speed": "n_gmax",
}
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

    @property
    def total(self) -> Quantity:
        """The figure of all the units together."""
        if self.units == 1:
            return self.quantity
        return replace(self.quantity, number=self.units * self.quantity.number)


@dataclass
class DriveFigures:
    """The case overrules the user's catalogue, and that overrules the one that ships."""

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
        found._take_product(product, units)
        if drive.motor:
            found._take_motor(drive.motor, entries)
        if drive.gearbox:
            found._take_part("gearbox", "gearboxes", drive.gearbox, entries)
        found._take_case(drive)
        found._fit_brake()
        return found

    def _take_product(self, product: Product, units: int) -> None:
        for key, quantity in product.supplied.items():
            if key.startswith("drive."):
                name = key.removeprefix("drive.")
                count = units if name in _FOR_EACH_UNIT else 1
                self.figures[name] = Figure(quantity, product.origins.get(key), count)

    def _take_part(self, part: str, kind: str, keys: Any, entries: Entries) -> list[Any]:
        """Take the figures of a motor or a gearbox, and return its entries in the catalogues."""
        name = keys.base or (isinstance(keys.name, str) and entries.own_name(kind, keys.name))
        listed = entries.layers(kind, name) if name else {}
        self.entries += listed
        self.names[part] = keys.name or name or None
        for layer in (*listed.values(), keys):
            is_listed = layer is not keys
            for key, value in vars(layer).items():
                if isinstance(value, Quantity):
                    source = layer.source_of(key) if is_listed else None
                    self.figures[_SAME.get(f"{part}.{key}", f"{part}.{key}")] = Figure(value, source)
        return list(listed.values())

    def _take_motor(self, motor: Motor, entries: Entries) -> None:
        listed = self._take_part("motor", "motors", motor, entries)
        for entry in listed:
            self.listed_inertia_ratio = entry.max_inertia_ratio or self.listed_inertia_ratio
        for layer in (*listed, motor):
            if layer.curve:
                self.curve = layer.curve
                self.curve_source = layer.source_of("curve") if isinstance(layer, Listed) else None
            if layer.brake is not None:
                self.has_brake = layer.brake

    def _take_case(self, drive: Drive) -> None:
        if drive.pulley_diameter or drive.travel_per_rev:
            self.figures = {key: figure for key, figure in self.figures.items() if key not in _RADII}
        of_the_gearbox = self.figures.get("ratio")
        if drive.ratio and of_the_gearbox and of_the_gearbox.quantity.number != drive.ratio.number:
            self.overruled_ratio = of_the_gearbox.quantity
        self.figures |= {
            key: Figure(value) for key, value in vars(drive).items() if isinstance(value, Quantity)
        }

    def _fit_brake(self) -> None:
        """Keep the brake's torque only for a motor with a brake, and give that motor the brake's inertia too."""
        own = self.keys.motor
        if self.has_brake is False and not (own and own.brake_torque):
            self.figures.pop("motor.brake_torque", None)
        self.has_brake = bool(self.has_brake or "motor.brake_torque" in self.figures)
        with_brake = self.figures.pop("motor.inertia_with_brake", None)
        case_overrules = own and own.inertia and not own.inertia_with_brake
        if self.has_brake and with_brake and not case_overrules:
            self.figures["motor.inertia"] = with_brake

    def value(self, key: str) -> Value | None:
        """A figure of all the units together, in the unit of its symbol."""
        figure = self.figures.get(key)
        return figure.total.to(SYMBOLS[SYMBOL_OF[key]]) if figure else None

    def number(self, key: str, default: float = 0.0) -> float:
        value = self.value(key)
        return value.number if value else default

    @property
    def ratio(self) -> float:
        return self.number("ratio", 1.0)

    @property
    def mass(self) -> tuple[float, bool]:
        """The known mass of motor and gearbox in kg, and whether that is all of it."""
        if "mass" in self.figures:
            keys = ["mass"]
        elif self.ratio == 1:
            keys = ["motor.mass"]
        else:
            keys = ["motor.mass", "gearbox.mass"]
        known = [self.figures[key].quantity.to("kg").number for key in keys if key in self.figures]
        return sum(known, 0.0), len(known) == len(keys)

    @property
    def speed_is_rated(self) -> bool:
        """Whether the rated speed is the limit, as it is for a chosen motor without a curve."""
        return "motor" in self.keys._sought and not self.curve

    def contradictions(self) -> Iterator[tuple[Path, Phrase]]:
        """The faults in the keys that show only once the figures of the catalogues are known."""
        drive, known = self.keys, self.figures
        for name, part in (("motor", drive.motor), ("gearbox", drive.gearbox)):
            if part:
                yield from (((name, *path), message) for path, message in part.contradictions())
        if drive.max_inertia_ratio and "motor.inertia" not in known:
            yield ("max_inertia_ratio",), phrase("drive.needs_motor_figure", key="inertia")
        if drive.stop_by == "brake" and "motor.brake_torque" not in known:
            yield ("stop_by",), phrase("drive.needs_motor_figure", key="brake_torque")
        if drive.gearbox and "ratio" not in known:
            yield ("gearbox",), phrase("drive.no_ratio")

    @property
    def has_radius(self) -> bool:
        return any(key in self.figures for key in _RADII)

    @property
    def shipped_motor(self) -> bool:
        return any(key.startswith(SHIPPED) for key in self.entries)
