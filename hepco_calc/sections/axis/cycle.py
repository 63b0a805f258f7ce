"""The moves and dwells of a cycle, as phases that each have one acceleration and one set of loads."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ...engine.check import Check
from ...engine.message import Message, Symbol, say
from ...engine.numbers import Value
from ...engine.units import Quantity
from ...engine.worksheet import Scope
from ..base.columns import Column, Table
from . import equations as eq
from .bodies import Bodies
from .inputs import Axis, CycleItem

STEADY = Value(0.0, "m/s²", exact=True)
_TRIANGLE = eq.equation("v_p = sqrt(2*s*a*a_d/(a + a_d))")
# The smaller root of s = v t − v²/2 (1/a + 1/a_d), in the form that does not cancel.
_SPEED_IN_TIME = eq.equation("v = 2*s/(t + sqrt(abs(t^2 - 2*s/a - 2*s/a_d)))")
_LETTERS = {"accelerate": "a", "cruise": "c", "brake": "d", "stop": "e"}
_FEW_ITEMS, _FEW_NAMES = 12, 3
_COLUMNS = ("s", "v", "v_p", "a", "a_d", "t")


@dataclass(frozen=True)
class Phase:
    kind: str  # accelerate, cruise, brake, dwell, rest or stop
    item: int  # 0 for one that is no part of the cycle
    bodies: tuple[int, ...]
    places: tuple[float, float]  # in mm: of the carriage centre, or the reach
    time: float = 0.0
    speeds: tuple[float, float] = (0.0, 0.0)
    acceleration: Value = STEADY
    direction: int = 0

    @property
    def id(self) -> str:
        """Such as 3a: the number of its item and a letter for its part."""
        return f"{self.item}{_LETTERS.get(self.kind, '')}"

    @property
    def name(self) -> object:
        return self.id, "\u00a0 ", say(f"axis.{self.kind}")

    @property
    def in_words(self) -> Message:
        if self.kind == "stop" and not self.item:
            return say("axis.stop_towards", side="+" if self.direction > 0 else "−")
        return say("axis.phase_named", id=self.id, kind=say(f"axis.{self.kind}"))

    @property
    def distance(self) -> float:
        return abs(self.places[1] - self.places[0]) / 1000


@dataclass
class Cycle:
    scope: Scope
    axis: Axis
    bodies: Bodies
    phases: list[Phase] = field(default_factory=list)  # in the order of time
    stops: list[Phase] = field(default_factory=list)  # an emergency stop in each move
    _rows: list[tuple[object, dict[str, Value]]] = field(default_factory=list)

    def work_out(self) -> None:
        scope, cycle = self.scope, self.axis.cycle
        place = scope.values["r_0"].number if "r_0" in scope.values else 0.0
        shown = max(
            (item for item in cycle if item.move),
            key=lambda item: abs(item.move.in_base_units) if item.move else 0,
        )
        for number, item in enumerate(cycle, 1):
            own = replace(scope, values={})
            name = item.name or say("axis.move" if item.move else "axis.dwell")
            for key, symbol in (
                ("move", "s"),
                ("dwell", "t"),
                ("time", "t"),
                ("speed", "v"),
                ("acceleration", "a"),
                ("deceleration", "a_d"),
            ):
                if quantity := getattr(item, key):
                    own.give(f"cycle.{number}.{key}", symbol, quantity, label=name, tabled=True)
            signed = {"s": own.values["s"]} if item.move else {}
            if item.move:
                place = self._move(own, number, item, place, tabled=item is not shown)
            else:
                self.phases.append(
                    Phase("dwell", number, self.bodies.during(item), (place, place), own.values["t"].number)
                )
            scope.values |= {
                f"{symbol}_{number}": own.values[symbol] for symbol in "st" if symbol in own.values
            }
            self._rows.append(((number, "\u00a0 ", name, *self._on_board(item)), own.values | signed))
        self._totals(place)

    def _on_board(self, item: CycleItem | None) -> tuple[object, ...]:
        bodies, numbers = self.bodies, self.bodies.during(item)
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

    def _move(self, own: Scope, number: int, item: CycleItem, place: float, tabled: bool) -> float:
        values, direction = own.values, 1 if own.values["s"].number > 0 else -1
        why: list[Message] = [
            say("step.axis.move" if item.acceleration else "step.axis.move_in_thirds", number=number)
        ]

        def step(name: str, text: str) -> float:
            return own.step(
                f"move_{number}.{name}", eq.equation(text), why.pop() if why else None, tabled=tabled
            ).number

        values["s"], speed = replace(values["s"], number=abs(values["s"].number)), "v"
        if not item.acceleration:
            step("speed", "v = 3*s/(2*t)")
            step("acceleration", "a = 3*v/t")
        values.setdefault("a_d", values["a"])
        if item.time and item.acceleration:
            step("speed", f"v = {_SPEED_IN_TIME.formula}")
        elif item.speed and _TRIANGLE(own.numbers) < values["v"].number * (1 - 1e-12):
            step("peak_speed", f"{(speed := 'v_p')} = {_TRIANGLE.formula}")
            own.sheet.remark("life.triangular", speed=values["v"], peak=values["v_p"])
        parts = {}
        for kind, part, rate in (("accelerate", "a", "a"), ("brake", "d", "a_d")):
            time = step(f"time_{kind}", f"t_{part} = {speed}/{rate}")
            parts[kind] = time, step(f"distance_{kind}", f"s_{part} = {speed}*t_{part}/2")
        if values["s_a"].number + values["s_d"].number < values["s"].number * (1 - 1e-7):
            distance = step("distance_cruise", "s_c = s - s_a - s_d")
            parts["cruise"] = step("time_cruise", "t_c = s_c/v"), distance
        if not item.time:
            step("time", f"t = t_a + {'t_c + ' * ('cruise' in parts)}t_d")
        top, start, bodies = direction * values[speed].number, place, self.bodies.during(item)
        end = start + 1000 * direction * values["s"].number

        def rate_of(value: Value, sign: int) -> Value:
            return replace(value, number=sign * direction * value.number)

        for kind, speeds, acceleration in (
            ("accelerate", (0.0, top), rate_of(values["a"], 1)),
            ("cruise", (top, top), STEADY),
            ("brake", (top, 0.0), rate_of(values["a_d"], -1)),
        ):
            if kind in parts:
                places = (
                    place,
                    (place := end if kind == "brake" else place + 1000 * direction * parts[kind][1]),
                )
                self.phases.append(
                    Phase(kind, number, bodies, places, parts[kind][0], speeds, acceleration, direction)
                )
        if stop := self.scope.values.get("a_e"):
            self.stops.append(
                Phase("stop", number, bodies, (start, end), 0.0, (top, 0.0), rate_of(stop, -1), direction)
            )
        return end

    def _totals(self, place: float) -> None:
        scope, cycle = self.scope, self.axis.cycle
        moves = [number for number, item in enumerate(cycle, 1) if item.move]
        dwells = [f"t_{number}" for number, item in enumerate(cycle, 1) if item.dwell]
        many, rate = len(cycle) > _FEW_ITEMS, self.axis.cycles_per_hour
        scope.step(
            "cycle_distance",
            eq.equation(f"s_cyc = {' + '.join(f's_{n}' for n in moves)}"),
            "totals",
            tabled=many,
        )
        scope.step("moving_time", eq.equation(f"t_m = {' + '.join(f't_{n}' for n in moves)}"), tabled=many)
        busy = scope.step(
            "busy_time" if rate else "cycle_time",
            eq.equation(f"{'t_b' if rate else 't_cyc'} = {' + '.join(['t_m', *dwells])}"),
            tabled=many,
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

    @property
    def table(self) -> Table:
        columns = [
            Column(symbol, eq.SYMBOLS[symbol], [cells.get(symbol) for _, cells in self._rows], given=True)
            for symbol in _COLUMNS
        ]
        return Table(say("phases.total"), [name for name, _ in self._rows], columns)


def phase_columns(phases: Sequence[Phase]) -> list[Column]:
    """What every table of phases begins with."""
    return [
        Column("t", "s", [None if phase.kind == "stop" else Value(phase.time, "s") for phase in phases]),
        Column("a_x", "m/s²", [phase.acceleration for phase in phases]),
    ]
