"""A search judges a candidate by the very checks that its sheet then has."""

import pytest
import stepped_axis
from checked_cases import with_axis
from enquiries import random_enquiry
from support import solved, write

import hepco_calc
from hepco_calc.case.forward import calculate, task_after
from hepco_calc.sections import axis, drive
from hepco_calc.sections.base.offer import Candidate
from hepco_calc.sections.base.product import product_of
from hepco_calc.selection.part_search import PartSearch

OF_THE_BELT = ("drive.force", "drive.force_stop", "drive.force_unit")


def enquiry_and_offer(seed):
    """A seeded enquiry for just a drive. Some have a long cycle, and some stop on the brake."""
    enquiry, catalogue = random_enquiry(seed)
    enquiry = with_axis(enquiry, supports=["0 m", enquiry["axis"]["length"]])
    enquiry |= {"find": "drive", "product": "SBD30-100", "catalogue": str(write("own.yaml", catalogue))}
    if seed >= 6:
        enquiry |= {"rules": "standard"}
    if seed % 3 == 0:
        enquiry = with_axis(enquiry, cycle=[*enquiry["axis"]["cycle"], {"dwell": "90 s"}])
    if seed % 4 == 1:
        enquiry = with_axis(enquiry, emergency_stop="9 m/s2")
        enquiry["drive"] = enquiry["drive"] | {"stop_by": "brake"}
    case = hepco_calc.load(enquiry)
    product = product_of(case)
    earlier = calculate(case, product, last=axis.SECTION).solutions.values()
    return enquiry, drive.SECTION.method.offers["drive"](case, task_after(earlier, product))


def figures(checks):
    return [(check.id, check.value.number, check.limit.number, check.passed) for check in checks]


@pytest.mark.parametrize("seed", range(10))
def test_every_candidate_is_screened_by_the_checks_of_its_sheet(folder, seed):
    _, offer = enquiry_and_offer(seed)
    for motor in offer.parts:
        for gearing, bound in zip(offer.fittings, offer.least_severities(motor), strict=True):
            pair = Candidate(motor, gearing)
            on_the_sheet = [check for check in offer.solve(pair).sheet.checks if check.id not in OF_THE_BELT]
            assert figures(offer.checks(pair)) == figures(on_the_sheet)
            assert bound <= max(check.severity for check in on_the_sheet) * (1 + 1e-12)


@pytest.mark.parametrize("seed", range(10))
def test_the_nearest_is_the_least_severe_of_all_and_the_ranking_holds_all_that_pass(folder, seed):
    _, offer = enquiry_and_offer(seed)
    checks = {
        pair: offer.checks(pair)
        for pair in (Candidate(motor, gearing) for motor in offer.parts for gearing in offer.fittings)
    }
    severities = {pair: max(check.severity for check in own) for pair, own in checks.items()}
    search = PartSearch(offer)
    assert severities[search.nearest()] == pytest.approx(min(severities.values()))
    ranked = list(search.passing())
    assert len(ranked) == len(set(ranked))
    assert set(ranked) == {pair for pair, own in checks.items() if all(check.passed for check in own)}


@pytest.mark.parametrize("seed", range(6))
def test_a_printed_line_gives_the_result_of_its_name(seed):
    """The results come from the records, and the lines are worked out again from what they print."""
    sheet = solved(stepped_axis.random_axis(seed)).solutions[drive.SECTION].sheet
    lines = {step.id: step.value for step in sheet.steps if step.id in sheet.results}
    assert "drive.torque_rms" in lines
    assert lines == {id: sheet.results[id].value for id in lines}
