"""The published figures, typed a second time and reached through results."""

import pytest
from support import beam, json_of, life, notes_of, refusal, results

SBD = {
    "SBD15-60": (0.56e6, 0.6e6, 5.5, (2.9, 3.0, 3.4, 3.5)),
    "SBD20-80": (1.5e6, 1.8e6, 9.7, (6.0, 6.2, 6.9, 7.2)),
    "SBD30-100": (3.7e6, 4.6e6, 15.7, (12.2, 12.5, 13.7, 14.0)),
    "SBD30-100XL": (9.3e6, 6.2e6, 17.5, (12.2, 12.5, 13.7, 14.0)),
}
HDS2 = {
    "HB25C": ((2.8e6, 38), (10.2e6, 70), 11.3),
    "HB25": ((47e6, 110), (18e6, 65), 24),
    "HB33": ((169e6, 150), (84e6, 100), 37.5),
}
VARIANTS = [("standard", False), ("standard", True), ("long", False), ("long", True)]
BENDINGS = ("vertical", "horizontal")


@pytest.mark.parametrize("name", SBD)
def test_sbd_unit_in_every_variant(name):
    *inertias, rate, fixed_masses = SBD[name]
    for (carriage, cleanroom), fixed in zip(VARIANTS, fixed_masses, strict=True):
        for bending, inertia in zip(BENDINGS, inertias, strict=True):
            case = beam(name, bending=bending, length="2.5 m") | {
                "carriage": carriage,
                "cleanroom": cleanroom,
            }
            weight = 2 * (2.5 * rate + fixed) * 9.81
            expected = 2000**3 / (68_000 * inertia) * (1000 / 48 + 5 * weight / 384)
            assert results(case)["beam.deflection"] == pytest.approx(expected)


@pytest.mark.parametrize("name", HDS2)
def test_hds2_beam(name):
    *sections, mass = HDS2[name]
    for bending, (inertia, y) in zip(BENDINGS, sections, strict=True):
        weight = 2 * mass * 9.81
        simple, cantilever = (
            results(beam(name, bending=bending, support=s)) for s in ("simply-supported", "cantilever")
        )
        assert simple["beam.deflection"] == pytest.approx(
            2000**3 / (66_000 * inertia) * (1000 / 48 + 5 * weight / 384)
        )
        assert simple["beam.stress_load"] == pytest.approx(1000 * 2000 * y / (4 * inertia))
        assert simple["beam.load_capacity"] == pytest.approx(90 * 4 * inertia / (2000 * y))
        assert cantilever["beam.deflection"] == pytest.approx(
            2000**3 / (66_000 * inertia) * (1000 / 3 + weight / 8)
        )
        assert cantilever["beam.load_capacity"] == pytest.approx(90 * inertia / (2000 * y))


@pytest.mark.parametrize(
    ("case", "keys"),
    [
        (life("SBD15-60", mass="5 kg"), ["ratings.L1"]),
        (life("SBD30-100XL", mass="5 kg", offset={"y": "9 mm"}), ["ratings.L1", "ratings.Ms"]),
        (life("SBD30-100", mass="5 kg") | {"carriage": "long"}, ["ratings.L1"]),
        (life("SBD15-60", mass="5 kg", mounting="wall"), ["guide_height", "ratings.L2", "ratings.Ms"]),
        (life("HB25", mass="5 kg"), ["ratings.L1"]),
        (beam({"base": "SBD20-80", "allowable_stress": "90 MPa"}), ["y_vertical"]),
        (beam({"name": "Tube", "E": "210 GPa"}), ["Ixx", "mass_per_length"]),
    ],
)
def test_an_unpublished_figure_stops_the_calculation_with_its_key(case, keys):
    lines = refusal(case).splitlines()
    assert len(lines) == len(keys)
    assert all(f"product.{key}" in line for key, line in zip(keys, lines, strict=True))


def test_gaps_can_be_filled():
    product = {"base": "SBD15-60", "guide_height": "40 mm", "ratings": {"L2": "9 kN", "Ms": "60 Nm"}}
    case = life(product, mass="10 kg", mounting="wall")
    assert results(case)["life.load_factor"] == pytest.approx(98.1 / 9000 + 98.1 * 0.04 / 60)
    assert "product.replaced" not in notes_of(case)


def test_replacing_a_published_figure_warns():
    assert notes_of(beam({"base": "HB25", "E": "70 GPa"}))["product.replaced"]["level"] == "warning"


def test_own_product_needs_only_what_is_used():
    data = json_of(beam({"name": "Tube", "E": "210 GPa", "Ixx": "120 cm4"}, self_weight="none"))
    assert data["product"] == "Tube"
    assert data["results"]["beam.deflection"]["value"] == pytest.approx(1000 * 2000**3 / (48 * 210e3 * 1.2e6))
    assert data["verdict"] == "unchecked"
    assert "beam.stress_not_assessed" in [note["id"] for note in data["notes"]]


def test_a_beam_that_is_weaker_in_the_other_plane_gives_its_sag_there():
    # 5 × 11.3 × 9.81e-3 × 6000⁴ / (384 × 66 000 × 2.8e6) = 10.1 mm
    note = notes_of(beam("HB25C", span="6 m", load="100 N", bending="horizontal", max_deflection="4 mm"))[
        "beam.weaker_plane"
    ]
    assert (note["level"], "10.1" in note["text"]) == ("warning", True)
    assert "beam.weaker_plane" not in notes_of(beam("HB25", bending="horizontal"))
