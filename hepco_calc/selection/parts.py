"""`find: drive`, and any other part that a section offers: the first in the order of preference that passes."""

import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from ..case.calculation import Calculation
from ..case.forward import Solutions, calculate, completed, solve_sections, task_after
from ..case.model import Case, sections_of
from ..case.solve import calculate_with_members
from ..catalogue import Product
from ..engine.worksheet import Worksheet
from ..sections.base.offer import Offer
from ..sections.base.product import MissingData
from ..sections.base.section import Section
from ..sections.base.solution import Solution
from .part_search import PartSearch


def calculate_choosing_parts(
    case: Case, product: Product | None, known: Solutions | None = None
) -> Calculation:
    """Calculate a case, choosing the parts that it seeks for each section that is not `known`."""
    case, solutions = completed(case, product), dict(known or {})
    sections = sections_of(case)
    for place, section in enumerate(sections):
        sought = next((find for find in section.method.offers if case.seeks(find)), None)
        if not sought or section in solutions:
            continue
        earlier = solve_sections(case, product, sections[:place], solutions)
        solutions |= earlier.solutions
        if earlier.can_go_on_to(section):
            offer = section.method.offers[sought](case, task_after(earlier.solutions.values(), product))
            if isinstance(offer, Offer):
                solutions[section] = _choose(offer, case, product, section, solutions)
            else:
                solutions[section] = offer
    return calculate_with_members(case, product, solutions)


def _choose(
    offer: Offer[Any, Any], case: Case, product: Product | None, section: Section, known: Solutions
) -> Solution:
    search, solve = PartSearch(offer), cache(offer.solve)
    others = _OtherSections(offer, case, product, section, known, solve)
    if case._recalled:
        chosen = search.most_like(case._recalled)
    else:
        accepted = (each for each in search.passing() if others.accept(each))
        chosen = next(accepted, None) or next(search.passing(), None) or search.nearest()
    solution = solve(chosen)
    offer.record_choice(solution, search.shortlist(chosen, others.accept))
    solution.add_alternatives = lambda: offer.record_choice(
        solution, search.with_alternatives(chosen, others.accept)
    )
    return solution


@dataclass
class _OtherSections:
    """Whether a candidate suits the other sections of its case, as far as they depend on it."""

    offer: Offer[Any, Any]
    case: Case
    product: Product | None
    section: Section
    earlier: Solutions
    solve: Callable[[Any], Solution]
    _too_much: list[Sequence[float]] = field(default_factory=list)  # the loads that an earlier section failed

    def accept(self, candidate: Any) -> bool:
        sections = sections_of(self.case)
        later = sections[sections.index(self.section) + 1 :]
        loads = self.offer.loads_on_earlier_sections(candidate)
        if not (later or loads):
            return True
        if any(all(map(operator.ge, loads, refused)) for refused in self._too_much):
            return False
        known = {**self.earlier, self.section: self.solve(candidate)}
        try:
            solutions = calculate(self.case, self.product, known=known).solutions
        except MissingData:
            return True
        if any(
            _failed(solutions[each]) - _failed(before)
            for each, before in self.earlier.items()
            if each not in later
        ):
            self._too_much.append(loads)
            return False
        sheet = Worksheet.joined([solutions[each].sheet for each in later])
        results = (given.id for given in sheet.givens.values() if given.provenance == "result")
        return sheet.verdict != "fail" or not any(f".{self.section.key}." in id for id in results)


def _failed(solution: Solution) -> set[str]:
    return {check.id for check in solution.sheet.checks if not check.passed}
