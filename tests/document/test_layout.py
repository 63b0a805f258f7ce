"""Gaps at the ends of pages, and the shortcuts that make a page quickly."""

import ctypes.util
import io
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from awkward_cases import AWKWARD
from page_marks import pages_of
from pypdf import PdfReader
from random_cases import random_beam, random_case
from stepped_axis import random_axis
from support import CASES, LANGUAGES, REPORTS, solved, write

import hepco_calc
from hepco_calc.case.sources import find_sources
from hepco_calc.document import pdf, shortcuts
from hepco_calc.document.brand import Brand
from hepco_calc.document.html import Typesetter
from hepco_calc.publishing.preparation import publication_of, sheet_publication

EXAMPLES = [
    *sorted(CASES.glob("*.yaml")),
    *(path for path in sorted(REPORTS.iterdir()) if "pack" not in path.name),
]  # a pack is its sheets


def assert_no_gap(publication, language, paper):
    markups = Typesetter(Brand(paper=paper)).set(publication, language)
    for page in pages_of(pdf.write_pdf(markups.html, markups.css)[0])[:-1]:
        assert page.empty_share <= 1 / 4, (language, paper)


@pytest.mark.slow
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_no_page_of_an_example_is_a_quarter_empty_on_letter(path):
    """test_sheets.py does the same on A4."""
    publication = publication_of(find_sources([path])[0])
    for language in LANGUAGES:
        assert_no_gap(publication, language, "Letter")


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(18))
def test_no_page_of_a_random_case_is_a_quarter_empty(seed):
    case = [random_case, lambda seed: random_beam(seed, moving=seed % 2)[0], random_axis][seed % 3](seed)
    assert_no_gap(sheet_publication(solved(case)), LANGUAGES[seed // 3 % 3], ("A4", "Letter")[seed % 2])


@pytest.mark.slow
@pytest.mark.parametrize("name", ["gantry-x", "palletiser-pack", "sbd-load-life", "long-texts", "formulas"])
def test_the_shortcuts_change_no_byte(folder, name):
    path = (
        write("a.yaml", AWKWARD[name])
        if name in AWKWARD
        else next(each for place in (CASES, REPORTS) for each in place.glob(f"{name}.*"))
    )
    markups = Typesetter(Brand()).set(publication_of(find_sources([path])[0]), "fr")
    assert pdf.SHIPPED_MARKUP in markups.html
    assert shortcuts.are_safe_for(markups.css)
    assert pdf.write_pdf(markups.html, markups.css) == pdf.write_pdf(
        markups.html.replace(pdf.SHIPPED_MARKUP, ""), markups.css
    )


@pytest.mark.slow
@pytest.mark.parametrize("library", ["weasyprint", "cssselect2"])
def test_an_untried_version_gets_the_plain_library(monkeypatch, library):
    calculation = solved(CASES / "sbd-beam.yaml")
    usual = hepco_calc.render(calculation)
    monkeypatch.setattr(f"{library}.__version__", "99.0")
    for name in ("trim_default_styles", "texts_shaped_once"):
        monkeypatch.delattr(shortcuts, name)
    assert hepco_calc.render(calculation) == usual


@pytest.mark.skipif(sys.platform != "linux", reason="only there is the search left out")
@pytest.mark.parametrize("searches", [False, True])
def test_only_a_tried_version_goes_without_the_search_for_libraries(monkeypatch, searches):
    if searches:
        monkeypatch.setattr(shortcuts, "_TRIED_WEASYPRINT", ("1.0",))
    monkeypatch.setattr("ctypes.util.find_library", lambda _: "found")
    with shortcuts.libraries_found_by_name(), ThreadPoolExecutor(1) as host:
        held = ctypes.util.find_library
        assert bool(held("m")) == searches
        assert host.submit(held, "m").result() == "found"
    assert held("m") == "found"


@pytest.mark.slow
def test_each_document_has_its_own_identifier():
    first, second = (
        PdfReader(io.BytesIO(pdf.write_pdf(f"<p>{text}", "")[0]), strict=True).trailer["/ID"] for text in "ab"
    )
    assert first[0] == first[1] != second[0]
    assert len(first[0].original_bytes) == 16
