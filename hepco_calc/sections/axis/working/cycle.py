"""The moves and dwells of a cycle, as phases that each have one acceleration and one set of loads."""

from dataclasses import dataclass, field, replace

from ....engine.check import Check
from ....engine.message import Symbol, say
from ....engine.numbers import Value
from ....engine.table import Column, Table
from ....engine.units import Quantity
from ....engine.worksheet import Scope
from ....mechanics import axis_symbols as eq
from ....mechanics.motion.phases import Phase
from ..inputs.keys import Axis, CycleItem
from .bodies import Bodies
from .move import move_of, print_move, with_rates_as_printed

_FEW_NAMES = 3
_COLUMNS = ("s", "v", "v_p", "a", "a_d", "j", "t_r", "t", "t_w")
Rows = list[tuple[object, dict[str, Value]]]


_KEYS = {
    "move": "s",
    "dwell": "t",
    "time": "t",
    "speed": "v",
    "acceleration": "a",
    "deceleration": "a_d",
    "jerk": "j",
    "ramp": "t_r",
}


def _item_scope(scope: Scope, number: int, item: CycleItem, name: object) -> Scope:
    own = replace(scope, values={symbol: value for symbol, value in scope.values.items() if symbol == "k"})
    for key, symbol in _KEYS.items():
        if key == "time" and item.time and item._time_follows:
            own.values[symbol] = Value(item.time.in_base_units, "s")
        elif quantity := getattr(item, key):
            own.give(f"cycle.{number}.{key}", symbol, quantity, label=name, tabled=True)
    return own


@dataclass
class Cycle:
    scope: Scope
    axis: Axis
    bodies: Bodies
    phases: list[Phase] = field(default_factory=list)  # in the order of time
    stops: list[Phase] = field(default_factory=list)  # an emergency stop in each move
    _rows: Rows = field(default_factory=list)
    _as_given: Rows = field(default_factory=list)
    _before_totals: int = 0  # steps

    def work_out(self) -> None:
        scope, cycle, base = self.scope, self.axis.cycle, self.axis._installation.base
        place = scope.values["r_0"].number if "r_0" in scope.values else 0.0
        if self.axis.stroke and cycle[0]._time_follows:
            self._print_move_time()
        shown = max(cycle, key=lambda item: abs(item.move.in_base_units) if item.move else 0)
        for number, item in enumerate(cycle, 1):
            name = item.name or say("axis.move" if item.move else "axis.dwell")
            own = _item_scope(scope, number, item, name)
            signed = {"s": own.values["s"]} if item.move else {}
            heading = (number, "\u00a0 ", name, *self._on_board(item))
            self._as_given.append((heading, dict(own.values)))
            if item.move:
                place = self._move(own, number, item, place, tabled=item is not shown)
            else:
                time = own.values.setdefault("t", Value(base.time_of(number), "s")).number
                self.phases.append(Phase("dwell", number, self.bodies.during(item), (place, place), time))
            if (wait := base.time_of(number) - own.values["t"].number) > 1e-9:
                own.values["t_w"] = scope.values[f"t_w{number}"] = Value(wait, "s")
            scope.values |= {
                f"{symbol}_{number}": own.values[symbol] for symbol in "st" if symbol in own.values
            }
            self._rows.append((heading, own.values | signed))
        self._before_totals = len(scope.sheet.steps)
        self._totals(place)

    def _print_move_time(self) -> None:
        """The time that a throughput leaves for each of the two moves."""
        assert self.axis.cycles_per_hour
        values = {"n_h": Value(float(self.axis.cycles_per_hour.number), "1/h", exact=True)}
        formula = "t_max = {3600}/(2*n_h)"
        if self.axis.pause:
            values["t_p"], formula = self.axis.pause.to("s"), f"{formula} - t_p"
        own = replace(self.scope, values=values)
        own.step("move_time", eq.equation(formula), say("step.axis.move_time"), symbol="t_1max")

    def _on_board(self, item: CycleItem | None) -> tuple[object, ...]:
        bodies, numbers = self.bodies, self.bodies.during(item)
        if self.axis._installation.tool:  # the machine's own table says what its tool holds
            return ()
        short = len(bodies.masses) > _FEW_NAMES
        masses = [
            Symbol(f"m_{n}") if short else bodies.names[n] for n in numbers if n in bodies.masses.values()
        ]
        named = [
            *masses,
            *(Symbol(f"F_{n}") for n in numbers if n not in (*bodies.masses.values(), *bodies.lasting)),
        ]
        if len(bodies.names) == len(bodies.lasting) + 1 and named:
            return ()
        return " (", say("axis.with", numbers=named) if named else say("axis.empty"), ")"

    def _move(self, own: Scope, number: int, item: CycleItem, start: float, tabled: bool) -> float:
        """Add its phases and its emergency stop. Returns the place where it ends."""
        move = move_of(item, self.axis.pace)
        print_move(own, move, number, tabled)
        self.phases += with_rates_as_printed(move.phases(number, self.bodies.during(item), start), move, own)
        braking = self.phases[-1]
        end = braking.places[1]
        if rate := self.scope.values.get("a_e"):
            stop = replace(braking, kind="stop", places=(start, end), time=0.0, rounding=0.0)
            self.stops.append(
                replace(stop, acceleration=-move.direction * rate.number, rate_is_given=rate.exact)
            )
        return end

    def _totals(self, place: float) -> None:
        scope, cycle = self.scope, self.axis.cycle
        moves = [number for number, item in enumerate(cycle, 1) if item.move]
        dwells = [f"t_{number}" for number, item in enumerate(cycle, 1) if not item.move]
        dwells += [wait for number in moves if (wait := f"t_w{number}") in scope.values]
        rate = self.axis.cycles_per_hour
        scope.values |= {"s_cyc": Value(0.0, "m"), "t_m": Value(0.0, "s")}
        if moves:
            distances, times = (" + ".join(f"{symbol}_{n}" for n in moves) for symbol in "st")
            scope.step("cycle_distance", eq.equation(f"s_cyc = {distances}"), tabled=True)
            scope.step("moving_time", eq.equation(f"t_m = {times}"), tabled=True)
        busy = scope.step(
            "busy_time" if rate else "cycle_time",
            eq.equation(f"{'t_b' if rate else 't_cyc'} = {' + '.join(['t_m', *dwells])}"),
            tabled=True,
        )
        if rate:
            scope.give("cycles_per_hour", "n_h", Quantity(rate.number, "1/h"))
            allowed = scope.step("allowed_time", eq.equation("t_max = {3600}/n_h"), "throughput")
            scope.result("busy_time", "t_b")
            scope.sheet.check(Check("axis.cycle_time", say("result.axis.busy_time"), "t_b", busy, allowed))
            scope.values["t_cyc"] = max(busy, allowed, key=lambda each: each.number)
            if (rest := allowed.number - busy.number) > 1e-9 * busy.number:
                self.phases.append(
                    Phase("rest", len(cycle) + 1, self.bodies.during(None), (place, place), rest)
                )
                self._rows.append(
                    (
                        (len(cycle) + 1, "\u00a0 ", say("axis.rest"), *self._on_board(None)),
                        {"t": Value(rest, "s")},
                    )
                )
        scope.result("cycle_time", "t_cyc")
        scope.result("cycle_distance", "s_cyc")
        scope.result("cycles_per_hour", "n_h", Value(3600 / scope.values["t_cyc"].number, "1/h"))

    def _table(self, rows: Rows, caption: object = None) -> Table:
        columns = [
            Column(symbol, eq.SYMBOLS[symbol], [cells.get(symbol) for _, cells in rows], given=True)
            for symbol in _COLUMNS
        ]
        return Table(say("phases.total"), [name for name, _ in rows], columns, caption)

    def _with_totals(self, caption: object = None) -> Table:
        """The cycle as it runs. Dwells that only follow from other axes stand in the machine's own table."""
        is_alone = not self.axis._installation.tool
        table = self._table([row for row in self._rows if is_alone or "s" in row[1]], caption)
        values = self.scope.values
        total = say("axis.cycle_totals", time=values["t_cyc"], moving=values["t_m"], distance=values["s_cyc"])
        return replace(table, footnote=total)

    @property
    def tables(self) -> list[tuple[int, Table]]:
        if not self.axis.pace:
            return [(0, self._with_totals())]
        paced = self._with_totals(say("step.axis.paced", pace=self.scope.values["k"]))
        return [(0, self._table(self._as_given, say("step.axis.as_given"))), (self._before_totals, paced)]
