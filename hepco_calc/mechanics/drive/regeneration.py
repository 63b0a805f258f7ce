"""The energy that the load gives back in a cycle, for choosing a braking resistor."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...engine.equation import Equation
from . import equations as eq
from .loads import PhaseLoad


@dataclass(frozen=True)
class Regeneration:
    powers: Mapping[PhaseLoad, float]  # at the top speed of each phase in which the drive brakes
    energy_equation: Equation  # it numbers those phases from 1
    energy: float
    mean_power: float  # over the whole cycle

    @property
    def peak_power(self) -> float:
        return max(self.powers.values())


def regeneration(powers: Mapping[PhaseLoad, float], cycle_time: float) -> Regeneration | None:
    """The energy of the phases in which the drive brakes, or None if there are none."""
    if not powers:
        return None
    numbers: dict[str, float] = {}
    for n, (load, power) in enumerate(powers.items(), 1):
        numbers |= {f"P_{n}": power, f"t_{n}": load.time, f"s_{n}": load.distance, f"v_{n}": load.top_speed}
    equation = eq.braking_energy([load.mean_share for load in powers])
    energy = equation(numbers)
    return Regeneration(powers, equation, energy, eq.MEAN_BRAKING_POWER({"E_b": energy, "t_cyc": cycle_time}))
