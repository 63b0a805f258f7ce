"""All that a case may name: the published products, the parts that ship, and the user's own catalogues."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ...catalogue import Catalogue, families, published
from ...errors.phrases import one_of, phrase, sentences
from ...reading.catalogue_file import identity, nearest_names, signs_in
from ...reading.spelling import fold, match, quoted

SHIPPED = "shipped "  # before the kind, in the key of a record
_FEW_NAMES = 12


@dataclass(frozen=True)
class Entries:
    published: Catalogue = field(default_factory=published)
    own: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)  # by kind and name
    shipped: Callable[[str], Mapping[str, Any]] = (
        lambda _: {}
    )  # by kind, and read when the first is asked for

    def given(self, kind: str) -> Mapping[str, Any]:
        """The entries that need no catalogue of the user's."""
        return self.published if kind == "products" else self.shipped(kind)

    def names(self, kind: str) -> list[str]:
        """An entry of the user's with a known name only fills the gaps of that."""
        known = {identity(name): name for name in self.given(kind)}
        return [*known.values(), *(name for name in self.own.get(kind, ()) if identity(name) not in known)]

    def starting_with(self, kind: str, start: str) -> list[str]:
        signs = signs_in(start)
        names = (name for name in self.names(kind) if fold(name).startswith(fold(start)))
        return [name for name in names if signs_in(name)[: len(signs)] == signs]

    def own_name(self, kind: str, name: str) -> str | None:
        return self._own_names.get((kind, identity(name)))

    @cached_property
    def _own_names(self) -> dict[tuple[str, str], str]:
        return {(kind, identity(name)): name for kind, own in self.own.items() for name in own}

    def layers(self, kind: str, name: str) -> dict[str, Any]:
        """The entries that describe it, the user's last, each under its key in a record."""
        found = {}
        if kind != "products" and name in self.shipped(kind):
            found[f"{SHIPPED}{kind}/{name}"] = self.shipped(kind)[name]
        if own := self.own_name(kind, name):
            found[f"{kind}/{own}"] = self.own[kind][own]
        return found

    def recorded(self, key: str) -> Any:
        kind, slash, name = key.partition("/")
        if not slash:
            return self.published[key]
        if kind.startswith(SHIPPED):
            return self.shipped(kind.removeprefix(SHIPPED))[name]
        return self.own[kind][name]

    def base_of(self, product: str) -> str | None:
        """The published product that it is, or starts from."""
        base: str | None = product if product in self.published else self.own["products"][product].base
        return base

    @property
    def families(self) -> dict[str, list[str]]:
        """A product of the user's joins the family that it names, or else that of its base."""
        found = families(self.published)
        for name in self.names("products"):
            entry, base = next(iter(self.layers("products", name).values()), None), self.base_of(name)
            family = entry and (entry.family or (base and self.published[base]["family"]))
            if family and name not in (members := found.setdefault(match(family, found) or family, [])):
                members.append(name)
        return found

    def find(self, kind: str, typed: str, also: tuple[str, ...] = ()) -> str:
        """The name as its catalogue spells it. Raises ValueError with the nearest names."""
        names = self.names(kind)
        if typed in names:
            return typed
        same = (name for name in (*names, *also) if identity(name) == identity(typed))
        alike = [name for name in (*self.given(kind), *also) if signs_in(name) == signs_in(typed)]
        if found := next(same, None) or match(typed, alike):
            return found
        close = nearest_names(typed, names)
        mends = [phrase("mend.did_you_mean", name=one_of(close))] if close else []
        if 0 < len(names) <= _FEW_NAMES:
            mends.append(phrase("catalogue.use_one_of", options=", ".join(names)))
        elif not close:
            mends.append(phrase("catalogue.add_it"))
        raise ValueError(phrase("catalogue.unknown_name", typed=quoted(typed), mend=sentences(*mends)))
