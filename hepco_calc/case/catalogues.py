"""Catalogues as validated entries: the user's own, the parts that ship, and those in a record."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from ..catalogue import SHIPPED_PARTS, published
from ..errors import Fault, InputError
from ..errors.phrases import Phrase, joined, phrase
from ..reading.catalogue_file import TypedCatalogue, identity, read_catalogue
from ..reading.entry import Entry, entry_from_mapping
from ..reading.spelling import match, quoted
from ..reading.validation import validated
from ..sections import SECTIONS
from ..sections.base.company_rules import NO_RULES
from ..sections.base.entries import SHIPPED, Entries
from ..sections.base.inputs import Listed
from ..sections.base.prices import Price
from ..sections.base.product_entry import ProductEntry
from .unfinished import Unfinished, refuse_faults_of_whole_columns, told_once

MODELS: dict[str, type[Listed]] = {"products": ProductEntry}
MODELS |= {kind: model for section in SECTIONS for kind, model in section.method.entries.items()}
ByKind = dict[str, dict[str, Listed]]


@dataclass
class OwnEntries:
    """What a user's catalogues hold."""

    sound: ByKind = field(default_factory=dict)
    unfinished: list[Unfinished] = field(default_factory=list)
    notices: list[Phrase] = field(default_factory=list)  # what to tell of the files

    @property
    def usable(self) -> Entries:
        """All that a case may name."""
        return Entries(published(), self.sound, cache(self._shipped_beside_them))

    def _shipped_beside_them(self, kind: str) -> Mapping[str, Listed]:
        """A part that the user describes whole stands alone, so that a series which is added later alters no case."""
        whole = {identity(name) for name, entry in self.sound.get(kind, {}).items() if entry.is_whole}
        return {
            name: entry
            for name, entry in shipped_parts(kind).items()
            if identity(name) not in whole or name.startswith(NO_RULES.usual_motors)
        }

    @property
    def faults(self) -> list[Fault]:
        return told_once(fault for each in self.unfinished for fault in each.faults)

    def complete(self) -> Entries:
        """Raises InputError unless every entry is sound."""
        if self.unfinished:
            raise InputError(self.faults)
        return self.usable


_validated: list[tuple[Sequence[TypedCatalogue], OwnEntries]] = []  # the last, for the rows of a table


def _place(entry: Entry) -> Phrase:
    fault = entry.origin.typed_fault((), "")
    line = str(fault.line)
    return joined(", ", (fault.file, fault.place_in_table or phrase("place.line", line=line)))


def _has_figures(node: object) -> bool:
    if isinstance(node, dict):
        return any(
            _has_figures(item)
            for key, item in node.items()
            if key not in ("source", "sources", "decimal", "maker")
        )
    return any(map(_has_figures, node)) if isinstance(node, list) else bool(node)


def _validated_entry(kind: str, name: str, entry: Entry, known: Entries) -> tuple[Listed, list[Phrase]]:
    """The entry, and the notices about it."""
    listed, origin = validated(MODELS[kind], entry, catalogue=known)
    problems = list(listed.problems(name))
    if not listed.is_whole and identity(name) not in map(identity, shipped_parts(kind)):
        problems += listed.gaps()
    if faults := [origin.fault(path, message) for path, message in problems]:
        raise InputError(faults)
    return listed, origin.notices


def _refuse_two_currencies(priced: Sequence[tuple[Entry, str, Price]]) -> None:
    for entry, key, price in priced:
        first, _, first_price = priced[0]
        if price.currency != first_price.currency:
            message = phrase(
                "price.two_currencies",
                place=_place(first),
                currency=price.currency,
                other=first_price.currency,
            )
            raise InputError([entry.origin.typed_fault((match(key, entry.data) or key,), message)])


def own_entries(catalogues: Iterable[TypedCatalogue]) -> OwnEntries:
    """Raises InputError for a fault of a whole file or table. That of one entry leaves the others usable."""
    found, known = OwnEntries(), Entries()
    first: dict[tuple[str, str], tuple[str, Entry]] = {}
    priced: list[tuple[Entry, str, Price]] = []
    for catalogue in catalogues:
        if catalogue.faults:
            raise InputError(catalogue.faults)
        found.notices += catalogue.notices
        filled = [each for each in catalogue.entries if _has_figures(each[2].data) or each[2].faults]
        for kind, name, entry in filled:
            earlier_name, earlier = first.setdefault((kind, identity(name)), (name, entry))
            try:
                if name and earlier is not entry:
                    found.sound.get(kind, {}).pop(earlier_name, None)
                    message = phrase("catalogue.repeated", typed=quoted(name), place=_place(earlier))
                    raise InputError([entry.origin.typed_fault((), message)])
                listed, notices = _validated_entry(kind, name, entry, known)
            except InputError as error:
                found.unfinished.append(Unfinished(kind, name, error.faults))
            else:
                found.sound.setdefault(kind, {})[name] = listed
                found.notices += notices
                priced += [(entry, key, value) for key, value in listed if isinstance(value, Price)]
        refuse_faults_of_whole_columns(filled, found.unfinished)
    _refuse_two_currencies(priced)
    found.notices = list(dict.fromkeys(found.notices))
    return found


@cache
def shipped_parts(kind: str) -> Mapping[str, Listed]:
    """The motors or the gearboxes that ship."""
    if kind not in SHIPPED_PARTS:
        return {}
    typed = read_catalogue(SHIPPED_PARTS[kind]).entries
    return {name: validated(MODELS[kind], entry)[0] for _, name, entry in typed}


def read_entries(paths: Iterable[Path], encoding: str | None = None) -> OwnEntries:
    if not (catalogues := [read_catalogue(path, encoding) for path in paths]):
        return OwnEntries()
    last = next((each for each in _validated if list(map(id, each[0])) == list(map(id, catalogues))), None)
    _validated[:] = [last := last or (catalogues, own_entries(catalogues))]
    return last[1]


def recorded_entries(data: Mapping[str, Mapping[str, Any]]) -> Entries:
    """The entries as a record holds them: a published product under its name, and any other entry under kind/name."""
    own: ByKind = defaultdict(dict)
    products = {key: entry for key, entry in data.items() if "/" not in key}
    for key in data.keys() - products.keys():
        kind, _, name = key.partition("/")
        model = MODELS[kind.removeprefix(SHIPPED)]
        own[kind][name] = validated(model, entry_from_mapping(data[key]), catalogue=Entries(products))[0]
    shipped = {kind: own.pop(f"{SHIPPED}{kind}", {}) for kind in SHIPPED_PARTS}
    order = {key: n for n, key in enumerate(data)}
    listed = {
        kind: dict(sorted(each.items(), key=lambda item: order[f"{kind}/{item[0]}"]))
        for kind, each in own.items()
    }
    return Entries(products, listed, shipped.__getitem__)
