"""The natural frequency of a beam with the masses on it, in the plane and with the load where it is lowest."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from ..loaded_axis import LoadedAxis
from ..motion.phases import Pose
from .planes import Bending
from .travel import held_at
from .vibration import Model, Point, Spread, lowest, places_along


@dataclass(frozen=True, eq=False)
class VibratingMass:
    """What vibrates with the beam in one plane."""

    places: Sequence[float]  # where the load may be
    model_at: Callable[[Sequence[Spread], float], Model]  # with the beam's own mass, and the load there
    travels: bool
    is_on_a_cantilever: bool = False  # then its place is the reach


class LowestMode(NamedTuple):
    plane: str
    eigenvalue: float
    model: Model
    place: float


def lowest_mode(
    planes: Mapping[str, VibratingMass], inertias: Mapping[str, float], own_mass: Spread
) -> LowestMode:
    """The lowest among the planes whose second moments of area are given."""
    distinct = {planes[name] for name in inertias}
    solved = {each: lowest(each.places, partial(each.model_at, [own_mass])) for each in distinct}
    modes = (LowestMode(name, *solved[planes[name]]) for name in inertias)
    return min(modes, key=lambda mode: mode.eigenvalue * inertias[mode.plane])


class DunkerleyTerms(NamedTuple):
    """The figures of a hand estimate, written for the longest span."""

    span: float
    line_mass: float  # in kg/mm
    point_mass: float
    bare_coefficient: float
    load_coefficient: float | None  # None if no mass lies off the supports

    @classmethod
    def of(cls, model: Model) -> "DunkerleyTerms":
        span = max(end - start for start, end in model.frame.bays)
        line = sum(each.mass * (each.end - each.start) for each in model.spread) / model.frame.length
        mass, flexibility = sum(point.mass for point in model.points), model.flexibility()
        bare = math.sqrt(Model(model.frame, model.spread).eigenvalue() * line * span**4)
        is_loaded = flexibility > 1e-6 * line * span**4
        return cls(span, line, mass, bare, mass * span**3 / flexibility if is_loaded else None)


def mass_on_one_unit(axis: LoadedAxis, by_lever: bool) -> float:
    """The most that it carries. A pair shares a mass by the lever rule, and sideways equally."""
    loads = axis.loads

    def share(body: int, side: int, pose: Pose) -> float:
        if not loads.pair:
            return 1.0
        offset = axis.arms(body, pose)[1] if by_lever else 0.0
        return max(0.5 + side * offset / loads.pair, 0.0)

    return max(
        sum(loads.bodies[n].mass * share(n, side, pose) for n in phase.bodies)
        for phase in axis.at_rest
        for pose in axis.poses([phase])
        for side in loads.sides
    )


def carried_mass(bending: Bending, mass: float) -> VibratingMass:
    """That mass on the carriages of an axis, or on the end of a cantilever axis."""
    axis, frame = bending.axis, bending.frame

    def model_at(own: Sequence[Spread], place: float) -> Model:
        places = [place + each for each in axis.offsets] if frame else [axis.length]
        points = [Point(at, mass / len(places)) for at in places if mass]
        if axis.motor and bending.end_load:
            points.append(Point(bending.end_load.at, axis.motor.mass))
        return Model(frame or held_at(axis.length, place, axis.offsets), own, points)

    low, high = axis.travel
    if frame:
        return VibratingMass(places_along(frame, low, high, axis.offsets), model_at, travels=bool(mass))
    return VibratingMass((high, low), model_at, travels=True, is_on_a_cantilever=True)
