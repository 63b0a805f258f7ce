"""Text to a Quantity of the kind that a key needs."""

import re
from dataclasses import dataclass
from typing import Literal

from ...engine.units import Quantity
from ..spelling import quoted
from .notation import split_number, tidy_value
from .unit_names import read_unit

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
SIGNED_LOAD = Kind("a mass or a force", ("N", "kg"), "100 kg", "any")
SIGNED_LINE_LOAD = Kind("a mass or a force per length", ("N/mm", "kg/m"), "5 kg/m", "any")
LINE_LOAD = Kind("a mass or a force per length", ("N/mm", "kg/m"), "5 kg/m", "not negative")
MASS_PER_LENGTH = Kind("a mass or a weight per length", ("kg/m", "N/m"), "7 kg/m")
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
FREQUENCY = Kind("a frequency", ("Hz",), "20 Hz")
ANY = Kind("a value", (), "40 N·m", "any")
