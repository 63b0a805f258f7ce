"""Any beam, against anaStruct and against a fine sweep of its moving load."""

import pytest
from finite_elements import analysed
from random_cases import random_beam
from support import (
    CASES,
    assert_recomputes,
    beam,
    json_of,
    life,
    notes_of,
    refusal,
    results,
    solved,
    steps,
    write,
)

from hepco_calc.mechanics.beams.travel import resultant
from hepco_calc.sections.beam import SECTION

STIFFNESS, OWN_WEIGHT = 66_000 * 47e6, 24 * 9.81 / 1000  # HB25


def any_beam(product="HB25", **keys):
    return {"product": product, "beam": {"length": "4 m", "supports": ["0.5 m", "3.5 m"]} | keys}


def in_finite_elements(model, position=None, places=()):
    moving = [(position + offset, force) for offset, force in model["moving"]]
    lines = [*model["lines"], (0, model["length"], OWN_WEIGHT)]
    return analysed(
        model["length"],
        STIFFNESS,
        model["supports"],
        model["forces"] + moving,
        model["couples"],
        lines,
        places,
    )


def test_the_overhang_example():
    found = results(CASES / "beam-overhang.yaml")
    expected = {
        "reaction.1": 137.5,
        "reaction.2": 2804.2,
        "moment": 1029.4,
        "deflection": 0.15307,
        "deflection_position": 4000,
        "supports": 2,
    }
    assert {key: found[f"beam.{key}"] for key in expected} == pytest.approx(expected, rel=4e-4)


@pytest.mark.parametrize("seed", range(40))
def test_standing_loads_agree_with_finite_elements(seed):
    case, model = random_beam(seed)
    found = results(case)
    place = round(found["beam.deflection_position"], -1)
    deflections, moment, reactions = in_finite_elements(
        model, places=[place, *range(0, model["length"], 200)]
    )
    assert found["beam.deflection"] == pytest.approx(max(map(abs, deflections.values())), rel=1e-3)
    assert found["beam.moment"] == pytest.approx(moment, rel=1e-3)
    assert found["beam.stress"] == pytest.approx(moment * 1000 * 110 / 47e6, rel=1e-3)
    ours = [found[f"beam.reaction.{n}"] for n in range(1, len(reactions) + 1)]
    assert ours == pytest.approx(reactions, abs=1e-3 * max(map(abs, reactions)))
    for step in json_of(case)["steps"]:
        assert_recomputes(step)


@pytest.mark.parametrize("seed", range(24))
@pytest.mark.slow
def test_no_position_of_a_moving_load_is_worse_than_the_one_reported(seed):
    case, model = random_beam(seed, moving=True)
    calculation = solved(case)
    found, sweep = (
        {id: figure.value for id, figure in calculation.results.items()},
        calculation.solutions[SECTION].sweep,
    )
    (passage,), bays = sweep.passages, range(len(sweep.frame.bays))
    states = [
        sweep.planes(passage, passage.start + (passage.end - passage.start) * n / 701) for n in range(702)
    ]
    for curve, scale in (("deflection", 1 / STIFFNESS), ("moment", 1e-3), ("shear", 1)):
        swept = max(resultant(curve, [scale])(planes, bay).size for planes in states for bay in bays)
        assert swept * (1 - 1e-7) <= found[f"beam.{curve}"] <= swept * 1.03, curve
    for index in range(len(model["supports"])):
        assert abs(found[f"beam.reaction.{index + 1}"]) >= max(
            abs(planes[0].reaction(index)[0]) for planes in states
        ) * (1 - 1e-7)
    position, place = (round(found[f"beam.{key}_position"], -1) for key in ("moving", "deflection"))
    deflections, _, _ = in_finite_elements(model, position, [place])
    assert found["beam.deflection"] == pytest.approx(abs(deflections[place]), rel=1e-3)
    for step in json_of(case)["steps"]:
        assert_recomputes(step)


def test_two_equal_wheels_give_the_textbook_moment():
    moving = {"loads": [{"force": "1 kN"}, {"force": "1 kN", "offset": "400 mm"}]}
    found = results(beam(span="3 m", load=None, moving=moving, self_weight="none"))
    assert found["beam.moment"] == pytest.approx(1000 * (3 - 0.2) ** 2 / (2 * 3), rel=1e-8)
    assert found["beam.shear"] == pytest.approx(1000 * (2 - 0.4 / 3), rel=1e-8)


@pytest.mark.parametrize("support", ["simply-supported", "cantilever", "fixed"])
def test_loads_on_a_span_give_what_the_closed_forms_do(support):
    keys = {"support": support, "span": "2 m", "uniform_load": "5 kg/m"}
    closed = results(beam("SBD30-100", **keys, position="0.7 m"))
    general = results(beam("SBD30-100", **keys, load=None, loads=[{"force": "1 kN", "at": "0.7 m"}]))
    for key in ("deflection", "moment", "shear", "reaction.1"):
        assert general[f"beam.{key}"] == pytest.approx(closed[f"beam.{key}"])


def test_on_a_datasheets_own_layout_the_published_total_is_given_beside():
    case = any_beam(
        "SBD30-100", length="2 m", supports=["0 m", "2 m"], loads=[{"force": "100 kg", "at": "1 m"}]
    )
    assert results(case)["beam.deflection"] == pytest.approx(0.64984 + 0.35416 / 2, rel=1e-4)
    assert "1.00" in notes_of(case)["beam.self_weight_distributed"]["text"]


def test_each_span_is_held_to_its_own_length():
    # The short span, clamped at both ends, sags 8000 × 1000³ / (192 E I); the long one more, but less for its length.
    supports = [{"at": f"{at} m", "type": "fixed"} for at in (0, 1, 4)]
    loads = [{"force": "8 kN", "at": "0.5 m"}, {"force": "500 N", "at": "2.5 m"}]
    data = json_of(any_beam(supports=supports, loads=loads, self_weight="none", max_deflection="L/100000"))
    assert data["results"]["beam.deflection"]["value"] == pytest.approx(500 * 3000**3 / (192 * STIFFNESS))
    assert data["checks"][0]["utilisation"] == pytest.approx(8000 * 1000**3 / (192 * STIFFNESS) / 0.01)


def test_an_overhang_takes_the_length_of_its_neighbour():
    assert json_of(CASES / "beam-overhang.yaml")["checks"][0]["utilisation"] == pytest.approx(
        0.15307 / 3, rel=1e-4
    )


def test_a_support_that_can_lift_is_named_and_formulas_can_use_it():
    case = any_beam(loads=[{"force": "6 kN", "at": "4 m"}]) | steps("beam.reaction.1", min="0 N")
    assert (
        "support 1, with up to 529" in notes_of(case)["beam.lifts"]["text"]
    )  # 1000 N less half the own weight
    assert solved(case).verdict == "fail"


def test_find_supports_gives_the_fewest():
    def case(**keys):
        return any_beam("HB25C", length="8 m", moving={"loads": ["120 kg"]}, max_deflection="0.5 mm", **keys)

    count = int(results(case(supports=None) | {"find": "supports"})["beam.supports"])
    verdicts = [
        solved(case(supports=[f"{8000 * n / (each - 1):.1f} mm" for n in range(each)])).verdict
        for each in range(2, count + 1)
    ]
    assert verdicts == ["fail"] * (count - 2) + ["pass"]
    assert "max_deflection" in refusal(
        any_beam("SBD30-100", supports=None, moving={"loads": ["9 kg"]}) | {"find": "supports"}
    )


def test_no_number_of_supports_mends_an_overloaded_carriage():
    calculation = solved(
        any_beam("SBD20-80", supports=None, moving={"loads": ["5 kN"]}, max_deflection="9 mm")
        | {"find": "supports"}
    )
    assert (calculation.verdict, calculation.results["beam.supports"].value) == ("fail", 3)


def test_find_product_on_any_beam():
    case = any_beam("HDS2", loads=[{"force": "2 kN", "at": "4 m"}], max_deflection="0.2 mm") | {
        "find": "product"
    }
    assert json_of(case)["product"] == "HB25"


def test_one_clamp_on_an_sbd_unit_is_its_carriage():
    case = any_beam(
        "SBD30-100",
        length="1 m",
        supports=[{"at": "0 m", "type": "fixed"}],
        loads=[{"force": "40 kg", "at": "1 m"}],
    )
    assert results(case)["beam.load_factor"] == pytest.approx(
        67.9 * 9.81 / 52100 + (40 + 27.9 / 2) * 9.81 / 755
    )


def test_standing_loads_beside_a_life_warn():
    case = any_beam("SBD30-100", loads=[{"force": "50 kg", "at": "0.6 m"}]) | life(mass="50 kg")
    assert notes_of(case)["beam.loads_stand_still"]["level"] == "warning"


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("supports: [1 m]", "cannot stand"), ("supports: []", "cannot stand"), ("supports: [1 m, 1000 mm, 3 m]", "already a support"),
        ("supports: [1 m, 5 m]", "beyond the end"), (f"supports: {[f'{n} mm' for n in range(51)]}", "more than 50"),
        ("supports: [0 m, 3 m]\n  span: 3 m", 'no "span"'), ("supports: [0 m, 3 m]\n  loads: [{force: 1 N, at: 5 m}]", "off the beam"),
        ("supports: [0 m, 3 m]\n  loads: [{force: 1 N}]", "missing"), ("supports: [0 m, 3 m]\n  loads: [{at: 1 m}]", "one of"),
        ("supports: [0 m, 3 m]\n  loads: [{uniform: 1 N/m, from: 2 m, to: 1 m}]", "no length"),
        ("supports: [0 m, 3 m]\n  moving: {loads: [{force: 1 N, offset: 1 m}], to: 3.5 m}", "and 3000 mm"),
        ("supports: [0 m, 3 m]\n  moving: {loads: [1 N, {force: 1 N, offset: 5 m}]}", "longer than the beam"),
        (f"supports: [0 m, 3 m]\n  moving: {{loads: {['1 N'] * 21}}}", "more than 20"),
        ("supports: [0 m, 3 m]\n  self_weight: published", "one span only"),
    ],
)  # fmt: skip
def test_a_beam_that_cannot_be_is_refused_with_its_line(folder, lines, words):
    message = refusal(write("a.yaml", f"product: SBD30-100\nbeam:\n  length: 4 m\n  {lines}\n"))
    assert message.startswith(f"a.yaml:{4 + lines.count(chr(10))}: ")
    assert words in message
