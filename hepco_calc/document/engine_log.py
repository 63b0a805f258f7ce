"""What WeasyPrint and fontTools log about one document."""

import contextlib
import logging
import threading
from collections.abc import Iterator

from ..errors.phrases import Words

# Missing characters are reported once, by name, before rendering; the slower subsetter does no harm.
_EXPECTED = ("Using fontTools instead of HarfBuzz-Subset", ".notdef glyph")


@contextlib.contextmanager
def logged() -> Iterator[list[Words]]:
    """Takes this thread's records aside. Those of other threads reach the host's handlers as ever."""
    messages: list[Words] = []
    thread = threading.get_ident()

    def is_the_hosts(record: logging.LogRecord) -> bool:
        if threading.get_ident() != thread:
            return True
        message = record.getMessage()
        if record.levelno >= logging.WARNING and not any(each in message for each in _EXPECTED):
            messages.append(message[:200])
        return False

    # A filter sees only its own logger's records, not those of the loggers below.
    loggers = [
        logger
        for name, logger in logging.root.manager.loggerDict.copy().items()
        if name.partition(".")[0] in ("weasyprint", "fontTools") and isinstance(logger, logging.Logger)
    ]
    for logger in loggers:
        logger.addFilter(is_the_hosts)
    try:
        yield messages
    finally:
        for logger in loggers:
            logger.removeFilter(is_the_hosts)
