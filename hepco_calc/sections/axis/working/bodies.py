"""The masses and forces of an axis, numbered in one row, and the gravity that acts on them."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ....catalogue import Product
from ....engine.message import say
from ....engine.numbers import Value
from ....engine.table import Column, Table
from ....engine.worksheet import Scope
from ....mechanics import axis_symbols as eq
from ...base.guide import take_guide_height
from ...base.height_bounds import height_bounds
from ...base.product import take_figures
from ...beam.equations import UNIT_MASS
from ..inputs.keys import Axis, CycleItem, Mass, ProcessForce
from ..inputs.values import carried

_GRAVITY = {"horizontal": "g_z = -g", "inverted": "g_z = g", "wall": "g_y = -g", "vertical": "g_x = -g"}
_ANGLE = "alpha*{(pi/180)}"
_SYMBOLS = {"mass": "m_", "Fx": "F_x", "Fy": "F_y", "Fz": "F_z", "x": "x_", "y": "y_", "z": "z_"}


def take_gravity(scope: Scope, axis: Axis) -> None:
    formulas, why = [_GRAVITY[axis.mounting]], "gravity"
    slope = scope.give("incline", "alpha", axis.incline).number if axis.incline else 0.0
    if axis.mounting == "vertical":
        formulas = ["g_x = g"] if slope < 0 else formulas
    elif slope:
        formulas = [f"g_x = -g*sin({_ANGLE})", f"{formulas[0]}*cos({_ANGLE})"]
    for formula in formulas:
        scope.step(formula[:3], eq.equation(formula), why or None, tabled=len(formulas) == 1)
        why = ""


def take_unit_mass(scope: Scope, product: Product) -> None:
    scope.values["L_u"] = scope.values["L"]
    if product.weighed_whole:
        take_figures(scope, product, {"mass_rate": "m_L", "fixed_mass": "m_0"})
        scope.step("unit_mass", UNIT_MASS, "unit_mass")
    else:
        take_figures(scope, product, {"mass_per_length": "Q"})
        scope.step("unit_mass", eq.equation("m_u = Q*L/{1000}"), "unit_mass")


@dataclass
class Bodies:
    """Number n has the mass m_n or the forces F_xn, F_yn and F_zn, at x_n, y_n and z_n."""

    scope: Scope
    names: dict[int, object] = field(default_factory=dict)
    masses: dict[str, int] = field(default_factory=dict)
    _forces: dict[str, int] = field(default_factory=dict)
    lasting: tuple[int, ...] = ()  # the forces that act throughout
    shifted: dict[str, set[int]] = field(
        default_factory=dict
    )  # by the direction in which other axes move them
    is_on_a_pair: bool = False
    is_bounded: bool = False  # the guide height is unknown, but lies between bounds

    @classmethod
    def of(cls, scope: Scope, axis: Axis, product: Product) -> "Bodies":
        bodies = cls(scope, is_on_a_pair=bool(axis.pair), is_bounded=bool(height_bounds(product)))
        if product.get("guide_height"):
            take_guide_height(scope, product)
        bodies.masses = {key: bodies._take(mass, mass.name or key) for key, mass in axis.masses.items()}
        bodies.lasting = bodies._numbers(axis.forces, say("axis.lasting_force"))
        for number, item in enumerate(axis.cycle, 1):
            bodies._numbers(item.forces, say("axis.force_in", number=number))
        return bodies

    def _take(self, keys: Mass | ProcessForce, name: object) -> int:
        scope, number = self.scope, len(self.names) + 1
        self.names[number] = name
        for way in keys._shifts:
            self.shifted.setdefault(way, set()).add(number)
        scope.values[f"z_{number}"] = Value(0.0, "mm", exact=True)
        for key, symbol in _SYMBOLS.items():
            if quantity := getattr(keys, key, None):
                scope.give(f"bodies.{number}.{key}", f"{symbol}{number}", quantity, label=name, tabled=True)
        if "h_g" in scope.values:
            scope.step(f"lever_arm_{number}", eq.ours(f"h_{number} = z_{number} + h_g"), tabled=True)
        else:
            scope.values[f"h_{number}"] = scope.values[f"z_{number}"]
        return number

    def _numbers(self, forces: Sequence[ProcessForce], name: object = None) -> tuple[int, ...]:
        """A force that several items have is listed once; one that an item has twice, twice."""
        texts = [repr(force) for force in forces]
        keys = [
            f"{text} {texts[:index].count(text)} {bool(self.lasting)}" for index, text in enumerate(texts)
        ]
        for key, force in zip(keys, forces, strict=True):
            if key not in self._forces:
                self._forces[key] = self._take(force, force.name or name)
        return tuple(self._forces[key] for key in keys)

    def during(self, item: CycleItem | None) -> tuple[int, ...]:
        names = carried(item.carries, list(self.masses)) if item and item.carries else self.masses
        return (
            *(self.masses[name] for name in names),
            *self.lasting,
            *self._numbers(item.forces if item else ()),
        )

    @property
    def table(self) -> Table:
        values = self.scope.values
        symbols = [*_SYMBOLS.values(), "h_"] if "h_g" in values else _SYMBOLS.values()
        columns = [
            Column(
                symbol.rstrip("_"),
                eq.SYMBOLS[symbol.rstrip("_")],
                [values.get(f"{symbol}{n}") for n in self.names],
                given=True,
            )
            for symbol in symbols
        ]
        rows = [(number, "\u00a0 ", name) for number, name in self.names.items()]
        origin = say("axis.from_end" if "m_u" in values else "axis.from_carriage")
        caption = (
            origin,
            " ",
            say("axis.from_midway") if self.is_on_a_pair else "",
            " ",
            say("axis.lever_arm" if "h_g" in values or self.is_bounded else "axis.no_lever_arm"),
        )
        return Table(say("axis.body"), rows, columns, caption)
