"""The torques of the motor: in each phase, at their peak, and as an RMS."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ...engine.equation import Equation
from .. import heating
from . import equations as eq
from .gearbox import GearboxDuty
from .loads import CycleLoads, PhaseLoad
from .regeneration import Regeneration, regeneration

_ROUNDING = 1 + 1e-9


@dataclass(frozen=True)
class SustainedDuty:
    """The hardest stretch of a cycle that is too long for the motor to average over."""

    first_phase: PhaseLoad
    sum_of_squares: float  # of torque² × time
    torque: float  # the RMS
    mean_speed: float


@dataclass(frozen=True)
class DriveDuty:
    """What a cycle asks of the motor.

    Each figure is worked out when it is first read, so a search pays little for a motor that fails early.
    """

    gearbox: GearboxDuty
    motor_inertia: float = 0.0
    overload_time: float = float("inf")  # for which the motor may give more than its rated torque

    @property
    def cycle(self) -> CycleLoads:
        return self.gearbox.cycle

    @cached_property
    def rotors(self) -> tuple[str, ...]:
        """The symbols of the inertias at the motor shaft that are known."""
        inertias = {"J_m": self.motor_inertia, "J_g": self.gearbox.gearing.inertia}
        return tuple(symbol for symbol, inertia in inertias.items() if inertia)

    def torque_equation(self, load: PhaseLoad, pulley_torque: float) -> Equation:
        gearing = self.gearbox.gearing
        losses = gearing.losses(pulley_torque * load.direction)
        rotors = self.rotors if load.acceleration else ()
        return eq.motor_torque(
            gearing.has_ratio, losses, rotors, load.direction if gearing.idle_torque else 0
        )

    def _torque(self, load: PhaseLoad, pulley_torque: float) -> float:
        numbers = {
            **self.gearbox.numbers,
            "T_p": pulley_torque,
            "a_x": load.acceleration,
            "J_m": self.motor_inertia,
        }
        return self.torque_equation(load, pulley_torque)(numbers)

    @cached_property
    def torques(self) -> Mapping[PhaseLoad, float]:
        """The signed torque in each phase of the cycle."""
        at_the_pulley = self.gearbox.output.torques
        alike = self.gearbox.output.alike
        distinct = {load: self._torque(load, at_the_pulley[load]) for load in set(alike.values())}
        return {load: distinct[alike[load]] for load in self.cycle.phases}

    @property
    def peak_phase(self) -> PhaseLoad:
        return max(self.torques, key=lambda load: abs(self.torques[load]))

    @property
    def peak_torque(self) -> float:
        return max(map(abs, self.torques.values()))

    @cached_property
    def stop_torques(self) -> Mapping[PhaseLoad, float]:
        """The signed torque in each of the worst emergency stops."""
        at_the_pulley = self.gearbox.output.torques
        return {load: self._torque(load, at_the_pulley[load]) for load in self.cycle.worst_stops}

    @property
    def hardest_stop(self) -> PhaseLoad:
        return max(self.stop_torques, key=lambda load: abs(self.stop_torques[load]))

    @property
    def stop_torque(self) -> float | None:
        """The greatest torque in any emergency stop, if the cycle has one."""
        return max(map(abs, self.stop_torques.values()), default=None)

    @cached_property
    def _squares_by_phase(self) -> float:
        """The sum of torque² × time, with the torque of each phase held for all of it."""
        numbers: dict[str, float] = {}
        for n, (load, torque) in enumerate(self.torques.items(), 1):
            numbers |= {f"T_{n}": torque, f"t_{n}": load.time}
        return eq.sum_of_squares(len(self.torques))(numbers)

    @cached_property
    def _squares_on_s_curves(self) -> float:
        """The same sum, with the steady torque for as long as the acceleration of an S-curve rises."""
        total = 0.0
        for load, torque in self.torques.items():
            total += torque**2 * (load.time - load.rounding)
            if load.rounding:
                steady = self._torque(load.without_acceleration(), self.gearbox.output.steady_torques[load])
                total += steady**2 * load.rounding
        return total

    @property
    def s_curves_govern(self) -> bool:
        """Whether the sum by phase is too low, as it can be where an acceleration relieves a weight."""
        has_s_curves = bool(self.gearbox.output.steady_torques)
        return has_s_curves and self._squares_on_s_curves > self._squares_by_phase * _ROUNDING

    @property
    def sum_of_squares(self) -> float:
        """The sum of torque² × time over the cycle."""
        return self._squares_on_s_curves if self.s_curves_govern else self._squares_by_phase

    @cached_property
    def rms_torque(self) -> float:
        """The root mean square of the torque over the cycle, by which the motor heats."""
        return eq.RMS_TORQUE({"S": self.sum_of_squares, "t_cyc": self.cycle.time})

    @cached_property
    def sustained(self) -> SustainedDuty | None:
        """The hardest stretch, if the cycle outlasts the overload time. Its own RMS would hide a long hold."""
        if self.cycle.time <= self.overload_time:
            return None
        phases = self.cycle.phases
        squares, mean_speed, first = heating.hardest_stretch(
            [self.torques[load] for load in phases],
            [self.gearbox.mean_speed_in(load) for load in phases],
            [load.time for load in phases],
            self.overload_time,
        )
        torque = eq.SUSTAINED_TORQUE({"S_w": squares, "t_w": self.overload_time})
        return SustainedDuty(phases[first], squares, torque, mean_speed)

    def longest_time_above(self, torque: float) -> float:
        """The longest time on end for which the motor gives more than this torque."""
        phases = self.cycle.phases
        is_above = [abs(self.torques[load]) > torque for load in phases]
        return heating.longest_overload(is_above, [load.time for load in phases])

    @property
    def inertia_ratio(self) -> float | None:
        """The inertia of the load over that of the motor, if that is known."""
        if not self.motor_inertia:
            return None
        return eq.INERTIA_RATIO({"J_L": self.gearbox.load_inertia, "J_m": self.motor_inertia})

    def power(self, load: PhaseLoad) -> float:
        """The power at the top speed of a phase."""
        return eq.MOTOR_POWER({"T": self.torques[load], "n_m": self.gearbox.speeds[load]})

    @cached_property
    def peak_power_phase(self) -> PhaseLoad:
        return max(self.cycle.phases, key=self.power)

    @cached_property
    def regeneration(self) -> Regeneration | None:
        """What the load gives back at the motor shaft."""
        braking = [load for load, torque in self.torques.items() if torque * load.direction < 0]
        return regeneration({load: self.power(load) for load in braking}, self.cycle.time)
