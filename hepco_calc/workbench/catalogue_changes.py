"""The approved and locked-in cases that a change of a catalogue or of the rules would alter."""

import contextlib
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from ..case.catalogue_paths import catalogues_of, entries_in_reach
from ..case.rules_file import is_remote, rules_path
from ..case.sources import Source
from ..document.publication import Publication
from ..errors import InputError
from ..publishing.preparation import publication_of
from ..reading.entry import Entry
from ..reading.spelling import match
from .project import Answer, Project, title_block_value


def _with_catalogue(case: Entry, old: Path, new: Path) -> Entry:
    paths = tuple(new if path.resolve() == old.resolve() else path for path in catalogues_of(case))
    data = {key: value for key, value in case.data.items() if not match(key, ["catalogue"])}
    return Entry(data, replace(case.origin, catalogues=paths), case.faults)


def _with_rules(case: Entry, new: Path) -> Entry:
    key = match("rules", case.data) or "rules"
    own = case.data[key] if isinstance(case.data[key], dict) else {}
    rules = {name: value for name, value in own.items() if not match(name, ["base"])} | {"base": str(new)}
    return Entry(case.data | {key: rules}, case.origin, case.faults)


def _names_as_its_rules(case: Entry, path: Path) -> bool:
    rules = rules_path(case)
    return rules is not None and not is_remote(rules) and rules.resolve() == path.resolve()


def _solved(case: Entry) -> Publication | None:
    with contextlib.suppress(InputError):
        return publication_of(Source("", case))
    return None


def _users(
    project: Project, catalogue: Path, source_of: Callable[[str], Source]
) -> Iterator[tuple[str, Entry]]:
    for file in project.documents():
        with contextlib.suppress(InputError):
            case = source_of(file).entry
            if catalogue.resolve() in map(Path.resolve, catalogues_of(case)) or _names_as_its_rules(
                case, catalogue
            ):
                yield file, case


def affected(
    project: Project, file: str, text: str | None, source_of: Callable[[str], Source]
) -> Iterator[Answer]:
    """Each case with its verdict before and after. Without a text the catalogue goes, which stops all that name it."""
    catalogue = project.document(file)
    with tempfile.TemporaryDirectory() as folder:
        changed = Path(folder, catalogue.name)
        if text is not None:
            changed.write_text(text, encoding="utf-8")
        for name, case in _users(project, catalogue, source_of):
            is_approved = bool(title_block_value(case, "approved_by"))
            if case.peek("find") and not is_approved and text is not None:
                continue  # it chooses afresh
            if _names_as_its_rules(case, catalogue):
                after = _with_rules(case, changed)
            elif entries_in_reach(case) == entries_in_reach(
                after := _with_catalogue(case, catalogue, changed)
            ):
                continue
            if not (then := _solved(case)):
                continue
            now = _solved(after)
            if not now or now.fingerprint != then.fingerprint:
                verdicts = {"before": then.verdict, "after": now.verdict if now else "invalid"}
                yield {"file": name, "title": case.peek("title"), "approved": is_approved, **verdicts}
