"""The lowest natural frequency of a beam in bending, by finite elements with consistent mass.

K − λM is positive definite for just those λ that lie below the lowest eigenvalue. So one elimination along the beam
tells on which side a trial lies, and halving finds it. Lengths are in mm and masses in kg; λ is ω² over E I.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from .statics import Bent, Frame, Load, Loading

_ELEMENTS_A_BAY = 4  # within 0.2 % for a span that is clamped at both ends
_PLACES_A_BAY = 12
_NEAR = 1e-3  # of a bay: a shorter element would cost the digits of the others
_TOLERANCE = 1e-5


class Spread(NamedTuple):
    start: float
    end: float
    mass: float  # per mm


class Point(NamedTuple):
    at: float
    mass: float


class Model:
    def __init__(self, frame: Frame, spread: Sequence[Spread], points: Sequence[Point] = ()) -> None:
        self.frame, self.spread, self.points = frame, spread, points
        nodes = sorted(self._nodes())
        self._masses = [0.0] * len(nodes)
        for at, mass in points:
            self._masses[min(range(len(nodes)), key=lambda n: abs(nodes[n] - at))] += mass
        holds = {support.at: 1 + support.fixed for support in frame.supports}
        self._held = [holds.get(node, 0) for node in nodes]
        self._elements = [
            (b - a, sum(each.mass * max(0.0, min(b, each.end) - max(a, each.start)) for each in spread))
            for a, b in pairwise(nodes)
        ]

    def _nodes(self) -> Iterator[float]:
        yield from self.frame.places
        for start, end in self.frame.bays:
            if (length := end - start) > _NEAR * _NEAR * self.frame.length:
                own = [start, end]
                for at in sorted(point.at for point in self.points if start < point.at < end):
                    if all(abs(at - node) > _NEAR * length for node in own):
                        own.append(at)
                for part in range(1, _ELEMENTS_A_BAY):
                    at = start + length * part / _ELEMENTS_A_BAY
                    if all(abs(at - node) > length / _ELEMENTS_A_BAY / 4 for node in own):
                        own.append(at)
                yield from (node for node in own if node not in self.frame.places)

    def is_below(self, trial: float) -> bool:
        """Eliminates the nodes from the left. The pivot of each is [[a, b], [b, c]], for deflection and slope."""
        a = b = c = 0.0
        for held, mass, (h, own) in zip(self._held, self._masses, [*self._elements, (0.0, 0.0)], strict=True):
            k, m = 1 / h**3 if h else 0.0, trial * own / 420
            direct, cross, turning = 12 * k - 156 * m, h * (6 * k - 22 * m), h * h * (4 * k - 4 * m)
            a, b, c = a + direct - trial * mass, b + cross, c + turning
            if held == 0 and a > 0 and (determinant := a * c - b * b) > 0:
                a, b, c = c / determinant, -b / determinant, a / determinant
            elif held == 1 and c > 0:
                a, b, c = 0.0, 0.0, 1 / c
            elif held == 2:
                a = b = c = 0.0
            else:
                return False
            p, q, s = -12 * k - 54 * m, h * (6 * k + 13 * m), h * h * (2 * k + 3 * m)  # to the next node
            a, b, c = (
                direct - (a * p * p - 2 * b * p * q + c * q * q),
                -cross - (a * p * q + b * (p * s - q * q) - c * q * s),
                turning - (a * q * q + 2 * b * q * s + c * s * s),
            )
        return True

    def eigenvalue(self, above: float | None = None) -> float:
        """`above` is a value that is known not to lie below it."""
        longest = max(end - start for start, end in self.frame.bays)
        high = above or 1 / (longest**3 * (sum(self._masses) + sum(own for _, own in self._elements)))
        while self.is_below(high):
            high *= 4
        low = high * 0.8
        while not self.is_below(low):
            low, high = low / 4, low
        while high - low > _TOLERANCE * high:
            middle = (low + high) / 2
            low, high = (middle, high) if self.is_below(middle) else (low, middle)
        return low

    def flexibility(self) -> float:
        """Each point mass times the deflection under a unit force there, summed; times E I."""
        bare = Loading(self.frame, ())
        return sum(mass * Bent(bare, [Load(at, 1.0)]).at("deflection", at) for at, mass in self.points)


def hertz(eigenvalue: float, stiffness: float) -> float:
    """The frequency, with E I in N·mm²."""
    return math.sqrt(1000 * stiffness * eigenvalue) / math.tau


def places_along(frame: Frame, start: float, end: float, offsets: Sequence[float] = (0.0,)) -> list[float]:
    """The places to try for a group that travels: the likeliest first, so that few of the others need solving."""
    shares = sorted(
        (part / _PLACES_A_BAY for part in range(_PLACES_A_BAY + 1)), key=lambda share: abs(share - 0.5)
    )
    centre = (min(offsets) + max(offsets)) / 2
    bays = sorted(frame.bays, key=lambda bay: bay[0] - bay[1])
    places = (
        low + share * (high - low) - offset
        for share in shares
        for low, high in bays
        for offset in dict.fromkeys((centre, min(offsets), max(offsets)))
    )
    return list(dict.fromkeys([*(min(max(place, start), end) for place in places), start, end]))


def lowest(places: Sequence[float], model_at: Callable[[float], Model]) -> tuple[float, Model, float]:
    """The least eigenvalue with the load at or between these places, its model, and the place."""
    model = model_at(place := places[0])
    least = model.eigenvalue()

    def try_each(trials: Iterable[float]) -> None:
        nonlocal least, model, place
        for trial in trials:
            if not (other := model_at(trial)).is_below(least * (1 - 10 * _TOLERANCE)):
                least, model, place = other.eigenvalue(least), other, trial

    try_each(places[1:])
    step = min((abs(other - place) for other in places if other != place), default=0.0)
    for share in (2, 4) if step else ():
        try_each(
            [each for way in (-1, 1) if min(places) < (each := place + way * step / share) < max(places)]
        )
    return least, model, place
