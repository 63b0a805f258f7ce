"""What a browser shows of an SVG and WeasyPrint 70 does not. Only what is drawn counts."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ...errors.phrases import Phrase, phrase, verbatim
from .elements import Index, tag_of
from .styles import Drawn, drawn_elements, has_conditional_rules

_SHAPES = ("circle", "ellipse", "line", "path", "polygon", "polyline", "rect")
_DRAWING = (*_SHAPES, "a", "g", "image", "svg", "switch", "text", "use")
_ZERO = r"[-+]?[0.]+[a-z%]*"
# Each with the values that need nothing done.
_IGNORED_IN_TEXT = {
    "baseline-shift": f"baseline|{_ZERO}",
    "text-decoration": "none.*",
    "text-decoration-line": "none",
    "text-transform": "none",
    "font-variant": "normal|none",
    "font-variant-caps": "normal",
    "font-variant-position": "normal",
    "word-spacing": f"normal|{_ZERO}",
    "writing-mode": "lr|lr-tb|rl|rl-tb|horizontal-tb",
    "font-size": r"\+?[\d.].*",
    "font": r"[\d.]+[a-z%]+ .*",
    "font-weight": r"normal|bold|\d+",
}


def unsupported(content: bytes) -> list[Phrase]:
    root = ElementTree.fromstring(content)
    index = Index(root)
    drawn = list(drawn_elements(root, index))
    causes = [
        cause
        for each in drawn
        for check in (_of_structure, _of_text, _of_paint, _of_effects)
        for cause in check(each, index)
    ]
    fills = Counter(each.referred(index, "fill") for each in drawn if each.tag in _SHAPES)
    if any(
        count > 1
        and tag_of(fill) == "pattern"
        and index.attributes(fill).get("patternUnits") != "userSpaceOnUse"
        for fill, count in fills.items()
        if fill is not None
    ):
        causes.append(phrase("svg.shared_pattern"))
    ground = " ".join(each.value(name) for each in drawn[:1] for name in ("background", "background-color"))
    if not re.fullmatch(
        r"(\s|none|transparent|white|#fff(fff)?|rgb\(255, ?255, ?255\)|light-dark\((#fff|transparent).*)*",
        ground,
    ):
        causes.append(phrase("svg.background"))
    if has_conditional_rules(root):
        causes.append(phrase("svg.conditional_styles"))
    return list(dict.fromkeys(causes))


def _words(element: Element) -> list[str]:
    return " ".join(element.itertext()).split()


def _of_structure(drawn: Drawn, _: Index) -> Iterator[Phrase]:
    element = drawn.element
    if drawn.tag == "foreignObject":
        inner = {tag_of(each) for each in element.iter()}
        # In a switch, the engine draws the plain text that follows.
        beside = drawn.parent if drawn.parent is not None and tag_of(drawn.parent) == "switch" else ()
        plain = [word for each in beside if tag_of(each) == "text" for word in _words(each)]
        if _words(element) not in ([], plain) or inner & {"img", "sub", "sup"}:
            yield phrase("svg.text_in", tag=drawn.tag)
    elif drawn.tag in ("textPath", "flowRoot"):
        yield phrase("svg.text_in", tag=drawn.tag)
    elif drawn.tag == "switch" and sum(tag_of(each) in _DRAWING for each in element) > 1:
        yield phrase("svg.switch")
    if drawn.value("transform") not in ("", "none") and (
        re.search("[1-9][\\d.]*%|center|right|bottom", drawn.value("transform-origin"))
        or drawn.value("transform-box") in ("fill-box", "stroke-box")
    ):
        yield phrase("svg.transform_origin")


def _of_text(drawn: Drawn, _: Index) -> Iterator[Phrase]:
    text = "".join([drawn.element.text or "", *(child.tail or "" for child in drawn.element)]).strip()
    if drawn.tag not in ("text", "tspan", "a") or not text:
        return
    for name, harmless in _IGNORED_IN_TEXT.items():
        if (value := drawn.value(name)) and not re.fullmatch(harmless, value):
            yield phrase("svg.text_with", name=name, value=value)
    if any(
        unicodedata.bidirectional(char) in ("R", "AL") or unicodedata.category(char)[0] == "M"
        for char in text
    ):
        yield phrase("svg.text_direction")  # the engine sets each character by itself
    if drawn.is_stroked and re.match("(markers )?stroke", drawn.value("paint-order")):
        yield phrase("svg.paint_order")
    if drawn.is_clip:
        yield phrase("svg.text_as_clip")


def _is_oblique(transform: str) -> bool:
    for name, arguments in re.findall(r"(rotate|skew[XY]?|matrix)\s*\(([^)]*)", transform):
        numbers = [float(each) for each in re.findall(r"[-+]?\d*\.?\d+(?:[eE][-+]?\d+)?", arguments)]
        if name == "matrix":
            if all(max(map(abs, pair), default=0) > 1e-6 for pair in (numbers[0:4:3], numbers[1:3])):
                return True
        elif numbers and numbers[0] % 90:
            return True
    return False


def _of_paint(drawn: Drawn, index: Index) -> Iterator[Phrase]:
    if drawn.tag not in (*_SHAPES, "text", "tspan", "stop"):
        return
    for name in ("stop-color",) if drawn.tag == "stop" else ("fill", "stroke"):
        if "var(" in drawn.value(name):
            yield phrase("svg.variable_colour")
        if (paint := drawn.referred(index, name)) is not None:
            # Both become tiles. Set at an angle, they show seams, or seem to run the other way.
            for transform in ("patternTransform", "gradientTransform"):
                if _is_oblique(index.attributes(paint).get(transform, "")):
                    yield phrase("svg.oblique_fill", transform=transform)
    if drawn.is_stroked and drawn.is_scaled and drawn.value("vector-effect") == "non-scaling-stroke":
        yield verbatim("vector-effect: non-scaling-stroke")
    if (
        drawn.is_stroked
        and drawn.element.get("pathLength")
        and drawn.value("stroke-dasharray") not in ("", "none")
    ):
        yield phrase("svg.path_length")


def _of_effects(drawn: Drawn, index: Index) -> Iterator[Phrase]:
    for name in ("filter", "clip-path"):
        if re.match(r"(?!url)[a-z-]+\(", drawn.value(name)):
            yield verbatim(f"{name}: {drawn.value(name).partition('(')[0]}()")
    if (filter := drawn.referred(index, "filter")) is not None and [tag_of(each) for each in filter] != [
        "feOffset"
    ]:
        yield phrase("svg.filter")
    if (mask := drawn.referred(index, "mask")) is not None and (
        drawn.tag not in _SHAPES or mask.get("maskUnits") != "userSpaceOnUse"
    ):
        yield phrase("svg.mask")
    clip = drawn.referred(index, "clip-path")
    if (
        clip is not None
        and clip.get("clipPathUnits") == "objectBoundingBox"
        and drawn.tag not in ("rect", "image")
    ):
        yield phrase("svg.clip_units")
    if (
        drawn.is_clip
        and drawn.value("clip-rule") == "evenodd"
        and drawn.element.get("d", "").lower().count("m") > 1
    ):
        yield phrase("svg.clip_holes")
    if drawn.value("mix-blend-mode") not in ("", "normal"):
        yield verbatim("mix-blend-mode")
