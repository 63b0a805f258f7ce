"""What one document holds, in any language."""

import datetime
from dataclasses import dataclass
from typing import Literal

from ..case.calculation import Calculation
from ..case.title_block import Titled


@dataclass(frozen=True)
class Member:
    calculation: Calculation
    fingerprint: str


@dataclass(frozen=True)
class Publication:
    kind: Literal["sheet", "pack", "datasheet"]
    head: Titled  # the case of a sheet, or the report
    members: list[Member]
    fingerprint: str
    date: datetime.date
    topic: str | None = None  # of a datasheet

    @property
    def verdict(self) -> str:
        verdicts = {member.calculation.verdict for member in self.members}
        return next(verdict for verdict in ("fail", "unchecked", "pass") if verdict in verdicts)
