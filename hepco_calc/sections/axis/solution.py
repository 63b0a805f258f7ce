"""A solved cycle, which the guide, the beam and the drive work on from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ...engine.message import Message, say
from ...engine.numbers import Value
from ...mechanics.carriage_loads import State
from ...mechanics.loaded_axis import EndMotor, LoadedAxis
from ...mechanics.motion.base import BaseMotion
from ...mechanics.motion.phases import Phase
from ..base.purchase import Article, Purchase
from ..base.solution import Headline, Setting, Solution
from .inputs.installation import Installation
from .inputs.keys import Axis, AxisKeys, BrakeRates
from .working.bodies import Bodies
from .working.loads import TRIAL_HEIGHT, Loads
from .working.requirements import load_rows, longest_move, motion_rows

_FEW_FORCES = 6
_REQUIREMENTS = ("axis.cycles_per_hour", "life.mounting", "axis.incline", "axis.pair", "axis.emergency_stop")


def _without(phase: Phase, gone: tuple[int, ...]) -> Phase:
    return replace(phase, bodies=tuple(number for number in phase.bodies if number not in gone))


def stopped_by_the_brake(stop: Phase, rates: BrakeRates) -> Phase:
    """An emergency stop at the rate of the motor's brake, where that makes the stop and is the harder."""
    rate = rates.get((stop.direction, stop.bodies), 0.0)
    if rate <= abs(stop.acceleration):
        return stop
    return replace(stop, acceleration=-stop.direction * rate, rate_is_given=False)


@dataclass(frozen=True)
class Trace:
    """A value in each phase, for the chart of the cycle."""

    title: Message
    unit: str
    values: Sequence[float]
    level: tuple[Message, float] | None = None


@dataclass(kw_only=True)
class Traced(Solution):
    trace: Trace | None = None


@dataclass(kw_only=True)
class AxisSolution(Solution):
    keys: Axis
    values: dict[str, Value]  # by symbol
    bodies: Bodies
    phases: list[Phase]
    motion: list[Phase]  # the same, but not cut where other axes change theirs
    stops: list[Phase]
    loads: Loads
    article: Article  # of its product

    @property
    def installation(self) -> Installation:
        return self.keys._installation

    @property
    def base(self) -> BaseMotion:
        return self.installation.base

    @property
    def travel(self) -> tuple[float, float]:
        places = [place for phase in self.phases for place in phase.places]
        return min(places), max(places)

    @property
    def offsets(self) -> tuple[float, ...]:
        return self.loads.model.offsets

    @cached_property
    def loaded(self) -> LoadedAxis:
        """Its plain numbers, for the mechanics of its beam. Its length must be known."""
        end = self.installation.end_mass
        motor = EndMotor(self.values["m_b"].number, end.at_far_end) if end else None
        masses = tuple(self.bodies.masses.values())
        return LoadedAxis(self.loads.model, self.values["L"].number, self.phases, self.at_rest, masses, motor)

    @property
    def knows_its_ends(self) -> bool:
        return "L" in self.values and "r_0" in self.values

    @property
    def ends(self) -> tuple[float, float]:
        """The places between which the carriage can go; where that is unknown, the ends of its travel."""
        if not self.knows_its_ends:
            return self.travel
        taken = sum(self.values[symbol].number for symbol in ("L_e", "c") if symbol in self.values) / 2
        return taken, self.values["L"].number - taken

    @property
    def reached(self) -> tuple[float, float]:
        """The travel, and what an emergency stop may add to it."""
        ends = list(self.travel)
        if stop := self.values.get("a_e"):
            brakings = (phase for phase in self.motion if phase.kind == "brake")
            ends += [
                each.last_at_speed + each.direction * 500 * each.speeds[0] ** 2 / stop.number
                for each in brakings
            ]
        return min(ends), max(ends)

    @cached_property
    def worst_stops(self) -> list[Phase]:
        """An emergency stop with each load of the cycle, either way and anywhere."""
        if not self.stops:
            return []
        rate, top = self.values["a_e"], max(abs(stop.speeds[0]) for stop in self.stops)
        (low, high), (first, last) = self.reached, self.travel
        places = (
            (max(low, min(self.ends[0], first)), min(high, max(self.ends[1], last)))
            if self.knows_its_ends
            else (low, high)
        )
        stops = [
            Phase(
                "stop",
                0,
                bodies,
                places,
                0.0,
                (way * top, 0.0),
                -way * rate.number,
                way,
                rate_is_given=rate.exact,
            )
            for bodies in dict.fromkeys(phase.bodies for phase in (*self.stops, *self.at_rest))
            for way in ((1, -1) if top else (0,))
        ]
        stops = [stopped_by_the_brake(stop, self.keys._brake_rates) for stop in stops]
        return self.posed([each for stop in stops for each in self.base.every_way(stop)])

    def posed(self, phases: Sequence[Phase]) -> list[Phase]:
        """Each phase with the axes that this one carries at either end of their way."""
        return [pose for phase in phases for pose in self.base.poses(phase)]

    @cached_property
    def helping(self) -> list[tuple[int, ...]]:
        """The forces that work against another load somewhere: one by one if they are few, and all together."""
        found: set[int] = set()
        weight = {f"F_{axis}": self.values[g].number for axis in "xyz" if (g := f"g_{axis}") in self.values}
        loads = self.loads if "h_g" in self.values else self.loads.with_guide_height(TRIAL_HEIGHT)
        has_forces = len(self.bodies.names) > len(self.bodies.masses)
        for phase in (*self.posed(self.phases), *self.worst_stops) if has_forces else ():
            for number in set(phase.bodies) - found - set(self.bodies.masses.values()):
                for state in self.on_carriages([phase]):
                    whole, rest = loads.on(state), loads.on(state._replace(phase=_without(phase, (number,))))
                    others = (*rest._asdict().items(), *weight.items())
                    if any((whole.of(name) - rest.of(name)) * other < 0 for name, other in others):
                        found.add(number)
        singly = [(number,) for number in sorted(found)] if 1 < len(found) <= _FEW_FORCES else []
        return [*singly, tuple(sorted(found))] if found else []

    def without(self, gone: tuple[int, ...]) -> "AxisSolution":
        phases, motion, stops = (
            [_without(phase, gone) for phase in own] for own in (self.phases, self.motion, self.stops)
        )
        return replace(self, phases=phases, motion=motion, stops=stops)

    def with_values(self, values: Mapping[str, Value]) -> "AxisSolution":
        """The axis with another guide height, or other heights of its bodies."""
        loads = self.loads.with_values(values)
        loads = loads.with_guide_height(loads.values["h_g"].number if "h_g" in loads.values else 0.0)
        return replace(self, values=dict(loads.values), loads=loads)

    def on_carriages(self, phases: Sequence[Phase]) -> list[State]:
        return self.loads.model.on_carriages(phases)

    def under(self, case: AxisKeys) -> "AxisSolution":
        """The same cycle serves a case that only weights its phases, or its own weight, by the other method."""
        return replace(self, keys=case.axis or self.keys)

    @property
    def at_rest(self) -> list[Phase]:
        """A standstill with each load of the cycle, and its process forces off."""
        lasting = {*self.bodies.masses.values(), *self.bodies.lasting}
        loads = dict.fromkeys(tuple(n for n in phase.bodies if n in lasting) for phase in self.phases)
        return [Phase("dwell", 0, bodies, (0.0, 0.0)) for bodies in loads]

    @property
    def move_time(self) -> float | None:
        return longest_move(self.motion)[1]

    def mass_in(self, phase: Phase) -> float:
        return sum(self.values[f"m_{n}"].number for n in phase.bodies if f"m_{n}" in self.values)

    def requirements(self) -> list[Headline]:
        keys, givens = self.keys, self.sheet.givens
        forces = [*keys.forces, *(force for item in keys.cycle for force in item.forces)]
        return [
            *load_rows(keys.masses, forces),
            *motion_rows(self.motion),
            Headline(say("result.axis.cycle_time"), self.sheet.shown("axis.cycle_time")),
            *(Headline(givens[id].label, givens[id].value) for id in _REQUIREMENTS if id in givens),
        ]

    def purchases(self, product: object) -> list[Purchase]:
        low, high = self.travel
        length = self.values.get("L")
        sizes = [say("buy.length", length=length)] if length else []
        sizes += [say("buy.stroke", stroke=Value(high - low, "mm"))]
        sizes += [say("buy.carriages", spacing=self.values["c"])] if "c" in self.values else []
        detail = tuple(each for size in sizes for each in (", ", size))[1:]
        checks = ("axis", "life", "beam", "drive.force")
        article = self.article.of_length(length.number if length else None)
        carriages = 2 if "c" in self.values else 1
        return [Purchase("unit", product, detail, checks, self.units, article, length, carriages=carriages)]

    def headlines(self, setting: Setting) -> list[Headline]:
        return [Headline(say("result.axis.cycle_time"), self.sheet.shown("axis.cycle_time"))]

    def findings(self, setting: Setting) -> list[Message]:
        return [say("conclusion.cycle", time=self.sheet.shown("axis.cycle_time"))]
