"""Where several axes move together, the worst load need not come at the worst place.

So the segment that seems worst is halved, until the loads along it are nearly the same.
"""

import heapq
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import count

from .phases import Phase

_CLOSE, _SHORTEST = 1.025, 1 / 200


@dataclass(order=True)
class _Piece:
    """A share of a phase. Pieces sort with the greatest size first."""

    negated_size: float
    serial: int
    index: int = field(compare=False)  # of its phase
    low: float = field(compare=False)
    high: float = field(compare=False)
    least_size: float = field(compare=False)
    poses: list[Phase] = field(compare=False)


def refined(phases: Sequence[Phase], size_of: Callable[[Phase], float]) -> list[Phase]:
    """Each phase in every pose that may be its worst, in the order of time. A phase without a segment has one pose."""
    if not any(phase.segment for phase in phases):
        return list(phases)
    pieces: list[_Piece] = []
    serials = count()

    def weigh(index: int, low: float, high: float) -> None:
        segment = phases[index].segment
        assert segment
        corners = [segment.at_its_peaks(each) for each in segment.between(phases[index], low, high)]
        sizes = [max(map(size_of, corner)) for corner in corners]
        least = min(sizes) if segment.moves_several_axes and high - low > _SHORTEST else max(sizes)
        poses = [each for corner in corners for each in corner]
        heapq.heappush(pieces, _Piece(-max(sizes), next(serials), index, low, high, least, poses))

    for index in range(len(phases)):
        weigh(index, 0.0, 1.0)
    while -pieces[0].negated_size > _CLOSE * pieces[0].least_size:
        worst = heapq.heappop(pieces)
        middle = (worst.low + worst.high) / 2
        weigh(worst.index, worst.low, middle)
        weigh(worst.index, middle, worst.high)
    return [
        pose for piece in sorted(pieces, key=lambda piece: (piece.index, piece.low)) for pose in piece.poses
    ]
