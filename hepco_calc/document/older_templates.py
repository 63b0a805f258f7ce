"""The names that the templates of earlier releases call. A brand may have its own copies of those."""

from types import SimpleNamespace

from ..case.calculation import Calculation
from ..engine.check import Check
from ..engine.message import Message
from . import findings, gaps


def _assumptions(calculation: Calculation) -> list[Message]:
    return [note.message for note in calculation.sheet.notes if note.assumed and note.printed]


def _leading_checks(calculation: Calculation) -> list[Check]:
    letters = tuple(f"{letter}." for letter in calculation.members)
    return [
        check for check in calculation.sheet.checks if not (check.passed and check.id.startswith(letters))
    ]


def _rows_under_the_checks(calculation: Calculation) -> int:
    lists = (gaps.no_limits, gaps.not_assessed, _assumptions, findings.warnings)
    return sum(len(each(calculation)) for each in lists)


FINDINGS = SimpleNamespace(
    **vars(findings),
    assumptions=_assumptions,
    leading_checks=_leading_checks,
    reservation_count=_rows_under_the_checks,
    no_limits=gaps.no_limits,
    not_assessed=gaps.not_assessed,
    gap_label=gaps.gap_label,
)
