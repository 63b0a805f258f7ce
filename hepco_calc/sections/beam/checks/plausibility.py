"""Inputs of a beam that cannot be what was meant."""

from collections.abc import Mapping

from ....engine.message import Note, say
from ....engine.numbers import Value
from ....engine.worksheet import Worksheet
from ....mechanics.beams.statics import Frame

# Beyond this share of the span, small-deflection theory no longer holds and an input is probably wrong.
_LARGE_DEFLECTION_DIVISOR = 50
_PLAUSIBLE_SPAN = 50  # mm
_PLAUSIBLE_MODULUS = (1_000, 700_000)


def warn_of_lax_limit(sheet: Worksheet, limit: Value, span: float) -> None:
    if limit.number > span / _LARGE_DEFLECTION_DIVISOR * (1 + 1e-9):
        meant = Value(limit.number / (1000 if limit.number >= 50 else 10), "mm")
        sheet.note("beam.lax_limit", "warning", limit=limit, divisor=_LARGE_DEFLECTION_DIVISOR, meant=meant)


def warn_of_implausible_beam(sheet: Worksheet, values: Mapping[str, Value], frame: Frame) -> float:
    """Returns the longest span or overhang."""
    span = max(end - start for start, end in frame.bays)
    if values["d"].number > span / _LARGE_DEFLECTION_DIVISOR:
        sheet.note("beam.large_deflection", "warning", divisor=_LARGE_DEFLECTION_DIVISOR)
    if not _PLAUSIBLE_MODULUS[0] <= (modulus := values["E"]).number <= _PLAUSIBLE_MODULUS[1]:
        meant = Value(
            modulus.number * (1000 if modulus.number < _PLAUSIBLE_MODULUS[0] else 0.001), modulus.unit
        )
        message = say("note.beam.unlikely_modulus", modulus=modulus, meant=meant)
        sheet.add_note(Note("beam.odd_modulus", "warning", message))
    if span < _PLAUSIBLE_SPAN:
        typed = values["L"] if span == frame.length else Value(span, "mm")
        message = say("note.beam.unlikely_span", span=typed, meant=Value(1000 * span, "mm"))
        sheet.add_note(Note("beam.odd_span", "warning", message))
    elif "d_max" in values:
        warn_of_lax_limit(sheet, values["d_max"], span)
    return span
