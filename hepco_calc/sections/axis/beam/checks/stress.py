"""The bending stress in the beam of an axis."""

from dataclasses import replace

from .....engine.equation import Equation, Source
from .....engine.message import say
from .....engine.numbers import Value
from .....mechanics.beams.travel import Measure, resultant
from .....mechanics.motion.refining import refined
from ....base.product import MissingData, lacking, take_figures
from ....beam import equations as eq
from ....beam.checks.limits import check
from ....beam.checks.worst_states import Proof
from ...working.phase_words import state_in_words
from ..solve import AxisBeam


def _stress_equation(beam: AxisBeam) -> Equation:
    terms = (f"abs(M_{each.axis})*{{1000}}*y_{each.axis}/{each.inertia_symbol}" for each in beam.planes)
    return eq.equation(f"sigma = {' + '.join(terms)}", Source.THEORY)


def check_stress(beam: AxisBeam, proof: Proof) -> Measure | None:
    """Work out the stress at a corner of the section, where both planes add up."""
    scope, product, planes = beam.scope, beam.product, beam.planes
    fibres = {plane.fibre: f"y_{plane.axis}" for plane in planes}
    if gap := lacking("beam.stress", product, fibres):
        if "allowable_stress" in product.supplied:
            raise MissingData(list(gap.missing))
        scope.sheet.gaps.append(gap)
        return None
    take_figures(
        scope,
        product,
        fibres | ({"allowable_stress": "sigma_max"} if product.get("allowable_stress") else {}),
    )
    scales = [
        scope.values[f"y_{plane.axis}"].number / scope.values[plane.inertia_symbol].number for plane in planes
    ]
    measure = resultant("moment", scales, [(1, 1), (1, -1)] if len(planes) > 1 else ())
    phases = refined(beam.given.phases, lambda phase: beam.bending.sweep([phase]).worst(measure).peak.size)
    is_swept = phases == beam.axis.phases and not beam.axis.stops
    sweep = beam.sweep if is_swept else beam.bending.sweep([*phases, *beam.axis.stops])
    proof.moments(worst := sweep.worst(measure), scales)
    stress = scope.solve(
        "stress",
        _stress_equation(beam),
        "corner_stress" if len(planes) > 1 else "stress_of_moment",
    )
    scope.result("stress_position", "x_sigma", Value(worst.peak.x, "mm"))
    if "sigma_max" in scope.values:
        check(scope, "stress", "sigma", "sigma_max")
    else:
        scope.sheet.no_limit("beam.stress", say("topic.beam.stress"), "sigma", stress, "no_stress_limit")
    return measure


def check_stress_in_a_stop(beam: AxisBeam, measure: Measure) -> None:
    """Work it out again where another load than a move's own, or the other direction, makes that worse."""
    scope, axis = beam.scope, beam.heights[-1]
    bending = replace(beam.bending, axis=axis.loaded)
    worst = bending.sweep(axis.worst_stops).worst(measure)
    if worst.peak.size <= scope.values["sigma"].number * (1 + 1e-6):
        return
    x, own = worst.peak.x + 1e-6 * (worst.peak.inside - worst.peak.x), dict(scope.values)
    for plane, bent in zip(beam.planes, worst.planes, strict=True):
        own[f"M_{plane.axis}"] = Value(bent.at("moment", x) / 1000, "N·m")
    state, place = state_in_words(bending.states[worst.passage]), Value(worst.peak.x, "mm")
    why = say("step.beam.stress_stop", state=state, s=Value(worst.position, "mm"), x=place)
    stress = scope.sheet.step("beam.stress_stop", _stress_equation(beam), own, why, symbol="sigma_e")
    scope.result("stress_stop", "sigma_e", stress)
    if "sigma_max" in own:
        check(scope, "stress_stop", "sigma_e", "sigma_max")
