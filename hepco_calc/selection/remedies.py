"""Single changes that make a failing design pass. Each is solved, as the user would solve it, before it is offered."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Context, Decimal
from itertools import islice

from ..case.calculation import Calculation
from ..case.edits import TypedEdits, edited
from ..case.model import Case
from ..case.plain_data import in_short
from ..case.settled import chosen_edits, with_parts
from ..engine.numbers import with_zeros
from ..errors import InputError
from ..sections.base.remedy import Lever, Remedy
from .boundary import Checks, boundary

MOST_REMEDIES = 3
_CLOSENESS = 0.07
Solve = Callable[[Case], Calculation]


def _round_figure(number: float) -> Decimal:
    return with_zeros(Context(2).create_decimal(f"{number:.12g}").normalize())


class _Trials:
    def __init__(self, failing: Calculation, solve: Solve) -> None:
        self.failing, self.case, self.solve = failing, failing.case, solve
        self.failed = {check.id for check in failing.sheet.checks if not check.passed}
        # To seek every part at every trial would take too long. A drive that suits one pace seldom suits another.
        self.nearest = self.case
        if self.case.finds:
            fails_in_the_drive = any("drive." in id for id in self.failed)
            self.nearest = with_parts(
                self.case, chosen_edits(failing), but=("drive",) if fails_in_the_drive else ()
            )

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

    def passes(self, case: Case, remedy: Remedy) -> bool:
        checks = self.checks_of(case, remedy)
        return checks is not None and all(check.passed for check in checks)

    def eased(self, lever: Lever) -> Remedy | None:
        def checks_at(figure: float) -> Checks:
            if figure == lever.now:
                return self.failing.sheet.checks
            return self.checks_of(self.nearest, lever.remedy_at(_round_figure(figure)))

        def snap(figure: float) -> float:
            return float(_round_figure(figure))

        found = boundary(checks_at, lever.now, snap(lever.easiest), lever.now, _CLOSENESS, snap).passing
        return lever.remedy_at(_round_figure(found)) if found else None

    def remedies(self) -> Iterator[Remedy]:
        for section, solution in self.failing.solutions.items():
            for proposal in section.method.remedies(self.case, solution, self.failed):
                if isinstance(proposal, Lever):
                    remedy = self.eased(proposal)
                else:
                    remedy = proposal if self.passes(self.nearest, proposal) else None
                if remedy and (self.nearest is self.case or self.passes(self.case, remedy)):
                    yield replace(remedy, edits=self.typed(remedy))


def find_remedies(failing: Calculation, solve: Solve) -> list[Remedy]:
    """The edits of each are text, as a user would type it."""
    return list(islice(_Trials(failing, solve).remedies(), MOST_REMEDIES))
