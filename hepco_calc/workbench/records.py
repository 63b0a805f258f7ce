"""The revisions of a document with their PDFs, and what differs between two."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..case.model import Case
from ..case.revising import title_block
from ..engine.message import say
from ..engine.numbers import Digits, rounded
from ..publishing.archive import Stored
from ..reading import limits
from ..reading.entry import Entry
from ..reading.text_file import read_bytes
from ..record.difference import Change, Difference
from ..typesetting.language import Language
from ..typesetting.runs import as_text
from .form import fields_of
from .project import Project
from .wording import Wording, texts


def _stored(project: Project, stem: str) -> Iterator[dict[str, Any]]:
    for path in (
        each
        for each in project.outputs(stem)
        if each.suffix == ".pdf" and ".brief." not in each.name[len(stem) :]
    ):
        stored = Stored(path, read_bytes(path, limits.PDF_BYTES))
        if record := stored.record:
            yield {
                "file": path.relative_to(project.root).as_posix(),
                "revision": str(stored.document.get("revision", "")),
                "date": record["date"],
                "language": record["language"],
                "approved": "approved_by" in stored.document,
                "signed": stored.signed,
                "superseded": path.parent.name != "output",
                "fingerprint": record["fingerprint"],
            }


def revisions(project: Project, file: str, entry: Entry, language: Language) -> list[dict[str, Any]]:
    """The oldest first: those of the history, and any that only a PDF still tells of."""
    document, pdfs = title_block(entry), list(_stored(project, Path(file).stem))
    current = language.user_text(document.revision)
    lines = {language.user_text(line.revision): line for line in document.history}
    untold = [
        each["revision"]
        for each in sorted(pdfs, key=lambda each: each["date"])
        if each["revision"] not in (*lines, current)
    ]
    rows = []
    for revision in dict.fromkeys([*untold, *lines, current]):
        line, own = lines.get(revision), [each for each in pdfs if each["revision"] == revision]
        date = (line.date if line else None) or (document.date if revision == current else None)
        rows.append(
            {
                "revision": revision,
                "date": date.isoformat() if date else next((each["date"] for each in own), ""),
                "change": language.user_text(line.change) if line else "",
                "approved": bool(document.approved_by)
                if revision == current
                else any(each["approved"] for each in own),
                "current": revision == current,
                # An unsigned copy that a signed one has replaced is no other issue.
                "pdfs": [
                    each
                    for each in own
                    if not (each["superseded"] and any(_replaces(other, each) for other in own))
                ],
            }
        )
    return rows


def _replaces(one: dict[str, Any], other: dict[str, Any]) -> bool:
    alike = all(one[key] == other[key] for key in ("language", "fingerprint"))
    return alike and (one["signed"], not one["superseded"]) > (other["signed"], not other["superseded"])


def _input_label(id: str, wording: Wording) -> str:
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
            return _input_label(id, wording)
        return _result_label(id, language, wording) or (id if kind == "checks" else None)

    return {
        kind: [
            row(change, label) for change in getattr(difference, kind) if (label := label_of(kind, change.id))
        ]
        for kind in ("inputs", "checks", "results", "texts")
    }
