"""Where one axis of a gantry takes the tool, at each moment of the cycle."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..beams.carriage import Carriage
from ..beams.displacement import MOVEMENTS, Displacement, PointMovement, movement_of_point
from ..beams.planes import Bending
from ..loaded_axis import LoadedAxis
from ..motion.phases import Phase

_MOMENTS_A_TRAVEL, _REFINEMENTS, _WORTH_REFINING = 12, 4, 0.93


class Moment(NamedTuple):
    stretch: int
    share: float  # of its time
    mass: str  # of the tool


@dataclass
class ToolPath:
    axis: LoadedAxis
    tool: Mapping[str, int]  # the numbers of its masses, by their names
    cycle: Sequence[Phase]
    carriage: Carriage
    bending: Bending
    _known: dict[tuple[int, float], tuple[Phase, list[list[float]]]] = field(default_factory=dict)
    _vectors: dict[Moment, list[float]] = field(default_factory=dict)

    def _carriages(self, stretch: int, share: float) -> tuple[Phase, list[list[float]]]:
        if (stretch, share) not in self._known:
            whole = self.cycle[stretch]
            assert whole.segment
            phase = whole.segment.at(whole, whole.segment.point(share))
            place = self.axis.within(phase.places[0])
            weights = {
                way: weight - self.bending.mass * self.bending.shaking(phase, way) / 1000
                for way, weight in self.carriage.weights.items()
            }
            units = [self.carriage.movements(on, place, weights) for on in self.axis.on_units(phase)]
            self._known[stretch, share] = phase, units
        return self._known[stretch, share]

    def _movement(self, moment: Moment) -> PointMovement:
        phase, units = self._carriages(moment.stretch, moment.share)
        return movement_of_point(self.axis, self.axis.arms(self.tool[moment.mass], phase.pose), units)

    def vector(self, moment: Moment) -> list[float]:
        """The displacement of the tool in mm, in the axis's own directions."""
        if moment not in self._vectors:
            self._vectors[moment] = self._movement(moment).vector
        return self._vectors[moment]

    def on_board(self, stretch: int) -> list[str]:
        """The masses of the tool then. With nothing on board, the first still marks where the tool is."""
        bodies = self.cycle[stretch].bodies
        return [name for name, number in self.tool.items() if number in bodies] or list(self.tool)[:1]

    def _pieces(self, stretch: int) -> int:
        segment, neighbours = self.cycle[stretch].segment, self.axis.loads.base.neighbours
        assert segment
        places = [place for phase in self.axis.phases for place in phase.places]
        travels = [
            (segment.own, max(places) - min(places)),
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

    def greatest(self) -> Displacement:
        """The displacement by this axis alone."""
        moment = self.worst(lambda each: math.hypot(*self.vector(each)))
        moved, (phase, _) = self._movement(moment), self._carriages(moment.stretch, moment.share)
        movements = dict(zip(MOVEMENTS, moved.carriage, strict=True))
        return Displacement(
            math.hypot(*moved.vector), phase, self.tool[moment.mass], phase.places[0], movements, self.axis
        )
