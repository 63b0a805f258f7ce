"""The cycle of a gantry: the axes of an item start together, and it lasts as long as the slowest."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ....engine.check import Check
from ....engine.message import say
from ....engine.numbers import Value
from ....engine.table import Column, Table
from ....engine.units import Quantity
from ....engine.worksheet import Scope
from ....errors import InputError
from ....mechanics import axis_symbols as eq
from ....mechanics.gantry.directions import Basis
from ....mechanics.gantry.sharing import Demand, gentlest_times
from ....mechanics.gantry.timing import SIMULTANEOUS, edges_of_move
from ....mechanics.motion.base import Neighbour
from ....mechanics.motion.phases import Phase
from ....reading.entry import Origin
from ...axis.inputs.keys import CycleItem
from ...axis.inputs.motion_rules import no_time_to_move
from ...axis.inputs.stroke import MOTION_KEYS, PACE_KEYS, seconds
from ...axis.inputs.values import carried
from ...axis.working.move import move_of
from ..inputs.keys import Gantry, GantryAxis, GantryItem, GantryKeys

_FEW_ITEMS = 12


def _own_motion(axis: GantryAxis, ramp: Quantity | None) -> dict[str, Any]:
    """The figures of its moves. One that has only a speed takes the ramp of the company's rules."""
    motion = {key: value for key in MOTION_KEYS if (value := getattr(axis, key))}
    return motion | {"ramp": ramp} if motion.keys() & set(PACE_KEYS) == {"speed"} else motion


class Timeline:
    def __init__(self, scope: Scope, gantry: Gantry, bases: Mapping[str, Basis], case: GantryKeys) -> None:
        self.scope, self.gantry, self.bases, self.items = scope, gantry, bases, list(gantry.cycle)
        self._motions = {letter: _own_motion(axis, case._rules.ramp) for letter, axis in gantry.axes.items()}
        self._shared_times = self._share_the_time(case._origin)
        self.phases = {letter: self._phases(letter) for letter in bases}
        self.edges = {number: self._edges(number, item) for number, item in enumerate(self.items, 1)}
        self._total()

    def _moves(self, item: GantryItem) -> dict[str, Quantity]:
        moves = {letter: getattr(item.move, letter, None) for letter in self.bases}
        return {letter: move for letter, move in moves.items() if move and move.number}

    def _demand(self, item: GantryItem) -> Demand:
        times, distances = [item.dwell.in_base_units if item.dwell else 0.0], [0.0]
        for letter, move in self._moves(item).items():
            if motion := self._motions[letter]:
                times.append(move_of(CycleItem.model_construct(move=move, **motion), None).time)
            else:
                distances.append(abs(move.in_base_units))
        return Demand(max(times), max(distances))

    def _share_the_time(self, origin: Origin) -> list[float]:
        """The time of each step, where axes without a speed get what the throughput leaves."""
        if all(self._motions[letter] for item in self.items for letter in self._moves(item)):
            return []
        assert self.gantry.cycles_per_hour
        demands, allowed = (
            list(map(self._demand, self.items)),
            3600 / float(self.gantry.cycles_per_hour.number),
        )
        if (busy := sum(each.least_time for each in demands)) >= allowed:
            problem = no_time_to_move(str(self.gantry.cycles_per_hour), busy)
            raise InputError([origin.fault(("gantry", "cycles_per_hour"), problem)])
        return gentlest_times(demands, allowed)

    def own_items(self, letter: str) -> list[CycleItem]:
        """The items as that axis has them: without their loads, and without a time where it only waits."""
        items = []
        for index, item in enumerate(self.items):
            if not (move := self._moves(item).get(letter)):
                items.append(CycleItem.model_construct(name=item.name, dwell=item.dwell))
                continue
            motion = self._motions[letter] or {"time": seconds(self._shared_times[index])}
            move = replace(move, number=self.bases[letter].signs[0] * move.number)
            items.append(own := CycleItem.model_construct(name=item.name, move=move, **motion))
            own._time_follows = not self._motions[letter]
        return items

    def _phases(self, letter: str) -> dict[int, list[Phase]]:
        found, place = {}, 0.0
        for number, item in enumerate(self.own_items(letter), 1):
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
        caption = say("gantry.cycle"), " ", say("gantry.shared_time") if self._shared_times else ""
        return Table(say("phases.total"), rows, [*moves, *times, whole], caption)
