"""The signed forces and moments on one carriage in one phase.

A mass exerts m (gravity − acceleration). Each formula holds only the terms that are not zero.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...engine.equation import Equation
from ...engine.message import Message, say
from ...engine.numbers import Value
from ...engine.worksheet import Scope
from . import equations as eq
from .phase import Phase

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
        return tuple(each for part in (self.phase.in_words, *unit, *reach) for each in (", ", part))[1:]


def signed_sum(terms: Iterable[tuple[int, str]]) -> str:
    return " ".join(f"{'+' if sign > 0 else '-'} {text}" for sign, text in terms).removeprefix("+ ")


@dataclass
class Loads:
    values: Mapping[str, Value]  # those of the bodies, gravity and the geometry
    _known: dict[tuple[object, ...], dict[str, float]] = field(default_factory=dict)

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

    def _terms(self, component: str, state: State) -> Iterator[tuple[int, str]]:
        bodies = state.phase.bodies
        terms = (_TABLE_TERMS if "c" in self.values else _PAIR_TERMS) if state.side else _TERMS
        for sign, arm, direction in terms[component]:
            sign *= state.side if arm in _LEVERS else 1
            masses = [
                text
                for n in bodies
                if self.has(f"m_{n}") and (text := self._product(f"m_{n}", n, arm, direction, state))
            ]
            if state.reach is not None and arm in ("", "x"):
                masses.append("m_u*(r - L/2)" if arm else "m_u")
            gravity, moves = (
                f"g_{direction}" * self.has(f"g_{direction}"),
                direction == "x" and state.phase.acceleration.number,
            )
            if masses and (gravity or moves):
                total = masses[0] if len(masses) == 1 else f"({' + '.join(masses)})"
                rate = "(g_x - a_x)" if gravity and moves else gravity or "a_x"
                yield (sign if gravity else -sign), f"{total}*{rate}"
            for n in bodies:
                if self.has(force := f"F_{direction}{n}") and (
                    text := self._product(force, n, arm, direction, state)
                ):
                    yield sign, text

    def equation(self, component: str, state: State) -> Equation | None:
        text = signed_sum(self._terms(component, state))
        if text and component.startswith("M"):
            text = f"({text})/{{1000}}"
        return eq.ours(f"{component} = {text}") if text else None

    def _share(self, component: str, state: State) -> Equation | None:
        """One carriage's, from the loads on its unit."""
        unit = self.on(state._replace(end=0))
        terms = [(1, f"{component}/2")] * bool(unit[component] and component not in ("M", "M_v"))
        if component in _COUPLES and unit[(couple := _COUPLES[component])[0]]:
            terms.append((couple[1] * state.end, f"{couple[0]}*{{1000}}/c"))
        return eq.ours(f"{component}{LETTERS[state.end]} = {signed_sum(terms)}") if terms else None

    def _in_scope(self, state: State) -> dict[str, Value]:
        return {"a_x": state.phase.acceleration, "r": Value(state.reach or 0.0, "mm")}

    def on(self, state: State) -> dict[str, float]:
        key = (state.phase.bodies, state.phase.acceleration.number, *state[1:])
        if key not in self._known and state.end:
            operands = self.on(state._replace(end=0)) | {"c": self.values["c"].number}
            self._known[key] = {
                name: share(operands) if (share := self._share(name, state)) else 0.0 for name in COMPONENTS
            }
        elif key not in self._known:
            own, loads = self._in_scope(state), dict.fromkeys(COMPONENTS, 0.0)
            for component in COMPONENTS:
                if equation := self.equation(component, state):
                    names = equation.compiled.operand_units
                    loads[component] = equation(
                        {name: (own.get(name) or self.values[name]).number for name in names}
                    )
            self._known[key] = loads
        return self._known[key]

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
        values, worked = {**self.values, **self._in_scope(state)}, {}
        for component in components:
            worked[component] = Value(0.0, eq.SYMBOLS[component])
            if equation := self.equation(component, state):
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
        return Loads({**self.values, **arms})

    def lack_guide_height(self, states: Iterable[State], components: Iterable[str] = COMPONENTS) -> bool:
        """Whether it is unknown and would change one of these loads."""
        trial, components = self.with_guide_height(1.0), list(components)
        return "h_g" not in self.values and any(
            trial.on(state)[name] != self.on(state)[name] for state in states for name in components
        )
