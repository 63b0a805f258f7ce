"""How an axis is read, and its cycle worked out."""

from dataclasses import replace
from decimal import Decimal

from ...catalogue import Product
from ...engine.message import Message, Note, Symbol, say, unassessed
from ...engine.numbers import Value
from ...engine.table import Table
from ...engine.units import GRAVITY, Quantity
from ...engine.worksheet import Scope
from ...mechanics import axis_symbols as eq
from ...mechanics.carriage_loads import State
from ...mechanics.motion.phases import Phase
from ..base import rules_of_thumb as usual
from ..base.method import Method, Task, Unknown
from ..base.motion_limits import check_motion
from ..base.product import warn_if_too_long
from ..base.purchase import article_of_the_product
from ..life.checks.plausibility import warn_of_odd_offsets
from .checks.extent import check_extent, take_extent, with_length_and_start
from .checks.stopping import stop_distance
from .inputs.installation import Installation
from .inputs.keys import Axis, AxisKeys
from .inputs.rules import problems
from .inputs.short_form import SHORT_FORM
from .payload import PAYLOAD, state_payload
from .remedies import remedies
from .solution import AxisSolution, stopped_by_the_brake
from .working.bodies import Bodies, take_gravity, take_unit_mass
from .working.cycle import Cycle
from .working.loads import Loads
from .working.requirements import total_mass

_NARROWEST_PAIR = 50  # mm
PACE = Unknown("k", "", Decimal("0.01"), 10_000, lambda _, pace: {"pace": pace})


def _warn_of_close_spacings(axis: AxisSolution) -> None:
    pair, carriages = axis.values.get("b"), axis.values.get("c")
    if pair and pair.number < _NARROWEST_PAIR:
        meant = Value(pair.number * (1000 if pair.number < 5 else 10), "mm")
        message = say("note.axis.narrow_pair", spacing=pair, meant=meant)
        axis.sheet.add_note(Note("axis.odd_pair", "warning", message))
    if carriages and carriages.number < _NARROWEST_PAIR:
        axis.sheet.note("axis.close_carriages", "warning", spacing=carriages)


def _warn_of_idle_masses(axis: AxisSolution) -> None:
    on_board = {n for phase in axis.phases if phase.kind != "rest" for n in phase.bodies}
    if idle := [axis.bodies.names[n] for n in axis.bodies.masses.values() if n not in on_board]:
        axis.sheet.note("axis.never_carried", "warning", masses=idle)


def _warn_of_odd_places(axis: AxisSolution) -> None:
    warn_of_odd_offsets(axis.sheet, axis.values)
    behind = min((body.x for body in axis.loads.model.bodies.values()), default=0.0)
    if axis.keys.is_cantilever and -behind > axis.travel[1] / 2:
        axis.sheet.note("axis.behind_the_end", "warning", offset=Value(behind, "mm"))


def _check_plausibility(axis: AxisSolution) -> None:
    if axis.installation.has_typed_bodies:
        _warn_of_idle_masses(axis)
    _warn_of_close_spacings(axis)
    if axis.installation.has_typed_bodies:
        _warn_of_odd_places(axis)


def _without_a_drive(axis: AxisSolution, product: Product) -> None:
    def pull(phase: Phase) -> float:
        return abs(axis.loads.on(State(phase, reach=0.0 if axis.keys.is_cantilever else None)).F_x)

    axis.sheet.gaps.append(unassessed("drive", "no_drive"))
    at_rest = (phase for each in (axis, *map(axis.without, axis.helping)) for phase in each.at_rest)
    if axis.loads.has("g_x") and any(map(pull, at_rest)):
        axis.sheet.note("axis.falls", "warning")
    force = max(map(pull, (*axis.phases, *axis.worst_stops)))
    if product.family == "SBD" and force > usual.BELT_FORCE.number:
        axis.sheet.note("drive.high_force", "warning", force=Value(force, "N"), most=usual.BELT_FORCE)


def _table_of_bodies(bodies: Bodies, installation: Installation) -> Table:
    """Its caption says how the machine's directions and other axes bear on the places."""
    sentences = [say("gantry.directions", **installation.directions)] if installation.directions else []
    for way, other in installation.base.neighbours.items():
        words = {"axis": other.letter.upper(), "rate": Symbol(f"a_{way}")}
        if not other.is_carried:
            sentences.append(say("gantry.carries_this", **words))
        elif numbers := sorted(bodies.shifted.get(way, ())):
            sentences.append(say("gantry.shifts", numbers=numbers, shift=Symbol(f"Delta_{way}"), **words))
    table = bodies.table
    return replace(table, caption=(*((sentence, " ") for sentence in sentences), table.caption))


def _title(axis: Axis, cycle: Cycle) -> Message:
    """That of a stroke names its figures, and so follows every change of them."""
    if not (axis.stroke and axis.masses):
        return say("title.axis")
    kind = say("title.lift" if axis.mounting == "vertical" else "title.axis")
    time = axis.time if axis.time and not axis.pace else cycle.scope.values["t_1"]
    return say("title.with_stroke", kind=kind, mass=total_mass(axis.masses), stroke=axis.stroke, time=time)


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
    if case.seeks("mass"):
        state_payload(sheet, "axis", axis)
    take_gravity(scope, axis)
    if axis.is_cantilever:
        take_unit_mass(scope, product)
    installation = axis._installation
    if installation.end_mass:
        scope.give("end_mass", "m_b", installation.end_mass.mass)
    bodies = Bodies.of(scope, axis, product)
    cycle = Cycle(scope, axis, bodies)
    cycle.work_out()
    stops = [stopped_by_the_brake(stop, axis._brake_rates) for stop in cycle.stops]
    solution = AxisSolution(
        sheet=sheet,
        title=_title(axis, cycle),
        sources=[product.sources["beam"]] if axis.is_cantilever and product.family else [],
        units=2 if axis.pair else 1,
        keys=axis,
        values=scope.values,
        bodies=bodies,
        phases=list(installation.base.cut(cycle.phases, axis.is_cantilever)),
        motion=cycle.phases,
        stops=list(installation.base.stops(stops, cycle.phases)),
        article=article_of_the_product(product, case._entries),
        loads=Loads(scope.values, installation, bodies.shifted),
    )
    solution.tables = cycle.tables
    if bodies.names:
        solution.tables.insert(0, (0, _table_of_bodies(bodies, installation)))
    sheet.result("life.mass", "m", Value(max(map(solution.mass_in, cycle.phases)), "kg"))
    low, high = solution.travel
    warn_if_too_long(
        sheet, "beam.too_long", product, axis.length or Quantity(Decimal(repr(high - low)), "mm")
    )
    _check_plausibility(solution)
    if case._rules.title:
        sheet.choose("axis.rules", case._rules.title)
    speed = max(abs(speed) for phase in cycle.phases for speed in phase.speeds)
    rate = max(abs(phase.acceleration) for phase in cycle.phases)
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
    unknowns={"pace": PACE, "mass": PAYLOAD},
    remedies=remedies,
    short_form=SHORT_FORM,
    complete=with_length_and_start,
)
