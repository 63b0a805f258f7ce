"""Where a carriage goes as its beam bends and twists."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..carriage_loads import CarriageLoads
from .statics import Bent, Frame, Load, Loading
from .travel import held_at

_PLACES_A_BAY = 8


def softest(frame: Frame | None, low: float, high: float) -> tuple[float, float, float | None]:
    """Where between these places the beam twists most: the length that counts, and the distances to the supports."""
    if frame is None:
        return high, high, None
    found: list[tuple[float, float, float | None]] = [(0.0, 0.0, None)]
    for bay, (start, end) in enumerate(frame.bays):
        if start < end and low <= end and start <= high:
            if bay in (0, len(frame.supports)):
                found.append((arm := high - start if bay else end - low, arm, None))
            else:
                x = min(max((start + end) / 2, low), high)
                found.append(((x - start) * (end - x) / (end - start), x - start, end - x))
    return max(found, key=lambda each: each[0])


def swept(frame: Frame | None, places: Sequence[float], offsets: Sequence[float]) -> tuple[float, float]:
    """What the carriages pass over; of a cantilever, what stands out beyond the nearer one."""
    low, high = min(places) + min(offsets), max(places) + (max(offsets) if frame else min(offsets))
    return max(low, 0.0), max(high, 0.0)


@dataclass
class Carriage:
    """Where the carriage goes under its loads. Of a cantilever axis, the loaded end."""

    frame: Frame | None
    length: float
    flexibility: dict[str, float]  # 1/(E I) by the direction of the load, and 1/(G J) for x; 0 if unknown
    weights: dict[str, float]  # in N/mm, with their signs
    offsets: Sequence[float]  # of the carriages from their middle
    end_load: Load = Load(0.0)  # noqa: RUF009 - a tuple: what goes with a unit line load
    _responses: dict[float, list[tuple[float, float]]] = field(default_factory=dict)

    def _response(self, place: float) -> list[tuple[float, float]]:
        """The deflection and slope there under a unit line load, force and couple."""
        if place not in self._responses:
            frame = self.frame or held_at(self.length, place, self.offsets)
            points = [min(max(place + each, 0.0), self.length) for each in self.offsets]
            (at, *other), bare = points if self.frame else [self.length], Loading(frame, ())
            line = Bent(Loading(frame, [Load(0.0, line=1.0), Load(self.length, line=-1.0), self.end_load]))
            if other:  # a rigid plate lies on the two
                spacing = 2 * self.offsets[0]
                force = [Load(at, 0.5), Load(other[0], 0.5)]
                couple = [Load(at, 1 / spacing), Load(other[0], -1 / spacing)]
                sags = [
                    (each.at("deflection", at), each.at("deflection", other[0]))
                    for each in (line, Bent(bare, force), Bent(bare, couple))
                ]
                self._responses[place] = [((a + b) / 2, (a - b) / spacing) for a, b in sags]
            else:
                bent = line, Bent(bare, [Load(at, 1.0)]), Bent(bare, [Load(at, couple=1.0)])
                self._responses[place] = [(each.at("deflection", at), each.slope_at(at)) for each in bent]
        return self._responses[place]

    def movements(
        self, on: CarriageLoads, place: float, weights: Mapping[str, float] | None = None
    ) -> list[float]:
        (sag, sag_slope), (pushed, pushed_slope), (turned, turned_slope) = self._response(place)
        found = {}
        for direction, couple in (("y", 1000 * on.M_v), ("z", -1000 * on.M)):
            weight, force = (weights or self.weights)[direction], on.of(f"F_{direction}")
            found[direction] = (
                self.flexibility[direction] * (weight * sag + force * pushed + couple * turned),
                self.flexibility[direction]
                * (weight * sag_slope + force * pushed_slope + couple * turned_slope),
            )
        twist = 1000 * on.M_s * self.flexibility["x"]
        twist = twist and twist * softest(self.frame, *swept(self.frame, [place], self.offsets))[0]
        return [found["y"][0], found["z"][0], twist, -found["z"][1], found["y"][1]]

    def grid(self, low: float, high: float) -> list[float]:
        bays = self.frame.bays if self.frame else [(0.0, self.length)]
        places = (a + (b - a) * part / _PLACES_A_BAY for a, b in bays for part in range(_PLACES_A_BAY))
        return sorted({low, high, *(place for place in places if low < place < high)})
