"""A formula as products of powers, which is how its units and its plain numbers are weighed up."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from ....engine import expression as ex
from ....engine.arithmetic import evaluator
from ....engine.expression import Expr
from ....engine.units import compatible, measure, powers

_RADIAN_LIKE = ("rad", "mrad", "deg", "arcmin")
ZERO = Fraction(0)


@dataclass(frozen=True)
class Angle:
    """The powers of angle in a unit. The engine counts both a turn and a radian as 1."""

    turns: Fraction = ZERO
    radians: Fraction = ZERO
    cycles: Fraction = ZERO  # those of the turns that are in Hz or 1/min, which may count strokes as well
    unsure: bool = False  # 1/s, which may be either

    @property
    def total(self) -> Fraction:
        return self.turns + self.radians

    @property
    def without_cycles(self) -> "Angle":
        return Angle(self.turns - self.cycles, self.radians, unsure=self.unsure)


RADIAN = Angle(radians=Fraction(1))


def angle_of(unit: str) -> Angle:
    def power_of(*symbols: str) -> Fraction:
        return Fraction(sum(power for symbol, power in powers(unit) if symbol in symbols))

    turns, radians, hertz = power_of("rev", "rpm"), power_of(*_RADIAN_LIKE), power_of("Hz")
    if not (turns or radians or hertz) and unit.startswith("1/") and compatible(unit, "Hz"):
        return Angle(unsure=True) if unit == "1/s" else Angle(Fraction(1), cycles=Fraction(1))
    return Angle(turns + hertz, radians, cycles=hertz)


@dataclass(frozen=True)
class Term:
    """A product of names and numbers, each with its power."""

    names: Mapping[str, Fraction] = field(default_factory=dict)
    numbers: tuple[tuple[float, Fraction], ...] = ()
    pis: Fraction = ZERO

    def __mul__(self, other: "Term") -> "Term":
        names = {
            name: self.names.get(name, ZERO) + other.names.get(name, ZERO)
            for name in {**self.names, **other.names}
        }
        kept = {name: power for name, power in names.items() if power}
        return Term(kept, self.numbers + other.numbers, self.pis + other.pis)

    def __pow__(self, exponent: Fraction) -> "Term":
        names = {name: power * exponent for name, power in self.names.items()}
        return Term(
            names, tuple((number, power * exponent) for number, power in self.numbers), self.pis * exponent
        )

    @property
    def odd_number(self) -> float | None:
        """One that is neither a small whole number nor a share such as 0.9, and so may have a constant folded in."""
        usual = (16, 32, 48, 64, 100, 384, 1e6)
        numbers = (number for number, _ in self.numbers if number not in usual and number)
        return next(
            (
                n
                for n in numbers
                if not ((n <= 12 and n == int(n)) or (0.1 <= n <= 5 and n == round(n * 20) / 20))
            ),
            None,
        )

    def dimension(self, units: Mapping[str, str]) -> Any:
        dimension = measure("").dimension
        for name, power in self.names.items():
            dimension = dimension * measure(units[name]).dimension ** power
        return dimension


def leaf(expr: Expr, constants: Mapping[str, float] | None = None) -> Term:
    """A name, a number or π. 3.14 and 6.28 are π too, as are `constants` of that value."""
    kind = ex.form(expr)[0]
    if kind == "pi":
        return Term(pis=Fraction(1))
    number = (constants or {}).get(expr.name) if kind == "symbol" else expr.p / expr.q
    for multiple in (1, 2):
        if number and math.isclose(number, multiple * math.pi, rel_tol=6e-4):
            return Term(numbers=((2.0, Fraction(1)),) * (multiple - 1), pis=Fraction(1))
    return (
        Term({expr.name: Fraction(1)}) if kind == "symbol" else Term(numbers=((number or 0.0, Fraction(1)),))
    )


def exponents(expr: Expr) -> Iterator[tuple[Expr, Fraction]]:
    """The operands of a product, quotient, root or fixed power, each with its power; else nothing."""
    kind, operands = ex.form(expr)
    if kind in ("product", "negative", "abs", "quotient"):
        for index, operand in enumerate(operands):
            yield operand, Fraction(-1 if kind == "quotient" and index else 1)
    elif kind in ex.ROOTS:
        yield operands[0], Fraction(1, ex.ROOTS[kind])
    elif kind == "power" and not ex.names_in(operands[1]):
        yield operands[0], Fraction(evaluator(operands[1])({})).limit_denominator(1000)
