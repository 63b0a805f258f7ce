"""An expression on one line, in the words that a language prints: for the terminal and for the cell of a table."""

from collections.abc import Mapping
from decimal import Decimal

from ..engine.expression import Expr, form
from ..engine.message import Symbol
from ..engine.printer import Binding, Printer
from ..engine.units import RAISED

Words = tuple[object, ...]


class PlainPrinter(Printer[Words]):
    def __init__(self, aliases: Mapping[str, str], digits: Mapping[str, Decimal] | None = None) -> None:
        super().__init__(digits)
        self.aliases = aliases

    def name(self, name: str) -> Words:
        return (Symbol(self.aliases.get(name, name)),)

    def number(self, digits: Decimal) -> Words:
        return (digits,)

    def sign(self, sign: str) -> Words:
        times = "·" if self.digits is None else " × "
        return ({"*": times, "/": " / ", "+": " + ", "-": " − ", "negative": "−", ",": "; "}[sign],)

    def row(self, parts: list[Words]) -> Words:
        return tuple(parts)

    def bracket(self, inner: Words) -> Words:
        return "(", inner, ")"

    def call(self, function: str, arguments: Words) -> Words:
        return function, self.bracket(arguments)

    def power(self, base: Words, exponent: Expr) -> Words:
        if form(exponent)[0] == "number" and exponent.is_Integer:
            return base, str(exponent.p).translate(RAISED)
        return base, "^", self.tight(exponent, Binding.ATOM)
