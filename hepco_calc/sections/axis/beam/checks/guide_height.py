"""What an unknown guide height could do to the checks of the beam."""

from dataclasses import replace

from .....engine.message import Gap, say
from .....engine.numbers import Value
from .....mechanics.beams.travel import Extreme, Measure
from .....mechanics.carriage_loads import State
from ....base.product import MissingData
from ..solve import AxisBeam


def weigh_unknown_height(beam: AxisBeam, measures: dict[str, Measure], deflected: Extreme) -> None:
    """List a missing guide height as a gap, or refuse the case where that height would decide a check."""
    axis, sheet = beam.axis, beam.scope.sheet
    states = [State(phase, side) for phase in (*axis.phases, *axis.stops) for side in axis.loads.sides]
    if not axis.loads.lack_guide_height(states):
        return
    height, trial = beam.heights[1].values["h_g"], replace(beam.bending, axis=beam.heights[1].loaded)
    sag = trial.sweep(axis.phases).worst(measures["deflection"], smooth=True).peak.size
    growth = {"beam.deflection": sag / (deflected.peak.size or sag or 1)}
    if "stress" in measures:
        stress = trial.sweep([*axis.phases, *axis.stops]).worst(measures["stress"]).peak.size
        growth["beam.stress"] = stress / (beam.scope.values["sigma"].number or stress or 1)
    torques = [max(abs(loads.on(state).M_s) for state in states) for loads in (trial.loads, axis.loads.model)]
    growth["beam.twist"] = torques[0] / (torques[1] or 1e-9)
    for each in sheet.checks:
        grown = (
            sag
            if each.id == "beam.deflection" and not each.value.number
            else each.value.number * growth[each.id]
        )
        if each.passed and grown > each.limit.number:
            raise MissingData(["guide_height"])
    reason = say("reason.height_unknown", height=height, deflection=Value(sag, "mm"))
    sheet.gaps.append(
        Gap("beam.guide_height", say("topic.beam.guide_height"), reason, missing=("guide_height",))
    )
