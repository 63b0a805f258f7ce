"""The load that a beam's own loads put on the carriage of an SBD unit."""

from ...catalogue import Product
from ...engine.check import Check
from ...engine.equation import Source
from ...engine.message import say
from ...engine.worksheet import Scope
from ..base.guide import COMPONENT_SYMBOLS, MAX_LOAD_FACTOR, load_factor_terms, rating_keys
from ..base.product import lacking, take_figures
from . import equations as eq
from .inputs import Beam

CHECK = "beam.load_factor"
_COMPONENTS = {"vertical": ("L1", "M"), "horizontal": ("L2", "Mv")}


def check_carriage(scope: Scope, beam: Beam, product: Product) -> bool:
    """Returns whether the carriage is dealt with, by a check or as a gap."""
    holds_the_unit = beam.support == "cantilever"
    if product.family != "SBD":
        return False
    force, moment = _COMPONENTS[beam.bending]
    if gap := lacking(CHECK, product, rating_keys([force, moment] if holds_the_unit else [force])):
        scope.sheet.gaps.append(gap)
        return True
    if holds_the_unit:
        components = _cantilever_loads(scope, beam, force, moment)
    else:
        components = [force] if scope.values["W"].number else []
        scope.values[COMPONENT_SYMBOLS[force][0]] = scope.values["W"]
    if components:
        rate_carriage(scope, product, components, None if holds_the_unit else "carriage_direct")
    return bool(components)


def rate_carriage(scope: Scope, product: Product, components: list[str], why: str | None) -> None:
    take_figures(scope, product, rating_keys(components))
    equation = eq.equation(f"LF = {load_factor_terms(components)}", Source.OURS)
    factor = scope.solve("load_factor", equation, why or "")
    scope.sheet.check(Check(CHECK, say("result.beam.load_factor"), "LF", factor, MAX_LOAD_FACTOR, guard=True))


def _cantilever_loads(scope: Scope, beam: Beam, force: str, moment: str) -> list[str]:
    """The carriage bears the unit's real weight, whichever method its deflection follows."""
    values, forces, moments = scope.values, [], []
    if values["W"].number:
        forces, moments = ["W"], ["W*a" if beam.position else "W*L"]
    if "q" in values and values["q"].number:
        forces, moments = [*forces, "q*L"], [*moments, "q*L^2/2"]
    loads = f"({' + '.join(moments)})/{{1000}}" if moments else ""
    why: str | None = "carriage_cantilever"
    if beam.self_weight != "none":
        if "m_u" not in values:
            values["L_u"] = scope.give("length", "L_u", beam.length) if beam.length else values["L"]
            scope.step("unit_mass", eq.equation("m_u = Q*L_u/{1000}"), "unit_mass")
        own = scope.step(
            "carriage_own_moment", eq.equation("M_u = m_u*g*(L - L_u/2)/{1000}", Source.OURS), why
        )
        forces, why = [*forces, "m_u*g"], None
        if own.number >= 0:
            loads = f"{loads} + M_u" if loads else "M_u"
        else:  # the tail outweighs the arm, most of all when the load is off
            loads = f"max({loads} + M_u, -M_u)" if loads else "-M_u"
    if not forces:
        return []
    for component, terms in ((force, " + ".join(forces)), (moment, loads)):
        scope.step(
            f"carriage_{component}",
            eq.equation(f"{COMPONENT_SYMBOLS[component][0]} = {terms}", Source.OURS),
            why,
        )
        why = None
    return [force, moment]
