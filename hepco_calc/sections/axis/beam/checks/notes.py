"""What the sheet says of an axis's beam beside its checks."""

from .....engine.message import say
from .....engine.numbers import Value
from .....mechanics.beams.travel import Extreme
from ....beam.checks.notes import SHORT_SPAN
from ....beam.checks.plausibility import warn_of_implausible_beam
from ..solve import AxisBeam


def write_notes(beam: AxisBeam, deflected: Extreme) -> None:
    sheet, values, frame = beam.scope.sheet, beam.scope.values, deflected.planes[0].frame
    span = warn_of_implausible_beam(sheet, values, frame)
    spans = [end - start for start, end in frame.bays[1:-1] if beam.bending.frame]
    sheet.result(
        "beam.span",
        "L",
        Value(max(spans, default=beam.axis.travel[1] if beam.keys.is_cantilever else span), "mm"),
    )
    sheet.result(
        "beam.load",
        "W",
        Value(max(abs(sum(load.force for load in each.groups[0])) for each in beam.sweep.passages), "N"),
    )
    if not beam.keys.max_deflection:
        sheet.no_limit(
            "beam.deflection", say("topic.beam.deflection"), "d", values["d"], "no_deflection_limit"
        )
    is_clamped = beam.keys.is_cantilever and not beam.keys.carriages
    sheet.note("beam.cantilever_carriage" if is_clamped else "beam.rigid_supports")
    if beam.product.family == "HDS2":
        sheet.note("beam.bare")
    if span < 1000 * SHORT_SPAN.number:
        sheet.note("beam.short", span=SHORT_SPAN)
