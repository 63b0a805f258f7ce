"""The speeds, the inertia and the holding torque at the input of the gearbox. They are the same for any motor."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ...engine.equation import Equation
from . import equations as eq
from .loads import CycleLoads, PhaseLoad
from .pulley import PulleyDuty

_ROUNDING = 1 + 1e-9


@dataclass(frozen=True)
class Gearing:
    """What stands between the motor and the pulley. By default the motor drives the pulley directly."""

    ratio: float | None = None
    efficiency: float | None = None
    inertia: float = 0.0  # at the motor shaft
    idle_torque: float = 0.0  # likewise

    @property
    def has_ratio(self) -> bool:
        return self.ratio is not None

    def losses(self, power_to_the_load: float) -> eq.Losses:
        """Which way the losses work. Only the sign of the power counts."""
        if not self.efficiency or not power_to_the_load:
            return eq.Losses.NONE
        return eq.Losses.DRIVING if power_to_the_load > 0 else eq.Losses.BRAKING


@dataclass(frozen=True)
class GearboxDuty:
    """What a cycle asks at the input of the gearbox. Each figure is worked out when it is first read."""

    output: PulleyDuty
    gearing: Gearing

    @property
    def cycle(self) -> CycleLoads:
        return self.output.belt.cycle

    @cached_property
    def numbers(self) -> Mapping[str, float]:
        """The figures of the pulley and the gearing, by their symbols."""
        pulley, gearing = self.output.pulley, self.gearing
        return {
            "r_p": pulley.radius,
            "J_p": pulley.inertia,
            "i": gearing.ratio or 1.0,
            "eta": gearing.efficiency or 1.0,
            "J_g": gearing.inertia,
            "T_0": gearing.idle_torque,
        }

    @property
    def speed_equation(self) -> Equation:
        return eq.motor_speed(self.gearing.has_ratio)

    @cached_property
    def speeds(self) -> Mapping[PhaseLoad, float]:
        """The top speed of the motor in every phase and in the worst stops."""
        equation, loads = self.speed_equation, self.output.torques
        turning = {
            speed: equation({**self.numbers, "v": speed}) for speed in {load.top_speed for load in loads}
        }
        return {load: turning[load.top_speed] for load in loads}

    @cached_property
    def fastest_phase(self) -> PhaseLoad:
        return max(self.cycle.phases, key=lambda load: self.speeds[load])

    @property
    def top_speed(self) -> float:
        return self.speeds[self.fastest_phase]

    def mean_speed_in(self, load: PhaseLoad) -> float:
        return self.speeds[load] * load.mean_share

    @cached_property
    def mean_speed(self) -> float:
        """The mean speed of the motor over the whole cycle, dwells included."""
        return sum(self.mean_speed_in(load) * load.time for load in self.cycle.phases) / self.cycle.time

    @cached_property
    def mean_input_speed(self) -> float:
        """The same from the travel of a cycle, which is exact for S-curves too."""
        cycle = {"s_cyc": self.cycle.distance, "t_cyc": self.cycle.time}
        return eq.mean_motor_speed(self.gearing.has_ratio)({**self.numbers, **cycle})

    @property
    def greatest_mass(self) -> float:
        return max(load.mass for load in self.cycle.phases)

    @property
    def inertia_equation(self) -> Equation:
        return eq.load_inertia(
            self.gearing.has_ratio,
            with_pulley=bool(self.output.pulley.inertia),
            with_gearbox=bool(self.gearing.inertia),
        )

    @cached_property
    def load_inertia(self) -> float:
        """The inertia of all that the motor moves, with the heaviest load."""
        return self.inertia_equation({**self.numbers, "m": self.greatest_mass})

    @property
    def holding_equation(self) -> Equation:
        return eq.holding_torque(self.gearing.has_ratio)

    @cached_property
    def holding_torque(self) -> float:
        """The torque that keeps the carriage from falling. Losses are not counted on."""
        return self.holding_equation({**self.numbers, "F_x": self.output.belt.holding_force})

    @cached_property
    def unaided_holding_torque(self) -> float:
        """The holding torque also once a counterbalance has let go. A brake must hold this."""
        return self.holding_equation({**self.numbers, "F_x": self.output.belt.unaided_holding_phase.force_x})

    @property
    def greatest_steady_force(self) -> float:
        """The greatest force along the travel from weights and process forces together."""
        return max(abs(load.steady_force_x) for load in self.cycle.phases)

    @property
    def holding_under_forces_equation(self) -> Equation:
        return eq.holding_torque_under_forces(self.gearing.has_ratio)

    @cached_property
    def holding_torque_under_forces(self) -> float | None:
        """The holding torque while the process forces act too, or None where they add nothing."""
        torque = self.holding_under_forces_equation({**self.numbers, "F_x": self.greatest_steady_force})
        return torque if torque > self.holding_torque * _ROUNDING else None

    def torque_limit(self, peak_torque: float | None, belt_force: float | None) -> "TorqueLimit | None":
        """The most that the motor may give, by the limits of the gearbox and the belt. Losses are not counted on."""
        has_ratio, limits = self.gearing.has_ratio, []
        if peak_torque:
            equation = eq.torque_limit_of_the_gearbox(has_ratio)
            limits.append(TorqueLimit(equation({**self.numbers, "T_gmax": peak_torque}), "gearbox", equation))
        if belt_force:
            equation = eq.torque_limit_of_the_belt(has_ratio)
            limits.append(TorqueLimit(equation({**self.numbers, "F_max": belt_force}), "belt", equation))
        return min(limits, key=lambda limit: limit.torque, default=None)


@dataclass(frozen=True)
class TorqueLimit:
    torque: float
    protects: Literal["gearbox", "belt"]
    equation: Equation
