"""How the time of a cycle is shared among moves that have no speed of their own."""

import math
from collections.abc import Sequence
from typing import NamedTuple

_HALVINGS = 100


class Demand(NamedTuple):
    """What one step of the cycle needs."""

    least_time: float  # of its dwell, or of its axes that have a speed
    distance: float  # the longest move among its axes that have none, or 0


def gentlest_times(steps: Sequence[Demand], cycle_time: float) -> list[float]:
    """The time of each step that makes the greatest acceleration least.

    That is so when all free moves accelerate alike, and their times then go with the root of their distances.
    """

    def times(factor: float) -> list[float]:
        return [max(step.least_time, factor * math.sqrt(step.distance)) for step in steps]

    low, high = 0.0, cycle_time / math.sqrt(max(step.distance for step in steps))
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if sum(times(middle)) <= cycle_time else (low, middle)
    return times(low)
