"""`find: drive`, and any other part that a section offers: the smallest that passes, fitted to leave most room."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import Any, Generic

from ..case.calculation import Calculation
from ..case.forward import Solutions, calculate, completed, solve_sections, task_after
from ..case.model import Case, sections_of
from ..case.solve import calculate_with_members
from ..catalogue import Product
from ..engine.check import Check
from ..engine.message import say
from ..engine.worksheet import Worksheet
from ..sections.base.offer import Assessed, Candidate, Offer, Part, Shortlist
from ..sections.base.product import MissingData
from ..sections.base.section import Section
from ..sections.base.solution import Solution
from .ranking import best_first

_LARGER_ONES_TRIED = 20
_MAY_PASS = 1 + 1e-9  # a check allows for rounding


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

    def suits_later_sections(candidate: object) -> bool:
        return _later_sections_accept(case, product, section, {**known, section: solve(candidate)})

    chosen = search.best(suits_later_sections)
    offer.record_choice(solve(chosen), search.shortlist(chosen))
    return solve(chosen)


def _later_sections_accept(case: Case, product: Product | None, section: Section, known: Solutions) -> bool:
    """Whether the sections after this one pass with its solution, or use none of its results."""
    sections = sections_of(case)
    later = sections[sections.index(section) + 1 :]
    if not later:
        return True
    try:
        solutions = calculate(case, product, known=known).solutions
    except MissingData:
        return True
    sheet = Worksheet.joined([solutions[each].sheet for each in later])
    uses_its_results = any(
        given.provenance == "result" and f".{section.key}." in given.id for given in sheet.givens.values()
    )
    return sheet.verdict != "fail" or not uses_its_results


class PartSearch(Generic[Part, Candidate]):
    """The search among the candidates of one offer."""

    def __init__(self, offer: Offer[Part, Candidate]) -> None:
        self._offer = offer
        self._checks: dict[Candidate, Sequence[Check]] = {}

    def best(self, is_acceptable: Callable[[Candidate], bool]) -> Candidate:
        """The first acceptable candidate that passes; else the first that passes; else the least severe."""
        first_to_pass = None
        for candidate in self._passing(self._offer.parts):
            if is_acceptable(candidate):
                return candidate
            first_to_pass = first_to_pass or candidate
        return first_to_pass or next(self._ranked(self._offer.parts))

    def shortlist(self, chosen: Candidate) -> Shortlist[Candidate]:
        """The choice, beside the best with a smaller part, with the same part, and with a larger one."""
        offer, part = self._offer, self._offer.part_of(chosen)
        place, has_passed = offer.parts.index(part), self._governing(chosen).passed
        smaller = [each for each in offer.parts[:place] if offer.size_of(each) < offer.size_of(part)]
        larger = offer.parts[place + 1 : place + 1 + _LARGER_ONES_TRIED]
        rivals = [
            (say("lost.own_steps"), self._ranked(smaller[-1:])),
            (say("lost.busier"), (each for each in self._ranked([part]) if each != chosen)),
            (say("lost.larger"), self._passing(larger) if has_passed else self._ranked(larger[:1])),
        ]
        others = []
        for reason, candidates in rivals:
            if rival := next(candidates, None):
                check = self._governing(rival)
                others.append(Assessed(rival, check, reason if check.passed else None))
        held_back = self._held_back(smaller) if has_passed else None
        return Shortlist(Assessed(chosen, self._governing(chosen)), others, held_back)

    def _all_checks(self, candidate: Candidate) -> Sequence[Check]:
        if candidate not in self._checks:
            self._checks[candidate] = self._offer.checks(candidate)
        return self._checks[candidate]

    def _governing(self, candidate: Candidate) -> Check:
        return max(self._all_checks(candidate), key=lambda check: check.severity)

    def _severities(self, candidate: Candidate) -> Iterator[float]:
        for check in self._offer.quick_checks(candidate):
            yield check.severity
        yield self._governing(candidate).severity

    def _ranked(self, parts: Iterable[Part], up_to: float = float("inf")) -> Iterator[Candidate]:
        """The candidates with these parts, from the least severe up."""
        candidates = (each for part in parts for each in self._offer.candidates_with(part))
        return best_first(candidates, self._severities, up_to)

    def _passing(self, parts: Iterable[Part]) -> Iterator[Candidate]:
        """The candidates that pass, in the order of preference."""
        for _, of_one_size in groupby(parts, self._offer.size_of):
            yield from (each for each in self._ranked(of_one_size, _MAY_PASS) if self._governing(each).passed)

    def _held_back(self, parts: Iterable[Part]) -> Assessed[Candidate] | None:
        """The best candidate of the smallest part that fails nothing but the negotiable check."""
        for part in parts:
            found = [
                Assessed(each, self._governing(each))
                for each in self._offer.candidates_with(part)
                if self._fails_only_the_negotiable(each)
            ]
            if found:
                return min(found, key=lambda each: each.governing.severity)
        return None

    def _fails_only_the_negotiable(self, candidate: Candidate) -> bool:
        negotiable = self._offer.negotiable_check
        if any(check.id != negotiable and not check.passed for check in self._offer.quick_checks(candidate)):
            return False
        return [check.id for check in self._all_checks(candidate) if not check.passed] == [negotiable]
