"""Catalogues as validated entries: the user's own, the motors that ship, and those in a record."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from ..catalogue import SHIPPED_MOTORS, published
from ..errors import Fault, InputError
from ..reading.catalogue_file import TypedCatalogue, from_yaml, identity, read_catalogue
from ..reading.entry import Entry, entry_from_mapping
from ..reading.spelling import quoted
from ..reading.validation import validated
from ..sections import SECTIONS
from ..sections.base.entries import SHIPPED, Entries
from ..sections.base.inputs import Listed
from ..sections.base.product_entry import ProductEntry

MODELS: dict[str, type[Listed]] = {"products": ProductEntry}
MODELS |= {kind: model for section in SECTIONS for kind, model in section.method.entries.items()}
ByKind = dict[str, dict[str, Listed]]
_validated: list[tuple[Sequence[TypedCatalogue], ByKind, list[str]]] = []  # the last, for the rows of a table


def _place(entry: Entry) -> str:
    fault = entry.origin.typed_fault((), "")
    return f"{fault.file}, {fault.cell or f'line {fault.line}'}"


def _has_figures(node: object) -> bool:
    if isinstance(node, dict):
        return any(_has_figures(item) for key, item in node.items() if key not in ("source", "decimal"))
    return any(map(_has_figures, node)) if isinstance(node, list) else bool(node)


def _entries(catalogues: Iterable[TypedCatalogue]) -> tuple[ByKind, list[str]]:
    found: ByKind = defaultdict(dict)
    first: dict[tuple[str, str], Entry] = {}
    faults, notices, known = list[Fault](), list[str](), Entries()
    for catalogue in catalogues:
        faults += catalogue.faults
        notices += catalogue.notices
        for kind, name, entry in catalogue.entries:
            if not _has_figures(entry.data):  # still to be filled in
                continue
            if (earlier := first.setdefault((kind, identity(name)), entry)) is not entry:
                message = f"{quoted(name)} is already given in {_place(earlier)}. Keep one of the two."
                faults.append(entry.origin.typed_fault((), message))
            try:
                listed, origin = validated(MODELS[kind], entry, catalogue=known)
            except InputError as error:
                faults += error.faults
                continue
            found[kind][name] = listed
            notices += origin.notices
            faults += [origin.fault(path, message) for path, message in listed.problems(name)]
    if faults:
        raise InputError(faults)
    return dict(found), list(dict.fromkeys(notices))


@cache
def shipped_motors() -> Mapping[str, Listed]:
    return _entries([read_catalogue(SHIPPED_MOTORS)])[0]["motors"]


def load_entries(paths: Iterable[Path], encoding: str | None = None) -> tuple[Entries, list[str]]:
    """All that a case may name, and what to tell of the files."""
    catalogues = [read_catalogue(path, encoding) for path in paths]
    if not catalogues:
        return Entries(shipped=shipped_motors), []
    last = next((each for each in _validated if list(map(id, each[0])) == list(map(id, catalogues))), None)
    _validated[:] = [last := last or (catalogues, *_entries(catalogues))]
    return Entries(published(), last[1], shipped_motors), last[2]


def entries_in(whole: Entry) -> Entries:
    """Of one catalogue that is not yet saved."""
    return Entries(published(), _entries([from_yaml(whole)])[0], shipped_motors)


def recorded_entries(data: Mapping[str, Mapping[str, Any]]) -> Entries:
    """As a record holds them: a published product under its name, and any other entry under kind/name."""
    own: ByKind = defaultdict(dict)
    products = {key: entry for key, entry in data.items() if "/" not in key}
    for key in data.keys() - products.keys():
        kind, _, name = key.partition("/")
        model = MODELS["motors" if kind == SHIPPED else kind]
        own[kind][name] = validated(model, entry_from_mapping(data[key]), catalogue=Entries(products))[0]
    shipped = own.pop(SHIPPED, {})
    order = {key: n for n, key in enumerate(data)}
    listed = {
        kind: dict(sorted(each.items(), key=lambda item: order[f"{kind}/{item[0]}"]))
        for kind, each in own.items()
    }
    return Entries(products, listed, lambda: shipped)
