"""What must follow a change in the form, so that it does not leave the case broken."""

from typing import Any

from ..case.finds import finds_in
from ..catalogue import published
from ..reading.entry import Path
from ..reading.spelling import match
from ..reading.yaml_edit import YamlText
from ..sections import SECTIONS


def typed_at(node: Any, *path: str | int) -> Any:
    """What the file has at this path, however it spells the keys."""
    for part in path:
        if isinstance(node, dict):
            node = node.get(part if part in node else match(str(part), node))
        else:
            node = (
                node[part] if isinstance(node, list) and isinstance(part, int) and part < len(node) else None
            )
    return node


def is_a_mass(at: Path) -> bool:
    return len(at) == 3 and bool(match(str(at[1]), ["masses"]))


def follow_rename(edit: YamlText, at: Path, name: str, masses: list[str]) -> None:
    """The steps that carry a mass go on carrying it. `masses` are the names as they were."""
    if not is_a_mass(at):
        return
    cycle = typed_at(edit.entry.data, at[0], "cycle")
    for index, item in enumerate(cycle if isinstance(cycle, list) else ()):
        carried = typed_at(item, "carries")
        path = (at[0], "cycle", index, "carries")
        names: dict[Path, Any] = {path: carried}
        if isinstance(carried, list):
            names = {(*path, place): each for place, each in enumerate(carried)}
        for place, each in names.items():
            if isinstance(each, str) and (each if each in masses else match(each, masses)) == at[2]:
                edit.set(place, name)


def _holders(data: dict[str, Any]) -> list[Path]:
    """The parts of a case that have a product of their own."""
    return [("gantry", letter) for letter in "xyz" if typed_at(data, "gantry", letter)] or [()]


def sought(edit: YamlText) -> list[str]:
    return list(finds_in(typed_at(edit.entry.data, "find")))


def follow_find(edit: YamlText, before: list[str]) -> None:
    """What is newly sought is no longer given, and a product gives way to its family."""
    finds, holders = [find for find in sought(edit) if find not in before], _holders(edit.entry.data)
    for find in finds:
        for key in dict.fromkeys(section.key for section in SECTIONS if find in section.method.unknowns):
            edit.remove((key, find))
    if "supports" in finds and holders[0]:
        edit.remove((*holders[0], "supports"))
    for holder in holders:
        product = typed_at(edit.entry.data, *holder, "product")
        name = match(str(typed_at(product, "base") or product), published())
        if "product" in finds and name:
            edit.set((*holder, "product"), published()[name]["family"])
        for key in ("motor", "gearbox", "ratio") if "drive" in finds else ():
            edit.remove((*holder, "drive", key))
