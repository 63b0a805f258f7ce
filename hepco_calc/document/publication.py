"""What one document holds, in any language."""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from ..case.calculation import Calculation
from ..case.report import Report
from ..case.title_block import Document, Titled
from ..engine.message import Message, say


def worst_verdict(verdicts: Iterable[str]) -> str:
    """A datasheet without an example has checked nothing."""
    return min(verdicts, key=lambda each: (each != "fail", each == "pass"), default="unchecked")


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
    brief: bool = False  # the answers without their working

    @property
    def usual_title(self) -> Message:
        """That of a report which has none of its own."""
        if isinstance(self.head, Report) and self.head.product:
            return say("title.product", product=self.head.product)
        return say(f"title.{self.topic or 'pack'}")

    @property
    def drafts(self) -> list[Member]:
        return [member for member in self.members if not member.calculation.case.document.approved_by]

    @property
    def standing(self) -> Document:
        """The title block as it counts: a pack that holds a draft is a draft."""
        return (
            self.head.document.model_copy(update={"approved_by": None}) if self.drafts else self.head.document
        )

    @property
    def verdict(self) -> str:
        return worst_verdict(member.calculation.verdict for member in self.members)
