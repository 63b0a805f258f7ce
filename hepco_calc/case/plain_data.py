"""A case, or a value in it, as the plain data that reads back as the same."""

import datetime
from typing import Any

from ..engine.units import Quantity
from ..reading.fields import Model, Notation
from ..reading.values.notation import as_typed


def resolved(node: Any, decimal: str | None = None) -> Any:
    """With every default filled in and every value in one spelling, under the case's own `decimal` key."""
    if isinstance(node, Model):
        decimal = getattr(node, "decimal", decimal)
        data = {key: resolved(value, decimal) for key, value in node if key not in node.unused()}
        return {key: value for key, value in data.items() if value not in (None, [], {})}
    if isinstance(node, tuple):
        return [resolved(item, decimal) for item in node]
    if isinstance(node, dict):
        return {key: resolved(item, decimal) for key, item in node.items()}
    if isinstance(node, Quantity | Notation):
        return as_typed(str(node), decimal)
    return str(node) if isinstance(node, datetime.date) else node


def in_short(value: object, decimal: str | None) -> Any:
    """A value as a user would type it: without its defaults, and in its short form where it has one."""
    if isinstance(value, tuple):
        return [in_short(item, decimal) for item in value]
    if not isinstance(value, Model):
        return str(value).lower() if isinstance(value, bool) else resolved(value, decimal)
    fields = type(value).model_fields
    keys = {key: in_short(item, decimal) for key, item in value if item != fields[key].default}
    return keys[value.shorthand] if value.shorthand and list(keys) == [value.shorthand] else keys
