"""Drawings keep to the height that a sheet has for them, and their parts keep apart."""

from functools import cache

import pytest
from drawing.ink import labels, size_of, strokes, touches
from drawing.samples import cantilever_at, drawings
from stepped_axis import random_axis
from support import CASES

from hepco_calc.engine.message import say
from hepco_calc.typesetting.language import load_language

AXIS = "The axis with its supports"


def english(key):
    return load_language("en").text(say(key))


@cache
def example(name):
    return drawings(CASES / f"{name}.yaml", "en")


def titled(found, title):
    return next(svg for svg in found if svg.findtext("{*}title").startswith(title))


@pytest.mark.parametrize(
    ("name", "titles", "most"),
    [
        ("enquiry", [AXIS], 105),
        ("axis-cantilever", [AXIS], 105),
        ("axis-table", [AXIS], 105),
        ("axis-lift", [AXIS], 125),
        ("enquiry", [english("figure.axis_cycle")], 150),
        ("find-pace", [english("figure.torque_curve")], 115),
        ("enquiry", [english("figure.any_beam")], 100),
        ("pick-and-place", [english("figure.gantry")], 135),
    ],
)
@pytest.mark.slow
def test_height(name, titles, most):
    assert sum(size_of(titled(example(name), title))[1] for title in titles) <= most


@pytest.mark.parametrize("case", [*map(random_axis, range(4)), cantilever_at(-90)], ids=[*"0123", "hanging"])
@pytest.mark.slow
def test_an_axis_fits_its_drawing_and_keeps_clear_of_the_arrows_of_direction(case):
    svg = titled(drawings(case, "en"), AXIS)
    (width, height), lines = size_of(svg), list(strokes(svg))
    is_level = case["axis"]["mounting"] != "vertical" and not case["axis"]["incline"]
    assert height <= (105 if is_level else 125)
    assert all(0 <= x <= width and 0 <= y <= height for line in lines for x, y in (line.start, line.end))
    shafts = [line for line in lines if svg[line.layer].get("stroke-width") == "0.45"]
    own_layers = {
        shaft.layer - behind for shaft in shafts for behind in (0, 1)
    }  # a head comes before its shaft
    assert len(shafts) == 4
    for shaft in shafts:
        xs, ys = zip(shaft.start, shaft.end, strict=True)
        around = min(xs) - 5, min(ys) - 5, max(xs) + 5, max(ys) + 5
        assert [line for line in lines if line.layer not in own_layers and touches(line, around)] == []


@pytest.mark.slow
def test_the_key_of_the_torque_chart_is_above_the_grid_and_only_numbers_are_among_its_ticks():
    svg = titled(example("find-pace"), english("figure.torque_curve"))
    levels = [y for line in strokes(svg) if line.is_grid for _, y in (line.start, line.end)]
    boxes = list(labels(svg))
    above = {text for text, box in boxes if box[3] < min(levels)}
    assert {english(f"chart.{key}") for key in ("peak", "continuous", "at_mean_speed")} <= above
    ticks = [text for text, box in boxes if max(levels) < box[3] < max(levels) + 14]
    assert ticks
    assert all(text.isdigit() for text in ticks)
