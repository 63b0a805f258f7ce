"""What a drive must move: the forces on its carriage and the motion, phase by phase."""

from collections.abc import Sequence
from dataclasses import dataclass, replace


@dataclass(frozen=True, eq=False, kw_only=True)
class PhaseLoad:
    """One phase of a cycle. The duties of a drive look up their numbers by this record.

    The forces are the sums that the masses and the process exert on the carriage. x is along the travel.
    """

    mass: float  # of all that moves
    force_x: float = 0.0  # with the force of inertia
    force_y: float = 0.0
    force_z: float = 0.0
    steady_force_x: float = 0.0  # without the force of inertia
    force_difference: float = 0.0  # along x, between the two units of a pair
    # The direct and the side load of each carriage, where moments make their sum more than the forces themselves.
    carriage_forces: tuple[float, ...] = ()
    steady_carriage_forces: tuple[float, ...] = ()
    direction: int = 0  # of the motion: 1, -1, or 0 at rest
    acceleration: float = 0.0
    top_speed: float = 0.0  # never negative
    mean_share: float = 0.5  # the mean speed over the top speed
    time: float = 0.0
    distance: float = 0.0
    rounding: float = 0.0  # of an S-curve: the time in which the acceleration rises to its peak

    def without_acceleration(self) -> "PhaseLoad":
        return replace(
            self, acceleration=0.0, force_x=self.steady_force_x, carriage_forces=self.steady_carriage_forces
        )


@dataclass(frozen=True, kw_only=True)
class CycleLoads:
    """A cycle, and the states outside it that a drive must bear too."""

    phases: Sequence[PhaseLoad]
    time: float
    distance: float
    at_rest: Sequence[PhaseLoad]  # with each load of the cycle, and the process forces off
    at_rest_unaided: Sequence[PhaseLoad] = ()  # the same, once a counterbalance has let go
    stops: Sequence[PhaseLoad] = ()  # the emergency stop of each move, with the load of that move
    worst_stops: Sequence[PhaseLoad] = ()  # an emergency stop with each load of the cycle, either way
    cruises: Sequence[Sequence[PhaseLoad]] = ()  # each move at its top speed, with each load of the cycle
