"""Keys of a life calculation that need each other, or that contradict each other."""

from typing import Any

from ...reading.spelling import match, quoted
from ...reading.values import quantities as kinds
from ..base.rules import Problems, Typed, readable
from .inputs import LIFE


def problems(typed: Typed) -> Problems:
    if (life := typed.data.get("life")) is None:
        return
    phases, motion = life.get("phases"), life.get("motion", {})
    if phases:
        yield from _phases(typed, life, phases)
    elif "mass" not in life and "mass" not in typed.finds:
        if not life.get("forces"):
            yield ("life", "mass"), 'There is no load. Add "mass", "forces" or "phases".'
        elif "offset" in life:
            yield ("life", "offset"), 'It places a mass, but there is none. Add "mass", or remove it.'
    for index, force in enumerate(life.get("forces", [])):
        if not force.keys() & {"Fx", "Fy", "Fz"}:
            yield ("life", "forces", index), "It has no force. Add Fx, Fy or Fz."
    if "deceleration" in motion and "acceleration" not in motion:
        yield ("life", "motion", "acceleration"), "This key is missing. A deceleration needs it: add it."
    if "acceleration" in motion and "stroke" not in motion:
        yield ("life", "motion", "stroke"), "This key is missing. An acceleration needs it: add it."
    stroke = typed.size(kinds.LENGTH, motion.get("stroke"))
    length = typed.size(kinds.LENGTH, typed.data.get("beam", {}).get("length"))
    if stroke and length and stroke > length:
        yield (
            ("life", "motion", "stroke"),
            f"{quoted(motion['stroke'])} is longer than the unit. Check beam.length.",
        )
    required = readable(lambda text: LIFE.read(text, typed.decimal), life.get("required"))
    if required and required.fits("h"):
        needs = [key for key in ("duty", "hours_per_week") if key not in life]
        needs = needs if required.unit in kinds.CALENDAR_UNITS else []
        if phases and not all("distance" in phase and "time" in phase for phase in phases):
            needs.append("a distance and a time for every phase")
        elif not phases and not motion:
            needs.append("motion.speed")
        if needs:
            yield (
                ("life", "required"),
                f"{quoted(life['required'])} cannot be checked yet. Add {' and '.join(needs)}, "
                "or require a distance.",
            )


def _phases(typed: Typed, life: dict[str, Any], phases: list[dict[str, Any]]) -> Problems:
    for key in ("mass", "offset", "forces", "motion"):
        if key in life:
            yield (
                ("life", key),
                f'"phases" gives the loads and the motion, so "{key}" cannot. Remove one.',
            )
    if "mass" in typed.finds:
        yield ("find",), '"mass" has no part in known phases. Use "motion" in place of "phases".'
    weighting = "distance" if match(str(life.get("weighting")), ["distance"]) else "time"
    other = "time" if weighting == "distance" else "distance"
    for index, phase in enumerate(phases):
        if typed.size(kinds.PHASE_DISTANCE, phase.get("distance")) == 0:
            yield (
                ("life", "phases", index, "distance"),
                f"{quoted(phase['distance'])} is a standstill, which causes no fatigue. "
                'Remove the phase and count it in "duty".',
            )
        if weighting == "time" and "distance" not in phase and any("distance" in each for each in phases):
            yield (
                ("life", "phases", index, "distance"),
                'Other phases have a distance. Add it; if this is a standstill, remove the phase and use "duty".',
            )
        if weighting not in phase and len(phases) > 1:
            yield (
                ("life", "phases", index, weighting),
                f'Phases are weighted by {weighting}. Add it, or write "weighting: {other}".',
            )
