"""The search for the greatest whole number that passes. A small number may fail, as when a mass offsets a force."""

from collections.abc import Callable

_GRID_RATIO = 1.5


def _least_severe(grid: list[int], severity: Callable[[int], float]) -> int:
    """The least severe number. It looks between the points of the grid too, for a narrow range that passes."""
    best = min(range(len(grid)), key=lambda index: severity(grid[index]))
    high, low = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    while high - low > 2:
        left, right = low + (high - low) // 3, high - (high - low) // 3
        low, high = (low, right) if severity(left) < severity(right) else (left, high)
    return min((*range(high, low - 1, -1), grid[best]), key=severity)


def greatest(least: int, most: int, passes: Callable[[int], bool], severity: Callable[[int], float]) -> int:
    """The greatest number that passes, or the least severe one where none does."""
    grid = [most]
    while not passes(grid[-1]) and grid[-1] > least:
        grid.append(max(least, int(grid[-1] / _GRID_RATIO)))
    low = grid[-1] if passes(grid[-1]) else _least_severe(grid, severity)
    if passes(low) and low < most:
        high = min(steps for steps in grid if steps > low)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if passes(middle) else (low, middle)
    return low
