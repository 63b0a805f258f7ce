"""The errors that users see."""

import errno
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import PurePath


class HepcoCalcError(Exception):
    """Base of every error that hepco-calc raises on purpose."""


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input. The message quotes the text at fault and gives the mend."""

    message: str
    file: str = ""
    line: int | None = None
    key: str = ""
    cell: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line and not self.cell else self.file
        return ": ".join(part for part in (place, self.cell, self.key, self.message) if part)


class InputError(HepcoCalcError):
    """Every fault that was found in one input."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(sorted(dict.fromkeys(faults), key=lambda fault: (fault.file, fault.line or 0)))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class SetupError(HepcoCalcError):
    """The machine lacks something that the command needs."""


def file_error(file: object, message: str, line: int | None = None) -> InputError:
    return InputError([Fault(message, str(file), line)])


def cause_of(error: OSError, mend: str) -> str:
    """In words, with the mend. `mend` is for the causes that have none of their own."""
    no_room = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
    if no_room or "No usable temporary directory" in str(error):
        return f"The disk is full ({error.strerror}). Free some space, also in the temporary folder, and try again."
    return f"{error.strerror or error}. {mend}"


def _unforeseen(error: Exception) -> str:
    """For an error that is the program's own fault, with what a report of it needs."""
    frames = traceback.extract_tb(error.__traceback__)
    where = f" in {PurePath(frames[-1].filename).name}, line {frames[-1].lineno}" if frames else ""
    return f"hepco-calc failed on this ({error!r:.200}{where}). Please report it, with this file."


@contextmanager
def as_a_fault_of(file: object) -> Iterator[None]:
    """Turns an unforeseen error into an InputError, so that it stops this document and no other."""
    try:
        yield
    except (HepcoCalcError, BrokenPipeError):
        raise
    except OSError as error:
        raise file_error(
            error.filename or file, cause_of(error, "Check the path and its permissions.")
        ) from error
    except Exception as error:
        raise file_error(file, _unforeseen(error)) from error
