"""Top-level keys that need each other, or that contradict each other."""

from typing import Any

from ..catalogue import families, published
from ..reading.fields import pick, read_flag
from ..reading.spelling import match, quoted
from ..sections.base.rules import Problems, Typed, readable
from ..sections.beam import rules as beam
from ..sections.formulas import rules as formulas
from ..sections.life import rules as life
from .model import FINDS


def case_problems(data: dict[str, Any], context: dict[str, Any]) -> Problems:
    find = readable(lambda text: pick(text, FINDS), data.get("find"))
    asked = "beam" in data or "life" in data or data.get("steps")
    typed = Typed(data, context.get("catalogue") or published(), context["decimal"], find, bool(asked))
    if not asked:
        yield (), 'There is nothing to calculate. Add "beam:", "life:" or "steps:", with keys under it.'
    if ("beam" in data or "life" in data) and not data.get("product"):
        yield ("product",), 'This key is missing. Add for example "product: SBD30-100".'
    yield from _product(typed)
    if find in ("span", "load", "mass"):
        key = "life" if find == "mass" else "beam"
        if key not in data:
            yield ("find",), f'{quoted(find)} needs a {key} calculation. Add "{key}:".'
        elif find in data[key]:
            yield (key, find), f'It is given, but "find: {find}" seeks it. Remove one.'
    for rules in (beam, life, formulas):
        yield from rules.problems(typed)


def _product(typed: Typed) -> Problems:
    if typed.surely_not_sbd:
        if match(str(typed.data.get("carriage")), ["long"]):
            yield ("carriage",), '"long" applies to SBD units only. Remove the key.'
        if readable(read_flag, typed.data.get("cleanroom")):
            yield ("cleanroom",), "It applies to SBD units only. Remove the key."
    members = families(typed.catalogue).get(typed.base or "")
    if members and typed.find != "product":
        yield (
            ("product",),
            f'{quoted(typed.base)} is a family. Name one of {", ".join(members)}, or add "find: product".',
        )
    if typed.find == "product" and (not members or len(typed.data["product"]) > 1):
        names = " or ".join(f'"product: {family}"' for family in families(typed.catalogue))
        yield ("find",), f'"product" chooses from a family as it is published. Write {names}.'
