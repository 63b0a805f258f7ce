"""The RMS torque of the hardest stretch of a cycle that is too long for its motor to average over."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate


def hardest_stretch(torques: Sequence[float], times: Sequence[float], window: float) -> tuple[float, int]:
    """The greatest sum of T² t over `window` seconds, and the phase in which that stretch begins.

    The cycle repeats, and lasts longer than the window. An extreme stretch begins or ends where a phase does.
    """
    clock = [0.0, *accumulate([*times, *times])]
    heat = [0.0, *accumulate(torque**2 * time for torque, time in [*zip(torques, times, strict=True)] * 2)]

    def phase_at(moment: float) -> int:
        return min(bisect_right(clock, moment) - 1, 2 * len(times) - 1)

    def heat_at(moment: float) -> float:
        return heat[phase := phase_at(moment)] + torques[phase % len(times)] ** 2 * (moment - clock[phase])

    ends, cycle = clock[: len(times)], clock[len(times)]
    start = max(
        [*ends, *((end - window) % cycle for end in ends)], key=lambda at: heat_at(at + window) - heat_at(at)
    )
    return heat_at(start + window) - heat_at(start), phase_at(start) % len(times)
