"""A price with its currency, and for a unit also a part that goes by its length."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated

from ...errors.phrases import phrase
from ...reading.entry import MachineText
from ...reading.fields import Notation, reader
from ...reading.spelling import quoted
from ...reading.values.notation import split_number

_SIGNS = {"€": "EUR", "EURO": "EUR", "£": "GBP", "$": "USD"}
_CURRENCY = r"[€£$]|(?i:euro)|[A-Za-z]{3}"
_TERM = re.compile(rf"({_CURRENCY})? ?([0-9][0-9.,'’ ]*?(?:e[-+]?\d)?)(?:,-)? ?({_CURRENCY})? ?(/ ?m)?")


@dataclass(frozen=True)
class Price(Notation):
    currency: str
    amount: Decimal = Decimal(0)
    per_metre: Decimal = Decimal(0)

    def __add__(self, other: "Price") -> "Price":
        return Price(self.currency, self.amount + other.amount, self.per_metre + other.per_metre)

    def times(self, count: int) -> "Price":
        return Price(self.currency, count * self.amount, count * self.per_metre)

    def at(self, millimetres: float | None) -> "Price | None":
        """The price of a unit of this length, or None where it goes by a length that is not known."""
        if not self.per_metre:
            return self
        if millimetres is None:
            return None
        by_length = self.per_metre * Decimal(f"{millimetres:.10g}") / 1000
        return Price(self.currency, round(self.amount + by_length, 2))

    def __str__(self) -> str:
        fixed, by_length = f"{self.amount:f} {self.currency}", f"{self.per_metre:f} {self.currency}/m"
        if not self.per_metre:
            return fixed
        return f"{fixed} + {by_length}" if self.amount else by_length

    def canonical(self) -> str:
        return str(self)


def read_price(typed: str, decimal: str | None) -> Price:
    decimal = "point" if isinstance(typed, MachineText) else decimal
    terms = []
    for text in typed.split("+"):
        found = _TERM.fullmatch(" ".join(text.split()))
        if not found or bool(found[1]) == bool(found[3]):
            raise ValueError(phrase("price.unreadable", typed=quoted(typed)))
        currency, number = (found[1] or found[3]).upper(), split_number(found[2], decimal)[0]
        currency = _SIGNS.get(currency, currency)
        terms.append(Price(currency, per_metre=number) if found[4] else Price(currency, number))
    if len({term.currency for term in terms}) > 1:
        raise ValueError(phrase("price.unreadable", typed=quoted(typed)))
    return sum(terms[1:], terms[0])


PriceKey = Annotated[Price, reader(read_price, str, "450 EUR")]
