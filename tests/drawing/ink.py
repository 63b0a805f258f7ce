"""What an SVG puts on the page, read from the SVG alone. Text is measured in the font, as a viewer would."""

import math
import re
from functools import cache
from itertools import combinations, pairwise
from typing import NamedTuple
from xml.etree import ElementTree

from PIL import ImageFont

from hepco_calc.document.brand import Brand
from hepco_calc.document.html import Typesetter
from hepco_calc.typesetting.fonts import font_file

TYPESETTER = Typesetter(Brand())
WHITE = "#fff"


class Stroke(NamedTuple):
    start: tuple
    end: tuple
    reach: float  # of its ink, to either side
    layer: int
    is_grid: bool = False


def drawings_of(publication, language):
    html = TYPESETTER.set(publication, language).html
    return [ElementTree.fromstring(svg) for svg in re.findall(r"<svg.*?</svg>", html, re.DOTALL)]


def size_of(svg):
    return tuple(map(float, svg.get("viewBox").split()[2:]))


@cache
def _font(italic):
    return ImageFont.truetype(font_file("It" if italic else "Regular"), 1000)


@cache
def _ink(text, italic):
    return _font(italic).getbbox(text, anchor="ls")


def labels(svg):
    for text in svg.iterfind("{*}text"):
        size, x, y = (float(text.get(key) or svg.get(key)) for key in ("font-size", "x", "y"))
        ink = _ink(text.text, "font-style" in text.attrib)
        yield text.text, [origin + edge * size / 1000 for origin, edge in zip((x, y, x, y), ink, strict=True)]


def outlines(path):
    assert re.fullmatch(r"[MZ\d., -]+", path.get("d")), "only straight pieces are read"
    for piece in path.get("d").split("M")[1:]:
        points = [tuple(map(float, pair.split(","))) for pair in piece.rstrip("Z").split()]
        yield [*points, points[0]] if piece.endswith("Z") else points


def _is_pale(colour):
    return colour == WHITE or (len(colour) == 7 and min(bytes.fromhex(colour[1:])) >= 0xD0)


def strokes(svg):
    """Lines, outlines, dots and the edges of arrowheads. A pale area without an outline is background."""
    for layer, shape in enumerate(svg):
        kind, reach = shape.tag.rpartition("}")[2], float(shape.get("stroke-width", 0)) / 2
        assert kind in ("title", "text", "path", "circle")
        if kind == "circle":
            centre = float(shape.get("cx")), float(shape.get("cy"))
            yield Stroke(centre, centre, float(shape.get("r")) + reach, layer)
        elif kind == "path" and (shape.get("stroke") or not _is_pale(shape.get("fill"))):
            is_grid = shape.get("fill") == "none" and _is_pale(shape.get("stroke"))
            for points in outlines(shape):
                yield from (Stroke(start, end, reach, layer, is_grid) for start, end in pairwise(points))


def _masks(svg):
    for layer, shape in enumerate(svg):
        if shape.get("fill") == WHITE and shape.get("d") and not shape.get("stroke"):
            xs, ys = zip(*next(outlines(shape)), strict=True)
            yield layer, (min(xs), min(ys), max(xs), max(ys))


def touches(stroke, box):
    (x, y), (far_x, far_y), reach = stroke[:3]
    left, top, right, bottom = box
    if min(x, far_x) - reach > right or max(x, far_x) + reach < left:
        return False
    if min(y, far_y) - reach > bottom or max(y, far_y) + reach < top:
        return False
    steps = math.ceil(4 * math.dist(stroke.start, stroke.end)) or 1
    points = ((x + (far_x - x) * n / steps, y + (far_y - y) * n / steps) for n in range(steps + 1))
    return any(
        math.hypot(max(left - a, 0, a - right), max(top - b, 0, b - bottom)) <= reach for a, b in points
    )


def _covers(mask, box):
    return all(mask[n] <= box[n] + 0.3 and box[n + 2] - 0.3 <= mask[n + 2] for n in (0, 1))


def faults(svg):
    """Whatever makes a label hard to read, in words."""
    (width, height), boxes = size_of(svg), list(labels(svg))
    lines, masks = list(strokes(svg)), list(_masks(svg))
    for text, box in boxes:
        if min(box[0], box[1], width - box[2], height - box[3]) < 0:
            yield f"{text} leaves the drawing"
        masked_below = max((layer for layer, mask in masks if _covers(mask, box)), default=-1)
        if any(touches(line, box) for line in lines if not (line.is_grid and line.layer < masked_below)):
            yield f"{text} lies on a line"
    for (text, one), (other_text, other) in combinations(boxes, 2):
        across, down = (min(one[n + 2], other[n + 2]) - max(one[n], other[n]) for n in (0, 1))
        if across >= 1 and down > 0:  # an italic f leans a point over its own subscript
            yield f"{text} lies on {other_text}"
    for layer, mask in masks:
        if any(touches(line, mask) for line in lines if line.layer < layer and not line.is_grid):
            yield "a white box hides a line"
