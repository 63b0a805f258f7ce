"""Warnings on the sheet of a table's row, where a cell may hide a load."""

from ..reading.spelling import fold
from ..reading.values.quantities import LOAD
from .calculation import Calculation


def _is_a_load(cell: str) -> bool:
    try:
        return bool(LOAD.read(cell, "point").number)
    except ValueError:
        return False


def warn_of_cells(calculation: Calculation) -> None:
    case, note = calculation.case, calculation.sheet.note
    origin, sections = case._origin, calculation.solutions
    loads = {fold(key): share for section in sections for key, share in section.method.loads.items()}
    sought = {fold(f"{section.key}.{find}") for section in sections for find in case.finds}
    empty = [
        key
        for key, share in origin.blanks.items()
        if fold(key) not in sought
        and any(fold(key).startswith(load) and share >= least for load, least in loads.items())
    ]
    if empty:
        note("table.empty", "warning", keys=empty)
    if stale := [key for key in origin.stale if key not in origin.unread]:
        note("table.stale", "warning", keys=stale)
    if unread := [(key, " = ", cell) for key, cell in origin.unread.items() if _is_a_load(cell)]:
        note("table.unread", "warning", cells=unread)
