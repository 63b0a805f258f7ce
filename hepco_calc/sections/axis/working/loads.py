"""The loads on the carriages of an axis: their model, made from the sheet's values, and their lines on the sheet."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ....engine.message import Message, say
from ....engine.numbers import Value
from ....engine.worksheet import Scope
from ....mechanics import axis_symbols as eq
from ....mechanics.carriage_loads import COUPLES, Body, Cantilever, CarriageLoads, LoadModel, State
from ....mechanics.motion.phases import Pose
from ..inputs.installation import Installation
from .load_table import as_totals, needs_a_table
from .phase_words import acceleration_of

TRIAL_HEIGHT = 100  # mm, to see whether an unknown guide height matters
_OF_A_BODY = re.compile(r"[mz]_([1-9]\d*)")


@dataclass
class Loads:
    values: Mapping[str, Value]  # those of the bodies, gravity and the geometry, by their symbols
    installation: Installation
    shifted: Mapping[str, set[int]] = field(
        default_factory=dict
    )  # the bodies that other axes move, by direction

    def _number(self, symbol: str) -> float:
        return self.values[symbol].number if symbol in self.values else 0.0

    def _body(self, n: int) -> Body:
        symbols = (f"m_{n}", f"F_x{n}", f"F_y{n}", f"F_z{n}", f"x_{n}", f"y_{n}", f"h_{n}")
        mass, f_x, f_y, f_z, x, y, h = map(self._number, symbols)
        return Body(
            mass, f_x, f_y, f_z, x, y, h, tuple(way for way, moved in self.shifted.items() if n in moved)
        )

    @cached_property
    def model(self) -> LoadModel:
        numbers = {int(found[1]) for symbol in self.values if (found := _OF_A_BODY.fullmatch(symbol))}
        cantilever, motor = None, self.installation.end_mass
        if "m_u" in self.values:
            at_far_end = bool(motor and motor.at_far_end)
            cantilever = Cantilever(self._number("m_u"), self._number("L"), self._number("m_b"), at_far_end)
        return LoadModel(
            bodies={n: self._body(n) for n in sorted(numbers)},
            gravity={way: self._number(f"g_{way}") for way in "xyz"},
            pair=self._number("b") or None,
            carriages=self._number("c") or None,
            cantilever=cantilever,
            base=self.installation.base,
        )

    @property
    def sides(self) -> tuple[int, ...]:
        return self.model.sides

    @property
    def ends(self) -> tuple[int, ...]:
        return self.model.ends

    def on(self, state: State) -> CarriageLoads:
        return self.model.on(state)

    def has(self, symbol: str) -> bool:
        return self._number(symbol) != 0

    def with_values(self, values: Mapping[str, Value]) -> "Loads":
        return replace(self, values={**self.values, **values})

    def with_guide_height(self, height: float) -> "Loads":
        """The loads with another guide height, to try out one that is not known."""
        heights = {name: value for name, value in self.values.items() if name.startswith("z_")}
        return self.with_values(
            {f"h{name[1:]}": Value(z.number + height, "mm") for name, z in heights.items()}
        )

    def lack_guide_height(self, states: Iterable[State]) -> bool:
        """Whether that height is unknown and would change a load."""
        if "h_g" in self.values:
            return False
        trial = self.with_guide_height(1.0)
        return any(trial.on(state) != self.on(state) for state in states)

    def posed_values(self, pose: Pose) -> dict[str, Value]:
        """The values with each body where the other axes have taken it."""
        values, bodies = dict(self.values), self.model.posed(pose).bodies
        if pose.s_y:
            values |= {f"y_{n}": Value(bodies[n].y, "mm") for n in self.shifted.get("y", ())}
        if pose.s_z:
            values |= {f"h_{n}": Value(bodies[n].h, "mm") for n in self.shifted.get("z", ())}
        return values

    def _values_in(self, state: State) -> dict[str, Value]:
        pose = state.phase.pose
        values = self.posed_values(pose) | {f"a_{way}": Value(pose.rate(way), "m/s²") for way in "yz"}
        return values | {"a_x": acceleration_of(state.phase), "r": Value(state.reach or 0.0, "mm")}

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
        phase, worked = state.phase, {}
        values = self._values_in(state)
        for component in components:
            worked[component] = Value(0.0, eq.SYMBOLS[component])
            if equation := self.model.posed(phase.pose).equation(component, state):
                id = f"{scope.prefix}.{name}.{component}"
                worked[component] = scope.sheet.step(id, equation, values, why, aliases=aliases)
                why = None
        return worked

    def work_carriages(
        self, scope: Scope, name: str, states: Sequence[State], components: Sequence[str], why: Message
    ) -> None:
        """Print the lines of a unit and, where it has two carriages, of those that these states are for."""
        couples = [COUPLES[each][0] for each in components if states[0].end and each in COUPLES]
        whole, steps = states[0]._replace(end=0), scope.sheet.steps
        start = len(steps)
        unit = self.work(scope, name, whole, dict.fromkeys([*components, *couples]), why)
        if needs_a_table(whole):
            steps[start:] = as_totals(steps[start:], self.model, whole, self._values_in(whole))
        shares = [
            self.model.share_equation(each, state) for each in components for state in states if state.end
        ]
        for index, share in enumerate(filter(None, shares)):
            why_shared = None if index else say("step.axis.two_carriages")
            scope.sheet.step(
                f"{scope.prefix}.{name}.{share.symbol}", share, {**self.values, **unit}, why_shared
            )
