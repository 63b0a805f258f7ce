"""Turns, catalogue factors, units and functions. Expected values are worked in SI units with math."""

import math
import random
from math import pi, tau

import pytest
from support import assert_recomputes, beam, json_of, notes_of, refusal, results, solved, steps

import hepco_calc

GIVEN = {
    "n": "3000 rpm", "w": "100 rad/s", "f": "50 Hz", "T": "5 Nm", "P": "1.5 kW", "F": "1500 N", "C": "9 kN", "L": "2 m",
    "r": "20 mm", "d": "50 mm", "v": "2 m/s", "a": "2 m/s2", "m": "5 kg", "k": "1000 N/mm", "p": "10 mm/rev", "t": "2 s",
    "J": "0.002 kg·m²", "alpha": "30000 rpm/s", "eta": 0.9, "one": "1 rev", "lead": "10 mm", "rho": "7850 kg/m3",
    "H": "40 h", "N": 10, "arm": "20 mm/rad", "phi": "30 deg", "z": "600 1/h", "u": "50 1/s",
}  # fmt: skip
OMEGA = 50 * tau


def step_of(formula, unit=None, given=GIVEN, **keys):
    data = json_of({"given": given, "steps": [{"name": "x", "formula": formula, "unit": unit} | keys]})
    assert_recomputes(data["steps"][0])
    return data["steps"][0], [note["text"] for note in data["notes"] if note["level"] == "warning"]


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [
        ("n*T", "W", 5 * OMEGA), ("2*pi*n*T", "W", 5 * OMEGA), ("6.28*n*T", "W", 5 * 50 * 6.28), ("2*pi*w*T", "W", 500),
        ("P/n", "Nm", 1500 / OMEGA), ("one", "deg", 360), ("J*a/p", "Nm", 0.4 * tau), ("J*alpha", "Nm", tau),
        ("T + J*alpha", "Nm", 5 + tau), ("(J + pi*rho*L*d^4/32)*alpha", "Nm", (0.002 + pi * 7850 * 2 * 0.05**4 / 32) * 500 * tau),
        ("pi*d*n", "m/s", pi * 2.5), ("pi*d*w", "m/s", 2.5), ("p*n", "m/s", 0.5), ("p*w", "m/s", 1 / tau), ("v/p", "rpm", 12000),
        ("v/p", "rad/s", 200 * tau), ("v/(pi*d)", "rad/s", 80), ("v/(pi*d)", "rpm", 2400 / pi), ("pi*d*n/p", "rpm", 15000 * pi),
        ("F*p/(2*pi*eta)", "Nm", 15 / tau / 0.9), ("F*p/eta", "Nm", 15 / tau / 0.9), ("N*p", "mm", 100), ("F*p", "J", 15),
        ("m*p^2", "kg·m²", 5e-4 / tau**2), ("m*(p/(2*pi))^2", "kg·m²", 5e-4 / tau**2), ("m*n^2*r", "N", 0.1 * OMEGA**2),
        ("sqrt(k/m)/(2*pi)", "Hz", math.sqrt(2e5) / tau), ("w", "Hz", 100 / tau),
        ("w/(2*pi)", "rpm", 6000 / tau), ("2*pi*n", "rpm", 3000), ("2*pi/t", "rpm", 30), ("1/t", "Hz", 0.5), ("1/n", "ms", 20),
        ("n + w", "rad/s", OMEGA + 100), ("max(n, w)", "rpm", 3000), ("n/w", "1", pi), ("n + v/(pi*d)", "rpm", 3000 + 2400 / pi),
        ("n*t", "1", 100), ("(C/F)^3*1e6/n", "h", 216e6 / 180000), ("L/(2*lead*z)", "h", 1 / 6), ("arm*n", "m/s", tau),
        ("n/phi", "Hz", 600), ("f*phi", "rpm", 250), ("f*phi", "deg/s", 1500), ("0.5*J*n^2", "J", 0.001 * OMEGA**2),
        ("sin(one/12)", "1", 0.5), ("sin(2*pi*f*t/1200)", "1", 0.5), ("exp(one/N)", "1", math.exp(tau / 10)),
        ("atan(p/(pi*d))", "deg", math.degrees(math.atan(0.2 / pi))), ("L/1000", "mm", 2), ("r/1000", "µm", 20),
        ("d - r/1000", "m", 0.04998), ("0.002*m*a", "N", 0.02), ("F*L^3/(48*k*L^3)", "mm", 1.5 / 48),
    ],
)  # fmt: skip
def test_read_one_way(formula, unit, value):
    step, warnings = step_of(formula, unit)
    assert (step["value"], warnings) == (pytest.approx(value), [])


@pytest.mark.parametrize(
    ("formula", "unit", "value", "other"),
    [
        ("r*n", "m/s", tau, "1.00"), ("lead*n", "m/s", 0.5, "3.14"), ("v/lead", "rpm", 12000, "1910"),
        ("v/(d/2)", "rpm", 4800 / tau, "4800"), ("lead*w", "m/s", 1 / tau, "1.00"), ("T*f", "W", 5 * OMEGA, "250"),
        ("(pi/L)^2*sqrt(k*L^4/m)", "Hz", pi / 2 * math.sqrt(2e5), "4410"), ("16*P/(pi*d^3*n)", "MPa", 0.024 / (pi * 0.05**3 * OMEGA), "1.22"),
        ("m*v^2/2*z", "W", 10 / 6, "10.5"), ("T*u", "W", 250, "1570"), ("sqrt(k/m)", "Hz", math.sqrt(2e5) / tau, "447"),
        ("pi*rho*L*d^4/32*alpha", "Nm", pi * 7850 * 2 * 0.05**4 / 32 * 500 * tau, "4.82"),
    ],
)  # fmt: skip
def test_read_two_ways_gives_the_other_and_the_mend(formula, unit, value, other):
    step, (warning,) = step_of(formula, unit)
    assert step["value"] == pytest.approx(value)
    assert f"The other reading gives {other}" in warning


def test_the_factor_is_printed_like_any_other():
    assert step_of("n*T", "W")[0]["substituted"] == "3000*5*(1/60)*(2*pi)"


@pytest.mark.parametrize("limit", ["1500 rpm", "25 Hz", "least"])
def test_a_limit_in_turns_against_a_speed_in_radians(limit):
    case = steps("v/R", {"v": "2 m/s", "R": "20 mm", "least": "1500 rpm"}, unit="rad/s", min=limit)
    assert json_of(case)["checks"] == [
        {"id": "steps.r", "passed": False, "utilisation": pytest.approx(25 * tau / 100)}
    ]


@pytest.mark.parametrize(
    ("formula", "unit", "omega"),
    [("2*pi*n", "rad/s", OMEGA), ("v/r", "1/s", 100), ("v/p", "rev/s", 200 * tau)],
)
def test_an_angular_speed_carries_on_into_a_power(formula, unit, omega):
    case = {
        "given": GIVEN,
        "steps": [{"name": "omega", "formula": formula}, {"name": "x", "formula": "T*omega"}],
    }
    found = solved(case).results
    assert (found["steps.omega"].unit, found["steps.x"]) == (unit, (pytest.approx(5 * omega), "W"))
    assert all(note["level"] == "note" for note in notes_of(case).values())


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("F*d/(2000*eta)", "Nm"), ("F*d/2/1000/0.9", None), ("0.0005*F*d", "Nm"), ("F*d*10^-3/2", "Nm"), ("C*r/1000", "Nm"),
        ("T + F*r/1000", "Nm"), ("m*(r/1000)^2", "kg·m²"), ("m*d^2/8e6", "kg·m²"), ("eta*H*3600*v", "km"), ("v*3.6", "km/h"),
        ("T*n/9550", "kW"), ("T*n/9550", "W"), ("9550*P/n", "Nm"), ("2*pi*n*T/60", "W"), ("pi*n*T/30", "W"), ("0.1047*n", "rad/s"),
        ("60*w/(2*pi)", "rpm"), ("pi*d*n/60000", "m/s"), ("sin(phi*pi/180)", None), ("pi*d*phi/360", "mm"), ("d/25.4", "in"),
        ("2000*T/d", "N"), ("J*n^2/182.5", "J"), ("16667/n*(C/F)^3", "h"), ("91.2*m*(v/n)^2", None), ("0.262*d*n", "m/s"),
        ("100*F/C", "%"), ("F/9.81", "kgf"), ("atan(d/L)*180/pi", "deg"),
    ],
)  # fmt: skip
def test_a_factor_that_repeats_the_conversion_is_refused(formula, unit):
    message = refusal({"given": GIVEN, "steps": [{"name": "x", "formula": formula, "unit": unit}]})
    assert "would convert twice" in message
    assert "as_written" in message


def test_a_factor_for_other_units_warns():
    assert "2000 counts as a plain coefficient" in step_of("F*L/2000", "Nm")[1][0]
    case = {"given": GIVEN, "steps": [{"name": "R", "formula": "r/1000"}, {"name": "x", "formula": "m*R^2"}]}
    assert notes_of(case)["steps.factor"]["level"] == "warning"


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [
        ("F*d/(2000*eta)", "Nm", 1500 * 0.025 / 0.9), ("m*(r/1000)^2", "kg·m²", 0.002), ("T*n/9550", "kW", 15000 / 9550),
        ("eta*H*3600*v/1000", "km", 259.2), ("F*sin(phi)", "N", 750), ("atan(d/r)", "deg", math.degrees(math.atan(2.5))),
    ],
)  # fmt: skip
def test_as_written(formula, unit, value):
    step, warnings = step_of(formula, unit, as_written=True)
    assert (step["value"], warnings) == (pytest.approx(value), [])


def test_as_written_shows_its_units_and_is_checked():
    given = {"F": "1500 N", "D": "50 mm", "eta": 0.9}
    case = steps("F*D/(2000*eta)", given, unit="Nm", max="20 Nm", as_written=True)
    assert solved(case).verdict == "fail"
    html = hepco_calc.render(solved(case), format="html").decode()
    assert "<i>F</i> in N, <i>D</i> in mm and <i>r</i> in N·m" in html
    assert "hundredfold" in refusal(case | {"given": given | {"eta": "90 %"}})
    assert "steps.misfit" in notes_of(case | {"given": given | {"D": "0.05 m"}})


@pytest.mark.parametrize(
    ("formula", "warns"),
    [("F*cos(5)", True), ("F*cos(N)", True), ("F*cos(pi/3)", False), ("F*cos(0.1)", False)],
)
def test_a_bare_angle_that_is_surely_degrees_warns(formula, warns):
    assert bool(step_of(formula)[1]) is warns


LBF, INCH = 4.4482216152605, 0.0254


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("2 kips", "N", 2000 * LBF), ("1 hp", "W", 745.69987), ("16 oz-in", "Nm", LBF * INCH), ("10 ft-lb", "Nm", 120 * LBF * INCH),
        ("1 lb·in²", "kg·m²", 0.45359237 * INCH**2), ("1 lb-in2", "kg·m²", 0.45359237 * INCH**2), ("50 rps", "rpm", 3000),
        ("60 ipm", "mm/s", 25.4), ("10 g·cm²", "kg·m²", 1e-6), ("10 gcm2", "kg·m²", 1e-6), ('30 1/2"', "mm", 774.7),
        ("1/16 in", "mm", 1.5875), ("1¾ in", "mm", 44.45), ("2 ft 3 1/2 in", "in", 27.5), ("5 N･m", "Nm", 5), ("5 mNm", "Nm", 0.005),
        ("5 mN·m", "Nm", 0.005), ("10 kg·cm", "Nm", 0.980665), ("10 lb", "N", 10 * LBF), ("10³ kg", "t", 1),
    ],
)  # fmt: skip
def test_units_that_engineers_type(typed, unit, value):
    assert step_of("q", unit, {"q": typed})[0]["value"] == pytest.approx(value)


def test_foot_pounds_are_a_torque_unless_only_an_unbalance_fits():
    step, _ = step_of("T/r", None, {"T": "10 ft-lb", "r": "1 in"})
    assert (step["value"], step["unit"]) == (pytest.approx(120), "lbf")
    step, _ = step_of("U*w^2", "N", {"U": "1 lb·in", "w": "10 rad/s"})
    assert step["value"] == pytest.approx(100 * 0.45359237 * INCH)


def test_inches_in_give_inches_out():
    step, _ = step_of("sqrt(a*b)", None, {"a": "1 ft", "b": "3 in"})
    assert (step["value"], step["unit"]) == (pytest.approx(6), "in")


def test_a_weight_per_length():
    own = {"E": "210 GPa", "Ixx": "120 cm4"}
    by_weight, by_mass = (
        results(beam(own | {"mass_per_length": typed})) for typed in ("68.67 N/m", "7 kg/m")
    )
    assert by_weight == pytest.approx(by_mass)


@pytest.mark.parametrize(
    ("formula", "value"),
    [("asin(0.5)", 30), ("acos(0.5)", 60), ("ATAN(1)", 45), ("floor(L/d/7)", 5), ("ceil(L/d/7)", 6), ("ceil(0.07/0.01)", 7),
     ("log10(1000)", 3), ("SQRT(4)*PI()", tau)],
)  # fmt: skip
def test_functions(formula, value):
    given = GIVEN | {"floor": 1}
    data = json_of({"given": given, "steps": [{"name": "x", "formula": formula}]})
    assert data["results"]["steps.x"]["value"] == pytest.approx(value)


SPELLINGS = {
    "speed": {"rpm": tau / 60, "rev/s": tau, "rad/s": 1, "deg/s": pi / 180, "tr/min": tau / 60},
    "spin_up": {"rpm/s": tau / 60, "rad/s2": 1, "rev/s²": tau},
    "length": {"mm": 1e-3, "m": 1, "in": INCH, "cm": 1e-2, "ft": 12 * INCH},
    "lead": {"mm/rev": 1e-3 / tau, "in/rev": INCH / tau, "m/rad": 1},
    "force": {"N": 1, "kN": 1e3, "lbf": LBF, "kgf": 9.80665},
    "torque": {"Nm": 1, "mNm": 1e-3, "ft-lb": 12 * INCH * LBF, "oz-in": INCH * LBF / 16},
    "power": {"W": 1, "kW": 1e3, "hp": 550 * 12 * INCH * LBF},
    "velocity": {"m/s": 1, "m/min": 1 / 60, "ipm": INCH / 60},
    "inertia": {"kg·m²": 1, "kg·cm²": 1e-4, "g·cm²": 1e-7, "lb·in²": 0.45359237 * INCH**2},
    "mass": {"kg": 1, "lb": 0.45359237},
}
KINDS = {"n": "speed", "alpha": "spin_up", "r": "length", "d": "length", "p": "lead", "F": "force", "T": "torque", "P": "power",
         "v": "velocity", "J": "inertia", "m": "mass"}  # fmt: skip
# The kind of result, its value in SI units with radians, and ways to write it.
PHYSICS = [
    ("power", "T*n", ["T*n", "2*pi*n*T", "T*n*PI()*2", "T*n/9550", "2*pi*n*T/60"]),
    ("torque", "P/n", ["P/n", "P/(2*pi*n)", "9550*P/n"]),
    ("velocity", "d/2*n", ["pi*d*n", "n*d/2", "pi*d*n/60000"]),
    ("velocity", "p*n", ["p*n", "n*p/60"]),
    ("speed", "v/p", ["v/p"]),
    ("speed", "2*v/d", ["v/(pi*d)", "2*v/d"]),
    ("torque", "F*p", ["F*p", "F*p/(2*pi)"]),
    ("torque", "J*alpha + T", ["J*alpha + T", "T + 2*pi*J*alpha"]),
    ("force", "m*r*n**2", ["m*r*n^2", "m*r*(2*pi*n)^2", "m*(r*n)^2/r"]),
    ("inertia", "m*p**2", ["m*p^2", "m*(p/(2*pi))^2"]),
    ("torque", "F*d/2", ["F*d/2", "0.5*d*F"]),
]


def test_one_formula_in_any_units_and_spelling_gives_one_quantity_or_a_refusal():
    draw, answered = random.Random(11), 0
    for _ in range(600):
        kind, truth, spellings = draw.choice(PHYSICS)
        formula, si = draw.choice(spellings), {name: draw.uniform(0.5, 50) for name in KINDS}
        units = {name: draw.choice(list(SPELLINGS[own])) for name, own in KINDS.items() if name in truth}
        if "pi" in formula:
            units |= (
                {"p": "mm/rev"} if "p" in units else {}
            )  # with m/rad, a π would be the user's own coefficient
            units |= {"alpha": "rpm/s"} if "alpha" in units else {}
        given = {
            name: f"{si[name] / SPELLINGS[KINDS[name]][unit]:.12e} {unit}" for name, unit in units.items()
        }
        unit = draw.choice(list(SPELLINGS[kind]))
        try:
            value = results({"given": given, "steps": [{"name": "x", "formula": formula, "unit": unit}]})[
                "steps.x"
            ]
        except hepco_calc.HepcoCalcError as error:
            assert "convert twice" in str(error) and any(factor in formula for factor in ("9550", "60")), (
                formula,
                given,
                unit,
            )
        else:
            assert value * SPELLINGS[kind][unit] == pytest.approx(eval(truth, si)), (formula, given, unit)
            answered += 1
    assert answered > 450


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [
        ("0.159*sqrt(k/m)", "Hz", 0.159 * math.sqrt(2e5)),
        ("0.177*F*p", "Nm", 0.177 * 15),
        ("m*p^2/39.48", "kg·m²", 5e-4 / 39.48),
    ],
)
def test_a_coefficient_that_holds_the_turn_is_not_converted_again(formula, unit, value):
    step, (warning,) = step_of(formula, unit)
    assert step["value"] == pytest.approx(value)
    assert "coefficient may already convert" in warning


@pytest.mark.parametrize(
    ("formula", "given", "unit", "warns"),
    [
        ("9550*P/n", {"P": "3 kW", "n": "9 rpm"}, "Nm", False), ("9550*P/n", {"P": "3 W", "n": "9 rpm"}, "Nm", True),
        ("5252*P/n", {"P": "2 hp", "n": "9 rpm"}, "ft·lbf", False), ("5252*P/n", {"P": "2 kW", "n": "9 rpm"}, "ft·lbf", True),
        ("F*L^3/(48*E*I)", {"F": "1 N", "L": "1 mm", "E": "1 MPa", "I": "1 cm4"}, "mm", True),
        ("F*L^3/(48*E*I)", {"F": "1 N", "L": "1 mm", "E": "1 MPa", "I": "1 mm4"}, "mm", False),
    ],
)  # fmt: skip
def test_as_written_with_values_in_other_units_than_its_factors_are_for(formula, given, unit, warns):
    assert bool(step_of(formula, unit, given, as_written=True)[1]) is warns
