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
from ..errors import InputError
from ..errors.phrases import Phrase, phrase, sentences
from ..sections import SECTIONS
from ..sections.base.choice import Choice, Edits, Option
from ..sections.base.method import Unknown
from ..sections.base.section import Section
from .floor import Floor
from .greatest import greatest
from .parts import calculate_choosing_parts

_SLOWEST = 10  # hundredths of the pace
_COUNTS_SHOWN = 4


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


def severity(calculation: Calculation) -> float:
    governing = calculation.sheet.governing
    return governing.severity if governing else 0.0


@dataclass
class _Trials:
    """The calculations of a case at the values of one key. A value is a whole number of the key's steps."""

    case: Case
    product: Product | None
    section: Section
    unknown: Unknown
    tried: dict[int, Calculation | InputError] = field(default_factory=dict)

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

    def passes(self, steps: int) -> bool:
        outcome = self.at(steps)
        return isinstance(outcome, Calculation) and outcome.verdict != "fail"

    def severity(self, steps: int) -> float:
        outcome = self.at(steps)
        return severity(outcome) if isinstance(outcome, Calculation) else math.inf

    def bounds(self) -> tuple[int, int]:
        unknown, step = self.unknown, float(self.unknown.step)
        low, high = unknown.bounds(getattr(self.case, self.section.key))
        least = max(1, math.ceil(low.to(unknown.unit).number / step)) if low else 1
        most = math.floor(high.to(unknown.unit).number / step) if high else unknown.most_steps
        return least, max(least, most)

    def greatest(self) -> int:
        return greatest(*self.bounds(), self.passes, self.severity)

    def option(self, steps: int, name: object) -> Option:
        outcome = self.at(steps)
        edits: Edits = {(self.section.key, key): value for key, value in self.keys_at(steps).items()}
        return Option(name, edits, outcome.sheet.governing if isinstance(outcome, Calculation) else None)


def _severities(calculation: Calculation) -> dict[str, float]:
    return {check.id: check.severity for check in calculation.sheet.checks}


def _counts_tried(search: _Trials, find: str, first: int) -> list[tuple[int, Calculation]]:
    """Each count with its calculation, up to the one to choose.

    It tries every count in turn, since one more need not be better: it may move a support away from a load.
    """
    counts: list[tuple[int, Calculation]] = []
    before: dict[str, float] = {}
    for count in range(first, search.unknown.most_steps + 1):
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
            return counts if fewer_did_as_well else [*counts, (count, outcome)]
        counts.append((count, outcome))
        before = now
    least_severe = min(range(len(counts)), key=lambda index: severity(counts[index][1]))
    return counts[: least_severe + 1]


def _find_fewest(search: _Trials, find: str, first: int) -> Calculation:
    counts = _counts_tried(search, find, first)
    count, chosen = counts[-1]
    tried = [(count, each.sheet) for count, each in counts[-_COUNTS_SHOWN:]]
    chosen.sizing = Sizing(find, chosen.verdict != "fail", Value(count, exact=True), counts=tried)
    options = [search.option(each, say("buy.supports", count=each)) for each, _ in counts[-2:]]
    chosen.choices = [Choice(find, options[-1], {find: count}, options[:-1])]
    return chosen


def _trials_of(case: Case, product: Product | None, find: str) -> _Trials:
    section = _sized_section(case, find)
    return _Trials(completed(case, product), product, section, section.method.unknowns[find])


def at_a_slower_pace(case: Case, product: Product | None) -> Calculation | None:
    """The calculation at the quickest pace that passes, for a case that fails at its own."""
    if not any("pace" in section.method.unknowns for section in sections_of(case)):
        return None
    search = _trials_of(case, product, "pace")
    given = getattr(case, search.section.key).pace
    most = round(100 * given.number) if given else 100
    if most <= _SLOWEST or not search.passes(_SLOWEST):
        return None
    found = search.at(greatest(_SLOWEST, most, search.passes, search.severity))
    return found if isinstance(found, Calculation) else None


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
    calculation.choices = [Choice(find, search.option(steps, value))]
    search.tried.clear()
    return calculation
