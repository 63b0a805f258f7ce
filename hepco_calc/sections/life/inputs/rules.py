"""Keys of a life calculation that need each other, or that contradict each other."""

from typing import Any

from ....errors.phrases import Phrase, all_of, phrase
from ....reading.spelling import match, quoted
from ....reading.values import quantities as kinds
from ...base.rules import Problems, Typed, readable
from .keys import LIFE


def problems(typed: Typed) -> Problems:
    if (life := typed.data.get("life")) is None:
        return
    phases, motion = life.get("phases"), life.get("motion", {})
    if phases:
        yield from _phases(typed, life, phases)
    elif "mass" not in life and "mass" not in typed.finds:
        if not life.get("forces"):
            yield ("life", "mass"), phrase("life.no_load")
        elif "offset" in life:
            yield ("life", "offset"), phrase("life.offset_without_mass")
    for index, force in enumerate(life.get("forces", [])):
        if not force.keys() & {"Fx", "Fy", "Fz"}:
            yield ("life", "forces", index), phrase("axis.no_force")
    if "deceleration" in motion and "acceleration" not in motion:
        yield ("life", "motion", "acceleration"), phrase("life.no_acceleration")
    if "acceleration" in motion and "stroke" not in motion:
        yield ("life", "motion", "stroke"), phrase("life.no_stroke")
    stroke = typed.size(kinds.LENGTH, motion.get("stroke"))
    length = typed.size(kinds.LENGTH, typed.data.get("beam", {}).get("length"))
    if stroke and length and stroke > length:
        yield ("life", "motion", "stroke"), phrase("life.long_stroke", typed=quoted(motion["stroke"]))
    required = readable(lambda text: LIFE.read(text, typed.decimal), life.get("required"))
    if required and required.fits("h"):
        needs: list[Phrase] = []
        if required.unit in kinds.CALENDAR_UNITS:
            needs += [_field(key) for key in ("duty", "hours_per_week") if key not in life]
        if phases and not all("distance" in phase and "time" in phase for phase in phases):
            needs.append(phrase("life.distance_and_time"))
        elif not phases and not motion:
            needs.append(_field("motion.speed"))
        if needs:
            yield (
                ("life", "required"),
                phrase("life.not_checked", typed=quoted(life["required"]), needs=all_of(needs)),
            )


def _field(key: str) -> Phrase:
    return phrase("format.field", key=key)


def _phases(typed: Typed, life: dict[str, Any], phases: list[dict[str, Any]]) -> Problems:
    for key in ("mass", "offset", "forces", "motion"):
        if key in life:
            yield ("life", key), phrase("life.beside_phases", key=key)
    if "mass" in typed.finds:
        yield ("find",), phrase("life.find_mass")
    weighting = "distance" if match(str(life.get("weighting")), ["distance"]) else "time"
    other = "time" if weighting == "distance" else "distance"
    for index, phase in enumerate(phases):
        if typed.size(kinds.PHASE_DISTANCE, phase.get("distance")) == 0:
            yield (
                ("life", "phases", index, "distance"),
                phrase("life.standstill", typed=quoted(phase["distance"])),
            )
        if weighting == "time" and "distance" not in phase and any("distance" in each for each in phases):
            yield ("life", "phases", index, "distance"), phrase("life.no_distance")
        if weighting not in phase and len(phases) > 1:
            yield (
                ("life", "phases", index, weighting),
                phrase("life.weighting", weighting=weighting, other=other),
            )
