"""How a guide's life follows from its load factor: by the SBD datasheet, or by a law of the user's."""

from dataclasses import dataclass

from ...catalogue import Product
from ...engine.numbers import Value
from ...engine.units import Quantity
from ...engine.worksheet import Scope
from ...reading.fields import Model
from .product import take_figures

SBD_LIMIT = Value(0.2, exact=True)
_SBD = {"basic_life": 50.0, "offset": 0.0, "exponent": 3.0}
_SYMBOLS = {"basic_life": "L_B", "offset": "c", "exponent": "p", "max_load_factor": "LF_lim"}


@dataclass(frozen=True)
class LifeLaw:
    """Life = basic life / (offset + (1 − offset) fv LF) ^ exponent. A figure that is left out is the SBD's."""

    product: Product

    def _given(self, key: str) -> Quantity | None:
        return self.product.get(f"life_law.{key}")

    def number(self, key: str) -> float:
        return (
            given.to("km" if key == "basic_life" else "").number if (given := self._given(key)) else _SBD[key]
        )

    @property
    def is_given(self) -> bool:
        return any(map(self._given, _SYMBOLS))

    @property
    def is_published(self) -> bool:
        return all(self.number(key) == usual for key, usual in _SBD.items())

    @property
    def limit(self) -> Value:
        return given.value if (given := self._given("max_load_factor")) else SBD_LIMIT

    def damage(self, factor: float, fv: float) -> float:
        """The basic life over the life at this load factor."""
        return float(
            (self.number("offset") + (1 - self.number("offset")) * fv * factor) ** self.number("exponent")
        )

    def factor_for(self, damage: float, fv: float) -> float:
        offset = self.number("offset")
        return max(float(damage ** (1 / self.number("exponent")) - offset), 0.0) / (1 - offset) / fv

    def take(self, scope: Scope, keys: Model) -> None:
        """Its figures, and fv from the case's `keys` unless they leave that to the law."""
        wanted = {f"life_law.{key}": symbol for key, symbol in _SYMBOLS.items() if self._given(key)}
        if self._given("fv") and "fv" not in keys.model_fields_set:
            wanted["life_law.fv"] = "f_v"
        else:
            scope.give("fv", "f_v", vars(keys)["fv"])
        scope.values |= {
            _SYMBOLS[key]: Value(usual, scope.units[_SYMBOLS[key]], exact=True) for key, usual in _SBD.items()
        }
        take_figures(scope, self.product, wanted)
