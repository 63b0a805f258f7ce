"""The parts that a record chose. It is verified on those, since a new search might prefer others."""

import copy
from typing import Any

from ..case.calculation import Calculation
from ..case.finds import finds_in
from ..case.loading import case_from
from ..case.model import Case
from ..case.settled import chosen_edits, with_parts
from ..case.variants import variant_case
from ..reading.entry import Path, entry_from_mapping
from .reading import CaseRecord, ChosenKey


def chosen_keys(calculation: Calculation) -> list[dict[str, Any]]:
    """Each key that the search for parts filled in, with its value."""
    return [{"path": list(path), "value": value} for path, value in chosen_edits(calculation).items()]


def _with_the_choice(record: CaseRecord) -> dict[str, Any]:
    data = copy.deepcopy(record.case)
    data.pop("variants", None)  # each is solved from the case as it was written
    for chosen in record.chosen:
        *parents, key = chosen.path
        node = data
        for parent in parents:
            node = node.setdefault(parent, {})
        node[key] = chosen.value
    # A drive without a pulley was sought but not chosen, and cannot be described any other way.
    has_no_motor = any(line.part == "drive" for line in record.parts)
    data["find"] = "drive" if has_no_motor and "drive" in finds_in(data.get("find")) else None
    return data


def case_as_chosen(record: CaseRecord, written: Case) -> Case:
    """The case with the parts of the record in it. `written` is the case as the record holds it."""
    if record.chosen:
        return case_from(entry_from_mapping(_with_the_choice(record)), record.product_data)
    # An older record does not name them, but its checks tell its motor and gearbox from the others.
    case = written.model_copy()
    shares = {id: check.utilisation for id, check in record.checks.items() if "drive." in id}
    case._recalled = {id: share for id, share in shares.items() if share is not None}
    return case


def variant_as_chosen(record: CaseRecord, written: Case, name: str) -> Case:
    def edits(chosen: list[ChosenKey]) -> dict[Path, Any]:
        return {tuple(each.path): each.value for each in chosen}

    case, own = variant_case(written, name, edits(record.chosen)), record.variants[name].chosen
    return with_parts(case, edits(own)) if own else case
