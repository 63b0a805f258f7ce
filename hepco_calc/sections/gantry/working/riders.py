"""What rides on an axis: the tool, and each axis that it carries with its motor and plates."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, NamedTuple, TypeVar

from ....engine.units import Quantity
from ....mechanics.gantry.directions import LETTERS, Basis, Vector, added
from ....reading.fields import Model
from ...axis.inputs.keys import Body, Mass, ProcessForce
from ..inputs.keys import Gantry, GantryForce, GantryMass

Loaded = TypeVar("Loaded", bound=Body)


class Rider(NamedTuple):
    name: object
    mass: Quantity
    place: Vector  # from the point that the masses of `on` are measured from, as the cycle begins
    on: str  # the last axis that moves it


def rounded(number: float, unit: str) -> Quantity:
    return Quantity(Decimal(f"{round(number, 2) + 0:.10g}"), unit)


def vector_of(keys: Model | None, prefix: str = "", unit: str = "mm") -> Vector:
    parts: list[Quantity | None] = [getattr(keys, prefix + letter, None) for letter in LETTERS]
    return tuple(part.to(unit).number if part else 0.0 for part in parts)


def typed_riders(masses: Mapping[str, GantryMass], on: str, prefix: str) -> dict[str, Rider]:
    return {
        prefix + key: Rider(mass.name or key, mass.mass, vector_of(mass), on) for key, mass in masses.items()
    }


@dataclass
class Geometry:
    gantry: Gantry
    bases: Mapping[str, Basis]
    reach: float = 0.0  # of z as the cycle begins, once that is solved

    def carriage(self, letter: str) -> Vector:
        """The centre of its top, from that of the lowest axis."""
        return added(*(vector_of(axis.offset) for each, axis in self.gantry.axes.items() if each <= letter))

    def origin(self, letter: str) -> Vector:
        """The point that its masses are measured from: its carriage or, of z, its lower end."""
        return added(self.carriage(letter), (0.0, 0.0, -self.reach if letter == "z" else 0.0))

    def _placed(self, model: type[Loaded], letter: str, place: Vector, on: str, **keys: Any) -> Loaded:
        basis = self.bases[letter]
        own = basis.own(added(place, self.origin(on), [-each for each in self.origin(letter)]))
        keys |= {way: rounded(size, "mm") for way, size in zip(LETTERS, own, strict=True) if round(size, 2)}
        body = model.model_construct(**keys)
        body._shifts = tuple(basis.way_of(each) for each in self.bases if letter < each <= on)
        return body

    def masses(self, letter: str, riders: Mapping[str, Rider]) -> dict[str, Mass]:
        return {
            key: self._placed(Mass, letter, *each[2:], mass=each.mass, name=each.name)
            for key, each in riders.items()
        }

    def forces(self, letter: str, forces: Iterable[GantryForce], on: str) -> Iterator[ProcessForce]:
        basis = self.bases[letter]
        for force in forces:
            typed = (getattr(force, f"F{each}") for each in basis.letters)
            parts = zip(LETTERS, typed, basis.signs, strict=True)
            own = {f"F{way}": replace(size, number=sign * size.number) for way, size, sign in parts if size}
            yield self._placed(ProcessForce, letter, vector_of(force), on, name=force.name, **own)
