"""How far the offsets of the masses lower the natural frequency: they make the carriage rock and the beam twist.

The masses are one rigid body on a beam without mass. Its flexibility in the softest mode, less that of the same
mass as a point, is added to the beam's by Dunkerley's sum.
"""

import math
from collections.abc import Sequence
from operator import mul

from ..carriage_loads import CarriageLoads
from ..loaded_axis import LoadedAxis
from ..modes import Matrix, softest_mode
from ..motion.phases import Pose
from .carriage import Carriage
from .displacement import movement_of_point
from .statics import Frame

# The load that does work on each movement of a carriage, and its size for one N or N·mm.
_UNIT_LOADS = (("F_y", 1.0), ("F_z", 1.0), ("M_s", 1e-3), ("M", 1e-3), ("M_v", 1e-3))


def _inertia(axis: LoadedAxis, bodies: Sequence[int], pose: Pose, with_offsets: bool) -> Matrix:
    """The mass matrix for the movements of the carriage on each unit."""
    size = len(_UNIT_LOADS)
    count = size * len(axis.loads.sides)
    alone = [
        [[float(n == each + i) for i in range(size)] for each in range(0, count, size)] for n in range(count)
    ]
    matrix = [[0.0] * count for _ in range(count)]
    for body in bodies:
        x, y, h = axis.arms(body, pose)
        arms = (x, y, h) if with_offsets else (0.0, y if axis.loads.pair else 0.0, 0.0)
        paths = [movement_of_point(axis, arms, units).vector for units in alone]
        mass = axis.loads.bodies[body].mass
        for row, path in zip(matrix, paths, strict=True):
            row[:] = [
                cell + mass * sum(map(mul, path, other)) for cell, other in zip(row, paths, strict=True)
            ]
    return matrix


def _places(frame: Frame | None, low: float, high: float) -> set[float]:
    middles = [(start + end) / 2 for start, end in frame.bays] if frame else []
    return {low, high, *(place for place in middles if low < place < high)}


def _farthest(axis: LoadedAxis, bodies: Sequence[int]) -> Pose:
    """The pose of the carried axes that holds the masses farthest out."""

    def spread(pose: Pose) -> float:
        return sum(axis.loads.bodies[n].mass * math.hypot(*axis.arms(n, pose)) ** 2 for n in bodies)

    return max(axis.poses(axis.at_rest[:1]), key=spread)


def frequency_with_offsets(frequency: float, carriage: Carriage, axis: LoadedAxis) -> float:
    """The natural frequency in Hz, from that of the load as a point."""
    masses = set(axis.masses)
    loads = {frozenset(masses.intersection(phase.bodies)) for phase in axis.phases}
    heaviest = [sorted(load) for load in loads if load and not any(load < other for other in loads)]
    flexibilities = [
        [
            carriage.movements(CarriageLoads(**{name: size}), place, dict.fromkeys("yz", 0.0))
            for name, size in _UNIT_LOADS
        ]
        for place in _places(carriage.frame, *axis.travel)
    ]

    def softest(offset: bool) -> float:
        inertias = (_inertia(axis, bodies, _farthest(axis, bodies), offset) for bodies in heaviest)
        return max(
            (softest_mode(each, inertia) for inertia in inertias for each in flexibilities), default=0.0
        )

    added = max(softest(True) - softest(False), 0.0) / 1000  # kg·mm/N to s²
    return 1 / math.sqrt(1 / frequency**2 + math.tau**2 * added)
