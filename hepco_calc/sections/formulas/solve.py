"""The user's own equations."""

from dataclasses import replace
from functools import lru_cache

from ...engine import expression as ex
from ...engine.check import Check
from ...engine.equation import Equation, Source
from ...engine.expression import FormulaError
from ...engine.message import say
from ...engine.numbers import Value
from ...engine.parser import parse
from ...engine.units import Quantity, compatible, measure
from ...engine.worksheet import Given, Worksheet
from ...errors import Fault, InputError
from ...reading.spelling import quoted
from .guards import guard
from .inputs import FormulaKeys, UserStep
from .rules import unknown_name

_parsed = lru_cache(maxsize=512)(parse)


@lru_cache(maxsize=512)
def _equation(name: str, formula: str, unit: str | None, units: tuple[tuple[str, str], ...]) -> Equation:
    return Equation(name, formula, unit, dict(units), Source.USER)


def solve_steps(sheet: Worksheet, case: FormulaKeys) -> None:
    steps = _UserSteps(sheet, case)
    faults: list[Fault] = []
    failed: set[str] = set()
    for index, step in enumerate(case.steps):
        key = "formula"
        try:
            if failed & {*ex.names_in(_parsed(step.formula)), str(step.max), str(step.min)}:
                failed.add(step.name)
                continue
            steps.solve(step)
            for key in ("min", "max"):
                steps.check(step, key)
        except FormulaError as error:
            failed.add(step.name)
            faults.append(case._origin.fault(("steps", index, key), f"{quoted(getattr(step, key))}: {error}"))
    if faults:
        raise InputError(faults)


class _UserSteps:
    def __init__(self, sheet: Worksheet, case: FormulaKeys) -> None:
        self.sheet = sheet
        self.taken = {*case.given, *(step.name for step in case.steps)}
        self.aliases: dict[str, str] = {}
        self.values = {
            name: sheet.give(
                f"steps.given.{name}", name, given.value, given.value.unit, label=given.title or ""
            )
            for name, given in case.given.items()
        }

    def value_of(self, name: str) -> Value:
        if name in self.values:
            return self.values[name]
        results = Worksheet.joined([*self.sheet.earlier, self.sheet]).results
        result = results.get(name)
        if result is None:
            raise FormulaError(unknown_name(name, [*self.values, *results]))
        if not result.value.finite:
            raise FormulaError(f"{name} has no finite value in this case. Remove the step.")
        symbol, value = result.symbol, result.value
        value = replace(value, unit=result.unit)
        if not name.startswith("steps."):
            while symbol in self.taken:
                symbol += "′"
            self.taken.add(symbol)
            id = f"steps.given.{name}"
            self.sheet.givens[id] = Given(id, say(f"result.{name}"), value, symbol, "result")
        self.aliases[name], self.values[name] = symbol, value
        return value

    def solve(self, step: UserStep) -> None:
        written = _parsed(step.formula)
        units = tuple((name, self.value_of(name).unit) for name in ex.names_in(written))
        equation = _equation(step.name, step.formula, "" if step.unit == "1" else step.unit, units)
        limit = next((limit for limit in (step.max, step.min) if isinstance(limit, Quantity)), None)
        if step.unit is None and limit and limit.fits(equation.compiled.unit):
            equation = _equation(step.name, step.formula, limit.unit, units)
        guard(self.sheet, step.name, equation.compiled, self.values)
        if equation.compiled.converted is not equation.compiled.written:
            self.sheet.note("steps.conversions")
        id = f"steps.{step.name}"
        self.values[step.name] = self.sheet.step(id, equation, self.values, step.title, aliases=self.aliases)
        self.sheet.result(id, step.name, self.values[step.name])

    def check(self, step: UserStep, bound: str) -> None:
        limit: Quantity | str | None = getattr(step, bound)
        if limit is None:
            return
        value = self.values[step.name]
        given = self.value_of(limit) if isinstance(limit, str) else limit.value
        bare = isinstance(limit, Quantity) and not limit.unit
        if bare and given.number == 0:
            given = replace(given, unit=value.unit)
        if not compatible(given.unit, value.unit) or (bare and given.unit != value.unit):
            raise FormulaError(
                f"The step gives {value.unit or 'a plain number'}. Give the limit in such a unit."
            )
        if isinstance(limit, Quantity) and not bare:
            given = limit.to(value.unit)
        elif given.unit != value.unit:
            given = Value(
                given.number * float(measure(given.unit).scale / measure(value.unit).scale), value.unit
            )
        id = f"steps.{step.name}" + (f".{bound}" if step.min and step.max else "")
        check = Check(id, step.title or "", step.name, value, given, "max" if bound == "max" else "min")
        self.sheet.check(check)
        if bound == "max" and step.min is None and value.number < -given.number < 0:
            self.sheet.note("steps.negative", "warning")
