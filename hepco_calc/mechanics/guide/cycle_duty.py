"""What the cycle of an axis asks of its guide: the load factor in each phase, the peak and the mean."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ..carriage_loads import LoadModel, State
from ..motion.phases import Phase
from .life import LifeLaw, MeanLoadFactor, Share, mean_load_factor
from .load_factor import Sizes, load_factor, sizes_of


@dataclass(frozen=True)
class RatedState:
    state: State
    sizes: Sizes  # none is zero
    factor: float
    mean: float | None = None  # that wears as much over its phase, where other axes shift the load meanwhile

    @property
    def wearing(self) -> float:
        return self.factor if self.mean is None else self.mean


def rated(state: State, sizes: Sizes, ratings: Sizes) -> RatedState:
    return RatedState(state, sizes, load_factor(sizes, ratings))


def worst(states: Iterable[RatedState]) -> RatedState:
    return max(states, key=lambda each: each.factor)


@dataclass(frozen=True)
class CycleDuty:
    everywhere: Sequence[RatedState]  # each phase, on each carriage
    rows: Sequence[RatedState]  # each phase, on the carriage that wears most
    shares: Sequence[float | None]  # of each row, in %; None while the carriage stands
    mean: MeanLoadFactor | None  # None if it never moves

    @property
    def peak(self) -> RatedState:
        return worst(self.everywhere)


@dataclass(frozen=True)
class LoadedGuide:
    """The loads on an axis, and the guide that takes them."""

    loads: LoadModel
    ratings: Sizes
    law: LifeLaw
    fv: float
    by_time: bool  # whether a phase counts by its time, as the datasheet has it, or by its distance

    def worst_in(self, states: Iterable[State]) -> RatedState:
        return worst(
            rated(each, sizes_of(self.loads.on(each)), self.ratings) for each in dict.fromkeys(states)
        )

    def _rate_phase(self, phase: Phase, side: int, end: int) -> RatedState:
        """A phase at its worst, for one carriage."""

        def worst_of(poses: Iterable[Phase]) -> RatedState:
            return self.worst_in(each for pose in poses for each in self.loads.states_of(pose, side, end))

        segment = phase.segment
        if not (segment and (segment.moves_several_axes or segment.reach_matters)):
            return worst_of(self.loads.base.poses(phase))
        along_the_path, damage = [], 0.0
        for sample in segment.samples:
            usual, *eased = segment.at_its_peaks(segment.at(phase, sample.point))
            along_the_path.append(own := worst_of([usual]))
            if eased:
                along_the_path.append(worst_of(eased))
            damage += self.law.damage(own.factor, self.fv) * (
                sample.time if self.by_time else sample.distance
            )
        peak = worst(along_the_path)
        whole = replace(peak.state.phase, places=phase.places)
        return replace(
            peak, state=peak.state._replace(phase=whole), mean=self.law.factor_for(damage, self.fv)
        )

    def _weight(self, row: RatedState) -> float:
        phase = row.state.phase
        if not phase.direction or phase.kind == "stop":
            return 0.0
        return phase.time if self.by_time else phase.distance

    def _wear(self, rows: Sequence[RatedState]) -> float:
        return sum(self.law.damage(row.wearing, self.fv) * self._weight(row) for row in rows)

    def duty(self, phases: Sequence[Phase]) -> CycleDuty:
        """Emergency stops among the phases count for the peak, and not for the wear."""
        carriages = [
            [self._rate_phase(phase, side, end) for phase in phases]
            for side in self.loads.sides
            for end in self.loads.ends
        ]
        rows = max(carriages, key=self._wear)
        weights = list(map(self._weight, rows))
        whole = sum(weights)
        shares = [100 * weight / whole if weight else None for weight in weights]
        moving = [Share(row.wearing, share) for row, share in zip(rows, shares, strict=True) if share]
        mean = (
            mean_load_factor(self.law, self.fv, dict(enumerate(moving, 1)), self.by_time) if moving else None
        )
        return CycleDuty([row for own in carriages for row in own], rows, shares, mean)
