"""What differs between two revisions, in the words of the page."""

from typing import Any

from ..case.model import Case
from ..document.order import changed_line
from ..engine.message import say
from ..engine.numbers import Digits, rounded
from ..record.difference import Change, Difference
from ..typesetting.language import Language
from ..typesetting.runs import as_text
from .form import fields_of
from .wording import Wording, texts


def input_label(id: str, wording: Wording) -> str:
    said, fields = [], fields_of(Case)
    for part in id.split("."):
        field = next((each for each in fields if each["key"] == part), None)
        specific = f"{field['model']}.{part}" if field else part
        said.append(
            wording.word(specific if specific in texts()["en"]["fields"] else part, "fields")
            if field
            else part
        )
        fields = field.get("fields", []) if field else fields
    return " › ".join(said)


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


def differences(difference: Difference, language: Language, wording: Wording) -> dict[str, list[list[str]]]:
    """Each as its label, the old value and the new, with the digits that it takes to see the change."""

    def row(change: Change, label: str) -> list[str]:
        pairs = (
            [_shown(each, figures, language, wording) for each in (change.old, change.new)]
            for figures in range(3, 13)
        )
        return [
            f"{change.case}: " * bool(change.case) + label,
            *next((each for each in pairs if each[0] != each[1]), ["…", "…"]),
        ]

    def label_of(kind: str, id: str) -> str | None:
        if kind in ("inputs", "texts"):
            return input_label(id, wording)
        return _result_label(id, language, wording) or (id if kind == "checks" else None)

    parts = []
    for change in difference.parts:
        part, *sides = changed_line(change.old, change.new, language)
        parts.append([f"{change.case}: {part}" if change.case else part, *sides])
    return {"parts": parts} | {
        kind: [
            row(change, label) for change in getattr(difference, kind) if (label := label_of(kind, change.id))
        ]
        for kind in ("inputs", "checks", "results", "texts")
    }
