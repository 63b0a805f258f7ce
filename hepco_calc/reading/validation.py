"""An Entry to a model, with every fault found in one run."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache
from types import UnionType
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

from pydantic import ValidationError

from ..errors import Fault, InputError, reason_of
from ..errors.phrases import Phrase, Words, phrase, sentences
from .entry import Entry, Origin, Path
from .fields import Model
from .places import notice
from .spelling import match, nearest, quoted, suggestion
from .values.notation import decimal_sign_named

Validated = TypeVar("Validated", bound=Model)
Problems = Iterable[tuple[Path, Words]]
# Checks between keys. They get the text under the model's own keys, so they run even when a value is bad.
Rules = Callable[[dict[str, Any], dict[str, Any]], Problems]


def validated(
    model: type[Validated], entry: Entry, rules: Rules | None = None, **context: object
) -> tuple[Validated, Origin]:
    origin = replace(entry.origin, typed_paths={}, notices=list(entry.origin.notices), unread={})
    shaper = _Shaper(origin, model)
    data = origin.shaped = shaper.section(model, entry.data, (), ())
    context["decimal"] = decimal_sign_named(data.get("decimal"))
    faults = [*entry.faults, *shaper.faults]
    if rules:
        faults += [origin.fault(path, message) for path, message in rules(data, context)]
    try:
        result = model.model_validate(data, context=context)
    except ValidationError as error:
        for problem in error.errors():
            if problem["loc"] not in shaper.misshapen:
                faults.append(origin.fault(problem["loc"], _message(dict(problem))))
    if faults:
        raise InputError(faults)
    return result, origin


def _message(problem: dict[str, Any]) -> Words:
    context = problem.get("ctx", {})
    match problem["type"]:
        case "value_error":
            return reason_of(context["error"])
        case "missing":
            return phrase("key.missing", key=problem["loc"][-1])
        case "too_long":
            return phrase("key.too_many_items", most=context["max_length"])
    return f"{problem['msg']}."


@cache
def nested(annotation: Any) -> tuple[Any, Any]:
    """The container (tuple, dict or None) and the Model in a field, or (None, None) for a plain value."""
    container, inner = get_origin(annotation), get_args(annotation)
    if container in (Union, UnionType, Annotated):
        return nested(inner[0])
    if container in (tuple, dict):
        section = nested(inner[0 if container is tuple else 1])[1]
        return (container, section) if section else (None, None)
    is_section = isinstance(annotation, type) and issubclass(annotation, Model)
    return None, annotation if is_section else None


@cache
def _homes(model: type[Model]) -> dict[str, str]:
    """Each key below this model, with the path of the section that it belongs in."""
    homes: dict[str, str] = {}
    for name, field in reversed(model.model_fields.items()):
        annotation: Any = field.annotation
        if section := nested(annotation)[1]:
            homes |= {key: f"{name}.{home}".rstrip(".") for key, home in _homes(section).items()}
    return homes | dict.fromkeys(model.model_fields, "")


class _Shaper:
    """Puts typed data into the model's shape: its own keys, lists where it has lists, no shorthand."""

    def __init__(self, origin: Origin, root: type[Model]) -> None:
        self.origin = origin
        self.root = root
        self.faults: list[Fault] = []
        self.misshapen: set[Path] = set()

    def fault(self, typed: Path, message: Words) -> None:
        self.faults.append(self.origin.typed_fault(typed, message))

    def section(self, model: type[Model], value: Any, path: Path, typed: Path) -> dict[str, Any]:
        self.origin.typed_paths[path] = typed
        known = model.model_fields
        if not isinstance(value, dict):
            if model.shorthand:
                self.origin.typed_paths[*path, model.shorthand] = typed
                return {model.shorthand: value}
            found = phrase("key.a_list") if isinstance(value, list) else quoted(value or "")
            mend = phrase("key.write_keys", options=", ".join(known))
            mend = phrase("mend.space_after_colon") if re.match(r"\w+:\S", str(value)) else mend
            self.fault(typed, phrase("key.keys_belong_here", found=found, mend=mend))
            self.misshapen |= {(*path, key) for key in known}
            return {}
        shaped: dict[str, Any] = {}
        seen: dict[str, str] = {}
        for key, item in value.items():
            name = (
                key if key in known else match(key, known) or self.unknown(key, value, model, (*typed, key))
            )
            if name in seen:
                self.fault(
                    (*typed, key), phrase("key.repeated", typed=quoted(key), earlier=quoted(seen[name]))
                )
            elif name:
                seen[name] = key
                if item is not None and not (isinstance(item, str) and not item.strip()):
                    shaped[name] = self.field(known[name].annotation, item, (*path, name), (*typed, key))
        return shaped

    def unknown(self, key: str, siblings: dict[str, Any], model: type[Model], typed: Path) -> str | None:
        """Report a key. Returns the key that was surely meant, so that its value is checked too."""
        homes = _homes(self.root)
        close = nearest(key, model.model_fields, cutoff=0.7)
        if self.origin.is_table and model is self.root and self.is_remark(key, siblings[key], homes):
            passed_over = phrase("table.passed_over", typed=quoted(key))
            column = self.origin.heading_fault(typed, passed_over).place_in_table
            self.origin.notices.append(notice(self.origin.file, passed_over, column))
            self.origin.unread[key] = str(siblings[key])
            return None
        message = phrase("key.unknown", typed=quoted(key), mend=suggestion(key, model.model_fields))
        elsewhere = match(key, homes) or (self.origin.is_table and nearest(key, homes, 0.85))
        home = homes[elsewhere].partition(".")[0] if elsewhere else ""
        # A key of a section that the case does not have is no slip of indentation.
        if (
            not close
            and elsewhere
            and (
                len(typed) == 1
                or not home
                or (home,) in self.origin.places
                or self.origin.is_table
                or not self.origin.places
            )
        ):
            message = self.misplaced(key, elsewhere, homes[elsewhere])
        if self.origin.is_table:
            if model is self.root:
                message = sentences(message, phrase("table.remarks"))
            self.faults.append(self.origin.heading_fault(typed, message))
        else:
            self.fault(typed, message)
        return close if close and not match(close, siblings) else None

    def misplaced(self, typed: str, key: str, section: str) -> Phrase:
        """The message for a key that belongs in another section, or at the top level."""
        if self.origin.is_table:
            heading = f"{section}.{key}".lstrip(".")
            return phrase("table.not_a_heading", typed=quoted(typed), heading=heading)
        if section:
            return phrase("key.belongs_under", typed=quoted(typed), section=section)
        return phrase("key.belongs_at_top", typed=quoted(typed))

    def is_remark(self, heading: str, cell: Any, homes: dict[str, str]) -> bool:
        """Whether a column is far enough from every key not to be a slip for one."""
        words = re.split(r"[\s_:/-]+", heading)
        if isinstance(cell, dict):  # a heading with a dot in it
            return not (
                nearest(heading, self.root.model_fields, 0.7) or any(match(key, homes) for key in cell)
            )
        spaced = (
            len(words) > 1 and match(words[0], self.root.model_fields) and match("".join(words[1:]), homes)
        )
        return not (spaced or nearest(heading, self.root.model_fields, 0.8) or nearest(heading, homes, 0.85))

    def field(self, annotation: Any, value: Any, path: Path, typed: Path) -> Any:
        self.origin.typed_paths[path] = typed
        container, model = nested(annotation)
        if model is None:
            return value
        if container is None:
            return self.section(model, value, path, typed)
        if container is dict:
            if not isinstance(value, dict):
                self.fault(typed, phrase("key.no_names"))
                return {}
            return {
                key: self.section(model, item, (*path, key), (*typed, key)) for key, item in value.items()
            }
        items: list[tuple[Any, Path]] = [(value, typed)]
        if isinstance(value, list):
            items = [(item, (*typed, index)) for index, item in enumerate(value)]
        items = [named for item, place in items for named in self.named(model, item, place)]
        return [self.section(model, item, (*path, index), place) for index, (item, place) in enumerate(items)]

    def named(self, model: type[Model], item: Any, typed: Path) -> list[tuple[Any, Path]]:
        """A name-to-value mapping, as the list of {name, value} that it is short for."""
        if not (model.by_name and isinstance(item, dict)) or match(str(model.shorthand), item):
            return [(item, typed)]
        return [({"name": name, model.shorthand: value}, (*typed, name)) for name, value in item.items()]
