"""The sections of a case, solved one after another."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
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

Solutions = Mapping[Section, Solution]


@dataclass
class Progress:
    """How far some sections could be solved."""

    solutions: dict[Section, Solution] = field(default_factory=dict)
    missing: list[str] = field(default_factory=list)  # the product's figures that the other sections lacked
    unfinished: list[Check] = field(default_factory=list)  # what those had checked by then

    def can_go_on_to(self, section: Section) -> bool:
        """Whether a section is worth solving. Once a figure is missing, that is only to name further ones."""
        if not self.missing:
            return True
        lacks_its_base = section.follows and not self.solutions
        return section.method.needs_product and not lacks_its_base


def completed(case: Case, product: Product | None) -> Case:
    """The case with the keys that its product fills in."""
    if product:
        for section in SECTIONS:
            if keys := section.method.complete(case, product):
                case = case.model_copy(update=keys)
    return case


def changed(case: Case, section: str, **values: Any) -> Case:
    """The case with other values for some keys of one section."""
    return case.model_copy(update={section: getattr(case, section).model_copy(update=values)})


def task_after(solutions: Iterable[Solution], product: Product | None) -> Task:
    """The task of the section that comes after these."""
    earlier = list(solutions)
    return Task(product, Worksheet(earlier=[solution.sheet for solution in earlier]), earlier)


def solve_sections(
    case: Case, product: Product | None, sections: Sequence[Section], known: Solutions
) -> Progress:
    """Solve each of the sections whose solution is not `known`."""
    progress = Progress()
    for section in sections:
        if not progress.can_go_on_to(section):
            break
        if section in known:
            progress.solutions[section] = known[section]
            continue
        assert section.method.solve, "a composite section is known, since its members are solved first"
        task = task_after(progress.solutions.values(), product)
        try:
            progress.solutions[section] = section.method.solve(case, task)
        except MissingData as gap:
            progress.missing += gap.keys
            progress.unfinished += task.sheet.checks
    return progress


def calculate(
    case: Case, product: Product | None, last: Section | None = None, known: Solutions | None = None
) -> Calculation:
    """Solve every section of the case that is not `known`, or those up to `last`, and join their sheets."""
    case = completed(case, product)
    sections = sections_of(case)
    if last:
        sections = sections[: sections.index(last) + 1]
    progress = solve_sections(case, product, sections, known or {})
    for section, solution in progress.solutions.items():
        if keys := solution.revises(case):
            return calculate(case.model_copy(update=keys), product, last, known={section: solution})
    sheet = Worksheet.joined([solution.sheet for solution in progress.solutions.values()])
    if progress.missing:
        sheet.checks += progress.unfinished
        raise MissingData(list(dict.fromkeys(progress.missing)), sheet)
    sheet.gaps = _open_gaps(sheet, progress.solutions, product)
    return Calculation(case, product, progress.solutions, sheet)


def _open_gaps(sheet: Worksheet, solutions: Solutions, product: Product | None) -> list[Gap]:
    """The gaps that no section has closed, each once, and those with a value first."""
    present = {key for each in solutions for key in (each.key, *each.method.replaces)}
    absent = [gap for each in SECTIONS if product and each.key not in present for gap in each.method.absent]
    closed = {check.id for check in sheet.checks} | {id for each in solutions.values() for id in each.covers}
    gaps: dict[str, Gap] = {}
    for gap in (*sheet.gaps, *absent):
        if gap.id not in closed:
            gaps.setdefault(gap.id, gap)
    return sorted(gaps.values(), key=lambda gap: gap.value is None)
