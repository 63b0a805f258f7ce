"""The signed forces and moments on one carriage in one phase.

A mass exerts m (gravity − acceleration). Each formula holds only the terms that are not zero.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...engine.equation import Equation
from ...engine.message import Message, say
from ...engine.numbers import Value
from ...engine.worksheet import Scope
from . import equations as eq
from .phase import Phase, Pose
from .ride import Ride

# Each is a sum of sign × lever arm × the force in a direction.
_TERMS: dict[str, tuple[tuple[int, str, str], ...]] = {
    "F_x": ((1, "", "x"),),
    "F_y": ((1, "", "y"),),
    "F_z": ((1, "", "z"),),
    "M_s": ((1, "y", "z"), (-1, "h", "y")),
    "M": ((1, "h", "x"), (-1, "x", "z")),
    "M_v": ((1, "x", "y"), (-1, "y", "x")),
}
# The lever rule takes every y away, and the roll moment of a sideways force becomes a couple of direct loads.
_PAIR_TERMS = _TERMS | {"F_z": ((1, "", "z"), (-1, "roll", "y")), "M_s": (), "M_v": ((1, "x", "y"),)}
# A table on four carriages is rigid and driven at its middle, so its units differ by the roll moment alone.
_TABLE_TERMS = _TERMS | {"F_z": ((1, "", "z"), (1, "tilt", "z"), (-1, "roll", "y")), "M_s": ()}
# Between two carriages, each of these moments becomes a pair of these forces, with this sign at +x.
_COUPLES = {"F_z": ("M", -1), "F_y": ("M_v", 1)}
_LEVERS = {"roll": "h", "tilt": "y"}
LETTERS = {1: "A", -1: "B", 0: ""}
COMPONENTS = tuple(_TERMS)
_THE_UNIT = 0  # among the numbers of the bodies
TRIAL_HEIGHT = 100  # mm, to see whether an unknown guide height matters


class State(NamedTuple):
    phase: Phase
    side: int = 0  # of a pair: 1 for the unit at +y and -1 for the other; 0 for the whole
    reach: float | None = None  # of a cantilever axis, for the loads on its guide and not those on its end
    end: int = 0  # of two carriages on a unit: 1 for that at +x and -1 for the other; 0 for both together

    @property
    def in_words(self) -> object:
        unit = [say("axis.unit_at", side="+" if self.side > 0 else "−")] * bool(self.side)
        unit += [say("axis.on_carriage", letter=LETTERS[self.end])] * bool(self.end)
        reach = [] if self.reach is None else [say("axis.at_reach", reach=Value(self.reach, "mm"))]
        when = (self.phase.in_words, *self.phase.shifts_in_words)
        return tuple(each for part in (when, *unit, *reach) for each in (", ", part))[1:]


def signed_sum(terms: Iterable[tuple[int, str]]) -> str:
    return " ".join(f"{'+' if sign > 0 else '-'} {text}" for sign, text in terms).removeprefix("+ ")


@dataclass
class Loads:
    values: Mapping[str, Value]  # those of the bodies, gravity and the geometry
    ride: Ride | None = None
    shifted: Mapping[str, set[int]] = field(default_factory=dict)
    _known: dict[tuple[object, ...], dict[str, float]] = field(default_factory=dict, init=False)
    _poses: dict[tuple[float, float], "Loads"] = field(default_factory=dict, init=False)
    _equations: dict[tuple[object, ...], Equation | None] = field(default_factory=dict, init=False)

    def with_values(self, values: Mapping[str, Value]) -> "Loads":
        return replace(self, values={**self.values, **values})

    def posed(self, pose: Pose) -> "Loads":
        """With each body where the other axes of a gantry have taken it."""
        if (key := (pose.s_y, pose.s_z)) not in self._poses:
            moved = {
                name: Value(
                    round((self.values[name].number if name in self.values else 0.0) + shift, 6), "mm"
                )
                for way, arms, shift in (("y", "y", pose.s_y), ("z", "zh", pose.s_z))
                for n in (self.shifted.get(way, ()) if shift else ())
                for name in (f"{arm}_{n}" for arm in arms)
            }
            if not moved:
                return self
            self._poses[key] = self.with_values(moved)
        return self._poses[key]

    @property
    def sides(self) -> tuple[int, ...]:
        return (1, -1) if "b" in self.values else (0,)

    @property
    def ends(self) -> tuple[int, ...]:
        return (1, -1) if "c" in self.values else (0,)

    def has(self, symbol: str) -> bool:
        return symbol in self.values and self.values[symbol].number != 0

    def _product(self, size: str, body: int, arm: str, direction: str, state: State) -> str:
        """A mass or force with its lever arm and its share. Empty if that is nothing."""
        lever = f"{_LEVERS.get(arm, arm)}_{body}"
        if arm == "x" and state.reach is not None:
            size += f"*(r + {lever})" if self.has(lever) else "*r"
        elif arm and not self.has(lever):
            return ""
        elif arm:
            size += f"*{lever}"
        if arm in _LEVERS:
            return f"{size}/b"
        if state.side and direction != "y" and self.has(f"y_{body}") and "c" not in self.values:
            return f"{size}*(1/2 {'+' if state.side > 0 else '-'} y_{body}/b)"
        return f"{size}/2" if state.side else size

    def _by_acceleration(self, way: str, bodies: Sequence[int], state: State) -> list[tuple[bool, list[int]]]:
        """The bodies that accelerate in that direction, and those that do not."""
        rate = state.phase.acceleration.number if way == "x" else state.phase.pose.rate(way)
        if not rate or way == "x" or (self.ride and way in self.ride.carried_along):
            return [(bool(rate), [*bodies, _THE_UNIT])]
        moved = self.shifted.get(way, set())
        return [(True, [n for n in bodies if n in moved]), (False, [n for n in bodies if n not in moved])]

    def _of_the_unit(self, with_arm: bool) -> list[str]:
        """Of a cantilever axis: its body, and the motor at one end of that."""
        masses = ["m_u*(r - L/2)" if with_arm else "m_u"]
        if end := self.ride and self.ride.end_mass:
            masses.append("m_b" + ("*r" if end.at_far_end else "*(r - L)") * with_arm)
        return masses

    def _terms(self, component: str, state: State) -> Iterator[tuple[int, str]]:
        bodies = state.phase.bodies
        terms = (_TABLE_TERMS if "c" in self.values else _PAIR_TERMS) if state.side else _TERMS
        for sign, arm, direction in terms[component]:
            sign *= state.side if arm in _LEVERS else 1
            for accelerates, group in self._by_acceleration(direction, bodies, state):
                masses = [
                    text
                    for n in group
                    if n
                    and self.has(f"m_{n}")
                    and (text := self._product(f"m_{n}", n, arm, direction, state))
                ]
                if state.reach is not None and arm in ("", "x") and _THE_UNIT in group:
                    masses += self._of_the_unit(bool(arm))
                gravity, own = f"g_{direction}" * self.has(f"g_{direction}"), f"a_{direction}"
                if masses and (gravity or accelerates):
                    total = masses[0] if len(masses) == 1 else f"({' + '.join(masses)})"
                    rate = f"({gravity} - {own})" if gravity and accelerates else gravity or own
                    yield (sign if gravity else -sign), f"{total}*{rate}"
            for n in bodies:
                if self.has(force := f"F_{direction}{n}") and (
                    text := self._product(force, n, arm, direction, state)
                ):
                    yield sign, text

    def equation(self, component: str, state: State) -> Equation | None:
        phase = state.phase
        accelerates = bool(phase.acceleration.number), bool(phase.pose.rate("y")), bool(phase.pose.rate("z"))
        key = (component, phase.bodies, accelerates, state.side, state.reach is None)
        if key not in self._equations:
            text = signed_sum(self._terms(component, state))
            if text and component.startswith("M"):
                text = f"({text})/{{1000}}"
            self._equations[key] = eq.ours(f"{component} = {text}") if text else None
        return self._equations[key]

    def _share(self, component: str, state: State) -> Equation | None:
        """One carriage's, from the loads on its unit."""
        unit = self.on(state._replace(end=0))
        terms = [(1, f"{component}/2")] * bool(unit[component] and component not in ("M", "M_v"))
        if component in _COUPLES and unit[(couple := _COUPLES[component])[0]]:
            terms.append((couple[1] * state.end, f"{couple[0]}*{{1000}}/c"))
        return eq.ours(f"{component}{LETTERS[state.end]} = {signed_sum(terms)}") if terms else None

    def _in_scope(self, state: State) -> dict[str, Value]:
        others = {f"a_{way}": Value(state.phase.pose.rate(way), "m/s²") for way in "yz"} if self.ride else {}
        return {"a_x": state.phase.acceleration, "r": Value(state.reach or 0.0, "mm"), **others}

    def on(self, state: State) -> dict[str, float]:
        phase = state.phase
        key = (phase.bodies, phase.acceleration.number, phase.pose, *state[1:])
        if (found := self._known.get(key)) is None:
            found = self._known[key] = self._from_the_corners(state) or self._calculated(state)
        return found

    def _calculated(self, state: State) -> dict[str, float]:
        if state.end:
            operands = self.on(state._replace(end=0)) | {"c": self.values["c"].number}
            return {
                name: share(operands) if (share := self._share(name, state)) else 0.0 for name in COMPONENTS
            }
        posed, own, loads = (
            self.posed(state.phase.pose),
            self._in_scope(state),
            dict.fromkeys(COMPONENTS, 0.0),
        )
        for component in COMPONENTS:
            if equation := posed.equation(component, state):
                names = equation.compiled.operand_units
                loads[component] = equation(
                    {name: (own.get(name) or posed.values[name]).number for name in names}
                )
        return loads

    def _from_the_corners(self, state: State) -> dict[str, float] | None:
        """The loads are linear in each shift, so those at the ends of the travels give all others, and quicker."""
        pose = state.phase.pose
        for way, shift in (("y", pose.s_y), ("z", pose.s_z)) if self.ride else ():
            assert self.ride
            low, high = self.ride.ranges[way]
            if low < shift < high:
                poses = (pose._replace(**{f"s_{way}": end}) for end in (low, high))
                first, last = (
                    self.on(state._replace(phase=state.phase.moved(state.phase.places, each)))
                    for each in poses
                )
                share = (shift - low) / (high - low)
                return {name: size + share * (last[name] - size) for name, size in first.items()}
        return None

    def work(
        self,
        scope: Scope,
        name: str,
        state: State,
        components: Iterable[str],
        why: Message | None,
        aliases: Mapping[str, str] | None = None,
    ) -> dict[str, Value]:
        """Print the lines of these components, and return their values."""
        posed = self.posed(state.phase.pose)
        values, worked = {**posed.values, **self._in_scope(state)}, {}
        for component in components:
            worked[component] = Value(0.0, eq.SYMBOLS[component])
            if equation := posed.equation(component, state):
                id = f"{scope.prefix}.{name}.{component}"
                worked[component], why = scope.sheet.step(id, equation, values, why, aliases=aliases), None
        return worked

    def work_carriages(
        self, scope: Scope, name: str, states: Sequence[State], components: Sequence[str], why: Message
    ) -> None:
        """The lines of a unit and, where it has two carriages, of those that these states are for."""
        couples = [_COUPLES[each][0] for each in components if states[0].end and each in _COUPLES]
        unit = self.work(scope, name, states[0]._replace(end=0), dict.fromkeys([*components, *couples]), why)
        shares = [self._share(each, state) for each in components for state in states if state.end]
        for index, share in enumerate(filter(None, shares)):
            why_shared = None if index else say("step.axis.two_carriages")
            scope.sheet.step(
                f"{scope.prefix}.{name}.{share.symbol}", share, {**self.values, **unit}, why_shared
            )

    def with_guide_height(self, height: float) -> "Loads":
        """To try out one that is not known."""
        arms = {
            f"h{name[1:]}": Value(value.number + height, "mm")
            for name, value in self.values.items()
            if name.startswith("z_")
        }
        return self.with_values(arms)

    def lack_guide_height(self, states: Iterable[State], components: Iterable[str] = COMPONENTS) -> bool:
        """Whether it is unknown and would change one of these loads."""
        trial, components = self.with_guide_height(1.0), list(components)
        return "h_g" not in self.values and any(
            trial.on(state)[name] != self.on(state)[name] for state in states for name in components
        )
