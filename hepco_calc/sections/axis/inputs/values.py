"""The kinds of value that only an axis has."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated

from pydantic import PlainValidator

from ....engine.units import Quantity
from ....errors.phrases import phrase
from ....reading import limits
from ....reading.fields import Notation, one_value, plain_number, reader
from ....reading.spelling import match, quoted
from ....reading.values import quantities as kinds
from ....reading.values.notation import split_number
from ....reading.values.quantities import Kind
from ...life.inputs.keys import read_required_life

CONTINUOUS, NOTHING = "continuous", "none"
MOVE = Kind(phrase("kind.distance"), ("m",), "2 m", "any")
DWELL = Kind(phrase("kind.time"), ("s",), "0.5 s", "not negative")
JERK = Kind(phrase("kind.jerk"), ("m/s³",), "40 m/s³")
_CYCLES = r"cycles?|cycli|cyclus"
_PER, _HOUR, _MINUTE = r"(?:/|per |par |an? )", r"h|hr|hour|u|uur|heure", r"min|minute|minuut"


@dataclass(frozen=True)
class Cycles(Notation):
    count: Decimal

    def __str__(self) -> str:
        return f"{self.count:.0f} cycles"

    def canonical(self) -> str:
        return str(self)


@dataclass(frozen=True)
class SupportCount(Notation):
    """So many supports, evenly spaced along whatever length the unit has."""

    count: int

    def __str__(self) -> str:
        return f"{self.count} supports"

    def canonical(self) -> str:
        return str(self)


def read_life(typed: str, decimal: str | None) -> Quantity | Cycles:
    found = re.fullmatch(
        rf"(?i)(.+?) ?(million|millions de|million de|miljoen|mio)? ?(?:{_CYCLES})", typed.strip()
    )
    if not found:
        return read_required_life(typed, decimal)
    number, rest = split_number(found[1], decimal)
    count = number.scaleb(6) if found[2] else number
    if rest or count < 1 or count != count.to_integral_value():
        raise ValueError(phrase("value.cycles", typed=quoted(typed)))
    return Cycles(count)


def read_angle(typed: str, decimal: str | None) -> Quantity:
    angle = Kind(phrase("kind.angle"), ("deg",), "30 deg", "any").read(typed, decimal)
    if angle.unit not in ("deg", "rad", "mrad", "arcmin"):
        raise ValueError(phrase("value.angle", typed=quoted(typed)))
    return angle


def _read_incline(typed: str, decimal: str | None) -> Quantity:
    if abs((angle := read_angle(typed, decimal)).to("deg").number) > 90:
        raise ValueError(phrase("value.incline", typed=quoted(typed)))
    return angle


def _read_twist(typed: str, decimal: str | None) -> Quantity:
    if (angle := read_angle(typed, decimal)).number <= 0:
        raise ValueError(phrase("value.twist", typed=quoted(typed)))
    return angle


def read_throughput(typed: str, decimal: str | None) -> Quantity:
    """In cycles an hour, also where it is typed by the minute."""
    number, rest = split_number(typed, decimal)
    found = re.fullmatch(rf"(?i)(?:{_CYCLES}|1)? ?(?:{_PER} ?(?:{_HOUR}|(?P<minute>{_MINUTE})))?", rest)
    if number <= 0 or not found:
        raise ValueError(phrase("value.cycles_per_hour", typed=quoted(typed)))
    return Quantity(60 * number if found["minute"] else number)


def is_continuous(typed: object) -> bool:
    return bool(match(str(typed), (CONTINUOUS, "doorlopend", "continu")))


def support_count(typed: object) -> int | None:
    found = re.fullmatch(r"(?i)(\d{1,3}) ?(?:supports|steunpunten|appuis)?", str(typed).strip())
    return int(found[1]) if found and 2 <= int(found[1]) <= limits.SUPPORTS else None


def _read_place(typed: str, decimal: str | None) -> Quantity | SupportCount | str:
    if count := support_count(typed):
        return SupportCount(count)
    return CONTINUOUS if is_continuous(typed) else kinds.POSITION.read(typed, decimal)


def read_names(value: object) -> tuple[str, ...]:
    """An empty list has a word of its own, so that a record can tell it from the default."""
    return tuple(one_value(name).strip() for name in (value if isinstance(value, list) else [value])) or (
        NOTHING,
    )


def carried(names: tuple[str, ...], masses: list[str]) -> list[str]:
    """The masses that these names mean. Raises KeyError with one that means none."""
    found = []
    for name in names:
        for part in [name] if name in masses else re.split(r"\s*[,;+]\s*", name.strip("[] ")):
            if mass := part if part in masses else match(part, masses):
                found.append(mass)
            elif part and not match(part, (NOTHING, "nothing", "geen", "rien")):
                raise KeyError(part)
    return [mass for mass in masses if mass in found]


Move = Annotated[Quantity, reader(MOVE.read, str)]
Dwell = Annotated[Quantity, reader(DWELL.read, str)]
Jerk = Annotated[Quantity, reader(JERK.read, str)]
Pace = Annotated[Quantity, plain_number(phrase("kind.factor"), 0.01, 100)]
Incline = Annotated[Quantity, reader(_read_incline, str, "30 deg")]
Twist = Annotated[Quantity, reader(_read_twist, str, "0.1 deg")]
Throughput = Annotated[Quantity, reader(read_throughput)]
Required = Annotated[Quantity | Cycles, reader(read_life, str, "5 years")]
Place = Annotated[Quantity | SupportCount | str, reader(_read_place, str, "1000 mm")]
Names = Annotated[tuple[str, ...], PlainValidator(read_names, list[str] | str)]
