"""The parts that a record chose. It is verified on those, since a new search might prefer others."""

import copy
from typing import Any

from ..case.calculation import Calculation
from ..case.finds import PARTS, finds_in
from ..case.loading import case_from
from ..case.model import Case
from ..reading.entry import entry_from_mapping
from .case_data import in_short
from .reading import CaseRecord


def chosen_keys(calculation: Calculation) -> list[dict[str, Any]]:
    """Each key that the search for parts filled in, with its value."""
    choices = (each for each in calculation.choices if each.find.rpartition(".")[2] in PARTS)
    return [
        {"path": list(path), "value": in_short(value, calculation.case.decimal)}
        for choice in choices
        for path, value in choice.chosen.edits.items()
    ]


def _with_the_choice(record: CaseRecord) -> dict[str, Any]:
    data = copy.deepcopy(record.case)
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
