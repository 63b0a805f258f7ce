"""Where one axis of a gantry takes the tool, at each moment of the cycle."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ....mechanics.beams.carriage import Carriage
from ....mechanics.carriage_loads import State
from ....mechanics.motion.phases import Phase
from ..solution import AxisSolution
from .displacement import MOVEMENTS, Moved, arms_of, follow
from .planes import Bending

_MOMENTS_A_TRAVEL, _REFINEMENTS, _WORTH_REFINING = 12, 4, 0.93


class Moment(NamedTuple):
    stretch: int
    share: float  # of its time
    mass: str  # of the tool


@dataclass
class Follower:
    axis: AxisSolution
    cycle: Sequence[Phase]
    carriage: Carriage
    bending: Bending
    _known: dict[tuple[int, float], tuple[Phase, list[list[float]]]] = field(default_factory=dict)
    _vectors: dict[Moment, list[float]] = field(default_factory=dict)

    def _carriages(self, stretch: int, share: float) -> tuple[Phase, list[list[float]]]:
        if (stretch, share) not in self._known:
            whole, loads = self.cycle[stretch], self.axis.loads
            assert whole.segment
            phase = whole.segment.at(whole, whole.segment.point(share))
            place = min(max(phase.places[0], 0.0), self.carriage.length)
            weights = {
                way: weight - self.bending.mass * self.bending.shaking(phase, way) / 1000
                for way, weight in self.carriage.weights.items()
            }
            units = [
                self.carriage.movements(loads.on(State(phase, side)), place, weights) for side in loads.sides
            ]
            self._known[stretch, share] = phase, units
        return self._known[stretch, share]

    def _followed(self, moment: Moment) -> tuple[list[float], list[float]]:
        (phase, units), body = self._carriages(*moment[:2]), self.axis.bodies.masses[moment.mass]
        return follow(self.axis, arms_of(self.axis, body, phase.pose), units)

    def vector(self, moment: Moment) -> list[float]:
        """In mm, in the axis's own directions."""
        if moment not in self._vectors:
            self._vectors[moment] = self._followed(moment)[1]
        return self._vectors[moment]

    def on_board(self, stretch: int) -> list[str]:
        """With nothing on board, the first mass still marks where the tool is."""
        tool, bodies = self.axis.installation.tool, self.cycle[stretch].bodies
        return [key for key in tool if self.axis.bodies.masses[key] in bodies] or list(tool[:1])

    def _pieces(self, stretch: int) -> int:
        segment, neighbours = self.cycle[stretch].segment, self.axis.base.neighbours
        assert segment
        low, high = self.axis.travel
        travels = [
            (segment.own, high - low),
            *((track, neighbours[way].stroke) for way, track in segment.others.items()),
        ]
        shares = (
            abs(track.after(segment.time).distance - track.after(0).distance) / whole
            for track, whole in travels
            if whole
        )
        bays = (
            len(self.carriage.frame.supports) - 1
            if self.carriage.frame and segment.own.phase.direction
            else 1
        )
        return math.ceil(round(_MOMENTS_A_TRAVEL * max(shares, default=0.0), 6)) * max(1, bays // 2)

    def worst(self, size_of: Callable[[Moment], float]) -> Moment:
        peaks = []
        for stretch in range(len(self.cycle)):
            pieces = self._pieces(stretch)
            shares = [n / (pieces or 1) for n in range(pieces + 1)]
            best = max(
                (Moment(stretch, share, mass) for share in shares for mass in self.on_board(stretch)),
                key=size_of,
            )
            peaks.append((size_of(best), best, pieces))
        most, worst, _ = max(peaks)
        for size, best, pieces in peaks:
            for halving in range(1, _REFINEMENTS + 1) if pieces and size > _WORTH_REFINING * most else ():
                near = (min(max(best.share + way / pieces / 2**halving, 0.0), 1.0) for way in (-1, 1))
                best = max((best, *(best._replace(share=share) for share in near)), key=size_of)
            worst = max(worst, best, key=size_of)
        return worst

    def greatest(self) -> Moved:
        """By this axis alone."""
        moment = self.worst(lambda each: math.hypot(*self.vector(each)))
        (own, centre), phase = self._followed(moment), self._carriages(*moment[:2])[0]
        body, movements = self.axis.bodies.masses[moment.mass], dict(zip(MOVEMENTS, own, strict=True))
        return Moved(math.hypot(*centre), phase, body, phase.places[0], movements, self.axis)
