"""Keys of a beam that need each other, or that contradict each other."""

from ...reading.spelling import quoted
from ...reading.values import quantities as kinds
from ..base.rules import Problems, Typed


def problems(typed: Typed) -> Problems:
    if (beam := typed.data.get("beam")) is None:
        return
    if "span" not in beam and typed.find != "span":
        yield ("beam", "span"), 'This key is missing. Add for example "span: 2000 mm".'
    if "position" in beam and not beam.get("load") and typed.find != "load":
        yield ("beam", "position"), 'There is no point load to place. Add "load", or remove this key.'
    if "length" in beam and typed.surely_not_sbd:
        yield ("beam", "length"), "It sets the mass of an SBD unit only. Remove the key."
    span, length = typed.size(kinds.LENGTH, beam.get("span")), typed.size(kinds.LENGTH, beam.get("length"))
    position = typed.size(kinds.POSITION, beam.get("position"))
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
