"""The figures of a drive, each from the case or else from a catalogue."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from typing import Any, Literal, NamedTuple

from ....catalogue import Product
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....errors.phrases import Phrase, phrase
from ....mechanics.drive.equations import SYMBOLS
from ....reading.entry import Path
from ...base.company_rules import RulesInForce
from ...base.entries import SHIPPED, Entries
from ...base.inputs import Listed
from ...base.purchase import Article, last_given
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
    "gearbox.idle_torque": "T_0",
    "ratio": "i",
    "max_force": "F_max",
    "motor.max_speed": "n_max",
    "motor.rated_speed": "n_N",
    "motor.peak_torque": "T_max",
    "motor.rated_torque": "T_N",
    "max_inertia_ratio": "R_Jmax",
    "motor.brake_torque": "T_b",
    "motor.brake_dynamic_torque": "T_bd",
    "motor.brake_energy": "E_smax",
    "motor.brake_delay": "t_B",
    "motor.overload_time": "t_w",
    "gearbox.peak_torque": "T_gmax",
    "gearbox.rated_torque": "T_gN",
    "gearbox.stop_torque": "T_gemax",
    "gearbox.max_speed": "n_gmax",
    "gearbox.rated_speed": "n_gN",
    "motor.shaft": "d_m",
    "gearbox.bore": "d_g",
}
_FOR_EACH_CARRIAGE, _FOR_EACH_UNIT = ("moving_mass", "drag"), ("inertia", "max_force")
_OF_THE_BRAKE = ("motor.brake_torque", "motor.brake_dynamic_torque", "motor.brake_energy")
_RADII = ("pulley_diameter", "travel_per_rev")
# The drive's own key for what a motor or gearbox may bring too.
_SAME = {
    "gearbox.ratio": "ratio",
    "gearbox.efficiency": "efficiency",
    "gearbox.inertia": "gearbox_inertia",
    "motor.max_inertia_ratio": "max_inertia_ratio",
}


@dataclass(frozen=True)
class DriveContext:
    """What the figures of a drive depend on, beside its own keys."""

    product: Product
    entries: Entries
    rules: RulesInForce
    units: int = 1
    carriages: int = 1  # on each unit
    can_fall: bool = False

    @cached_property
    def allowances(self) -> Mapping[str, Quantity]:
        return self.rules.drive_allowances(self.product)

    def count_of(self, key: str) -> int:
        """How many times a figure of the product counts."""
        if key in _FOR_EACH_CARRIAGE:
            return self.units * self.carriages
        return self.units if key in _FOR_EACH_UNIT else 1


class Figure(NamedTuple):
    quantity: Quantity
    source: object = None  # the words of its catalogue; None for the case
    units: int = 1  # or carriages, that each have this much
    stands_in: Literal["allowance", "rule"] | None = None  # for a figure that nothing gives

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
    rules: RulesInForce
    figures: dict[str, Figure] = field(default_factory=dict)  # by key, such as motor.inertia
    curve: tuple[CurvePoint, ...] = ()
    curve_source: object = None
    names: dict[str, object] = field(default_factory=dict)  # of the motor and the gearbox
    entries: list[str] = field(default_factory=list)  # their keys in a record
    listed: dict[str, list[Any]] = field(default_factory=dict)  # their entries, the user's last
    has_brake: bool | None = None
    overruled_ratio: Quantity | None = None  # of the gearbox, where the case gives another
    listed_inertia_ratio: Quantity | None = None  # the limit in the motor's catalogue, whatever the case says

    @classmethod
    def of(cls, drive: Drive, context: DriveContext) -> "DriveFigures":
        found = cls(drive, context.rules)
        found._take_product(context)
        if drive.motor:
            found._take_motor(drive.motor, context.entries)
        if drive.gearbox:
            found._take_part("gearbox", "gearboxes", drive.gearbox, context.entries)
        found._take_case(drive)
        found._take_drag_as_a_force()
        found._fit_brake(needs_one=context.can_fall or drive.stop_by == "brake")
        if context.rules.max_inertia_ratio and "motor.inertia" in found.figures:
            found.figures.setdefault(
                "max_inertia_ratio", Figure(context.rules.max_inertia_ratio, stands_in="rule")
            )
        return found

    def _take_product(self, context: DriveContext) -> None:
        product = context.product
        for name, quantity in context.allowances.items():
            self.figures[name] = Figure(quantity, units=context.count_of(name), stands_in="allowance")
        for key, quantity in product.supplied.items():
            if key.startswith("drive."):
                name = key.removeprefix("drive.")
                self.figures[name] = Figure(quantity, product.origins.get(key), context.count_of(name))

    def _take_part(self, part: str, kind: str, keys: Any, entries: Entries) -> list[Any]:
        """Take the figures of a motor or a gearbox, and return its entries in the catalogues."""
        name = keys.base or (isinstance(keys.name, str) and entries.own_name(kind, keys.name))
        listed = entries.layers(kind, name) if name else {}
        self.entries += listed
        self.listed[part] = list(listed.values())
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

    def _take_drag_as_a_force(self) -> None:
        """A torque at the pulley acts on its radius."""
        drag = self.keys.drag
        if drag and drag.fits("N·m") and self.has_radius:
            radius = self.number("pulley_diameter") / 2000 or self.number("travel_per_rev") / (2000 * math.pi)
            self.figures["drag"] = Figure(Quantity(Decimal(f"{drag.in_base_units / radius:.10g}"), "N"))

    def _fit_brake(self, needs_one: bool) -> None:
        """Keep the brake's figures only for a motor with a brake, and give that motor the brake's inertia and mass."""
        own = self.keys.motor or Motor()
        is_optional = "motor.mass_with_brake" in self.figures or (
            self.rules.fits_brakes and "motor.inertia_with_brake" in self.figures
        )
        if self.has_brake is None and is_optional:
            self.has_brake = needs_one
        if self.has_brake is False and not own.brake_torque:
            for key in (*_OF_THE_BRAKE, "motor.brake_delay") if is_optional else _OF_THE_BRAKE:
                self.figures.pop(key, None)
        self.has_brake = bool(self.has_brake or "motor.brake_torque" in self.figures)
        for name in ("inertia", "mass"):
            with_brake = self.figures.pop(f"motor.{name}_with_brake", None)
            case_overrules = getattr(own, name) and not getattr(own, f"{name}_with_brake")
            if self.has_brake and with_brake and not case_overrules:
                self.figures[f"motor.{name}"] = with_brake

    def article(self, part: str) -> Article:
        """The maker, code and price of the motor or the gearbox. A motor with a brake may have its own."""
        listed = self.listed.get(part, [])

        def given(key: str) -> Any:
            with_brake = last_given(listed, f"{key}_with_brake") if self.has_brake else None
            return with_brake or last_given(listed, key)

        return Article(given("maker"), given("order_code"), given("price"))

    @property
    def brake_only_holds(self) -> bool:
        layers = (self.keys.motor or Motor(), *reversed(self.listed.get("motor", [])))
        return next((each.brake_only_holds for each in layers if each.brake_only_holds is not None), False)

    @property
    def allowances(self) -> dict[str, Figure]:
        return {key: figure for key, figure in self.figures.items() if figure.stands_in == "allowance"}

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
        known = [mass for mass in map(self.kilograms, keys) if mass is not None]
        return sum(known, 0.0), len(known) == len(keys)

    def kilograms(self, key: str) -> float | None:
        return self.figures[key].quantity.to("kg").number if key in self.figures else None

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
        return any(key.startswith(f"{SHIPPED}motors") for key in self.entries)
