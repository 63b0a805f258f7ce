"""The natural frequency of a beam on its sheet: an estimate to follow by hand, and the solver's figure."""

from collections.abc import Mapping

from ....catalogue import Product
from ....engine.check import Check
from ....engine.message import Symbol, say
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....engine.worksheet import Scope, Worksheet
from ....mechanics.beams.frequency import DunkerleyTerms, VibratingMass, lowest_mode
from ....mechanics.beams.vibration import Spread, hertz
from ...base import rules_of_thumb as usual
from ...base.product import MissingData, lacking, take_figures
from .. import equations as eq
from ..working.loads import mass_figures

INERTIAS = {"Ixx": "I_xx", "Iyy": "I_yy"}
_ID = "beam.frequency"


def _print_real_mass(sheet: Worksheet, product: Product, known: Mapping[str, Value]) -> Scope:
    """A scope with the mass Q of each metre as it is, however own weight is taken. Needs L or L_u."""
    scope = Scope(sheet, "beam", eq.SYMBOLS, {"L_u": known.get("L_u") or known["L"]})
    take_figures(scope, product, mass_figures(product))
    if product.weighed_whole:
        scope.step("frequency.unit_mass", eq.UNIT_MASS, tabled=True)
        scope.step("frequency.mass_per_length", eq.MASS_PER_LENGTH["distributed"], tabled=True)
    return scope


def natural_frequency(
    sheet: Worksheet,
    product: Product,
    known: Mapping[str, Value],
    planes: Mapping[str, VibratingMass],
    limit: Quantity | None,
) -> None:
    """`planes` goes by the product's key for the second moment of area."""
    given = [key for key in planes if product.get(key)]
    if gap := lacking(_ID, product, ["E", *(given or planes), *mass_figures(product)]):
        if limit:
            raise MissingData(list(gap.missing))
        sheet.gaps.append(gap)
        return
    if gap := lacking("beam.frequency_across", product, planes):
        sheet.gaps.append(gap)
    scope = _print_real_mass(sheet, product, known)
    inertias = {key: figure.to("mm⁴").number for key in given if (figure := product.get(key))}
    mode = lowest_mode(planes, inertias, Spread(0.0, known["L"].number, scope.values["Q"].number / 1000))
    inertia = INERTIAS[mode.plane]
    take_figures(scope, product, {"E": "E", mode.plane: inertia})
    frequency = Value(hertz(mode.eigenvalue, scope.values["E"].number * inertias[mode.plane]), "Hz")
    opening: list[object] = [say("step.beam.frequency", f=frequency, I=Symbol(inertia)), " "]
    if planes[mode.plane].travels:
        where = "frequency_at_reach" if planes[mode.plane].is_on_a_cantilever else "frequency_at"
        opening += [say(f"step.beam.{where}", s=Value(mode.place, "mm")), " "]
    start = len(sheet.steps)
    _print_estimate(scope, DunkerleyTerms.of(mode.model), inertia, opening)
    sheet.mark_as_proof(start, _ID)
    scope.result("frequency", "f", frequency)
    sheet.note("beam.frequency")
    if limit:
        least = scope.give("min_frequency", "f_min", limit)
        sheet.check(Check(_ID, say(f"result.{_ID}"), "f", frequency, least, "min"))
    elif frequency.number < usual.FREQUENCY.number:
        sheet.note("beam.low_frequency", "warning", frequency=frequency, least=usual.FREQUENCY)
    else:
        sheet.no_limit(_ID, say(f"topic.{_ID}"), "f", frequency)


def _print_estimate(scope: Scope, terms: DunkerleyTerms, inertia: str, opening: list[object]) -> None:
    values = scope.values
    values |= {
        "L_f": Value(terms.span, "mm"),
        "Q": Value(1000 * terms.line_mass, "kg/m"),
        "m": Value(terms.point_mass, "kg"),
        "c_0": Value(terms.bare_coefficient),
    }
    why = (
        *opening,
        say("step.beam.estimate_bare" if terms.load_coefficient is None else "step.beam.estimate"),
    )
    bare = eq.theory(f"f_0 = c_0/(2*pi*L_f^2)*sqrt(E*{inertia}*{{1000000}}/Q)")
    values["f_0"] = scope.sheet.step("beam.frequency.bare", bare, values, why)
    if terms.load_coefficient is not None:
        values["c_m"] = Value(terms.load_coefficient)
        scope.step("frequency.load", eq.theory(f"f_m = sqrt(c_m*E*{inertia}*{{1000}}/(m*L_f^3))/(2*pi)"))
        scope.step("frequency.estimate", eq.theory("f_D = f_0*f_m/sqrt(f_0^2 + f_m^2)"))
