"""A workbook's number as its cell format shows it, but never with fewer digits than it has."""

import operator
import re

from ...errors.phrases import phrase
from ..entry import MachineText, Unreadable, plain_text

_TOKEN = re.compile(
    r'"([^"]*)"|\\(.)|\[\$([^-\]]*)[^\]]*\]|\[[^\]]*\]|[_*].|(General|[0#?.,%@]|E[-+])|(.)', re.IGNORECASE
)
_SECTION = re.compile(r'(?:"[^"]*"|\\.|[^;])*')
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?[0-9]+(?:\.[0-9]+)?)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}


def _section_for(value: float, layout: str) -> str:
    """A format may have a section for each range of values, each with its own unit."""
    sections, position = [], 0
    while position <= len(layout) and (found := _SECTION.match(layout, position)):
        sections.append(found[0])
        position = found.end() + 1
    conditions = [_CONDITION.search(section) for section in sections[:3]]
    if not any(conditions):
        return sections[0]  # the others only restyle a negative number or zero
    for section, condition in zip(sections, conditions, strict=False):
        if not condition or _COMPARISONS[condition[1]](value, float(condition[2])):
            return section
    return "General"


def shown_number(value: float, layout: str) -> str:
    """Keeps what a format adds: the zeros of 0042 and 1.10, a per cent sign, a prefix or a unit."""
    # Each part is a sign of the number's pattern, or else literal text.
    tokens = _TOKEN.findall(_section_for(value, layout))
    parts = [(sign, quoted + escaped + currency + other) for quoted, escaped, currency, sign, other in tokens]
    digits = [index for index, (sign, _) in enumerate(parts) if sign and sign != "%"]
    pattern = "".join(sign for sign, _ in parts)
    if "%" in pattern:
        return MachineText(f"{plain_text(value * 100)} %")
    if not digits:
        return plain_text(value)
    if re.search(r",$|,\.", pattern):
        return Unreadable(phrase("table.thousands"))
    before, inside, after = parts[: digits[0]], parts[digits[0] : digits[-1] + 1], parts[digits[-1] + 1 :]
    text = plain_text(value)
    if padded := re.fullmatch(r"(0+)(?:\.(0+))?", pattern):
        places = len(padded[2] or "")
        fixed = f"{value:0{len(padded[1]) + places + bool(places)}.{places}f}"
        if float(fixed) == value:
            text = fixed
            if len(fixed) == len(pattern):
                characters = iter(fixed)
                text = "".join(next(characters) if sign else literal for sign, literal in inside)
    prefix, suffix = ("".join(literal for _, literal in side) for side in (before, after))
    return MachineText(f"{prefix}{text}{suffix}".strip())
