"""Values at full precision, and the digits that they print with."""

import math
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Context, Decimal

FIGURES = 3
# A result that ends within this many figures, such as 490.5, prints whole.
SHORT_FIGURES = 4
# In the working, results print every digit before the decimal sign up to this power of ten.
WHOLE_DIGITS_BELOW = 4
# From this power of ten on, not even a summary writes the zeros out.
_ZEROS_BELOW = 9
FLOAT_FIGURES = 17

_CONTEXT = Context(prec=60, rounding=ROUND_HALF_UP)


def shortest(number: float, figures: int = 15) -> Decimal:
    """The number without binary noise or trailing zeros."""
    return with_zeros(Decimal(f"{number + 0.0:.{figures}g}").normalize(_CONTEXT))


def figures_in(digits: Decimal) -> int:
    return len(digits.normalize(_CONTEXT).as_tuple().digits)


def last_place(digits: Decimal) -> int:
    """The power of ten of the last digit."""
    return int(digits.as_tuple().exponent)


def to_place(number: float, place: int) -> Decimal:
    return shortest(number).quantize(Decimal(1).scaleb(place), context=_CONTEXT)


def rounded(number: float, figures: int = FIGURES) -> Decimal:
    """Round half up to so many significant figures."""
    if number == 0:
        return Decimal(0)
    digits = shortest(number) if figures <= 15 else Decimal(repr(number))
    size = Context(prec=figures, rounding=ROUND_HALF_UP).plus(digits).adjusted()
    place = size - figures + 1
    if size < WHOLE_DIGITS_BELOW:
        place = min(place, 0)
    return digits.quantize(Decimal(1).scaleb(place), context=_CONTEXT)


def with_zeros(digits: Decimal) -> Decimal:
    """542000 for 5.42e5."""
    written_out = last_place(digits) > 0 and digits.adjusted() < _ZEROS_BELOW
    return digits.quantize(Decimal(1), context=_CONTEXT) if written_out else digits


def scientific(digits: Decimal) -> tuple[str, int | None]:
    """The digits, and the power of ten that they need if they are very large or small."""
    size = digits.adjusted()
    if digits == 0 or (-4 <= size < 12 and last_place(digits) <= 0):
        return f"{digits:f}", None
    return f"{digits.scaleb(-size, _CONTEXT):f}", size


def plain(digits: Decimal) -> str:
    """The digits as Python reads them."""
    mantissa, power = scientific(digits)
    return mantissa if power is None else f"{mantissa}e{power}"


@dataclass(frozen=True)
class Digits:
    """A number whose digits are already settled, such as those that decide a check."""

    digits: Decimal
    unit: str = ""
    of: "Value | None" = field(default=None, compare=False)  # unrounded, to convert from
    extra: int = field(default=0, compare=False)  # the figures that it has beyond the usual


@dataclass(frozen=True)
class Value:
    """A number in a unit. An exact one was given, and prints as given."""

    number: float
    unit: str = ""
    exact: bool = False

    @property
    def finite(self) -> bool:
        return math.isfinite(self.number)

    def digits(self, extra: int = 0) -> Decimal:
        """The printed digits, with up to `extra` more where they are not zeros."""
        if self.exact:
            return shortest(self.number, 15) if extra < 12 else Decimal(repr(self.number))
        needed = figures_in(shortest(self.number, 13))
        usual = rounded(self.number, needed if FIGURES < needed <= SHORT_FIGURES else FIGURES)
        if needed <= SHORT_FIGURES and usual.adjusted() < 6:
            return with_zeros(usual)
        if not extra:
            return usual
        finer = rounded(self.number, min(len(usual.as_tuple().digits) + extra, FLOAT_FIGURES))
        return usual if finer == usual else rounded(float(finer), figures_in(finer))

    def brief(self, extra: int = 0) -> Decimal:
        """For a summary, a sentence or a chart: three figures. A place keeps its whole millimetres."""
        if self.exact or not self.number:
            return self.digits(extra)
        if self.unit == "mm" and 1000 <= abs(self.number) < 1e5 and not extra:
            return to_place(self.number, 0)
        figures = min(FIGURES + extra, FLOAT_FIGURES)
        digits = Context(prec=figures, rounding=ROUND_HALF_UP).plus(
            shortest(self.number) if figures <= 15 else Decimal(repr(self.number))
        )
        return with_zeros(
            digits.quantize(Decimal(1).scaleb(digits.adjusted() - figures + 1), context=_CONTEXT)
        )
