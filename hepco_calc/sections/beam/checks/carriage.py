"""The load that a beam's own loads put on the carriage of an SBD unit."""

from dataclasses import replace

from ....catalogue import Product
from ....engine.check import Check
from ....engine.equation import Equation, Source
from ....engine.message import say
from ....engine.numbers import Value
from ....engine.worksheet import Scope
from ....mechanics.beams.travel import Extreme
from ....mechanics.guide.load_factor import COMPONENT_SYMBOLS, load_factor_terms
from ...base.guide import Guide, rating_keys
from ...base.product import lacking, take_figures
from .. import equations as eq
from ..inputs.keys import Beam
from ..working.layout import Layout

CHECK = "beam.load_factor"
_COMPONENTS = {"vertical": ("L1", "M"), "horizontal": ("L2", "Mv")}


def check_carriage(scope: Scope, beam: Beam, product: Product) -> bool:
    """Returns whether the carriage is dealt with, by a check or as a gap."""
    holds_the_unit = beam.support == "cantilever"
    force, moment = _COMPONENTS[beam.bending]
    if (
        settled := _cannot_be_rated(scope, product, [force, moment] if holds_the_unit else [force])
    ) is not None:
        return settled
    if holds_the_unit:
        components = _cantilever_loads(scope, beam, force, moment)
    else:
        components = [force] if scope.values["W"].number else []
        scope.values[COMPONENT_SYMBOLS[force][0]] = scope.values["W"]
    if components:
        _rate(scope, product, components, None if holds_the_unit else "carriage_direct")
    return bool(components)


def check_any_carriage(
    scope: Scope, beam: Beam, product: Product, layout: Layout, held: Extreme | None
) -> bool:
    """The same for any beam.

    The carriage is its only support if it is `held`, else what moves, else its greatest load.
    """
    values, (force, moment) = scope.values, _COMPONENTS[beam.bending]
    standing = sorted(
        (load for load in layout.standing if load.kind == "force"),
        key=lambda load: abs(values[load.size].number),
    )
    together = [load for load in standing if values[load.at].number == values[standing[-1].at].number]
    carried = [load.size for load in layout.moving or together]
    values["W"] = Value(abs(sum(values[symbol].number for symbol in carried)), "N")
    components = [force] if held or values["W"].number else []
    if held:
        components.append(moment)
    if (settled := _cannot_be_rated(scope, product, components)) is not None:
        return settled
    formulas = [f"abs({' + '.join(carried)})"]
    if held:
        reaction, couple = held.planes[0].reaction(0)
        values |= {"R_1": Value(reaction, "N"), "M_R1": Value(couple / 1000, "N·m")}
        formulas = ["abs(R_1)", "abs(M_R1)"]
    why: str | None = (
        "carriage_cantilever" if held else "carriage_moving" if layout.moving else "carriage_greatest"
    )
    for component, formula in zip(components, formulas, strict=False):
        scope.step(
            f"carriage_{component}",
            _on_the_guide(f"{COMPONENT_SYMBOLS[component][0]} = {formula}"),
            why,
        )
        why = None
    if components:
        _rate(scope, product, components, None)
    return bool(components)


def _on_the_guide(text: str) -> Equation:
    """Here M is the pitch moment, and prints as such."""
    return replace(eq.equation(text, Source.OURS), printed_as={})


def _cannot_be_rated(scope: Scope, product: Product, components: list[str]) -> bool | None:
    """None if it can; else whether that is noted as a gap."""
    if product.family != "SBD" and not (product.get("ratings.L1") and Guide(product).has_its_own_law):
        return False
    if gap := lacking(CHECK, product, rating_keys(components)):
        scope.sheet.gaps.append(gap)
        return True
    return None


def _rate(scope: Scope, product: Product, components: list[str], why: str | None) -> None:
    take_figures(scope, product, rating_keys(components))
    equation = _on_the_guide(f"LF = {load_factor_terms(components)}")
    factor = scope.solve("load_factor", equation, why or "")
    scope.sheet.check(
        Check(CHECK, say("result.beam.load_factor"), "LF", factor, Guide(product).limit, guard=True)
    )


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
