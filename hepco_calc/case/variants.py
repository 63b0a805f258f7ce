"""The case of each variant."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..errors import Fault, InputError, reason_of
from ..errors.phrases import phrase
from ..reading.entry import Path
from ..reading.spelling import match
from .edits import TypedEdits, edited, edits_of, path_in_words
from .finds import finds_in
from .model import Case
from .settled import giving_up, with_parts


def _names_a_file_of_rules(path: Path, value: Any) -> bool:
    base = value.get("base") if isinstance(value, dict) else value
    return path in (("rules",), ("rules", "base")) and bool(base) and not match(str(base), ["standard"])


def changes_of(case: Case, name: str) -> dict[Path, Any]:
    """The edits of one variant. Raises InputError for each path that the case cannot have."""
    assert case.variants
    changes: dict[Path, Any] = {}
    faults = []
    for typed, value in case.variants[name].items():
        try:
            for path, own in edits_of(case, typed, value).items():
                if any(path[: len(other)] == other[: len(path)] for other in changes):
                    raise ValueError(phrase("variants.overlap", path=path_in_words(path)))
                if _names_a_file_of_rules(path, own):
                    raise ValueError(phrase("variants.other_rules"))
                changes[path] = own
        except ValueError as error:
            faults.append(case._origin.fault(("variants", name, typed), reason_of(error)))
    if faults:
        raise InputError(faults)
    return changes


def check_paths(case: Case) -> None:
    faults: list[Fault] = []
    for name in case.variants or ():
        try:
            changes_of(case, name)
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(faults)


@contextmanager
def faults_under(case: Case, name: str) -> Iterator[None]:
    """Report a fault in the case of a variant at the line of that variant."""
    assert case.variants
    try:
        yield
    except InputError as error:
        faults = []
        for fault in error.faults:
            own = [fault.key] if fault.key in case.variants[name] else []
            problem = fault.problem
            if fault.key and not own:
                problem = phrase("variants.fault_at", key=fault.key, problem=problem)
            faults.append(case._origin.fault(("variants", name, *own), problem))
        raise InputError(faults) from None


def variant_case(case: Case, name: str, chosen: TypedEdits) -> Case:
    """The variant, with the parts that were chosen for the case but for those that it seeks itself."""
    changes = changes_of(case, name)
    finds = finds_in(changes.get(("find",)))
    base = with_parts(case, chosen, but=finds)
    return edited(base, giving_up(base, finds) | changes)
