"""The JSON Schema of a case: the model's own, widened to the short forms that a case may use."""

from typing import Any

from ..catalogue import families, published
from .model import Case


def _without_noise(node: Any) -> Any:
    """Drop generated titles, and the nulls that stand for an absent key."""
    if isinstance(node, list):
        return [_without_noise(item) for item in node]
    if not isinstance(node, dict):
        return node
    return {
        key: _without_noise(value)
        for key, value in node.items()
        if not (key == "title" and isinstance(value, str)) and not (key == "default" and value is None)
    }


def _widen(field: dict[str, Any], *forms: dict[str, Any]) -> None:
    described = {"description": field.pop("description")} if "description" in field else {}
    field.pop("default", None)
    original = dict(field)
    field.clear()
    field.update(described, anyOf=[*forms, original])


def case_schema() -> dict[str, Any]:
    schema: dict[str, Any] = _without_noise(Case.model_json_schema())
    definitions, text = schema["$defs"], {"type": "string"}
    names = {"enum": [*published(), *families(published())]}
    _widen(schema["properties"]["product"], names)
    _widen(definitions["ProductChoice"]["properties"]["base"], names)
    _widen(definitions["PointLoad"], text, {"type": "object", "additionalProperties": text})
    _widen(definitions["Beam"]["properties"]["load"], {"$ref": "#/$defs/PointLoad"})
    _widen(definitions["GivenValue"], {"type": ["string", "number"]})
    definitions["Life"]["properties"]["fv"]["default"] = 2
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "hepco-calc case", **schema}
