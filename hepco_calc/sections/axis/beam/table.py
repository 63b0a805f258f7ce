"""The loads on the beam in each phase, and its deflection."""

from collections.abc import Sequence
from itertools import product as pairs

from ....engine.message import Symbol, say
from ....engine.numbers import Value
from ....mechanics.beams.travel import Extreme
from ....mechanics.motion.phases import Phase
from ...base.columns import Column, Table
from ..phase_words import phase_name
from .planes import Bending


def phase_table(bending: Bending, phases: Sequence[Phase], rows: Sequence[Extreme]) -> Table:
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
            meanings += [(Symbol(symbol), "\u00a0=\u00a0", "−" * (sign < 0), Symbol(signed))] * any(sizes)
    columns.append(
        Column(
            "r" if bending.axis.keys.is_cantilever else "x_P",
            "mm",
            [Value(row.position, "mm") for row in rows],
        )
    )
    columns.append(Column("d", "mm", [Value(row.peak.size, "mm") for row in rows]))
    key = (
        "from_end"
        if bending.axis.keys.is_cantilever
        else "from_carriages"
        if bending.axis.keys.carriages
        else "from_carriage"
    )
    caption = say(
        f"step.beam.{key}",
        loads=meanings or "–",
        two=2,
    )
    return Table(
        say("phases.phase"),
        [phase_name(phase) for phase in phases],
        columns,
        (caption, " ", say("step.beam.worse_unit") if bending.axis.keys.pair else ""),
    )
