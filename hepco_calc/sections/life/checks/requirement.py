"""The check of a guide's life, and what its sheet must say, however its loads were found."""

from collections.abc import Mapping
from dataclasses import replace

from ....engine.check import Check
from ....engine.message import Note, say
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....engine.worksheet import Scope
from ....reading.values.quantities import CALENDAR_UNITS
from ...base.guide import Guide
from .. import equations as eq
from ..solution import handy_life
from .plausibility import warn_of_short_life

_SHORT_STROKE = 20  # mm


def required_life_check(values: Mapping[str, Value], required: Quantity) -> Check:
    """The life among these values, in the requirement's own terms, against it."""
    if not required.unit:
        symbol, name = "N", "cycles"
    elif required.fits("km"):
        symbol, name = "L_10", "distance"
    elif required.unit not in CALENDAR_UNITS:
        symbol, name = "L_h", "hours"
    else:
        symbol, name = ("n_w", "weeks") if required.unit == "week" else ("n_a", "years")
    life = values[symbol]
    limit = required.to(life.unit)
    # Near the limit, two units would hide which side of it the life is on.
    is_near = 0.9 < life.number / limit.number < 1.1
    handy = handy_life(values) if symbol == "n_a" and not is_near else None
    label = say("heading.life" if handy else f"result.life.{name}")
    return Check("life.required", label, "" if handy else symbol, life, limit, "min", reads_as=handy)


def check_required_life(scope: Scope, required: Quantity) -> Value | None:
    """List the requirement and check it. Returns it as a distance."""
    check = required_life_check(scope.values, required)
    life = check.value
    label = None if required.unit else say("given.life.required_cycles")
    limit = scope.sheet.give("life.required", "", required, life.unit, label=label)
    scope.sheet.check(replace(check, limit=limit))  # by this, the brief knows not to list the input again
    return Value(scope.values["L_10"].number * limit.number / life.number, "km") if life.finite else None


def _explain_fv(scope: Scope) -> None:
    fv, life, speed = scope.values["f_v"], scope.values["L_10"], scope.values.get("v_p")
    bands = [eq.band_of(speed)] if speed else eq.FV_BANDS
    values: dict[str, object] = {"fv": fv, "low": bands[0].lowest, "high": bands[-1].highest}
    values["choice"] = say("fv.usual" if fv.number == eq.TABLE_FV.number else "fv.chosen")
    text = "fv_alone"
    if speed:
        text = "fv" if fv.number < bands[-1].highest else "fv_ample"
        values["speed"] = Value(60 * speed.number, "m/min", speed.exact)
        share = (fv.number / bands[-1].highest) ** 3
        values["life"] = Value(life.number * share, "km")
        decides = any(
            each.id == "life.required" and share < each.severity <= 1 for each in scope.sheet.checks
        )
        if decides and fv.number == eq.TABLE_FV.number:
            scope.sheet.assume("life.fv_decides", fv=fv, high=bands[-1].highest)
    scope.sheet.add_note(Note("life.fv", "note", say(f"note.life.{text}", **values)))


def guide_notes(
    scope: Scope, guide: Guide, within_limit: bool, stroke: Quantity | None, required: bool
) -> None:
    note, values, law = scope.sheet.note, scope.values, guide.law
    if not within_limit:
        note("life.overloaded", "warning", limit=guide.limit)
    if law.is_published and (speed := values.get("v_p")):
        band = eq.band_of(speed)
        if values["f_v"].number < band.lowest:
            per_minute = Value(60 * speed.number, "m/min", speed.exact)
            note(
                "life.fv_low",
                "warning",
                fv=values["f_v"],
                speed=per_minute,
                low=band.lowest,
                high=band.highest,
            )
    if law.is_published and stroke and stroke.to("mm").number < _SHORT_STROKE:
        note("life.short_stroke", "warning", stroke=stroke)
    if not values["L_10"].finite:
        note("life.no_load")
        return
    if law.is_published:
        _explain_fv(scope)
    else:
        choice = say("fv.of_the_law" if "product.life_law.fv" in scope.sheet.givens else "fv.chosen")
        scope.sheet.add_note(
            Note("life.fv", "note", say("note.life.fv_own", fv=values["f_v"], choice=choice))
        )
    if not required:
        if within_limit:
            warn_of_short_life(scope.sheet, values)
        scope.sheet.aside("life.not_checked")
        lasts = handy_life(values) or values.get("n_a") or values["L_10"]
        scope.sheet.no_limit("life.required", say("topic.life.required"), "", lasts, "no_required_life")
