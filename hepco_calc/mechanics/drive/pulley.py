"""The torque at the pulley or screw, which is also the torque at the output of the gearbox."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ...engine.equation import Equation
from . import equations as eq
from .belt import BeltDuty
from .loads import PhaseLoad


@dataclass(frozen=True)
class Pulley:
    """A pulley, or a screw taken as the pulley that gives the same travel in a turn."""

    radius: float
    inertia: float = 0.0  # of all that turns with it

    @classmethod
    def of_diameter(cls, diameter: float, inertia: float = 0.0) -> "Pulley":
        return cls(eq.PULLEY_RADIUS({"D": diameter}), inertia)

    @classmethod
    def of_lead(cls, lead: float, inertia: float = 0.0) -> "Pulley":
        return cls(eq.SCREW_RADIUS({"p": lead}), inertia)

    def torque_equation(self, load: PhaseLoad) -> Equation:
        return eq.pulley_torque(with_inertia=bool(self.inertia and load.acceleration))

    def torque(self, load: PhaseLoad, belt_force: float) -> float:
        numbers = {"F": belt_force, "r_p": self.radius, "J_p": self.inertia, "a_x": load.acceleration}
        return self.torque_equation(load)(numbers)


@dataclass(frozen=True)
class PulleyDuty:
    """What a cycle asks at the shaft of the pulley."""

    belt: BeltDuty
    pulley: Pulley
    torques: Mapping[PhaseLoad, float]  # signed, in every phase and in the worst stops
    steady_torques: Mapping[PhaseLoad, float]  # in each S-curve, as if it did not accelerate
    peak_torque: float
    cubes: Mapping[PhaseLoad, float]  # torque³ × distance in each phase
    mean_torque: float  # the cubic mean over the distance, by which a gearbox wears
    stop_torque: float | None  # the greatest in any emergency stop

    @property
    def sum_of_cubes(self) -> float:
        return sum(self.cubes.values())

    @cached_property
    def alike(self) -> Mapping[PhaseLoad, PhaseLoad]:
        """For each phase, the first that asks the same torque of any motor."""
        first: dict[tuple[float, ...], PhaseLoad] = {}
        return {
            load: first.setdefault((self.torques[load], load.acceleration, load.direction), load)
            for load in self.belt.cycle.phases
        }


def pulley_duty(belt: BeltDuty, pulley: Pulley) -> PulleyDuty:
    cycle = belt.cycle
    torques = {load: pulley.torque(load, belt.forces[load]) for load in (*cycle.phases, *cycle.worst_stops)}
    steady_torques = {}
    for load in cycle.phases:
        if load.rounding:
            steady = load.without_acceleration()
            steady_torques[load] = pulley.torque(steady, belt.resistance.belt_force(steady))
    cubes = {load: abs(torques[load]) ** 3 * load.distance for load in cycle.phases}
    return PulleyDuty(
        belt,
        pulley,
        torques,
        steady_torques,
        peak_torque=max(abs(torques[load]) for load in cycle.phases),
        cubes=cubes,
        mean_torque=eq.GEARBOX_MEAN_TORQUE({"S_g": sum(cubes.values()), "s_cyc": cycle.distance})
        if cycle.distance
        else 0.0,
        stop_torque=max((abs(torques[load]) for load in cycle.worst_stops), default=None),
    )
