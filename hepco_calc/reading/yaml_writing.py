"""Values as the text of YAML, with quotes only where they would otherwise read differently."""

import json
from typing import Any

from ..errors import InputError
from .text_file import CONTROL_CHARACTER
from .yaml_file import parse_yaml


def _reads_as(sample: str, meant: object) -> bool:
    try:
        entry = parse_yaml(f"title: {sample}", "")
    except InputError:
        return False
    return not entry.faults and entry.data == {"title": meant}


def as_flow(value: Any, in_flow: bool = False) -> str:
    """On one line."""
    if isinstance(value, dict):
        pairs = (f"{as_flow(key, True)}: {as_flow(item, True)}" for key, item in value.items())
        return f"{{{', '.join(pairs)}}}"
    if isinstance(value, list):
        return f"[{', '.join(as_flow(item, True) for item in value)}]"
    if value is None:
        return "~"
    text = str(value)
    sample = (f"{{a: {text}, b: [{text}]}}", {"a": text, "b": [text]}) if in_flow else (text, text)
    if text.isprintable() and _reads_as(*sample):
        return text
    in_quotes = json.dumps(text, ensure_ascii=False)
    return CONTROL_CHARACTER.sub(lambda control: f"\\u{ord(control[0]):04x}", in_quotes)


def as_block(value: Any, indent: int) -> str:
    """The lines of a mapping or list. What holds nothing but values stays on one line inside a list."""
    margin = "\n" + " " * indent
    if isinstance(value, dict):
        return margin.join(f"{as_flow(key, True)}:{after_colon(item, indent)}" for key, item in value.items())
    return margin.join(f"- {as_flow(item)}" for item in value)


def after_colon(value: Any, indent: int) -> str:
    if isinstance(value, dict | list) and value:
        return "\n" + " " * (indent + 2) + as_block(value, indent + 2)
    return f" {as_flow(value)}"


def as_literal(value: Any, margin: str) -> str | None:
    """The lines that go under a "|", or None for what cannot stand there."""
    if not isinstance(value, str) or not value.strip():
        return None
    lines = "".join(f"\n{margin}{line}" if line else "\n" for line in value.split("\n"))
    return lines if _reads_as(f"|-{lines}", value) else None
