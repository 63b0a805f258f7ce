"""The checks of the beam itself, in the order of the sheet: deflection, stress and twist."""

from .....engine.numbers import Value
from .....mechanics.beams.travel import Extreme
from ....beam.checks.limits import reactions, support_results
from ....beam.checks.worst_states import Proof
from ..solve import AxisBeam
from ..working.table import phase_table
from .guide_height import weigh_unknown_height
from .notes import write_notes
from .stress import check_stress, check_stress_in_a_stop
from .twist import check_twist


def check_bending(beam: AxisBeam) -> Extreme:
    """Returns the greatest deflection."""
    scope, sweep, planes = beam.scope, beam.sweep, beam.planes
    ranges = support_results(scope, sweep, beam.sag.resultant)
    if len(planes) > 1:
        reactions(scope, sweep, 1, "side_reaction")
    names = [(plane.inertia_symbol, f"_{plane.axis}") for plane in planes]
    proof = Proof(
        scope, sweep, names, beam.loads_at, beam.opening, ranges, beam.tables, is_all_for_the_annex=True
    )
    proof.sag, proof.greatest = beam.sag.measure, beam.sag.greatest
    beam.tables.append((len(scope.sheet.steps), phase_table(beam.bending, beam.sag.by_phase())))
    deflected = proof.deflection(beam.keys.max_deflection)
    scope.result("moving_position", "x_P", Value(deflected.position, "mm"))
    moment = sweep.worst(beam.sag.resultant("moment", [1e-3] * len(planes))).peak.size
    scope.sheet.result("beam.moment", "M_b", Value(moment, "N·m"))
    stress = check_stress(beam, proof)
    check_twist(scope, beam.axis, beam.product, beam.bending.frame)
    weigh_unknown_height(beam, {"deflection": proof.sag} | ({"stress": stress} if stress else {}), deflected)
    if stress and beam.axis.stops:
        check_stress_in_a_stop(beam, stress)
    write_notes(beam, deflected)
    return deflected
