"""When the axes of a gantry change their motion. They start each item together, and it lasts as long as the slowest."""

from collections.abc import Iterable, Sequence
from itertools import accumulate

from ..motion.phases import Phase

SIMULTANEOUS = 1e-7  # s


def edges_of_move(axes: Iterable[Sequence[Phase]]) -> list[float]:
    """The start of an item, and each time at which a phase of any axis ends."""
    edges = [0.0]
    for end in sorted(end for phases in axes for end in accumulate(phase.time for phase in phases)):
        if end - edges[-1] > SIMULTANEOUS:
            edges.append(end)
    return edges if len(edges) > 1 else [0.0, 0.0]
