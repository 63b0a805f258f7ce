"""Pictures, and inches and pounds."""

import json
import re

import pytest
from PIL import Image
from support import CASES, beam, page_texts, reader_of, refusal, results, solved, text_of, write

import hepco_calc

SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" viewBox="0 0 90 30">{}<rect id="a" width="90" height="9"/></svg>'
PICTURES = [
    {"file": "cad/view.png", "caption": {"en": "The <b> view"}},
    {"file": "photo.jpg"},
    {"file": "sketch.svg", "caption": "A sketch"},
]


@pytest.fixture
def case(folder):
    write("cases/sketch.svg", SVG.format('<use x:href="#a" style="fill: url(#a)"/>'))
    (folder / "cases/cad").mkdir()
    Image.new("RGBA", (900, 300), "red").save("cases/cad/view.png")
    Image.new("RGB", (300, 900), "blue").save("cases/photo.jpg")
    return write(
        "cases/a.yaml",
        beam()
        | {
            "pictures": PICTURES,
            "document": {"revision": "A", "date": "2026-12-01", "approved_by": "Quality"},
        },
    )


@pytest.mark.slow
def test_pictures_print_and_come_back_out_of_the_record(run, folder, case):
    write("reports/pack.yaml", {"cases": ["../cases/a.yaml"]})
    done = run("build", case, "reports")
    assert (done.status, done.err) == (0, "")
    assert "The <b> view" in text_of("output/a.en.pdf")
    assert len(reader_of("output/a.en.pdf").pages[-1].images) == 2
    assert run("verify", "output", "--extract", "back").status == 0
    for picture in PICTURES:
        original = (folder / "cases" / picture["file"]).read_bytes()
        assert {(folder / place / picture["file"]).read_bytes() for place in ("back", "back/pack-1")} == {
            original
        }
    assert run("build", "back/a.yaml", "back/pack.yaml", "--out", "again").status == 0
    assert (folder / "again/a.en.pdf").read_bytes() == (folder / "output/a.en.pdf").read_bytes()


def test_another_picture_is_a_change_to_an_approved_sheet(run, case):
    assert run("build", case).status == 0
    Image.new("RGB", (300, 900), "green").save("cases/photo.jpg")
    done = run("build", case)
    assert (done.status, "differs in its pictures" in done.err) == (2, True)
    assert "pictures.photo.jpg" in [
        change["id"] for change in json.loads(run("diff", "output/a.en.pdf", case, "--json").out)["texts"]
    ]


@pytest.mark.parametrize(
    "svg",
    [
        *(SVG.format(inner) for inner in (
            '<image x:href="other.png"/>', '<use href="other.svg#a"/>', '<a href="other.html"/>', "<style>@import 'other.css';</style>",
            "<style>@font-face { src: \\75rl(other.ttf) }</style>", '<rect fill="url(other.svg#b)"/>', '<image href="data:image/svg+xml,other"/>')),
        '<?xml-stylesheet href="other.css"?>' + SVG.format(""), '<!DOCTYPE svg [<!ENTITY a SYSTEM "other.txt">]>' + SVG.format(""),
    ],
)  # fmt: skip
def test_an_svg_that_links_or_imports_is_refused_by_name(run, svg):
    write("sketch.svg", svg)
    message = refusal(write("a.yaml", beam() | {"pictures": ["sketch.svg"]}))
    assert re.match(r'a.yaml:\d+: pictures\[1\]: "sketch.svg" links to ".*other', message)
    done = run("build", write("b.yaml", beam()), "--brand", write("brand.yaml", "logo: sketch.svg"))
    assert (done.status, '"sketch.svg" links to' in done.err) == (2, True)


@pytest.mark.parametrize(
    ("file", "words"),
    [("../outside.svg", "not below"), ("/outside.svg", "not below"), ("link.svg", "outside this folder"), ("a.yaml", "not a readable"), ("gone.png", "no such file"), ("big.svg", "5 MB")],
)  # fmt: skip
def test_a_picture_that_cannot_be_used(folder, file, words):
    write("cases/big.svg", SVG.format(" " * 5_000_000))
    (folder / "cases/link.svg").symlink_to(write(folder / "outside.svg", SVG.format("")))
    assert words in refusal(write("cases/a.yaml", beam() | {"pictures": [{"file": file}]}))


def test_inches_and_pounds_stand_beside_the_metric_values():
    metric = beam("SBD30-100", load="100 kg", max_deflection="1 mm")
    assert results(metric | {"units": "us"}) == results(metric)
    text = page_texts(hepco_calc.render(solved(metric | {"units": "us"})))[0]
    # 2000 / 25.4, 100 / 0.45359237, 68 000 × 145.04 and 3.7e6 / 25.4⁴
    for words in (
        "Span (78.74 in)",
        "(220.5 lb)",
        "(9 863 000 psi)",
        "(8.889 in⁴)",
        "1.004 mm (0.03953 in) > 1 mm (0.03937 in)",
    ):
        assert words in text


def test_the_tables_of_an_axis_have_them_too():
    case = hepco_calc.load(CASES / "gantry-x.yaml").model_copy(update={"units": "us"})
    html = hepco_calc.render(hepco_calc.solve(case), format="html").decode()
    assert all(
        words in html for words in (">55.12<", ">−179.8<", "11.0\u00a0lbf·in")
    )  # 25 kg, 800 N and 1.2424 N·m
