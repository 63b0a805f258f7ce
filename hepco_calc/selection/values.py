"""`find`: the fewest supports, or the greatest value of a key, that passes every check."""

import math
from dataclasses import dataclass, field

from ..case.calculation import Calculation, Sizing
from ..case.forward import Solutions, changed, completed
from ..case.model import Case, sections_of
from ..catalogue import Product
from ..engine.check import Check
from ..engine.message import say
from ..engine.numbers import Value
from ..engine.units import Quantity
from ..engine.worksheet import Worksheet
from ..errors import InputError
from ..errors.phrases import Phrase, phrase, sentences
from ..sections import SECTIONS
from ..sections.base.choice import Choice, Edits, Option
from ..sections.base.method import Unknown
from ..sections.base.section import Section
from .floor import Floor
from .greatest import greatest
from .parts import calculate_choosing_parts

_COUNTS_SHOWN = 4
_HOPELESS = 1e12


def _sized_section(case: Case, find: str) -> Section:
    return next(section for section in sections_of(case) if find in section.method.unknowns)


def no_limit(case: Case, find: str, problem: Phrase) -> InputError:
    """The refusal of a `find` that no limit bounds."""
    sections = [_sized_section(case, find)] if find != "product" else [*sections_of(case), *SECTIONS]
    limit = next(section.method.limit for section in sections if section.method.limit)
    message = sentences(problem, phrase("find.give_a_limit", limit=limit))
    return InputError([case._origin.fault(("find",), message)])


def has_no_limits(calculation: Calculation) -> bool:
    """Whether it has only guards, which can fail a design but not pass one."""
    return all(check.guard for check in calculation.sheet.checks)


def _severity_of(sheet: Worksheet) -> float:
    return sheet.governing.severity if sheet.governing else 0.0


def severity(calculation: Calculation) -> float:
    return _severity_of(calculation.sheet)


@dataclass
class _Trials:
    """The calculations of a case at the values of one key. A value is a whole number of the key's steps."""

    case: Case
    product: Product | None
    section: Section
    unknown: Unknown
    tried: dict[int, Calculation | InputError] = field(default_factory=dict)
    verdicts: dict[int, tuple[bool, float]] = field(default_factory=dict)

    def keys_at(self, steps: int) -> dict[str, object]:
        value = Quantity(steps * self.unknown.step, self.unknown.unit)
        return self.unknown.fill(getattr(self.case, self.section.key), value)

    def unaffected(self) -> Solutions:
        """The solutions that are the same at every value. Only a section that follows another can be."""
        first = next((each for each in self.tried.values() if isinstance(each, Calculation)), None)
        if not (first and self.unknown.alone and all(each.method.needs_product for each in first.solutions)):
            return {}
        return {
            each: own for each, own in first.solutions.items() if each.follows and each is not self.section
        }

    def at(self, steps: int) -> Calculation | InputError:
        if steps not in self.tried:
            case = changed(self.case, self.section.key, **self.keys_at(steps))
            try:
                self.tried[steps] = calculate_choosing_parts(case, self.product, self.unaffected())
            except InputError as error:  # a user's step has no answer at this value
                self.tried[steps] = error
        return self.tried[steps]

    def _judged(self, steps: int) -> tuple[bool, float]:
        """Whether a value passes, and its severity. Only the last calculation that passed is kept."""
        if steps not in self.verdicts:
            outcome = self.at(steps)
            if isinstance(outcome, InputError):
                self.verdicts[steps] = False, math.inf
            else:
                self.verdicts[steps] = outcome.verdict != "fail", severity(outcome)
            passed = [each for each, (passes, _) in self.verdicts.items() if passes]
            self.forget_all_but(passed[-1:] or [steps])
        return self.verdicts[steps]

    def passes(self, steps: int) -> bool:
        return self._judged(steps)[0]

    def severity(self, steps: int) -> float:
        return self._judged(steps)[1]

    def bounds(self) -> tuple[int, int]:
        unknown, step = self.unknown, float(self.unknown.step)
        low, high = unknown.bounds(getattr(self.case, self.section.key))
        least = max(1, math.ceil(low.to(unknown.unit).number / step)) if low else 1
        most = math.floor(high.to(unknown.unit).number / step) if high else unknown.most_steps
        return least, max(least, most)

    def most_count(self) -> int:
        most = self.unknown.bounds(getattr(self.case, self.section.key))[1]
        return min(int(most.number), self.unknown.most_steps) if most else self.unknown.most_steps

    def forget_all_but(self, kept: list[int]) -> None:
        self.tried = {steps: outcome for steps, outcome in self.tried.items() if steps in kept}

    def greatest(self) -> int:
        return greatest(*self.bounds(), self.passes, self.severity)

    def option(self, steps: int, name: object, sheet: Worksheet) -> Option:
        edits: Edits = {(self.section.key, key): value for key, value in self.keys_at(steps).items()}
        if self.unknown.path:
            path = self.unknown.path(getattr(self.case, self.section.key))
            edits = {(self.section.key, *path): Quantity(steps * self.unknown.step, self.unknown.unit)}
        return Option(name, edits, sheet.governing)


def _severities(calculation: Calculation) -> dict[str, float]:
    return {check.id: check.severity for check in calculation.sheet.checks}


def _next_count(count: int, worst: float, most: int) -> int:
    """One more, unless a check fails by far: then it passes over the counts that are surely too few.

    No result of a beam under a travelling load falls faster than with the fourth power of its spans.
    """
    needed = 1 + (count - 1) * min(worst, _HOPELESS) ** 0.25
    if count < most < needed:
        return most
    return max(count + 1, min(math.floor(needed) - _COUNTS_SHOWN, most))


def _counts_tried(search: _Trials, find: str, first: int) -> list[tuple[int, Worksheet]]:
    """Each count with its sheet, up to the one to choose.

    It tries the counts in turn, since one more need not be better: it may move a support away from a load.
    """
    counts: list[tuple[int, Worksheet]] = []
    before: dict[str, float] = {}
    count, most, nearest = first, max(first, search.most_count()), 0
    while count <= most:
        outcome = search.at(count)
        if isinstance(outcome, InputError):
            raise outcome
        now = _severities(outcome)
        varying = {id for id in now if before.get(id) != now[id]}
        if (not varying and search.case.finds == (find,)) or (count == first and has_no_limits(outcome)):
            raise no_limit(search.case, find, phrase("find.unbounded", find=find))
        # A check that fails whatever the count cannot be mended by going on.
        if all(check.passed for check in outcome.sheet.checks if check.id in varying):
            fewer_did_as_well = outcome.verdict == "fail" and all(before[id] <= 1 for id in varying)
            return counts if fewer_did_as_well else [*counts, (count, outcome.sheet)]
        counts.append((count, outcome.sheet))
        nearest = min(range(len(counts)), key=lambda index: _severity_of(counts[index][1]))
        search.forget_all_but([counts[nearest][0], count])  # a calculation of a long cycle takes much memory
        may_skip = search.unknown.falls_steadily and count > first
        before, count = (
            now,
            _next_count(count, max(now[id] for id in varying), most) if may_skip else count + 1,
        )
    return counts[: nearest + 1]


def _find_fewest(search: _Trials, find: str, first: int) -> Calculation:
    counts = _counts_tried(search, find, first)
    count = counts[-1][0]
    chosen = search.at(count)
    assert isinstance(chosen, Calculation)
    chosen.sizing = Sizing(
        find, chosen.verdict != "fail", Value(count, exact=True), counts=counts[-_COUNTS_SHOWN:]
    )
    options = [search.option(each, say("buy.supports", count=each), sheet) for each, sheet in counts[-2:]]
    chosen.choices = [Choice(find, options[-1], {find: count}, options[:-1])]
    return chosen


def _trials_of(case: Case, product: Product | None, find: str) -> _Trials:
    section = _sized_section(case, find)
    return _Trials(completed(case, product), product, section, section.method.unknowns[find])


def find_value(case: Case, product: Product | None, find: str, floor: Floor) -> Calculation:
    """The calculation at the value that is found, or at the least severe one where none passes."""
    search = _trials_of(case, product, find)
    if search.unknown.fewest_from:
        return _find_fewest(search, find, max(search.unknown.fewest_from, floor.least_supports))
    return _find_greatest(search, find)


def _find_greatest(search: _Trials, find: str) -> Calculation:
    case, unknown = search.case, search.unknown
    steps, (least, most) = search.greatest(), search.bounds()
    calculation = search.at(steps)
    if isinstance(calculation, InputError):
        raise calculation
    at_most = search.at(unknown.most_steps) if most == unknown.most_steps else None
    unbounded = isinstance(at_most, Calculation) and all(
        check.passed or check.guard for check in at_most.sheet.checks
    )
    if has_no_limits(calculation) or unbounded:
        raise no_limit(case, find, phrase("find.unbounded", find=find))
    if search.passes(steps) and not search.passes(least) and find != "pace":  # too slow a pace fails plainly
        calculation.sheet.note("sizing.smaller_fails", "warning")

    def checks_at(value: float) -> list[Check]:
        whole = round(value / float(unknown.step))
        outcome = search.at(whole) if least <= whole <= most else None
        return outcome.sheet.checks if isinstance(outcome, Calculation) else []

    value, step = (Quantity(count * unknown.step, unknown.unit).value for count in (steps, 1))
    succeeded = search.passes(steps)
    at_bound = steps == (most if succeeded else least)
    calculation.sizing = Sizing(
        find, succeeded, value, [], unknown.symbol, step, at_bound, checks_at=checks_at
    )
    calculation.choices = [Choice(find, search.option(steps, value, calculation.sheet))]
    search.tried.clear()
    return calculation
