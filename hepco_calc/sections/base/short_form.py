"""The two ways between a section's strokes and the cycle that they stand for."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from ...reading.entry import Path

Edits = Mapping[Path, object]  # None removes a key


class ShortForm(NamedTuple):
    """Each takes the case, and gives no edits where it does not apply."""

    as_a_cycle: Callable[[Any], Edits]
    as_strokes: Callable[[Any], Edits]  # a guess, which the caller must solve and compare
