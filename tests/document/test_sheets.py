"""The PDFs themselves: their words, their pages and their structure."""

import os
import re
import shutil

import pytest
from awkward_cases import AWKWARD, CUSTOMER, TITLE
from page_marks import MARGIN, pages_of
from support import BEAM, CASES, LANGUAGES, REPORTS, beam, page_texts, reader_of, solved, text_of, write

import hepco_calc

# The most that each may take.
PAGES = {
    "beam-fixed-ends": 2, "beam-off-centre": 2, "beam-overhang": 3, "find-supports": 3, "find-load": 2, "find-pace": 5, "enquiry": 5, "pick-and-place": 14, "find-mass": 2, "find-product": 3, "find-span": 2,
    "axis-cantilever": 5, "axis-catalogue": 5, "axis-table": 3, "axis-lift": 7, "gantry-x": 6, "gantry-y": 5, "gantry-z": 3, "hds2-gantry": 2, "life-1-centred": 2, "life-2-offset": 2,
    "life-3-accelerating": 3, "own-equations": 1, "sbd-beam": 2,
    "hds2-beam-deflection": 3, "palletiser-pack": 15, "sbd-beam-deflection": 3, "sbd-load-life": 4, "sbd30-100": 4,
}  # fmt: skip
SAYS = {
    "sbd-beam": {
        "en": [
            "Total deflection",
            "0.650 mm",
            "0.827 mm",
            "Not covered",
            "1 December 2026",
            "DRAFT",
            "Page 2 of 2",
        ],
        "nl": ["Totale doorbuiging", "0,650 mm", "0,827 mm", "1 december 2026", "CONCEPT", "Pagina 2 van 2"],
        "fr": ["Flèche totale", "0,650 mm", "0,827 mm", "1er décembre 2026", "PROVISOIRE", "Page 2 sur 2"],
    },
    "life-1-centred": {
        "en": ["18 700 km", "6.6 years"],
        "nl": ["18 700 km", "6,6 jaar"],
        "fr": ["18 700 km", "6,6 ans"],
    },
    "sbd-beam-deflection": dict.fromkeys(LANGUAGES, ("SBD15-60", "SBD30-100XL", "9 300 000", "(4)")),
    "hds2-beam-deflection": dict.fromkeys(LANGUAGES, ("HB25C", "169 000 000", "(6)", "15 000 N")),
    "sbd-load-life": dict.fromkeys(
        LANGUAGES, ("1813", "4455", "60 m/min", "18 700 km", "8380 km", "49 900 km")
    ),
}


def assert_well_laid_out(pdf, in_a_pack=False):
    pages = pages_of(pdf)
    for number, page in enumerate(pages, 1):
        assert page.left > MARGIN - 1
        assert page.right < page.width - MARGIN + 1
        assert page.bottom < page.height - 10
        assert not page.ends_on_a_heading, f"page {number} ends on a heading"
        if number < len(pages) and not in_a_pack:
            assert page.empty_share <= 1 / 4, f"page {number} has a gap"
        elif number > 1 and not in_a_pack:
            assert page.empty_share < 6 / 7, "the last page has a few lines"


def test_every_example_is_listed():
    assert {path.stem for folder in (CASES, REPORTS) for path in folder.glob("*.yaml")} == PAGES.keys()


@pytest.mark.parametrize("name", PAGES)
@pytest.mark.slow
def test_example(run, folder, name):
    source = next(path for place in (CASES, REPORTS) if (path := place / f"{name}.yaml").exists())
    done = run("build", source, "--lang", "en,nl,fr", "--strict")
    assert (done.status, done.err) == (0, "")  # so WeasyPrint logged nothing, and no character is missing
    for language in LANGUAGES:
        pdf = (folder / "output" / f"{name}.{language}.pdf").read_bytes()
        texts = page_texts(pdf)
        assert len(texts) <= PAGES[name]
        assert_well_laid_out(pdf, "pack" in name)
        text = " ".join(texts)
        for words in SAYS.get(name, {}).get(language, ()):
            assert words in text
        if language != "en":
            text = re.sub(
                r"hepco-\s?calc [\d.]+|(Manual|Instructions, 02/2022), [\d.]+", "", text
            )  # a maker's title is not translated
            assert not re.search(r"\d\.\d|\b(?:the|and|with|load|beam|life|years|weeks)\b", text)
        if PAGES[name] == 2:
            assert len(pdf) < 150_000
    assert run("verify", "output").status == 0
    if for_validation := os.environ.get("EXAMPLE_PDFS"):
        shutil.copy(folder / "output" / f"{name}.fr.pdf", for_validation)


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize("name", AWKWARD)
@pytest.mark.slow
def test_awkward_case(run, folder, name):
    pdf = hepco_calc.render(solved(AWKWARD[name]), "fr")
    assert_well_laid_out(pdf)
    (folder / "a.pdf").write_bytes(pdf)
    assert run("verify", "a.pdf").status == 0


@pytest.mark.slow
def test_users_text_stays_text():
    calculation = solved(AWKWARD["long-texts"])
    pdf = hepco_calc.render(calculation)
    text = text_of(pdf).replace(" ", "")
    for typed in (TITLE, CUSTOMER, "<script>alert(1)</script> {{ 7*7 }}", '"}</style>'):
        assert typed.replace(" ", "") in text
    assert reader_of(pdf).metadata.title == TITLE.strip()
    html = hepco_calc.render(calculation, format="html").decode()
    assert "<script" not in html
    assert html.count("</style>") == 1


def test_a_failing_design_gets_its_sheet(run, folder):
    write("a.yaml", BEAM + "  max_deflection: 1 mm\n")
    assert "FAILS its checks (Total deflection)" in run("build", "a.yaml").out
    assert "1.004 mm > 1 mm 100.4 %" in text_of(folder / "output" / "a.en.pdf")
    assert [
        run(*command, "a.yaml").status
        for command in (["build"], ["build", "--strict"], ["solve", "--strict"])
    ] == [0, 1, 1]


def test_a_character_that_the_font_lacks_gets_one_warning(run):
    write("a.yaml", BEAM + "title: Axis 軸\n")
    for _ in ("built", "skipped"):
        done = run("build", "a.yaml")
        assert done.status == 0
        assert done.err.count("\n") - done.err.count("No font on this machine") == 1
        assert "軸 (U+8EF8)" in done.err


def test_html_is_one_self_contained_file():
    html = hepco_calc.render(solved(CASES / "gantry-x.yaml"), format="html").decode()
    assert set(re.findall(r"""(?:url\("|src="|href=")(.{5})""", html)) == {"data:"}
    assert html.count("<svg") == 3


def test_maths_is_built_up_and_selectable():
    html = hepco_calc.render(solved(AWKWARD["formulas"]), format="html").decode()
    assert all(
        part in html
        for part in ('class="fraction"', 'class="radicand"', 'class="tall"', "Δθ<sub>1</sub>", "ω")
    )
    assert {"√", "(", "φ"} <= set(text_of(hepco_calc.render(solved(AWKWARD["formulas"]))))


def elements(node):
    node = node.get_object()
    if isinstance(node, list):
        for child in node:
            yield from elements(child)
    elif isinstance(node, dict):
        yield node
        if "/K" in node:
            yield from elements(node["/K"])


@pytest.mark.slow
def test_what_the_docs_say_is_checked_of_pdf_a():
    reader = reader_of(hepco_calc.render(solved(CASES / "gantry-x.yaml"), "nl"))
    root = reader.root_object
    xmp = root["/Metadata"].get_data().decode()
    assert re.search(r'pdfaid:part(="|>)3', xmp) and re.search(r'pdfaid:conformance(="|>)A', xmp)
    assert root["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"
    assert (root["/Lang"], root["/MarkInfo"]["/Marked"], reader.metadata.title) == (
        "nl",
        True,
        "X-as palletiseerder",
    )
    assert reader.outline[0].title == "X-as palletiseerder"
    for font in reader.pages[0]["/Resources"]["/Font"].values():
        assert "/ToUnicode" in font.get_object()
        assert "Sheet-Sans" in font.get_object()["/BaseFont"]
        assert "/FontFile2" in font.get_object()["/DescendantFonts"][0]["/FontDescriptor"]
    figures = [element for element in elements(root["/StructTreeRoot"]) if element.get("/S") == "/Figure"]
    assert len(figures) == 3
    assert all(len(figure["/Alt"]) > 10 for figure in figures)
    (attachment,) = (each.get_object() for each in root["/AF"])
    assert (attachment["/AFRelationship"], attachment["/EF"]["/F"]["/Subtype"]) == (
        "/Source",
        "/application/json",
    )


@pytest.mark.slow
def test_pack_has_a_summary_contents_and_bookmarks(run, folder):
    write("cases/a.yaml", beam() | {"title": "Sound axis"})
    write("cases/b.yaml", beam(max_deflection="0.01 mm") | {"title": "Weak axis"})
    write("reports/pack.yaml", {"title": "Machine", "cases": ["../cases/a.yaml", "..\\cases\\b.yaml"]})
    assert run("build", "reports", "--strict").status == 1
    reader = reader_of(folder / "output" / "pack.en.pdf")
    starts = {
        each.title: reader.get_destination_page_number(each) + 1
        for each in reader.outline
        if isinstance(each, dict)
    }
    assert starts == {"Machine": 1, "Sound axis": 2, "Weak axis": 4}
    cover = page_texts(folder / "output" / "pack.en.pdf")[0]
    assert re.search(r"Sound axis HB25 .*? Pass .*Weak axis HB25 .*? Fail", cover)
    assert re.search(r"Sound axis · DRAFT[ .]+2 .*Weak axis · DRAFT[ .]+4", cover)


@pytest.mark.parametrize(
    "listed", ["../../outside.yaml", "/etc/hostname", "notes.txt", "absent.yaml", "link.yaml", "pack.yaml"]
)
def test_a_report_reads_only_cases_in_its_project(run, folder, listed):
    write("outside.yaml", BEAM)
    write("project/reports/notes.txt", BEAM)
    (folder / "project/reports/link.yaml").symlink_to(folder / "outside.yaml")
    done = run("build", write("project/reports/pack.yaml", {"cases": [listed]}))
    assert done.status == 2
    assert "pack.yaml" in done.err
    assert not (folder / "output").exists()


def test_a_datasheet_takes_only_examples_of_its_own_kind(run):
    write("a.yaml", beam())
    done = run("build", write("sheet.yaml", {"datasheet": "sbd-load-life", "cases": ["a.yaml"]}))
    assert done.status == 2
    assert "life case of one SBD product" in done.err
