"""What one PDF says of itself. It is plain data, so that it can be remembered and read without the solver."""

from dataclasses import asdict, dataclass, field, replace
from typing import Any

from ..errors.phrases import Words, as_data, from_data


@dataclass(frozen=True)
class Signed:
    name: str
    reason: str
    date: str | None
    trusted: bool


@dataclass(frozen=True)
class Entry:
    """Its texts are those of its own language. Of a PDF that cannot be read, only `damage` is known."""

    damage: list[Words] = field(default_factory=list)  # why it is not intact
    corrections: list[Words] = field(default_factory=list)  # by a later method
    kind: str | None = None  # sheet, brief, pack or datasheet
    number: str | None = None
    revision: str | None = None
    date: str | None = None
    language: str | None = None
    title: str | None = None
    customer: str | None = None
    project: str | None = None
    checked_by: str | None = None
    approved_by: str | None = None
    is_issued: bool = False  # approved, or a datasheet
    history: list[str] = field(default_factory=list)  # its revisions, the oldest first
    change: str | None = None  # what its history says of this revision
    signatures: list[Signed] = field(default_factory=list)
    signatures_unchecked: bool = False  # the sign extra is not installed
    verdict: str | None = None
    fingerprint: str | None = None
    method: int = 0
    inputs: str = ""  # a digest that no later method or catalogue changes
    relies_on: list[str] = field(default_factory=list)  # products, motors and gearboxes

    @property
    def intact(self) -> bool:
        return not self.damage

    def as_data(self) -> dict[str, Any]:
        said = {
            "damage": list(map(as_data, self.damage)),
            "corrections": list(map(as_data, self.corrections)),
        }
        return asdict(replace(self, damage=[], corrections=[])) | said

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "Entry":
        entry = cls(**data)
        return replace(
            entry,
            damage=list(map(from_data, entry.damage)),
            corrections=list(map(from_data, entry.corrections)),
            signatures=[Signed(**each) for each in data["signatures"]],
        )
