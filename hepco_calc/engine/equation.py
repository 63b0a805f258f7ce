"""An equation, declared once: its printed lines and its value all come from one sympy expression."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property, lru_cache

from ..errors.phrases import phrase
from .arithmetic import Evaluator, evaluator
from .dimensions import Conversions
from .expression import Expr, FormulaError, names_in
from .numbers import Value
from .parser import parse


class Source(Enum):
    PUBLISHED = "published"  # in the manufacturer's datasheet
    THEORY = "theory"  # standard beam theory
    OURS = "ours"
    ARITHMETIC = "arithmetic"  # needs no credit, such as W = m g
    USER = "user"


@dataclass(frozen=True)
class Compiled:
    written: Expr
    converted: Expr  # as written, with the conversion factors that the units need
    unit: str
    operand_units: dict[str, str]
    constants: dict[str, Value]
    evaluate: Evaluator


@dataclass(frozen=True, eq=False)
class Equation:
    """`symbol` = `formula`, with each operand in its unit from `units` and the result in `unit`.

    A built-in formula writes its conversion factors in braces, and pint must find them complete.
    A user's formula has them put in.
    """

    symbol: str
    formula: str
    unit: str | None
    units: Mapping[str, str]
    source: Source
    number: int | None = None
    marked: Expr | None = None  # the formula with its turns marked, to convert in its place
    as_written: bool = False  # every value is a bare number, and only angles in `marked` are converted
    series: str = ""  # the subject whose datasheets number it
    printed_as: Mapping[str, str] = field(default_factory=dict)  # where a symbol prints as another

    @cached_property
    def compiled(self) -> Compiled:
        built_in = self.source is not Source.USER
        written = parse(self.formula, built_in=built_in)
        units = {name: self.units[name] for name in names_in(written)}
        constants = {name: Value(float(name), units[name], exact=True) for name in units if name.isdigit()}
        operand_units = {name: unit for name, unit in units.items() if name not in constants}
        if self.as_written:
            bare = written if self.marked is None else self.marked
            return Compiled(written, bare, self.unit or "", operand_units, constants, evaluator(bare))
        conversions = Conversions(units)
        converted, unit = conversions.convert(written if self.marked is None else self.marked, self.unit)
        if built_in and conversions.inserted:
            raise FormulaError(phrase("formula.conversion_factor", symbol=self.symbol, formula=self.formula))
        if not conversions.inserted:
            converted = written
        constants |= conversions.factors
        return Compiled(written, converted, unit, operand_units, constants, evaluator(converted))

    @cached_property
    def _constants(self) -> dict[str, float]:
        return {name: constant.number for name, constant in self.compiled.constants.items()}

    def __call__(self, numbers: Mapping[str, float]) -> float:
        """The bare value, without a printed line."""
        constants = self._constants
        return self.compiled.evaluate({**constants, **numbers} if constants else numbers)


class Symbols(dict[str, str]):
    """The symbols of one method, each with its unit. A numbered one, such as x_2, has the unit of x."""

    def __init__(
        self, by_unit: Mapping[str, str], series: str = "", printed_as: Mapping[str, str] | None = None
    ) -> None:
        """`printed_as` parts two meanings of a name on a sheet, while the JSON keeps the name that it has."""
        super().__init__({symbol: unit for unit, symbols in by_unit.items() for symbol in symbols.split()})
        self.series, self.printed_as = series, printed_as or {}
        self.equation = lru_cache(maxsize=4096)(self._equation)

    def __missing__(self, symbol: str) -> str:
        unnumbered = symbol.rstrip("0123456789").removesuffix("_")
        if unnumbered not in self:
            raise KeyError(symbol)
        return self[unnumbered]

    def _equation(self, text: str, source: Source = Source.ARITHMETIC, number: int | None = None) -> Equation:
        """Declare an equation written as "d = W*L^3/(48*E*I)"."""
        symbol, formula = (side.strip() for side in text.split("="))
        return Equation(
            symbol,
            formula,
            self[symbol],
            self,
            source,
            number,
            series=self.series,
            printed_as=self.printed_as,
        )
