"""Rows from the clipboard, added to the text of a catalogue."""

from collections.abc import Iterator
from typing import Any

from ..case.catalogues import own_entries
from ..case.unfinished import told_once
from ..errors import Fault, InputError, file_error, reason_of
from ..errors.phrases import Phrase, Words, one_of, phrase
from ..reading.catalogue_file import from_yaml, has_catalogue_keys, identity
from ..reading.entry import Entry, MachineText, Unreadable
from ..reading.spelling import match, quoted
from ..reading.tables.cells import Sheet
from ..reading.tables.grid import delimited
from ..reading.tables.parts import PartsTable, count_headings, read_parts
from ..reading.values.notation import as_typed, decimal_sign_named
from ..reading.yaml_edit import YamlText

_NO_FIGURES = ("source", "sources", "decimal")
_ROWS = ""  # in place of a file's name


def _value(keys: Any, key: str) -> Any:
    return keys.get(match(key, keys)) if isinstance(keys, dict) else None


def _read(rows: str, kind: str, decimal: str | None) -> PartsTable:
    grid = delimited(rows, _ROWS, count_headings)
    table = read_parts(grid, Sheet(_ROWS), decimal=decimal)
    if not table.kind:
        typed = [quoted(cell) for cell in next(filter(any, grid), [""])]
        raise file_error(_ROWS, phrase("pasting.no_headings", headings=one_of(typed[:3])))
    if kind and kind != table.kind:
        chosen = read_parts(grid, Sheet(_ROWS), kind, decimal)
        if len(chosen.notices) > len(table.notices):
            raise file_error(_ROWS, phrase("pasting.other_kind", kind=table.kind))
        table = chosen
    if not table.entries:
        raise file_error(_ROWS, phrase("pasting.only_headings"))
    return table


def _faults_of_the_rows(table: PartsTable) -> Iterator[Fault]:
    first: dict[str, Entry] = {}
    for name, entry in table.entries:
        yield from entry.faults
        for key, cell in _figures(entry.data):
            if isinstance(cell, Unreadable):
                yield entry.origin.typed_fault(tuple(key.split(".")), cell.reason)
        if name and (earlier := first.setdefault(identity(name), entry)) is not entry:
            place = earlier.origin.places[()][1]
            yield entry.origin.typed_fault((), phrase("pasting.repeated", typed=quoted(name), place=place))


def _figures(keys: dict[str, Any], above: str = "") -> Iterator[tuple[str, Any]]:
    """By keys such as drive.drag."""
    for key, value in keys.items():
        if isinstance(value, dict) and key not in _NO_FIGURES:
            yield from _figures(value, f"{above}{key}.")
        elif key not in _NO_FIGURES:
            yield above + key, value


def _as_in_the_file(value: Any, known: Any, decimal: str | None) -> Any:
    """With the keys as the entry spells them, and with numbers that read there as they did in their column."""
    if isinstance(value, dict):
        spelt = {key: match(key, known if isinstance(known, dict) else ()) or key for key in value}
        return {spelt[key]: _as_in_the_file(item, _value(known, key), decimal) for key, item in value.items()}
    if isinstance(value, list):
        return [_as_in_the_file(item, None, decimal) for item in value]
    return as_typed(value, decimal) if isinstance(value, MachineText) else value


def _credits(pasted: dict[str, Any], known: Any, source: Any, of_the_file: Any) -> dict[str, Any]:
    """The keys that credit the pasted figures to `source`, and leave each other figure the source that it has."""
    keys = [key for key, _ in _figures(pasted)]
    stays = [key for key, value in _figures(known or {}) if value and not match(key, keys)]
    listed = _value(known, "sources") or []
    others = []
    for other in listed if isinstance(listed, list) else [listed]:
        typed = _value(other, "figures") or []
        figures = [each.strip() for each in (typed.split(",") if isinstance(typed, str) else typed)]
        if left := [figure for figure in figures if figure not in keys]:
            others.append({"figures": left, "source": _value(other, "source")})
    credits: dict[str, Any] = {}
    own = _value(known, "source") or of_the_file
    if source and source != own:
        if stays and own:
            others.append({"figures": keys, "source": source})
        else:
            credits["source"] = source
    return credits | ({"sources": others} if others or listed else {})


def _faults_in(catalogue: Entry) -> dict[tuple[str, str], Fault]:
    """Each by its key and its message, since its line may move."""
    try:
        unfinished = own_entries([from_yaml(catalogue)]).unfinished if has_catalogue_keys(catalogue) else []
        faults = [fault for each in unfinished for fault in each.faults]
    except InputError as error:
        faults = list(error.faults)
    return {(fault.key, fault.message): fault for fault in faults}


def _in_the_rows(key: str, message: Words, rows: dict[str, Entry]) -> Fault:
    """A fault of the new text, at the cell that brought it. `rows` are by the key of their entry."""
    start = max((each for each in rows if f"{key}.".startswith(f"{each}.")), key=len, default=None)
    if start is None:
        return Fault.of(message, key=key)
    return rows[start].origin.typed_fault(tuple(filter(None, key.removeprefix(start).split("."))), message)


def with_rows(text: str, file: str, kind: str, rows: str, source: str) -> tuple[str, list[Phrase]]:
    """The new text, and what to tell of the rows. Rows that would leave it with a new fault are refused."""
    edit = YamlText(text, file)
    catalogue = edit.entry
    table = _read(rows, kind, decimal_sign_named(catalogue.peek("decimal")))
    if faults := told_once(_faults_of_the_rows(table)):
        raise InputError(faults)
    group, listed = match(table.kind, catalogue.data) or table.kind, catalogue.peek(table.kind)
    listed = listed if isinstance(listed, dict) else {}
    spelling = {identity(name): name for name in listed}
    added, by_key = {}, {}
    for name, row in table.entries:
        name = spelling.get(identity(name), name)
        known = listed.get(name) if isinstance(listed.get(name), dict) else {}
        figures = {key: value for key, value in row.data.items() if key not in _NO_FIGURES}
        if not figures:
            continue
        credited = row.peek("source") or source.strip() or table.shared.get("source")
        keys = _credits(figures, known, credited, catalogue.peek("source")) | figures
        decimal = decimal_sign_named(_value(known, "decimal") or catalogue.peek("decimal"))
        added[name], by_key[f"{group}.{name[:40]}"] = _as_in_the_file(keys, known, decimal), row
    try:
        edit.merge({group: added})
    except ValueError as error:
        raise file_error(file, reason_of(error)) from None
    after = _faults_in(edit.entry)
    if new := [after[each] for each in sorted(after.keys() - _faults_in(catalogue).keys())]:
        placed = InputError(_in_the_rows(fault.key, fault.problem, by_key) for fault in new)
        raise InputError(told_once(placed.faults))
    return edit.text, table.notices
