"""The torque that a motor can give, by its speed."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

from . import equations as eq


@dataclass(frozen=True)
class TorqueCurve:
    """Straight lines between points. The curve is level before the first point and beyond the last."""

    speeds: Sequence[float]  # rising
    torques: Sequence[float]

    def points_around(self, speed: float) -> tuple[int, int]:
        """The indexes of the points on either side of a speed, or one index twice where the curve is level."""
        after = bisect_left(self.speeds, speed)
        if after == len(self.speeds):
            return after - 1, after - 1
        if after == 0 or self.torques[after - 1] == self.torques[after]:
            return after, after
        return after - 1, after

    def at(self, speed: float) -> float:
        before, after = self.points_around(speed)
        if before == after:
            return self.torques[after]
        torques = {"T_1": self.torques[before], "T_2": self.torques[after]}
        speeds = {"n_1": self.speeds[before], "n_2": self.speeds[after], "n": speed}
        return eq.TORQUE_ON_A_CURVE(torques | speeds)
