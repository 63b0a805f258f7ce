"""Labels never overlap or leave their drawing. They are measured in the font itself, as a viewer would."""

import itertools
import re
from functools import cache
from xml.etree import ElementTree

import pytest
from PIL import ImageFont
from random_cases import random_beam, random_case
from stepped_axis import random_axis
from support import LANGUAGES, beam, life, solved

import hepco_calc
from hepco_calc.typesetting.fonts import font_file


@cache
def font(italic):
    return ImageFont.truetype(font_file("It" if italic else "Regular"), 1000)


def drawings(case, language):
    html = hepco_calc.render(solved(case), language, format="html").decode()
    return [ElementTree.fromstring(svg) for svg in re.findall(r"<svg.*?</svg>", html, re.DOTALL)]


def labels(svg):
    for text in svg.iterfind("{*}text"):
        size, x, y = (float(text.get(key) or svg.get(key)) for key in ("font-size", "x", "y"))
        ink = font("font-style" in text.attrib).getbbox(text.text, anchor="ls")
        yield text.text, [origin + edge * size / 1000 for origin, edge in zip((x, y, x, y), ink, strict=True)]


def assert_legible(case, language):
    found = drawings(case, language)
    assert found
    for svg in found:
        _, _, width, height = map(float, svg.get("viewBox").split())
        boxes = list(labels(svg))
        for text, (left, top, right, bottom) in boxes:
            assert min(left, top, width - right, height - bottom) >= 0, text
        for (text, one), (other_text, other) in itertools.combinations(boxes, 2):
            across, down = (min(one[n + 2], other[n + 2]) - max(one[n], other[n]) for n in (0, 1))
            # An italic f leans a point over its own subscript.
            assert across < 1 or down <= 0, (text, other_text)


@pytest.mark.parametrize("support", ["simply-supported", "cantilever", "fixed"])
@pytest.mark.parametrize("span", [100, 6000])
def test_beam(support, span):
    for share in (0, 0.01, 0.3, 0.5, 0.99, 1):
        case = beam(
            support=support, span=f"{span} mm", position=f"{share * span:g} mm", uniform_load="123.45 kg/m"
        )
        assert_legible(case, "fr")


@pytest.mark.parametrize("mounting", ["horizontal", "inverted", "wall", "vertical"])
@pytest.mark.slow
def test_carriage(mounting):
    for sizes in itertools.product((-1234.5, 0, 0.5, 1234.5), repeat=3):
        offset = {axis: f"{size} mm" for axis, size in zip("xyz", sizes, strict=True)}
        assert_legible(life(mounting=mounting, mass="123.45 kg", offset=offset), "nl")


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.slow
def test_random_case(seed):
    assert_legible(random_case(seed, decades=2), LANGUAGES[seed % 3])


@pytest.mark.parametrize("seed", range(16))
@pytest.mark.slow
def test_any_beam(seed):
    assert_legible(random_beam(seed, moving=seed % 2, most=18 if seed > 11 else 5)[0], LANGUAGES[seed % 3])


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.slow
def test_axis(seed):
    assert_legible(random_axis(seed), LANGUAGES[seed % 3])


def test_the_drawing_has_the_numbers_of_the_case():
    svg = drawings(beam("SBD30-100", load="100 kg"), "nl")[0]
    assert {"= 981\u00a0N", "= 2000\u00a0mm", "= 1,00\u00a0mm"} <= {text for text, _ in labels(svg)}


def test_applied_forces_are_drawn():
    case = life(forces=[{"Fz": "-90 N", "x": "50 mm"}, {"Fy": "40 N"}])
    assert [text for text, _ in labels(drawings(case, "en")[1]) if text in "12"] == ["1", "2", "1", "2"]
