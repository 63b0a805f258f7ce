"""The cycle of a gantry: the axes of an item start together, and it lasts as long as the slowest."""

from collections.abc import Mapping
from dataclasses import replace

from ....engine.check import Check
from ....engine.message import say
from ....engine.numbers import Value
from ....engine.table import Column, Table
from ....engine.units import Quantity
from ....engine.worksheet import Scope
from ....mechanics import axis_symbols as eq
from ....mechanics.gantry.directions import Basis
from ....mechanics.gantry.timing import SIMULTANEOUS, edges_of_move
from ....mechanics.motion.base import Neighbour
from ....mechanics.motion.phases import Phase
from ...axis.inputs.keys import CycleItem
from ...axis.inputs.values import carried
from ...axis.working.move import move_of
from ..inputs.keys import Gantry, GantryItem

_FEW_ITEMS = 12


class Timeline:
    def __init__(self, scope: Scope, gantry: Gantry, bases: Mapping[str, Basis]) -> None:
        self.scope, self.gantry, self.bases, self.items = scope, gantry, bases, list(gantry.cycle)
        self.phases = {letter: self._phases(letter) for letter in bases}
        self.edges = {number: self._edges(number, item) for number, item in enumerate(self.items, 1)}
        self._total()

    def own_item(self, letter: str, item: GantryItem) -> CycleItem:
        """The item as that axis has it: without its loads, and without a time where it only waits."""
        axis, move = self.gantry.axes[letter], item.move and getattr(item.move, letter)
        if not (move and move.number):
            return CycleItem.model_construct(name=item.name, dwell=item.dwell)
        motion = {key: getattr(axis, key) for key in ("speed", "acceleration", "deceleration", "jerk")}
        own = replace(move, number=self.bases[letter].signs[0] * move.number)
        return CycleItem.model_construct(name=item.name, move=own, **motion)

    def _phases(self, letter: str) -> dict[int, list[Phase]]:
        found, place = {}, 0.0
        for number, item in enumerate((self.own_item(letter, item) for item in self.items), 1):
            found[number] = [Phase("dwell", number, (), (place, place))]
            if item.move:
                found[number] = move_of(item, self.gantry.pace).phases(number, start=place)
            place = found[number][-1].places[1]
        return found

    def _edges(self, number: int, item: GantryItem) -> list[float]:
        if not item.move:
            return [0.0, item.dwell.in_base_units if item.dwell else 0.0]
        return edges_of_move(own[number] for own in self.phases.values())

    def _total(self) -> None:
        scope, rate = self.scope, self.gantry.cycles_per_hour
        scope.values |= {f"t_{number}": Value(edges[-1], "s") for number, edges in self.edges.items()}
        total = eq.equation(
            f"{'t_b' if rate else 't_cyc'} = {' + '.join(f't_{number}' for number in self.edges)}"
        )
        busy = scope.step("busy_time" if rate else "cycle_time", total, tabled=len(self.items) > _FEW_ITEMS)
        if rate:
            scope.give(
                "cycles_per_hour",
                "n_h",
                Quantity(rate.number, "1/h"),
                label=say("given.axis.cycles_per_hour"),
            )
            allowed = scope.step(
                "allowed_time", eq.equation("t_max = {3600}/n_h"), say("step.axis.throughput")
            )
            scope.result("busy_time", "t_b")
            scope.sheet.check(Check("gantry.cycle_time", say("result.axis.busy_time"), "t_b", busy, allowed))
            scope.values["t_cyc"] = max(busy, allowed, key=lambda each: each.number)
            if (rest := allowed.number - busy.number) > SIMULTANEOUS:
                self._rest(rest)
        scope.result("cycle_time", "t_cyc")
        scope.result("cycles_per_hour", "n_h", Value(3600 / scope.values["t_cyc"].number, "1/h"))

    def _rest(self, time: float) -> None:
        self.items.append(GantryItem.model_construct(name=say("axis.rest")))
        self.edges[number := len(self.items)] = [0.0, time]
        for own in self.phases.values():
            own[number] = [Phase("dwell", number, (), (0.0, 0.0))]

    def on_board(self, item: GantryItem) -> list[str]:
        masses = list(self.gantry.masses)
        return carried(item.carries, masses) if item.carries else masses

    def reach(self, letter: str) -> tuple[float, float]:
        """The ends of its travel from where it begins, along that direction of the machine."""
        sign = self.bases[letter].signs[0]
        places = [
            sign * place for own in self.phases[letter].values() for each in own for place in each.places
        ]
        return min(places), max(places)

    def neighbours(self, letter: str) -> dict[str, Neighbour]:
        found, own = {}, self.bases[letter]
        for other in self.bases.keys() - {letter}:
            sign = self.bases[other].signs[0] * own.signs[own.letters.index(other)]
            stop, (low, high) = (
                self.gantry.axes[other].emergency_stop or self.gantry.emergency_stop,
                self.reach(other),
            )
            rate = stop.in_base_units if stop else 0.0
            found[own.way_of(other)] = Neighbour(
                other, sign, self.phases[other], rate, other > letter, high - low
            )
        return dict(sorted(found.items()))

    @property
    def table(self) -> Table:
        def heading(number: int, item: GantryItem) -> tuple[object, ...]:
            names: list[object] = [self.gantry.masses[key].name or key for key in self.on_board(item)]
            load = (" (", say("axis.with", numbers=names) if names else say("axis.empty"), ")")
            name = item.name or say("axis.move" if item.move else "axis.dwell")
            return number, "\u00a0 ", name, *(load if len(self.gantry.masses) > 1 or not names else ())

        moves, times = [], []
        for letter, own in self.phases.items():
            typed = [getattr(item.move, letter, None) for item in self.items]
            moves.append(
                Column(f"s_{letter.upper()}", "mm", [each and each.to("mm") for each in typed], given=True)
            )
            spent = (sum(phase.time for phase in phases) for phases in own.values())
            times.append(
                Column(f"t_{letter.upper()}", "s", [Value(each, "s") if each else None for each in spent])
            )
        whole = Column("t", "s", [Value(edges[-1], "s") for edges in self.edges.values()])
        rows = [heading(*each) for each in enumerate(self.items, 1)]
        return Table(say("phases.total"), rows, [*moves, *times, whole], say("gantry.cycle"))
