"""A case with other values at some paths, such as axis.masses.load.mass. It is validated as if it were typed so."""

import copy
import re
from collections.abc import Iterator, Mapping
from typing import Any

from ..errors.phrases import phrase
from ..reading.entry import Entry, Origin, Path
from ..reading.fields import Model
from ..reading.spelling import match, nearest, quoted, suggestion
from ..reading.validation import nested, validated
from ..sections.base.company_rules import STANDARD, RulesInForce
from .finds import finds_in
from .model import Case
from .rules import case_problems
from .title_block import Titled

TypedEdits = Mapping[Path, Any]  # text as a user types it, by the model's keys; None removes a key
_GONE = object()  # in place of an item that is removed from a list
# These belong to the document, and not to the design.
OF_THE_DOCUMENT = (*Titled.model_fields, "variants", "envelope", "catalogue", "units", "show_prices")


def path_in_words(path: Path) -> str:
    """As the heading of a table has it, which counts the items of a list from one."""
    return ".".join(str(part + 1) if isinstance(part, int) else part for part in path)


def _shape(model: type[Model], key: str) -> tuple[Any, Any]:
    annotation: Any = model.model_fields[key].annotation
    return nested(annotation)


def _item(container: type, items: Any, parts: list[str]) -> tuple[str | int, list[str]]:
    """The item of a list or a mapping that the parts begin with, and the parts that are left."""
    typed = parts[0]
    if container is tuple:
        if not (re.fullmatch("[0-9]{1,4}", typed) and 1 <= int(typed) <= len(items or ())):
            raise ValueError(phrase("variants.no_such_item", typed=quoted(typed), count=len(items or ())))
        return int(typed) - 1, parts[1:]
    names = list(items or ())
    for length in range(1, len(parts) + 1):  # a name may have dots in it
        whole = ".".join(parts[:length])
        if name := whole if whole in names else match(whole, names):
            return name, parts[length:]
    # A new item must be given whole, so that a slip in a name adds no second mass.
    if names and (parts[1:] or nearest(typed, names, cutoff=0.75)):
        raise ValueError(phrase("key.unknown", typed=quoted(typed), mend=suggestion(typed, names)))
    return typed, parts[1:]


def _edits_under(model: type[Model], data: Any, parts: list[str], value: Any) -> Iterator[tuple[Path, Any]]:
    typed, *rest = parts
    key = typed if typed in model.model_fields else match(typed, model.model_fields)
    if not key:
        raise ValueError(
            phrase("key.unknown", typed=quoted(typed), mend=suggestion(typed, model.model_fields))
        )
    (container, inner), own = _shape(model, key), (data or {}).get(key)
    path: Path = (key,)
    if rest and not inner:
        raise ValueError(phrase("variants.no_keys_under", key=key, typed=quoted(".".join(rest))))
    if container and rest:
        item, rest = _item(container, own, rest)
        path, container = (key, item), None
        own = own[item] if own and (isinstance(item, int) or item in own) else None
    if rest:
        yield from (((*path, *below), each) for below, each in _edits_under(inner, own, rest, value))
    elif (
        inner and own and isinstance(value, dict) and container is not tuple
    ):  # it adds to the keys that are there
        for name, each in value.items():
            yield from _edits_under(model, data, [*parts, *_parts_of(name)], each)
    else:
        yield path, value


def _parts_of(typed: str) -> list[str]:
    return [part.strip() for part in re.sub(r"\[(\d+)\]", r".\1", typed).split(".")]


def edits_of(case: Case, typed: str, value: Any) -> TypedEdits:
    """What a value at a typed path changes. Raises ValueError, with the nearest key, for an unknown path."""
    edits = dict(_edits_under(Case, case._origin.shaped, _parts_of(typed), value))
    for key, *_ in edits:
        if key in (*OF_THE_DOCUMENT, "decimal"):
            raise ValueError(phrase("variants.not_of_the_design", key=key))
    return edits


def _put(node: Any, path: Path, value: Any) -> None:
    for part in path[:-1]:
        if isinstance(node, dict) and not isinstance(node.get(part), dict | list):
            if value is None:
                return
            node[part] = {}
        node = node[part]
    if value is not None:
        node[path[-1]] = copy.deepcopy(value)
    elif isinstance(node, dict):
        node.pop(path[-1], None)
    else:
        node[path[-1]] = _GONE  # the other edits still count on its place


def _without_the_gone(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: _without_the_gone(item) for key, item in node.items()}
    return [_without_the_gone(item) for item in node if item is not _GONE] if isinstance(node, list) else node


def edited(case: Case, edits: TypedEdits) -> Case:
    """The design of the case with these edits. Raises InputError, with keys but no lines, where that is at fault."""
    data = copy.deepcopy({key: own for key, own in case._origin.shaped.items() if key not in OF_THE_DOCUMENT})
    for path, value in edits.items():
        _put(data, path, value)
    entry = Entry(_without_the_gone(data), Origin(case._origin.file))
    other, origin = validated(
        Case, entry, case_problems, catalogue=case._entries, finds=finds_in(entry.peek("find"))
    )
    other._origin, other._entries = origin, case._entries
    if not other.rules:
        return other
    rules = (case.rules or STANDARD).with_those_of(other.rules)  # no file is read again
    other = other.model_copy(update={"rules": rules})
    other._rules = RulesInForce.of(rules)
    return other
