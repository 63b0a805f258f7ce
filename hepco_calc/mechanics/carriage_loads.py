"""The forces and moments on a carriage, from the masses and forces that it carries.

x runs along the travel, y across the carriage and z out of its top. Lengths are in mm, forces in N and moments in N·m.
A mass exerts m (gravity − acceleration). Each equation holds only the terms that are not zero, so that it prints short.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product
from typing import NamedTuple

from ..engine.equation import Equation
from .axis_symbols import ours
from .motion.base import AT_REST, BaseMotion
from .motion.phases import Phase, Pose


class CarriageLoads(NamedTuple):
    F_x: float = 0.0
    F_y: float = 0.0
    F_z: float = 0.0
    M_s: float = 0.0  # roll
    M: float = 0.0  # pitch
    M_v: float = 0.0  # yaw

    def of(self, component: str) -> float:
        size: float = getattr(self, component)
        return size


COMPONENTS = CarriageLoads._fields


class Term(NamedTuple):
    """A sign, times a lever arm, times the force in a direction."""

    sign: int
    arm: str  # x, y or h; none for a force
    direction: str
    across_the_pair: bool = False  # over the spacing of two units, and with the sign of the unit's side


TERMS = {
    "F_x": (Term(1, "", "x"),),
    "F_y": (Term(1, "", "y"),),
    "F_z": (Term(1, "", "z"),),
    "M_s": (Term(1, "y", "z"), Term(-1, "h", "y")),
    "M": (Term(1, "h", "x"), Term(-1, "x", "z")),
    "M_v": (Term(1, "x", "y"), Term(-1, "y", "x")),
}
_ROLL = Term(-1, "h", "y", across_the_pair=True)
# The lever rule takes every y away, and the roll moment of a sideways force becomes a couple of direct loads.
_PAIR_TERMS = TERMS | {"F_z": (Term(1, "", "z"), _ROLL), "M_s": (), "M_v": (Term(1, "x", "y"),)}
# A table on four carriages is rigid and driven at its middle, so its units differ by the roll moment alone.
_TABLE_TERMS = TERMS | {"F_z": (Term(1, "", "z"), Term(1, "y", "z", across_the_pair=True), _ROLL), "M_s": ()}
# Between two carriages, each of these moments becomes a pair of these forces, with this sign at +x.
COUPLES = {"F_z": ("M", -1), "F_y": ("M_v", 1)}
LETTERS = {1: "A", -1: "B", 0: ""}  # of a carriage, by its end


class Body(NamedTuple):
    """A mass, or a force, at a place. Body number n has the symbols m_n, F_xn, x_n and so on."""

    mass: float = 0.0
    F_x: float = 0.0
    F_y: float = 0.0
    F_z: float = 0.0
    x: float = 0.0
    y: float = 0.0
    h: float = 0.0  # above the guide
    shifts_along: tuple[str, ...] = ()  # the directions in which other axes move it


class Cantilever(NamedTuple):
    """A unit that moves through its fixed carriage, and so loads it with its own mass."""

    mass: float
    length: float
    motor_mass: float = 0.0
    motor_at_far_end: bool = False


class State(NamedTuple):
    """Which carriage is meant, and when."""

    phase: Phase
    side: int = 0  # of a pair: 1 for the unit at +y and -1 for the other; 0 for the whole
    reach: float | None = None  # of a cantilever axis, for the loads on its guide and not those on its end
    end: int = 0  # of two carriages on a unit: 1 for that at +x and -1 for the other; 0 for both together


def signed_sum(terms: Iterable[tuple[int, str]]) -> str:
    return " ".join(f"{'+' if sign > 0 else '-'} {text}" for sign, text in terms).removeprefix("+ ")


def loads_of_force(body: Body) -> CarriageLoads:
    """What one force, without any mass, puts on a single carriage."""
    sums = []
    for component, terms in TERMS.items():
        parts = (
            sign * getattr(body, arm, 1.0) * getattr(body, f"F_{direction}")
            for sign, arm, direction, _ in terms
        )
        sums.append(sum(parts) / 1000 if component.startswith("M") else sum(parts))
    return CarriageLoads(*sums)


@dataclass(frozen=True, eq=False)
class LoadModel:
    """All that loads the carriages of an axis. `on` gives the loads in a state, by the printed equations."""

    bodies: Mapping[int, Body]
    gravity: Mapping[str, float]  # in m/s², by direction
    pair: float | None = None  # the spacing of two units side by side
    carriages: float | None = None  # the spacing of two carriages on a unit
    cantilever: Cantilever | None = None
    base: BaseMotion = AT_REST
    _loads: dict[tuple[object, ...], CarriageLoads] = field(default_factory=dict, init=False)
    _poses: dict[tuple[float, float], "LoadModel"] = field(default_factory=dict, init=False)
    _equations: dict[tuple[object, ...], Equation | None] = field(default_factory=dict, init=False)

    @property
    def sides(self) -> tuple[int, ...]:
        return (1, -1) if self.pair else (0,)

    @property
    def ends(self) -> tuple[int, ...]:
        return (1, -1) if self.carriages else (0,)

    @property
    def offsets(self) -> tuple[float, ...]:
        """Where the carriages of a unit are from their middle, in the order of `ends`."""
        return (self.carriages / 2, -self.carriages / 2) if self.carriages else (0,)

    def roll(self, phase: Phase) -> float:
        """The size of the roll moment on the unit that has the greater."""
        return max(abs(self.on(State(phase, side)).M_s) for side in self.sides)

    def states_of(self, phase: Phase, side: int, end: int = 0) -> list[State]:
        """The states to check in a phase. A cantilever's loads are linear in its reach, so its two ends will do."""
        return [State(phase, side, reach, end) for reach in (phase.places if self.cantilever else (None,))]

    def on_carriages(self, phases: Sequence[Phase]) -> list[State]:
        """The states of every carriage in these phases."""
        carriages = product(self.sides, self.ends)
        return [
            state for side, end in carriages for phase in phases for state in self.states_of(phase, side, end)
        ]

    def posed(self, pose: Pose) -> "LoadModel":
        """The model with each body where the other axes have taken it."""
        if not (pose.s_y or pose.s_z):
            return self
        if (pose.s_y, pose.s_z) not in self._poses:
            bodies = {number: _shifted(body, pose) for number, body in self.bodies.items()}
            self._poses[pose.s_y, pose.s_z] = replace(self, bodies=bodies)
        return self._poses[pose.s_y, pose.s_z]

    @cached_property
    def _operands(self) -> dict[str, float]:
        """Its figures, by their symbols in the equations."""
        numbers = {f"g_{direction}": size for direction, size in self.gravity.items()}
        numbers["b"] = self.pair or 0.0
        if unit := self.cantilever:
            numbers |= {"m_u": unit.mass, "L": unit.length, "m_b": unit.motor_mass}
        for n, body in self.bodies.items():
            numbers |= {f"m_{n}": body.mass, f"F_x{n}": body.F_x, f"F_y{n}": body.F_y, f"F_z{n}": body.F_z}
            numbers |= {f"x_{n}": body.x, f"y_{n}": body.y, f"h_{n}": body.h}
        return numbers

    def _with_arm_and_share(self, size: str, number: int, term: Term, state: State) -> str:
        """The symbol of a mass or force, times its lever arm and its unit's share. Empty if that is nothing."""
        body, lever = self.bodies[number], f"{term.arm}_{number}"
        if term.arm == "x" and state.reach is not None:
            size += f"*(r + {lever})" if body.x else "*r"
        elif term.arm and not getattr(body, term.arm):
            return ""
        elif term.arm:
            size += f"*{lever}"
        if term.across_the_pair:
            return f"{size}/b"
        if state.side and term.direction != "y" and body.y and not self.carriages:
            return f"{size}*(1/2 {'+' if state.side > 0 else '-'} y_{number}/b)"
        return f"{size}/2" if state.side else size

    def _own_masses(self, term: Term, state: State) -> list[str]:
        """The body of a cantilever axis and the motor at one end of that, each with its lever arm."""
        if not self.cantilever or state.reach is None or term.arm not in ("", "x"):
            return []
        masses = ["m_u*(r - L/2)" if term.arm else "m_u"]
        if self.cantilever.motor_mass:
            at_its_end = "m_b*r" if self.cantilever.motor_at_far_end else "m_b*(r - L)"
            masses.append(at_its_end if term.arm else "m_b")
        return masses

    def _mass_terms(self, term: Term, state: State) -> Iterator[tuple[int, str]]:
        """The masses that accelerate in the term's direction are summed apart from those that do not."""
        way, phase = term.direction, state.phase
        masses = {
            n: self._with_arm_and_share(f"m_{n}", n, term, state) for n in phase.bodies if self.bodies[n].mass
        }
        rate = phase.acceleration if way == "x" else phase.pose.rate(way)
        if not rate or way == "x" or way in self.base.carried_along:
            groups = [(bool(rate), [*masses.values(), *self._own_masses(term, state)])]
        else:
            shifted = [text for n, text in masses.items() if way in self.bodies[n].shifts_along]
            others = [text for n, text in masses.items() if way not in self.bodies[n].shifts_along]
            groups = [(True, shifted), (False, others)]
        for accelerates, group in groups:
            if not (texts := list(filter(None, group))):
                continue
            total = texts[0] if len(texts) == 1 else f"({' + '.join(texts)})"
            if self.gravity.get(way):
                yield 1, f"{total}*(g_{way} - a_{way})" if accelerates else f"{total}*g_{way}"
            elif accelerates:
                yield -1, f"{total}*a_{way}"

    def _terms(self, component: str, state: State) -> Iterator[tuple[int, str]]:
        table = TERMS
        if state.side:
            table = _TABLE_TERMS if self.carriages else _PAIR_TERMS
        for term in table[component]:
            sign = term.sign * state.side if term.across_the_pair else term.sign
            yield from ((sign * own, text) for own, text in self._mass_terms(term, state))
            force = f"F_{term.direction}"
            for n in (n for n in state.phase.bodies if getattr(self.bodies[n], force)):
                if text := self._with_arm_and_share(f"{force}{n}", n, term, state):
                    yield sign, text

    def equation(self, component: str, state: State) -> Equation | None:
        """The equation of a load on a whole unit, or None if it is zero. Call it on the posed model."""
        phase = state.phase
        accelerates = bool(phase.acceleration), bool(phase.pose.a_y), bool(phase.pose.a_z)
        key = (component, phase.bodies, accelerates, state.side, state.reach is None)
        if key not in self._equations:
            text = signed_sum(self._terms(component, state))
            if text and component.startswith("M"):
                text = f"({text})/{{1000}}"
            self._equations[key] = ours(f"{component} = {text}") if text else None
        return self._equations[key]

    def share_equation(self, component: str, state: State) -> Equation | None:
        """The equation of a load on one of two carriages, from the loads on their unit. None if it is zero."""
        unit, terms = self.on(state._replace(end=0)), []
        if unit.of(component) and component not in ("M", "M_v"):
            terms.append((1, f"{component}/2"))
        if component in COUPLES:
            moment, sign = COUPLES[component]
            if unit.of(moment):
                terms.append((sign * state.end, f"{moment}*{{1000}}/c"))
        return ours(f"{component}{LETTERS[state.end]} = {signed_sum(terms)}") if terms else None

    def on(self, state: State) -> CarriageLoads:
        phase = state.phase
        key = (phase.bodies, phase.acceleration, phase.pose, state.side, state.reach, state.end)
        if (loads := self._loads.get(key)) is None:
            loads = self._loads[key] = self._between_the_corners(state) or self._by_the_equations(state)
        return loads

    def _by_the_equations(self, state: State) -> CarriageLoads:
        phase = state.phase
        if state.end:
            numbers = self.on(state._replace(end=0))._asdict() | {"c": self.carriages or 0.0}
            equations = [self.share_equation(component, state) for component in COMPONENTS]
        else:
            posed = self.posed(phase.pose)
            rates = {"a_x": phase.acceleration, "a_y": phase.pose.a_y, "a_z": phase.pose.a_z}
            numbers = posed._operands | rates | {"r": state.reach or 0.0}
            equations = [posed.equation(component, state) for component in COMPONENTS]
        return CarriageLoads(*(equation(numbers) if equation else 0.0 for equation in equations))

    def _between_the_corners(self, state: State) -> CarriageLoads | None:
        """The loads are linear in each shift, so those at the ends of the travels give all others, and quicker."""
        phase = state.phase
        for way, shift in (("y", phase.pose.s_y), ("z", phase.pose.s_z)):
            low, high = self.base.ranges[way]
            if low < shift < high:
                poses = (phase.pose._replace(**{f"s_{way}": end}) for end in (low, high))
                first, last = (
                    self.on(state._replace(phase=phase.moved(phase.places, each))) for each in poses
                )
                share = (shift - low) / (high - low)
                return CarriageLoads(
                    *(one + share * (other - one) for one, other in zip(first, last, strict=True))
                )
        return None


def _shifted(body: Body, pose: Pose) -> Body:
    if pose.s_y and "y" in body.shifts_along:
        body = body._replace(y=round(body.y + pose.s_y, 6))
    if pose.s_z and "z" in body.shifts_along:
        body = body._replace(h=round(body.h + pose.s_z, 6))
    return body
