"""Errors in the words of the page."""

import copy
import json
import random
import re

import pytest
import yaml
from support import BEAM, CASES, FIXTURES, solved

from hepco_calc.errors import InputError
from hepco_calc.errors.phrases import Phrase, in_quotes, phrase
from hepco_calc.workbench.wording import Wording

SLIPS = [None, "x", "-1 mm", "0", "1.250 m", "3 kg", "2 s", "900 m", "1e30 mm", [], {"a": "1"}]


def places(node, path=()):
    items = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    for key, own in items:
        yield (*path, key)
        yield from places(own, (*path, key))


def messages_of_slips(name):
    sound = yaml.safe_load((CASES / f"{name}.yaml").read_text(encoding="utf-8"))
    chance = random.Random(name)
    for *above, key in places(sound):
        for slip in chance.sample(SLIPS, 3):
            node = case = copy.deepcopy(sound)
            for part in above:
                node = node[part]
            node[key] = slip
            try:
                solved(case)
            except InputError as error:
                yield from (fault.problem for fault in error.faults)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["axis-lift", "beam-overhang", "life-3-accelerating", "own-equations"])
def test_a_slip_in_any_field_is_told_in_dutch_and_french(name):
    said = set(messages_of_slips(name))
    assert len(said) > 10
    assert [each for each in said if not isinstance(each, Phrase)] == []
    for wording in (Wording("nl"), Wording("fr")):
        told = [wording.text(each) for each in said]
        assert [
            each
            for each in told
            if re.search(r"\b(the|with|such|and)\b|YAML", re.sub("[“«].*?[”»]", "", each))
        ] == []


def test_what_the_user_typed_is_not_translated():
    said = Wording("fr").text(phrase("name.empty_or_in_use", typed=in_quotes("a length")))
    assert "«\u00a0a length\u00a0»" in said
    assert "Choose" not in said


def test_a_message_without_a_translation_stays_whole():
    assert Wording("nl").text("Something new went wrong.") == "Something new went wrong."


def test_the_page_names_a_field_by_its_label_and_drops_advice_about_yaml():
    said, wording = phrase("beam.no_span"), Wording("en")
    span, supports, length = map(wording.label, ("span", "supports", "length"))
    assert wording.text(said) == f"This field is empty. Fill in “{span}”, or “{supports}” and “{length}”."
    assert str(said) == 'This key is missing. Add for example "span: 2000 mm", or "supports" and "length".'


@pytest.mark.slow
@pytest.mark.parametrize(
    ("language", "message"),
    [
        (None, '"2000" has no unit. Add one, as in 2000 mm.'),
        ("nl", "“2000” heeft geen eenheid. Zet die erbij, zoals 2000 mm."),
    ],
)
def test_a_route_gives_a_fault_in_the_language_of_the_page(served, language, message):
    asked = {"file": "beam.yaml", "text": BEAM.replace("2000 mm", "2000"), "language": "en"}
    _, answer = served.request("/api/sheet", json.dumps(asked), x_language=language)
    assert json.loads(answer)["faults"] == [
        {"message": message, "file": "beam.yaml", "line": 3, "key": "beam.span", "cell": ""}
    ]


@pytest.mark.slow
def test_the_details_of_verify_come_in_the_language_of_the_page(served):
    pdf = (FIXTURES / "release-0da0b84-approved.en.pdf").read_bytes()
    _, answer = served.request("/api/pdf/verify", pdf, x_language="fr")
    assert json.loads(answer)["lines"][-1].startswith("Non signé")
