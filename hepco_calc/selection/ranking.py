"""Candidates from the least severe up, each assessed only as far as it takes to place it."""

import heapq
import math
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

Candidate = TypeVar("Candidate")


def best_first(
    candidates: Iterable[Candidate],
    severities: Callable[[Candidate], Iterator[float]],
    up_to: float = math.inf,
) -> Iterator[Candidate]:
    """The candidates by the greatest of their severities, as long as that is within `up_to`.

    Only the candidate that leads so far is asked for its next severity. Equals keep their order.
    """
    pending = [(0.0, order, candidate, severities(candidate)) for order, candidate in enumerate(candidates)]
    while pending:
        worst, order, candidate, remaining = heapq.heappop(pending)
        severity = next(remaining, None)
        if severity is None:
            yield candidate
        elif severity <= up_to:
            heapq.heappush(pending, (max(worst, severity), order, candidate, remaining))
