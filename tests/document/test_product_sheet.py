"""The datasheet of any product. The figures of EX are made up."""

import math
import re
from pathlib import Path

import pytest
from support import LANGUAGES, REPORTS, page_texts, text_of, write

from hepco_calc.case.sources import find_sources
from hepco_calc.document.brand import Brand
from hepco_calc.document.html import Typesetter
from hepco_calc.document.product_sheet import FIGURES
from hepco_calc.drawing.canvas import Canvas
from hepco_calc.drawing.space import DOWN
from hepco_calc.publishing.preparation import publication_of
from hepco_calc.sections.base.inputs import LifeLawKeys, ProductChoice, Ratings, UnitDrive

EX_80 = {
    "family": "EX", "E": "70 GPa", "Ixx": "180 cm4", "Iyy": "210 cm4", "y_vertical": "40 mm", "y_horizontal": "40 mm",
    "allowable_stress": "45 MPa", "mass_per_length": "8 kg/m", "ratings": {"L1": "18 kN", "L2": "15 kN", "Ms": "160 Nm"},
    "life_law": {"basic_life": "400 km", "offset": 0.04, "max_load_factor": 0.5, "fv": 1.5},
    "drive": {"max_force": "1200 N"}, "sources": [{"figures": ["drive.max_force"], "source": "Belt <table>"}],
}  # fmt: skip
CATALOGUE = {
    "source": "Made up",
    "products": {"EX-80": EX_80, "EX-40": {"family": "EX", "max_speed": "3 m/s"}},
}


@pytest.fixture(autouse=True)
def catalogue(folder):
    return write("parts/own.yaml", CATALOGUE)


def report(product, **keys):
    return write(
        "sheet.yaml", {"datasheet": "product", "product": product, "catalogue": "parts/own.yaml"} | keys
    )


def html_of(path):
    return Typesetter(Brand()).set(publication_of(find_sources([path])[0]), "en").html


def words_of(path):
    return " ".join(re.sub("<[^>]*>", "", re.sub("</t[dh]>", " ", html_of(path))).split())


@pytest.fixture
def charts(monkeypatch):
    """For each design chart, its curves as a reader would take them from the numbers along its axes."""
    drawn, line, text = {}, Canvas.line, Canvas.text

    def noted_line(canvas, points, *style, **keys):
        if style[1:2] == (1.2,) and len(points) > 2:
            drawn.setdefault(canvas, {"x": [], "y": [], "curves": []})["curves"].append(points)
        return line(canvas, points, *style, **keys)

    def noted_text(canvas, what, at, *more, **keys):
        if hasattr(what, "as_tuple") and what > 0:
            axis = 0 if more[0] == DOWN else 1
            drawn.setdefault(canvas, {"x": [], "y": [], "curves": []})["xy"[axis]].append(
                (at[axis], float(what))
            )
        return text(canvas, what, at, *more, **keys)

    def reading(ticks, place):
        (start, low), (end, high) = ticks[0], ticks[-1]
        return low * (high / low) ** ((place - start) / (end - start))

    def read(path):
        with monkeypatch.context() as patch:
            patch.setattr(Canvas, "line", noted_line)
            patch.setattr(Canvas, "text", noted_text)
            html_of(path)
        own = (each for each in drawn.values() if each["x"] and each["curves"])
        return [
            [[(reading(each["x"], x), reading(each["y"], y)) for x, y in curve] for curve in each["curves"]]
            for each in own
        ]

    return read


def test_the_lines_of_load_against_span_are_those_of_a_hand_calculation(charts):
    vertical, horizontal, *_ = charts(report("EX-80"))
    governed = set()
    for curves, inertia, rating in ((vertical, 1.8e6, 18_000), (horizontal, 2.1e6, 15_000)):
        for share, curve in zip((500, 1000, 2000), curves, strict=True):
            for span, load in curve:
                weight, stiffness = 8 * 9.81 / 1000, 70_000 * inertia
                limits = {
                    "deflection": (span / share - 5 * weight * span**4 / (384 * stiffness))
                    * 48
                    * stiffness
                    / span**3,
                    "stress": (45 * inertia / 40 - weight * span**2 / 8) * 4 / span,
                    "guide": 0.5 * rating,
                }
                assert load == pytest.approx(min(limits.values()), rel=1e-4)
                governed.add(min(limits, key=limits.get))
    assert governed == {"deflection", "stress", "guide"}


def test_the_lines_of_life_against_load_follow_the_products_own_law(charts):
    *_, forces, moments = charts(report("EX-80"))
    for rating, curve in zip((18_000, 15_000, 160), (*forces, *moments), strict=True):
        assert curve[-1][0] == pytest.approx(0.5 * rating)
        for load, life in curve:
            assert life == pytest.approx(400 / (0.04 + 0.96 * 1.5 * load / rating) ** 3, rel=1e-4)


def test_the_line_of_an_sbd_passes_through_its_published_load_for_10_000_km(charts):
    (curve,) = charts(report("SBD20-80"))[2]
    (low, long), (high, short) = curve[0], curve[-1]
    load = low * (high / low) ** (math.log(10_000 / long) / math.log(short / long))
    assert load == pytest.approx(1813, rel=1e-3)


def test_every_figure_of_a_product_has_its_row():
    groups = {"ratings": Ratings, "drive": UnitDrive, "life_law": LifeLawKeys}
    keys = {key for key in ProductChoice.model_fields if key not in (*groups, "base", "name", "source")}
    assert (
        keys | {f"{name}.{key}" for name, model in groups.items() for key in model.model_fields}
        <= FIGURES.keys()
    )


def test_each_figure_has_its_source_and_each_missing_chart_its_reason():
    words = words_of(report("EX"))
    assert "Allowable drive force N 1200 – b a&nbsp;Made up&nbsp;· b&nbsp;Belt &lt;table&gt;" in words
    assert "no chart of load against span for EX-40. It needs Young’s modulus, the second moment of area and the mass per metre." in words  # fmt: skip
    assert "no chart of life against load for EX-40. It needs the ratings of the guide." in words
    assert "no chart of life under M and Mv for EX-80" in words
    assert "The exponent p of the life law is taken as 3" in words
    assert "It needs the ratings of the guide and the life law" in words_of(report("HB25"))


def test_a_figure_of_the_users_is_marked_beside_the_published_ones(catalogue):
    write(catalogue, {"source": "Measured", "products": {"SBD20-80": {"guide_height": "2 in"}}})
    assert re.search(r"Guide height hg mm – 50.8 \(d\) 66.5 \(c\) – c, d", words_of(report("SBD")))


@pytest.mark.slow
@pytest.mark.parametrize("product", ["EX-80", "EX-40"])
def test_it_carries_a_record_that_builds_again_without_the_catalogue(run, catalogue, product):
    assert run("build", report(product), "--lang", "fr").status == 0
    assert f"{product} : données techniques" in page_texts("output/sheet.fr.pdf")[0]
    catalogue.unlink()
    assert run("verify", "output/sheet.fr.pdf", "--extract", "again/reports").status == 0
    assert run("build", "again/reports/sheet.yaml", "--lang", "fr", "--out", "again").status == 0
    assert text_of("again/sheet.fr.pdf") == text_of("output/sheet.fr.pdf")
    assert "Nothing" in run("diff", "output/sheet.fr.pdf", "again/sheet.fr.pdf").out


def test_a_change_of_any_member_of_the_family_builds_it_again(run, catalogue):
    run("build", report("EX"), "--format", "html")
    write(catalogue, catalogue.read_text(encoding="utf-8").replace("3 m/s", "3.75 m/s"))
    run("build", "sheet.yaml", "--format", "html")
    assert ">3.75<" in Path("output/sheet.en.html").read_text(encoding="utf-8")


def test_an_example_of_your_own_takes_the_place_of_the_usual_ones():
    write("gate.yaml", {"title": "A gate", "product": "EX-80", "beam": {"span": "1.5 m", "load": "70 kg"}})
    words = words_of(report("EX", cases=["gate.yaml"]))
    assert ("Worked example: A gate" in words, "Example 2" in words) == (True, False)


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"product": "EX80X"}, "sheet.yaml:2: product: .*Did you mean EX-80"),
        ({"product": None}, "product: This key is missing"),
        ({"catalogue": "gone.yaml"}, "sheet.yaml:3: catalogue: "),
        ({"datasheet": "sbd-load-life", "product": "SBD"}, "only for the datasheet of a product"),
        ({"cases": ["other.yaml"]}, "List a beam or life case of one EX-80 product"),
    ],
)
def test_refusals(run, keys, said):
    write("other.yaml", {"product": "HB25", "beam": {"span": "1 m"}})
    done = run("build", report(**{"product": "EX-80"} | keys), "--format", "html")
    assert done.status == 2
    assert re.search(said, done.err)


@pytest.mark.slow
def test_it_has_a_word_copy(run):
    assert run("build", report("EX"), "--format", "docx").status == 0
    assert Path("output/sheet.en.docx").read_bytes().startswith(b"PK")


@pytest.mark.slow
@pytest.mark.parametrize("code", LANGUAGES)
def test_the_longest_published_datasheet_keeps_to_four_pages_under_a_logo(run, code):
    write(
        "logo.svg",
        '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="60"><rect width="90" height="60"/></svg>',
    )
    write("brand.yaml", {"name": "Test Drives", "logo": "logo.svg", "address": "An address"})
    run("build", REPORTS / "sbd-load-life.yaml", "--lang", code, "--brand", "brand.yaml")
    pages = page_texts(f"output/sbd-load-life.{code}.pdf")
    assert len(pages) == 4
    assert "Mv =" in pages[0].replace("M v", "Mv")  # the moments stand under their heading


def test_no_example_repeats_a_sentence_of_the_one_before():
    sentences = re.findall(r'<p class="why text">(.*?)</p>', html_of(REPORTS / "sbd-load-life.yaml"))
    assert len(sentences) == len(set(sentences)) > 10


def test_the_usual_examples_stay_within_the_limits_of_a_slow_and_slight_product(catalogue):
    slight = EX_80 | {
        "Ixx": "0.8 cm4",
        "y_vertical": "8 mm",
        "mass_per_length": "0.9 kg/m",
        "max_speed": "0.125 m/s",
    }
    write(catalogue, {"source": "Made up", "products": {"EX-80": slight}})
    publication = publication_of(find_sources([report("EX-80")])[0])
    assert [member.calculation.verdict for member in publication.members] == ["pass", "pass"]
