"""The own loads of a unit in a gantry, which may be shaken and may bear its motor."""

from .....engine.message import say
from .....engine.numbers import Value
from .....engine.worksheet import Scope
from .....mechanics.beams.planes import Bending
from .....mechanics.carriage_loads import signed_sum
from .....mechanics.motion.phases import Phase
from ....beam import equations as eq
from ...solution import AxisSolution


def own_loads(beam: Scope, axis: AxisSolution, bending: Bending, name: str, phase: Phase) -> dict[str, Value]:
    """Returns those loads, and prints a line for each that differs from the unit's weight at rest."""
    scope, why = Scope(beam.sheet, "beam", eq.SYMBOLS, dict(beam.values)), [say("gantry.own_loads")]
    found = {}

    def work(symbol: str, formula: str) -> None:
        found[symbol] = scope.step(
            f"{name}.{symbol}", eq.equation(f"{symbol} = {formula}"), why.pop() if why else None
        )

    for plane, weight in zip(bending.planes, bending.weights, strict=True):
        way, sign = plane.axis, plane.force_sign
        scope.values[f"a_{way}"] = shaking = Value(bending.shaking(phase, way), "m/s²")
        terms = [(sign, f"g_{way}")] if f"g_{way}" in scope.values else []
        if shaking.number:
            terms.append((-sign, f"a_{way}"))
        felt = signed_sum(terms)
        found |= {f"p_{way}": Value(weight, "N/mm"), f"P_b{way}": Value(0.0, "N")}
        if shaking.number:
            work(f"p_{way}", f"Q*({felt})/{{1000}}")
        if felt and bending.end_load:
            scope.values["m_b"] = axis.values["m_b"]
            work(f"P_b{way}", f"m_b*({felt})")
    return found
