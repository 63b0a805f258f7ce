"""The roll moment on the beam, and the twist that it causes. Every support holds the beam against it."""

from .....catalogue import Product
from .....engine.equation import Source
from .....engine.message import Gap, say
from .....engine.numbers import Value
from .....engine.worksheet import Scope
from .....mechanics.beams.statics import Frame
from .....mechanics.beams.twist import worst_twisting
from ....base.product import lacking, take_figures
from ....beam import equations as eq
from ....beam.checks.limits import check
from ...solution import AxisSolution
from ...working.phase_words import phase_in_words

_IN_A_SPAN = eq.equation("phi = T*{1000}*a*b/(G*J*(a + b))*{(180/pi)}", Source.THEORY)
_BEYOND_A_SUPPORT = eq.equation("phi = T*{1000}*a/(G*J)*{(180/pi)}", Source.THEORY)


def check_twist(scope: Scope, axis: AxisSolution, product: Product, frame: Frame | None) -> None:
    greatest = scope.result("torque", "T", Value(max(map(axis.loads.model.roll, axis.phases)), "N·m"))
    limit = axis.keys.max_twist
    if not limit and (gap := lacking("beam.torsion", product, ["J", "G"])):
        if greatest.number:
            scope.sheet.gaps.append(
                Gap(gap.id, say("topic.beam.twist_under", torque=greatest), gap.reason, missing=gap.missing)
            )
        return
    take_figures(scope, product, {"J": "J", "G": "G"})
    phase, torque, a, b = worst_twisting(axis.loaded, frame)
    scope.values |= {"T": Value(torque, "N·m"), "a": Value(a, "mm"), "b": Value(b or 0.0, "mm")}
    why = say(
        "step.beam.twist_beyond" if b is None else "step.beam.twist_in_span", phase=phase_in_words(phase)
    )
    angle = scope.result(
        "twist", "phi", scope.step("twist", _BEYOND_A_SUPPORT if b is None else _IN_A_SPAN, why)
    )
    scope.sheet.note("beam.twist")
    if limit:
        scope.give("max_twist", "phi_max", limit)
        check(scope, "twist", "phi", "phi_max")
    else:
        scope.sheet.no_limit("beam.twist", say("topic.beam.twist"), "phi", angle)
