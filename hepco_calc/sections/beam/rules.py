"""Keys of a beam that need each other, or that contradict each other."""

from typing import Any

from ...reading import limits
from ...reading.entry import Path
from ...reading.spelling import match, quoted
from ...reading.values import quantities as kinds
from ..base.rules import Problems, Typed


def problems(typed: Typed) -> Problems:
    if (beam := typed.data.get("beam")) is None:
        return
    if "supports" in beam or "supports" in typed.finds:
        yield from _on_supports(typed, beam)
        return
    yield from _loads(typed, beam, typed.size(kinds.LENGTH, beam.get("span")))
    if "span" not in beam and "span" not in typed.finds:
        yield (
            ("beam", "span"),
            'This key is missing. Add for example "span: 2000 mm", or "supports" and "length".',
        )
    if "position" in beam and not beam.get("load") and "load" not in typed.finds:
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


def beyond(place: float | None, end: float | None) -> bool:
    return place is not None and end is not None and place > end * (1 + 1e-12)


def support_problems(
    typed: Typed, path: Path, supports: list[dict[str, Any]], length: float | None
) -> Problems:
    if len(supports) > limits.SUPPORTS:
        return  # the model reports it
    places = [typed.size(kinds.POSITION, support.get("at")) for support in supports]
    for index, place in enumerate(places):
        text = quoted(supports[index].get("at"))
        if beyond(place, length):
            yield (
                (*path, index, "at"),
                f"{text} lies beyond the end of the beam. Check it against the length.",
            )
        elif place is not None and any(
            other is not None and abs(other - place) < 1e-4 for other in places[:index]
        ):
            yield (*path, index, "at"), f"There is already a support at {text}. Remove one of the two."
    if len(supports) < 2 and not any(
        match(str(each.get("type")), ("fixed", "clamp", "clamped")) for each in supports
    ):
        yield (
            path,
            "The beam cannot stand on this. Give two simple supports, or one with {at: …, type: fixed}.",
        )


def _on_supports(typed: Typed, beam: dict[str, Any]) -> Problems:
    for key in ("support", "span"):
        if key in beam:
            yield (
                ("beam", key),
                f'With "supports", or "find: supports", there is no "{key}". Give "length" instead.',
            )
    if "span" in typed.finds:
        yield (
            ("find",),
            '"span" is for a beam on one span. Use "find: supports", or "support" in place of "supports".',
        )
    length, supports = typed.size(kinds.LENGTH, beam.get("length")), beam.get("supports", [])
    places = [typed.size(kinds.POSITION, support.get("at")) or 0.0 for support in supports[: limits.SUPPORTS]]
    if "length" not in beam and not (length := max(places, default=0.0) * (len(places) > 1) or None):
        yield ("beam", "length"), 'This key is missing. Add the whole length, for example "length: 4 m".'
    if "supports" in beam:
        yield from support_problems(typed, ("beam", "supports"), supports, length)
    if (beam.get("load") or "load" in typed.finds) != ("position" in beam):
        yield (
            ("beam", "position"),
            'On supports, "load" and "position" go together. Give both, or use "loads".',
        )
    elif beyond(typed.size(kinds.POSITION, beam.get("position")), length):
        yield (
            ("beam", "position"),
            f"{quoted(beam['position'])} lies off the beam. Measure it from the left end.",
        )
    on_its_ends = len(places) in (1, 2) and all(place in (0, length) for place in places)
    if match(str(beam.get("self_weight")), ["published"]) and not (on_its_ends or typed.surely_not_sbd):
        yield (
            ("beam", "self_weight"),
            'The published method is for one span only. Write "distributed", or remove it.',
        )
    yield from _loads(typed, beam, length)


def _loads(typed: Typed, beam: dict[str, Any], length: float | None) -> Problems:
    for index, load in enumerate(beam.get("loads", [])[: limits.LOADS]):
        path, kinds_given = (
            ("beam", "loads", index),
            [key for key in ("force", "moment", "uniform") if key in load],
        )
        if len(kinds_given) != 1:
            yield path, 'Give each load one of "force", "moment" and "uniform".'
            continue
        if "uniform" not in load and "at" not in load:
            yield (*path, "at"), 'This key is missing. Add the place from the left end, such as "at: 1 m".'
        for key in sorted(load.keys() & ({"at"} if "uniform" in load else {"from", "to"})):
            yield (*path, key), 'A uniform load has "from" and "to", and any other has "at". Remove this key.'
        yield from _stretch(typed, path, load, length)
    if "moving" in beam:
        yield from _moving(typed, ("beam", "moving"), beam["moving"], length)


def _moving(typed: Typed, path: Path, moving: dict[str, Any], length: float | None) -> Problems:
    if moving.get("loads") == []:
        yield (*path, "loads"), "It is empty. List the loads that travel, as in [{force: 1 kN}]."
    offsets = [
        typed.size(kinds.OFFSET, load.get("offset")) or 0.0
        for load in moving.get("loads", [])[: limits.MOVING_LOADS]
    ] or [0.0]
    start, end = (typed.size(kinds.POSITION, moving.get(key)) for key in ("from", "to"))
    if beyond(max(offsets) - min(offsets), length):
        yield (*path, "loads"), "The group is longer than the beam. Check its offsets."
        return
    for key, place in (("from", start), ("to", end)):
        if place is not None and (place + min(offsets) < -1e-12 or beyond(place + max(offsets), length)):
            last = f" and {1000 * (length - max(offsets)):g} mm" if length else " and the end"
            yield (
                (*path, key),
                f"At {quoted(moving[key])} a load is off the beam. Stay between {-1000 * min(offsets) + 0:g} mm{last}.",
            )
    if beyond(start, end):
        yield (*path, "to"), f'{quoted(moving["to"])} lies before "from". Exchange the two.'


def _stretch(typed: Typed, path: Path, load: dict[str, Any], length: float | None) -> Problems:
    places = {key: typed.size(kinds.POSITION, load.get(key)) for key in ("at", "from", "to")}
    for key, place in places.items():
        if beyond(place, length):
            yield (*path, key), f"{quoted(load[key])} lies off the beam. Measure it from the left end."
    end = places["to"] if "to" in load else length
    if (
        "uniform" in load
        and end is not None
        and (places["from"] or 0.0) >= end
        and not beyond(places["from"], length)
    ):
        yield path, 'It covers no length. Give a "from" that lies before its "to".'
