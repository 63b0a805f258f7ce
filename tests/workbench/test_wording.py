"""Errors in the words of the page."""

import copy
import random
import re

import pytest
import yaml
from support import CASES, solved

from hepco_calc.errors import InputError
from hepco_calc.workbench.wording import Wording, messages, texts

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
                yield from (fault.message for fault in error.faults)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["axis-lift", "beam-overhang", "life-3-accelerating", "own-equations"])
def test_a_slip_in_any_field_is_told_in_dutch_and_french(name):
    said = set(messages_of_slips(name))
    assert len(said) > 10
    for wording in (Wording("nl"), Wording("fr")):
        told = [wording.message(each) for each in said]
        assert sorted(set(wording.untranslated)) == []
        assert [
            each
            for each in told
            if re.search(r"\b(the|with|such|and)\b|YAML", re.sub("[“«].*?[”»]", "", each))
        ] == []


@pytest.mark.parametrize("code", ["en", "nl", "fr"])
def test_every_translation_fits_its_message(code):
    for english, own in messages(code).items():
        assert all(int(index) < english.count("{}") for index in re.findall(r"{(\d)}", own))
        assert own.count("{}") <= english.count("{}")
        assert set(re.findall(r"\[(\w+)]", own)) <= texts()[code]["fields"].keys()
    assert messages("nl").keys() == messages("fr").keys()


def test_what_the_user_typed_is_not_translated():
    said = Wording("fr").message('"a length" is empty or already in use. Choose another name.')
    assert "«\u00a0a length\u00a0»" in said
    assert "Choose" not in said


def test_a_message_without_a_translation_stays_whole():
    assert Wording("nl").message("Something new went wrong.") == "Something new went wrong."
