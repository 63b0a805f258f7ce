"""The project's catalogue: rows pasted from a spreadsheet, and what its products still lack."""

import re
from pathlib import Path
from typing import Any

import jinja2

from ..case.catalogues import MODELS, entries_in
from ..document.catalogue_view import what_is_lacking
from ..errors import InputError, file_error
from ..reading.catalogue_file import identity
from ..reading.entry import Entry
from ..reading.spelling import fold, match
from ..reading.tables.grid import delimited
from ..reading.tables.rows import named_rows
from ..reading.text_file import tidy
from ..reading.yaml_edit import YamlText
from .form import fields_of
from .wording import Wording, texts

MOST_ROWS = 200
_HEADING = re.compile(r"(?i)(?!name\b)[^\W\d]")
_UNIT = re.compile(r"\s*[(\[].*")


def _keys_by_label(fields: list[dict[str, Any]], above: str = "") -> dict[str, str]:
    """In every language, so that the headings may be the page's own words."""
    found: dict[str, str] = {}
    for field in fields:
        key = above + field["key"]
        if field["kind"] == "group":
            found = _keys_by_label(field["fields"], f"{key}.") | found
        for own in (each["fields"] for each in texts().values()):
            label = own.get(f"{field['model']}.{field['key']}") or own.get(field["key"], key)
            found[fold(label[0] if isinstance(label, list) else label)] = key
    return found


def _merge(edit: YamlText, path: tuple[str, ...], known: Any, figures: dict[str, Any]) -> None:
    """What the rows do not give stays."""
    if not (isinstance(known, dict) and known):
        edit.set(path, figures)
        return
    for key, value in figures.items():
        if isinstance(value, dict):
            _merge(edit, (*path, key), known.get(match(key, known)), value)
        else:
            edit.set((*path, key), value)


def with_rows(text: str, file: str, kind: str, rows: str, source: str) -> str:
    if len(lines := tidy(rows).strip("\n").split("\n")) > MOST_ROWS + 1:
        raise file_error("", f"Paste up to {MOST_ROWS} rows at a time.")
    keys = _keys_by_label(fields_of(MODELS[kind]))

    def as_key(heading: str) -> str:
        words = _UNIT.sub("", heading)
        return keys.get(fold(words), words) + heading[len(words) :]

    headings = re.sub(r"[^\t;]+", lambda cell: as_key(cell[0].strip()), lines[0])
    entries = list(
        named_rows(delimited("\n".join([headings, *lines[1:]]), Path()), _HEADING, "", "", flat=True)
    )
    if faults := [fault for _, entry in entries for fault in entry.faults]:
        raise InputError(faults)
    if not entries:
        raise file_error("", 'These rows have no headings with "name". Copy the row of headings too.')
    edit = YamlText(text, file)
    try:
        for name, entry in entries:
            known = edit.entry.peek(kind) or {}
            own = next((each for each in known if identity(each) == identity(name)), name)
            _merge(
                edit,
                (kind, own),
                known.get(own),
                ({"source": source.strip()} if source.strip() else {}) | entry.data,
            )
    except ValueError as error:
        raise file_error(file, str(error)) from None
    return edit.text


def overview(entry: Entry, wording: Wording) -> dict[str, Any]:
    """In place of a sheet."""
    entries = entries_in(entry)
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("static")), autoescape=True
    )
    html = environment.get_template("parts.html").render(lacking=what_is_lacking(entries), wording=wording)
    counts = [f"{wording.label(kind)}: {len(entries.own.get(kind, ()))}" for kind in MODELS]
    return {
        "html": html,
        "verdict": "unchecked",
        "verdict_text": wording.word("parts"),
        "bars": [],
        "warnings": 0,
        "reservations": " · ".join(counts),
    }
