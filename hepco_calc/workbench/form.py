"""The form, from the models: its fields, and the values that a file gives them."""

from collections.abc import Iterator
from functools import cache
from typing import Any, get_args, get_origin

from pydantic import PlainValidator
from pydantic.fields import FieldInfo

from ..case.model import Case
from ..case.report import Report
from ..case.schema import catalogue_model
from ..engine.units import Quantity
from ..reading.catalogue_file import has_catalogue_keys
from ..reading.entry import Entry
from ..reading.fields import Model
from ..reading.spelling import match
from ..reading.validation import nested


def model_of(entry: Entry) -> type[Model]:
    return Report if entry.is_report else catalogue_model() if has_catalogue_keys(entry) else Case


def shape_of(model: type[Model], key: str) -> tuple[Any, Any]:
    annotation: Any = model.model_fields[key].annotation
    return nested(annotation)


def _validators(node: Any) -> Iterator[PlainValidator]:
    if isinstance(node, PlainValidator):
        yield node
    for part in get_args(node):
        yield from _validators(part)


def traits(field: FieldInfo) -> dict[str, Any]:
    """What its validator says of it: an example, a text's lines, and its choices, and whether it lists names."""
    validator = next(
        (each for node in (*field.metadata, field.annotation) for each in _validators(node)), None
    )
    if validator is None:
        return {}
    accepts = validator.json_schema_input_type
    choices = (
        ["true", "false"]
        if accepts is bool
        else [each for each in get_args(accepts) if isinstance(each, str)]
    )
    own = vars(validator.func)
    choices = own.get("choices", choices)
    listed = not own.keys() & {"lines", "choices"} and any(
        get_origin(each) is list for each in (accepts, *get_args(accepts))
    )
    return {key: value for key, value in (own | {"choices": choices, "listed": listed}).items() if value}


@cache
def fields_of(model: type[Model]) -> list[dict[str, Any]]:
    described = []
    for key, field in model.model_fields.items():
        if key == "variants":  # they have their own place, beside the choice
            continue
        container, inner = shape_of(model, key)
        own = {
            "key": key,
            "model": model.__name__,
            "help": field.description or "",
            "rare": key in model.rare,
        }
        if inner:
            kind = {None: "group", tuple: "list", dict: "map"}[container]
            own |= {"kind": kind, "shorthand": inner.shorthand, "fields": fields_of(inner)}
            own["unfolded"] = key in model.unfolded
        else:
            default = field.default if isinstance(field.default, str | bool | Quantity) else ""
            own |= {"kind": "value", "default": str(default).lower(), **traits(field)}
        if key == model.shorthand:
            own["suggestions"] = [name for form in model.short_forms() for name in form.get("enum", ())]
        described.append(own)
    return described


def items_of(model: type[Model], typed: Any) -> list[Any]:
    """A list, however it was shortened."""
    items = typed if isinstance(typed, list) else [] if typed is None else [typed]
    return [
        named
        for item in items
        for named in (
            [{"name": name, model.shorthand: value} for name, value in item.items()]
            if is_by_name(model, item)
            else [item]
        )
    ]


def is_by_name(model: type[Model], item: Any) -> bool:
    return bool(
        model.by_name
        and isinstance(item, dict)
        and item
        and not (match(str(model.shorthand), item) or match("name", item))
    )


def values_of(model: type[Model], typed: Any) -> dict[str, Any]:
    """As typed, under the model's own keys. A mapping by name becomes a list of pairs, which keeps its order."""
    if not isinstance(typed, dict):
        typed = {model.shorthand: typed} if model.shorthand else {}
    values: dict[str, Any] = {}
    for key in model.model_fields:
        (container, inner), value = (
            shape_of(model, key),
            typed.get(key if key in typed else match(key, typed)),
        )
        if value is None:
            continue
        if container is dict:
            values[key] = (
                [[name, values_of(inner, item)] for name, item in value.items()]
                if isinstance(value, dict)
                else []
            )
        elif container is tuple:
            values[key] = [values_of(inner, item) for item in items_of(inner, value)]
        else:
            values[key] = values_of(inner, value) if inner else value
    return values
