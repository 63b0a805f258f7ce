"""Silence for a library's warnings about a file whose faults are reported in our own words."""

import contextlib
import threading
import warnings
from collections.abc import Iterator
from typing import Any


class _ThisThread:
    """In place of a filter's pattern for the message."""

    def __init__(self) -> None:
        self.thread: int | None = threading.get_ident()

    def match(self, _message: str) -> bool:
        return threading.get_ident() == self.thread


@contextlib.contextmanager
def warnings_ignored() -> Iterator[None]:
    """catch_warnings would silence every thread, and for good if two of them overlap."""
    filters: Any = warnings.filters
    pattern = _ThisThread()
    filters.insert(0, entry := ("ignore", pattern, Warning, None, 0))
    try:
        yield
    finally:
        pattern.thread = None  # another thread may have copied the filters meanwhile
        with contextlib.suppress(ValueError):  # or reset them
            filters.remove(entry)
