"""Keys of a beam that need each other, or that contradict each other."""

from typing import Any

from ....errors.phrases import phrase
from ....reading import limits
from ....reading.entry import Path
from ....reading.spelling import match, quoted
from ....reading.values import quantities as kinds
from ...base.rules import Problems, Typed


def problems(typed: Typed) -> Problems:
    if (beam := typed.data.get("beam")) is None:
        return
    if "supports" in beam or "supports" in typed.finds:
        yield from _on_supports(typed, beam)
        return
    yield from _loads(typed, beam, typed.size(kinds.LENGTH, beam.get("span")))
    if "span" not in beam and "span" not in typed.finds:
        yield ("beam", "span"), phrase("beam.no_span")
    if "position" in beam and not beam.get("load") and "load" not in typed.finds:
        yield ("beam", "position"), phrase("beam.no_point_load")
    if "length" in beam and typed.surely_not_sbd:
        yield ("beam", "length"), phrase("beam.length_for_sbd")
    span, length = typed.size(kinds.LENGTH, beam.get("span")), typed.size(kinds.LENGTH, beam.get("length"))
    position = typed.size(kinds.POSITION, beam.get("position"))
    if span and length and length < span:
        yield ("beam", "length"), phrase("beam.shorter_than_span", typed=quoted(beam["length"]))
    if position and position > (span or length or position):
        yield ("beam", "position"), phrase("beam.beyond_span", typed=quoted(beam["position"]))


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
            yield (*path, index, "at"), phrase("beam.beyond_end", typed=text)
        elif place is not None and any(
            other is not None and abs(other - place) < 1e-4 for other in places[:index]
        ):
            yield (*path, index, "at"), phrase("beam.two_supports", typed=text)
    if len(supports) < 2 and not any(
        match(str(each.get("type")), ("fixed", "clamp", "clamped")) for each in supports
    ):
        yield path, phrase("beam.cannot_stand")


def _on_supports(typed: Typed, beam: dict[str, Any]) -> Problems:
    for key in ("support", "span"):
        if key in beam:
            yield ("beam", key), phrase("beam.not_with_supports", key=key)
    if "span" in typed.finds:
        yield ("find",), phrase("beam.find_span")
    length, supports = typed.size(kinds.LENGTH, beam.get("length")), beam.get("supports", [])
    places = [typed.size(kinds.POSITION, support.get("at")) or 0.0 for support in supports[: limits.SUPPORTS]]
    if "length" not in beam:
        length = (max(places) or None) if len(places) > 1 else None
        if not length:
            yield ("beam", "length"), phrase("beam.no_length")
    if "supports" in beam:
        yield from support_problems(typed, ("beam", "supports"), supports, length)
    if (beam.get("load") or "load" in typed.finds) != ("position" in beam):
        yield ("beam", "position"), phrase("beam.load_and_position")
    elif beyond(typed.size(kinds.POSITION, beam.get("position")), length):
        yield ("beam", "position"), phrase("beam.off_the_beam", typed=quoted(beam["position"]))
    on_its_ends = len(places) in (1, 2) and all(place in (0, length) for place in places)
    if match(str(beam.get("self_weight")), ["published"]) and not (on_its_ends or typed.surely_not_sbd):
        yield ("beam", "self_weight"), phrase("beam.published_method")
    yield from _loads(typed, beam, length)


def _loads(typed: Typed, beam: dict[str, Any], length: float | None) -> Problems:
    for index, load in enumerate(beam.get("loads", [])[: limits.LOADS]):
        path, kinds_given = (
            ("beam", "loads", index),
            [key for key in ("force", "moment", "uniform") if key in load],
        )
        if len(kinds_given) != 1:
            yield path, phrase("beam.kind_of_load")
            continue
        if "uniform" not in load and "at" not in load:
            yield (*path, "at"), phrase("beam.no_place")
        for key in sorted(load.keys() & ({"at"} if "uniform" in load else {"from", "to"})):
            yield (*path, key), phrase("beam.uniform_or_point")
        yield from _stretch(typed, path, load, length)
    if "moving" in beam:
        yield from _moving(typed, ("beam", "moving"), beam["moving"], length)


def _moving(typed: Typed, path: Path, moving: dict[str, Any], length: float | None) -> Problems:
    if moving.get("loads") == []:
        yield (*path, "loads"), phrase("beam.no_moving_loads")
    offsets = [
        typed.size(kinds.OFFSET, load.get("offset")) or 0.0
        for load in moving.get("loads", [])[: limits.MOVING_LOADS]
    ] or [0.0]
    start, end = (typed.size(kinds.POSITION, moving.get(key)) for key in ("from", "to"))
    if beyond(max(offsets) - min(offsets), length):
        yield (*path, "loads"), phrase("beam.long_group")
        return
    for key, place in (("from", start), ("to", end)):
        if place is not None and (place + min(offsets) < -1e-12 or beyond(place + max(offsets), length)):
            first = f"{-1000 * min(offsets) + 0:g} mm"
            last = f"{1000 * (length - max(offsets)):g} mm" if length else phrase("beam.the_end")
            yield (
                (*path, key),
                phrase("beam.moving_off_the_beam", typed=quoted(moving[key]), first=first, last=last),
            )
    if beyond(start, end):
        yield (*path, "to"), phrase("beam.to_before_from", typed=quoted(moving["to"]))


def _stretch(typed: Typed, path: Path, load: dict[str, Any], length: float | None) -> Problems:
    places = {key: typed.size(kinds.POSITION, load.get(key)) for key in ("at", "from", "to")}
    for key, place in places.items():
        if beyond(place, length):
            yield (*path, key), phrase("beam.off_the_beam", typed=quoted(load[key]))
    end = places["to"] if "to" in load else length
    if (
        "uniform" in load
        and end is not None
        and (places["from"] or 0.0) >= end
        and not beyond(places["from"], length)
    ):
        yield path, phrase("beam.no_stretch")
