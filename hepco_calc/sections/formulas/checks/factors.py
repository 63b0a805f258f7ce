"""Numbers in a formula that repeat a conversion of units, as a catalogue's 2000 and 9550 do."""

import math
from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import islice
from itertools import product as every

from ....engine import expression as ex
from ....engine.expression import Expr, FormulaError
from ....engine.units import compatible, measure, powers, symbols_in
from ....errors.phrases import phrase
from ..inputs.readings import as_force, in_pounds, is_torque_like
from ..inputs.terms import Term, angle_of, exponents, leaf

_ARC = "_arc"  # stands for the angle that atan() gives
_MOST_TERMS, _MOST_KINDS = 200, 7
# Makers round their factors: 9550 for 9549.3, and 52 weeks for a year.
_TOLERANCE = 0.005
# Below this a number is as likely a coefficient, so it must match the whole conversion.
_DISTINCTIVE = 25
# Beside a speed of rotation these are unit factors whatever units the values have.
_ROTATION_FACTORS = (
    3.82,
    9.549,
    33.33,
    60,
    91.19,
    182.4,
    307.7,
    974,
    5252,
    7121,
    9549,
    16_667,
    19_099,
    60_000,
    63_025,
)


def _terms(expr: Expr) -> list[Term]:
    """Multiplied out, with each term of a sum taken as if it stood alone."""
    kind, operands = ex.form(expr)
    if not operands:
        return [leaf(expr)]
    if kind in ex.ARC_FUNCTIONS:
        return [Term({_ARC: Fraction(1)})]
    if kind in ("sum", "min", "max"):
        return [term for operand in operands for term in _terms(operand)][:_MOST_TERMS]
    terms = [Term()]
    for operand, power in exponents(expr):
        terms = [one * other**power for one, other in islice(every(terms, _terms(operand)), _MOST_TERMS)]
    return terms


def _expressions(written: Expr, unit: str) -> Iterator[tuple[Expr, str]]:
    """The formula, and the arguments of its functions, each with the unit that it must come out in."""
    yield written, unit
    for node in ex.walk(written):
        kind, operands = ex.form(node)
        if operands and kind not in ("sum", "min", "max") and not list(exponents(node)):
            yield from ((operand, "") for operand in operands)


def _conversions(term: Term, units: Mapping[str, str], unit: str) -> list[float]:
    """What converting the term multiplies it by, for each kind of unit in it."""
    logs: dict[object, float] = {}
    for each, power in (*((units[name], power) for name, power in term.names.items()), (unit, Fraction(-1))):
        for symbol, own in powers(each):
            kind = measure(symbol).dimension or symbol
            logs[kind] = logs.get(kind, 0.0) + math.log(measure(symbol).scale) * float(own * power)
    return [math.exp(log) for log in logs.values() if 1e-9 < abs(log) < 300][:_MOST_KINDS]


def _multipliers(term: Term) -> Iterator[tuple[float, float]]:
    """Each number as it is written and what it multiplies by, then all together; with and without the π."""
    logs = [(number, math.log(number) * float(power)) for number, power in term.numbers if number]
    largest = max(logs, key=lambda each: abs(each[1]), default=(1.0, 0.0))[0]
    for number, log in (*logs, (largest, sum(log for _, log in logs))):
        for each in {log, log + math.log(math.pi) * float(term.pis)}:
            if abs(each) < 300:
                yield number, math.exp(each)


def _near(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=_TOLERANCE)


def _is_power(number: float, base: float) -> bool:
    return _near(number, base ** round(math.log(number, base)))


def _repeats(multiplier: float, conversion: float, whole: bool, a_length: bool) -> bool:
    if _is_power(conversion, math.tau):
        return False
    size, rest = (
        (conversion, multiplier / conversion) if conversion > 1 else (1 / conversion, conversion / multiplier)
    )
    if size < _DISTINCTIVE:
        return whole and size > 1.5 and _near(rest, 1)
    if a_length:  # L/500 is a limit, and D/2000 a radius
        return _near(rest, 1) or (_near(rest, 2) and _is_power(size, 1000))
    if _is_power(size, 1000):
        return _near(rest, 0.5) or (0.9 < rest < 400 and math.isclose(rest, round(rest), rel_tol=1e-9))
    return any(_near(rest, simple) for simple in ((1, 2, 4, 0.5) if whole else (1,)))


def _repeated(term: Term, units: Mapping[str, str], unit: str) -> float | None:
    own = [*(units[name] for name in term.names), unit]
    angular = any(angle_of(each).turns or angle_of(each).radians for each in own)
    rotating = any(angle_of(each).total and compatible(each, "Hz") for each in own)
    conversions, multipliers = _conversions(term, units, unit), list(_multipliers(term))
    for chosen in every((True, False), repeat=len(conversions)):
        part = math.prod(factor for factor, taken in zip(conversions, chosen, strict=True) if taken)
        for turn, (number, multiplier) in every(
            (1, math.tau, 1 / math.tau) if angular else (1,), multipliers
        ):
            if 1e-200 < part < 1e200 and _repeats(
                multiplier, part * turn, all(chosen), _is_a_length(term, units)
            ):
                return number
    timed = any("[time]" in measure(symbol).dimension for each in own for symbol in symbols_in(each) - {"N"})
    for number, multiplier in multipliers:
        known: list[float] = list(_ROTATION_FACTORS) if rotating else []
        if timed:
            known.append(3600)
        if any(_near(max(multiplier, 1 / multiplier), factor) for factor in known):
            return number
        if rotating and abs(term.pis) == 1 and number == 30:
            return number
    return None


def _is_a_length(term: Term, units: Mapping[str, str]) -> bool:
    sized = [(units[name], power) for name, power in term.names.items() if units[name]]
    return len(sized) == 1 and sized[0][1] == 1 and compatible(sized[0][0], "m")


def _thousands(term: Term) -> float | None:
    return next(
        (n for n, _ in term.numbers if any(n == k * base for k in (1, 2, 4, 8) for base in (1e3, 1e6, 1e9))),
        None,
    )


def doubtful_factor(written: Expr, units: Mapping[str, str], unit: str) -> float | None:
    """Refuse a number that repeats a conversion. Returns one that looks like a factor for other units."""
    doubtful, units = None, {**units, _ARC: "rad"}
    for expr, wanted in _expressions(written, unit):
        terms = _terms(expr)
        bare_lengths = {units[name] for term in terms if not term.numbers for name in term.names}
        for term in terms:
            a_length = _is_a_length(term, units)
            if not term.names or (a_length and {units[name] for name in term.names} <= bare_lengths):
                continue  # as in d - L/1000
            number = _repeated(term, units, wanted)
            if number == 12 and any(abs(power) > 1 for power in term.names.values()):
                doubtful = number  # inches to feet, or the 12 of w L²/12
            elif number:
                raise FormulaError(phrase("formula.converts_twice", number=f"{number:g}"))
            elif not a_length and set(term.dimension(units)) - {"[time]"}:
                doubtful = doubtful or _thousands(term)
    return doubtful


def scales_a_length(written: Expr, units: Mapping[str, str]) -> float | None:
    """The 1000 of r/1000, which is a limit where it is compared and a slip where it is calculated with."""
    terms, units = _terms(written), {**units, _ARC: "rad"}
    return _thousands(terms[0]) if len(terms) == 1 and _is_a_length(terms[0], units) else None


def misfit(written: Expr, units: Mapping[str, str], unit: str) -> bool:
    """Whether a formula that is taken as written has factors that do not fit the units given."""
    unit = as_force(unit) if is_torque_like(unit) and in_pounds(unit) else unit
    for term in _terms(written):
        if term.names and _ARC not in term.names and term.dimension(units) == measure(unit).dimension:
            sizes = [math.log10(number) * float(power) for number, power in term.numbers if number]
            needed = sum(map(math.log10, _conversions(term, units, unit)))
            off = sum(sizes) + math.log10(math.pi) * float(term.pis) - needed
            if any(
                _near(number, known)
                for number, _ in term.numbers
                for known in _ROTATION_FACTORS
                if known != 60
            ):
                turn = math.log10(math.tau)
                if (
                    min(
                        abs(off - turns * turn - math.log10(simple))
                        for turns in range(-2, 3)
                        for simple in (0.5, 1, 2)
                    )
                    > 0.01
                ):
                    return True
            elif any(number >= 500 or number < 0.01 or number in (10, 60, 100) for number, _ in term.numbers):
                if abs(off) > 2.65:  # coefficients such as 1/384 stay within this
                    return True
            elif abs(needed) > 0.9 and unit != "km":  # a life in km counts millions of turns
                return True
    return False
