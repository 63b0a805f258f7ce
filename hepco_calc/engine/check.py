"""A value held against a limit."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from .message import CENTURY, over_a_century
from .numbers import FLOAT_FIGURES, Digits, Value, to_place

# Floating-point noise must not fail a value that equals its limit.
_TOLERANCE = 1e-13


@dataclass(frozen=True)
class Check:
    id: str
    label: object  # a Message, or the user's own text
    symbol: str
    value: Value
    limit: Value
    bound: Literal["max", "min"] = "max"
    guard: bool = False  # it can fail a design, but is too little to pass one
    reads_as: Value | None = None  # the value in a handier unit, where it is far from the limit
    listed: Value | None = None  # the maker's limit, where a company's rule leaves only a part of it
    basis: object = None  # how the limit follows from that, such as 2.4 N·m − 20 %
    is_a_fit: bool = False  # two parts fit or do not, so no share of the limit is used

    @property
    def passed(self) -> bool:
        value, limit = self.value.number, self.limit.number
        if math.isclose(value, limit, rel_tol=_TOLERANCE):
            return True
        return value < limit if self.bound == "max" else value > limit

    @property
    def utilisation(self) -> float | None:
        """The share of the limit that is used; None where signs or a zero leave no such ratio."""
        value, limit = self.value.number, self.limit.number
        if self.is_a_fit or limit <= 0 or (self.bound == "min" and value <= 0):
            return None
        return max(value, 0.0) / limit if self.bound == "max" else limit / value

    @property
    def severity(self) -> float:
        """Ranks checks, with or without a utilisation: above 1 is a failure."""
        if self.utilisation is not None:
            return self.utilisation
        return 0.0 if self.passed else math.inf

    def _deciding(self, digits: Callable[[Value, int], Decimal]) -> int:
        if not self.value.finite:
            return 0
        for extra in range(FLOAT_FIGURES):
            value, limit = digits(self.value, extra), digits(self.limit, extra)
            if (value <= limit if self.bound == "max" else value >= limit) == self.passed:
                break
        return extra

    @property
    def extra_digits(self) -> int:
        """How many more digits than usual it takes to see the outcome in the working."""
        return self._deciding(Value.digits)

    def comparison(self) -> tuple[object, str, object]:
        """The value, the sign that truly holds, and the limit."""
        sign = {("max", True): "≤", ("max", False): ">", ("min", True): "≥", ("min", False): "<"}
        if not self.value.finite:
            return self.value, "≥", self.limit
        extra = self._deciding(Value.brief)
        value, limit = (
            Digits(each.brief(extra), each.unit, each, extra) for each in (self.value, self.limit)
        )
        in_words = over_a_century(self.value) if self.limit.number <= CENTURY.number else None
        return in_words or self.reads_as or value, sign[self.bound, self.passed], limit

    def percentage(self) -> Decimal | None:
        """The utilisation in %, never rounded to 100 when the check fails."""
        if self.utilisation is None:
            return None
        percent = 100 * self.utilisation
        if percent >= 1e3:
            return Value(percent).brief()
        for place in range(0, -13, -1):
            digits = to_place(percent, place)
            if (digits <= 100) == self.passed:
                break
        return digits
