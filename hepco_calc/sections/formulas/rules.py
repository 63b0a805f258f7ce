"""Names in the user's steps that are unfit, repeated or unknown."""

from ...engine.expression import names_in
from ...engine.parser import parse
from ...reading import limits
from ...reading.fields import read_flag
from ...reading.spelling import quoted, suggestion
from ..base.rules import Problems, Typed, readable
from .inputs import read_formula, read_name


def unknown_name(name: str, known: list[str]) -> str:
    mend = suggestion(name, known) if known else "Add it under given."
    if name == "g":
        mend = 'Add "g: 9.81 m/s²" under given.'
    elif name.lower() == "pi":
        mend = "Write pi or PI()."
    return f"{quoted(name)} is an unknown name: it is not given and no earlier step has it. {mend}"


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
        try:
            used = names_in(parse(read_formula(str(step.get("formula")))))
        except ValueError:
            used = ()
        if isinstance(step.get("formula"), str):
            for name in used:
                if "." not in name and name not in known:
                    yield ("steps", index, "formula"), unknown_name(name, known)
        if readable(read_flag, step.get("as_written")) and "unit" not in step:
            yield (
                ("steps", index, "unit"),
                'A formula that is taken as written needs it. Add "unit:", or "unit: 1".',
            )
        if isinstance(name := step.get("name"), str):
            if name.strip() in known:
                yield ("steps", index, "name"), f"{quoted(name)} is already in use. Choose another name."
            known.append(name.strip())
