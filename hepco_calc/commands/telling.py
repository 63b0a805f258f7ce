"""Errors, warnings and notes on the terminal. Their labels are the same in every language, for scripts."""

import sys
from typing import Literal

from ..errors import HepcoCalcError, InputError, reason_of
from ..errors.phrases import Phrase, Words, text_of
from ..reading.spelling import printable


def labelled(label: Literal["error", "warning", "note"], what: Words, language: str) -> str:
    text = text_of(what, language)
    # A notice may hold a name from a file, which must not steer the terminal.
    return f"{label}: {printable(text) if label == 'note' else text}"


def tell_notices(notices: list[Phrase], language: str) -> None:
    for each in notices:
        print(labelled("note", each, language), file=sys.stderr)


def tell_error(error: HepcoCalcError, language: str) -> None:
    problems = (
        [fault.in_full for fault in error.faults] if isinstance(error, InputError) else [reason_of(error)]
    )
    for problem in problems:
        print(labelled("error", problem, language), file=sys.stderr)
