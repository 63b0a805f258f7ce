"""Single changes that make a failing design pass. Each is solved before it is offered."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Context, Decimal
from itertools import islice

from ..case.calculation import Calculation
from ..case.edits import TypedEdits, edited
from ..case.model import Case
from ..case.plain_data import in_short
from ..case.settled import chosen_edits, with_parts
from ..engine.check import Check
from ..engine.numbers import with_zeros
from ..errors import InputError
from ..sections.base.remedy import Lever, Remedy
from .boundary import Checks, all_pass, boundary

MOST_REMEDIES = 3
_CLOSENESS = 0.07
Solve = Callable[[Case], Calculation]


def _round_figure(number: float) -> Decimal:
    return with_zeros(Context(2).create_decimal(f"{number:.12g}").normalize())


def _without_the_drive(checks: Sequence[Check]) -> list[Check]:
    return [check for check in checks if not check.id.startswith("drive.")]


def _nearest_passing(
    lever: Lever, start: float, known: Checks, tried: Callable[[Remedy], Checks]
) -> float | None:
    """The round figure nearest to `start` that passes. `known` are the checks at the start."""

    def checks_at(figure: float) -> Checks:
        return known if figure == start else tried(lever.remedy_at(_round_figure(figure)))

    def snap(figure: float) -> float:
        return float(_round_figure(figure))

    if start == snap(lever.easiest):
        return None
    return boundary(checks_at, start, snap(lever.easiest), start, _CLOSENESS, snap).passing


class _Trials:
    def __init__(self, failing: Calculation, solve: Solve) -> None:
        self.failing, self.case, self.solve = failing, failing.case, solve
        self.failed = {check.id for check in failing.sheet.checks if not check.passed}
        # To seek every part at every trial would take too long, so the trials keep those that came nearest.
        # Only the drive is sought again, since one that suits a pace seldom suits another.
        self.nearest = self.with_any_drive = self.case
        if self.case.finds:
            chosen = chosen_edits(failing)
            self.nearest = self.with_any_drive = with_parts(self.case, chosen)
            if self.case.seeks("drive") and any("drive." in id for id in self.failed):
                self.with_any_drive = with_parts(self.case, chosen, but=("drive",))

    def typed(self, remedy: Remedy) -> TypedEdits:
        return {path: in_short(value, self.case.decimal) for path, value in remedy.edits.items()}

    def checks_of(self, case: Case, remedy: Remedy) -> Checks:
        try:
            calculation = self.solve(edited(case, self.typed(remedy)))
        except InputError:
            return None
        # A check that can no longer be made has not been passed.
        unassessed = self.failed & {gap.id for gap in calculation.sheet.gaps if gap.missing}
        return None if unassessed or calculation.verdict == "unchecked" else calculation.sheet.checks

    @property
    def screens_the_unit(self) -> bool:
        """Whether the unit is tried first, without a search for its drive. In a gantry the drives load the units."""
        fails_in_the_unit = not all(id.startswith("drive.") for id in self.failed)
        return self.with_any_drive is not self.nearest and fails_in_the_unit and not self.failing.members

    def of_the_unit(self, remedy: Remedy) -> Checks:
        checks = self.checks_of(self.nearest, remedy)
        return checks and _without_the_drive(checks)

    def of_the_whole(self, remedy: Remedy) -> Checks:
        return self.checks_of(self.with_any_drive, remedy)

    def passes(self, remedy: Remedy) -> bool:
        if self.screens_the_unit and not all_pass(self.of_the_unit(remedy)):
            return False
        return all_pass(self.of_the_whole(remedy))

    def holds(self, remedy: Remedy) -> bool:
        """Whether the user's own search would pass too. That of one axis tries every design; a gantry's does not."""
        return not (self.case.finds and self.failing.members) or all_pass(self.checks_of(self.case, remedy))

    def eased(self, lever: Lever) -> Remedy | None:
        figure: float | None = lever.now
        checks: Checks = self.failing.sheet.checks
        if self.screens_the_unit:
            figure = _nearest_passing(lever, lever.now, _without_the_drive(checks or ()), self.of_the_unit)
            checks = self.of_the_whole(lever.remedy_at(_round_figure(figure))) if figure else None
        if figure and not all_pass(checks):
            figure = _nearest_passing(lever, figure, checks, self.of_the_whole)
        return lever.remedy_at(_round_figure(figure)) if figure else None

    def remedies(self) -> Iterator[Remedy]:
        for section, solution in self.failing.solutions.items():
            for proposal in section.method.remedies(self.case, solution, self.failed):
                if isinstance(proposal, Lever):
                    remedy = self.eased(proposal)
                else:
                    remedy = proposal if self.passes(proposal) else None
                if remedy and self.holds(remedy):
                    yield replace(remedy, edits=self.typed(remedy))


def find_remedies(failing: Calculation, solve: Solve) -> list[Remedy]:
    """The edits of each are text, as a user would type it."""
    return list(islice(_Trials(failing, solve).remedies(), MOST_REMEDIES))
