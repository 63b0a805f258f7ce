"""Top-level keys that need each other, or that contradict each other."""

from typing import Any

from ..reading.fields import read_flag
from ..reading.spelling import match, quoted
from ..sections import SECTIONS
from ..sections.base.rules import Problems, Typed, readable
from .finds import PARTS


def case_problems(data: dict[str, Any], context: dict[str, Any]) -> Problems:
    finds = context["finds"]
    asked = [section for section in SECTIONS if data.get(section.key, []) != []]
    typed = Typed(data, context["catalogue"], context["decimal"], finds, bool(asked))
    if not asked:
        *others, last = (f'"{section.key}:"' for section in SECTIONS if not section.follows)
        yield (), f"There is nothing to calculate. Add {', '.join(others)} or {last}, with keys under it."
    if any(section.method.needs_product for section in asked) and not data.get("product"):
        yield ("product",), 'This key is missing. Add for example "product: SBD30-100".'
    for section in asked:
        for key in (key for key in section.method.replaces if key in data):
            yield (key,), f'"{section.key}" works this out itself. Remove "{key}", or "{section.key}".'
    is_delegated = any(section.method.delegates for section in asked)
    if not is_delegated:
        yield from _product(typed)
    for find in (find for find in finds if not (is_delegated and find in PARTS)):
        if not (able := [section.key for section in SECTIONS if find in section.method.unknowns]):
            continue
        key = next((key for key in able if key in data), able[0])
        if other := next((each.key for each in asked if key in each.method.replaces), None):
            own = [name for each in asked for name in each.method.unknowns]
            yield (
                ("find",),
                f'"{other}" cannot find a {find}. It can find: {", ".join(["product", *own, "drive"])}.',
            )
        elif key not in data:
            yield ("find",), f'{quoted(find)} needs a {key} calculation. Add "{key}:".'
        elif data[key].get(find) not in (None, []):
            yield (key, find), f'It is given, but "find: {find}" seeks it. Remove one.'
    for section in SECTIONS:
        yield from section.method.problems(typed)


def _product(typed: Typed) -> Problems:
    if typed.surely_not_sbd:
        if match(str(typed.data.get("carriage")), ["long"]):
            yield ("carriage",), '"long" applies to SBD units only. Remove the key.'
        if readable(read_flag, typed.data.get("cleanroom")):
            yield ("cleanroom",), "It applies to SBD units only. Remove the key."
    members = typed.entries.families.get(typed.base or "")
    if members and "product" not in typed.finds:
        yield (
            ("product",),
            f'{quoted(typed.base)} is a family. Name one of {", ".join(members)}, or add "find: product".',
        )
    if "product" in typed.finds and (not members or len(typed.data["product"]) > 1):
        names = " or ".join(f'"product: {family}"' for family in typed.entries.families)
        yield ("find",), f'"product" chooses from a family as its catalogue has it. Write {names}.'
