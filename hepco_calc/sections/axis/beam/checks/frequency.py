"""The natural frequency of an axis's beam, and how far the offsets of its masses lower it."""

from .....engine.numbers import Value
from .....mechanics.beams.frequency import carried_mass, mass_on_one_unit
from .....mechanics.beams.rocking import frequency_with_offsets
from ....base.rules_of_thumb import FREQUENCY, NOTABLY_MORE
from ....beam.checks.frequency import natural_frequency
from ..solve import AxisBeam


def check_frequency(beam: AxisBeam) -> None:
    scope, limit = beam.scope, beam.keys.min_frequency
    masses = {key: mass_on_one_unit(beam.axis.loaded, by_lever=key == "Ixx") for key in ("Ixx", "Iyy")}
    by_mass = {
        mass: carried_mass(beam.bending, mass) for mass in masses.values()
    }  # equal ones are solved once
    planes = {key: by_mass[mass] for key, mass in masses.items()}
    natural_frequency(scope.sheet, beam.product, scope.values, planes, limit)
    if "beam.frequency" not in scope.sheet.results:
        return
    as_a_point = scope.sheet.results["beam.frequency"].value.number
    frequency = frequency_with_offsets(as_a_point, beam.carriage, beam.heights[-1].loaded)
    least = limit.to("Hz") if limit else FREQUENCY
    shown = scope.result("frequency_offset", "f_e", Value(frequency, "Hz"))
    if frequency < least.number <= as_a_point:
        scope.sheet.note("beam.rocking", "warning", frequency=shown, least=least)
    elif as_a_point > NOTABLY_MORE * frequency:
        scope.sheet.remark("beam.offsets_lower", frequency=shown)
