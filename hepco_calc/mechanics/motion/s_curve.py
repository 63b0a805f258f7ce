"""A move from rest to rest with limited jerk, in SI units."""

import math
from collections.abc import Callable
from typing import NamedTuple


class Instant(NamedTuple):
    distance: float
    speed: float
    acceleration: float


def _greatest(holds: Callable[[float], bool], high: float) -> float:
    low = 0.0
    while low < (middle := (low + high) / 2) < high:
        low, high = (middle, high) if holds(middle) else (low, middle)
    return high


class SCurve(NamedTuple):
    distance: float
    acceleration: float
    deceleration: float
    jerk: float

    def _both_ramps(self, speed: float) -> float:
        peaks = (min(rate, math.sqrt(speed * self.jerk)) for rate in (self.acceleration, self.deceleration))
        return sum(speed / peak + peak / self.jerk for peak in peaks)

    def time_at(self, speed: float) -> float:
        return self.distance / speed + self._both_ramps(speed) / 2

    @property
    def highest_speed(self) -> float:
        """The speed at which the two ramps take the whole distance."""
        without_jerk = math.sqrt(2 * self.distance / (1 / self.acceleration + 1 / self.deceleration))
        return _greatest(lambda speed: speed * self._both_ramps(speed) / 2 < self.distance, without_jerk)

    def speed_for(self, time: float) -> float:
        return _greatest(lambda speed: self.time_at(speed) > time, self.highest_speed)


def on_a_ramp(elapsed: float, time: float, peak: float, rounding: float) -> Instant:
    """An instant of a ramp from rest, whose acceleration takes `rounding` seconds to reach its `peak` or to fall."""
    top = peak * (time - rounding)
    if elapsed > time / 2:  # the second half mirrors the first
        mirrored = on_a_ramp(left := max(time - elapsed, 0.0), time, peak, rounding)
        return Instant(
            top * (time / 2 - left) + mirrored.distance, top - mirrored.speed, mirrored.acceleration
        )
    if elapsed < rounding:
        rate = peak * elapsed / rounding
        return Instant(rate * elapsed**2 / 6, rate * elapsed / 2, rate)
    since = elapsed - rounding / 2
    return Instant(peak * (since**2 / 2 + rounding**2 / 24), peak * since, peak)
