import copy
import math

import pytest
from random_cases import random_case
from support import CASES, beam, json_of, life, notes_of, refusal, results, solved

UNKNOWNS = {"span": ("beam", "mm", 1), "load": ("beam", "N", 1), "mass": ("life", "kg", 0.1)}


@pytest.mark.parametrize("find", UNKNOWNS)
@pytest.mark.slow
def test_the_found_value_passes_and_the_next_step_up_fails(find):
    (section, unit, step), bounded = UNKNOWNS[find], 0
    for seed in range(14):
        drawn = random_case(seed, decades=0.5)
        case = {"product": drawn["product"], section: drawn[section] | {find: None}}
        found = solved(case | {"find": find})
        value = found.results[f"{section}.{find}"].value

        def verdict_at(value, case=case):
            forward = copy.deepcopy(case)
            forward[section][find] = f"{value:.1f} {unit}"
            return solved(forward).verdict

        assert value / step == pytest.approx(round(value / step), abs=1e-9)
        assert verdict_at(value) == found.verdict
        assert verdict_at(value + step) == "fail"
        bounded += found.verdict == "pass"
    assert bounded >= 7


def test_greatest_span_against_the_closed_form():
    case = beam(span=None, self_weight="none", max_deflection="L/2000") | {"find": "span"}
    assert results(case)["beam.span"] == math.floor(math.sqrt(48 * 66_000 * 47e6 / (2000 * 1000)))


def test_a_mass_that_must_offset_a_force_is_found_in_its_narrow_range():
    # |981 - 9.81 m| may reach 52 100 / (2 × 1000) = 26.05 N, so m lies between 97.4 and 102.6 kg.
    case = life(forces=[{"Fz": "981 N"}], required="5e10 km") | {"find": "mass"}
    assert results(case)["life.mass"] == 102.6
    assert notes_of(case)["sizing.smaller_fails"]["level"] == "warning"


def test_span_is_bounded_by_the_length_of_the_unit():
    case = beam("SBD30-100", span=None, length="1 m", max_deflection="9 mm") | {"find": "span"}
    assert results(case)["beam.span"] == 1000
    assert solved(case).sizing.at_bound


def test_when_no_value_passes_the_verdict_is_fail():
    assert solved(beam(span="6 m", load=None, max_deflection="0.1 mm") | {"find": "load"}).verdict == "fail"


@pytest.mark.parametrize(
    "case",
    [
        beam("SBD20-80", span=None) | {"find": "span"},
        beam("SBD20-80", load=None) | {"find": "load", "life": {"mass": "5 kg"}},
        beam("SBD") | {"find": "product"},
    ],
)
def test_without_a_bound_the_error_names_the_limit_to_give(case):
    assert "beam.max_deflection" in refusal(case)


def test_the_lightest_passing_product_is_chosen_and_unpublished_ones_are_not_assessed():
    data = json_of(CASES / "find-product.yaml")
    assert data["product"] == "SBD30-100"
    assert [(each["product"], each["verdict"], each["governing"]) for each in data["candidates"]] == [
        ("SBD15-60", "fail", "beam.deflection"),  # though it has no ratings
        ("SBD20-80", "fail", "beam.deflection"),
        ("SBD30-100", "pass", "beam.deflection"),
        ("SBD30-100XL", "not assessed", None),
    ]


@pytest.mark.parametrize(
    ("limit", "product", "verdict"),
    [
        ("1.1 mm", "HB25C", "pass"),
        ("1 mm", "HB25", "pass"),
        ("0.05 mm", "HB33", "pass"),
        ("0.01 mm", "HB33", "fail"),
    ],
)
def test_choice_of_hds2_beam(limit, product, verdict):
    # By hand: 1.027, 0.0695 and 0.0218 mm.
    data = json_of(beam("HDS2", max_deflection=limit) | {"find": "product"})
    assert (data["product"], data["verdict"]) == (product, verdict)


def test_the_sheet_says_what_the_other_own_weight_method_would_find():
    # At 3 m under 1 kN, SBD30-100 deflects 2.24 + 2.44 mm as published and 2.24 + 0.81 mm distributed.
    case = beam("SBD", span="3 m", max_deflection="3.5 mm") | {"find": "product"}
    assert json_of(case)["product"] == "SBD30-100XL"
    assert notes_of(case)["beam.self_weight_sizing"]["text"].endswith("SBD30-100.")


def test_the_proof_prints_the_digits_that_decide_its_check():
    steps = {step["id"]: step for step in json_of(CASES / "find-span.yaml")["steps"]}
    assert float(steps["beam.deflection"]["printed"]) <= float(steps["beam.max_deflection"]["printed"])
