"""What a customer reads: digits, references and claims."""

import html
import re

import pytest
from checked_cases import axis
from support import CASES, FIXTURES, REPORTS, beam, json_of, notes_of, solved, steps
from telling_cases import TELLING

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
        assert ("SBD 03 UK" in english) == (source.name in ("sbd-beam-deflection", "sbd30-100"))


def page_one(case, language="en"):
    return words(hepco_calc.render(solved(case), language, format="html").decode().partition("<h2>")[0])


@pytest.mark.parametrize(
    ("language", "verdict"), [("en", "Pass, with {} reservations"), ("nl", "Voldoet, met {} voorbehouden"), ("fr", "Conforme, avec {} réserves")]
)  # fmt: skip
def test_page_one_counts_its_reservations(language, verdict):
    """A warning of the speed and an assumed height count. That no stop, drive or beam was asked for does not."""
    case = axis({"mass": "1 kg", "z": "50 mm"}, (4, 6, 10), "SBD20-80", pair="0.5 m")
    markup = hepco_calc.render(solved(case), language, format="html").decode().partition("<h2>")[0]
    assert re.findall(r'<p class="(warning|confirm)', markup) == ["warning", "confirm"]
    assert verdict.format(2) in words(markup)
    assert "2 × SBD20-80" in words(markup)


def test_a_failure_and_a_plain_pass_count_none():
    assert "reservation" not in page_one(beam(max_deflection="0.01 mm"))
    assert "Pass," not in page_one(steps("2*3", max=7))


def test_the_choice_of_fv_is_explained():
    usual, own = (notes_of(axis("9 kg", (1, 1.5, 4), fv=fv))["life.fv"]["text"] for fv in (2, 3))
    assert ("usual value" in usual, "designer" in own, "2 to 3.5" in usual) == (True, True, True)


@pytest.mark.slow
def test_no_key_is_printed_on_a_sheet():
    for case in [*CASES.glob("*.yaml"), *TELLING.values()]:
        text = sheet(case)
        assert not re.search(r"\b(product|axis|beam|life|drive)\.[a-zA-Z]|[a-z]{2}_[a-z]{2}|“axis”", text), (
            case
        )
