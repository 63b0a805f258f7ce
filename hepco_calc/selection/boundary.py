"""Where a design goes from passing to failing as one figure changes, found in few calculations.

Over a short range the severity of each check is nearly a power of that figure, so two trials tell where it reaches one.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..engine.check import Check

_MOST_TRIALS = 14
_USUAL_POWER = 1.5  # between that of a mass and that of a speed
Checks = Sequence[Check] | None  # None where the design cannot be calculated


class Boundary(NamedTuple):
    passing: float | None  # the hardest figure that was found to pass
    limit: Check | None  # the worst check just beyond that


def all_pass(checks: Checks) -> bool:
    return checks is not None and all(check.passed for check in checks)


def _severities(checks: Checks) -> dict[str, float]:
    """Their logarithms, for those that have one."""
    return {each.id: math.log(each.severity) for each in checks or () if 0 < each.severity < math.inf}


def _estimate(trials: list[tuple[float, Checks]]) -> float | None:
    """The hardness at which the first check fails, from the last two trials. None where they do not tell."""
    hardness, now = trials[-1][0], _severities(trials[-1][1])
    if len(trials) == 1:
        return hardness - max(now.values()) / _USUAL_POWER if now else None
    earlier, before = trials[-2][0], _severities(trials[-2][1])
    crossings = []
    for id in now.keys() & before.keys():
        power = (now[id] - before[id]) / (hardness - earlier)
        if power > 1e-6:
            crossings.append(hardness - now[id] / power)
        elif now[id] > 0:
            return None
    return min(crossings, default=None)


def boundary(
    checks_at: Callable[[float], Checks],
    start: float,
    easiest: float,
    hardest: float,
    closeness: float,
    snap: Callable[[float], float],
) -> Boundary:
    """It stops once a figure passes within the share `closeness` of one that fails. It tries only snapped figures."""
    sign = 1 if hardest > easiest else -1

    def hardness_of(figure: float) -> float:
        return sign * math.log(figure)

    trials: dict[float, Checks] = {}
    figure, good, bad = start, None, None
    for count in range(1, _MOST_TRIALS + 1):
        trials[figure] = checks = checks_at(figure)
        good, bad = (figure, bad) if all_pass(checks) else (good, figure)
        low, high = hardness_of(good or easiest), hardness_of(bad or hardest)
        if high - low <= (closeness if good and bad else 0.0):
            break
        aim = _estimate([(hardness_of(each), own) for each, own in trials.items()])
        if aim is not None:  # a little past it, so that the next trial falls on the other side
            aim += closeness * (0.45 if all_pass(checks) else -0.45)
        is_slow = count > 4 and count % 2
        if aim is None or is_slow or not low < aim < high:
            aim = (low + high) / 2 if good and bad else low if bad else high
        nearby = (snap(math.exp(sign * each)) for each in (aim, (aim + (low if bad == figure else high)) / 2))
        untried = [
            each for each in nearby if each not in trials and low - 1e-9 <= hardness_of(each) <= high + 1e-9
        ]
        if not untried:
            break
        figure = untried[0]
    beyond = trials[bad] if bad else None
    return Boundary(good, max(beyond, key=lambda check: check.severity) if beyond else None)
