"""The five loads on one carriage, worked as the datasheet does: first the force of the mass, then its moments."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from ...engine.equation import Equation, Source
from ..carriage_loads import TERMS, Body, Term, signed_sum
from ..lines import Lines
from .load_factor import COMPONENT_SYMBOLS, SIGNED, equation

_WEIGHT = {
    "horizontal": "F_z = -m*g",
    "inverted": "F_z = m*g",
    "wall": "F_y = -m*g",
    "vertical": "F_x = -m*g",
}


def symbol_of(name: str, body: int) -> str:
    """The mass is body 0, with plain symbols. The forces are bodies 1, 2 and so on, with numbered ones."""
    if not body:
        return name
    return f"{name}{body}" if "_" in name else f"{name}_{body}"


def factors_of(term: Term, body: int = 0) -> list[str]:
    return [symbol_of(name, body) for name in (term.arm, f"F_{term.direction}") if name]


def component_equation(component: str, terms: Iterable[tuple[int, list[str]]]) -> Equation:
    """The size of a sum of terms, each with its sign and its factors."""
    products = [(sign, "*".join(factors)) for sign, factors in terms]
    text = products[0][1] if len(products) == 1 else signed_sum(products)
    to_metres = "/{1000}" if component.startswith("M") else ""
    return equation(f"{COMPONENT_SYMBOLS[component][0]} = abs({text}){to_metres}", Source.OURS)


def sizes_in(numbers: Mapping[str, float]) -> dict[str, float]:
    """The five loads among these numbers, without those that are zero."""
    return {name: size for name, (symbol, _) in COMPONENT_SYMBOLS.items() if (size := numbers.get(symbol))}


@dataclass(frozen=True)
class StrokeLoads:
    mass: Body  # here h is its height above the carriage top, as it is for the forces
    forces: tuple[Body, ...]
    mounting: str
    gravity: float
    has_ramps: bool
    guide_height: float = 0.0  # from the guide up to the carriage top

    @property
    def accelerates(self) -> bool:
        return bool(self.mass.mass) and self.has_ramps

    @property
    def varying(self) -> tuple[str, ...]:
        """The loads that differ between phases."""
        return ("M", "Mv") if self.accelerates else ()

    @property
    def levered_bodies(self) -> list[int]:
        """The bodies with a force parallel to the carriage top, whose moment needs the guide height."""
        forces = [number for number, force in enumerate(self.forces, 1) if force.F_x or force.F_y]
        hangs = self.mass.mass and self.mounting in ("wall", "vertical")
        return [0, *forces] if self.accelerates or hangs else forces

    def _work_component(self, lines: Lines, component: str) -> None:
        terms = [
            (term.sign, factors)
            for body in range(len(self.forces) + 1)
            for term in TERMS[SIGNED[component]]
            if all(map(lines.numbers.get, factors := factors_of(term, body)))
        ]
        if terms:
            lines.work(component, component_equation(component, terms))

    @cached_property
    def steady(self) -> Lines:
        """What is the same in every phase."""
        lines = Lines({"m": self.mass.mass, "g": self.gravity, "h_g": self.guide_height})
        for number, body in enumerate((self.mass, *self.forces)):
            own = {"F_x": body.F_x, "F_y": body.F_y, "F_z": body.F_z, "x": body.x, "y": body.y, "z": body.h}
            lines.numbers |= {symbol_of(name, number): size for name, size in own.items()}
        if self.mass.mass and not (self.mounting == "vertical" and self.accelerates):
            lines.work("weight", equation(_WEIGHT[self.mounting], Source.OURS))
        for number in self.levered_bodies:
            arm, height = symbol_of("h", number), symbol_of("z", number)
            lines.work(symbol_of("lever_arm", number), equation(f"{arm} = {height} + h_g", Source.OURS))
        for component in COMPONENT_SYMBOLS:
            if component not in self.varying:
                self._work_component(lines, component)
        return lines

    def at(self, acceleration: float) -> Lines:
        """The lines that differ between phases, with all the numbers of a phase at this acceleration."""
        lines = Lines(self.steady.numbers | {"a_x": acceleration})
        if not self.accelerates:
            return lines
        if self.mounting == "vertical":
            lines.work("Fx", equation("F_x = -m*(g + a_x)", Source.OURS))
        elif acceleration:
            lines.work("Fx", equation("F_x = -m*a_x", Source.OURS))
        for component in self.varying:
            self._work_component(lines, component)
        return lines
