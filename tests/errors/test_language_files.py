"""The language files of faults, held against the code that asks for their texts."""

import ast
import re
from functools import cache

import pytest
from support import LANGUAGES, ROOT

from hepco_calc.errors.phrases import ON_THE_PAGE
from hepco_calc.errors.texts import message_languages, texts_in
from hepco_calc.workbench.wording import texts as page_texts

# What takes the text of a fault, notice or warning.
TAKE_A_TEXT = {
    *("ValueError", "FormulaError", "SetupError", "NoMotor", "Unreadable", "Fault"),
    *("file_error", "fault", "typed_fault", "heading_fault", "refusal", "error", "of", "sentences"),
}
NO_ENGLISH = re.compile(r"\b(the|with|such|and|not|this|your)\b", re.IGNORECASE)


@cache
def calls():
    """Every call in the package, with its place and the name that it calls."""
    return [
        (f"{path.relative_to(ROOT)}:{node.lineno}", ast.unparse(node.func).rpartition(".")[2], node)
        for path in sorted((ROOT / "hepco_calc").rglob("*.py"))
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
    ]


def asked():
    """The place, key and argument names of each phrase(…). A key that is no literal raises here."""
    return [
        (place, ast.literal_eval(call.args[0]), {keyword.arg for keyword in call.keywords})
        for place, name, call in calls()
        if name == "phrase"
    ]


def placeholders(text):
    return set(re.findall(r"\{(\w+)\}", text))


def test_each_shipped_language_has_a_file():
    assert message_languages() == sorted(LANGUAGES)


@pytest.mark.parametrize("code", LANGUAGES)
def test_every_key_that_the_code_asks_for_exists_and_takes_its_arguments(code):
    texts = texts_in(code)
    assert len(asked()) > 500
    assert [(place, key) for place, key, _ in asked() if key not in texts] == []
    assert [(place, key) for place, key, names in asked() if placeholders(texts[key]) != names] == []


@pytest.mark.parametrize("code", LANGUAGES)
def test_no_text_is_unused(code):
    written = {key.removesuffix(ON_THE_PAGE) for key in texts_in(code)}
    assert written - {key for _, key, _ in asked()} == set()


@pytest.mark.parametrize("code", ["nl", "fr"])
def test_a_translation_has_the_keys_and_placeholders_of_the_english(code):
    own, english = texts_in(code), texts_in("en")
    assert own.keys() == english.keys()
    assert [key for key in english if placeholders(own[key]) != placeholders(english[key])] == []
    assert [key for key, text in own.items() if NO_ENGLISH.search(text)] == []


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_pages_wording_needs_no_other_argument(code):
    texts = texts_in(code)
    for key, text in texts.items():
        assert placeholders(text) <= placeholders(texts[key.removesuffix(ON_THE_PAGE)]), key


@pytest.mark.parametrize("code", LANGUAGES)
def test_every_field_that_a_text_names_has_a_label(code):
    named = {key for text in texts_in(code).values() for key in re.findall(r"\[(\w+)\]", text)}
    assert named - page_texts()[code]["fields"].keys() == set()


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_pages_wording_names_no_option_and_no_command(code):
    own = {key: text for key, text in texts_in(code).items() if key.endswith(ON_THE_PAGE)}
    assert [key for key, text in own.items() if re.search(r'--\w|"hepco-calc ', text)] == []


def is_a_sentence(node):
    """A literal of several words that ends in a full stop."""
    is_text = isinstance(node, ast.Constant | ast.JoinedStr)
    return is_text and bool(re.search(r"\w \w.*[.?]['\"]+$", ast.unparse(node)))


def test_no_fault_is_written_out_in_the_code():
    spelt_out = [
        place for place, name, call in calls() if name in TAKE_A_TEXT and any(map(is_a_sentence, call.args))
    ]
    assert spelt_out == []
