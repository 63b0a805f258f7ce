"""What the page offers in place of the parts of a case, whether those were sought or are given."""

import contextlib
from collections.abc import Callable, Iterator
from itertools import islice

from ..case.calculation import Calculation
from ..case.finds import PARTS
from ..document import findings
from ..document.choice import part_that_mends
from ..errors import InputError
from ..sections.base.choice import Choice, Option
from .editing import Change, changed

MOST_RANKED = 5000


class Alternatives:
    def __init__(self, text: str, calculation: Calculation, solve: Callable[[str], Calculation]) -> None:
        """`solve` gives the calculation of another text for the same file."""
        self._text, self._calculation, self._solve = text, calculation, solve

    def _afresh(self, part: str) -> list[Choice]:
        """The choices of a part that the case gives, were it sought. A case that cannot seek it has none."""
        sought = {choice.find for choice in self._calculation.choices if choice.had_rivals}
        others, text = (
            [find for find in self._calculation.case.finds if find in PARTS and find != part],
            self._text,
        )
        with contextlib.suppress(InputError, ValueError):
            for finds in (others, [*others, part]):  # a part is given up only as it is newly sought
                text = changed(text, Change(action="set", path=("find",), value=", ".join(finds)))
            return [
                each
                for each in self._solve(text).choices
                if each.find.endswith(part) and each.find not in sought
            ]
        return []

    def nearest(self) -> list[tuple[str, Option]]:
        """Those of the sheet, and for a given part that fails those of a new search, each with what it is for."""
        calculation = self._calculation
        found = [(choice.find, option) for choice in calculation.choices for option in choice.others]
        if not (calculation.choices or findings.has_parts_list(calculation)):
            return found
        failing = {part_that_mends(check) for check in calculation.sheet.checks if not check.passed}
        failing -= {choice.find for choice in calculation.choices if choice.had_rivals}
        for part in sorted({each.rpartition(".")[2] for each in failing}):
            for choice in (each for each in self._afresh(part) if each.find in failing):
                found += [(choice.find, option) for option in (choice.chosen, *choice.others) if option.edits]
        return found

    def ranked(self, count: int = MOST_RANKED) -> dict[str, Iterator[Option]]:
        """For each drive, so many of the pairs that pass, the best first."""
        choices = [each for each in self._calculation.choices if each.passing and each.had_rivals]
        if len(choices) < (len(self._calculation.members) or 1):
            choices += self._afresh("drive")
        return {choice.find: islice(choice.passing(), count) for choice in choices if choice.passing}

    def all(self) -> Iterator[tuple[str, Option]]:
        yield from self.nearest()
        for find, options in self.ranked().items():
            yield from ((find, option) for option in options)
