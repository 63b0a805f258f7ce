"""The variants of a design beside it: what differs, the verdict, the governing check and the parts."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..case.calculation import Calculation
from ..case.edits import path_in_words
from ..case.variants import changes_of
from ..engine.message import Message, say
from ..engine.units import Quantity
from ..reading.entry import Path
from ..reading.fields import Model
from . import choice, findings, reservations

# The words for the keys that variants usually change. Any other is named by its path.
_LABELS = {
    "mass": say("differs.mass"),
    "load": say("differs.load"),
    "stroke": say("differs.stroke"),
    "time": say("differs.time"),
    "speed": say("differs.speed"),
    "acceleration": say("differs.acceleration"),
    "pause": say("differs.pause"),
    "span": say("differs.span"),
    "cycles_per_hour": say("differs.cycles_per_hour"),
    "pace": say("differs.pace"),
    "required": say("differs.required"),
    "max_deflection": say("differs.max_deflection"),
    "pair": say("differs.pair"),
    "carriages": say("differs.carriages"),
    "product": say("differs.product"),
    "motor": say("differs.motor"),
    "gearbox": say("differs.gearbox"),
    "supports": say("differs.supports"),
}


class Row(NamedTuple):
    name: object
    calculation: Calculation
    differences: list[object]
    parts: list[object]  # those that are not the base's
    warnings: list[Message]  # likewise


def _at(node: Any, path: Path) -> Any:
    for part in path:
        node = getattr(node, str(part)) if isinstance(node, Model) else node[part]
    return node


def _as_typed(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} {_as_typed(item)}" for key, item in value.items())
    return "; ".join(map(_as_typed, value)) if isinstance(value, list) else str(value)


def _label(path: Path, variant: Calculation) -> object:
    if "masses" in path[:-1] and path[-1] not in ("x", "y", "z", "name"):
        holder, name = _at(variant.case, path[: path.index("masses") + 1]), path[path.index("masses") + 1]
        own = holder[name].name or name if name in holder else name
        return say("gantry.of", what=_LABELS["mass"], axes=own) if len(holder) != 1 else _LABELS["mass"]
    if any(isinstance(part, int) for part in path) or path[-1] not in _LABELS:
        return path_in_words(path)
    label = _LABELS[str(path[-1])]
    return (
        say("gantry.of", what=label, axes=str(path[1]).upper()) if path[0] == "gantry" and path[2:] else label
    )


def _difference(path: Path, typed: Any, variant: Calculation) -> object:
    if path == ("find",):
        return say("differs.chosen_afresh")
    if typed is None:
        return say("differs.without", what=_label(path, variant))
    is_in_a_list = any(isinstance(part, int) for part in path)  # whose items may have moved up
    value = None if is_in_a_list else _at(variant.case, path)
    return _label(path, variant), " ", value if isinstance(value, Quantity) else _as_typed(typed)


def _parts(calculation: Calculation) -> Iterator[object]:
    """The parts by name, without their details."""
    for letter, own in (calculation.members or {"": calculation}).items():
        for line in choice.parts_list(own) if findings.is_a_machine(own) else ():
            if line.part == say("part.supports"):
                words: object = say("buy.supports", count=line.what)
            elif line.part in (say("part.unit"), say("part.motor"), say("part.gearbox")) and line.what:
                words = (line.what, ", ", line.detail) if line.part != say("part.gearbox") else line.what
            else:
                continue
            yield (letter.upper(), " ", words) if letter else words
    if not findings.is_a_machine(calculation):
        yield findings.subject(calculation)


def rows(calculation: Calculation) -> list[Row]:
    """The design itself, and then each variant."""
    if not calculation.variants:
        return []
    own_parts = list(_parts(calculation))
    warned_of = {each.id for each in reservations.warnings(calculation)}
    found = [Row(say("variants.base"), calculation, [], [], [])]
    for name, variant in calculation.variants.items():
        changes = changes_of(calculation.case, name).items()
        differences = [_difference(path, typed, variant) for path, typed in changes]
        if sizing := findings.sizing_of_a_figure(variant):
            differences.append((say(f"answer.found_{sizing.find}"), " ", sizing.answer))
        parts = [each for each in _parts(variant) if each not in own_parts]
        warnings = [each.words for each in reservations.warnings(variant) if each.id not in warned_of]
        found.append(Row(name, variant, differences, parts, warnings))
    return found


def failing(calculation: Calculation) -> Message | None:
    names = [
        say("format.quoted", text=name) for name, own in calculation.variants.items() if own.verdict == "fail"
    ]
    return say("variants.failing", names=names) if names else None
