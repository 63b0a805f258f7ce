"""The resultant of one or two planes from a few places in each piece, for a beam with very many passages.

It is exact where the greatest lies under a load or over a support, and else within about 0.1 %.
"""

import math
from collections.abc import Sequence

from .statics import Bent, Curve
from .travel import Measure, Peak

_SHARES = {"shear": (0.0, 1.0), "moment": (0.0, 0.5, 1.0), "deflection": (0.0, 0.25, 0.5, 0.75, 1.0)}
_PADDING = {"shear": (0.0,) * 3, "moment": (0.0,) * 2, "deflection": ()}


def quick_resultant(curve: Curve, scales: Sequence[float]) -> Measure:
    shares, padding = _SHARES[curve], _PADDING[curve]
    first, second = (*scales, 0.0)[:2]

    def measure(planes: Sequence[Bent], bay: int) -> Peak:
        most, place, inside = -1.0, 0.0, 0.0
        for one, other in zip(planes[0].pieces(bay), planes[-1].pieces(bay), strict=True):
            a, b, c, d, e = getattr(one, curve) + padding
            f, g, h, i, j = getattr(other, curve) + padding
            places, best = [share * one.length for share in shares], (-1.0, 0.0)
            for is_refining in (False, True):
                sizes = [
                    math.hypot(
                        first * (a + x * (b + x * (c + x * (d + x * e)))),
                        second * (f + x * (g + x * (h + x * (i + x * j)))),
                    )
                    for x in places
                ]
                best = max(best, (size := max(sizes), places[top := sizes.index(size)]))
                if is_refining or size < 0.7 * most or not (places := _vertex(places, sizes, top)):
                    break
            if best[0] > most:
                most, place, inside = best[0], one.start + best[1], one.start + one.length / 2
        return Peak(most, place, inside)

    return measure


def _vertex(places: Sequence[float], sizes: Sequence[float], top: int) -> list[float]:
    """Of the parabola through the greatest and its neighbours, if that lies in the piece."""
    if len(places) < 3:
        return []
    centre = min(max(top, 1), len(places) - 2)
    before, middle, after = sizes[centre - 1 : centre + 2]
    if (curvature := before - 2 * middle + after) >= 0:
        return []
    x = places[1] * (centre + (before - after) / curvature / 2)
    return [x] * (0 < x < places[-1])
