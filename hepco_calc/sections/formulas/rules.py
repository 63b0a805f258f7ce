"""Names in the user's steps that are unfit, repeated or unknown."""

from typing import Any

from ...engine.expression import names_in
from ...engine.parser import parse
from ...reading import limits
from ...reading.entry import Path
from ...reading.fields import read_flag
from ...reading.spelling import quoted, suggestion
from ..base.rules import Problems, Typed, readable
from .inputs import read_equation, read_formula, read_name


def unknown_name(name: str, known: list[str]) -> str:
    mend = suggestion(name, known) if known else "Add it under given."
    if name == "g":
        mend = 'Add "g: 9.81 m/s²" under given.'
    elif name.lower() == "pi":
        mend = "Write pi or PI()."
    return f"{quoted(name)} is an unknown name: it is not given and no earlier step has it. {mend}"


def _formula(path: Path, step: dict[str, Any], known: list[str]) -> Problems:
    if ("formula" in step) == ("equation" in step):
        yield (*path, "formula"), 'Give a step one of "formula" and "equation".'
        return
    key, own = "formula" if "formula" in step else "equation", str(step.get("name")).strip()
    text = readable(read_formula if key == "formula" else read_equation, step[key])
    used = [name for side in text.split("=") for name in names_in(parse(side))] if text else []
    for name in dict.fromkeys(used):
        if "." not in name and name not in known and (key, name) != ("equation", own):
            yield (*path, key), unknown_name(name, known)
    if key == "formula":
        if "between" in step:
            yield (*path, "between"), 'A formula has one value. Write "equation", or remove this key.'
        return
    if text and own not in used:
        yield (*path, key), f"It does not hold {quoted(own)}. Name the step after its unknown."
    if not step.keys() & {"unit", "between"}:
        yield (*path, "unit"), 'The unknown of an equation needs it. Add "unit:", or "unit: 1".'
    if readable(read_flag, step.get("as_written")):
        yield (
            (*path, "as_written"),
            "An equation has its units converted. Remove this key, and the unit factors.",
        )


def problems(typed: Typed) -> Problems:
    """Results such as beam.deflection are checked when solving."""
    data = typed.data
    if data.get("given") and not data.get("steps") and typed.asks_something:
        yield ("given",), 'Nothing uses these values. Add "steps:", or remove them.'
    known = list(data.get("given", {}))
    for name in known:
        try:
            read_name(name)
        except ValueError as error:
            yield ("given", name), str(error)
    for index, step in enumerate(data.get("steps", [])[: limits.STEPS]):
        yield from _formula(("steps", index), step, known)
        if readable(read_flag, step.get("as_written")) and "unit" not in step:
            yield (
                ("steps", index, "unit"),
                'A formula that is taken as written needs it. Add "unit:", or "unit: 1".',
            )
        if isinstance(name := step.get("name"), str):
            if name.strip() in known:
                yield ("steps", index, "name"), f"{quoted(name)} is already in use. Choose another name."
            known.append(name.strip())
