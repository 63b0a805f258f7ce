"""The rules of a case: the standard ones, then those of its file, then its own."""

import os
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ..errors import Fault, InputError
from ..errors.phrases import one_of, phrase
from ..reading.entry import Entry, Origin
from ..reading.spelling import match, quoted
from ..reading.validation import validated
from ..reading.yaml_file import SUFFIXES, read_yaml
from ..sections.base.company_rules import STANDARD, CompanyRules
from ..sections.base.entries import Entries
from .model import Case
from .rules_file import is_remote, rules_path

_NAMES_SHOWN = 3


def rules_from(entry: Entry) -> tuple[CompanyRules, Origin]:
    """What a rules file holds. Its keys may stand under `rules`, as they do in a case."""
    key = match("rules", entry.data)
    if key and len(entry.data) == 1 and isinstance(entry.data[key], dict):
        entry = Entry(entry.data[key], replace(entry.origin, prefix=(key,)), entry.faults)
    rules, origin = validated(CompanyRules, entry)
    if rules.base and not match(rules.base, ["standard"]):
        raise InputError([origin.fault(("base",), phrase("rules.file_in_a_file"))])
    return rules, origin


def _read(path: Path, case: Case) -> tuple[CompanyRules, Origin]:
    assert case.rules
    is_at_hand = not is_remote(path) and os.path.isfile(path)  # noqa: PTH113 - never raises
    if not is_at_hand or path.suffix.lower() not in SUFFIXES:
        message = phrase("rules.no_such_file", typed=quoted(case.rules.base))
        raise InputError([case._origin.fault(("rules", "base"), message)])
    rules, origin = rules_from(read_yaml(path, case._origin.encoding))
    is_standard = STANDARD.with_those_of(rules).is_standard
    return rules.model_copy(update={"name": rules.name or (None if is_standard else path.name)}), origin


def unknown_series(rules: CompanyRules, entries: Entries, origin: Origin, *path: str) -> Iterator[Fault]:
    """A fault for each beginning of a name that no motor or gearbox has."""
    for kind in ("motors", "gearboxes"):
        for start in getattr(rules, kind) or ():
            if not entries.starting_with(kind, start):
                known = one_of(entries.names(kind)[-_NAMES_SHOWN:])
                yield origin.fault(
                    (*path, kind), phrase("rules.no_such_series", typed=quoted(start), known=known)
                )


def whole_rules(case: Case, entry: Entry, checks_series: bool) -> CompanyRules:
    """The rules with every value filled in. Raises InputError for a fault in them."""
    assert case.rules
    own, of_the_file, faults = case.rules, CompanyRules(), list[Fault]()
    if path := rules_path(entry):
        of_the_file, origin = _read(path, case)
        overruled = {kind: None for kind in ("motors", "gearboxes") if getattr(own, kind)}
        faults += unknown_series(of_the_file.model_copy(update=overruled), case._entries, origin)
    faults += unknown_series(own, case._entries, case._origin, "rules")
    if faults and checks_series:
        raise InputError(faults)
    return STANDARD.with_those_of(of_the_file).with_those_of(own)
