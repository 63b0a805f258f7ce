"""The five load components on the guide, from a mass and forces or from known phases.

x runs along the travel, y across the carriage and z out of its top. The drive takes the force along x.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from ...catalogue import COMPONENTS
from ...engine.equation import Equation, Source
from ...engine.message import Message, say
from ...engine.numbers import Value
from ...engine.units import Quantity
from ...engine.worksheet import Scope, Worksheet
from . import equations as eq
from .cycle import LoadState, Phase
from .inputs import Life, Point

# Each component is the magnitude of a sum of sign × lever arm × force, over the mass and every force.
TERMS = {
    "L1": (("+", "", "F_z"),),
    "L2": (("+", "", "F_y"),),
    "Ms": (("+", "y", "F_z"), ("-", "h", "F_y")),
    "M": (("+", "h", "F_x"), ("-", "x", "F_z")),
    "Mv": (("+", "x", "F_y"), ("-", "y", "F_x")),
}
_WEIGHT = {"horizontal": "F_z = -m*g", "inverted": "F_z = m*g", "wall": "F_y = -m*g"}
_ZERO = Quantity(Decimal(0), "mm")
# More phases than this have their sums tabled.
FEW_PHASES = 6


def component_equation(component: str, terms: list[tuple[str, str]]) -> Equation:
    text = terms[0][1] if len(terms) == 1 else " ".join(map(" ".join, terms)).removeprefix("+ ")
    to_metres = "/{1000}" if component.startswith("M") else ""
    return eq.equation(f"{eq.COMPONENT_SYMBOLS[component][0]} = abs({text}){to_metres}", Source.OURS)


@dataclass
class CarriageLoads:
    """The mass is body 0, with plain symbols; the forces are bodies 1, 2, … with numbered ones."""

    scope: Scope
    life: Life
    phases: list[Phase]

    def has(self, symbol: str) -> bool:
        return symbol in self.scope.values and self.scope.values[symbol].number != 0

    @staticmethod
    def symbol(name: str, body: int) -> str:
        return name if not body else f"{name}{body}" if "_" in name else f"{name}_{body}"

    @property
    def bodies(self) -> range:
        return range(len(self.life.forces) + 1)

    @property
    def accelerates(self) -> bool:
        return self.has("m") and len(self.phases) > 1

    def take_inputs(self, mass_found: bool) -> None:
        scope, life = self.scope, self.life
        if life.mass:
            scope.give("mass", "m", life.mass, "found" if mass_found else "case")
            scope.result("mass", "m")
        for body, point in enumerate((life.offset or Point(), *life.forces)):
            scope.values[self.symbol("z", body)] = _ZERO.value
            for key in ("Fx", "Fy", "Fz", "x", "y", "z"):
                if quantity := getattr(point, key, None):
                    label = say(f"given.life.{'force' if body else 'offset'}_{key}", number=body)
                    name = f"forces.{body}.{key}" if body else f"offset_{key}"
                    scope.give(
                        name,
                        self.symbol(key.replace("F", "F_"), body),
                        quantity,
                        label=label,
                        tabled=bool(body),
                    )

    @property
    def levered_bodies(self) -> list[int]:
        """Those with a force parallel to the carriage top, whose moment needs the guide height."""
        mass = self.accelerates or (self.has("m") and self.life.mounting in ("wall", "vertical"))
        forces = [body for body in self.bodies[1:] if self.has(f"F_x{body}") or self.has(f"F_y{body}")]
        return [0] * mass + forces

    def rated_components(self) -> list[str]:
        """What would need a rating for any guide height, to ask for every missing figure at once."""
        trial = Scope(Worksheet(), "life", eq.SYMBOLS, {**self.scope.values, "h_g": Value(math.pi, "mm")})
        loads = CarriageLoads(trial, self.life, self.phases)
        loads.steady_steps()
        return components_in(loads.states())

    def terms(self, component: str) -> Iterator[tuple[str, str]]:
        for body in self.bodies:
            for sign, arm, force in TERMS[component]:
                factors = [self.symbol(name, body) for name in (arm, force) if name]
                if all(map(self.has, factors)):
                    yield sign, "*".join(factors)

    def equation(self, component: str) -> Equation | None:
        terms = list(self.terms(component))
        return component_equation(component, terms) if terms else None

    @property
    def inertia(self) -> Equation:
        return eq.equation(
            "F_x = -m*(g + a_x)" if self.life.mounting == "vertical" else "F_x = -m*a_x", Source.OURS
        )

    @property
    def varying(self) -> tuple[str, ...]:
        return ("M", "Mv") if self.accelerates else ()

    def steady_steps(self) -> None:
        """What is the same in every phase."""
        scope, mounting = self.scope, self.life.mounting
        if self.has("m") and not (mounting == "vertical" and self.accelerates):
            weight = eq.equation(_WEIGHT.get(mounting, "F_x = -m*g"), Source.OURS)
            scope.step("weight", weight, f"weight_{mounting}")
        why: str | None = "lever_arm"
        for body in self.levered_bodies:
            arm, height = self.symbol("h", body), self.symbol("z", body)
            scope.step(
                self.symbol("lever_arm", body), eq.equation(f"{arm} = {height} + h_g", Source.OURS), why
            )
            why = None
        why = "steady_components" if self.varying else "components"
        for component in COMPONENTS:
            if component not in self.varying and (equation := self.equation(component)):
                scope.step(component, equation, why)
                why = None

    def states(self) -> list[LoadState]:
        """Group the phases by their loads. This prints nothing."""
        states: list[LoadState] = []
        for phase in self.phases:
            if self.accelerates:
                self.scope.values["a_x"] = phase.acceleration
                self.scope.values["F_x"] = Value(self.inertia(self.scope.numbers), "N")
            numbers, loads = self.scope.numbers, {}
            for component in COMPONENTS:
                if (equation := self.equation(component)) and (load := equation(numbers)):
                    loads[component] = Value(load, equation.compiled.unit)
            state = next((state for state in states if _alike(state.loads, loads)), None)
            if state is None:
                states.append(state := LoadState(len(states) + 1, [], loads))
                state.inertia = self.scope.values["F_x"] if self.accelerates else None
            state.phases.append(phase)
        return states

    def state_steps(self, state: LoadState, tabled: bool) -> Message | None:
        """The lines that differ by state. Returns the sentence if no line has carried it."""
        acceleration = self.scope.values["a_x"] = state.phases[0].acceleration
        if not self.accelerates:
            return None
        why: Message | None = say(
            "step.life.state", number=state.number, phases=state.names, rate=acceleration
        )
        self.scope.values["F_x"] = Value(0.0, "N")
        if acceleration.number or self.life.mounting == "vertical":
            self.scope.step(f"phase_{state.number}.Fx", self.inertia, why, tabled=tabled)
            why = None
        for component in self.varying:
            if equation := self.equation(component):
                self.scope.step(f"phase_{state.number}.{component}", equation, why, tabled=tabled)
                why = None
        return why


def _alike(loads: dict[str, Value], others: dict[str, Value]) -> bool:
    return loads.keys() == others.keys() and all(
        math.isclose(loads[key].number, others[key].number, rel_tol=1e-12) for key in loads
    )


def components_in(states: list[LoadState]) -> list[str]:
    return [component for component in COMPONENTS if any(component in state.loads for state in states)]


def known_states(scope: Scope, life: Life) -> list[LoadState]:
    """One state for each known phase. Leaves the peak and mean speed in scope if the phases give them."""
    states = []
    for number, known in enumerate(life.phases, 1):
        phase = Phase("", str(number))
        state = LoadState(number, [phase])
        for key, quantity in known:
            if quantity is None or not quantity.number:
                continue
            symbol = {"time": f"t_{number}", "distance": f"s_{number}"}.get(key) or eq.COMPONENT_SYMBOLS[key][
                0
            ]
            magnitude, label = (
                Quantity(abs(quantity.number), quantity.unit),
                say("given.life.phase", number=number),
            )
            value = scope.give(f"phases.{number}.{key}", symbol, magnitude, label=label, tabled=True)
            if key in ("time", "distance"):
                setattr(phase, key, value.number)
            else:
                state.loads[key] = value
        if phase.time and phase.distance:
            phase.start_speed = phase.end_speed = phase.distance / phase.time
        states.append(state)
    why: str | None = "cycle_totals"
    for key, symbol in (("time", "t"), ("distance", "s")):
        if all(getattr(known, key) for known in life.phases):
            total = eq.equation(f"{symbol} = {' + '.join(f'{symbol}_{state.number}' for state in states)}")
            tabled = not 1 < len(states) <= FEW_PHASES
            scope.step(f"cycle_{key}", total, why, tabled=tabled)
            why = why if tabled else None
    if fastest := max(state.phases[0].end_speed for state in states):
        scope.values["v_p"] = Value(fastest, "m/s")
    if "t" in scope.values and "s" in scope.values:
        scope.step("mean_speed", eq.equation("v_m = s/t"), why)
    return states
