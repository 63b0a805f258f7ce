"""What a calculation collects as it goes: given values, steps, results, checks and notes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from .check import Check
from .equation import Equation
from .message import Gap, Level, Message, Note, over_a_century
from .numbers import Value
from .step import Step
from .units import Quantity

Verdict = Literal["pass", "fail", "unchecked"]
Provenance = Literal[
    "case", "catalogue", "user", "listed", "assumed", "stroke", "found", "result", "allowance", "rule"
]


@dataclass(frozen=True)
class Given:
    """A row of the inputs: a value, or a choice in words."""

    id: str
    label: object
    value: Value | Message
    symbol: str = ""
    provenance: Provenance = "case"
    typed: Quantity | None = None
    tabled: bool = False  # a sheet shows it in a table of its own
    source: object = None  # the words of the catalogue that it is listed in


class Figure(NamedTuple):
    value: float | None  # None where there is no finite value
    unit: str


@dataclass(frozen=True)
class Result:
    symbol: str
    value: Value
    unit: str  # as programs get it: a week's travel is in km, though its line has km/week

    @property
    def figure(self) -> Figure:
        return Figure(self.value.number if self.value.finite else None, self.unit)


@dataclass
class Worksheet:
    givens: dict[str, Given] = field(default_factory=dict)
    steps: list[Step] = field(default_factory=list)
    results: dict[str, Result] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)
    earlier: Sequence["Worksheet"] = ()  # of the sections whose results this one may use

    @classmethod
    def joined(cls, sheets: Sequence["Worksheet"]) -> "Worksheet":
        whole = cls()
        for sheet in sheets:
            whole.givens |= sheet.givens
            whole.steps += sheet.steps
            whole.results |= sheet.results
            whole.checks += sheet.checks
            whole.gaps += sheet.gaps
            for note in sheet.notes:
                whole.add_note(note)
        return whole

    @property
    def verdict(self) -> Verdict:
        if not all(check.passed for check in self.checks):
            return "fail"
        return "unchecked" if all(check.guard for check in self.checks) else "pass"

    @property
    def governing(self) -> Check | None:
        return max(self.checks, key=lambda check: check.severity, default=None)

    def choose(self, id: str, choice: Message) -> None:
        self.givens[id] = Given(id, Message(f"given.{id}"), choice)

    def give(
        self,
        id: str,
        symbol: str,
        quantity: Quantity,
        unit: str,
        provenance: Provenance = "case",
        label: object = None,
        tabled: bool = False,
    ) -> Value:
        """List an input, and return it in the unit that the equations use."""
        value = quantity.to(unit)
        label = Message(f"given.{id}") if label is None else label
        self.givens[id] = Given(id, label, value, symbol, provenance, quantity, tabled)
        return value

    def step(
        self,
        id: str,
        equation: Equation,
        values: Mapping[str, Value],
        why: object = None,
        *,
        symbol: str | None = None,
        tabled: bool = False,
        aliases: Mapping[str, str] | None = None,
    ) -> Value:
        """Solve an equation from those of `values` that it names, and keep the line."""
        compiled = equation.compiled
        operands = {name: values[name] for name in compiled.operand_units}
        for name, operand in operands.items():
            if operand.unit != compiled.operand_units[name]:
                raise TypeError(f"{id}: {name} is in {operand.unit}, not {compiled.operand_units[name]}")
        operands |= compiled.constants
        value = Value(equation({name: operand.number for name, operand in operands.items()}), compiled.unit)
        symbol, names = (
            symbol or equation.symbol,
            {**equation.printed_as, **aliases} if aliases else equation.printed_as,
        )
        self.steps.append(Step(id, names.get(symbol, symbol), equation, operands, value, why, tabled, names))
        return value

    def mark_as_proof(self, start: int, of: str) -> None:
        """Send the steps from index `start` on to the annex, as the proof of the result with this id."""
        self.steps[start:] = [replace(step, proves=step.proves or of) for step in self.steps[start:]]

    def result(self, id: str, symbol: str, value: Value, unit: str | None = None) -> Value:
        self.results[id] = Result(symbol, value, value.unit if unit is None else unit)
        return value

    def shown(self, id: str) -> object:
        """A result, with the digits of its check if it has one."""
        value = self.results[id].value
        checked = (check.comparison()[0] for check in self.checks if check.value is value)
        return next(checked, over_a_century(value) or value)

    def check(self, check: Check) -> Check:
        """Add a check. The lines of its value and limit get the digits that decide it."""
        self.checks.append(check)
        if extra := check.extra_digits:
            for sheet in (*self.earlier, self):
                sheet.steps = [
                    replace(step, extra_digits=max(extra, step.extra_digits))
                    if step.value in (check.value, check.limit)
                    else step
                    for step in sheet.steps
                ]
        return check

    def add_note(self, note: Note) -> None:
        if all(known.id != note.id for known in self.notes):
            self.notes.append(note)

    def note(self, id: str, level: Level = "note", /, **values: object) -> None:
        self.add_note(Note(id, level, Message(f"note.{id}", values)))

    def no_limit(self, id: str, label: object, symbol: str, value: object, reason: str = "no_limit") -> None:
        self.gaps.append(Gap(id, label, Message(f"reason.{reason}"), symbol, value))

    def aside(self, id: str, /) -> None:
        """A note that programs get in the JSON, and readers as a gap beside the verdict."""
        self.add_note(Note(id, "note", Message(f"note.{id}"), printed=False))

    def assume(self, id: str, /, **values: object) -> None:
        self.add_note(Note(id, "note", Message(f"note.{id}", values), particular=True, assumed=True))

    def remark(self, id: str, /, **values: object) -> None:
        """A note about this case, which a datasheet's worked example keeps too."""
        self.add_note(Note(id, "note", Message(f"note.{id}", values), particular=True))


@dataclass
class Scope:
    """One method's view of the worksheet: it remembers each value under its symbol."""

    sheet: Worksheet
    prefix: str
    units: Mapping[str, str]
    values: dict[str, Value] = field(default_factory=dict)

    def give(
        self,
        name: str,
        symbol: str,
        quantity: Quantity,
        provenance: Provenance = "case",
        label: object = None,
        tabled: bool = False,
    ) -> Value:
        id, unit = f"{self.prefix}.{name}", self.units[symbol]
        self.values[symbol] = self.sheet.give(id, symbol, quantity, unit, provenance, label, tabled)
        return self.values[symbol]

    def step(
        self,
        name: str,
        equation: Equation,
        why: Message | str | None = None,
        *,
        symbol: str | None = None,
        tabled: bool = False,
    ) -> Value:
        """Solve an equation. A string for `why` is the last part of a message key."""
        message = Message(f"step.{self.prefix}.{why}") if isinstance(why, str) else why
        id = f"{self.prefix}.{name}"
        value = self.sheet.step(id, equation, self.values, message, symbol=symbol, tabled=tabled)
        self.values[symbol or equation.symbol] = value
        if "g" in equation.compiled.operand_units:
            gravity = f"{self.prefix}.gravity"
            self.sheet.givens[gravity] = Given(gravity, Message("given.gravity"), self.values["g"], "g")
        return value

    def result(self, name: str, symbol: str, value: Value | None = None) -> Value:
        if value is not None:
            self.values[symbol] = value
        return self.sheet.result(f"{self.prefix}.{name}", symbol, self.values[symbol])

    def solve(self, name: str, equation: Equation, why: str | None = None) -> Value:
        """A step whose value is also a result. Its sentence has the same name, unless `why` differs."""
        self.step(name, equation, name if why is None else why or None)
        return self.result(name, equation.symbol)

    @property
    def numbers(self) -> dict[str, float]:
        return {symbol: value.number for symbol, value in self.values.items()}
