"""The natural frequency, how far the load moves and the fixing loads, against finite elements."""

import math
import random

import numpy as np
import pytest
import stepped_axis as model
from checked_cases import OFF_CENTRE, SWAYING, TALL, axis, span, with_axis
from finite_elements import Mesh
from support import CASES, beam, failed, json_of, notes_of, refusal, results, warnings_of

STIFFNESS, TORSION = {1: 68e9 * 4.6e-6, 2: 68e9 * 3.7e-6}, 26e9 * 1e-6  # by the direction of the load
STEEL = {"E": "200 GPa", "Ixx": f"{50**4 / 12:.2f} mm4", "mass_per_length": "19.6250 kg/m"}


@pytest.mark.parametrize(
    ("support", "root"), [("simply-supported", math.pi), ("cantilever", 1.87510), ("fixed", 4.73004)]
)
def test_a_bare_beam_has_the_frequency_of_the_handbooks(support, root):
    found = results(beam(STEEL, span="1 m", load=None, support=support, min_frequency="1 Hz"))
    assert found["beam.frequency"] == pytest.approx(114.44 * (root / math.pi) ** 2, rel=2e-3)


def test_a_mass_vibrates_and_a_force_does_not():
    force, mass = (beam(STEEL, span="1 m", load=load, min_frequency="100 Hz") for load in ("981 N", "100 kg"))
    assert (results(force)["beam.frequency"], failed(force)) == (pytest.approx(114.44, rel=1e-3), [])
    assert "beam.forces_are_still" in notes_of(force)
    rayleigh = math.sqrt(48 * 200e9 * 0.05**4 / 12 / (100 + 17 / 35 * 19.625)) / math.tau
    assert (results(mass)["beam.frequency"], failed(mass)) == (
        pytest.approx(rayleigh, rel=2e-3),
        ["beam.frequency"],
    )
    assert "beam.frequency" not in results(beam())


def test_the_example_and_a_beam_that_sways():
    assert results(CASES / "gantry-x.yaml")["beam.frequency"] == pytest.approx(59.2, abs=0.1)
    assert "2.65 Hz" in warnings_of(SWAYING)["beam.low_frequency"]
    assert "beam.low_frequency" not in warnings_of(with_axis(SWAYING, min_frequency="2 Hz"))
    assert failed(with_axis(SWAYING, min_frequency="2.7 Hz")) == ["beam.frequency"]


def test_a_frequency_can_decide_the_supports():
    case = with_axis(SWAYING, supports=None, min_frequency="15 Hz") | {"find": "supports"}
    count = round(results(case)["beam.supports"])
    fewer = with_axis(SWAYING, supports=[f"{6 * n / (count - 2)} m" for n in range(count - 1)])
    assert results(fewer)["beam.frequency"] < 15 <= results(case)["beam.frequency"]


@pytest.mark.parametrize("seed", range(8))
def test_the_frequency_of_any_beam(seed):
    draw = random.Random(seed)
    supports = {at / 2: draw.random() < 0.3 for at in draw.sample(range(9), draw.randint(2, 4))}
    standing = [(draw.randint(0, 40) / 10, draw.randint(5, 90)) for _ in range(seed % 3)]
    group = [(0, 60), (0.4, 30)][: 1 + seed % 2]
    keys = {
        "length": "4 m", "supports": [{"at": f"{at} m", "type": "fixed" if fixed else "simple"} for at, fixed in supports.items()],
        "loads": [{"force": f"{mass} kg", "at": f"{at} m"} for at, mass in standing] + [{"uniform": "9 kg/m", "from": "1 m", "to": "3 m"}],
        "moving": {"loads": [{"force": f"{mass} kg", "offset": f"{at} m"} for at, mass in group], "from": "0.2 m", "to": "3.4 m"},
    }  # fmt: skip
    loads = [standing + [(place + at, mass) for at, mass in group] for place in np.linspace(0.2, 3.4, 33)]
    lowest = min(
        Mesh(4, 66e9 * 18e-6, supports, [at for at, _ in points]).frequency(
            lambda x: 24 + 9 * (1 < x < 3), points
        )
        for points in loads
    )
    assert results({"product": "HB25", "beam": keys | {"min_frequency": "1 Hz"}})[
        "beam.frequency"
    ] == pytest.approx(lowest, rel=0.015)


def layout(keys, place):
    """The supports, and where the load is."""
    length = model.number(keys, "length")
    if keys["moving"] == "body":
        return {length - place: True}, length
    return {model.number(each, "at"): each["type"] == "fixed" for each in keys["supports"]}, place


def roll_flexibility(supports, at):
    before, after = (
        [at - each for each in supports if each <= at],
        [each - at for each in supports if each >= at],
    )
    arms = [min(side) for side in (before, after) if side]
    return math.prod(arms) / (sum(arms) or 1) if len(arms) == 2 else arms[0]


def carriage(keys, stretch, side, place):
    """Its translation and rotation, and what the supports take in each direction."""
    (force, moment), (supports, at) = model.on_one_unit(keys, stretch, side), layout(keys, place)
    length = model.number(keys, "length")
    weight = model.unit_mass(keys) * model.gravity(keys) / length
    y, z = (Mesh(length, STIFFNESS[n], supports, [at]).bent(at, force[n], couple, weight[n]) for n, couple in ((1, moment[2]), (2, -moment[1])))  # fmt: skip
    twist = moment[0] * roll_flexibility(supports, at) / TORSION
    return np.array([0, y[0], z[0]]), np.array([twist, -z[1], y[1]]), y[2], z[2]


def random_axis(seed):
    case = model.random_axis(seed)
    return case | {"product": case["product"] | {"J": "1e6 mm4", "G": "26 GPa"}}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_frequency_and_displacement_of_random_axes(seed):
    case = random_axis(seed)
    keys, data = case["axis"], json_of(case)
    running, length, spacing = model.stretches(keys), model.number(keys, "length"), model.number(keys, "pair")
    travel = np.concatenate([each.places for each in running])
    frequencies, moved = [], [0]
    for direction, stiffness in STIFFNESS.items():
        lever = 1 / spacing if spacing and direction == 2 else 0
        mass = max(
            sum(model.number(each, "mass") * max(0.5 + side * lever * model.number(each, "y") if side else 1, 0) for each in model.on_board(keys, stretch))
            for stretch in running for side in model.sides(keys)
        )  # fmt: skip
        for place in np.round(np.linspace(travel.min(), travel.max(), 25), 3):
            supports, at = layout(keys, place)
            frequencies.append(
                Mesh(length, stiffness, supports, [at]).frequency(
                    lambda _: model.unit_mass(keys) / length, [(at, mass)]
                )
            )
    for stretch in running:
        for place in np.unique(np.round(np.linspace(*stretch.places[[0, -1]], 13), 3)):
            units = [carriage(keys, stretch, side, place)[:2] for side in model.sides(keys)]
            for each in model.on_board(keys, stretch) or [*keys["forces"], *stretch.item.get("forces", [])]:
                at = model.vector(each, "xyz") + np.array([0, 0, model.GUIDE_HEIGHT])
                shift, turn = units[0]
                if spacing:
                    share = 0.5 + at[1] / spacing
                    shift, turn = (
                        (units[0][0] + units[1][0]) / 2,
                        share * units[0][1] + (1 - share) * units[1][1],
                    )
                    turn[0] = (units[0][0][2] - units[1][0][2]) / spacing
                moved.append(1000 * np.linalg.norm(shift + np.cross(turn, at)))
    assert data["results"]["beam.frequency"]["value"] == pytest.approx(min(frequencies), rel=0.015)
    assert data["results"]["axis.displacement"]["value"] == pytest.approx(max(moved), rel=0.01)
    estimate = [step["value"] for step in data["steps"] if step["id"].startswith("beam.frequency.")][-1]
    assert 0.7 < estimate / data["results"]["beam.frequency"]["value"] <= 1.002


@pytest.mark.slow
@pytest.mark.parametrize("seed", [0, 2, 3, 5, 6, 8])
def test_fixings_of_random_axes(seed):
    case = random_axis(seed)
    keys = case["axis"] = case["axis"] | {"forces": [], "emergency_stop": "40 m/s2"}
    keys["cycle"] = [item | {"forces": []} for item in keys["cycle"]]
    running, found = model.stretches(keys), results(case)
    travel = np.concatenate([each.places for each in running])
    whole = np.array([travel.min(), travel.max()])
    stops = [
        model.Stretch(each.item, rate, 1, whole, whole, 0)
        for each in running
        if each.acceleration >= 0
        for rate in (40, -40)
    ]
    stops += [
        model.Stretch(each.item, rate, 1, whole, whole, 0) for each in running[-1:] for rate in (40, -40)
    ]
    taken = np.array([
        carriage(keys, stretch, side, place)[2:]
        for stretch in [*running, *{(str(each.item.get("carries")), each.acceleration): each for each in stops}.values()]
        for side in model.sides(keys)
        for place in {*np.round(np.linspace(*stretch.places[[0, -1]], 25 if stretch.places is whole else 3), 3), *(at for at in layout(keys, 0)[0] if stretch.places is whole and whole[0] < at < whole[1])}
    ])  # fmt: skip
    for index in range(len(keys["supports"])):
        expected = [
            max(0, -taken[:, 1, index].min()),
            max(0, taken[:, 1, index].max()),
            abs(taken[:, 0, index]).max(),
        ]
        sizes = [found[f"beam.fixing.{index + 1}.{name}"] for name in ("push", "pull", "side")]
        assert sizes == pytest.approx(expected, rel=0.02, abs=0.01 * max(expected))


def test_an_offset_load_moves_more_than_the_beam():
    found = results(OFF_CENTRE)
    twist = 98.1 * 0.7 * 3 / 4 / TORSION
    assert found["beam.deflection"] == pytest.approx(1.03, abs=0.005)
    assert found["axis.displacement"] == pytest.approx(
        math.hypot(1.032 + 700 * twist, 66.5 * twist), rel=2e-3
    )
    assert [failed(with_axis(OFF_CENTRE, max_displacement=f"{limit} mm")) for limit in (2.4, 2.5)] == [
        ["axis.displacement"],
        [],
    ]


def test_an_unknown_twist_passes_no_displacement():
    case = OFF_CENTRE | {"product": "SBD30-100"}
    assert "product.J" in refusal(with_axis(case, max_displacement="2 mm"))
    assert failed(with_axis(case, max_displacement="1 mm")) == ["axis.displacement"]


@pytest.mark.parametrize(
    ("keys", "mend"),
    [({"min_frequency": "20 Hz"}, "supports"), ({"max_displacement": "1 mm", "supports": "continuous"}, "supports"), (span(2) | {"min_frequency": "600 rpm"}, "in Hz")],
)  # fmt: skip
def test_a_limit_that_cannot_be_checked_is_refused(keys, mend):
    assert mend in refusal(axis("5 kg", **keys))


def test_a_tall_mass_rocks_at_a_lower_frequency_than_a_point():
    """At 300 mm on a span of 1 m. The beam's own 27.9 kg are added by Dunkerley's sum."""
    a, b, arm, stiffness = 0.3, 0.7, 0.7665, 68e9 * 3.7e-6
    direct, turning, cross = a * a * b * b / 3, (a**3 + b**3) / 3, a * b * (b - a) / 3
    flexibility = np.array([[direct, cross * arm], [cross * arm, turning * arm**2]]) / stiffness
    own = 27.9 / (np.pi**4 * stiffness)
    expected = 1 / np.sqrt(30 * max(np.linalg.eigvalsh(flexibility)) + own) / (2 * np.pi)
    assert results(TALL)["beam.frequency_offset"] == pytest.approx(expected, rel=0.03)
    assert "beam.rocking" in warnings_of(with_axis(TALL, min_frequency="80 Hz"))
