"""The loads of an axis as its beam takes them, in two planes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ....mechanics.beams.statics import Frame, Load
from ....mechanics.beams.travel import Passage, Reach, Sweep
from ....mechanics.carriage_loads import LETTERS, State
from ....mechanics.motion.phases import Phase
from ..loads import Loads
from ..solution import AxisSolution


class Plane(NamedTuple):
    """Seen with x to the right, and so that weight acts downward."""

    axis: str
    inertia: str  # the product's keys
    fibre: str
    moment: str
    force_sign: int  # from the force on the carriage to a load that is positive downward
    moment_sign: int  # from its moment to a clockwise couple

    @property
    def force(self) -> str:
        return f"F_{self.axis}"

    @property
    def inertia_symbol(self) -> str:
        return f"I_{self.inertia[1:]}"


def planes_of(mounting: str) -> list[Plane]:
    """That of gravity first."""
    up = -1 if mounting == "inverted" else 1
    planes = [Plane("z", "Ixx", "y_vertical", "M", -up, up), Plane("y", "Iyy", "y_horizontal", "M_v", -1, -1)]
    return planes[::-1] if mounting == "wall" else planes


@dataclass
class Bending:
    axis: AxisSolution
    loads: Loads
    frame: Frame | None  # None for a cantilever axis
    planes: Sequence[Plane]
    weights: Sequence[float]  # in N/mm, in each plane
    mass: float = 0.0  # in kg/m, which the axes that carry the unit shake

    def __post_init__(self) -> None:
        self.length = self.axis.values["L"].number
        self.states: dict[Passage, State] = {}
        self._passages: dict[object, Passage] = {}

    @property
    def letters(self) -> list[str]:
        """Of the carriages that load the beam, in the order of a passage's loads."""
        return [LETTERS[end] for end in self.loads.ends] if self.frame else [""]

    def shaking(self, phase: Phase, direction: str) -> float:
        """The acceleration of the whole unit."""
        return phase.pose.rate(direction) if direction in self.axis.base.carried_along else 0.0

    def weights_in(self, phase: Phase) -> list[float]:
        return [
            weight - plane.force_sign * self.mass * self.shaking(phase, plane.axis) / 1000
            for plane, weight in zip(self.planes, self.weights, strict=True)
        ]

    @property
    def end_load(self) -> Load | None:
        """Of the motor of a carried unit, for each N/mm of the unit's own."""
        end = self.axis.installation.end_mass
        if not (end and self.mass):
            return None
        return Load(self.length * end.at_far_end, 1000 * self.axis.values["m_b"].number / self.mass)

    def _standing(self, weights: Sequence[float]) -> tuple[tuple[Load, ...], ...]:
        ends = [self.end_load] if self.end_load else []
        return tuple(
            (
                Load(0.0, line=each),
                Load(self.length, line=-each),
                *(Load(end.at, each * end.force) for end in ends),
            )
            for each in weights
        )

    def passage(self, state: State) -> Passage:
        """Phases with the same loads and travel share one."""
        shared = zip(self.loads.ends, self.axis.offsets, strict=True) if self.frame else [(0, self.length)]
        loads = [(at, self.loads.on(state._replace(end=end))) for end, at in shared]
        groups = tuple(
            tuple(
                Load(at, each.force_sign * on.of(each.force), 1000 * each.moment_sign * on.of(each.moment))
                for at, on in loads
            )
            for each in self.planes
        )
        low, high = (min(max(round(place, 9), 0.0), self.length) for place in sorted(state.phase.places))
        weights = self.weights_in(state.phase)
        standing = None if weights == list(self.weights) else self._standing(weights)
        passage = self._passages.setdefault(
            (groups, low, high, standing), Passage(groups, low, high, standing)
        )
        self.states.setdefault(passage, state)
        return passage

    def sweep(self, phases: Sequence[Phase]) -> Sweep:
        standing = self._standing(self.weights)
        passages = list(
            dict.fromkeys(self.passage(State(phase, side)) for phase in phases for side in self.loads.sides)
        )
        return (
            Sweep(self.frame, standing, passages)
            if self.frame
            else Reach(self.length, standing, passages, self.axis.offsets)
        )
