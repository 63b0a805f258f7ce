"""The natural frequency of a beam on its sheet: an estimate to follow by hand, and the solver's figure."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from ...catalogue import Product
from ...engine.check import Check
from ...engine.message import Message, Symbol, say
from ...engine.numbers import Value
from ...engine.units import Quantity
from ...engine.worksheet import Scope, Worksheet
from ...mechanics.beams.vibration import Model, Spread, hertz, lowest
from ..base import rules_of_thumb as usual
from ..base.product import MissingData, lacking, take_figures
from . import equations as eq
from .loads import mass_figures

INERTIAS = {"Ixx": "I_xx", "Iyy": "I_yy"}
_ID = "beam.frequency"


@dataclass(frozen=True, eq=False)
class Shaken:
    """What vibrates with the beam in one plane."""

    places: Sequence[float]  # where the load may be
    model_at: Callable[[Sequence[Spread], float], Model]  # with the beam's own mass, and the load there
    where: str = ""  # the key of the sentence that says where the load is, if it travels


def real_mass(sheet: Worksheet, product: Product, known: Mapping[str, Value]) -> Scope:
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
    planes: Mapping[str, Shaken],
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
    scope = real_mass(sheet, product, known)
    inertias = {key: figure.to("mm⁴").number for key in given if (figure := product.get(key))}
    spread = [Spread(0.0, known["L"].number, scope.values["Q"].number / 1000)]
    solved = {
        each: lowest(each.places, partial(each.model_at, spread)) for each in {planes[key] for key in given}
    }
    found = {key: solved[planes[key]] for key in given}
    key = min(found, key=lambda key: found[key][0] * inertias[key])
    eigenvalue, model, place = found[key]
    take_figures(scope, product, {"E": "E", key: INERTIAS[key]})
    frequency = Value(hertz(eigenvalue, scope.values["E"].number * inertias[key]), "Hz")
    where = planes[key].where and say(f"step.beam.{planes[key].where}", s=Value(place, "mm"))
    _estimate(
        scope, model, INERTIAS[key], say("step.beam.frequency", f=frequency, I=Symbol(INERTIAS[key])), where
    )
    scope.result("frequency", "f", frequency)
    sheet.note("beam.frequency")
    if limit:
        least = scope.give("min_frequency", "f_min", limit)
        sheet.check(Check(_ID, say(f"result.{_ID}"), "f", frequency, least, "min"))
    elif frequency.number < usual.FREQUENCY.number:
        sheet.note("beam.low_frequency", "warning", frequency=frequency, least=usual.FREQUENCY)
    else:
        sheet.no_limit(_ID, say(f"topic.{_ID}"), "f", frequency)


def _estimate(scope: Scope, model: Model, inertia: str, opening: Message, where: object) -> None:
    """Dunkerley's sum, written for the longest span, with the coefficients that these supports give."""
    values, span = scope.values, max(end - start for start, end in model.frame.bays)
    line = sum(each.mass * (each.end - each.start) for each in model.spread) / model.frame.length
    mass, flexibility = sum(point.mass for point in model.points), model.flexibility()
    values |= {"L_f": Value(span, "mm"), "Q": Value(1000 * line, "kg/m"), "m": Value(mass, "kg")}
    values["c_0"] = Value(math.sqrt(Model(model.frame, model.spread).eigenvalue() * line * span**4))
    is_loaded = flexibility > 1e-6 * line * span**4
    estimate = say("step.beam.estimate" if is_loaded else "step.beam.estimate_bare")
    why = (opening, " ", where, " " * bool(where), estimate)
    bare = eq.theory(f"f_0 = c_0/(2*pi*L_f^2)*sqrt(E*{inertia}*{{1000000}}/Q)")
    values["f_0"] = scope.sheet.step("beam.frequency.bare", bare, values, why)
    if is_loaded:
        values["c_m"] = Value(mass * span**3 / flexibility)
        scope.step("frequency.load", eq.theory(f"f_m = sqrt(c_m*E*{inertia}*{{1000}}/(m*L_f^3))/(2*pi)"))
        scope.step("frequency.estimate", eq.theory("f_D = f_0*f_m/sqrt(f_0^2 + f_m^2)"))
