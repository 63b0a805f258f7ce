"""A solved axis as the plain numbers that a drive needs. No other module of the drive reads the axis."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from ...engine.message import Message
from ...engine.numbers import Value
from ...engine.worksheet import Scope
from ...mechanics.carriage_loads import CarriageLoads, State
from ...mechanics.drive.brake import BrakeDuty
from ...mechanics.drive.loads import CycleLoads, PhaseLoad
from ...mechanics.motion.phases import Phase, Pose
from ..axis.checks.stopping import Run, runs
from ..axis.inputs.keys import BrakeRates
from ..axis.solution import AxisSolution, stopped_by_the_brake

_ROUNDING = 1 + 1e-9


class AxisLoads:
    """The loads of an axis on its drive, in `cycle`, and the phase of the axis that each stands for.

    The drive's own moving mass and the body of a cantilever axis count as further masses on the carriage.
    """

    def __init__(self, axis: AxisSolution, moving_mass: Value | None, for_each_belt: bool = False) -> None:
        """With `for_each_belt`, it also finds how unequally the two belts of a pair are loaded."""
        self._axis, self._for_each_belt = axis, for_each_belt
        self.cycle_time, self.cycle_distance = axis.values["t_cyc"], axis.values["s_cyc"]
        self.stop_rate = axis.values.get("a_e")
        self.knows_its_ends = axis.knows_its_ends

        further = dict(enumerate(_further_masses(axis, moving_mass), len(axis.bodies.names) + 1))
        self._further = tuple(further)
        self._moving_mass = self._further[:1] if moving_mass else ()
        self._aliases = {f"m_{n}": symbol for n, (symbol, _) in further.items()}
        self._loads = axis.loads.with_values({f"m_{n}": mass for n, (_, mass) in further.items()})

        self.phases: dict[PhaseLoad, Phase] = {}
        self.brakings = [phase for phase in axis.motion if phase.kind == "brake"]  # one for each move
        self.cycle = CycleLoads(
            phases=[self._in_the_cycle(phase) for phase in axis.phases],
            time=self.cycle_time.number,
            distance=self.cycle_distance.number,
            at_rest=[self._load(phase) for phase in axis.at_rest],
            at_rest_unaided=[self._load(phase) for phase in _at_rest_unaided(axis)],
            stops=[self._in_a_stop(self._as_asked(phase)) for phase in axis.stops],
            worst_stops=[self._in_a_stop(self._as_asked(phase)) for phase in axis.worst_stops],
            cruises=self._cruises(),
        )

    def _as_asked(self, stop: Phase) -> Phase:
        """A stop at the rate that the case gives, whatever brake the axis was last solved with."""
        if not (self.stop_rate and stop.direction):
            return stop
        rate = self.stop_rate
        return replace(stop, acceleration=-stop.direction * rate.number, rate_is_given=rate.exact)

    @cached_property
    def before_a_stop(self) -> dict[tuple[int, tuple[int, ...]], PhaseLoad]:
        """The load at constant speed that each emergency stop begins from, by its direction and its bodies."""
        stops = (self.phases[load] for load in (*self.cycle.stops, *self.cycle.worst_stops))
        distinct = {(stop.direction, stop.bodies): stop for stop in stops if stop.direction}
        return {key: self._load(replace(stop.steady, pose=Pose())) for key, stop in distinct.items()}

    def stopped_at(self, rates: BrakeRates) -> CycleLoads:
        """The cycle with its emergency stops at the rates of a brake."""

        def braked(loads: Sequence[PhaseLoad]) -> list[PhaseLoad]:
            return [self._in_a_stop(stopped_by_the_brake(self.phases[load], rates)) for load in loads]

        return replace(self.cycle, stops=braked(self.cycle.stops), worst_stops=braked(self.cycle.worst_stops))

    def _state(self, phase: Phase) -> State:
        """The state of the whole carriage. Where the other axes of a gantry stand alters no force."""
        pose = Pose(a_y=phase.pose.a_y, a_z=phase.pose.a_z)
        return State(replace(phase, bodies=phase.bodies + self._further, pose=pose))

    def _load(self, phase: Phase, **more: Any) -> PhaseLoad:
        state = self._state(phase)
        forces, masses = self._loads.on(state), (f"m_{n}" for n in state.phase.bodies)
        load = PhaseLoad(
            mass=sum(self._loads.values[mass].number for mass in masses if self._loads.has(mass)),
            force_x=forces.F_x,
            force_y=forces.F_y,
            force_z=forces.F_z,
            carriage_forces=self._carriage_forces(phase, forces),
            direction=phase.direction,
            acceleration=phase.acceleration,
            top_speed=max(map(abs, phase.speeds)),
            **more,
        )
        self.phases[load] = phase
        return load

    def _carriage_forces(self, phase: Phase, whole: CarriageLoads) -> tuple[float, ...]:
        """The loads of the carriages that friction acts on, or none where they only share the forces on the whole."""
        if not (self._axis.keys.carriages and phase.direction):
            return ()
        model, found = self._loads.model, list[tuple[float, ...]]()
        for posed in self._axis.posed([phase]):
            with_belt = replace(posed, bodies=posed.bodies + self._moving_mass)
            for reach in posed.places if model.cantilever else (None,):
                states = (State(with_belt, side, reach, end) for side in model.sides for end in model.ends)
                on_each = [model.on(state) for state in states]
                found.append(tuple(force for each in on_each for force in (each.F_z, each.F_y) if force))
        worst = max(found, key=lambda forces: sum(map(abs, forces)))
        return worst if sum(map(abs, worst)) > (abs(whole.F_y) + abs(whole.F_z)) * _ROUNDING else ()

    def _in_the_cycle(self, phase: Phase) -> PhaseLoad:
        steady = self._loads.on(self._state(phase.steady))
        return self._load(
            phase,
            steady_force_x=steady.F_x,
            steady_carriage_forces=self._carriage_forces(phase.steady, steady) if phase.rounding else (),
            force_difference=self._force_difference(phase),
            mean_share=phase.mean_share,
            time=phase.time,
            distance=phase.distance,
            rounding=phase.rounding,
        )

    def _in_a_stop(self, phase: Phase) -> PhaseLoad:
        return self._load(phase, force_difference=self._force_difference(phase))

    def _force_difference(self, phase: Phase) -> float:
        if not self._for_each_belt:
            return 0.0
        on = self._axis.loads.on
        return max(
            abs(on(State(each, 1)).F_x - on(State(each, -1)).F_x) for each in self._axis.posed([phase])
        )

    def _cruises(self) -> list[list[PhaseLoad]]:
        """Each move at its top speed, with each load. Moves of one speed share their records."""
        made: dict[object, PhaseLoad] = {}

        def cruise(move: Phase, bodies: tuple[int, ...]) -> PhaseLoad:
            key = bodies, move.speeds[0]
            if key not in made:
                made[key] = self._load(replace(move.steady, bodies=bodies, kind="cruise"))
            return made[key]

        at_rest = self._axis.at_rest
        return [[cruise(move, load.bodies) for load in (move, *at_rest)] for move in self.brakings]

    def brake_runs(self, brake: BrakeDuty) -> list[Run]:
        """The stop on the brake from each move, with the room that the axis has for it."""
        distances = {move: stop.distance for move, stop in zip(self.brakings, brake.stops, strict=True)}
        return runs(self._axis, lambda move: distances[move])

    def write_forces(
        self, scope: Scope, name: str, load: PhaseLoad, forces: Sequence[str], why: Message
    ) -> None:
        """Print the lines that sum these forces on the carriage, and put their values in the scope."""
        state = self._state(self.phases[load])
        scope.values |= self._loads.work(scope, name, state, forces, why, self._aliases)


def _at_rest_unaided(axis: AxisSolution) -> list[Phase]:
    return [phase for gone in axis.helping for phase in axis.without(gone).at_rest]


def can_fall(axis: AxisSolution) -> bool:
    """Whether the carriage moves off without power, now or once a counterbalance is lost."""
    at_rest = (*axis.at_rest, *_at_rest_unaided(axis))
    return axis.loads.has("g_x") or any(axis.loads.on(State(phase)).F_x for phase in at_rest)


def _further_masses(axis: AxisSolution, moving_mass: Value | None) -> list[tuple[str, Value]]:
    """The masses that load the drive but not the guide, each with its symbol."""
    masses = [("m_d", moving_mass)] if moving_mass else []
    if "m_u" in axis.values:  # a cantilever axis moves each of its units, and the motor on them
        masses += [("m_u", axis.values["m_u"]) for _ in range(axis.units)]
        if "m_b" in axis.values:
            masses.append(("m_b", axis.values["m_b"]))
    return masses
