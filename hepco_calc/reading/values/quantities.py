"""Text to a Quantity of the kind that a key needs."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from ...engine.units import Quantity
from ..spelling import quoted
from .notation import split_number, tidy_value
from .unit_names import read_unit

HOURS_IN_A_WEEK = 168
# A required life in one of these is calendar time; in any other unit of time it is time in motion.
CALENDAR_UNITS = ("week", "month", "year")
_FEET_AND_INCHES = re.compile(r"""(?i)(-?)([0-9]{1,6}) ?(?:ft\.?|feet|foot|['′’]) ?-? ?([0-9].*)""")


@dataclass(frozen=True)
class Kind:
    name: str
    units: tuple[str, ...]  # one for each dimension that is accepted; none for any
    example: str
    sign: Literal["positive", "not negative", "any"] = "positive"
    sums: bool = False  # whether its key takes a list, and adds it up

    def read(self, typed: str, decimal: str | None = None) -> Quantity:
        quantity = _feet_and_inches(typed, decimal) or self._number_and_unit(typed, decimal)
        if self.units and not any(map(quantity.fits, self.units)):
            mend = "For a weight write kgf." if quantity.fits("kg") and "N" in self.units else ""
            mend = mend or f"Write for example {self.example}."
            raise ValueError(f"{quoted(typed)} has the wrong unit for {self.name}. {mend}")
        if self.sign == "positive" and quantity.number <= 0:
            raise ValueError(f"{quoted(typed)} is not above zero. Give {self.name} such as {self.example}.")
        if self.sign == "not negative" and quantity.number < 0:
            raise ValueError(f"{quoted(typed)} is negative. Give {self.name} of zero or more.")
        return quantity

    def _number_and_unit(self, typed: str, decimal: str | None) -> Quantity:
        number, rest = split_number(typed, decimal)
        if not rest and self.units:
            unit = self.example.split()[1]
            raise ValueError(f"{quoted(typed)} has no unit. Add one, as in {tidy_value(typed)} {unit}.")
        if self.sums and re.search(r"\+|^[x×*] ?[0-9]", rest):
            raise ValueError(
                f"{quoted(typed)} is a sum or product. List the loads instead, as in [50 kg, 10 kg]."
            )
        return Quantity(number, read_unit(rest, typed, self.units, self.example))


def _feet_and_inches(typed: str, decimal: str | None) -> Quantity | None:
    found = _FEET_AND_INCHES.fullmatch(tidy_value(typed))
    if not found:
        return None
    inches, unit = split_number(found[3], decimal)
    if not unit or read_unit(unit.replace("''", "in"), typed) != "in":
        return None
    return Quantity((12 * int(found[2]) + inches) * (-1 if found[1] else 1), "in")


LENGTH = Kind("a length", ("mm",), "2000 mm")
POSITION = Kind("a length", ("mm",), "1000 mm", "not negative")
OFFSET = Kind("a length", ("mm",), "100 mm", "any")
MASS = Kind("a mass", ("kg",), "50 kg", "not negative")
LOAD = Kind("a mass or a force", ("N", "kg"), "100 kg", "not negative", sums=True)
LINE_LOAD = Kind("a mass or a force per length", ("N/mm", "kg/m"), "5 kg/m", "not negative")
MASS_PER_LENGTH = Kind("a mass per length", ("kg/m",), "7 kg/m")
FORCE = Kind("a force", ("N",), "200 N", "any")
MOMENT = Kind("a moment", ("N·m",), "20 N·m", "any")
FORCE_RATING = Kind("a force", ("N",), "9000 N")
MOMENT_RATING = Kind("a moment", ("N·m",), "60 N·m")
STRESS = Kind("a stress", ("N/mm²",), "90 N/mm²")
MODULUS = Kind("a modulus", ("N/mm²",), "210000 N/mm²")
SECOND_MOMENT = Kind("a second moment of area", ("mm⁴",), "1200000 mm⁴")
SPEED = Kind("a speed", ("m/s",), "0.5 m/s")
ACCELERATION = Kind("an acceleration", ("m/s²",), "2 m/s²")
PHASE_DISTANCE = Kind("a distance", ("m",), "1 m", "not negative")
TIME = Kind("a time", ("s",), "1 s")
LIFE = Kind("a time or a distance", ("year", "km"), "5 years")
ANY = Kind("a value", (), "40 N·m", "any")


def read_required_life(typed: str, decimal: str | None) -> Quantity:
    life = LIFE.read(typed, decimal)
    if life.fits("km") and life.to("km").number < 1:
        raise ValueError(f"{quoted(typed)} is a distance of under 1 km. Write months in full, or give km.")
    return life


def read_fv(typed: str, decimal: str | None) -> Quantity:
    number, rest = split_number(typed, decimal)
    if rest or not 1 <= number <= 100:
        raise ValueError(
            f"{quoted(typed)} is not a plain number from 1 to 100. The published range is 1 to 3.5."
        )
    return Quantity(number)


def read_duty(typed: str, decimal: str | None) -> Quantity:
    number, rest = split_number(typed, decimal)
    if rest and read_unit(rest, typed, ("%",), "60 %") != "%":
        raise ValueError(f"{quoted(typed)} is not a percentage. Write for example 60 %.")
    if not rest and 1 < number <= 100:
        raise ValueError(f"{quoted(typed)} has no unit. Write {number:f} % for a percentage.")
    percent = number if rest else number.scaleb(2)
    if not 0 < percent <= 100:
        raise ValueError(f"{quoted(typed)} is not possible. Give a duty above 0 % and up to 100 %.")
    return Quantity(percent, "%")


def read_hours_per_week(typed: str, decimal: str | None) -> Quantity:
    number, rest = split_number(typed, decimal)
    if read_unit(rest or "h", typed, ("h",), "37.5") not in ("h", "h/week"):
        raise ValueError(f"{quoted(typed)} is not a number of hours. Write for example 40.")
    if not 0 < number <= HOURS_IN_A_WEEK:
        raise ValueError(f"{quoted(typed)} is not possible. Give hours above 0 and up to {HOURS_IN_A_WEEK}.")
    return Quantity(number, "h/week")


@dataclass(frozen=True)
class SpanRatio:
    """A deflection limit of L/n."""

    divisor: Decimal

    def __str__(self) -> str:
        return f"L/{self.divisor:f}"


def read_deflection_limit(typed: str, decimal: str | None) -> Quantity | SpanRatio:
    ratio = re.fullmatch(r"(?i)(?:l|span|1) ?[/:] ?(.+)", tidy_value(typed))
    if not ratio:
        return Kind("a length or L/n", ("mm",), "2 mm or L/1000").read(typed, decimal)
    divisor, rest = split_number(ratio[1], decimal)
    if rest or divisor < 1:
        raise ValueError(f"{quoted(typed)} is not a share of the span. Write for example L/1000.")
    return SpanRatio(divisor)
