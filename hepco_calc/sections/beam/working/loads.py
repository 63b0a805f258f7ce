"""The section of a beam and its loads, as the values that its equations take."""

from ....catalogue import Product
from ....engine.message import say
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....engine.worksheet import Provenance, Scope
from ...base.product import take_figures
from ...base.solution import OtherMethod
from .. import equations as eq
from ..inputs.keys import Beam, PointLoad

# The published method reads the mass of a whole SBD unit as the mass of this length.
REFERENCE_LENGTH = Value(1.0, "m", exact=True)
OWN_WEIGHT_METHODS = OtherMethod(
    "self_weight", ("published", "distributed"), "beam.deflection", always_named=True
)


def point_load(scope: Scope, loads: tuple[PointLoad, ...], provenance: Provenance) -> None:
    terms = []
    for number, load in enumerate(loads, 1):
        is_mass, alone = load.value.fits("kg"), len(loads) == 1
        symbol = ("m" if is_mass else "W") if alone else f"{'m' if is_mass else 'F'}_{number}"
        label = load.name or say("given.beam.mass" if is_mass else "given.beam.load")
        scope.give(f"load_{number}", symbol, load.value, provenance, label)
        terms.append(f"{symbol}*g" if is_mass else symbol)
    if not terms:
        scope.values["W"] = Value(0.0, "N")
    elif terms != ["W"]:
        scope.step("load", eq.equation(f"W = {' + '.join(terms)}"), "weight" if len(terms) == 1 else "load")
    scope.result("load", "W")


def uniform_load(scope: Scope, load: Quantity | None) -> None:
    if load is None:
        return
    if load.fits("kg/m"):
        scope.give("uniform_load", "q_m", load)
        scope.step("uniform_load_force", eq.UNIFORM_WEIGHT, "uniform_weight")
    else:
        scope.give("uniform_load", "q", load)


def own_weight(scope: Scope, beam: Beam, product: Product) -> None:
    if beam.self_weight == "none" or product.weighed_whole:
        scope.sheet.choose("beam.self_weight", say(f"self_weight.{beam.self_weight}"))
    if beam.self_weight == "none" or not product.weighed_whole:
        return
    scope.values |= {"L_u": scope.values["L"], "L_ref": REFERENCE_LENGTH}
    if beam.length and not beam.supports:
        scope.give("length", "L_u", beam.length)
    scope.step(
        "unit_mass", eq.UNIT_MASS, "unit_mass" if beam.length or beam.supports else "unit_mass_of_span"
    )
    why = say(f"step.beam.mass_per_length_{beam.self_weight}", reference=REFERENCE_LENGTH)
    scope.step("mass_per_length", eq.MASS_PER_LENGTH[beam.self_weight], why)


def line_load(scope: Scope, shown: bool) -> None:
    """Own weight and uniform load as one force per length. The line is kept only where it is `shown`."""
    present = {symbol for symbol, value in scope.values.items() if value.number}
    terms = [term for symbol, term in (("Q", eq.OWN_WEIGHT_TERM), ("q", "q")) if symbol in present]
    if not terms:
        scope.values["p"] = Value(0.0, "N/mm")
        return
    equation = eq.equation(f"p = {' + '.join(terms)}")
    if shown:
        scope.step("line_load", equation, "line_load")
    else:
        scope.values["p"] = Value(equation(scope.numbers), "N/mm")


def mass_figures(product: Product) -> dict[str, str]:
    return {"mass_rate": "m_L", "fixed_mass": "m_0"} if product.weighed_whole else {"mass_per_length": "Q"}


def real_mass_per_length(product: Product, length: float) -> float:
    """The mass of each metre as it is, however own weight is taken. It is 0 if the product lacks its figures."""
    numbers = {"L_u": length}
    for key, symbol in mass_figures(product).items():
        if not (figure := product.get(key)):
            return 0.0
        numbers[symbol] = figure.to(eq.SYMBOLS[symbol]).number
    if not product.weighed_whole:
        return numbers["Q"]
    return eq.MASS_PER_LENGTH["distributed"](numbers | {"m_u": eq.UNIT_MASS(numbers)})


def take_section(scope: Scope, beam: Beam, product: Product) -> None:
    fibre = f"y_{beam.bending}"
    wanted = {"E": "E", "Ixx" if beam.bending == "vertical" else "Iyy": "I"}
    if product.get(fibre) or product.get("allowable_stress"):
        wanted[fibre] = "y"
    if product.get("allowable_stress"):
        wanted["allowable_stress"] = "sigma_max"
    if beam.self_weight != "none":
        wanted |= mass_figures(product)
    take_figures(scope, product, wanted)
