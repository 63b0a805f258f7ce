"""One walk over an expression that places brackets for every writer, by precedence and sign."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from decimal import Decimal
from enum import IntEnum
from typing import Generic, TypeVar

from .expression import ROOTS, Expr, form, literal_digits
from .numbers import plain, scientific

T = TypeVar("T")


class Binding(IntEnum):
    """How tightly a printed part holds together."""

    SIGNED = 0  # starts with a minus sign
    SUM = 1
    PRODUCT = 2
    FRACTION = 3  # built up, so it needs brackets only under a power
    POWER = 4
    ATOM = 5


class Printer(ABC, Generic[T]):
    """Prints symbols as names, or as the numbers in `digits` where those are given."""

    def __init__(self, digits: Mapping[str, Decimal] | None = None) -> None:
        self.digits = digits

    @abstractmethod
    def name(self, name: str) -> T: ...
    @abstractmethod
    def number(self, digits: Decimal) -> T: ...
    @abstractmethod
    def sign(self, sign: str) -> T:
        """One of "+", "-", "*", "/", "," and "negative"."""

    @abstractmethod
    def row(self, parts: list[T]) -> T: ...
    @abstractmethod
    def bracket(self, inner: T) -> T: ...
    @abstractmethod
    def power(self, base: T, exponent: Expr) -> T: ...
    @abstractmethod
    def call(self, function: str, arguments: T) -> T: ...

    def fraction(self, numerator: Expr, denominator: Expr) -> T | None:
        """A built-up fraction, or None to write it on one line."""
        return None

    def times(self, left: Expr, right: Expr) -> T:
        return self.sign("*")

    def conversion(self, factor: T) -> T:
        return factor

    def number_binding(self, digits: Decimal) -> Binding:
        """A number set as 3 × 10⁵ is a product."""
        return Binding.ATOM if scientific(digits)[1] is None else Binding.PRODUCT

    def print(self, expr: Expr) -> T:
        return self.visit(expr)[0]

    def tight(self, expr: Expr, least: Binding) -> T:
        printed, binding = self.visit(expr)
        return printed if binding >= least else self.bracket(printed)

    def visit(self, expr: Expr) -> tuple[T, Binding]:
        kind, operands = form(expr)
        match kind:
            case "pi":
                return self.name("pi"), Binding.ATOM
            case "symbol" if self.digits is None:
                return self.name(expr.name), Binding.ATOM
            case "symbol" | "number":
                digits = self.digits[expr.name] if self.digits and kind == "symbol" else literal_digits(expr)
                return self.number(digits), Binding.SIGNED if digits < 0 else self.number_binding(digits)
            case "conversion":
                printed, binding = self.visit(operands[0])
                return self.conversion(printed), binding
            case "negative":
                operand = self.tight(operands[0], Binding.PRODUCT)
                return self.row([self.sign("negative"), operand]), Binding.SIGNED
            case "sum":
                return self.sum(operands)
            case "product":
                parts = [self.tight(operands[0], Binding.PRODUCT)]
                for left, right in zip(operands, operands[1:], strict=False):  # noqa: RUF007
                    parts += [self.times(left, right), self.tight(right, Binding.FRACTION)]
                return self.row(parts), Binding.PRODUCT
            case "quotient":
                if (built_up := self.fraction(*operands)) is not None:
                    return built_up, Binding.FRACTION
                above, below = (
                    self.tight(operands[0], Binding.PRODUCT),
                    self.tight(operands[1], Binding.POWER),
                )
                return self.row([above, self.sign("/"), below]), Binding.PRODUCT
            case "power":
                return self.power(self.tight(operands[0], Binding.ATOM), operands[1]), Binding.POWER
        arguments = [part for operand in operands for part in (self.sign(","), self.print(operand))]
        return self.call(kind, self.row(arguments[1:])), Binding.POWER if kind in ROOTS else Binding.ATOM

    def sum(self, terms: tuple[Expr, ...]) -> tuple[T, Binding]:
        parts = [self.print(terms[0])]
        for term in terms[1:]:
            kind, operands = form(term)
            sign, operand = ("-", operands[0]) if kind == "negative" else ("+", term)
            parts += [self.sign(sign), self.tight(operand, Binding.PRODUCT)]
        return self.row(parts), Binding.SUM


class PythonPrinter(Printer[str]):
    """Python arithmetic, as in the JSON."""

    def row(self, parts: list[str]) -> str:
        return "".join(parts)

    def bracket(self, inner: str) -> str:
        return f"({inner})"

    def call(self, function: str, arguments: str) -> str:
        return f"{function}({arguments})"

    def name(self, name: str) -> str:
        return name

    def number(self, digits: Decimal) -> str:
        return plain(digits)

    def sign(self, sign: str) -> str:
        return {"+": " + ", "-": " - ", ",": ", ", "negative": "-"}.get(sign, sign)

    def number_binding(self, digits: Decimal) -> Binding:
        return Binding.ATOM

    def power(self, base: str, exponent: Expr) -> str:
        return f"{base}**{self.tight(exponent, Binding.ATOM)}"
