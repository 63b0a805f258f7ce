"""The loads on the beam in each phase, and its deflection."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product as pairs

from .....engine.message import Symbol, say
from .....engine.numbers import Value
from .....engine.table import Column, Table
from .....mechanics.beams.planes import Bending
from .....mechanics.beams.travel import Extreme
from .....mechanics.motion.phases import Phase
from ...working.phase_words import names_of

_MOST_ROWS = 4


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
    caption: object = say(
        f"step.beam.{key}",
        loads=meanings or "–",
        two=2,
    )
    caption = (caption, " ", say("step.beam.worse_unit") if bending.loads.pair else "")
    return _worst_rows(Table(say("phases.phase"), [phase for phase, _ in sags], columns, caption), sags)


def _worst_rows(table: Table, sags: Sequence[tuple[Phase, Extreme]]) -> Table:
    """Phases with equal loads share the row of the one that bends the beam most. The worst rows come first."""

    def sag_in(row: int) -> float:
        return round(sags[row][1].peak.size, 9)

    alike = table.equal_rows(apart_from=("x_P", "r", "d"))
    alike.sort(key=lambda group: max(map(sag_in, group)), reverse=True)
    if len(alike) > _MOST_ROWS:
        alike = alike[:_MOST_ROWS]
        table = replace(table, caption=(table.caption, " ", say("step.beam.worst_phases")))
    names = [names_of([sags[row][0] for row in group]) for group in alike]
    return table.grouped([[max(group, key=sag_in)] for group in alike], names, added=())
