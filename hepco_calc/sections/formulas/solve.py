"""The user's own equations."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace

from ...engine import expression as ex
from ...engine.arithmetic import evaluator
from ...engine.check import Check
from ...engine.equation import Equation
from ...engine.expression import FormulaError
from ...engine.message import Note, Symbol, Unit, say
from ...engine.numbers import Value
from ...engine.units import Quantity, compatible, is_customary, measure
from ...engine.worksheet import Given, Worksheet
from ...errors import Fault, InputError, reason_of
from ...errors.phrases import phrase
from ...reading.spelling import quoted
from .checks.factors import misfit, scales_a_length
from .inputs.keys import FormulaKeys, UserStep
from .inputs.readings import as_force, in_pounds, is_torque_like, readings
from .inputs.rules import unknown_name
from .inputs.terms import Angle, angle_of, exponents, leaf
from .working.equation import Operand, Reading, as_written, converted, parsed
from .working.rearranging import root_of

_EFFICIENCY = re.compile(r"(?i)(eta|η)(\d|_|$)|efficiency|rendement")
# λ²/2π of a cantilever, and of a span with no, one or two clamped ends.
_BEAM_CONSTANTS = (0.5596, 1.5708, 2.4539, 3.5608)


def solve_steps(blank: Worksheet, case: FormulaKeys) -> Worksheet:
    """Solve the steps by the likeliest reading of the given units whose dimensions work out."""
    solved, errors = [], []
    for forces in readings({name: given.value for name, given in case.given.items()}):
        try:
            solved.append(_UserSteps(Worksheet(earlier=blank.earlier), case, forces).solve_all())
        except InputError as error:
            errors.append(error)
            continue
        if all(is_customary(result.unit) for result in solved[-1].results.values()):
            return solved[-1]
        if not any(is_torque_like(given.value.unit) for given in case.given.values()):
            break
    if not solved:
        raise errors[0]
    return solved[0]


def _label_of(result: str) -> object:
    if lettered := re.fullmatch(r"([xyz])\.(.+)", result):
        return say("gantry.of", what=_label_of(lettered[2]), axes=lettered[1].upper())
    if number := re.search(r"\.(\d+)(?=\.|$)", result):
        return say(f"result.{result.replace(number[0], '')}", number=int(number[1]))
    return say(f"result.{result}")


class _UserSteps:
    def __init__(self, sheet: Worksheet, case: FormulaKeys, forces: set[str]) -> None:
        self.sheet, self.case = sheet, case
        self.taken = {*case.given, *(step.name for step in case.steps)}
        self.aliases: dict[str, str] = {}
        self.values: dict[str, Value] = {}
        self.angles: dict[str, Angle] = {}
        self.scaled_lengths: dict[str, float] = {}
        for name, given in case.given.items():
            id, unit = (
                f"steps.given.{name}",
                as_force(given.value.unit) if name in forces else given.value.unit,
            )
            self.values[name] = sheet.give(
                id, name, replace(given.value, unit=unit), unit, label=given.title or ""
            )
            sheet.givens[id] = replace(sheet.givens[id], typed=given.value)

    def solve_all(self) -> Worksheet:
        faults: list[Fault] = []
        failed: set[str] = set()
        for index, step in enumerate(self.case.steps):
            key = "formula" if step.formula else "equation"
            names = {name for side in step.sides for name in ex.names_in(parsed(side))}
            try:
                if failed & {*names, str(step.max), str(step.min)}:
                    failed.add(step.name)
                    continue
                (self.solve if step.formula else self.rearrange)(step)
                for key in ("min", "max"):
                    self.check(step, key)
            except FormulaError as error:
                failed.add(step.name)
                formula = quoted(getattr(step, key))
                message = phrase("formula.problem", formula=formula, reason=reason_of(error))
                faults.append(self.case._origin.fault(("steps", index, key), message))
        if faults:
            raise InputError(faults)
        return self.sheet

    def value_of(self, name: str) -> Value:
        if name in self.values:
            return self.values[name]
        results = Worksheet.joined([*self.sheet.earlier, self.sheet]).results
        result = results.get(name)
        if result is None:
            raise FormulaError(unknown_name(name, [*self.values, *results]))
        if not result.value.finite:
            raise FormulaError(phrase("step.not_finite", name=name))
        symbol, value = result.symbol, result.value
        value = replace(value, unit=result.unit)
        if not name.startswith("steps."):
            while symbol in self.taken:
                symbol += "′"
            self.taken.add(symbol)
            id = f"steps.given.{name}"
            self.sheet.givens[id] = Given(id, _label_of(name), value, symbol, "result")
        self.aliases[name], self.values[name] = symbol, value
        return value

    def warn(self, kind: str, step: UserStep, **values: object) -> None:
        """The first of its kind has the plain id; each further step gets a warning too."""
        id = f"steps.{kind}"
        message = say(f"note.steps.{values.pop('text', kind)}", symbol=Symbol(step.name), **values)
        taken = any(note.id == id for note in self.sheet.notes)
        self.sheet.add_note(Note(f"{id}.{step.name}" if taken else id, "warning", message))

    def operand(self, name: str) -> Operand:
        value = self.value_of(name)
        is_constant = name in self.case.given and not value.unit and 3 < value.number < 6.3
        return Operand(
            name,
            value.unit,
            self.angles.get(name.removeprefix("steps.")),
            value.number if is_constant else None,
        )

    def reading(self, step: UserStep) -> Reading:
        operands = tuple(map(self.operand, ex.names_in(parsed(step.sides[0]))))
        unit = "" if step.unit == "1" else step.unit
        if step.as_written:
            return as_written(step.name, step.sides[0], unit or "", operands)
        limit = next((limit for limit in (step.max, step.min) if isinstance(limit, Quantity)), None)
        if unit is None and limit and limit.unit:
            try:
                return converted(step.name, step.sides[0], limit.unit, operands)
            except FormulaError as error:
                natural = converted(step.name, step.sides[0], None, operands)
                if limit.fits(natural.equation.compiled.unit):
                    raise error
                return natural  # the limit is at fault, and is reported as such
        return converted(step.name, step.sides[0], unit, operands)

    def solve(self, step: UserStep) -> None:
        reading = self.reading(step)
        if reading.doubt == "frequency" and reading.other and self.has_beam_constant(step):
            reading = replace(reading, equation=reading.other, other=reading.equation)
        self.work_out(step, reading)

    def work_out(self, step: UserStep, reading: Reading) -> None:
        id = f"steps.{step.name}"
        compiled = reading.equation.compiled
        why: object = step.title
        if step.as_written:
            units = [
                (Symbol(self.aliases.get(name, name)), unit) for name, unit in compiled.operand_units.items()
            ]
            listed = [say("format.in_unit", symbol=symbol, unit=Unit(unit)) for symbol, unit in units if unit]
            result = say("format.in_unit", symbol=Symbol(step.name), unit=Unit(compiled.unit or "1"))
            taken = say("step.steps.as_written", values=[*listed, result])
            why = say("format.titled", title=why, sentence=taken) if why else taken
        equation, values = (
            (reading.equation, self.values) if step.as_written else self.with_plain_shares(reading.equation)
        )
        if not step.as_written and equation.compiled.converted is not equation.compiled.written:
            self.sheet.note("steps.conversions")
        value = self.sheet.step(id, equation, values, why, aliases=self.aliases)
        self.warn_of_doubts(step, reading, value)
        self.values[step.name], self.angles[step.name] = (
            self.sheet.result(id, step.name, value),
            reading.angle,
        )

    def rearrange(self, step: UserStep) -> None:
        root, first, symbol = (
            root_of(step, self.operand, self.values),
            len(self.sheet.steps),
            Symbol(step.name),
        )
        unit = step.unknown_unit or "1"
        if root.reading:
            why = say("step.steps.rearranged", symbol=symbol)
            self.work_out(step.model_copy(update={"formula": root.formula, "unit": unit}), root.reading)
        else:
            why = say("step.steps.put_back", symbol=symbol, value=root.value)
            self.put_back(step, root.value)
        titled = say("format.titled", title=step.title, sentence=why) if step.title else why
        sides = tuple(map(parsed, step.sides))
        self.sheet.steps[first] = replace(self.sheet.steps[first], why=titled, rearranged_from=sides)

    def put_back(self, step: UserStep, root: Value) -> None:
        """A side that is one name or number needs no line, and lends the other its unit."""
        id = f"steps.{step.name}"
        self.values[step.name], self.angles[step.name] = (
            self.sheet.result(id, step.name, root),
            angle_of(root.unit),
        )
        self.sheet.givens[id] = Given(id, step.title or "", root, step.name, "found")
        names = [side for side in step.sides if side in self.values and side != step.name]
        unit = self.values[names[0]].unit if names else None
        for side, symbol in zip(step.sides, ("Σ_I", "Σ_II"), strict=True):
            if side not in names and (operands := tuple(map(self.operand, ex.names_in(parsed(side))))):
                equation = converted(symbol, side, unit, operands).equation
                own = names[0] if names and "." not in names[0] else symbol
                unit = self.sheet.step(
                    f"{id}.{symbol[2:]}", equation, self.values, symbol=own, aliases=self.aliases
                ).unit

    def has_beam_constant(self, step: UserStep) -> bool:
        """Whether its plain factors make one of the constants that handbooks list for a frequency in Hz."""
        formulas = {each.name: each.formula for each in self.case.steps if each.formula}

        def coefficient(expr: ex.Expr) -> float:
            names = ex.names_in(expr)
            if not any(self.values[name].unit for name in names):
                return evaluator(expr)({name: self.values[name].number for name in names})
            if (kind := ex.form(expr)[0]) == "symbol" and expr.name in formulas:
                return coefficient(parsed(formulas[expr.name]))
            factors = exponents(expr) if kind in ("product", "quotient") else ()
            return math.prod(float((coefficient(part) or 1.0) ** power) for part, power in factors)

        found = coefficient(parsed(step.sides[0]))
        return any(math.isclose(found, constant, rel_tol=0.01) for constant in _BEAM_CONSTANTS)

    def with_plain_shares(self, equation: Equation) -> tuple[Equation, Mapping[str, Value]]:
        """90 % goes into a line as 0.9, not as 90 with a factor at the end."""
        shares = [name for name, unit in equation.compiled.operand_units.items() if unit == "%"]
        if not shares or equation.compiled.unit == "%":
            return equation, self.values
        plain = {
            name: replace(self.values[name], number=self.values[name].number / 100, unit="")
            for name in shares
        }
        return replace(equation, units={**equation.units, **dict.fromkeys(shares, "")}), self.values | plain

    def warn_of_doubts(self, step: UserStep, reading: Reading, value: Value) -> None:
        compiled = reading.equation.compiled
        units, numbers = compiled.operand_units, {name: each.number for name, each in self.values.items()}
        self.warn_of_degrees(step, numbers)
        for name, unit in units.items():
            if (
                _EFFICIENCY.match(name)
                and not unit
                and numbers[name] > 1
                and not (step.as_written and "100" in step.sides[0])
            ):
                self.warn("efficiency", step, name=Symbol(name), value=self.values[name])
        if step.as_written:
            if misfit(compiled.written, units, compiled.unit):
                self.warn("misfit", step)
            return
        if any(angle_of(unit).turns for unit in (*units.values(), compiled.unit)):
            self.sheet.add_note(Note("steps.rpm", "note", say("note.steps.full_turn")))
        if reading.other:
            try:
                other = Value(reading.other(numbers), compiled.unit)
            except FormulaError:
                other = Value(math.inf)
            self.warn("turns", step, text=f"either_{reading.doubt}", other=other, own=value)
        factor = reading.factor
        if compiled.unit and not compatible(compiled.unit, "m"):
            factor = factor or next(
                (self.scaled_lengths[name] for name in units if name in self.scaled_lengths), None
            )
        if factor:
            self.warn("factor", step, number=factor)
        if scale := scales_a_length(compiled.written, units):
            self.scaled_lengths[step.name] = scale
        undeclared = not (step.unit or step.min or step.max)
        if undeclared and any(
            is_torque_like(units[name]) and not in_pounds(units[name])
            for name in units
            if name in self.case.given
        ):
            self.warn("mass_or_force", step)

    def warn_of_degrees(self, step: UserStep, numbers: dict[str, float]) -> None:
        for node in ex.walk(parsed(step.sides[0])):
            kind, operands = ex.form(node)
            if kind not in ("sin", "cos", "tan"):
                continue
            names, parts = ex.names_in(operands[0]), [(*ex.form(part), part) for part in ex.walk(operands[0])]
            if any(self.values[name].unit for name in names):
                continue
            self.sheet.note("steps.radians")
            in_radians = any(
                kind in ex.ARC_FUNCTIONS or (not inner and leaf(part).pis) for kind, inner, part in parts
            )
            # Nobody types an angle of a radian or more as a bare number; a calculated one may be anything up to a turn.
            most = math.tau if in_radians or any(name not in self.case.given for name in names) else 0.999
            if abs(angle := evaluator(operands[0])(numbers)) > most:
                self.warn("degrees", step, text="surely_degrees", angle=Value(angle, exact=not names))

    def check(self, step: UserStep, bound: str) -> None:
        limit: Quantity | str | None = getattr(step, bound)
        if limit is None:
            return
        value = self.values[step.name]
        if isinstance(limit, Quantity) and not limit.fits(value.unit):
            limit = replace(limit, unit=as_force(limit.unit))
        given = self.value_of(limit) if isinstance(limit, str) else limit.value
        bare = isinstance(limit, Quantity) and not limit.unit
        if bare and (given.number == 0 or (value.unit == "rev" and not step.unit)):
            given = replace(given, unit=value.unit)
        if not compatible(given.unit, value.unit) or (bare and given.unit != value.unit):
            unit = value.unit or phrase("kind.plain_number")
            raise FormulaError(phrase("step.limit_unit", unit=unit))
        turns = self.turns_between(step, self.angles.get(str(limit)) or angle_of(given.unit), given)
        if isinstance(limit, Quantity) and not bare and not turns:
            given = limit.to(value.unit)
        elif given.unit != value.unit or turns:
            scale = float(measure(given.unit).scale / measure(value.unit).scale) * math.tau**turns
            given = Value(given.number * scale, value.unit)
        id = f"steps.{step.name}" + (f".{bound}" if step.min and step.max else "")
        self.sheet.check(
            Check(id, step.title or "", step.name, value, given, "max" if bound == "max" else "min")
        )
        if bound == "max" and step.min is None and value.number < -given.number < 0:
            self.sheet.note("steps.negative", "warning")

    def turns_between(self, step: UserStep, limit: Angle, given: Value) -> float:
        """The power of 2π that brings a limit to the angle of its step."""
        own = self.angles[step.name]
        if own.total == limit.total:
            return float(limit.turns - own.turns)
        if (own.unsure and limit.total) or (limit.unsure and own.total):
            self.warn("limit_turns", step, limit=given)
        return 0.0
