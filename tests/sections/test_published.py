"""The manufacturer's worked examples, worked by hand at full precision."""

from decimal import Decimal

import pytest
import yaml
from support import CASES, beam, life, notes_of, results

from hepco_calc.catalogue import figure, published

FIGURES = {
    "sbd-beam": {"deflection_load": "0.64984", "deflection_self_weight": "0.35416", "deflection": "1.00400"},
    "hds2-gantry": {
        "deflection_load": "1.79308",
        "deflection_self_weight": "0.10994",
        "deflection": "1.90302",
    },
    "life-1-centred": {
        "load_factor": "0.069410",
        "distance": "18689.9",
        "distance_per_week": "54.000",
        "weeks": "346.11",
        "years": "6.633",
    },
    "life-2-offset": {
        "load_factor": "0.120914",
        "distance": "8380.5",
        "distance_per_week": "14.400",
        "weeks": "581.98",
        "years": "11.154",
    },
    "life-3-accelerating": {
        "load_factor_peak": "0.038090",
        "load_factor": "0.033358",
        "distance": "49887.9",
        "distance_per_week": "432.00",
        "weeks": "115.48",
        "years": "2.213",
    },
}


def to_the_digits_of(text):
    return pytest.approx(float(text), abs=0.5 * 10.0 ** Decimal(text).as_tuple().exponent)


@pytest.mark.parametrize("name", FIGURES)
def test_worked_example(name):
    found, section = results(CASES / f"{name}.yaml"), "life" if name.startswith("life") else "beam"
    for key, expected in FIGURES[name].items():
        assert found[f"{section}.{key}"] == to_the_digits_of(expected), key


def life_3(**keys):
    case = yaml.safe_load((CASES / "life-3-accelerating.yaml").read_text(encoding="utf-8"))
    case["life"] |= keys
    return case


def test_life_3_by_distance_and_with_the_stated_fv():
    by_distance = results(life_3(weighting="distance"))
    assert by_distance["life.load_factor"] == to_the_digits_of("0.030384")
    assert by_distance["life.distance"] == to_the_digits_of("66022")
    assert results(life_3(fv=2))["life.distance"] == to_the_digits_of("168372")


def test_life_3_gives_the_other_weighting_and_warns_only_if_it_changes_the_verdict():
    calm = notes_of(life_3(required="40000 km"))
    assert "66\u202f000" in calm["life.weighting_time"]["text"]
    assert "life.weighting_verdict" not in calm
    assert notes_of(life_3(required="60000 km"))["life.weighting_verdict"]["level"] == "warning"
    assert "49\u202f900" in notes_of(life_3(weighting="distance"))["life.weighting_distance"]["text"]


@pytest.mark.parametrize(
    ("span", "method", "sag"),
    [
        ("2 m", "published", "0.354"),
        ("2 m", "distributed", "0.177"),
        ("6 m", "published", "70.0"),
        ("6 m", "distributed", "11.7"),
    ],
)
def test_sbd_own_weight(span, method, sag):
    found = results(beam("SBD30-100", span=span, self_weight=method))
    assert found["beam.deflection_self_weight"] == to_the_digits_of(sag)


def test_sbd_sheet_gives_the_other_total_and_warns_only_if_it_changes_the_verdict():
    calm = notes_of(beam("SBD30-100", load="100 kg", max_deflection="2 mm"))
    assert "0.827" in calm["beam.self_weight_published"]["text"]
    assert "beam.self_weight_verdict" not in calm
    for method, other_verdict in (("published", "pass"), ("distributed", "fail")):
        notes = notes_of(beam("SBD30-100", load="100 kg", max_deflection="0.9 mm", self_weight=method))
        assert notes["beam.self_weight_verdict"]["text"].endswith(f"would {other_verdict}.")


def test_hds2_has_one_method_for_own_weight():
    assert results(beam(self_weight="distributed")) == results(beam(self_weight="published"))
    assert not [id for id in notes_of(beam()) if "self_weight" in id]


TABLE_LOADS = [
    ("SBD20-80", "L1 L2", 1813, 1, "N"),
    ("SBD20-80", "Ms", 16.2, 0.1, "N·m"),
    ("SBD20-80", "M Mv", 14.9, 0.1, "N·m"),
    ("SBD30-100", "L1 L2", 4455, 1, "N"),
    ("SBD30-100", "Ms", 54, 1, "N·m"),
    ("SBD30-100", "M Mv", 64, 1, "N·m"),
]


@pytest.mark.parametrize(("product", "components", "load", "last_digit", "unit"), TABLE_LOADS)
def test_loads_for_10000_km(product, components, load, last_digit, unit):
    for component in components.split():
        lighter, heavier = (
            results(life(product, phases=[{component: f"{load + change:.1f} {unit}"}]))["life.distance"]
            for change in (-last_digit, last_digit)
        )
        assert heavier < 10_000 < lighter
        assert float(figure(published()[product]["loads_10000_km"][component]).number) == load
