"""What a build was asked to do, and what came of each document."""

import datetime
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..errors import Fault, file_error
from ..errors.phrases import Phrase, phrase
from ..reading.spelling import quoted

BRIEF = ".brief"  # in a file name, before the language
SUPERSEDED = "superseded"  # the folder, in the output folder, that keeps what was issued


@dataclass(frozen=True)
class Options:
    out: Path = Path("output")
    languages: tuple[str, ...] = ()
    format: str = "pdf"
    brand: Path | None = None
    force: bool = False
    summary: Path | None = None
    encoding: str | None = None
    catalogues: tuple[Path, ...] = ()
    brand_was_found: bool = False  # and not named
    brief: bool = False
    parts: Path | None = None


@dataclass
class Outcome:
    name: str
    facts: dict[str, Any] = field(default_factory=dict)  # the register's columns
    files: list[str] = field(default_factory=list)
    written: list[str] = field(default_factory=list)
    kept: list[Path] = field(default_factory=list)  # in superseded/
    warnings: list[Phrase] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)


def default_date() -> datetime.date:
    """The date of a document that has none of its own."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    if not epoch:
        return datetime.date.today()
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        message = phrase("build.epoch", typed=quoted(epoch))
        raise file_error("SOURCE_DATE_EPOCH", message) from None
