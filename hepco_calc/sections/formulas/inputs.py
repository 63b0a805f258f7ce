"""The names, formulas, units and limits of a user's own steps."""

import re
from collections.abc import Iterator
from typing import Any

from ...engine.expression import FormulaError, names_in
from ...engine.parser import NAME, RESERVED, parse
from ...engine.units import Quantity
from ...reading import limits
from ...reading.entry import Path
from ...reading.spelling import quoted, suggestion
from ...reading.values.quantities import ANY
from ...reading.values.unit_names import read_unit


def read_name(typed: str, _: str | None = None) -> str:
    name = typed.strip()
    if name in RESERVED:
        raise ValueError(f"{quoted(name)} is the name of a function or constant. Choose another.")
    if not (re.fullmatch(NAME, name) and name.isidentifier()) or len(name) > limits.NAME_LENGTH:
        raise ValueError(
            f"{quoted(name)} is not a name. Start with a letter, and use up to "
            f"{limits.NAME_LENGTH} letters, digits and underscores."
        )
    return name


def read_formula(typed: str, _: str | None = None) -> str:
    if len(typed) > limits.FORMULA_LENGTH:
        raise ValueError(
            f"It is longer than {limits.FORMULA_LENGTH} characters. Split it into several steps."
        )
    formula = typed.strip().removeprefix("=").strip()
    try:
        parse(formula)
    except FormulaError as error:
        raise ValueError(f"{quoted(typed)} cannot be read. {error}") from None
    return formula


def read_result_unit(typed: str, _: str | None = None) -> str:
    return read_unit(typed[: limits.VALUE_LENGTH], typed) or "1"


def read_limit(typed: str, decimal: str | None) -> Quantity | str:
    if re.fullmatch(rf"{NAME}(\.{NAME})?", typed.strip()):
        return typed.strip()
    return ANY.read(typed, decimal)


def unknown_name(name: str, known: list[str]) -> str:
    mend = suggestion(name, known) if known else "Add it under given."
    if name == "g":
        mend = 'Add "g: 9.81 m/s²" under given.'
    return f"{quoted(name)} is an unknown name: it is not given and no earlier step has it. {mend}"


def naming_problems(data: dict[str, Any]) -> Iterator[tuple[Path, str]]:
    """Names that are unfit, repeated or unknown. Results such as beam.deflection are checked when solving."""
    known = list(data.get("given", {}))
    for name in known:
        try:
            read_name(name)
        except ValueError as error:
            yield ("given", name), str(error)
    for index, step in enumerate(data.get("steps", [])[: limits.STEPS]):
        try:
            used = names_in(parse(read_formula(str(step.get("formula")))))
        except ValueError:
            used = ()
        if isinstance(step.get("formula"), str):
            for name in used:
                if "." not in name and name not in known:
                    yield ("steps", index, "formula"), unknown_name(name, known)
        if isinstance(name := step.get("name"), str):
            if name.strip() in known:
                yield ("steps", index, "name"), f"{quoted(name)} is already in use. Choose another name."
            known.append(name.strip())
