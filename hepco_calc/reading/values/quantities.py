"""Text to a Quantity of the kind that a key needs."""

import re
from dataclasses import dataclass
from typing import Literal

from ...engine.units import Quantity
from ...errors.phrases import Phrase, Words, one_of, phrase
from ..spelling import quoted
from .notation import split_number, tidy_value
from .unit_names import read_unit

# A required life in one of these is calendar time; in any other unit of time it is time in motion.
CALENDAR_UNITS = ("week", "month", "year")
_FEET_AND_INCHES = re.compile(r"""(?i)(-?)([0-9]{1,6}) ?(?:ft\.?|feet|foot|['′’]) ?-? ?([0-9].*)""")


@dataclass(frozen=True)
class Kind:
    name: Phrase
    units: tuple[str, ...]  # one for each dimension that is accepted; none for any
    example: str
    sign: Literal["positive", "not negative", "any"] = "positive"
    sums: bool = False  # whether its key takes a list, and adds it up
    other_example: str = ""  # of a second notation that its key takes

    @property
    def examples(self) -> Words:
        return one_of([self.example, self.other_example]) if self.other_example else self.example

    def read(self, typed: str, decimal: str | None = None) -> Quantity:
        quantity = _feet_and_inches(typed, decimal) or self._number_and_unit(typed, decimal)
        if self.units and not any(map(quantity.fits, self.units)):
            is_a_weight = quantity.fits("kg") and "N" in self.units
            mend = phrase("unit.kgf") if is_a_weight else phrase("mend.example", example=self.examples)
            raise ValueError(phrase("value.wrong_unit", typed=quoted(typed), kind=self.name, mend=mend))
        if self.sign == "positive" and quantity.number <= 0:
            raise ValueError(
                phrase("value.not_positive", typed=quoted(typed), kind=self.name, example=self.examples)
            )
        if self.sign == "not negative" and quantity.number < 0:
            raise ValueError(phrase("value.negative", typed=quoted(typed), kind=self.name))
        return quantity

    def _number_and_unit(self, typed: str, decimal: str | None) -> Quantity:
        number, rest = split_number(typed, decimal)
        if not rest and self.units:
            unit = self.example.split()[1]
            raise ValueError(
                phrase("value.no_unit", typed=quoted(typed), number=tidy_value(typed), unit=unit)
            )
        if self.sums and re.search(r"\+|^[x×*] ?[0-9]", rest):
            raise ValueError(phrase("value.sum", typed=quoted(typed)))
        return Quantity(number, read_unit(rest, typed, self.units, self.examples))


def _feet_and_inches(typed: str, decimal: str | None) -> Quantity | None:
    found = _FEET_AND_INCHES.fullmatch(tidy_value(typed))
    if not found:
        return None
    inches, unit = split_number(found[3], decimal)
    if not unit or read_unit(unit.replace("''", "in"), typed) != "in":
        return None
    return Quantity((12 * int(found[2]) + inches) * (-1 if found[1] else 1), "in")


LENGTH = Kind(phrase("kind.length"), ("mm",), "2000 mm")
POSITION = Kind(phrase("kind.length"), ("mm",), "1000 mm", "not negative")
OFFSET = Kind(phrase("kind.length"), ("mm",), "100 mm", "any")
MASS = Kind(phrase("kind.mass"), ("kg",), "50 kg", "not negative")
LOAD = Kind(phrase("kind.mass_or_force"), ("N", "kg"), "100 kg", "not negative", sums=True)
SIGNED_LOAD = Kind(phrase("kind.mass_or_force"), ("N", "kg"), "100 kg", "any")
SIGNED_LINE_LOAD = Kind(phrase("kind.mass_or_force_per_length"), ("N/mm", "kg/m"), "5 kg/m", "any")
LINE_LOAD = Kind(phrase("kind.mass_or_force_per_length"), ("N/mm", "kg/m"), "5 kg/m", "not negative")
MASS_PER_LENGTH = Kind(phrase("kind.mass_or_weight_per_length"), ("kg/m", "N/m"), "7 kg/m")
FORCE = Kind(phrase("kind.force"), ("N",), "200 N", "any")
MOMENT = Kind(phrase("kind.moment"), ("N·m",), "20 N·m", "any")
FORCE_RATING = Kind(phrase("kind.force"), ("N",), "9000 N")
MOMENT_RATING = Kind(phrase("kind.moment"), ("N·m",), "60 N·m")
STRESS = Kind(phrase("kind.stress"), ("N/mm²",), "90 N/mm²")
MODULUS = Kind(phrase("kind.modulus"), ("N/mm²",), "210000 N/mm²")
SECOND_MOMENT = Kind(phrase("kind.second_moment_of_area"), ("mm⁴",), "1200000 mm⁴")
SPEED = Kind(phrase("kind.speed"), ("m/s",), "0.5 m/s")
ACCELERATION = Kind(phrase("kind.acceleration"), ("m/s²",), "2 m/s²")
PHASE_DISTANCE = Kind(phrase("kind.distance"), ("m",), "1 m", "not negative")
TIME = Kind(phrase("kind.time"), ("s",), "1 s")
FREQUENCY = Kind(phrase("kind.frequency"), ("Hz",), "20 Hz")
ANY = Kind(phrase("kind.value"), (), "40 N·m", "any")
