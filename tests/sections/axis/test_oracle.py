"""Seeded random axes in every mounting, against a model that steps through time and against anaStruct."""

import numpy as np
import pytest
import stepped_axis as model
from finite_elements import analysed
from support import assert_recomputes, json_of, results, solved

from hepco_calc.sections import drive as drive_section

E = 68_000
INERTIAS, FIBRES = {1: 4.6e6, 2: 3.7e6}, {1: 60, 2: 50}  # by the direction of the load


@pytest.mark.parametrize("seed", range(36))
@pytest.mark.slow
def test_guide_and_drive(seed):
    case = model.random_axis(seed)
    data, expected = json_of(case), model.guide(case["axis"]) | model.drive(case)
    assert {id: data["results"][id]["value"] for id in expected} == pytest.approx(expected, rel=1e-6)
    assert len({step["id"] for step in data["steps"]}) == len(data["steps"])
    for step in data["steps"]:
        assert_recomputes(step)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.slow
def test_the_work_put_in_over_a_cycle_balances_the_losses(seed):
    """What goes to speed comes back, so the rest is friction, the gearbox, and work on weights and forces."""
    case = model.random_axis(seed)
    duty = solved(case).solutions[drive_section.SECTION].drive.duty
    output, put_in, spent = duty.gearbox.output, 0, 0
    radius = output.pulley.radius
    for phase, stretch in zip(duty.cycle.phases, model.stretches(case["axis"]), strict=True):
        way = stretch.places[-1] - stretch.places[0]
        put_in += duty.torques[phase] * way / radius * case["drive"]["ratio"]
        mass, total = model.carried_by_drive(case, stretch)
        through = output.torques[phase] * way / radius
        spent += through * (1 / 0.85 - 1) if through > 0 else -through * 0.15
        spent += abs(way) * (0.03 * (abs(total[1]) + abs(total[2])) + 25) - way * (
            total[0] + mass * stretch.acceleration
        )
    assert put_in == pytest.approx(spent, rel=1e-6)


def bent(axis, stretch, side, place, at):
    """The deflection at `at` and the greatest moment, in each plane, with the carriage or the reach at `place`."""
    force, moment = model.on_one_unit(axis, stretch, side)
    length = 1000 * model.number(axis, "length")
    supports, loaded = {length - place: True}, length
    if axis["moving"] != "body":
        supports = {
            round(1000 * model.number(each, "at")): each["type"] == "fixed" for each in axis["supports"]
        }
        loaded = place
    found = {}
    for direction, couple in ((2, moment[1]), (1, -moment[2])):
        weight = -model.unit_mass(axis) * model.gravity(axis)[direction] / length
        loads = [(loaded, -force[direction])], [(loaded, 1000 * couple)], [(0, length, weight)]
        found[direction] = analysed(length, E * INERTIAS[direction], supports, *loads, at)
    return found


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_beam(seed):
    case = model.random_axis(seed)
    axis, found, worst = case["axis"], results(case), 0
    position, place = (round(found[f"beam.{key}_position"]) for key in ("moving", "deflection"))
    place = (
        position if abs(place - position) < 5 and axis["moving"] != "body" else place
    )  # no sliver of an element
    grid = [x for x in range(0, round(1000 * model.number(axis, "length")) + 1, 200) if abs(x - place) > 5]
    for stretch in model.stretches(axis):
        low, high = sorted(round(1000 * stretch.places[end]) for end in (0, -1))
        tried = [position] if low <= position <= high else [round((low + high) / 2)]
        for side, at in ((side, at) for side in model.sides(axis) for at in tried):
            planes = bent(axis, stretch, side, at, [place, *grid])
            worst = max(worst, *(np.hypot(planes[1][0][x], planes[2][0][x]) for x in planes[1][0]))
            assert (
                max(planes[n][1] * 1000 * FIBRES[n] / INERTIAS[n] for n in planes)
                <= found["beam.stress"] * 1.002
            )
    assert found["beam.deflection"] == pytest.approx(worst, rel=3e-3)
