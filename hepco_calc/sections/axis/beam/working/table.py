"""The loads on the beam in each phase, and its deflection."""

from collections.abc import Sequence
from itertools import product as pairs

from .....engine.message import Symbol, say
from .....engine.numbers import Value
from .....mechanics.beams.planes import Bending
from .....mechanics.beams.travel import Extreme
from .....mechanics.motion.phases import Phase
from ....base.columns import Column, Table
from ...working.phase_words import phase_name


def phase_table(bending: Bending, sags: Sequence[tuple[Phase, Extreme]]) -> Table:
    rows = [extreme for _, extreme in sags]
    columns, meanings = [], []
    for (index, plane), (carriage, letter) in pairs(enumerate(bending.planes), enumerate(bending.letters)):
        loads = [row.passage.groups[index][carriage] for row in rows]
        for symbol, signed, sign, unit, sizes in (
            (
                f"P_{plane.axis}{letter}",
                plane.force + letter,
                plane.force_sign,
                "N",
                [load.force for load in loads],
            ),
            (
                f"C_{plane.axis}",
                plane.moment,
                plane.moment_sign,
                "N·m",
                [load.couple / 1000 for load in loads],
            ),
        ):
            columns.append(Column(symbol, unit, [Value(size, unit) if size else None for size in sizes]))
            if any(sizes):
                meanings.append((Symbol(symbol), "\u00a0=\u00a0", "−" if sign < 0 else "", Symbol(signed)))
    columns.append(Column("x_P" if bending.frame else "r", "mm", [Value(row.position, "mm") for row in rows]))
    columns.append(Column("d", "mm", [Value(row.peak.size, "mm") for row in rows]))
    key = "from_end"
    if bending.frame:
        key = "from_carriages" if bending.loads.carriages else "from_carriage"
    caption = say(
        f"step.beam.{key}",
        loads=meanings or "–",
        two=2,
    )
    return Table(
        say("phases.phase"),
        [phase_name(phase) for phase, _ in sags],
        columns,
        (caption, " ", say("step.beam.worse_unit") if bending.loads.pair else ""),
    )
