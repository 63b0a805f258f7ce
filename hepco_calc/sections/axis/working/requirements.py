"""A cycle and its loads in a few rows, however many there are."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby

from ....engine.message import Symbol, say
from ....engine.numbers import Value
from ....mechanics.motion.phases import Phase
from ...base.solution import Headline
from ..inputs.keys import Mass, ProcessForce

_FEW_MASSES = 4


def _mass_row(key: str, mass: Mass) -> Headline:
    offsets = [(", ", Symbol(way), "\u00a0=\u00a0", own) for way in "xyz" if (own := getattr(mass, way))]
    return Headline((say("brief.mass", name=mass.name or key), *offsets), mass.mass)


def total_mass(masses: Mapping[str, Mass]) -> Value:
    return Value(round(sum(each.mass.to("kg").number for each in masses.values()), 9), "kg", exact=True)


def load_rows(masses: Mapping[str, Mass], forces: Iterable[ProcessForce]) -> list[Headline]:
    rows = [_mass_row(*each) for each in masses.items()]
    if len(rows) > _FEW_MASSES:
        rows = [Headline(say("brief.masses", count=len(rows)), total_mass(masses))]
    sizes = [
        math.hypot(*(own.to("N").number for own in (each.Fx, each.Fy, each.Fz) if own)) for each in forces
    ]
    return [*rows, Headline(say("brief.force"), Value(max(sizes), "N"))] if sizes else rows


def longest_move(motion: Sequence[Phase]) -> tuple[float, float]:
    """The distance in mm and the time of the quickest of the longest moves, or zeros where there is none."""
    moves = [
        list(own) for _, own in groupby((each for each in motion if each.direction), lambda each: each.item)
    ]
    ways = [
        (round(abs(own[-1].places[1] - own[0].places[0]), 6), sum(each.time for each in own)) for own in moves
    ]
    return max(ways, key=lambda way: (way[0], -way[1]), default=(0.0, 0.0))


def motion_rows(motion: Sequence[Phase]) -> list[Headline]:
    distance, time = longest_move(motion)
    if not time:
        return []
    return [
        Headline(
            say("brief.longest_move"),
            say("brief.in_time", distance=Value(distance, "mm"), time=Value(time, "s")),
        ),
        Headline(
            say("brief.speed"), Value(max(abs(speed) for each in motion for speed in each.speeds), "m/s")
        ),
        Headline(say("brief.acceleration"), Value(max(abs(each.acceleration) for each in motion), "m/s²")),
    ]
