"""Beams against anaStruct, a finite-element solver."""

import itertools
import random

import numpy as np
import pytest
from anastruct import SystemElements
from support import beam, json_of, results, solved

from hepco_calc.sections.beam import SECTION

E, INERTIA, FIBRE, MASS = 66_000, 47e6, 110, 24  # HB25
ELEMENTS = 60
RESTRAINTS = {
    "simply-supported": ("add_support_hinged", "add_support_roll"),
    "cantilever": ("add_support_fixed", None),
    "fixed": ("add_support_fixed", "add_support_fixed"),
}


def finite_elements(support, span, load, node, line_load):
    """The deflection at each node in mm, and the greatest stress. The model is in metres."""
    system = SystemElements(EI=E * INERTIA / 1e6, EA=1e12, mesh=10)
    for start, end in itertools.pairwise(np.linspace(0, span / 1000, ELEMENTS + 1)):
        system.add_element([[start, 0], [end, 0]])
    for restraint, end in zip(RESTRAINTS[support], (1, ELEMENTS + 1), strict=True):
        if restraint:
            getattr(system, restraint)(end)
    if load:
        system.point_load(node + 1, Fy=-load)
    if line_load:
        system.q_load(-1000 * line_load, list(range(1, ELEMENTS + 1)))
    system.solve()
    deflections = [1000 * abs(system.get_node_displacements(node + 1)["uy"]) for node in range(ELEMENTS + 1)]
    moments = [max(abs(each["Mmin"]), abs(each["Mmax"])) for each in system.get_element_results()]
    return deflections, [1000 * moment * FIBRE / INERTIA for moment in moments]


COMBINATIONS = [
    combination
    for combination in itertools.product(
        RESTRAINTS, (None, "usual", "left", "right"), (False, True), (False, True)
    )
    if any(combination[1:])
]


@pytest.mark.parametrize(("support", "place", "uniform", "own_weight"), COMBINATIONS)
@pytest.mark.slow
def test_every_combination(support, place, uniform, own_weight):
    draw = random.Random(str((support, place, uniform, own_weight)))
    for usual_load in (200, 8000):  # the spread load governs, then the point load
        span, q = draw.randrange(1200, 6000, 60), uniform * draw.randint(1, 30) / 10
        load = bool(place) * round(usual_load * draw.uniform(0.5, 2))
        usual = ELEMENTS if support == "cantilever" else ELEMENTS // 2
        node = {"left": draw.randint(2, 29), "right": draw.randint(31, 58)}.get(place, usual)
        case = beam(
            support=support,
            span=f"{span} mm",
            load=f"{load} N" if place else None,
            position=f"{span * node // ELEMENTS} mm" if place in ("left", "right") else None,
            uniform_load=f"{q} N/mm" if uniform else None,
            self_weight="published" if own_weight else "none",
        )
        found = results(case)
        deflections, stresses = finite_elements(
            support, span, load, node, q + own_weight * MASS * 9.81 / 1000
        )
        assert found["beam.deflection"] == pytest.approx(max(deflections), rel=1e-3)
        assert found["beam.stress"] == pytest.approx(max(stresses), rel=1e-3)
        assert found["beam.deflection_position"] == pytest.approx(
            np.argmax(deflections) * span / ELEMENTS, abs=span / ELEMENTS
        )
        element = min(int(found["beam.stress_position"] / span * ELEMENTS), ELEMENTS - 1)
        assert stresses[element] == pytest.approx(max(stresses), rel=1e-3)
        drawn = [solved(case).solutions[SECTION].deflection_at(span * n / ELEMENTS) for n in (7, 30, 51)]
        assert drawn == pytest.approx([deflections[n] for n in (7, 30, 51)], rel=1e-3)
        if load and not uniform and not own_weight:
            assert found["beam.deflection_load"] == pytest.approx(deflections[node], rel=1e-3)
            assert found["beam.stress_load"] == pytest.approx(max(stresses), rel=1e-3)
            assert found["beam.load_capacity"] == pytest.approx(load * 90 / max(stresses), rel=1e-3)


@pytest.mark.parametrize("position", ["0 mm", "2 m"])
def test_a_load_on_a_support_bends_nothing(position):
    found, unloaded = results(beam(position=position)), results(beam(load=None))
    assert found["beam.deflection"] == pytest.approx(unloaded["beam.deflection"])
    assert found["beam.stress"] == pytest.approx(unloaded["beam.stress"])
    assert found["beam.load_capacity"] is None


@pytest.mark.parametrize(
    "load",
    [
        ["600 N", "50 kg"],
        {"tool": "600 N", "part": "50 kg"},
        [{"tool": "600 N"}, {"name": "part", "value": "50 kg"}],
    ],
)
def test_loads_are_summed(load):
    assert results(beam(load=load))["beam.load"] == pytest.approx(1090.5)


@pytest.mark.parametrize(("limit", "millimetres"), [("L/1000", 2), ("l / 500", 4), ("0.5 mm", 0.5)])
def test_deflection_limit(limit, millimetres):
    data = json_of(beam("SBD30-100", load="100 kg", max_deflection=limit))
    assert data["checks"][:1] == [
        {
            "id": "beam.deflection",
            "passed": millimetres > 1,
            "utilisation": pytest.approx(1.004 / millimetres, rel=1e-5),
        }
    ]
