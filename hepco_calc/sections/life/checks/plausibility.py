"""Offsets and lives that cannot be what was meant."""

from collections.abc import Mapping

from ....catalogue import Product
from ....engine.message import Note, Symbol, say
from ....engine.numbers import Value
from ....engine.worksheet import Worksheet
from ...base import rules_of_thumb as usual
from ...base.guide import Guide
from ..solution import handy_life

_LEAST_OFFSET, _GREATEST_OFFSET = 1, 3000  # mm
_HALF_WIDTH = 75  # mm: within this of the centre line, what is under the carriage top is the beam


def warn_of_odd_offsets(sheet: Worksheet, values: Mapping[str, Value]) -> None:
    offsets = [value for symbol, value in values.items() if symbol[0] in "xyz" and value.number]
    for offset in sorted(offsets, key=lambda each: -abs(each.number)):
        if abs(offset.number) > _GREATEST_OFFSET:
            message = say("note.life.far_offset", offset=offset, meant=Value(offset.number / 1000, "mm"))
            sheet.add_note(Note("life.odd_offset", "warning", message))
        elif abs(offset.number) < _LEAST_OFFSET:
            sheet.note("life.tiny_offset", "warning", offset=offset, meant=Value(1000 * offset.number, "mm"))


def is_under_the_carriage(y: Value | None, z: Value | None, mounting: str, on_one_unit: bool = True) -> bool:
    """Upside down, a hanging load has a positive z, which is easily mistaken."""
    in_line = on_one_unit and (y is None or abs(y.number) <= _HALF_WIDTH)
    return z is not None and z.number < 0 and (in_line or mounting == "inverted")


def warn_of_wrong_side(sheet: Worksheet, heights: Mapping[str, Value], mended: Mapping[str, Value]) -> None:
    """`mended` has the values of the life with those heights turned over, if it can be solved."""
    typed = [(Symbol(symbol), "\u00a0=\u00a0", value) for symbol, value in heights.items()]
    meant = [("+", Value(-value.number, "mm", value.exact)) for value in heights.values()]
    life = mended.get("n_a") or mended.get("L_10")
    outcome = say("note.life.wrong_side_life", life=life) if life else ""
    message = say("note.life.wrong_side", typed=typed, meant=meant, outcome=(" ", outcome))
    sheet.add_note(Note("life.wrong_side", "warning", message))


def warn_of_short_life(sheet: Worksheet, values: Mapping[str, Value]) -> None:
    """Warn of a short life where none is required."""
    if "n_a" in values:
        if values["n_a"].number < usual.LIFE.number:
            sheet.note("life.short", "warning", life=handy_life(values), least=usual.LIFE)
    elif "L_h" in values:
        pauses = values["t_cyc"].number / values["t_m"].number if "t_cyc" in values else 1.0
        weeks = values["L_h"].number * pauses / usual.HOURS_PER_WEEK.number
        if weeks * 7 / 365.25 < usual.LIFE.number:
            life = say("format.at_hours", life=Value(weeks, "week"), hours=usual.HOURS_PER_WEEK)
            sheet.note("life.short", "warning", life=life, least=usual.LIFE)


def warn_of_other_guide(sheet: Worksheet, product: Product) -> None:
    if Guide(product).has_its_own_law:
        return
    if product.family == "HDS2":
        sheet.note("life.v_wheels", "warning")
    elif product.family != "SBD":
        sheet.assume("life.ball_guide")
