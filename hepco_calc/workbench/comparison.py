"""What differs between two revisions, in the words of the form: for the page, and for a change note."""

import re
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from typing import Any

from ..case.model import Case
from ..document.order import changed_line
from ..engine.message import say
from ..engine.numbers import Digits, rounded
from ..reading.fields import Model
from ..record.difference import Change, Difference
from ..typesetting.language import Language
from ..typesetting.runs import as_text
from .form import fields_of
from .wording import Wording, texts

_QUANTITY = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?(?:e[-+]?[0-9]+)?)(?: (\S+))?")


def printed_names(cases: Iterable[Case], language: Language) -> dict[str, str]:
    """By their paths, the masses and the like that have a name to print in place of their key."""

    def named(node: Any, path: str) -> Iterator[tuple[str, str]]:
        if isinstance(node, Model | dict):
            for key, item in dict(node).items():
                if isinstance(node, dict) and getattr(item, "name", None):
                    yield f"{path}{key}", language.user_text(item.name)
                yield from named(item, f"{path}{key}.")

    return {path: name for case in cases for path, name in named(case, "")}


def input_label(id: str, wording: Wording, names: Mapping[str, str]) -> str:
    """The labels of the form on the way to that key, without the axis or gantry that holds them all."""
    said, fields, parts = [], fields_of(Case), id.split(".")
    for depth, part in enumerate(parts, 1):
        if field := next((each for each in fields if each["key"] == part), None):
            specific = f"{field['model']}.{part}"
            said.append(wording.word(specific if specific in texts()["en"]["fields"] else part, "fields"))
            fields = field.get("fields", [])
        elif parts[0] in ("catalogue", "method"):
            said.append(wording.word(part.rpartition("/")[2], "fields"))
        else:
            said.append(names.get(".".join(parts[:depth]), part))
    return " › ".join(said[1:] if parts[0] in ("axis", "gantry") and said[1:] else said)


def _typed(value: Any, language: Language, wording: Wording) -> str:
    """An input, with its number and its choice as that language writes them."""
    if value is None:
        return "–"
    if quantity := _QUANTITY.fullmatch(str(value)):
        return language.text(Digits(Decimal(quantity[1]), quantity[2] or "")).strip()
    return wording.word(str(value).lower() if isinstance(value, bool) else str(value), "choices")


def _result_label(id: str, language: Language, wording: Wording) -> str | None:
    """None for the many that only the working has."""
    letter, _, rest = id.partition(".")
    if letter in ("x", "y", "z"):
        label = _result_label(rest, language, wording)
        return label and f"{letter.upper()} · {label}"
    if id in ("product", "verdict") or letter == "steps":
        return rest or wording.word(id, "fields" if id == "product" else "page")
    key = next(
        (
            key
            for key in (f"result.{id}", f"topic.{id}", f"check.{id}", f"given.{id}")
            if key in language.texts
        ),
        None,
    )
    return as_text(language.capitalised(say(key))) if key and "{" not in language.texts[key] else None


def _shown(value: Any, figures: int, language: Language, wording: Wording) -> str:
    if not isinstance(value, dict):
        return (
            "–"
            if value is None
            else wording.word(value)
            if value in ("pass", "fail", "unchecked")
            else str(value)
        )
    if "passed" in value:
        share = (
            ()
            if value["utilisation"] is None
            else (", ", Digits(rounded(100 * value["utilisation"], figures), "%"))
        )
        return language.text((wording.word("pass" if value["passed"] else "fail"), *share))
    return (
        "∞"
        if value["value"] is None
        else language.text(Digits(rounded(value["value"], figures), value["unit"]))
    )


def differences(
    difference: Difference, language: Language, wording: Wording, cases: Iterable[Case] = ()
) -> dict[str, list[list[str]]]:
    """Each as its label, the old value and the new, with the digits that it takes to see the change."""
    names = printed_names(cases, language)

    def sides(kind: str, change: Change) -> list[str]:
        if kind == "inputs":
            return [_typed(each, language, wording) for each in (change.old, change.new)]
        pairs = (
            [_shown(each, figures, language, wording) for each in (change.old, change.new)]
            for figures in range(3, 13)
        )
        return next((each for each in pairs if each[0] != each[1]), ["…", "…"])

    def label_of(kind: str, id: str) -> str | None:
        if kind in ("inputs", "texts"):
            return input_label(id, wording, names)
        return _result_label(id, language, wording) or (id if kind == "checks" else None)

    def of_its_case(change: Change, label: str) -> str:
        return f"{change.case}: {label}" if change.case else label

    rows: dict[str, list[list[str]]] = {"parts": []}
    for change in difference.parts:
        part, *lines = changed_line(change.old, change.new, language)
        rows["parts"].append([of_its_case(change, part), *lines])
    for kind in ("inputs", "checks", "results", "texts"):
        labelled = ((change, label_of(kind, change.id)) for change in getattr(difference, kind))
        rows[kind] = [
            [of_its_case(change, label), *sides(kind, change)] for change, label in labelled if label
        ]
    return rows
