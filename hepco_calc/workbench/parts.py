"""The project's catalogue: rows pasted from a spreadsheet, and what its products still lack."""

import re
from pathlib import Path
from typing import Any

import jinja2

from ..case.catalogues import MODELS, entries_in
from ..document.catalogue_view import what_is_lacking
from ..errors import Fault, InputError, file_error
from ..reading.catalogue_file import identity
from ..reading.entry import Entry
from ..reading.spelling import fold, match, quoted
from ..reading.tables.grid import delimited
from ..reading.tables.rows import named_rows
from ..reading.text_file import tidy
from ..reading.yaml_edit import YamlText
from ..reading.yaml_file import parse_yaml
from .form import fields_of
from .wording import Wording, texts

MOST_ROWS = 200
_HEADING = re.compile(r"(?i)(?!name\b)[^\W\d]")
_NAMES = ("name", "naam", "nom")
_UNIT = re.compile(r"\s*[(\[].*")


def _keys_by_label(fields: list[dict[str, Any]], above: str = "") -> dict[str, str]:
    """And by key. In every language, so that the headings may be the page's own words."""
    found: dict[str, str] = {}
    for field in fields:
        key = above + field["key"]
        if field["kind"] == "group":
            found = _keys_by_label(field["fields"], f"{key}.") | found
        found |= {fold(key): key, fold(field["key"]): key}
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


def _as_keys(headings: list[str], kind: str) -> list[str]:
    """The first column holds the names, whatever it is called, unless another says that it does."""
    known = _keys_by_label(fields_of(MODELS[kind])) | dict.fromkeys(_NAMES, "name")
    words = [_UNIT.sub("", heading) for heading in headings]
    keys = [known.get(fold(each)) if each else "" for each in words]
    if not any(keys):
        raise file_error("", 'These rows have no headings with "name". Copy the row of headings too.')
    if "name" not in keys and not keys[0]:
        keys[0] = "name"
    if unknown := [quoted(heading) for heading, key in zip(headings, keys, strict=True) if key is None]:
        raise file_error(
            "",
            f"No field is called {' or '.join(unknown)}. Leave that column out, or give it a field's name.",
        )
    return [f"{key}{heading[len(own) :]}" for heading, own, key in zip(headings, words, keys, strict=True)]


def _faults_of(text: str, file: str) -> list[Fault]:
    try:
        entries_in(parse_yaml(text, file))
    except InputError as error:
        return [Fault(fault.message, key=fault.key) for fault in error.faults]
    return []


def with_rows(text: str, file: str, kind: str, rows: str, source: str) -> str:
    """Rows that would leave the catalogue with a new fault are refused."""
    if len(lines := tidy(rows).strip("\n").split("\n")) > MOST_ROWS + 1:
        raise file_error("", f"Paste up to {MOST_ROWS} rows at a time.")
    delimiter = next((each for each in "\t|;" if each in lines[0]), ",")
    headings, *cells = delimited("\n".join(lines), Path(), delimiter) or [[]]
    grid = [_as_keys([each.strip() for each in headings], kind), *cells]
    entries = list(named_rows(grid, _HEADING, "", "", flat=True))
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
    before = _faults_of(text, file)
    if faults := [fault for fault in _faults_of(edit.text, file) if fault not in before]:
        raise InputError(faults)
    return edit.text


def overview(entry: Entry, wording: Wording) -> dict[str, Any]:
    """In place of a sheet."""
    entries = entries_in(entry)
    own = {kind: listed for kind in MODELS if (listed := entries.own.get(kind))}
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("static")), autoescape=True
    )
    html = environment.get_template("parts.html").render(
        own=own, lacking=what_is_lacking(entries), wording=wording
    )
    return {
        "html": html,
        "verdict": "unchecked",
        "verdict_text": wording.word("parts"),
        "bars": [],
        "cautions": [],
        "reservations": wording.word("parts_are_used"),
    }
