"""Single changes that make a failing design pass."""

import re

import pytest
from short_cases import ENQUIRY, GANTRY, GIVEN, changed
from support import beam, json_of, life, page_texts, solved

import hepco_calc

FAILING = {
    "too quick": changed(GIVEN, {"axis.time": "1.6 s"}),
    "too heavy": changed(GIVEN, {"axis.masses.load.mass": "70 kg"}),
    "sags": changed(GIVEN, {"axis.supports": 2}),
    "sags between places": changed(GIVEN, {"axis.supports": ["100 mm", "3000 mm"]}),
    "tips": changed(GIVEN, {"drive": None, "axis.masses.load.z": "900 mm"}),
    "no part will do": changed(ENQUIRY, {"axis.masses.load.mass": "400 kg", "axis.stroke": "4 m", "axis.time": "3 s"}),
    "by its speed": changed(GIVEN, {"axis.time": None, "axis.speed": "2.4 m/s", "axis.acceleration": "3 m/s²"}),
    "by its throughput": changed(GIVEN, {"axis.time": None, "axis.cycles_per_hour": "12/min"}),
    "with a comma": changed(GIVEN, {"decimal": "comma", "axis.stroke": "2,5 m", "axis.time": "1,6 s", "axis.max_deflection": "0,5 mm"}),
    "gantry": changed(GANTRY, {"gantry.masses.load.mass": "60 kg", "gantry.cycles_per_hour": "20/min"}),
    "beam": beam(load="90 kN", max_deflection="1 mm"),
    "life": life(mass="1200 kg"),
}  # fmt: skip


def texts(case, language="en"):
    return [" ".join(each["text"].split()) for each in json_of(case, language)["remedies"]]


@pytest.mark.parametrize("name", FAILING)
def test_each_remedy_passes_when_it_is_typed_in(name):
    answer = json_of(FAILING[name])
    assert answer["verdict"] == "fail"
    assert 1 <= len(answer["remedies"]) <= 3
    for remedy in answer["remedies"]:
        assert solved(changed(FAILING[name], remedy["edits"])).verdict == "pass", remedy


def test_the_time_is_the_first_round_one_that_passes():
    # At ratio 10 the motor's 6000 rpm is 2.011 m/s, and 1.5 × 2.5 m at that speed takes 1.865 s.
    remedy = json_of(FAILING["too quick"])["remedies"][0]
    assert (" ".join(remedy["text"].split()), remedy["edits"]) == ("Passes in 1.9 s", {"axis.time": "1.9 s"})


def test_the_mass_is_round_and_near_the_most():
    # The inertia ratio of 10 allows 44.8 kg: (10 × 0.56 − 0.654) kg·cm² × 10² / 3.2² cm², less 3.454 kg.
    (mass,) = [
        int(found[1]) for text in texts(FAILING["too heavy"]) if (found := re.search(r"(\d+) kg", text))
    ]
    assert 42 <= mass <= 44


def test_a_third_support_and_a_second_carriage():
    assert "Passes with a third support" in texts(FAILING["sags"])
    assert any("second carriage" in text for text in texts(FAILING["tips"]))


def test_a_design_that_passes_has_none():
    assert "remedies" not in json_of(GIVEN)


def test_page_one_has_them_or_says_that_none_helps():
    hopeless = changed(GIVEN, {"axis.max_deflection": "0.0001 mm"})
    assert json_of(hopeless)["remedies"] == []
    for case, words in ((FAILING["too quick"], "It passes in 1.9 s"), (hopeless, "No single change")):
        assert words in page_texts(hepco_calc.render(solved(case), brief=True))[0]
