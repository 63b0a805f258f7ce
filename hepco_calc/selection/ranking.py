"""Candidates from the least severe up, without assessing those that a quick bound rules out."""

import heapq
import math
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

Candidate = TypeVar("Candidate")


def best_first(
    candidates: Iterable[Candidate],
    at_least: Callable[[Candidate], float],
    severity: Callable[[Candidate], float],
    up_to: float = math.inf,
) -> Iterator[Candidate]:
    """`at_least` never exceeds `severity`. Equals keep their order."""
    pending = [(at_least(each), order, False, each) for order, each in enumerate(candidates)]
    heapq.heapify(pending)
    while pending and pending[0][0] <= up_to:
        _, order, is_assessed, each = heapq.heappop(pending)
        if is_assessed:
            yield each
        else:
            heapq.heappush(pending, (severity(each), order, True, each))
