"""Whose documents an output folder holds. Two cases may have one file name; a PDF belongs to one of them."""

import contextlib
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..reading.spelling import LANGUAGE_CODE, fold, match
from ..reading.values.dates import read_date
from .files import file_identity
from .journal import note_owners, noted_owners
from .outcome import BRIEF, SUPERSEDED

_ENDING = rf"\.{LANGUAGE_CODE.pattern}\.(pdf|docx)"
_CURRENT = re.compile(rf"(?P<name>.+){_ENDING}")
_SUPERSEDED = re.compile(rf"(?P<name>.+)(\.rev-.+|\.edited(~\d+)?){_ENDING}")


def names_in(folder: Path) -> dict[Path, str]:
    """Each PDF and Word file in an output folder, with the name of its case: axis for axis.brief.rev-A.en.pdf."""
    return {
        path: found["name"].removesuffix(BRIEF)
        for place, pattern in ((folder, _CURRENT), (folder / SUPERSEDED, _SUPERSEDED))
        for path in sorted(place.glob("*.*"))
        if (found := pattern.fullmatch(path.name))
    }


class Owners:
    """The case, report or table that each name in an output folder was built from."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._files = Path(os.path.realpath(folder)), noted_owners(folder)

    def _relative(self, file: Path) -> str:
        """So that a project can be moved or copied."""
        real = os.path.realpath(file)
        try:
            return Path(os.path.relpath(real, self._folder)).as_posix()
        except ValueError:  # on another drive
            return real

    def of(self, name: str) -> Path | None:
        """None where that is not known, or the file is gone."""
        file = self._files.get(file_identity(name))
        path = Path(os.path.normpath(self._folder / file)) if file else None
        return path if path and os.path.isfile(path) else None  # noqa: PTH113 - never raises

    def names_of(self, file: Path) -> list[str]:
        relative = self._relative(file)
        return [name for name, own in self._files.items() if own == relative]

    def give(self, names: Iterable[str], file: Path) -> None:
        relative = self._relative(file)
        if new := {name: relative for name in map(file_identity, names) if self._files.get(name) != relative}:
            note_owners(self._folder, new)
            self._files |= new


def _value(keys: Any, key: str) -> Any:
    return keys.get(match(key, keys)) if isinstance(keys, dict) else None


def _spellings(text: Any) -> frozenset[str]:
    """In each of its languages."""
    return frozenset(
        fold(str(each)) for each in (text.values() if isinstance(text, dict) else [text]) if each
    )


def _day(typed: Any) -> str:
    with contextlib.suppress(ValueError):
        return read_date(str(typed)).isoformat()
    return ""


def _differ(one: frozenset[str], other: frozenset[str]) -> bool:
    return bool(one and other) and one.isdisjoint(other)


@dataclass(frozen=True)
class Identity:
    """What a case, or the record of a PDF, says of which document it is."""

    title: frozenset[str]
    number: frozenset[str]
    customer: frozenset[str]
    revision: frozenset[str]
    date: str
    history: tuple[tuple[frozenset[str], str], ...]  # each revision with its date, if it has one

    @classmethod
    def of(cls, head: Any) -> "Identity":
        """From its top-level keys, validated or not."""
        document = _value(head, "document")
        history = _value(document, "history")
        lines = history if isinstance(history, list) else [history] if history else []
        return cls(
            _spellings(_value(head, "title")),
            _spellings(_value(document, "number")),
            _spellings(_value(document, "customer")),
            _spellings(_value(document, "revision")),
            _day(_value(document, "date")),
            tuple((_spellings(_value(line, "revision")), _day(_value(line, "date"))) for line in lines),
        )

    @property
    def marks(self) -> tuple[frozenset[str], ...]:
        return self.title, self.number, self.customer

    def likeness(self, other: "Identity") -> int:
        return sum(bool(mine & theirs) for mine, theirs in zip(self.marks, other.marks, strict=True))

    def disowns(self, issued: "Identity") -> bool:
        """Whether an issued PDF is plainly of another document, and no earlier revision of this one."""
        earlier = [(revision, date) for revision, date in self.history if revision != self.revision]
        if any(
            revision & issued.revision and date in ("", issued.date or date) for revision, date in earlier
        ):
            return False
        starts_afresh = bool(issued.revision) and not self.revision
        is_retitled = _differ(self.title, issued.title)
        return _differ(self.customer, issued.customer) or (
            is_retitled and (starts_afresh or _differ(self.number, issued.number))
        )
