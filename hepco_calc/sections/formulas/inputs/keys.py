"""The names, formulas, units and limits of a user's own steps."""

import re
from typing import Annotated, Any

from pydantic import PlainValidator, ValidationInfo

from ....engine.expression import FormulaError
from ....engine.parser import NAME, RESERVED, RESULT_NAME, parse
from ....engine.printer import PythonPrinter
from ....engine.units import Quantity, canonical_unit
from ....errors import reason_of
from ....errors.phrases import phrase
from ....reading import fields as f
from ....reading import limits
from ....reading.fields import Model, key, reader
from ....reading.spelling import quoted
from ....reading.values.quantities import ANY
from ....reading.values.unit_names import read_unit
from ...base.inputs import CaseKeys
from .readings import in_pounds
from .terms import angle_of


def read_name(typed: str, _: str | None = None) -> str:
    name = typed.strip()
    if name in RESERVED:
        raise ValueError(phrase("step.reserved_name", typed=quoted(name)))
    if not (re.fullmatch(NAME, name) and name.isidentifier()) or len(name) > limits.NAME_LENGTH:
        raise ValueError(phrase("step.not_a_name", typed=quoted(name), most=limits.NAME_LENGTH))
    return name


def read_formula(typed: str, _: str | None = None) -> str:
    if len(typed) > limits.FORMULA_LENGTH:
        raise ValueError(phrase("step.too_long", most=limits.FORMULA_LENGTH))
    formula = typed.strip().removeprefix("=").strip()
    try:
        parse(formula)
    except FormulaError as error:
        raise ValueError(phrase("step.unreadable", typed=quoted(typed), reason=reason_of(error))) from None
    return formula


def read_equation(typed: str, _: str | None = None) -> str:
    if len(sides := typed.split("=")) != 2:
        raise ValueError(phrase("step.no_equation", typed=quoted(typed)))
    return " = ".join(map(read_formula, sides))


def _read_between(value: object, info: ValidationInfo) -> tuple[Quantity, ...]:
    texts = value if isinstance(value, list) else re.split(r";|, ", f.one_value(value).strip("[] "))
    ends = tuple(ANY.read(f.one_value(text), (info.context or {}).get("decimal")) for text in texts)
    if len(ends) != 2 or ends[0] == ends[1]:
        raise ValueError(phrase("step.two_values"))
    return ends


def read_result_unit(typed: str, _: str | None = None) -> str:
    return read_unit(typed[: limits.VALUE_LENGTH], typed) or "1"


def read_limit(typed: str, decimal: str | None) -> Quantity | str:
    if re.fullmatch(RESULT_NAME, typed.strip()):
        return typed.strip()
    return ANY.read(typed, decimal)


class GivenValue(Model):
    shorthand = "value"
    value: f.AnyQuantity = key("A number with its unit.", ...)
    title: f.Line | None = key("What it is.")

    @classmethod
    def short_forms(cls) -> list[dict[str, Any]]:
        return [{"type": ["string", "number"]}]


StepLimit = Annotated[Quantity | str, reader(read_limit)]


class UserStep(Model):
    rare = ("equation", "between", "as_written", "min")
    name: Annotated[str, reader(read_name, str)] = key("The symbol, such as theta or F_bolt.", ...)
    title: f.Line | None = key("What it is.")
    formula: Annotated[str, reader(read_formula)] | None = key("Such as T*l/(G*J).")
    equation: Annotated[str, reader(read_equation, str)] | None = key(
        "In place of a formula: one to solve for the symbol, such as sigma = 32*M/(pi*d^3)."
    )
    between: Annotated[tuple[Quantity, ...], PlainValidator(_read_between, list[str | float])] = key(
        "Two values between which the root of the equation lies.", ()
    )
    unit: Annotated[str, reader(read_result_unit, str)] | None = key("The unit of the result.")
    as_written: f.Flag = key("Convert nothing: the formula has its own unit factors. Needs `unit`.", False)
    max: StepLimit | None = key("An upper limit: a value, or the name of one.")
    min: StepLimit | None = key("A lower limit: a value, or the name of one.")

    def canonical(self, method: int) -> dict[str, object]:
        unit = {"unit": canonical_unit(self.unit)} if self.unit else {}
        texts = [PythonPrinter().print(parse(side)) for side in self.sides]
        return {"equation" if self.equation else "formula": " = ".join(texts), **unit}

    @property
    def sides(self) -> list[str]:
        """The formula, or the two sides of the equation."""
        return [side.strip() for side in (self.formula or self.equation or "").split("=")]

    @property
    def unknown_unit(self) -> str:
        unit = self.unit or self.between[0].unit
        return "" if unit == "1" else unit


class FormulaKeys(CaseKeys):
    given: dict[str, GivenValue] = key("Values for your own steps.", {}, max_length=limits.STEPS)
    steps: tuple[UserStep, ...] = key("Your own equations.", (), max_length=limits.STEPS)

    def canonical(self, method: int) -> dict[str, object]:
        """Equal sizes in the engine's units may still calculate differently."""
        literal = any(step.as_written for step in self.steps)
        units = {f"given.{name}": given.value.unit for name, given in self.given.items()}
        for step in self.steps:
            limits = {
                key: limit.unit for key in ("min", "max") if isinstance(limit := getattr(step, key), Quantity)
            }
            units |= {f"{step.name}.{key}": unit for key, unit in {"unit": step.unit or "", **limits}.items()}
        meanings = {key: _meaning(unit) for key, unit in units.items()}
        if literal:
            meanings = {key: meanings[key] + canonical_unit(unit) for key, unit in units.items()}
        told = {key: meaning for key, meaning in meanings.items() if meaning}
        return super().canonical(method) | ({"meanings": told} if told and method > 1 else {})


def _meaning(unit: str) -> str:
    angle = angle_of(unit)
    kinds = (
        ("turns", angle.turns),
        ("radians", angle.radians),
        ("cycles", angle.cycles),
        ("pounds", in_pounds(unit)),
    )
    return " ".join(f"{kind} {value}" for kind, value in kinds if value)
