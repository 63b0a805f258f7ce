"""Top-level keys that need each other, or that contradict each other."""

from typing import Any

from ..errors.phrases import one_of, phrase
from ..reading.fields import read_flag
from ..reading.spelling import match, quoted
from ..sections import SECTIONS
from ..sections.base.rules import Problems, Typed, readable
from .finds import PARTS


def case_problems(data: dict[str, Any], context: dict[str, Any]) -> Problems:
    finds = context["finds"]
    asked = [section for section in SECTIONS if data.get(section.key, []) != []]
    typed = Typed(
        data, context["catalogue"], context["decimal"], finds, bool(asked), has_rules="rules" in data
    )
    if not asked:
        *others, last = (f'"{section.key}:"' for section in SECTIONS if not section.follows)
        yield (), phrase("case.nothing_to_calculate", others=", ".join(others), last=last)
    if any(section.method.needs_product for section in asked) and not data.get("product"):
        yield ("product",), phrase("case.no_product")
    for section in asked:
        for key in (key for key in section.method.replaces if key in data):
            yield (key,), phrase("case.worked_out", section=section.key, key=key)
    has_a_payload = any(data.get(key, {}).get("masses") for key in ("axis", "gantry"))
    if readable(read_flag, data.get("envelope")) and not has_a_payload:
        yield ("envelope",), phrase("case.envelope_needs_masses")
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
                phrase(
                    "find.not_by", section=other, find=find, options=", ".join(["product", *own, "drive"])
                ),
            )
        elif key not in data:
            yield ("find",), phrase("find.needs_section", find=find, section=key)
        elif data[key].get(find) not in (None, []):
            yield (key, find), phrase("find.given", find=find)
    for section in SECTIONS:
        yield from section.method.problems(typed)


def _product(typed: Typed) -> Problems:
    if typed.surely_not_sbd:
        if match(str(typed.data.get("carriage")), ["long"]):
            yield ("carriage",), phrase("case.long_carriage")
        if readable(read_flag, typed.data.get("cleanroom")):
            yield ("cleanroom",), phrase("case.sbd_only")
    members = typed.entries.families.get(typed.base or "")
    if members and "product" not in typed.finds:
        yield ("product",), phrase("case.is_a_family", typed=quoted(typed.base), members=", ".join(members))
    if "product" in typed.finds and (not members or len(typed.data["product"]) > 1):
        names = one_of(f'"product: {family}"' for family in typed.entries.families)
        yield ("find",), phrase("find.family_only", examples=names)
