"""Names in the user's steps that are unfit, repeated or unknown."""

from typing import Any

from ....engine.expression import names_in
from ....engine.parser import parse
from ....errors import reason_of
from ....errors.phrases import Phrase, phrase
from ....reading import limits
from ....reading.entry import Path
from ....reading.fields import read_flag
from ....reading.spelling import quoted, suggestion
from ...base.rules import Problems, Typed, readable
from .keys import read_equation, read_formula, read_name


def unknown_name(name: str, known: list[str]) -> Phrase:
    mend = suggestion(name, known) if known else phrase("step.add_given")
    if name == "g":
        mend = phrase("step.add_gravity")
    elif name.lower() == "pi":
        mend = phrase("step.write_pi")
    return phrase("step.unknown_name", typed=quoted(name), mend=mend)


def _formula(path: Path, step: dict[str, Any], known: list[str]) -> Problems:
    if ("formula" in step) == ("equation" in step):
        yield (*path, "formula"), phrase("step.formula_or_equation")
        return
    key, own = "formula" if "formula" in step else "equation", str(step.get("name")).strip()
    text = readable(read_formula if key == "formula" else read_equation, step[key])
    used = [name for side in text.split("=") for name in names_in(parse(side))] if text else []
    for name in dict.fromkeys(used):
        if "." not in name and name not in known and (key, name) != ("equation", own):
            yield (*path, key), unknown_name(name, known)
    if key == "formula":
        if "between" in step:
            yield (*path, "between"), phrase("step.between_for_formula")
        return
    if text and own not in used:
        yield (*path, key), phrase("step.no_unknown", typed=quoted(own))
    if not step.keys() & {"unit", "between"}:
        yield (*path, "unit"), phrase("step.unknown_needs_unit")
    if readable(read_flag, step.get("as_written")):
        yield (*path, "as_written"), phrase("step.equation_as_written")


def problems(typed: Typed) -> Problems:
    """Results such as beam.deflection are checked when solving."""
    data = typed.data
    if data.get("given") and not data.get("steps") and typed.asks_something:
        yield ("given",), phrase("step.unused_values")
    known = list(data.get("given", {}))
    for name in known:
        try:
            read_name(name)
        except ValueError as error:
            yield ("given", name), reason_of(error)
    for index, step in enumerate(data.get("steps", [])[: limits.STEPS]):
        yield from _formula(("steps", index), step, known)
        if readable(read_flag, step.get("as_written")) and "unit" not in step:
            yield ("steps", index, "unit"), phrase("step.as_written_needs_unit")
        if isinstance(name := step.get("name"), str):
            if name.strip() in known:
                yield ("steps", index, "name"), phrase("name.in_use", typed=quoted(name))
            known.append(name.strip())
