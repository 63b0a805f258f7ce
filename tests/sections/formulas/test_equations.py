"""Equations that are solved for their unknown."""

import math

import pytest
from support import assert_recomputes, json_of, refusal, results

from hepco_calc.reading import limits

GIVEN = {"M": "120 Nm", "sigma": "80 MPa", "a": "3 m/s2", "v": "2 m/s", "s": "4 m", "P": "2 kW", "u": "0.5"}


def equation(text, name="x", **keys):
    return {"given": GIVEN, "steps": [{"name": name, "equation": text} | keys]}


def test_the_shaft():
    data = json_of(equation("sigma = 32*M/(pi*d^3)", "d", unit="mm"))
    assert data["results"]["steps.d"] == {
        "value": pytest.approx(math.cbrt(32 * 120e3 / math.pi / 80)),
        "unit": "mm",
    }
    assert data["steps"][0]["symbolic"] == "cbrt(32*M/(pi*sigma))"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "keys", "expected"),
    [
        ("s = v*x + a*x^2/2", {"unit": "s"}, (math.sqrt(28) - 2) / 3),
        ("s/8 = v*x - a*x^2/2", {"between": ["0.7 s", "2000 ms"]}, 1),
        ("P = M*x", {"unit": "rpm"}, 2000 / 120 * 60 / math.tau),
        ("sin(x) = u", {"between": ["0 deg", "90 deg"]}, 30),
        ("x = cos(x)", {"between": [0, 1]}, 0.7390851332),
        ("u = x*exp(x)", {"between": [0, 1]}, 0.3517337112),
        ("x^3 - 7*x + 6 = 0", {"between": [-5, 0]}, -3),
    ],
)
def test_the_one_root(text, keys, expected):
    data = json_of(equation(text, **keys))
    assert data["results"]["steps.x"]["value"] == pytest.approx(expected)
    for step in data["steps"]:
        assert_recomputes(step)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "keys", "mend"),
    [
        ("s/8 = v*x - a*x^2/2", {"unit": "s"}, "0.333 s, 1.00 s"),
        ("x^3 - 3*x + u = 0", {"unit": 1}, "several roots"),  # their closed forms are complex
        ("x^2 = -u", {"unit": 1}, "no real root"),
        ("1/(x - 1) = 0", {"between": [0.3, 2]}, "no real root"),
        ("x = cos(x)", {"unit": 1}, "either side of 0.739"),
        ("s = v*x", {"unit": "kg"}, "adds"),
        ("s = v*x", {}, 'Add "unit:"'),
        ("s = v*a", {"unit": "s"}, "after its unknown"),
        ("x + 1", {"unit": 1}, "no equation"),
        ("x = __import__('os')", {"unit": 1}, "cannot be read"),
    ],
)
def test_refused(text, keys, mend):
    assert mend in refusal(equation(text, **keys))


def test_an_equation_that_is_too_much_work_asks_for_a_bracket(monkeypatch):
    monkeypatch.setattr(limits, "ALGEBRA_CALLS", 1000)
    assert "too involved" in refusal(equation("x^5 = 64*u", unit=1))
    assert results(equation("x^5 = 64*u", between=[1, 3]))["steps.x"] == pytest.approx(2)


def test_a_tower_of_powers_is_refused():
    assert "no real root" in refusal(equation("x = u*((9^99)^99)^99", unit=1))


ROTOR = {"Ek": "50 J", "J": "10 kg·cm²", "L": 100, "C": "10 kN", "F": "90 N", "m": "2 kg", "r": "50 mm"}


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("L = (C/x)^3.33", "kN", 10 / 100 ** (1 / 3.33)),
        ("L = (C/x)^(10/3)", "kN", 10 / 100**0.3),
        ("L = (x/C)^-3.33", "kN", 10 / 100 ** (1 / 3.33)),
        ("L = 2*x^1.852 + 4", "1", 48 ** (1 / 1.852)),
        ("L = x^(100/33)", "1", 100**0.33),
        ("Ek = J*x^2/2", "rpm", math.sqrt(2 * 50 / 1e-3) * 60 / math.tau),
        ("Ek = J*x^2/2", "rad/s", math.sqrt(2 * 50 / 1e-3)),
        ("Ek = J*(2*pi*x)^2/2", "rpm", math.sqrt(2 * 50 / 1e-3) * 60 / math.tau),
        ("F = m*r*x^2", "rpm", 30 * 60 / math.tau),
    ],
)
def test_decimal_powers_and_turns(text, unit, expected):
    data = json_of(equation(text, unit=unit) | {"given": ROTOR})
    assert data["results"]["steps.x"]["value"] == pytest.approx(expected)
    assert [note for note in data["notes"] if note["level"] == "warning"] == []
    assert_recomputes(data["steps"][0])
