"""Every printed line recomputes, whatever the values and the units."""

import random

import pytest
import sympy
from random_cases import IMPERIAL, random_case
from support import CALCULATOR, CASES, assert_recomputes, json_of, solved, steps

import hepco_calc
from hepco_calc.engine.check import Check
from hepco_calc.engine.equation import Symbols
from hepco_calc.engine.expression import Call, FormulaError
from hepco_calc.engine.numbers import Value, plain
from hepco_calc.engine.units import measure


@pytest.mark.parametrize("decades", [1, 5])
@pytest.mark.parametrize("seed", range(60))
@pytest.mark.slow
def test_lines_recompute_and_other_units_give_the_same_results(seed, decades):
    metric, imperial = (
        json_of(random_case(seed, decades=decades)),
        json_of(random_case(seed, IMPERIAL, decades)),
    )
    assert len(metric["steps"]) > 20
    for step in metric["steps"] + imperial["steps"]:
        assert_recomputes(step)
    for id, result in metric["results"].items():
        assert imperial["results"][id]["value"] == pytest.approx(result["value"], rel=1e-8), id


def random_formula(draw, depth):
    if depth == 0:
        return draw.choice(["a", "b", "c", "a", "b", "c", "2", "0.35", "pi"])
    left, right = (random_formula(draw, draw.randint(0, depth - 1)) for _ in range(2))
    forms = [
        "({})+({})",
        "({})-({})",
        "({})*({})",
        "({})/({})",
        "-({})",
        "({})^2",
        "({})^3",
        "({})^-2",
        "{}-{}",
        "{}/{}",
        "{}*{}",
    ]
    forms += ["sqrt(abs({}))", "cbrt({})", "max({}, {})", "min({}, {})", "log(1+abs({}))"]
    return draw.choice(forms).format(left, right)


@pytest.mark.slow
def test_random_formulas_recompute_and_agree_with_python():
    draw, compared = random.Random(7), 0
    for _ in range(500):
        formula = random_formula(draw, 4)
        given = {
            name: float(f"{draw.uniform(-10, 10) * 10 ** draw.choice([0, 0, -8, 9]):.5g}") for name in "abc"
        }
        case = steps(formula, {"a": given["a"], "b": given["b"], "k": given["c"]})
        case["steps"].insert(0, {"name": "c", "formula": "k/3"})  # an operand that is rounded in print
        given["c"] /= 3
        try:
            step = json_of(case)["steps"][1]
        except hepco_calc.HepcoCalcError as error:
            assert "divides by zero" in str(error) or "too large" in str(error)
            continue
        assert_recomputes(step)
        if step["value"]:
            for text in (formula.replace("^", "**"), step["symbolic"]):
                assert eval(text, CALCULATOR | given) == pytest.approx(step["value"], rel=1e-4), formula
            compared += 1
    assert compared > 400


@pytest.mark.parametrize(
    ("formula", "symbolic", "substituted"),
    [
        ("a-(b-c)", "a - (b - c)", "-2 - (3 - (-4))"),
        ("(a+b)*c", "(a + b)*c", "(-2 + 3)*(-4)"),
        ("a/(b*c)", "a/(b*c)", "(-2)/(3*(-4))"),
        ("(-a)^2", "(-a)**2", "(-(-2))**2"),
        ("-a^2", "-a**2", "-(-2)**2"),
        ("(a/b)^3", "(a/b)**3", "((-2)/3)**3"),
        ("(b^2)^3", "(b**2)**3", "(3**2)**3"),
        ("b^2^3", "b**(2**3)", "3**(2**3)"),
        ("c*b*a", "c*b*a", "(-4)*3*(-2)"),
    ],
)
def test_brackets(formula, symbolic, substituted):
    step = json_of(steps(formula, {"a": -2, "b": 3, "c": -4}))["steps"][0]
    assert (step["symbolic"], step["substituted"]) == (symbolic, substituted)


def test_the_documented_step():
    assert json_of(CASES / "sbd-beam.yaml")["steps"][3] == {
        "id": "beam.deflection_load",
        "symbolic": "W*L**3/(48*E*I)",
        "substituted": "981*2000**3/(48*68000*3700000)",
        "printed": "0.650",
        "value": pytest.approx(0.6498410174880763, rel=1e-15),
        "unit": "mm",
    }


def test_sympy_gives_the_same_value_from_the_same_expression():
    functions = vars(sympy) | {"abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max}
    for step in solved(random_case(3)).sheet.steps:
        numbers = {sympy.Symbol(name): operand.number for name, operand in step.operands.items()}
        expression = step.equation.compiled.converted.xreplace(numbers).replace(
            lambda node: isinstance(node, Call), lambda node: functions[type(node).__name__](*node.args)
        )
        assert float(expression.doit()) == pytest.approx(step.value.number)


@pytest.mark.parametrize(
    ("number", "printed"),
    [(0.649841, "0.650"), (1.234565e-7, "1.23e-7"), (2.345001, "2.35"), (-0.99996001, "-1.00"), (18689.94, "1.87e4"),
     (490.5, "490.5"), (123456.5, "1.23e5"), (1.2345678e12, "1.23e12"), (-0.0, "0"), (54.00000000000001, "54.0")],
)  # fmt: skip
def test_rounding(number, printed):
    assert plain(Value(number).digits()) == printed


def test_a_check_shows_the_digits_that_decide_it():
    failing = Check("", "", "d", Value(2.00031234), Value(2, exact=True))
    assert tuple(map(str, (*(each.digits for each in failing.comparison()[::2]), failing.percentage()))) == (
        "2.0003",
        "2",
        "100.02",
    )
    assert Check("", "", "d", Value(0.1 + 0.2), Value(0.3, exact=True)).passed


@pytest.mark.parametrize("text", ["d = L*Q", "d = L + Q", "m = L*Q", "m = L*Q/{100}"])
def test_a_built_in_equation_with_wrong_dimensions_or_factor_is_refused(text):
    symbols = Symbols({"mm": "d L", "kg/m": "Q", "kg": "m"})
    assert symbols.equation("m = L*Q/{1000}")({"L": 500, "Q": 4}) == 2
    with pytest.raises(FormulaError):
        symbols.equation(text)({"L": 500, "Q": 4})


def test_our_units_agree_with_the_default_registry_of_pint():
    import pint

    from hepco_calc.engine.units import SYMBOLS

    registry = pint.UnitRegistry()
    ours_by_design = {"gn": "9.81 m/s**2", "rpm": "1/min", "rev": "1 count", "ozf": "1 force_ounce"}
    for symbol in SYMBOLS:
        theirs = registry.Quantity(ours_by_design.get(symbol, f"1 {symbol}")).to_base_units()
        assert float(measure(symbol).scale) == pytest.approx(theirs.magnitude, rel=1e-12), symbol
        assert dict(measure(symbol).dimension) == dict(theirs.dimensionality), symbol
