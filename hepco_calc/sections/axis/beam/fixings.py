"""The greatest loads on the frame at each support, for whoever designs that.

They hold in every phase, in the worst emergency stop, and whether or not a helping force acts.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ....engine.message import say
from ....engine.numbers import Value
from ....engine.worksheet import Scope
from ....mechanics.beams.carriage import swept
from ....mechanics.beams.statics import Frame
from ....mechanics.beams.travel import Sweep
from ....mechanics.carriage_loads import LETTERS, State
from ....mechanics.motion.phases import Phase
from ...base.columns import Column, Table
from ...beam.working import without_noise
from ..phase_words import phase_in_words
from ..solution import AxisSolution
from .planes import Bending, planes_of

_COLUMNS = {
    "push": ("R_c", "N"),
    "pull": ("R_t", "N"),
    "side": ("R_y", "N"),
    "roll": ("T_R", "N·m"),
    "moment": ("M_R", "N·m"),
}
Range = tuple[float, float]


@dataclass
class Fixing:
    """Forces are those on the frame, from the least to the greatest."""

    pressing: Range = (0.0, 0.0)
    sideways: Range = (0.0, 0.0)  # towards −y
    roll: float = 0.0
    moment: float = 0.0

    def widen(self, pressing: Range, sideways: Range, roll: float, moment: float) -> None:
        self.pressing = min(self.pressing[0], pressing[0]), max(self.pressing[1], pressing[1])
        self.sideways = min(self.sideways[0], sideways[0]), max(self.sideways[1], sideways[1])
        self.roll, self.moment = max(self.roll, roll), max(self.moment, moment)

    @property
    def sizes(self) -> list[float]:
        forces = [self.pressing[1], -self.pressing[0], max(map(abs, self.sideways))]
        return [abs(size) for size in without_noise([*forces, self.roll, self.moment])]


def _every_phase(axis: AxisSolution) -> list[Phase]:
    variants = [axis, *map(axis.without, axis.helping)]
    return list(dict.fromkeys(phase for each in variants for phase in (*each.phases, *each.worst_stops)))


def _roll_share(frame: Frame, index: int, low: float, high: float) -> float:
    """Two supports share a roll moment by the lever rule; the last takes all that acts beyond it."""
    places = frame.places
    nearest = min(max(places[index], low), high)
    neighbour = index + (1 if nearest > places[index] else -1)
    if not 0 <= neighbour < len(places):
        return 1.0
    return max(0.0, 1 - (nearest - places[index]) / (places[neighbour] - places[index]))


def _on_supports(axis: AxisSolution, frame: Frame, line: float, fixings: list[Fixing]) -> None:
    phases, planes = _every_phase(axis), planes_of("horizontal")
    weights = [
        -line * axis.values[g].number if (g := f"g_{plane.axis}") in axis.values else 0.0 for plane in planes
    ]
    sweeps: list[Sweep | None] = []
    for plane, weight in zip(planes, weights, strict=True):
        sweep = Bending(axis, axis.loads, frame, [plane], [weight], 1000 * line).sweep(phases)
        is_loaded = weight or any(any(load[1:]) for passage in sweep.passages for load in passage.groups[0])
        sweeps.append(sweep if is_loaded else None)
    rolls = {
        phase: max(abs(axis.loads.on(State(phase, side)).M_s) for side in axis.loads.sides)
        for phase in phases
    }
    for index, (fixing, support) in enumerate(zip(fixings, frame.supports, strict=True)):
        pressing, sideways = (
            (each.reaction(index, -1), each.reaction(index, 1)) if each else (0.0, 0.0) for each in sweeps
        )
        moment = max(
            (each.clamp_moment(index) / 1000 for each in sweeps if each and support.fixed), default=0.0
        )
        fixing.widen(
            pressing,
            sideways,
            max(
                rolls[phase] * _roll_share(frame, index, *swept(frame, phase.places, axis.offsets))
                for phase in phases
            ),
            moment,
        )


def _states(axis: AxisSolution, end: int = 0) -> Iterator[State]:
    for phase in _every_phase(axis):
        for side in axis.loads.sides:
            yield from axis.loads.model.states_of(phase, side, end)


def _on_the_carriage(axis: AxisSolution, fixing: Fixing, end: int) -> None:
    """The top of a cantilever axis's carriage lies against the frame."""
    for on in map(axis.loads.on, _states(axis, end)):
        pressing, sideways = (on.F_z, on.F_z), (-on.F_y, -on.F_y)
        fixing.widen(pressing, sideways, abs(on.M_s), max(abs(on.M), abs(on.M_v)))


def force_along(scope: Scope, axis: AxisSolution, unit_mass: float) -> tuple[Value, State]:
    """The drive hands the force along the travel on to the unit."""
    weight = (
        unit_mass * axis.values["g_x"].number if "g_x" in axis.values and not axis.keys.is_cantilever else 0.0
    )
    state = max(_states(axis), key=lambda state: abs(axis.loads.on(state).F_x + weight))
    return scope.result("fixing.along", "R_x", Value(abs(axis.loads.on(state).F_x + weight), "N")), state


def fixing_loads(
    scope: Scope, heights: Sequence[AxisSolution], frame: Frame | None, mass_per_length: float
) -> tuple[list[Fixing], Table]:
    """`heights` has the axis once for each guide height that it may have."""
    axis, ends = heights[-1], sorted(heights[-1].loads.ends)
    fixings = [Fixing() for _ in (frame.supports if frame else ends)]
    for each in heights:
        if frame:
            _on_supports(each, frame, mass_per_length / 1000, fixings)
        else:
            for fixing, end in zip(fixings, ends, strict=True):
                _on_the_carriage(each, fixing, end)
    sizes = [fixing.sizes for fixing in fixings]
    columns = [
        Column(
            "x_R",
            "mm",
            [scope.values.get(f"x_R{n}") if frame else None for n in range(1, len(sizes) + 1)],
            given=True,
        )
    ]
    for (name, (symbol, unit)), own in zip(_COLUMNS.items(), zip(*sizes, strict=True), strict=True):
        cells = [
            scope.sheet.result(f"beam.fixing.{n}.{name}", f"{symbol}{n}", Value(size, unit))
            for n, size in enumerate(own, 1)
        ]
        columns.append(Column(symbol, unit, list(cells) if any(own) or unit == "N" else [None] * len(own)))
    along, state = force_along(scope, axis, mass_per_length * axis.values["L"].number / 1000)
    sentences = [
        say("step.beam.fixings_in_stop" if axis.stops else "step.beam.fixings"),
        *[say("step.beam.fixing_roll")] * any(fixing.roll for fixing in fixings),
        *[say("step.beam.fixing_moment")] * any(fixing.moment for fixing in fixings),
        say("step.beam.fixing_along", force=along, state=phase_in_words(state.phase)),
        *[say("step.beam.fixings_let_go")] * bool(axis.helping),
        *[say("step.beam.fixings_of_pair")] * bool(axis.keys.pair),
        *[say("step.beam.either_height", height=axis.values.get("h_g"))] * (len(heights) > 1),
    ]
    caption = tuple(part for sentence in sentences for part in (sentence, " "))
    carriages = [(say("figure.carriage_label"), f" {LETTERS[end]}".rstrip()) for end in ends]
    rows = list[object](range(1, len(sizes) + 1) if frame else carriages)
    return fixings, Table(say("support.fixing"), rows, columns, caption)
