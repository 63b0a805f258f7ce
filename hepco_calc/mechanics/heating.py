"""The stretches of a cycle that heat its motor most."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate


class _Summed:
    """Something that has a rate in each phase, summed over time. The cycle repeats."""

    def __init__(self, rates: Sequence[float], times: Sequence[float]) -> None:
        self.rates, self.clock = [*rates, *rates], [0.0, *accumulate([*times, *times])]
        self.sums = [
            0.0,
            *accumulate(rate * time for rate, time in zip(self.rates, [*times, *times], strict=True)),
        ]

    def phase_at(self, moment: float) -> int:
        return min(bisect_right(self.clock, moment), len(self.rates)) - 1

    def until(self, moment: float) -> float:
        phase = self.phase_at(moment)
        return self.sums[phase] + self.rates[phase] * (moment - self.clock[phase])

    def over(self, start: float, window: float) -> float:
        return self.until(start + window) - self.until(start)


def hardest_stretch(
    torques: Sequence[float], speeds: Sequence[float], times: Sequence[float], window: float
) -> tuple[float, float, int]:
    """The greatest sum of T² t over `window` seconds, the mean speed meanwhile, and the phase in which it begins.

    The cycle lasts longer than the window. An extreme stretch begins or ends where a phase does.
    """
    heat = _Summed([torque**2 for torque in torques], times)
    ends, cycle = heat.clock[: len(times)], heat.clock[len(times)]
    start = max([*ends, *((end - window) % cycle for end in ends)], key=lambda at: heat.over(at, window))
    return (
        heat.over(start, window),
        _Summed(speeds, times).over(start, window) / window,
        heat.phase_at(start) % len(times),
    )


def longest_overload(is_over: Sequence[bool], times: Sequence[float]) -> float:
    """The longest time on end in phases that are overloads, as the cycle repeats."""
    longest = run = 0.0
    for over, time in zip([*is_over, *is_over], [*times, *times], strict=True):
        run = run + time if over else 0.0
        longest = max(longest, run)
    return min(longest, sum(times))
