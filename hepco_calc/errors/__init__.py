"""The errors that users see."""

import errno
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import PurePath

from .phrases import Phrase, Words, joined, phrase


class HepcoCalcError(Exception):
    """Base of every error that hepco-calc raises on purpose."""


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input. The message quotes the text at fault and gives the mend.

    `message` and `cell` are in English. `Fault.of` also keeps their phrases, for the other languages.
    """

    message: str
    file: str = ""
    line: int | None = None
    key: str = ""
    cell: str = ""
    message_phrase: Words = field(default="", compare=False, repr=False)
    cell_phrase: Words = field(default="", compare=False, repr=False)

    @classmethod
    def of(
        cls, message: Words, file: str = "", line: int | None = None, key: str = "", cell: Words = ""
    ) -> "Fault":
        return cls(str(message), file, line, key, str(cell), message, cell)

    @property
    def problem(self) -> Words:
        """The message, for any language."""
        return self.message_phrase or self.message

    @property
    def place_in_table(self) -> Words:
        """The cell, for any language."""
        return self.cell_phrase or self.cell

    @property
    def in_full(self) -> Phrase:
        """Where it is and what it is, for any language."""
        place = f"{self.file}:{self.line}" if self.line and not self.cell else self.file
        return joined(": ", (place, self.place_in_table, self.key, self.problem))

    def saying(self, message: Words) -> "Fault":
        """Another message at the same place."""
        return Fault.of(message, self.file, self.line, self.key, self.place_in_table)

    def __str__(self) -> str:
        return str(self.in_full)


class InputError(HepcoCalcError):
    """Every fault that was found in one input."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(sorted(dict.fromkeys(faults), key=lambda fault: (fault.file, fault.line or 0)))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class SetupError(HepcoCalcError):
    """The machine lacks something that the command needs."""


def file_error(file: object, message: Words, line: int | None = None) -> InputError:
    return InputError([Fault.of(message, str(file), line)])


def reason_of(error: Exception) -> Words:
    """What an error says: the phrase that it was raised with, or else its plain text."""
    if isinstance(error, InputError):
        return joined("\n", (fault.in_full for fault in error.faults))
    if error.args and isinstance(error.args[0], Phrase):
        return error.args[0]
    return str(error)


def cause_of(error: OSError, mend: Phrase) -> Phrase:
    """The cause in words, with the mend. `mend` is for the causes that have none of their own."""
    no_room = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
    if no_room or "No usable temporary directory" in str(error):
        reason = str(error.strerror)
        return phrase("file.disk_full", reason=reason)
    return phrase("file.system_reason", reason=str(error.strerror or error), mend=mend)


def _unforeseen(error: Exception) -> Phrase:
    """The message for an error that is the program's own fault, with what a report of it needs."""
    details: Words = f"{error!r:.200}"
    if frames := traceback.extract_tb(error.__traceback__):
        file, line = PurePath(frames[-1].filename).name, str(frames[-1].lineno)
        details = phrase("program.error_at", details=details, file=file, line=line)
    return phrase("program.failed", details=details)


@contextmanager
def as_a_fault_of(file: object, cell: Words = "") -> Iterator[None]:
    """Turns an unforeseen error into an InputError, so that it stops this document and no other."""
    try:
        yield
    except (HepcoCalcError, BrokenPipeError):
        raise
    except OSError as error:
        cause = cause_of(error, phrase("file.check_path"))
        if error.filename:
            raise file_error(error.filename, cause) from error
        raise InputError([Fault.of(cause, str(file), cell=cell)]) from error
    except Exception as error:
        raise InputError([Fault.of(_unforeseen(error), str(file), cell=cell)]) from error
