"""The loads of an axis as its beam takes them, in two planes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..carriage_loads import LETTERS, State
from ..loaded_axis import LoadedAxis
from ..motion.phases import Phase
from .statics import Frame, Load
from .travel import Passage, Reach, Sweep


class Plane(NamedTuple):
    """A plane of bending, seen with x to the right, and so that weight acts downward."""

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
    """Both planes, with that of gravity first."""
    up = -1 if mounting == "inverted" else 1
    planes = [Plane("z", "Ixx", "y_vertical", "M", -up, up), Plane("y", "Iyy", "y_horizontal", "M_v", -1, -1)]
    return planes[::-1] if mounting == "wall" else planes


@dataclass
class Bending:
    """Turns the loads on the carriages into loads on the beam, for the solver."""

    axis: LoadedAxis
    frame: Frame | None  # None for a cantilever axis
    planes: Sequence[Plane]
    weights: Sequence[float]  # in N/mm, in each plane
    mass: float = 0.0  # in kg/m, which the axes that carry the unit shake

    def __post_init__(self) -> None:
        self.loads, self.length = self.axis.loads, self.axis.length
        self.states: dict[Passage, State] = {}
        self._passages: dict[object, Passage] = {}

    @property
    def letters(self) -> list[str]:
        """The letters of the carriages that load the beam, in the order of a passage's loads."""
        return [LETTERS[end] for end in self.loads.ends] if self.frame else [""]

    def shaking(self, phase: Phase, direction: str) -> float:
        """The acceleration of the whole unit."""
        return phase.pose.rate(direction) if direction in self.loads.base.carried_along else 0.0

    def weights_in(self, phase: Phase) -> list[float]:
        return [
            weight - plane.force_sign * self.mass * self.shaking(phase, plane.axis) / 1000
            for plane, weight in zip(self.planes, self.weights, strict=True)
        ]

    @property
    def end_load(self) -> Load | None:
        """The load of a carried unit's motor, for each N/mm of the unit's own."""
        motor = self.axis.motor
        if not (motor and self.mass):
            return None
        return Load(self.length if motor.at_far_end else 0.0, 1000 * motor.mass / self.mass)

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
        """The loads of a state and their travel. States that are alike get the same passage."""
        shared = zip(self.loads.ends, self.axis.offsets, strict=True) if self.frame else [(0, self.length)]
        loads = [(at, self.loads.on(state._replace(end=end))) for end, at in shared]
        groups = tuple(
            tuple(
                Load(at, each.force_sign * on.of(each.force), 1000 * each.moment_sign * on.of(each.moment))
                for at, on in loads
            )
            for each in self.planes
        )
        low, high = self.axis.stretch_of(state.phase)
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
