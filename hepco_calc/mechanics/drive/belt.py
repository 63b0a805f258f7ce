"""The force in the belt or screw. It needs no pulley, gearbox or motor."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...engine.equation import Equation
from . import equations as eq
from .loads import CycleLoads, PhaseLoad
from .regeneration import Regeneration, regeneration


@dataclass(frozen=True)
class Resistance:
    """What works against the motion of a carriage."""

    friction: float = 0.0  # the coefficient of the guide
    drag: float = 0.0  # of the seals and the belt

    def force_equation(self, load: PhaseLoad) -> Equation:
        across = {"F_y": load.force_y, "F_z": load.force_z}
        pressing = ["F_n"] if load.carriage_forces else [symbol for symbol, force in across.items() if force]
        return eq.belt_force(load.direction, pressing if self.friction else [], has_drag=bool(self.drag))

    def belt_force(self, load: PhaseLoad) -> float:
        """The force with which the belt pulls the carriage towards +x."""
        forces = {"F_x": load.force_x, "F_y": load.force_y, "F_z": load.force_z}
        if load.carriage_forces:
            on_each = {f"F_{n}": force for n, force in enumerate(load.carriage_forces, 1)}
            forces["F_n"] = eq.load_on_the_carriages(len(on_each))(on_each)
        return self.force_equation(load)(forces | {"mu": self.friction, "F_0": self.drag})


@dataclass(frozen=True)
class BeltDuty:
    """What a cycle asks of the belt."""

    cycle: CycleLoads
    resistance: Resistance
    forces: Mapping[PhaseLoad, float]  # signed, in every phase and every emergency stop

    @property
    def peak_phase(self) -> PhaseLoad:
        """The phase of the greatest force. The emergency stop of a move counts as one."""
        return max((*self.cycle.phases, *self.cycle.stops), key=lambda load: abs(self.forces[load]))

    @property
    def peak_force(self) -> float:
        return abs(self.forces[self.peak_phase])

    @property
    def running_force(self) -> float:
        """The greatest force in the cycle itself, without any emergency stop."""
        return max(abs(self.forces[load]) for load in self.cycle.phases)

    @property
    def hardest_stop(self) -> PhaseLoad:
        return max(self.cycle.worst_stops, key=lambda load: abs(self.forces[load]))

    @property
    def stop_force(self) -> float | None:
        """The greatest force in any emergency stop, if the cycle has one."""
        return abs(self.forces[self.hardest_stop]) if self.cycle.worst_stops else None

    @property
    def holding_phase(self) -> PhaseLoad:
        """The load that pulls hardest on the carriage at rest."""
        return max(self.cycle.at_rest, key=lambda load: abs(load.force_x))

    @property
    def holding_force(self) -> float:
        """The force that keeps the carriage from falling. Friction is not counted on."""
        return abs(self.holding_phase.force_x)

    @property
    def unaided_holding_phase(self) -> PhaseLoad:
        """The same, also once a counterbalance has let go. A brake must hold this."""
        return max((*self.cycle.at_rest, *self.cycle.at_rest_unaided), key=lambda load: abs(load.force_x))

    @property
    def top_speed(self) -> float:
        return max(load.top_speed for load in (*self.cycle.phases, *self.cycle.stops))

    def power(self, load: PhaseLoad) -> float:
        """The power at the top speed of a phase."""
        return eq.BELT_POWER({"F": self.forces[load], "v": load.top_speed})

    @property
    def peak_power_phase(self) -> PhaseLoad:
        return max(self.cycle.phases, key=self.power)

    @property
    def regeneration(self) -> Regeneration | None:
        """What the load gives back at the belt."""
        braking = [load for load in self.cycle.phases if self.forces[load] * load.direction < 0]
        return regeneration({load: self.power(load) for load in braking}, self.cycle.time)

    @property
    def one_belt_phase(self) -> PhaseLoad:
        """The phase or emergency stop in which one belt of a pair pulls hardest."""
        return max(self.forces, key=lambda load: abs(self.forces[load]) + load.force_difference)

    @property
    def one_belt_force(self) -> float | None:
        """The greatest force in one belt of a pair, where the two share an off-centre load unequally."""
        load = self.one_belt_phase
        return self.force_in_one_belt(load) if load.force_difference else None

    def force_in_one_belt(self, load: PhaseLoad) -> float:
        return eq.ONE_BELT_FORCE({"F": self.forces[load], "F_d": load.force_difference})


def belt_duty(cycle: CycleLoads, resistance: Resistance) -> BeltDuty:
    loads = (*cycle.phases, *cycle.stops, *cycle.worst_stops)
    return BeltDuty(cycle, resistance, {load: resistance.belt_force(load) for load in loads})
