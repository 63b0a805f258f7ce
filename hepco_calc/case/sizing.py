"""`find`: the lightest product, the fewest supports, or the greatest value of a key, that passes every check."""

import math
from dataclasses import dataclass, field, replace

from ..catalogue import Product
from ..engine.check import Check
from ..engine.numbers import Value
from ..engine.units import GRAVITY, Quantity
from ..errors import InputError
from ..sections import SECTIONS
from ..sections.base.method import Unknown
from ..sections.base.product import MissingData, products_of
from ..sections.base.section import Section
from .calculation import Calculation, Candidate, Sizing
from .forward import calculate, changed, completed
from .model import Case, sections_of


def _sized_section(case: Case) -> Section:
    return next(section for section in sections_of(case) if case.find in section.method.unknowns)


def _no_limit(case: Case, problem: str) -> InputError:
    sections = [_sized_section(case)] if case.find != "product" else [*sections_of(case), *SECTIONS]
    limit = next(f'"{section.method.limit}"' for section in sections if section.method.limit)
    message = f'"{case.find}" {problem} Give a limit that depends on it, such as {limit} or a step\'s "max".'
    return InputError([case._origin.fault(("find",), message)])


def find_product(case: Case) -> Calculation:
    assert case.product and case.product.base
    candidates, solved = [], []
    for member in sorted(products_of(case), key=_weight):
        try:
            solved.append(calculate(case, member))
            candidates.append(Candidate(member, _mass_per_length(member), solved[-1].sheet))
        except MissingData as gap:
            failed = gap.rest if gap.rest and gap.rest.verdict == "fail" else None
            candidates.append(Candidate(member, _mass_per_length(member), failed, gap.keys))
    for index, missing in _unproven(candidates).items():
        solved = [each for each in solved if each.sheet is not candidates[index].sheet]
        candidates[index] = replace(candidates[index], sheet=None, missing=missing)
    if not solved:
        message = (
            f"No {case.product.base} product has in the datasheets the figures that this case needs "
            f"({', '.join(candidates[0].missing)}). Name one product and supply them, in place of find."
        )
        raise InputError([case._origin.fault(("find",), message)])
    if any(_asks_nothing(calculation) for calculation in solved):
        raise _no_limit(case, "has no check to choose by.")
    passing = [calculation for calculation in solved if calculation.verdict == "pass"]
    chosen = passing[0] if passing else min(reversed(solved), key=_severity)
    assert chosen.product
    chosen.sizing = Sizing("product", bool(passing), chosen.product.name, candidates)
    return chosen


def _unproven(candidates: list[Candidate]) -> dict[int, list[str]]:
    """A candidate must not win by lacking the figures for a check that its nearest relative fails."""
    unproven = {}
    for index, candidate in enumerate(candidates):
        by_nearness = sorted(enumerate(candidates), key=lambda other: abs(other[0] - index))
        checks = [check for _, other in by_nearness if other.sheet for check in other.sheet.checks]
        for gap in candidate.sheet.gaps if candidate.sheet and candidate.sheet.verdict != "fail" else ():
            nearest = next((check for check in checks if check.id == gap.id), None)
            if gap.missing and nearest and not nearest.passed:
                unproven[index] = list(gap.missing)
    return unproven


def _mass_per_length(member: Product) -> Value | None:
    mass = member.get("mass_rate" if member.weighed_whole else "mass_per_length")
    if mass is None:
        return None
    return mass.to("kg/m") if mass.fits("kg/m") else Value(mass.in_base_units / GRAVITY.number, "kg/m")


def _weight(member: Product) -> float:
    return mass.number if (mass := _mass_per_length(member)) else math.inf


def _asks_nothing(calculation: Calculation) -> bool:
    return all(check.guard for check in calculation.sheet.checks)


def _severity(calculation: Calculation) -> float:
    governing = calculation.sheet.governing
    return governing.severity if governing else 0.0


_GRID_RATIO = 1.5
_COUNTS_SHOWN = 4


@dataclass
class _Search:
    """Works in whole steps. A small value need not pass, as when a mass offsets a force."""

    case: Case
    product: Product | None
    section: Section
    unknown: Unknown
    tried: dict[int, Calculation | InputError] = field(default_factory=dict)

    def at(self, steps: int) -> Calculation | InputError:
        if steps not in self.tried:
            value, key = Quantity(steps * self.unknown.step, self.unknown.unit), self.section.key
            case = changed(self.case, key, **self.unknown.fill(getattr(self.case, key), value))
            try:
                self.tried[steps] = calculate(case, self.product)
            except InputError as error:  # a user's step has no answer at this value
                self.tried[steps] = error
        return self.tried[steps]

    def passes(self, steps: int) -> bool:
        outcome = self.at(steps)
        return isinstance(outcome, Calculation) and outcome.verdict != "fail"

    def severity(self, steps: int) -> float:
        outcome = self.at(steps)
        return _severity(outcome) if isinstance(outcome, Calculation) else math.inf

    def bounds(self) -> tuple[int, int]:
        unknown, step = self.unknown, float(self.unknown.step)
        low, high = unknown.bounds(getattr(self.case, self.section.key))
        least = max(1, math.ceil(low.to(unknown.unit).number / step)) if low else 1
        most = math.floor(high.to(unknown.unit).number / step) if high else unknown.most_steps
        return least, max(least, most)

    def least_severe(self, grid: list[int]) -> int:
        """Look between grid points too, for a narrow range that passes."""
        best = min(range(len(grid)), key=lambda index: self.severity(grid[index]))
        high, low = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
        while high - low > 2:
            left, right = low + (high - low) // 3, high - (high - low) // 3
            low, high = (low, right) if self.severity(left) < self.severity(right) else (left, high)
        return min((*range(high, low - 1, -1), grid[best]), key=self.severity)

    def greatest(self) -> int:
        least, most = self.bounds()
        grid = [most]
        while not self.passes(grid[-1]) and grid[-1] > least:
            grid.append(max(least, int(grid[-1] / _GRID_RATIO)))
        low = grid[-1] if self.passes(grid[-1]) else self.least_severe(grid)
        if self.passes(low) and low < most:
            high = min(steps for steps in grid if steps > low)
            while high - low > 1:
                middle = (low + high) // 2
                low, high = (middle, high) if self.passes(middle) else (low, middle)
        return low


def _find_fewest(search: _Search, first: int) -> Calculation:
    """Every count in turn, since one more need not be better: it may move a support away from a load."""
    counts: list[tuple[int, Calculation]] = []
    for count in range(first, search.unknown.most_steps + 1):
        if isinstance(outcome := search.at(count), InputError):
            raise outcome
        counts.append((count, outcome))
        shares = [{check.id: check.severity for check in each.sheet.checks} for _, each in counts[-2:]]
        varying = {id for id in shares[-1] if len(shares) == 1 or shares[0].get(id) != shares[-1][id]}
        if not varying or (count == first and _asks_nothing(outcome)):
            raise _no_limit(search.case, "is not bounded by any check.")
        # What fails whatever the count cannot be mended by going on.
        passed = all(check.passed for check in outcome.sheet.checks if check.id in varying)
        if passed and outcome.verdict == "fail" and all(shares[0][id] <= 1 for id in varying):
            counts.pop()
        if passed:
            break
    else:
        counts = counts[: counts.index(min(counts, key=lambda each: _severity(each[1]))) + 1]
    count, chosen = counts[-1]
    tried = [(count, each.sheet) for count, each in counts[-_COUNTS_SHOWN:]]
    chosen.sizing = Sizing(
        str(search.case.find), chosen.verdict != "fail", Value(count, exact=True), counts=tried
    )
    return chosen


def find_value(case: Case, product: Product | None) -> Calculation:
    section = _sized_section(case)
    unknown = section.method.unknowns[str(case.find)]
    search = _Search(completed(case, product), product, section, unknown)
    if unknown.fewest_from:
        return _find_fewest(search, unknown.fewest_from)
    steps, (least, most) = search.greatest(), search.bounds()
    calculation = search.at(steps)
    if isinstance(calculation, InputError):
        raise calculation
    at_most = search.at(unknown.most_steps) if most == unknown.most_steps else None
    unbounded = isinstance(at_most, Calculation) and all(
        check.passed or check.guard for check in at_most.sheet.checks
    )
    if _asks_nothing(calculation) or unbounded:
        raise _no_limit(case, "is not bounded by any check.")
    if search.passes(steps) and not search.passes(least):
        calculation.sheet.note("sizing.smaller_fails", "warning")

    def checks_at(value: float) -> list[Check]:
        whole = round(value / float(unknown.step))
        outcome = search.at(whole) if least <= whole <= most else None
        return outcome.sheet.checks if isinstance(outcome, Calculation) else []

    value, step = (Quantity(count * unknown.step, unknown.unit).value for count in (steps, 1))
    succeeded = search.passes(steps)
    at_bound = steps == (most if succeeded else least)
    calculation.sizing = Sizing(
        str(case.find), succeeded, value, [], unknown.symbol, step, at_bound, checks_at=checks_at
    )
    search.tried.clear()
    return calculation
