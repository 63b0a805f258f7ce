"""The speed and acceleration of a unit: checked against its limits, or else held to a rule of thumb."""

from ...catalogue import Product
from ...engine.check import Check
from ...engine.equation import Symbols
from ...engine.message import Note, Unit, say
from ...engine.numbers import Value
from ...engine.worksheet import Scope, Worksheet
from . import rules_of_thumb as usual
from .product import take_figures

_SYMBOLS = Symbols({"m/s": "v_max", "m/s²": "a_max"})


def _meant(value: Value) -> tuple[str, Value]:
    """The unit that was probably meant, and the value in it."""
    if value.unit == "m/s" and value.number <= 60 * usual.SPEED.number:
        return "m/min", Value(value.number / 60, "m/s")
    return f"m{value.unit}", Value(value.number / 1000, value.unit)


def check_motion(
    sheet: Worksheet, section: str, product: Product, speed: Value | None, acceleration: Value | None
) -> None:
    for name, symbol, value, most in (
        ("speed", "v", speed, usual.SPEED),
        ("acceleration", "a", acceleration, usual.ACCELERATION),
    ):
        if value and product.get(f"max_{name}"):
            take_figures(scope := Scope(sheet, section, _SYMBOLS), product, {f"max_{name}": f"{symbol}_max"})
            id, limit = f"{section}.{name}", scope.values[f"{symbol}_max"]
            sheet.check(Check(id, say(f"given.life.{name}"), symbol, value, limit, guard=True))
        elif value and value.number > most.number * (1 + 1e-9):
            unit, meant = _meant(value)
            message = say(f"note.life.high_{name}", value=value, most=most, unit=Unit(unit), meant=meant)
            sheet.add_note(Note(f"life.odd_{name}", "warning", message))
