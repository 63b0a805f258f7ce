"""How far the tool of a gantry is displaced by all its beams together."""

import math
from collections.abc import Mapping, Sequence
from itertools import product
from operator import mul
from typing import NamedTuple

from .directions import Basis, Vector, added
from .tool_path import Moment, ToolPath


class ToolDisplacement(NamedTuple):
    moment: Moment
    parts: Mapping[str, Vector]  # by each axis, in the directions of the machine

    @property
    def vector(self) -> Vector:
        return added(*self.parts.values())

    @property
    def size(self) -> float:
        return math.hypot(*self.vector)

    def share(self, letter: str, size: float) -> float:
        """How much of that size one axis gives. The shares add up to it."""
        return float(sum(map(mul, self.parts[letter], self.vector))) / (size or 1.0)


def worst_tool_displacement(
    paths: Mapping[str, Sequence[ToolPath]], bases: Mapping[str, Basis]
) -> ToolDisplacement:
    """Each axis has a path for each guide height that it may have, and the worst combination counts."""

    def worst_with(chosen: Sequence[ToolPath]) -> ToolDisplacement:
        def at(moment: Moment) -> ToolDisplacement:
            pairs = zip(paths, chosen, strict=True)
            return ToolDisplacement(
                moment, {axis: bases[axis].in_machine(path.vector(moment)) for axis, path in pairs}
            )

        return at(chosen[0].worst(lambda moment: at(moment).size))

    return max(map(worst_with, product(*paths.values())), key=lambda each: each.size)
