"""What a customer reads: digits, references and claims."""

import html
import re

import pytest
from support import CASES, FIXTURES, REPORTS, beam, json_of, notes_of, solved, steps

import hepco_calc
from hepco_calc.case.sources import find_sources
from hepco_calc.document.brand import Brand
from hepco_calc.document.html import Typesetter
from hepco_calc.publishing.preparation import publication_of


def words(markup):
    return " ".join(html.unescape(re.sub(r"(?s)<style.*?</style>|<[^>]*>", " ", markup)).split())


def sheet(case, language="en"):
    return words(hepco_calc.render(solved(case), language, format="html").decode())


def test_a_life_has_three_figures_and_its_working_no_more_than_it_needs():
    text = sheet(CASES / "find-product.yaml")
    assert "542 000 km" in text and "301 000 h" in text
    assert not re.search(r"541 804|301 002|0\.02259", text)


def test_each_equation_number_says_which_datasheet_it_is_from():
    assert re.findall(r"\((\w\.\d)\)", sheet(CASES / "find-product.yaml")) == ["B.1", "B.2", "L.1", "L.2"]
    assert "(1)" in sheet(CASES / "sbd-beam.yaml")


def test_two_verdicts_do_not_rest_on_one_figure():
    case = beam("SBD30-100", span="1002 mm", load="767.5 kg", self_weight="distributed")
    own = solved(case).results["beam.deflection"].value
    case["beam"]["max_deflection"] = f"{own * 1.00001:.7f} mm"
    other = re.search(r"deflection is ([\d.]+)", notes_of(case)["beam.self_weight_verdict"]["text"])[1]
    assert float(other) > own * 1.00001


def test_a_share_goes_into_a_formula_as_a_plain_number():
    (step,) = json_of(steps("P/eta", {"P": "450 W", "eta": "90 %"}))["steps"]
    assert (step["substituted"], step["value"]) == ("450/0.9", 500)


@pytest.mark.slow
def test_no_capital_follows_a_french_colon_and_nothing_is_called_unpublished():
    typesetter = Typesetter(Brand())
    for source in find_sources([CASES, REPORTS, FIXTURES / "format-1" / "cases"]):
        publication = publication_of(source)
        french, english = (words(typesetter.set(publication, code).html) for code in ("fr", "en"))
        assert not re.search(r" : [A-ZÉ][a-zé]", french), source.name
        assert not re.search("(?i)not published|neither published", english), source.name
        assert ("suits most SBD applications" in english) == (source.name == "sbd-load-life")
        assert ("SBD 03 UK" in english) == (source.name == "sbd-beam-deflection")
