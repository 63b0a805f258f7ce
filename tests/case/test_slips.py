"""Input that cannot be what was meant gets a warning, and a sound design none."""

import math
import random

import pytest
from checked_cases import SLIPS, SMALL_UNIT, TUBE, UPSIDE_DOWN, axis, motor, span, with_axis
from support import CASES, ROOT, beam, failed, json_of, life, notes_of, results, steps, warnings_of


@pytest.mark.parametrize(("case", "id", "words"), SLIPS, ids=[id for _, id, _ in SLIPS])
def test_a_slip_is_named_with_the_value_that_it_would_be(case, id, words):
    assert words in warnings_of(case)[id]


def test_a_hanging_mass_with_the_wrong_sign():
    meant = results(with_axis(UPSIDE_DOWN, masses={"load": {"mass": "60 kg", "z": "120 mm"}}))["life.years"]
    assert (results(UPSIDE_DOWN)["life.years"], meant) == pytest.approx((11.6, 0.5), abs=0.05)
    assert (
        f"+120 mm is probably meant. The life would then be {meant:.3f} years"
        in warnings_of(UPSIDE_DOWN)["life.wrong_side"]
    )


def test_a_rule_of_thumb_gives_way_to_a_limit():
    product = {"base": "SBD30-100", "max_speed": "6 m/s", "max_acceleration": "60 m/s2"}
    drive = motor(rated_torque="90 Nm", peak_torque="200 Nm") | {"max_force": "9 kN", "max_inertia_ratio": 50}
    case = axis("100 kg", (2, 5.5, 55), product, drive | {"ratio": 4}, required="1 km")
    assert not warnings_of(case).keys() - {"life.overloaded"}
    assert {"axis.speed", "axis.acceleration"} <= set(failed(axis("1 kg", (2, 7, 70), product)))
    assert failed(life(product, mass="1 kg", motion={"speed": "7 m/s"})) == ["life.speed"]


@pytest.mark.parametrize(
    "path",
    [*sorted(CASES.glob("*.yaml")), ROOT / "templates/starter/cases/my-axis.yaml"],
    ids=lambda path: path.stem,
)
@pytest.mark.slow
def test_no_example_gets_a_warning_that_it_did_not_earn(path):
    assert set(warnings_of(path)) == {"gantry-z": {"axis.falls"}}.get(path.stem, set())


@pytest.mark.parametrize("seed", range(60))
@pytest.mark.slow
def test_an_ordinary_axis_gets_no_warning(seed):
    draw = random.Random(seed)
    stroke, mounting = (
        draw.choice([0.3, 0.8, 1.2, 2]),
        draw.choice(["horizontal", "inverted", "wall", "vertical"]),
    )
    load = {
        "mass": f"{draw.randint(2, 20)} kg",
        "y": f"{draw.randint(-30, 30)} mm",
        "z": f"{draw.randint(10, 60)} mm",
    }
    length = stroke + 0.5
    supports = [f"{0.1 + (length - 0.2) * n / 2:.2f} m" for n in range(3)]
    case = axis(
        load, (stroke, draw.choice([0.3, 1, 1.5]), draw.choice([1, 2, 3])), draw.choice(["SBD30-100"] * 2 + ["SBD20-80"] * (mounting != "wall" and mounting != "vertical")),
        motor(rated_torque="3 Nm", peak_torque="9 Nm", brake_torque="4 Nm"), mounting=mounting, length=f"{length} m", start="0.25 m", supports=supports,
        emergency_stop=draw.choice([None, "4 m/s2"]), hours_per_week=40, max_deflection=draw.choice([None, "1 mm", "L/1000"]),
    )  # fmt: skip
    assert warnings_of(case) == {}


@pytest.mark.parametrize(
    "product",
    [
        TUBE | {"allowable_stress": "235 MPa"},
        {"E": "210 GPa", "Ixx": "1943 cm4", "Iyy": "142 cm4", "y_vertical": "100 mm", "y_horizontal": "50 mm", "mass_per_length": "22.4 kg/m"},  # IPE 200
        {"E": "210 GPa", "Ixx": "25000 mm4", "y_vertical": "5 mm", "mass_per_length": "23.55 kg/m"},  # a flat of 300 × 10 mm
        {"E": "120 GPa", "Ixx": "740000 mm4", "y_vertical": "50 mm", "mass_per_length": "0.95 kg/m"},  # a carbon tube of 100 × 2 mm
    ],
)  # fmt: skip
def test_a_real_section_gets_no_warning(product):
    assert warnings_of(beam(product, span="1 m", load="10 kg")) == {}


GIVEN = {"K": 1.57, "E": "68 GPa", "I": "3.7e6 mm4", "mu": "15.7 kg/m", "L": "3 m"}
ROOT_OF_IT = math.sqrt(68e9 * 3.7e-6 / (15.7 * 81))


@pytest.mark.parametrize(
    ("formulas", "value", "other"),
    [
        (["K*sqrt(E*I/(mu*L^4))"], 1.57 * ROOT_OF_IT, "3.51 Hz"),
        (["sqrt(E*I/(mu*L^4))", "pi/2*r0"], math.pi / 2 * ROOT_OF_IT, "3.52 Hz"),
        (["pi/2", "r0*sqrt(E*I/(mu*L^4))"], math.pi / 2 * ROOT_OF_IT, "3.52 Hz"),
        (["K*sqrt(E*I/(mu*L^4))", "r0"], 1.57 * ROOT_OF_IT, "3.51 Hz"),
        (["sqrt(E*I/(mu*L^4))"], ROOT_OF_IT / math.tau, "14.1 Hz"),
        (["2*K*sqrt(E*I/(mu*L^4))"], 3.14 * ROOT_OF_IT / math.tau, "44.2 Hz"),
    ],
)
def test_a_full_turn_that_no_unit_called_for_is_warned_of(formulas, value, other):
    own = [{"name": f"r{n}", "formula": formula} for n, formula in enumerate(formulas)]
    case = {"given": GIVEN, "steps": [*own[:-1], own[-1] | {"name": "f", "unit": "Hz"}]}
    assert results(case)["steps.f"] == pytest.approx(value)
    assert other in warnings_of(case)["steps.turns"]


def test_a_formula_with_its_own_full_turn_is_not():
    assert warnings_of(steps("K*sqrt(E*I/(mu*L^4))/(2*pi)", GIVEN, unit="Hz")) == {}


def life_at(height):
    """25 kg at 100 mm on SBD20-80: two ramps of 0.4 s at 5 m/s², and 0.1 s between them."""
    direct = 25 * 9.81 / 21200
    return 50 / 8 / ((direct + 125 * (0.1 + height) / 175) ** 3 * 8 / 9 + direct**3 / 9)


@pytest.mark.parametrize(
    "case",
    [SMALL_UNIT, life("SBD20-80", mass="25 kg", offset={"z": "100 mm"}, motion={"stroke": "1 m", "speed": "2 m/s", "acceleration": "5 m/s2"})],
)  # fmt: skip
def test_sbd20_80_is_assessed_between_its_bounds(case):
    assert (life_at(0.0665), life_at(0)) == pytest.approx((3164, 12294), abs=0.5)
    assert results(case)["life.distance"] == pytest.approx(life_at(0.0665))
    assert "12 300 km and 3160 km" in " ".join(notes_of(case)["life.height_bounds"]["text"].split())
    own = case | {"product": {"base": "SBD20-80", "guide_height": "50 mm"}}
    assert (results(own)["life.distance"], "life.height_bounds" in notes_of(own)) == (
        pytest.approx(life_at(0.05)),
        False,
    )


def test_the_lower_bound_may_be_the_worse():
    case = with_axis(SMALL_UNIT, masses={"load": {"mass": "25 kg", "z": "-100 mm"}})
    assert results(case)["life.distance"] == pytest.approx(life_at(0))


@pytest.mark.parametrize(("required", "product"), [("3000 km", "SBD20-80"), ("3300 km", "SBD30-100")])
def test_find_takes_sbd20_80_only_at_its_worse_bound(required, product):
    assert (
        json_of(with_axis(SMALL_UNIT, required=required) | {"product": "SBD", "find": "product"})["product"]
        == product
    )


def test_a_beam_fails_where_the_greater_height_would_fail_it():
    case = axis("20 kg", product="SBD20-80", mounting="vertical", **span(2, 0.5), max_deflection="0.01 mm")
    known = case | {"product": {"base": "SBD20-80", "guide_height": "66.5 mm"}}
    assert (failed(case), results(case)["beam.deflection"]) == (
        ["beam.deflection"],
        results(known)["beam.deflection"],
    )
