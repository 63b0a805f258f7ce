"""A search judges a candidate by the very checks that its sheet then has."""

import random

import pytest
import stepped_axis
from checked_cases import with_axis
from enquiries import random_enquiry
from support import solved, write

import hepco_calc
from hepco_calc.case.forward import calculate, task_after
from hepco_calc.sections import axis, drive
from hepco_calc.sections.base.product import product_of
from hepco_calc.selection.ranking import best_first

OF_THE_BELT = ("drive.force", "drive.force_stop", "drive.force_unit")


def enquiry_and_offer(seed):
    """A seeded enquiry for just a drive. Some have a long cycle, and some stop on the brake."""
    enquiry, catalogue = random_enquiry(seed)
    enquiry = with_axis(enquiry, supports=["0 m", enquiry["axis"]["length"]])
    enquiry |= {"find": "drive", "product": "SBD30-100", "catalogue": str(write("own.yaml", catalogue))}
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


@pytest.mark.parametrize("seed", range(8))
def test_every_candidate_is_screened_by_the_checks_of_its_sheet(folder, seed):
    _, offer = enquiry_and_offer(seed)
    for pair in (pair for motor in offer.parts for pair in offer.candidates_with(motor)):
        on_the_sheet = [check for check in offer.solve(pair).sheet.checks if check.id not in OF_THE_BELT]
        assert figures(offer.checks(pair)) == figures(on_the_sheet)
        assert set(figures(offer.quick_checks(pair))) <= set(figures(on_the_sheet))


@pytest.mark.parametrize("seed", range(8))
def test_a_candidate_written_into_the_case_has_the_checks_that_it_was_screened_by(folder, seed):
    enquiry, offer = enquiry_and_offer(seed)
    draw = random.Random(seed)
    pair = draw.choice(offer.candidates_with(draw.choice(offer.parts)))
    ratings = pair.motor.ratings
    parts = {
        "motor": {"base": pair.motor.name, "max_speed": f"{ratings.speed_limit.number:g} rpm"},
        "gearbox": pair.gearing.figures.names["gearbox"],
        "max_inertia_ratio": ratings.max_inertia_ratio.number,
    }
    written = solved(enquiry | {"find": None, "drive": enquiry["drive"] | parts})
    assert figures(offer.checks(pair)) == figures(written.solutions[drive.SECTION].sheet.checks)


@pytest.mark.parametrize("seed", range(6))
def test_a_printed_line_gives_the_result_of_its_name(seed):
    """The results come from the records, and the lines are worked out again from what they print."""
    sheet = solved(stepped_axis.random_axis(seed)).solutions[drive.SECTION].sheet
    lines = {step.id: step.value for step in sheet.steps if step.id in sheet.results}
    assert "drive.torque_rms" in lines
    assert lines == {id: sheet.results[id].value for id in lines}


@pytest.mark.parametrize("seed", range(5))
def test_ranking_sorts_by_the_worst_check_and_leaves_out_what_exceeds_the_bound(seed):
    draw = random.Random(seed)
    severities = {name: [draw.randint(1, 12) / 10 for _ in range(3)] for name in range(40)}
    in_order = sorted(severities, key=lambda name: max(severities[name]))
    passing = [name for name in in_order if max(severities[name]) <= 1]
    assert list(best_first(severities, lambda name: iter(severities[name]))) == in_order
    assert list(best_first(severities, lambda name: iter(severities[name]), up_to=1)) == passing
