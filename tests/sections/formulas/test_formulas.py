import math

import pytest
from support import assert_recomputes, beam, json_of, notes_of, refusal, results, steps, write

SHAFT = {"T": "40 Nm", "l": "2 m", "G": "26 GPa", "J": "2.1e6 mm4"}


def test_angle_of_twist_shows_its_conversion_factors():
    data = json_of(steps("T*l/(G*J)", SHAFT, unit="deg", max="0.1 deg"))
    angle = math.degrees(40 * 2 / (26e9 * 2.1e-6))
    assert data["results"] == {"steps.r": {"value": pytest.approx(angle), "unit": "deg"}}
    assert data["steps"][0]["substituted"] == "40*2/(26*2100000)*1000*(180/pi)"
    assert data["checks"] == [{"id": "steps.r", "passed": True, "utilisation": pytest.approx(angle / 0.1)}]
    assert data["product"] is None


@pytest.mark.parametrize(
    ("formula", "given", "unit", "value"),
    [
        ("a + b", {"a": "1 m", "b": "2 in"}, "mm", 1050.8),
        ("a - b", {"a": "1 kN", "b": "100 lbf"}, "N", 555.1778385),
        ("max(0, a - b, b)", {"a": "1 m", "b": "1 ft"}, "m", 0.6952),
        ("sqrt(a*b)", {"a": "4 m", "b": "1 mm"}, "mm", math.sqrt(4000)),
        ("F*sin(alpha)", {"F": "2 kN", "alpha": "30°"}, "N", 1000),
        ("2*pi*n*T", {"n": "1500 rpm", "T": "10 Nm"}, "kW", math.pi / 2),
        ("pi*d*n", {"n": "600 tr/min", "d": "50 mm"}, "m/s", math.pi / 2),
        ("F/(1 + loss)", {"F": "110 N", "loss": "10 %"}, "N", 100),
        ("(a/b)^k", {"a": "1 m", "b": "500 mm", "k": 3}, None, 8),
        ("E*I + N*S*lambda", {"E": 2, "I": 3, "N": 4, "S": 5, "lambda": 6}, None, 126),
        ("alpha*L*dT", {"alpha": "23e-6 1/K", "L": "2 m", "dT": "20 K"}, "mm", 0.92),
        ("m × a²/b", {"m": "2 kg", "a": "3 m/s", "b": "500 mm"}, None, 36),
    ],
)
def test_units_are_converted(formula, given, unit, value):
    step = json_of(steps(formula, given, unit=unit))["steps"][0]
    assert step["value"] == pytest.approx(value)
    assert_recomputes(step)


def test_a_formula_uses_results_and_earlier_steps():
    case = beam("SBD30-100", load="100 kg") | steps("beam.load/beam.deflection_load")
    case["steps"].append({"name": "twice", "formula": "2*r", "unit": "kN/mm"})
    assert results(case)["steps.twice"] == pytest.approx(2 * 48 * 68_000 * 3.7e6 / 2000**3 / 1000)


@pytest.mark.parametrize(
    ("limits", "outcome"),
    [
        ({"min": "0.5 m"}, [(True, 0.5)]),
        ({"max": "b"}, [(False, 2.5)]),
        ({"min": "2 m", "max": "4 m"}, [(False, 2), (True, 0.25)]),
        ({"min": 0}, [(True, None)]),
        ({"max": "-1 m"}, [(False, None)]),
    ],
)
def test_limits(limits, outcome):
    checks = json_of(steps("a", {"a": "1000 mm", "b": "0.4 m"}, **limits))["checks"]
    assert [(check["passed"], check["utilisation"]) for check in checks] == outcome


def test_passing_only_by_sign_warns():
    assert notes_of(steps("-a", {"a": "5 mm"}, max="1 mm"))["steps.negative"]["level"] == "warning"


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ("formula: Tt*l", "Did you mean T?"),
        ("formula: beam.deflection", "unknown name"),
        ("formula: T + l", "adds a value in N·m and a value in mm"),
        ("formula: T*l, unit: mm", "not a value in mm"),
        ("formula: sin(l)", "needs plain numbers"),
        ("formula: T/(l - l)", "divides by zero"),
        ("formula: 1/(0.1 + 0.2 - 0.3)", "divides by zero"),
        ("formula: tan(pi/2)", "divides by zero"),
        ("formula: sqrt(1 - 2)", "root of a negative"),
        ("formula: (1 - 2)^0.3", "root of a negative"),
        ("formula: log(0)", "logarithm"),
        ("formula: 9^9^9", "too large"),
        ("formula: l^9^9^9", "too large"),
        ("formula: l^99", "power above 12"),
        ("formula: 2 T", "operator is missing"),
        ("formula: '1,5*T'", "comma"),
        ("formula: \"__import__('os').system('echo')\"", "cannot stand here"),
        ("formula: open(1)", "not a function"),
        ("formula: T.real", "unknown name"),
        (f"formula: {'(' * 200}1{')' * 200}", "nests more than"),
        ("formula: T*l/(G*J), unit: deg, max: 0.1", "Give the limit in such a unit"),
        ("formula: T, max: 2 mm", "Give the limit in such a unit"),
        ("formula: T*l/(G*J)*180/pi, unit: deg", "convert twice"),
        ("formula: T*n/9550, as_written: true", "needs it"),
        ("formula: LOG(2)", "log10 or ln"),
        ("formula: asin(2)", "beyond 1"),
    ],
)
def test_a_bad_formula_is_refused_with_its_line(folder, step, words):
    text = (
        f"given: {{T: 40 Nm, l: 2 m, G: 26 GPa, J: 2.1e6 mm4, n: 100 rpm}}\nsteps:\n  - {{name: r, {step}}}\n"
    )
    message = refusal(write("case.yaml", text))
    assert message.startswith("case.yaml:3: ")
    assert words in message


def test_names_are_not_reused():
    assert "already in use" in refusal(steps("1", {"r": 2}))
    assert "function or constant" in refusal(steps("1", {"pi": 3}))


def test_a_step_keeps_its_own_unit():
    assert json_of(steps("v", {"v": "1 m/h"}, unit="km/week"))["results"]["steps.r"] == {
        "value": pytest.approx(0.168),
        "unit": "km/week",
    }
