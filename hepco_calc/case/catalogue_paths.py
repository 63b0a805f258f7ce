"""The catalogues that a case names, and which of their entries it may use. Loads no heavy library."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from ..errors import InputError, as_a_fault_of
from ..errors.phrases import phrase
from ..reading import limits
from ..reading.catalogue_file import identity, read_catalogue
from ..reading.entry import Entry
from ..reading.spelling import quoted

IS_A_CATALOGUE = phrase("catalogue.is_no_case")


def catalogue_names(value: object) -> tuple[str, ...]:
    names = value if isinstance(value, list) else [value]
    if len(names) > limits.CATALOGUES or not all(isinstance(name, str) and name.strip() for name in names):
        raise ValueError(phrase("catalogue.too_many_files", most=limits.CATALOGUES))
    paths = tuple(str(name).strip().replace("\\", "/") for name in names)
    if remote := next((path for path in paths if path.startswith("//") or "\0" in path), None):
        raise ValueError(phrase("catalogue.remote", typed=quoted(remote)))
    return paths


def named_catalogues(entry: Entry) -> list[Path]:
    """From beside the file that was read, or for a mapping from the working folder."""
    try:
        names = catalogue_names(typed) if (typed := entry.peek("catalogue")) else ()
    except ValueError:
        names = ()  # validation reports it
    return [Path(entry.origin.file).parent / name for name in names]


def catalogues_of(entry: Entry) -> list[Path]:
    """The catalogues of a case and those of the whole run, each once."""
    paths = [*named_catalogues(entry), *entry.origin.catalogues]
    return list({path.resolve(): path for path in paths}.values())


def _texts(node: object) -> Iterator[str]:
    if isinstance(node, dict | list):
        for item in node.values() if isinstance(node, dict) else node:
            yield from _texts(item)
    elif isinstance(node, str):
        yield node


def names_in(entry: Entry) -> set[str]:
    """The identity of every text in a case that may name a part."""
    return set(map(identity, _texts([entry.peek(key) for key in ("product", "drive", "gantry")])))


def entries_in_reach(entry: Entry) -> Iterable[object]:
    """What a change of the catalogues could alter the sheet through: any entry whose name the case holds.

    A search and a datasheet may use every member of a family.
    """
    if not (paths := catalogues_of(entry)):
        return []
    named = names_in(entry)
    try:
        with as_a_fault_of(entry.origin.file):
            catalogues = [read_catalogue(path, entry.origin.encoding) for path in paths]
    except InputError as error:
        return [str(error)]
    return [
        *(each.faults for each in catalogues),
        *(
            (kind, name, own.data, own.faults)
            for each in catalogues
            for kind, name, own in each.entries
            if entry.peek("find") or entry.is_report or identity(name) in named
        ),
    ]
