"""Gantries against a model that steps through time."""

import pytest
from stepped_gantry import random_gantry, stepped
from support import results

pytestmark = pytest.mark.slow


def ratios(seed, together, x_on_a_wall=False):
    """Above one is the safe side."""
    case = random_gantry(seed, together, x_on_a_wall)
    found = results(case)
    return {
        id: (found[id] / value) ** (-1 if id.endswith("distance") else 1)
        for id, value in stepped(case).items()
    }


@pytest.mark.parametrize("seed", range(6))
def test_axes_that_move_by_turns_agree_within_one_per_cent(seed):
    assert {id: ratio for id, ratio in ratios(seed, False).items() if abs(ratio - 1) > 0.01} == {}


@pytest.mark.parametrize("seed", range(6, 14))
def test_axes_that_move_together_are_on_the_safe_side_within_three(seed):
    assert {id: ratio for id, ratio in ratios(seed, True).items() if not 0.9995 < ratio < 1.03} == {}


@pytest.mark.parametrize("seed", range(14, 20))
def test_a_lowest_axis_on_a_wall_agrees_within_one_per_cent(seed):
    assert {id: ratio for id, ratio in ratios(seed, False, True).items() if abs(ratio - 1) > 0.01} == {}
