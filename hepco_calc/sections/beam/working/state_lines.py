"""The lines by which a reader can check one state of any beam: equilibrium, a moment and a deflection.

The solver's reactions are the only figures that are taken on trust, and the equilibrium checks those.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from ....engine.equation import Source
from ....engine.message import Message, say
from ....engine.numbers import Value
from ....engine.worksheet import Scope
from ....mechanics.beams.statics import Bent, Load
from ....mechanics.beams.travel import Peak
from .. import equations as eq

LEFT_END = "0"
Term = tuple[int, str]


@dataclass(frozen=True)
class Named:
    """A load or reaction, by the symbols of its size and places."""

    kind: Literal["force", "couple", "line"]
    size: str
    at: str
    to: str = ""
    sign: int = 1  # against the direction of the loads, for the force of a support
    label: object = None


def place(scope: Scope, symbol: str) -> float:
    return 0.0 if symbol == LEFT_END else scope.values[symbol].number


def as_loads(scope: Scope, named: Iterable[Named]) -> list[Load]:
    loads = []
    for each in named:
        at, size = place(scope, each.at), scope.values[each.size].number
        if each.kind == "line":
            loads += [Load(at, line=size), Load(place(scope, each.to), line=-size)]
        else:
            loads.append(Load(at, force=size) if each.kind == "force" else Load(at, couple=1000 * size))
    return loads


def without_noise(numbers: Sequence[float]) -> list[float]:
    largest = max(map(abs, numbers), default=0.0)
    return [number if abs(number) > 1e-10 * largest else 0.0 for number in numbers]


def _joined(terms: Iterable[Term]) -> str:
    return " ".join(f"{'+' if sign > 0 else '-'} {text}" for sign, text in terms).removeprefix("+ ")


class Working:
    """`name` sets the ids of its steps apart from those of another state or plane."""

    def __init__(
        self,
        scope: Scope,
        name: str,
        bent: Bent,
        loads: Sequence[Named],
        inertia: str = "I",
        tabled: bool = False,
    ) -> None:
        self.scope, self.name, self.frame, self.inertia = scope, name, bent.frame, inertia
        self.loads = [load for load in loads if scope.values[load.size].number]
        self.reactions: list[Named] = []
        self.direction, self.tabled = 1, tabled
        self.why: Message | None = None
        forces, couples = zip(*map(bent.reaction, range(len(self.frame.supports))), strict=True)
        for number, (support, force) in enumerate(
            zip(self.frame.supports, without_noise(forces), strict=True), 1
        ):
            scope.values |= {
                f"R_{number}": Value(force, "N"),
                f"M_R{number}": Value(couples[number - 1] / 1000, "N·m"),
            }
            self.reactions.append(Named("force", f"R_{number}", f"x_R{number}", sign=-1))
            if support.fixed:
                self.reactions.append(Named("couple", f"M_R{number}", f"x_R{number}"))

    def line(self, id: str, symbol: str, formula: str, printed: str | None = None) -> Value:
        """The sentence that is waiting goes above the first line that has something to say."""
        if not formula:
            value = self.scope.values[printed or symbol] = Value(0.0, eq.SYMBOLS[symbol])
            return value
        why, self.why, scope = self.why, None, self.scope
        equation = eq.equation(f"{symbol} = {formula}", Source.THEORY)
        value = scope.step(f"{self.name}.{id}", equation, why, symbol=printed, tabled=self.tabled)
        operands = scope.sheet.steps[-1].operands
        rougher = equation({name: float(f"{each.number:.10g}") for name, each in operands.items()})
        if value.number and abs(rougher - value.number) >= abs(
            value.number
        ):  # only the solver's noise is left
            value = scope.values[printed or symbol] = Value(0.0, value.unit)
            scope.sheet.steps[-1] = replace(scope.sheet.steps[-1], value=value)
        return value

    def _before(self, symbol: str, x: float) -> bool:
        return self.direction * (x - place(self.scope, symbol)) > 0

    def _arm(self, start: str, end: str) -> str:
        low, high = (start, end)[:: self.direction]
        return high if low == LEFT_END else f"({high} - {low})"

    def _starts(self, items: Iterable[Named]) -> list[Named]:
        """Each uniform load as one that begins and one that takes it away again."""
        starts = []
        for item in items:
            if item.kind == "line":
                first, last = (item.at, item.to)[:: self.direction]
                starts += [replace(item, at=first), replace(item, at=last, sign=-item.sign)]
            else:
                starts.append(item)
        return starts

    def _terms(self, items: Iterable[Named], order: int, x: str, scaled: bool = True) -> list[Term]:
        """Macaulay's terms at x: of the shear force for order 0, the moment for 1, and the deflection for 3."""
        terms = []
        for item in items:
            power = order + {"couple": -1, "force": 0, "line": 1}[item.kind]
            if power < 0 or (power and place(self.scope, item.at) == place(self.scope, x)):
                continue
            text = f"{item.size}*{{1000}}" if item.kind == "couple" and scaled else item.size
            if power > 0:
                text += f"*{self._arm(item.at, x)}"
            if power > 1:
                text += f"^{power}/{math.factorial(power)}"
            terms.append((self.direction * item.sign if item.kind == "couple" else -item.sign, text))
        return terms

    def _moment(self, items: Sequence[Named], x: str) -> str:
        levered = _joined(self._terms([item for item in items if item.kind != "couple"], 1, x))
        couples = self._terms([item for item in items if item.kind == "couple"], 1, x, scaled=False)
        return _joined([(1, f"({levered})/{{1000}}"), *couples] if levered else couples)

    def equilibrium(self, why: Message) -> None:
        def extent(item: Named) -> str:
            return item.to if item.at == LEFT_END else f"({item.to} - {item.at})"

        def about_left_end(items: Sequence[Named], couple_sign: int) -> str:
            levers = [f"{i.size}*{i.at}" for i in items if i.kind == "force" and place(self.scope, i.at)]
            levers += [
                f"{i.size}*{i.to}^2/2" if i.at == LEFT_END else f"{i.size}*({i.to}^2 - {i.at}^2)/2"
                for i in items
                if i.kind == "line"
            ]
            couples = [(couple_sign, item.size) for item in items if item.kind == "couple"]
            return _joined([(1, f"({' + '.join(levers)})/{{1000}}"), *couples] if levers else couples)

        self.why, start = why, len(self.scope.sheet.steps)
        forces = [
            i.size if i.kind == "force" else f"{i.size}*{extent(i)}" for i in self.loads if i.kind != "couple"
        ]
        self.line("loads", "ΣF", " + ".join(forces))
        self.line("reactions", "ΣR", " + ".join(item.size for item in self.reactions if item.kind == "force"))
        self.line("moment_of_loads", "ΣM_F", about_left_end(self.loads, 1))
        self.line("moment_of_reactions", "ΣM_R", about_left_end(self.reactions, -1))
        self.scope.sheet.mark_as_proof(start, "beam.reactions")

    def _passed(self, x: float) -> list[Named]:
        starts = [item for item in self._starts([*self.reactions, *self.loads]) if self._before(item.at, x)]
        return [item for item in starts if self.scope.values[item.size].number]

    def _from_nearer_end(self, x: float) -> None:
        counts = {}
        for self.direction in (1, -1):
            counts[self.direction] = len(self._passed(x))
        self.direction = min(counts, key=counts.__getitem__)

    def _side(self) -> Message:
        return say("side.left" if self.direction > 0 else "side.right")

    def moment(self, peak: Peak, symbol: str, key: str = "moment") -> Value:
        self.scope.values["x"] = x = Value(peak.x, "mm")
        self._from_nearer_end(peak.inside)
        self.why = say(f"step.beam.{key}_at", x=x, side=self._side())
        return self.line("moment", "M", self._moment(self._passed(peak.inside), "x"), symbol)

    def deflection(self, peak: Peak, symbol: str, key: str = "deflection") -> Value:
        """Print the deflection, from the support before it or, on an overhang, from the far end of the next span."""
        scope, supports, bay = self.scope, self.frame.supports, self.frame.bay_of(peak.inside)
        scope.values["x"] = x = Value(peak.x, "mm")
        self._from_nearer_end(peak.inside)
        if bay in (0, len(supports)):
            self.direction = 1 if bay else -1
        first = bay - 1 if self.direction > 0 else bay
        if bay in (0, len(supports)) and not supports[first].fixed:
            first -= self.direction
        start, end, stiffness = f"x_R{first + 1}", f"x_R{first + 1 + self.direction}", f"E*{self.inertia}"
        just_after = supports[first].at + self.direction * 1e-12 * self.frame.length
        behind = self._passed(just_after)
        self.why = say(f"step.beam.{key}_from", x=x, number=first + 1, side=self._side())
        self.line("support_moment", "M_A", self._moment(behind, start))
        self.line("support_shear", "V_A", _joined(self._terms(behind, 0, start)))
        active = [
            replace(load, at=start)
            for load in self.loads
            if load.kind == "line" and self._before(load.at, just_after) != self._before(load.to, just_after)
        ]
        at_support = [
            Named("couple", "M_A", start, sign=self.direction),
            Named("force", "V_A", start, sign=-1),
        ]
        carried = [item for item in at_support if scope.values[item.size].number] + active

        def bending(at: str, inside: float) -> str:
            ahead = [item for item in self._passed(inside) if item not in behind]
            return _joined(self._terms([*carried, *ahead], 3, at))

        turned = ""
        if not supports[first].fixed:
            terms = bending(end, place(scope, end))
            self.line("slope", "theta_A", terms and f"({terms})/({stiffness}*{self._arm(start, end)})")
            turned = f"theta_A*{self._arm(start, 'x')}" if terms else ""
        terms = bending("x", peak.x)
        return self.line(
            "deflection", "d", f"{turned} - ({terms})/({stiffness})" if terms else turned, symbol
        )
