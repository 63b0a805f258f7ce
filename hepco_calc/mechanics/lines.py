"""A hand calculation in plain numbers: equations worked one after another, which a sheet can then print."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ..engine.equation import Equation


class Line(NamedTuple):
    name: str
    equation: Equation


@dataclass
class Lines:
    """Each result joins the numbers under its symbol, for the lines after it."""

    numbers: dict[str, float]
    worked: list[Line] = field(default_factory=list)

    def work(self, name: str, equation: Equation) -> float:
        self.worked.append(Line(name, equation))
        self.numbers[equation.symbol] = equation(self.numbers)
        return self.numbers[equation.symbol]
