"""What a beam sheet must say about its assumptions, and when it must warn."""

from collections.abc import Mapping
from decimal import Decimal

from ....catalogue import Product
from ....engine.message import say, unassessed
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....engine.worksheet import Worksheet
from ....mechanics.beams.statics import Frame, Load
from ....mechanics.beams.travel import Sweep, resultant
from ...base.product import lacking, warn_if_too_long
from ..inputs.keys import Beam
from .plausibility import warn_of_implausible_beam

SHORT_SPAN = Value(1, "m", exact=True)


def beam_notes(
    sheet: Worksheet, beam: Beam, product: Product, values: Mapping[str, Value], frame: Frame
) -> None:
    note = sheet.note
    span = warn_of_implausible_beam(sheet, values, frame)
    warn_if_too_long(
        sheet,
        "beam.too_long",
        product,
        beam.length or beam.span or Quantity(Decimal(repr(frame.length)), "mm"),
    )
    if not (values["W"].number or beam.loads or beam.moving):
        sheet.aside("beam.no_point_load")
        sheet.gaps.append(unassessed("beam.load", "none_given"))
    if beam.self_weight == "none":
        sheet.aside("beam.no_self_weight")
        sheet.gaps.append(unassessed("beam.self_weight", "left_out"))
    elif beam.bending == "horizontal":
        sheet.remark("beam.self_weight_plane")
        _weaker_plane(sheet, product, values, frame)
    beam_gaps(sheet, product, values, f"y_{beam.bending}")
    if beam.supports:
        note("beam.rigid_supports")
    elif beam.support == "fixed":
        note("beam.fixed_ends")
    elif beam.support == "cantilever":
        note("beam.cantilever_carriage" if product.family == "SBD" else "beam.cantilever_edge")
    if product.family == "HDS2":
        note("beam.bare")
    if span < 1000 * SHORT_SPAN.number:
        note("beam.short", span=SHORT_SPAN)


def _weaker_plane(sheet: Worksheet, product: Product, values: Mapping[str, Value], frame: Frame) -> None:
    """Own weight in the plane of the load is not the safe side if the beam is weaker in the other."""
    if vertical := product.get("Ixx"):
        weight, stiffness = (
            values["Q"].number * values["g"].number / 1000,
            values["E"].number * vertical.to("mm⁴").number,
        )
        sweep = Sweep(frame, [[Load(0.0, line=weight), Load(frame.length, line=-weight)]])
        sag = sweep.worst(resultant("deflection", [1 / stiffness])).peak.size
        if sag > values["d"].number:
            over_limit = "d_max" in values and sag > values["d_max"].number
            sheet.note("beam.weaker_plane", "warning" if over_limit else "note", sag=Value(sag, "mm"))
            sheet.no_limit("beam.sag", say("topic.beam.sag"), "", Value(sag, "mm"), "other_plane")


def beam_gaps(sheet: Worksheet, product: Product, values: Mapping[str, Value], fibre: str) -> None:
    if "d_max" not in values:
        sheet.no_limit(
            "beam.deflection", say("topic.beam.deflection"), "d", values["d"], "no_deflection_limit"
        )
        if "sigma_max" in values:
            sheet.aside("beam.deflection_not_checked")
    if gap := lacking("beam.stress", product, [fibre]):
        sheet.aside("beam.stress_not_assessed")
        sheet.gaps.append(gap)
    elif "sigma_max" not in values:
        sheet.aside("beam.stress_not_checked")
        sheet.no_limit("beam.stress", say("topic.beam.stress"), "sigma", values["sigma"], "no_stress_limit")
    sheet.aside("beam.torsion")
    sheet.gaps.append(unassessed("beam.torsion", "beyond_method"))
