"""The greatest loads on the frame at each support, for whoever designs that."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..carriage_loads import State
from ..loaded_axis import LoadedAxis
from .carriage import swept
from .planes import Bending, planes_of
from .statics import Frame
from .travel import Sweep

Range = tuple[float, float]


class Fixing(NamedTuple):
    """The loads on the frame. Each force goes from its least to its greatest."""

    pressing: Range = (0.0, 0.0)
    sideways: Range = (0.0, 0.0)  # towards −y
    roll: float = 0.0
    moment: float = 0.0


def envelope(fixings: Sequence[Fixing]) -> Fixing:
    """The range of them all, and of no load."""
    pressing, sideways, rolls, moments = zip(Fixing(), *fixings, strict=True)
    return Fixing(_span(pressing), _span(sideways), max(rolls), max(moments))


def _span(ranges: Sequence[Range]) -> Range:
    return min(low for low, _ in ranges), max(high for _, high in ranges)


def _roll_share(frame: Frame, index: int, low: float, high: float) -> float:
    """Two supports share a roll moment by the lever rule; the last takes all that acts beyond it."""
    places = frame.places
    nearest = min(max(places[index], low), high)
    neighbour = index + (1 if nearest > places[index] else -1)
    if not 0 <= neighbour < len(places):
        return 1.0
    return max(0.0, 1 - (nearest - places[index]) / (places[neighbour] - places[index]))


def _loaded_sweeps(axis: LoadedAxis, frame: Frame, line_mass: float) -> Iterator[Sweep | None]:
    """The sweep in z and then that in y, or None for a plane without a load."""
    for plane in planes_of("horizontal"):
        gravity = axis.loads.gravity[plane.axis]
        weight = -line_mass * gravity if gravity else 0.0
        sweep = Bending(axis, frame, [plane], [weight], 1000 * line_mass).sweep(axis.phases)
        is_loaded = weight or any(any(load[1:]) for passage in sweep.passages for load in passage.groups[0])
        yield sweep if is_loaded else None


def _on_supports(axis: LoadedAxis, frame: Frame, line_mass: float) -> Iterator[Fixing]:
    sweeps = list(_loaded_sweeps(axis, frame, line_mass))
    rolls = [(axis.loads.roll(phase), swept(frame, phase.places, axis.offsets)) for phase in axis.phases]
    for index, support in enumerate(frame.supports):
        pressing, sideways = (
            (each.reaction(index, -1), each.reaction(index, 1)) if each else (0.0, 0.0) for each in sweeps
        )
        roll = max(size * _roll_share(frame, index, *stretch) for size, stretch in rolls)
        moments = (each.clamp_moment(index) / 1000 for each in sweeps if each and support.fixed)
        yield Fixing(pressing, sideways, roll, max(moments, default=0.0))


def _states(axis: LoadedAxis, end: int = 0) -> Iterator[State]:
    for phase in axis.phases:
        for side in axis.loads.sides:
            yield from axis.loads.states_of(phase, side, end)


def _on_carriages(axis: LoadedAxis) -> Iterator[Fixing]:
    """The top of a cantilever axis's carriage lies against the frame."""
    for end in sorted(axis.loads.ends):
        yield envelope(
            [
                Fixing((on.F_z, on.F_z), (-on.F_y, -on.F_y), abs(on.M_s), max(abs(on.M), abs(on.M_v)))
                for on in map(axis.loads.on, _states(axis, end))
            ]
        )


class FixingLoads(NamedTuple):
    fixings: list[Fixing]  # at each support, or at each carriage of a cantilever axis
    along: float  # the force along the travel, which the drive hands on to the unit
    along_in: State


def fixing_loads(heights: Sequence[LoadedAxis], frame: Frame | None, mass_per_metre: float) -> FixingLoads:
    """`heights` has the axis once for each guide height that it may have."""
    found = [
        _on_supports(each, frame, mass_per_metre / 1000) if frame else _on_carriages(each) for each in heights
    ]
    fixings = list(map(envelope, zip(*found, strict=True)))
    axis = heights[-1]
    weight = 0.0 if axis.loads.cantilever else mass_per_metre * axis.length / 1000 * axis.loads.gravity["x"]
    state = max(_states(axis), key=lambda each: abs(axis.loads.on(each).F_x + weight))
    return FixingLoads(fixings, abs(axis.loads.on(state).F_x + weight), state)
