"""What differs between two documents. A PDF counts with the results that it was issued with."""

import hashlib
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..case.calculation import METHOD_REVISION, Calculation
from ..case.loading import case_from
from ..case.model import Case
from ..case.plain_data import resolved
from ..document.order import OrderLine, in_words
from ..engine.units import Quantity
from ..errors import InputError
from ..reading.entry import entry_from_mapping
from ..reading.fields import Model
from ..reading.images import Image
from ..sections.base.company_rules import CompanyRules
from ..sections.base.prices import Price
from ..selection.solve import solve
from ..typesetting.language import load_language
from .case_data import recorded_data
from .chosen import case_as_chosen
from .contents import outcome, recorded_parts
from .reading import CaseRecord, RecordedPart


@dataclass(frozen=True)
class Version:
    """One case as it stood."""

    case: Case
    outcome: Mapping[str, Any]
    product_data: Mapping[str, Any]
    method: int
    parts: Sequence[Mapping[str, Any]]

    @classmethod
    def solved(cls, calculation: Calculation) -> "Version":
        return cls(
            calculation.case,
            outcome(calculation),
            recorded_data(calculation),
            METHOD_REVISION,
            recorded_parts(calculation),
        )

    @classmethod
    def recorded(cls, record: CaseRecord) -> "Version":
        case = case_from(entry_from_mapping(record.case), record.product_data)
        case._images = {file: Image("", content) for file, content in record.pictures.items()}
        data = record.model_dump()
        return cls(case, data, record.product_data, record.method, data["parts"] or _parts_of(record, case))


def _parts_of(record: CaseRecord, case: Case) -> list[OrderLine]:
    """The parts list of a record that is too old to hold one."""
    try:
        return recorded_parts(solve(case_as_chosen(record, case)))
    except InputError:  # a later method refuses the case
        return []


@dataclass(frozen=True)
class Change:
    id: str
    old: Any  # None where it is absent
    new: Any
    case: str | None = None  # in a report


@dataclass
class Difference:
    inputs: list[Change] = field(default_factory=list)
    results: list[Change] = field(default_factory=list)
    checks: list[Change] = field(default_factory=list)
    texts: list[Change] = field(default_factory=list)  # the title block, titles and notes
    parts: list[Change] = field(default_factory=list)  # what to order differently, as lines of the parts list


_TEXTS = {
    "title",
    "document",
    "languages",
    "notes",
    "decimal",
    "pictures",
    "units",
    "source",
    "maker",
    "show_prices",
}
_PATHS: dict[type, tuple[str, ...]] = {
    Case: ("catalogue",),
    CompanyRules: ("base",),
}  # what they lead to is compared


def _leaves(node: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(node, Model | Mapping):
        for key, item in node.items() if isinstance(node, Mapping) else node:
            if key in _PATHS.get(type(node), ()) or isinstance(item, Price):  # a record has no prices
                continue
            shorthand = isinstance(node, Model) and key == node.shorthand
            yield from _leaves(item, path if shorthand else f"{path}.{key}".lstrip("."))
    elif isinstance(node, tuple | list):
        for number, item in enumerate(node, 1):
            yield from _leaves(item, f"{path}.{number}")
    elif node is not None:
        yield path, node


def _alike(old: Any, new: Any, by_size: bool) -> bool:
    if isinstance(old, Quantity) and isinstance(new, Quantity):
        comparable = old.fits(new.unit) if by_size else old.unit == new.unit
        return comparable and math.isclose(old.in_base_units, new.in_base_units, rel_tol=1e-12)
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(_alike(old[key], new[key], by_size) for key in old)
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-9)
    return bool(old == new)


def _changes(
    old: Mapping[str, Any], new: Mapping[str, Any], case: str | None, by_size: bool = True
) -> Iterator[Change]:
    for id in {**old, **new}:
        if not _alike(old.get(id), new.get(id), by_size):
            then, now = (
                value if isinstance(value, dict) else resolved(value, "point")
                for value in (old.get(id), new.get(id))
            )
            yield Change(id, then, now, case)


def _spelling_matters(*versions: Version | None) -> bool:
    """As where 50 Hz becomes 50 rad/s, which the engine's units take for one size."""
    return any(version and "meanings" in version.case.canonical(METHOD_REVISION) for version in versions)


def add_keys(
    difference: Difference, old: Any, new: Any, case: str | None = None, by_size: bool = True
) -> None:
    for change in _changes(dict(_leaves(old)), dict(_leaves(new)), case, by_size):
        (difference.texts if _TEXTS & set(change.id.split(".")) else difference.inputs).append(change)


def _part_changes(old: Version | None, new: Version | None, case: str | None) -> Iterator[Change]:
    """The lines that a buyer would read differently."""
    then, now = (
        {
            ".".join(filter(None, (line["axis"], line["part"]))): line
            for line in (version.parts if version else ())
        }
        for version in (old, new)
    )
    english = load_language("en")
    for id in {**then, **now}:
        lines = [
            each and {key: each[key] for key in RecordedPart.model_fields}
            for each in (then.get(id), now.get(id))
        ]
        before, after = (english.text(in_words(line)) if line else None for line in lines)
        if before != after:
            yield Change(id, lines[0], lines[1], case)


def add_case(
    difference: Difference, old: Version | None, new: Version | None, case: str | None = None
) -> None:
    add_keys(difference, old and old.case, new and new.case, case, not _spelling_matters(old, new))
    if old and new:
        digests = (
            {
                "pictures": {
                    file: hashlib.sha256(image.content).hexdigest()[:12]
                    for file, image in each.case._images.items()
                }
            }
            for each in (old, new)
        )
        add_keys(difference, next(digests), next(digests), case)
        shared = [name for name in old.product_data if name in new.product_data]
        before, after = (
            {"catalogue": {name: each.case._entries.recorded(name) for name in shared}, "method": each.method}
            for each in (old, new)
        )
        add_keys(difference, before, after, case)
    difference.parts += _part_changes(old, new, case)
    then, now = (version.outcome if version else {} for version in (old, new))
    for kind, key, changes in (
        ("results", "product", difference.results),
        ("checks", "verdict", difference.checks),
    ):
        changes += _changes(
            {key: then.get(key), **then.get(kind, {})}, {key: now.get(key), **now.get(kind, {})}, case
        )


def paired(old: list[Version], new: list[Version]) -> list[tuple[Version | None, Version | None]]:
    """The cases of two reports: by number, else by title, else in order."""
    pairs: list[tuple[Version | None, Version | None]] = []
    old, new = list(old), list(new)
    names: list[Callable[[Case], object]] = [
        lambda case: case.document.number,
        lambda case: case.title,
        lambda case: not case.document.number,
    ]
    for name_of in names:
        for one in list(old):
            name = name_of(one.case)
            if name and (other := next((each for each in new if name_of(each.case) == name), None)):
                pairs.append((old.pop(old.index(one)), new.pop(new.index(other))))
    return [*pairs, *((one, None) for one in old), *((None, other) for other in new)]
