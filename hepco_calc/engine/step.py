"""One printed line of a calculation."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from .arithmetic import evaluator
from .equation import Equation
from .expression import Expr, FormulaError, form
from .numbers import FLOAT_FIGURES, Value, last_place, plain
from .printer import PythonPrinter
from .table import Table

# Up to this many extra digits are spent on recomputing to the very digit printed.
_DIGITS_FOR_EXACT_MATCH = 2
# In a line with up to this many, each operand keeps only the extra digits that it needs itself.
_OPERANDS_TRIMMED = 12


@dataclass(frozen=True, eq=False)
class Step:
    id: str
    symbol: str
    equation: Equation
    operands: Mapping[str, Value]
    value: Value
    why: object = None  # a Message, or the user's own text
    tabled: bool = False  # a sheet shows its value in a table, not its line
    aliases: Mapping[str, str] = field(default_factory=dict)  # symbols to print in place of names
    extra_digits: int = 0  # that a check needs to be decided by what is printed
    rearranged_from: tuple[Expr, ...] = ()  # the two sides of an equation, to print above the line
    proves: str = ""  # the result that it is part of the proof of, which puts it in the annex
    table: Table | None = None  # to print above the line
    each_row: Equation | None = None  # if the value is a total of that table: the equation of one row

    @property
    def result(self) -> Decimal:
        return self.value.digits(self.extra_digits)

    @cached_property
    def digits(self) -> dict[str, Decimal]:
        """The operands as printed: with as few digits as let the line recompute to its result."""
        printed, largest = (
            self.result,
            max((abs(each.number) for each in self.operands.values()), default=0.0),
        )
        last_digit = 10.0 ** last_place(printed) if printed else min(1.0, 1e-3 * largest)

        def recomputes(digits: Mapping[str, Decimal], allowed: float) -> bool:
            try:
                recomputed = self.equation({name: float(number) for name, number in digits.items()})
            except FormulaError:
                return False
            return abs(recomputed - float(printed)) <= allowed * last_digit

        for extra in range(FLOAT_FIGURES):
            digits = {name: operand.digits(extra) for name, operand in self.operands.items()}
            if recomputes(digits, allowed := 0.5001 if extra < _DIGITS_FOR_EXACT_MATCH else 0.95):
                break
        else:
            return {name: Decimal(repr(operand.number)) for name, operand in self.operands.items()}
        for name, operand in self.operands.items() if len(digits) <= _OPERANDS_TRIMMED else ():
            shorter = (fewer for n in range(extra) if (fewer := operand.digits(n)) != digits[name])
            digits[name] = next(
                (each for each in shorter if recomputes(digits | {name: each}, allowed)), digits[name]
            )
        return digits

    @property
    def terms(self) -> list[float]:
        """The value of each term, where the equation is a sum."""
        whole = self.equation.compiled.converted
        kind, operands = form(whole)
        numbers = {name: operand.number for name, operand in self.operands.items()}
        return [evaluator(term)(numbers) for term in (operands if kind == "sum" else [whole])]

    @property
    def symbolic(self) -> str:
        return PythonPrinter().print(self.equation.compiled.written)

    @property
    def substituted(self) -> str:
        return PythonPrinter(self.digits).print(self.equation.compiled.converted)

    @property
    def printed(self) -> str:
        return plain(self.result)
