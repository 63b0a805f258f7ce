"""Bounded, seeded fuzzing: whatever comes in, the answer is a result or a clean error."""

import contextlib
import random
from decimal import Decimal

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from support import CASES, LANGUAGES, json_of, steps

import hepco_calc
from hepco_calc.case.loading import case_from
from hepco_calc.reading.values import quantities as kinds
from hepco_calc.reading.values.dates import read_date
from hepco_calc.reading.values.notation import split_number
from hepco_calc.reading.yaml_file import parse_yaml
from hepco_calc.sections.beam.inputs.keys import read_deflection_limit
from hepco_calc.sections.life.inputs.keys import read_share
from hepco_calc.typesetting.language import load_language

NUMBERS = st.builds(
    lambda digits, power: Decimal(digits).scaleb(power), st.integers(-(10**9), 10**9), st.integers(-12, 5)
)
PIECES = [
    *"0123456789.,-+ e/^*()x%'\"²⁻·°",
    "10",
    "000",
    "mm",
    "kg",
    "N",
    "m",
    "s",
    "ft",
    "in",
    "g",
    "L",
    "dec",
    "\u00a0",
    "٣",
]
SOUP = st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(max_size=20)


@pytest.mark.parametrize("code", LANGUAGES)
@given(NUMBERS)
def test_numbers_round_trip_through_what_a_sheet_prints(code, number):
    printed = load_language(code).text(number)
    assert split_number(printed, "point" if code == "en" else "comma") == (number, "")


@pytest.mark.parametrize(
    ("group", "point", "key"), [(",", ".", "point"), (".", ",", "comma"), ("\u202f", ",", "comma")]
)
@given(NUMBERS)
def test_numbers_round_trip_through_everyday_notation_and_are_never_misread(group, point, key, number):
    typed = f"{number:,f}".translate({ord(","): group, ord("."): point})
    assert split_number(typed, key)[0] == number
    try:
        assert split_number(typed, None)[0] == number
    except ValueError as error:
        assert "ambiguous" in str(error)


@settings(max_examples=600)
@given(SOUP)
@pytest.mark.slow
def test_value_readers(typed):
    for read in (
        kinds.LENGTH.read,
        kinds.ANY.read,
        read_share,
        read_deflection_limit,
        lambda text, _: read_date(text),
    ):
        try:
            read(typed, None)
        except ValueError as error:
            assert str(error).startswith('"')  # our own message, which quotes the text


@settings(max_examples=400)
@given(
    st.lists(
        st.sampled_from([*"ab()+-*/^,.019 ", "sqrt(", "max(", "1e99", "pi", "exp(", "²", "log("]), max_size=14
    )
)
def test_formulas(pieces):
    try:
        assert json_of(steps("".join(pieces), {"a": "2 mm", "b": -3}))["steps"][0]["printed"]
    except hepco_calc.HepcoCalcError as error:
        assert str(error).startswith("steps[1].formula: ")


def outcome_of(attempt):
    try:
        hepco_calc.solve(attempt())
    except hepco_calc.HepcoCalcError as error:
        assert all(fault.message.endswith((".", "?")) for fault in error.faults), str(error)
        return "refused"
    return "solved"


TEXTS = [path.read_text(encoding="utf-8") for path in sorted(CASES.glob("*.yaml"))]


@pytest.mark.slow
def test_damaged_files():
    draw, outcomes = random.Random(1), set()
    scraps = [*"{}[]:,-#&*!|>'\"\n\t %?", "  ", "- ", ": ", "<<: ", "&a ", "*a", "0", "~", "1,5", "\n---\n"]
    for _ in range(1500):
        text = draw.choice(TEXTS)
        for _ in range(draw.randint(1, 3)):
            at = draw.randrange(len(text))
            text = text[:at] + draw.choice(scraps) + text[at + draw.choice([0, 0, 1, 8]) :]
        outcomes.add(outcome_of(lambda text=text: case_from(parse_yaml(text, "case.yaml"))))
    assert outcomes == {"solved", "refused"}


def slots(node):
    with contextlib.suppress(TypeError):
        for key in node if isinstance(node, dict) else range(len(node) * isinstance(node, list)):
            yield node, key
            yield from slots(node[key])


@pytest.mark.slow
def test_values_in_the_wrong_place():
    draw, outcomes = random.Random(2), set()
    cases = [yaml.safe_load(text) for text in TEXTS]
    odd = [
        None,
        [],
        {},
        [[]],
        [None],
        {"a": {"b": 1}},
        "",
        0,
        True,
        "0 kg",
        "0 mm",
        "1e-15 m",
        "1e15 m",
        "1e15 kg",
        "1e-15 kg",
    ]
    values = odd * 10 + [node[key] for case in cases for node, key in slots(case)]
    for _ in range(1200):
        case = yaml.load(draw.choice(TEXTS), yaml.CSafeLoader)
        for node, key in draw.sample(list(slots(case)), draw.randint(1, 2)):
            node[key] = draw.choice(values)
        outcomes.add(outcome_of(lambda case=case: hepco_calc.load(case)))
    assert outcomes == {"solved", "refused"}
