"""The key `variants`: for each name, the values to change, by their paths."""

from typing import Annotated, Any

from pydantic import PlainValidator, ValidationInfo

from ..errors.phrases import phrase
from ..reading import limits
from ..reading.entry import MachineText
from ..reading.fields import one_value
from ..reading.spelling import quoted
from ..reading.values.notation import as_typed


def _as_text(value: Any, decimal: str | None) -> Any:
    """A record keeps these values as they are, so a number from a program is written as the case would type it."""
    if isinstance(value, dict):
        return {key: _as_text(item, decimal) for key, item in value.items()}
    if isinstance(value, list):
        return [_as_text(item, decimal) for item in value]
    if value is None or not one_value(value).strip():
        return None
    return as_typed(str(value), decimal) if isinstance(value, MachineText) else str(value)


def _validate(value: object, info: ValidationInfo) -> dict[str, dict[str, Any]]:
    if not isinstance(value, dict):
        raise ValueError(phrase("variants.not_by_name"))
    if len(value) > limits.VARIANTS:
        raise ValueError(phrase("variants.too_many", count=len(value), most=limits.VARIANTS))
    for name, changes in value.items():
        if len(one_value(name)) > limits.LINE_LENGTH:
            raise ValueError(phrase("value.text_too_long", typed=quoted(name), most=limits.LINE_LENGTH))
        if not (changes and isinstance(changes, dict)):
            raise ValueError(phrase("variants.no_changes", name=quoted(name)))
    variants: dict[str, dict[str, Any]] = _as_text(value, (info.context or {}).get("decimal"))
    return variants


Variants = Annotated[dict[str, dict[str, Any]], PlainValidator(_validate, dict[str, dict[str, Any]])]
