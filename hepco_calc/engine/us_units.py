"""A metric value in inches and pounds, to print beside it."""

from .numbers import Digits, Value
from .units import measure, powers, unit_of

_WHOLE = {"N/mm²": "psi", "kg/m": "lb/ft", "N·m": "lbf·in"}
_SYMBOLS = {
    symbol: other
    for other, symbols in {
        "in": "µm mm cm dm m",
        "mi": "km",
        "lb": "gram kg t",
        "lbf": "mN N daN kN MN kgf",
        "psi": "Pa kPa MPa GPa bar",
        "hp": "W kW",
    }.items()
    for symbol in symbols.split()
}


def us_unit(unit: str) -> str | None:
    other = _WHOLE.get(unit) or unit_of(
        (_SYMBOLS.get(symbol, symbol), power) for symbol, power in powers(unit)
    )
    return other if other != unit else None


def in_us_units(what: object) -> Digits | None:
    """None for what has no metric unit. A given value gets a figure more, so that a round one comes back whole."""
    what, extra = (what.of, what.extra) if isinstance(what, Digits) else (what, 0)
    if not (isinstance(what, Value) and what.finite and (unit := us_unit(what.unit))):
        return None
    value = Value(what.number * float(measure(what.unit).scale / measure(unit).scale), unit)
    if what.exact:
        return Digits(Value(float(value.brief(max(1, extra))), exact=True).digits(), unit)
    return Digits(value.brief(extra), unit)
