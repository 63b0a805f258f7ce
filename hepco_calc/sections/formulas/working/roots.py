"""The roots of a user's equation, by halving."""

import contextlib
import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from ....engine.expression import FormulaError

Residual = Callable[[float], float]  # raises FormulaError where it has no value
_POSITIVE = [10 ** (n / 40) for n in range(-480, 481)]
_STEPS_BETWEEN = 400
_SAME = 1e-7


def _value(residual: Residual, x: float) -> float:
    with contextlib.suppress(FormulaError):
        return residual(x)
    return math.nan


def is_root(residual: Residual, x: float) -> bool:
    """Unlike at a pole or a jump, the residual is far smaller there than nearby."""
    nearby = (abs(_value(residual, x + side * 1e-4 * (abs(x) or 1e-6))) for side in (-1, 1))
    return abs(_value(residual, x)) < 1e-4 * min(
        (each for each in nearby if not math.isnan(each)), default=0.0
    )


def _crossings(residual: Residual, grid: Sequence[float]) -> Iterator[float]:
    values = [(x, _value(residual, x)) for x in grid]
    yield from (x for x, value in values if value == 0)
    for (low, at_low), (high, at_high) in pairwise(values):
        if at_low * at_high < 0:
            while low < (middle := (low + high) / 2) < high:
                low, high = (middle, high) if _value(residual, middle) * at_low > 0 else (low, middle)
            yield high


def distinct_roots(residual: Residual, known: Sequence[float], between: Sequence[float]) -> list[float]:
    """The roots within `between`, or else above zero. `known` are candidates, which may lie closer than any grid."""
    low, high = sorted(between) or (math.ulp(0), math.inf)
    even = [low + (high - low) * n / _STEPS_BETWEEN for n in range(_STEPS_BETWEEN + 1)] if between else []
    grid = sorted({*even, *(x for x in _POSITIVE if low < x < high)})
    found: list[float] = []
    for x in (*known, *_crossings(residual, grid)):
        if low <= x <= high and not any(is_same(x, other) for other in found) and is_root(residual, x):
            found.append(x)
    return sorted(found)


def is_same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=_SAME)
