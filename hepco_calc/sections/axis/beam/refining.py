"""Where axes of a gantry move together, the worst load need not come at the worst place.

So the stretch that seems worst is halved, until the loads along it are nearly the same.
"""

import heapq
from collections.abc import Callable, Sequence
from itertools import count

from ..phase import Phase

_CLOSE, _SHORTEST = 1.025, 1 / 200


def refined(phases: Sequence[Phase], size_of: Callable[[Phase], float]) -> list[Phase]:
    """Each in every pose that may be its worst, in the order of time."""
    pending: list[tuple[float, int, int, float, float, float, list[Phase]]] = []
    order = count()

    def weigh(index: int, low: float, high: float) -> None:
        course = phases[index].course
        assert course
        corners = [course.at_its_peaks(each) for each in course.between(phases[index], low, high)]
        sizes = [max(map(size_of, corner)) for corner in corners]
        least = min(sizes) if course.is_entangled and high - low > _SHORTEST else max(sizes)
        posed = [each for corner in corners for each in corner]
        heapq.heappush(pending, (-max(sizes), next(order), index, low, high, least, posed))

    for index in range(len(phases)):
        weigh(index, 0.0, 1.0)
    while -pending[0][0] > _CLOSE * pending[0][5]:
        _, _, index, low, high, *_ = heapq.heappop(pending)
        weigh(index, low, (low + high) / 2)
        weigh(index, (low + high) / 2, high)
    return [phase for each in sorted(pending, key=lambda each: each[2:4]) for phase in each[6]]
