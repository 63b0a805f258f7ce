"""What to buy, and why nothing else: the words that page one, the brief and the terminal share."""

from typing import NamedTuple

from ..case.calculation import Calculation
from ..engine.check import Check
from ..engine.message import Message, say
from ..engine.numbers import Value
from ..sections.base.choice import Option
from .findings import check_label, subject


class Line(NamedTuple):
    part: object
    what: object
    detail: object
    check: Check | None  # that governs it


def parts_list(calculation: Calculation) -> list[Line]:
    name = subject(calculation)
    purchases = [each for solution in calculation.solutions.values() for each in solution.purchases(name)]
    starts = sorted(((start, n) for n, each in enumerate(purchases) for start in each.checks), reverse=True)
    governing: dict[int, Check] = {}
    for check in sorted(calculation.sheet.checks, key=lambda check: check.severity):
        if (owner := next((n for start, n in starts if check.id.startswith(start)), None)) is not None:
            governing[owner] = check
    return [Line(each.part, each.what, each.detail, governing.get(n)) for n, each in enumerate(purchases)]


def alternatives(calculation: Calculation) -> list[tuple[str, Option]]:
    """Each with what it is an alternative for."""
    return [(choice.find, option) for choice in calculation.choices for option in choice.others]


def _must_give(check: Check) -> Message:
    value, _, limit = check.comparison()
    words = {"what": check_label(check), "value": value, "limit": limit}
    if not (check.utilisation and check.value.finite):
        return say("choice.must_reach", **words)
    share = Value(100 * abs(check.limit.number / check.value.number - 1), "%")
    return say("choice.must_fall" if check.bound == "max" else "choice.must_rise", share=share, **words)


def reasons(calculation: Calculation) -> list[object]:
    return [remark for choice in calculation.choices for remark in choice.remarks]


def remarks(calculation: Calculation) -> list[object]:
    """With what must give, where nothing passes."""
    said = reasons(calculation)
    if calculation.verdict != "fail" or not calculation.choices:
        return said
    failed = sorted(
        (each for each in calculation.sheet.checks if not each.passed), key=lambda each: -each.severity
    )
    said += [say("choice.none_passes"), *map(_must_give, failed)]
    if slower := calculation.slower:
        own = {id.partition(".")[2]: result.value for id, result in slower.sheet.results.items()}
        said.append(say("choice.slower", pace=own["pace"], time=own["cycle_time"]))
    return said
