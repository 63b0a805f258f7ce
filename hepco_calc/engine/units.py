"""The units that the engine knows, in a registry small enough to load at once.

A unit is a string in one spelling, such as "N·m", "mm⁴" or "m/s²".
"""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

import pint

from .numbers import Value, figures_in, shortest

GRAVITY = Value(9.81, "m/s²", exact=True)

_DEFINITIONS = {
    "m": "[length]",
    "kg": "[mass]",
    "s": "[time]",
    "K": "[temperature]",
    "rad": "[]",
    "deg": f"{math.pi!r} / 180 * rad",
    "mrad": "rad / 1000",
    "arcmin": "deg / 60",
    "%": "1 / 100",
    "µm": "m / 1000000",
    "mm": "m / 1000",
    "cm": "m / 100",
    "dm": "m / 10",
    "km": "1000 * m",
    "in": "0.0254 * m",
    "ft": "0.3048 * m",
    "mi": "5280 * ft",
    "gram": "kg / 1000",
    "t": "1000 * kg",
    "lb": "0.45359237 * kg",
    "oz": "lb / 16",
    "ms": "s / 1000",
    "min": "60 * s",
    "h": "3600 * s",
    "day": "24 * h",
    "week": "168 * h",
    "year": "365.25 * 24 * h",
    "month": "year / 12",
    # Turns count as 1 here. Only a formula can tell where one is 2π radians: see sections/formulas/checks/turns.py.
    "rev": "1",
    "Hz": "1 / s",
    "rpm": "1 / min",
    "gn": f"{GRAVITY.number} * m / s ** 2",
    "N": "kg * m / s ** 2",
    "mN": "N / 1000",
    "daN": "10 * N",
    "kN": "1000 * N",
    "MN": "1000000 * N",
    "kgf": "9.80665 * N",
    "lbf": "0.45359237 * kgf",
    "ozf": "lbf / 16",
    "kip": "1000 * lbf",
    "Pa": "N / m ** 2",
    "kPa": "1000 * Pa",
    "MPa": "1000 * kPa",
    "GPa": "1000 * MPa",
    "bar": "100 * kPa",
    "psi": "lbf / (0.0254 * m) ** 2",
    "ksi": "1000 * psi",
    "J": "N * m",
    "kJ": "1000 * J",
    "W": "J / s",
    "kW": "1000 * W",
    "hp": "550 * ft * lbf / s",
}
SYMBOLS = tuple(_DEFINITIONS)
_PINT_NAMES = {"%": "percent", "µm": "um", "in": "inch"}
RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
# A converted value with more figures than this is rounded in print, like a result.
_EXACT_FIGURES = 7

Powers = tuple[tuple[str, int], ...]


@cache
def _registry() -> Any:
    # Fractions keep conversions exact, so 15 m/min is 0.25 m/s to the last bit.
    registry: Any = pint.UnitRegistry(None, non_int_type=Fraction)
    for symbol, definition in _DEFINITIONS.items():
        registry.define(f"{_PINT_NAMES.get(symbol, symbol)} = {definition}")
    return registry


def unit_of(factors: Iterable[tuple[str, int]]) -> str:
    """The one spelling of a product of units."""
    above: list[str] = []
    below: list[str] = []
    for symbol, power in factors:
        text = symbol + (str(abs(power)).translate(RAISED) if abs(power) != 1 else "")
        (above if power > 0 else below).append(text)
    if not below:
        return "·".join(above)
    return f"{'·'.join(above) or 1}/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")


@lru_cache(maxsize=512)
def powers(unit: str) -> Powers:
    above, _, below = unit.translate(LOWERED).partition("/")
    return tuple(
        (symbol, sign * int(power or 1))
        for side, sign in ((above, 1), (below, -1))
        for symbol, power in re.findall(r"([^\d·()]+)(\d*)", side)
    )


@dataclass(frozen=True)
class Measure:
    """A unit's size in SI base units, and its pint dimensionality."""

    scale: Fraction | float
    dimension: Any


@lru_cache(maxsize=512)
def measure(unit: str) -> Measure:
    registry = _registry()
    quantity = registry.Quantity(Fraction(1))
    for symbol, power in powers(unit):
        quantity = quantity * registry.Unit(_PINT_NAMES.get(symbol, symbol)) ** power
    return Measure(Fraction(quantity.to_root_units().magnitude), quantity.dimensionality)


def compatible(unit: str, other: str) -> bool:
    return bool(measure(unit).dimension == measure(other).dimension)


_CUSTOMARY = "mm N kg s N·m N/mm² m/s m/s² W mm² mm³ mm⁴ N/mm kg/m kg·m² 1/s K".split()  # noqa: SIM905
_IMPERIAL = "in lbf lb in·lbf psi in/s in/s² hp in² in³ in⁴ lbf/in lb/in lb·in²".split()  # noqa: SIM905
_IMPERIAL_SYMBOLS = {"in", "ft", "mi", "lb", "oz", "lbf", "ozf", "kip", "psi", "ksi", "hp"}
_BASES = {"[mass]": "kg", "[length]": "m", "[time]": "s", "[temperature]": "K"}


def symbols_in(unit: str) -> set[str]:
    return {symbol for symbol, _ in powers(unit)}


def are_imperial(units: Iterable[str]) -> bool:
    """Whether every length, mass and force among them is in inches, pounds and their kin."""
    symbols = {symbol for unit in units for symbol in symbols_in(unit)} - {"gn"}
    sized = {symbol for symbol in symbols if {"[length]", "[mass]"} & set(measure(symbol).dimension)}
    return bool(sized) and sized <= _IMPERIAL_SYMBOLS


def is_customary(unit: str) -> bool:
    return not unit or any(compatible(unit, known) for known in _CUSTOMARY)


def customary_unit(dimension: Any, imperial: bool = False) -> str | None:
    """The unit that a machine designer expects for a dimension; None if it has fractional powers."""
    for unit in _IMPERIAL * imperial + _CUSTOMARY:
        if measure(unit).dimension == dimension:
            return unit
    if any(power != int(power) for power in dimension.values()):
        return None
    return unit_of((symbol, int(dimension[base])) for base, symbol in _BASES.items() if base in dimension)


@dataclass(frozen=True)
class Quantity:
    """A number and a unit as someone gave them."""

    number: Decimal
    unit: str = ""

    def fits(self, unit: str) -> bool:
        return compatible(self.unit, unit)

    def to(self, unit: str) -> Value:
        if unit == self.unit:
            return Value(float(self.number) + 0.0, unit, exact=True)
        if not self.fits(unit):
            raise ValueError(f"{self.unit} cannot be converted to {unit}")
        number = float(Fraction(self.number) * measure(self.unit).scale / measure(unit).scale)
        longest = max(_EXACT_FIGURES, figures_in(self.number))
        return Value(number, unit, exact=figures_in(shortest(number)) <= longest)

    @property
    def value(self) -> Value:
        return self.to(self.unit)

    @property
    def in_base_units(self) -> float:
        return float(Fraction(self.number) * measure(self.unit).scale)

    def __str__(self) -> str:
        return f"{self.number:f} {self.unit}".rstrip()


def canonical_unit(unit: str) -> str:
    """The same text for every spelling of one size."""
    return f"{float(measure(unit).scale):.12g} {customary_unit(measure(unit).dimension)}"
