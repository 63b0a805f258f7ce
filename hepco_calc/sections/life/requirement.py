"""The check of a guide's life, and what its sheet must say, however its loads were found."""

from ...engine.check import Check
from ...engine.message import Note, say
from ...engine.numbers import Value
from ...engine.units import Quantity
from ...engine.worksheet import Scope
from ...reading.values.quantities import CALENDAR_UNITS
from ..base.life_law import LifeLaw
from . import equations as eq
from .slips import warn_of_short_life
from .solution import handy_life

_SHORT_STROKE = 20  # mm


def check_required_life(scope: Scope, required: Quantity) -> Value | None:
    """Check the life in the requirement's own terms. Returns the requirement as a distance."""
    if not required.unit:
        symbol, name = "N", "cycles"
    elif required.fits("km"):
        symbol, name = "L_10", "distance"
    elif required.unit not in CALENDAR_UNITS:
        symbol, name = "L_h", "hours"
    else:
        symbol, name = ("n_w", "weeks") if required.unit == "week" else ("n_a", "years")
    life = scope.values[symbol]
    limit = scope.sheet.give(
        "life.required",
        "",
        required,
        life.unit,
        label=say("given.life.required_cycles") if symbol == "N" else None,
    )
    # So near the limit, two units would hide which side of it the life is on.
    handy = (
        handy_life(scope.values) if symbol == "n_a" and not 0.9 < life.number / limit.number < 1.1 else None
    )
    label = say("heading.life" if handy else f"result.life.{name}")
    scope.sheet.check(
        Check("life.required", label, "" if handy else symbol, life, limit, "min", reads_as=handy)
    )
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
    scope: Scope, law: LifeLaw, within_limit: bool, stroke: Quantity | None, required: bool
) -> None:
    note, values = scope.sheet.note, scope.values
    if not within_limit:
        note("life.overloaded", "warning", limit=law.limit)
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
