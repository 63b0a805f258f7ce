"""Keys that need each other, or that contradict each other."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, TypeVar

from ..catalogue import families, published
from ..reading.entry import Path
from ..reading.fields import one_value, pick, read_flag
from ..reading.spelling import match, quoted
from ..reading.values import quantities as kinds
from ..sections.formulas.inputs import naming_problems
from .model import FINDS, product_name

T = TypeVar("T")
Problems = Iterator[tuple[Path, str]]


def case_problems(data: dict[str, Any], context: dict[str, Any]) -> Problems:
    rules = _Rules(data, context.get("catalogue") or published(), context["decimal"])
    yield from rules.sections()
    yield from rules.product()
    yield from rules.sizing()
    if "beam" in data:
        yield from rules.beam(data["beam"])
    if "life" in data:
        yield from rules.life(data["life"])
    yield from naming_problems(data)


def _readable(read: Callable[[str], T], typed: object) -> T | None:
    """A value, or None if it is absent or bad: a bad one is reported with its own key."""
    try:
        return read(one_value(typed))
    except ValueError:
        return None


@dataclass
class _Rules:
    data: dict[str, Any]
    catalogue: Any
    decimal: str | None

    def size(self, kind: kinds.Kind, typed: object) -> float | None:
        return _readable(lambda text: kind.read(text, self.decimal).in_base_units, typed)

    @property
    def find(self) -> str | None:
        return _readable(lambda text: pick(text, FINDS), self.data.get("find"))

    @property
    def base(self) -> str | None:
        return _readable(
            lambda text: product_name(text, self.catalogue), self.data.get("product", {}).get("base")
        )

    @property
    def surely_not_sbd(self) -> bool:
        if self.base is None:
            return "base" not in self.data.get("product", {})
        return bool(self.catalogue.get(self.base, {"family": self.base})["family"] != "SBD")

    def sections(self) -> Problems:
        data = self.data
        if not ("beam" in data or "life" in data or data.get("steps")):
            yield (), 'There is nothing to calculate. Add "beam:", "life:" or "steps:", with keys under it.'
        elif data.get("given") and not data.get("steps"):
            yield ("given",), 'Nothing uses these values. Add "steps:", or remove them.'
        if ("beam" in data or "life" in data) and not data.get("product"):
            yield ("product",), 'This key is missing. Add for example "product: SBD30-100".'

    def product(self) -> Problems:
        if self.surely_not_sbd:
            if match(str(self.data.get("carriage")), ["long"]):
                yield ("carriage",), '"long" applies to SBD units only. Remove the key.'
            if _readable(read_flag, self.data.get("cleanroom")):
                yield ("cleanroom",), "It applies to SBD units only. Remove the key."
        members = families(self.catalogue).get(self.base or "")
        if members and self.find != "product":
            yield (
                ("product",),
                f'{quoted(self.base)} is a family. Name one of {", ".join(members)}, or add "find: product".',
            )
        if self.find == "product" and (not members or len(self.data["product"]) > 1):
            names = " or ".join(f'"product: {family}"' for family in families(self.catalogue))
            yield ("find",), f'"product" chooses from a family as it is published. Write {names}.'

    def sizing(self) -> Problems:
        if self.find in ("span", "load", "mass"):
            section = "life" if self.find == "mass" else "beam"
            if section not in self.data:
                yield ("find",), f'{quoted(self.find)} needs a {section} calculation. Add "{section}:".'
            elif self.find in self.data[section]:
                yield (section, str(self.find)), f'It is given, but "find: {self.find}" seeks it. Remove one.'

    def beam(self, beam: dict[str, Any]) -> Problems:
        if "span" not in beam and self.find != "span":
            yield ("beam", "span"), 'This key is missing. Add for example "span: 2000 mm".'
        if "position" in beam and not beam.get("load") and self.find != "load":
            yield ("beam", "position"), 'There is no point load to place. Add "load", or remove this key.'
        if "length" in beam and self.surely_not_sbd:
            yield ("beam", "length"), "It sets the mass of an SBD unit only. Remove the key."
        span, length = self.size(kinds.LENGTH, beam.get("span")), self.size(kinds.LENGTH, beam.get("length"))
        position = self.size(kinds.POSITION, beam.get("position"))
        if span and length and length < span:
            yield (
                ("beam", "length"),
                f"{quoted(beam['length'])} is shorter than the span. Give the length of the whole unit.",
            )
        if position and position > (span or length or position):
            yield (
                ("beam", "position"),
                f"{quoted(beam['position'])} lies beyond the span. Measure it from the left or fixed end.",
            )

    def life(self, life: dict[str, Any]) -> Problems:
        phases, motion = life.get("phases"), life.get("motion", {})
        if phases:
            yield from self.phases(life, phases)
        elif "mass" not in life and self.find != "mass":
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
        stroke = self.size(kinds.LENGTH, motion.get("stroke"))
        length = self.size(kinds.LENGTH, self.data.get("beam", {}).get("length"))
        if stroke and length and stroke > length:
            yield (
                ("life", "motion", "stroke"),
                f"{quoted(motion['stroke'])} is longer than the unit. Check beam.length.",
            )
        required = _readable(lambda text: kinds.LIFE.read(text, self.decimal), life.get("required"))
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

    def phases(self, life: dict[str, Any], phases: list[dict[str, Any]]) -> Problems:
        for key in ("mass", "offset", "forces", "motion"):
            if key in life:
                yield (
                    ("life", key),
                    f'"phases" gives the loads and the motion, so "{key}" cannot. Remove one.',
                )
        if self.find == "mass":
            yield ("find",), '"mass" has no part in known phases. Use "motion" in place of "phases".'
        weighting = "distance" if match(str(life.get("weighting")), ["distance"]) else "time"
        other = "time" if weighting == "distance" else "distance"
        for index, phase in enumerate(phases):
            if self.size(kinds.PHASE_DISTANCE, phase.get("distance")) == 0:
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
