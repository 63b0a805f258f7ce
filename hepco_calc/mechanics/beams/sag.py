"""The deflection of an axis's beam: in each phase, and at its greatest."""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import groupby

from ..carriage_loads import State
from ..motion.phases import Phase
from ..motion.refining import refined
from .planes import Bending
from .quick import quick_resultant
from .statics import Curve
from .travel import Extreme, Measure, Passage, resultant

_WORTH_A_CLOSER_LOOK = 0.997


class Sag:
    def __init__(self, bending: Bending, stiffnesses: Sequence[float]) -> None:
        """`stiffnesses` has the E I of each plane."""
        self.bending, cycle = bending, bending.axis.phases
        flexibilities = [1 / each for each in stiffnesses]
        self.measure = resultant("deflection", flexibilities)
        # Phases that are cut into segments make many passages, so a quick search rules most of them out first.
        self._screens_first = any(phase.segment for phase in cycle)
        self.resultant: Callable[[Curve, Sequence[float]], Measure] = (
            quick_resultant if self._screens_first else resultant
        )
        self._quick_measure = self.resultant("deflection", flexibilities)
        self._found: dict[Passage, Extreme] = {}
        self._any_passage = bending.sweep(cycle[:1])
        self.phases = refined(cycle, lambda phase: self._in_phase(phase).peak.size)
        self.sweep = self._any_passage.over(bending.sweep(self.phases).passages)

    def _in_phase(self, phase: Phase) -> Extreme:
        """The deflection of the worse unit, only as finely as a table needs."""
        passages = [self.bending.passage(State(phase, side)) for side in self.bending.loads.sides]
        for passage in passages:
            if passage not in self._found:
                self._found[passage] = self._any_passage.worst(self._quick_measure, smooth=True, only=passage)
        return max((self._found[each] for each in passages), key=lambda each: each.peak.size)

    @cached_property
    def greatest(self) -> Extreme:
        passages = self.sweep.passages
        if self._screens_first:
            least = _WORTH_A_CLOSER_LOOK * max(self._found[each].peak.size for each in passages)
            passages = [each for each in passages if self._found[each].peak.size >= least]
        return self.sweep.over(passages).worst(self.measure, smooth=True)

    def by_phase(self) -> list[tuple[Phase, Extreme]]:
        """Each phase of the cycle, with the worst of the pieces that it was refined into."""
        self._found[self.greatest.passage] = self.greatest
        groups = [list(pieces) for _, pieces in groupby(self.phases, lambda phase: phase.id)]
        return [(own[0], max(map(self._in_phase, own), key=lambda each: each.peak.size)) for own in groups]
