"""How an axis is read, and its cycle worked out."""

from dataclasses import replace
from decimal import Decimal

from ...catalogue import Product
from ...engine.message import Note, Symbol, say, unassessed
from ...engine.numbers import Value
from ...engine.units import GRAVITY, Quantity
from ...engine.worksheet import Scope
from ..base import rules_of_thumb as usual
from ..base.method import Method, Task, Unknown
from ..base.motion_limits import check_motion
from ..base.product import warn_if_too_long
from ..life.slips import warn_of_odd_offsets
from . import equations as eq
from .bodies import Bodies, take_gravity, take_unit_mass
from .cycle import Cycle
from .extent import check_extent, take_extent, with_length_and_start
from .inputs import AxisKeys
from .loads import Loads, State
from .phase import Phase
from .ride import Ride
from .rules import problems
from .solution import AxisSolution
from .stopping import stop_distance

_NARROWEST_PAIR = 50  # mm
PACE = Unknown("k", "", Decimal("0.01"), 10_000, lambda _, pace: {"pace": pace})


def _warn_of_slips(axis: AxisSolution) -> None:
    note, values, on_board = (
        axis.sheet.note,
        axis.values,
        {n for phase in axis.phases if phase.kind != "rest" for n in phase.bodies},
    )
    if not axis.loads.ride and (
        idle := [axis.bodies.names[n] for n in axis.bodies.masses.values() if n not in on_board]
    ):
        note("axis.never_carried", "warning", masses=idle)
    if "b" in values and values["b"].number < _NARROWEST_PAIR:
        message = say(
            "note.axis.narrow_pair",
            spacing=values["b"],
            meant=Value(values["b"].number * (1000 if values["b"].number < 5 else 10), "mm"),
        )
        axis.sheet.add_note(Note("axis.odd_pair", "warning", message))
    if "c" in values and values["c"].number < _NARROWEST_PAIR:
        note("axis.close_carriages", "warning", spacing=values["c"])
    if axis.loads.ride:  # its offsets are worked out
        return
    warn_of_odd_offsets(axis.sheet, values)
    behind = min((values[f"x_{n}"].number for n in axis.bodies.names if f"x_{n}" in values), default=0.0)
    if axis.keys.is_cantilever and -behind > axis.travel[1] / 2:
        note("axis.behind_the_end", "warning", offset=Value(behind, "mm"))


def _without_a_drive(axis: AxisSolution, product: Product) -> None:
    def pull(phase: Phase) -> float:
        return abs(axis.loads.on(State(phase, reach=0.0 if axis.keys.is_cantilever else None))["F_x"])

    axis.sheet.gaps.append(unassessed("drive", "no_drive"))
    at_rest = (phase for each in (axis, *map(axis.without, axis.helping)) for phase in each.at_rest)
    if axis.loads.has("g_x") and any(map(pull, at_rest)):
        axis.sheet.note("axis.falls", "warning")
    force = max(map(pull, (*axis.phases, *axis.worst_stops)))
    if product.family == "SBD" and force > usual.BELT_FORCE.number:
        axis.sheet.note("drive.high_force", "warning", force=Value(force, "N"), most=usual.BELT_FORCE)


def _surroundings(ride: Ride, bodies: Bodies) -> tuple[object, ...]:
    """How to read the table of masses of an axis in a gantry."""
    sentences = [say("gantry.directions", **ride.directions)]
    for way, other in ride.neighbours.items():
        words = {"axis": other.letter.upper(), "rate": Symbol(f"a_{way}")}
        if not other.is_carried:
            sentences.append(say("gantry.carries_this", **words))
        elif numbers := sorted(bodies.shifted.get(way, ())):
            sentences.append(say("gantry.shifts", numbers=numbers, shift=Symbol(f"Delta_{way}"), **words))
    return tuple(each for sentence in sentences for each in (sentence, " "))


def _solve(case: AxisKeys, task: Task) -> AxisSolution:
    axis, product, sheet = case.axis, task.product, task.sheet
    assert axis and product
    scope = Scope(sheet, "axis", eq.SYMBOLS, {"g": GRAVITY})
    sheet.choose("life.mounting", say(f"mounting.{axis.mounting}"))
    take_extent(
        scope, axis, product, bends=bool(axis.is_cantilever or axis.point_supports or case.seeks("supports"))
    )
    for key, symbol in (("pair", "b"), ("carriages", "c"), ("emergency_stop", "a_e")):
        if quantity := getattr(axis, key):
            scope.give(key, symbol, quantity)
    if axis.pace:
        scope.result(
            "pace", "k", scope.give("pace", "k", axis.pace, "found" if case.seeks("pace") else "case")
        )
    take_gravity(scope, axis)
    if axis.is_cantilever:
        take_unit_mass(scope, product)
    if (ride := axis._ride) and ride.end_mass:
        scope.give("end_mass", "m_b", ride.end_mass.mass)
    bodies = Bodies.of(scope, axis, product)
    cycle = Cycle(scope, axis, bodies)
    cycle.work_out()
    solution = AxisSolution(
        sheet=sheet,
        title=say("title.axis"),
        sources=[product.sources["beam"]] if axis.is_cantilever and product.family else [],
        units=2 if axis.pair else 1,
        keys=axis,
        values=scope.values,
        bodies=bodies,
        phases=list(ride.cut(cycle.phases, axis.is_cantilever)) if ride else cycle.phases,
        motion=cycle.phases,
        stops=list(ride.stops(cycle.stops, cycle.phases)) if ride and axis.emergency_stop else cycle.stops,
        loads=Loads(scope.values, ride, bodies.shifted),
    )
    masses = (
        replace(bodies.table, caption=(_surroundings(ride, bodies), bodies.table.caption))
        if ride
        else bodies.table
    )
    solution.tables = [*[(0, masses)] * bool(bodies.names), *cycle.tables]
    sheet.result("life.mass", "m", Value(max(map(solution.mass_in, cycle.phases)), "kg"))
    low, high = solution.travel
    warn_if_too_long(
        sheet, "beam.too_long", product, axis.length or Quantity(Decimal(repr(high - low)), "mm")
    )
    _warn_of_slips(solution)
    speed = max(abs(speed) for phase in cycle.phases for speed in phase.speeds)
    rate = max(abs(phase.acceleration.number) for phase in cycle.phases)
    check_motion(sheet, "axis", product, Value(speed, "m/s"), Value(rate, "m/s²"))
    check_extent(solution)
    if axis.pair:
        sheet.note("axis.table" if axis.carriages else "axis.pair")
    elif axis.carriages:
        sheet.note("axis.two_carriages")
    if axis.emergency_stop and speed:
        stop_distance(scope, solution)
    elif not axis.emergency_stop:
        sheet.gaps.append(unassessed("axis.emergency_stop", "no_stop"))
    if not getattr(case, "drive", None):
        _without_a_drive(solution, product)
    return solution


METHOD = Method(
    AxisKeys,
    problems,
    _solve,
    replaces=("beam", "life"),
    loads={"axis.masses": 0.5, "axis.forces": 0.5, "axis.cycle": 0.9, "axis.incline": 0.9},
    limit="axis.required",
    unknowns={"pace": PACE},
    complete=with_length_and_start,
)
