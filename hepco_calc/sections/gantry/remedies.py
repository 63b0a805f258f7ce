"""What might make a failing gantry pass."""

from collections.abc import Iterator
from dataclasses import replace

from ...engine.message import say
from ..axis.inputs.stroke import PACE_KEYS
from ..axis.remedies import fewer_cycles, less_mass, nearer_load, slower_pace, stiffer
from ..base.remedy import Lever, Remedy
from ..base.solution import Solution
from .inputs.keys import GantryKeys


def remedies(case: GantryKeys, solution: Solution, failed: set[str]) -> Iterator[Lever | Remedy]:
    gantry = case.gantry
    assert gantry
    follows_the_throughput = any(
        not any(getattr(axis, key) for key in PACE_KEYS) for axis in gantry.axes.values()
    )
    if gantry.cycles_per_hour and ("gantry.cycle_time" in failed or follows_the_throughput):
        yield fewer_cycles("gantry", gantry.cycles_per_hour)
    else:
        yield slower_pace("gantry", gantry.pace, solution.move_time or 0.0)
    yield less_mass("gantry", gantry.masses)
    lowest = next(iter(gantry.axes))
    # More parts on one axis can mend only its own checks, and those of the whole machine.
    for letter, axis in gantry.axes.items():
        if all(id.startswith((f"{letter}.", "gantry.")) for id in failed):
            own = {"beam.deflection" if id.startswith("gantry.") else id.partition(".")[2] for id in failed}
            for remedy in stiffer(("gantry", letter), axis, own, may_be_a_pair=letter == lowest):
                yield replace(remedy, words=say("gantry.of", what=remedy.words, axes=letter.upper()))
    yield from nearer_load("gantry", gantry.masses)
