"""The JSON Schema of a case, and of a catalogue: the model's own, widened to the short forms that a file may use."""

from functools import cache
from types import GenericAlias
from typing import Any

from pydantic import create_model

from ..reading.fields import Model, key
from ..reading.validation import nested
from ..sections.base.inputs import Listed, ProductChoice
from .catalogues import MODELS
from .model import Case

_DRAFT = "https://json-schema.org/draft/2020-12/schema"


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


def _allow_short_forms(model: type[Model], properties: dict[str, Any], definitions: dict[str, Any]) -> None:
    for name, field in model.model_fields.items():
        annotation: Any = field.annotation
        container, inner = nested(annotation)
        if inner is None:
            continue
        own = definitions[inner.__name__]
        if "properties" in own:
            _allow_short_forms(inner, own["properties"], definitions)
            if forms := inner.short_forms():
                _widen(own if container else properties[name], *forms)
        if (
            container is tuple and inner.shorthand and "anyOf" not in properties[name]
        ):  # one item needs no list
            _widen(properties[name], {"$ref": f"#/$defs/{inner.__name__}"})


def case_schema() -> dict[str, Any]:
    schema: dict[str, Any] = _without_noise(Case.model_json_schema())
    _widen(schema["$defs"]["ProductChoice"]["properties"]["base"], *ProductChoice.short_forms())
    _allow_short_forms(Case, schema["properties"], schema["$defs"])
    return {"$schema": _DRAFT, "title": "hepco-calc case", **schema}


@cache
def catalogue_model() -> type[Model]:
    kinds: dict[str, Any] = {
        kind: (
            GenericAlias(dict, (str, model | None)) | None,
            key("Each under the name that a case calls it by."),
        )
        for kind, model in MODELS.items()
    }
    return create_model(
        "Catalogue", __base__=Listed, __doc__="Your own figures, from your suppliers' papers.", **kinds
    )


def catalogue_schema() -> dict[str, Any]:
    schema = _without_noise(catalogue_model().model_json_schema())
    return {"$schema": _DRAFT, "title": "hepco-calc catalogue", **schema}
