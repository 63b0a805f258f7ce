"""The ordinary calculation of a complete case."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from ..catalogue import Product
from ..engine.check import Check
from ..engine.message import Gap
from ..engine.worksheet import Worksheet
from ..sections import SECTIONS
from ..sections.base.method import Task
from ..sections.base.product import MissingData
from ..sections.base.section import Section
from ..sections.base.solution import Solution
from .calculation import Calculation
from .model import Case, sections_of


def completed(case: Case, product: Product | None) -> Case:
    """With what its product fills in."""
    for section in SECTIONS if product else ():
        if product and (keys := section.method.complete(case, product)):
            case = case.model_copy(update=keys)
    return case


def calculate(
    case: Case,
    product: Product | None,
    last: Section | None = None,
    known: Mapping[Section, Solution] | None = None,
) -> Calculation:
    """Solve every section of the case that is not `known`, or those up to `last`."""
    case = completed(case, product)
    solutions: dict[Section, Solution] = {}
    missing: list[str] = []
    unfinished: list[Check] = []
    for section in sections_of(case):
        if missing and (not section.method.needs_product or (section.follows and not solutions)):
            break  # it could name no further figure, and might miss a result
        earlier = list(solutions.values())
        accepts = partial(_later_ones_accept, case, product, dict(solutions), section)
        task = Task(
            product, Worksheet(earlier=[solution.sheet for solution in earlier]), earlier, accepts, _member
        )
        try:
            solutions[section] = (known or {}).get(section) or section.method.solve(case, task)
        except MissingData as gap:
            missing += gap.keys
            unfinished += task.sheet.checks
        if section is last:
            break
    sheet = Worksheet.joined([each.sheet for each in solutions.values()])
    if missing:
        sheet.checks += unfinished
        raise MissingData(list(dict.fromkeys(missing)), sheet)
    sheet.gaps = _open_gaps(sheet, solutions, product)
    return Calculation(case, product, solutions, sheet)


def _member(case: Case) -> Calculation:
    from .solve import solve  # which calls this module in turn

    return solve(case, is_member=True)


def _later_ones_accept(
    case: Case,
    product: Product | None,
    earlier: Mapping[Section, Solution],
    section: Section,
    offered: Solution,
) -> bool:
    """Or fail whatever it is, since they use none of its results."""
    if not (later := sections_of(case)[len(earlier) + 1 :]):
        return True
    try:
        solutions = calculate(case, product, known={**earlier, section: offered}).solutions
    except MissingData:
        return True
    sheet = Worksheet.joined([solutions[each].sheet for each in later])
    uses_it = any(
        given.provenance == "result" and f".{section.key}." in given.id for given in sheet.givens.values()
    )
    return sheet.verdict != "fail" or not uses_it


def _open_gaps(sheet: Worksheet, solutions: dict[Section, Solution], product: Product | None) -> list[Gap]:
    """Each once, those with a value first."""
    present = {key for each in solutions for key in (each.key, *each.method.replaces)}
    absent = [gap for each in SECTIONS if product and each.key not in present for gap in each.method.absent]
    closed = {check.id for check in sheet.checks} | {id for each in solutions.values() for id in each.covers}
    gaps: dict[str, Gap] = {}
    for gap in (*sheet.gaps, *absent):
        if gap.id not in closed:
            gaps.setdefault(gap.id, gap)
    return sorted(gaps.values(), key=lambda gap: gap.value is None)


def changed(case: Case, section: str, **values: Any) -> Case:
    return case.model_copy(update={section: getattr(case, section).model_copy(update=values)})
