"""Gaps at the ends of pages, and the shortcuts that make a page quickly."""

import io

import pdfplumber
import pytest
from awkward_cases import AWKWARD
from random_cases import random_beam, random_case
from stepped_axis import random_axis
from support import CASES, LANGUAGES, REPORTS, solved, write

from hepco_calc.case.sources import find_sources
from hepco_calc.document import pdf
from hepco_calc.document.brand import Brand
from hepco_calc.document.html import Typesetter
from hepco_calc.publishing.preparation import publication_of, sheet_publication

TOP, FOOT = 15 * 72 / 25.4, 23 * 72 / 25.4
EXAMPLES = [
    *sorted(CASES.iterdir()),
    *(path for path in sorted(REPORTS.iterdir()) if "pack" not in path.name),
]  # a pack is its sheets


def empty_shares(content):
    with pdfplumber.open(io.BytesIO(content)) as document:
        for page in document.pages[:-1]:
            end = page.height - FOOT
            last = max(mark["bottom"] for mark in page.chars if mark["top"] < end)
            yield (end - last) / (end - TOP)


def assert_no_gap(publication, language, paper):
    markups = Typesetter(Brand(paper=paper)).set(publication, language)
    assert max(empty_shares(pdf.write_pdf(markups.html, markups.css)[0]), default=0) <= 0.25, (
        language,
        paper,
    )


@pytest.mark.slow
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_no_page_of_an_example_is_a_quarter_empty_on_letter(path):
    """test_sheets.py does the same on A4."""
    for language in LANGUAGES:
        assert_no_gap(publication_of(find_sources([path])[0]), language, "Letter")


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
    assert pdf.html_tree(markups.html) is not None
    assert pdf.write_pdf(markups.html, markups.css) == pdf.write_pdf(
        markups.html.replace(pdf.SHIPPED_MARKUP, ""), markups.css
    )
