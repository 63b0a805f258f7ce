"""The resultant of one or two planes from a few places in each piece, for a beam with very many passages.

It is exact where the greatest lies under a load or over a support, and else within about 0.1 %.
"""

from collections.abc import Sequence
from math import hypot

from .polynomials import value_at
from .statics import Bent, Curve
from .travel import Measure, Peak

_SHARES = {"shear": (0.0, 1.0), "moment": (0.0, 0.5, 1.0), "deflection": (0.0, 0.25, 0.5, 0.75, 1.0)}
_PADDING = {"shear": (0.0,) * 3, "moment": (0.0,) * 2, "deflection": ()}
_WORTH_REFINING = 0.7


def quick_resultant(curve: Curve, scales: Sequence[float]) -> Measure:
    shares, padding = _SHARES[curve], _PADDING[curve]
    first, second = (*scales, 0.0)[:2]

    def measure(planes: Sequence[Bent], bay: int) -> Peak:
        most, place, inside = -1.0, 0.0, 0.0
        for one, other in zip(planes[0].pieces(bay), planes[-1].pieces(bay), strict=True):
            a, b, c, d, e = getattr(one, curve) + padding
            f, g, h, i, j = getattr(other, curve) + padding
            length, sizes = one.length, []
            for share in shares:
                x = share * length
                sizes.append(
                    hypot(
                        first * (a + x * (b + x * (c + x * (d + x * e)))),
                        second * (f + x * (g + x * (h + x * (i + x * j)))),
                    )
                )
            if (best := max(sizes)) < _WORTH_REFINING * most:
                continue
            top = shares[index := sizes.index(best)] * length
            if curve != "shear" and 0 < (x := shares[1] * length * _vertex(sizes, index)) < length:
                size = hypot(
                    first * value_at(getattr(one, curve), x), second * value_at(getattr(other, curve), x)
                )
                if size > best:
                    best, top = size, x
            if best > most:
                most, place, inside = best, one.start + top, one.start + length / 2
        return Peak(most, place, inside)

    return measure


def _vertex(sizes: Sequence[float], top: int) -> float:
    """The index at the top of the parabola through the greatest and its neighbours, or 0 if that has none."""
    centre = min(max(top, 1), len(sizes) - 2)
    before, middle, after = sizes[centre - 1 : centre + 2]
    curvature = before - 2 * middle + after
    return centre + (before - after) / curvature / 2 if curvature < 0 else 0.0
