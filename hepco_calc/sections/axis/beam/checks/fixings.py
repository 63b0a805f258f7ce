"""The table of the loads on the frame, and what page one says of them.

They hold in every phase, in the worst emergency stop, and whether or not a helping force acts.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from .....engine.message import Message, say
from .....engine.numbers import Value
from .....engine.table import Column, Table
from .....engine.worksheet import Scope
from .....mechanics.beams.fixings import Fixing, FixingLoads, fixing_loads
from .....mechanics.carriage_loads import LETTERS
from .....mechanics.loaded_axis import LoadedAxis
from ....beam.checks.limits import name_lifting_supports
from ....beam.working.loads import real_mass_per_length
from ....beam.working.state_lines import without_noise
from ...solution import AxisSolution
from ...working.phase_words import phase_in_words
from ..solve import AxisBeam

_COLUMNS = {
    "push": ("R_c", "N"),
    "pull": ("R_t", "N"),
    "side": ("R_y", "N"),
    "roll": ("T_R", "N·m"),
    "moment": ("M_R", "N·m"),
}


def _sizes(fixing: Fixing) -> dict[str, float]:
    forces = [fixing.pressing[1], -fixing.pressing[0], max(map(abs, fixing.sideways))]
    return dict(zip(_COLUMNS, map(abs, without_noise([*forces, fixing.roll, fixing.moment])), strict=True))


def _in_every_phase(axis: AxisSolution) -> LoadedAxis:
    variants = [axis, *map(axis.without, axis.helping)]
    phases = dict.fromkeys(phase for each in variants for phase in (*each.phases, *each.worst_stops))
    return replace(axis.loaded, phases=list(phases))


def _sentences(scope: Scope, heights: Sequence[AxisSolution], found: FixingLoads) -> Iterator[Message]:
    axis = heights[-1]
    yield say("step.beam.fixings_in_stop" if axis.stops else "step.beam.fixings")
    if any(fixing.roll for fixing in found.fixings):
        yield say("step.beam.fixing_roll")
    if any(fixing.moment for fixing in found.fixings):
        yield say("step.beam.fixing_moment")
    along = scope.result("fixing.along", "R_x", Value(found.along, "N"))
    yield say("step.beam.fixing_along", force=along, state=phase_in_words(found.along_in.phase))
    if axis.helping:
        yield say("step.beam.fixings_let_go")
    if axis.keys.pair:
        yield say("step.beam.fixings_of_pair")
    if len(heights) > 1:
        yield say("step.beam.either_height", height=axis.values.get("h_g"))


def _table(beam: AxisBeam, found: FixingLoads) -> Table:
    scope, frame = beam.scope, beam.bending.frame
    sizes = dict(enumerate(map(_sizes, found.fixings), 1))
    columns = [
        Column("x_R", "mm", [scope.values.get(f"x_R{n}") if frame else None for n in sizes], given=True)
    ]
    for name, (symbol, unit) in _COLUMNS.items():
        cells = [
            scope.sheet.result(f"beam.fixing.{n}.{name}", f"{symbol}{n}", Value(own[name], unit))
            for n, own in sizes.items()
        ]
        is_shown = unit == "N" or any(cell.number for cell in cells)
        columns.append(Column(symbol, unit, [cell if is_shown else None for cell in cells]))
    caption = tuple(part for sentence in _sentences(scope, beam.heights, found) for part in (sentence, " "))
    ends = sorted(beam.axis.loads.ends)
    carriages = [(say("figure.carriage_label"), f" {LETTERS[end]}".rstrip()) for end in ends]
    return Table(say("support.fixing"), list[object](sizes if frame else carriages), columns, caption)


def _name_lifting_supports(scope: Scope, fixings: Sequence[Fixing], mounting: str) -> None:
    up = -1 if mounting == "inverted" else 1
    borne = (fixing.sideways if mounting == "wall" else fixing.pressing for fixing in fixings)
    ranges = [sorted(round(up * force, 6) for force in each) for each in borne]
    name_lifting_supports(scope, [(Value(least, "N"), Value(most, "N")) for least, most in ranges])


def state_fixing_loads(beam: AxisBeam) -> None:
    keys, sheet, frame = beam.keys, beam.scope.sheet, beam.bending.frame
    mass = 0.0 if keys.self_weight == "none" else real_mass_per_length(beam.product, beam.bending.length)
    found = fixing_loads(list(map(_in_every_phase, beam.heights)), frame, mass)
    beam.tables.append((len(sheet.steps), _table(beam, found)))
    if frame and keys.mounting != "vertical":
        _name_lifting_supports(beam.scope, found.fixings, keys.mounting)
    if frame and keys.mounting == "horizontal":
        return
    sizes = list(map(_sizes, found.fixings))
    if moment := max(each[name] for each in sizes for name in ("roll", "moment")):
        topic = say("topic.beam.fixing_moment")
        sheet.no_limit("beam.fixing_moment", topic, "", Value(moment, "N·m"), "fixing_moment")
    if pull := max(each["pull"] for each in sizes):
        sheet.no_limit("beam.fixing", say("topic.beam.fixing"), "R_t", Value(pull, "N"), "fixings")
