"""What a larger machine settles for one of its axes. An axis by itself has the defaults."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ....engine.units import Quantity
from ....mechanics.motion.base import AT_REST, BaseMotion


class EndMass(NamedTuple):
    """The motor and gearbox of an axis that is carried."""

    mass: Quantity
    at_far_end: bool  # the +x end


@dataclass(frozen=True, eq=False)
class Installation:
    base: BaseMotion = AT_REST
    rests_at: tuple[float, ...] = ()  # the carriages that support it, in mm from where its own begins
    end_mass: EndMass | None = None
    directions: Mapping[str, str] = field(
        default_factory=dict
    )  # of the machine, by its own: such as +Y for x
    tool: tuple[str, ...] = ()  # the keys of the masses that make up the machine's tool

    @property
    def has_typed_bodies(self) -> bool:
        """Whether the user typed its masses and their places, and so may have slipped. A machine works them out."""
        return not self.directions
