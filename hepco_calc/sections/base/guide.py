"""A product's guide: its ratings, its height and its life law, as numbers and as inputs on the sheet."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from ...catalogue import Product
from ...engine.numbers import Value
from ...engine.units import Quantity
from ...engine.worksheet import Scope
from ...mechanics.guide.life import LifeLaw
from ...mechanics.guide.load_factor import COMPONENT_SYMBOLS, SYMBOLS
from ...reading.fields import Model
from .product import take_figures

SBD_LIMIT = Value(0.2, exact=True)
_LAW_SYMBOLS = {"basic_life": "L_B", "offset": "c", "exponent": "p", "max_load_factor": "LF_lim"}


def rating_keys(components: Iterable[str]) -> dict[str, str]:
    """The product's key for each rating, with its symbol."""
    return {f"ratings.{component}": COMPONENT_SYMBOLS[component][1] for component in components}


def take_guide_height(scope: Scope, product: Product) -> None:
    take_figures(scope, product, {"guide_height": "h_g"})
    if (stated := product.get("guide_height_stated")) and "guide_height" not in product.supplied:
        scope.sheet.remark("life.guide_height", stated=stated.value, used=scope.values["h_g"])


@dataclass(frozen=True)
class Guide:
    """A figure of its life law that the product leaves out is that of the SBD."""

    product: Product

    def _of_the_law(self, key: str) -> Quantity | None:
        return self.product.get(f"life_law.{key}")

    @cached_property
    def ratings(self) -> dict[str, float]:
        """The ratings that the product has."""
        return {
            name: rating.to(SYMBOLS[symbol]).number
            for name, (_, symbol) in COMPONENT_SYMBOLS.items()
            if (rating := self.product.get(f"ratings.{name}"))
        }

    @cached_property
    def law(self) -> LifeLaw:
        given = {key: figure for key in LifeLaw._fields if (figure := self._of_the_law(key))}
        return LifeLaw(**{key: figure.to(SYMBOLS[_LAW_SYMBOLS[key]]).number for key, figure in given.items()})

    @property
    def has_its_own_law(self) -> bool:
        return any(map(self._of_the_law, _LAW_SYMBOLS))

    @property
    def limit(self) -> Value:
        """The greatest load factor."""
        return given.value if (given := self._of_the_law("max_load_factor")) else SBD_LIMIT

    def _fv_of_the_law(self, keys: Model) -> Quantity | None:
        return None if "fv" in keys.model_fields_set else self._of_the_law("fv")

    def fv(self, keys: Model) -> float:
        """The variable load factor: that of the case's `keys`, unless they leave it to the law."""
        fv: Quantity = self._fv_of_the_law(keys) or vars(keys)["fv"]
        return fv.to("").number

    def take_law(self, scope: Scope, keys: Model) -> None:
        """List the law's figures and fv as inputs."""
        wanted = {f"life_law.{key}": symbol for key, symbol in _LAW_SYMBOLS.items() if self._of_the_law(key)}
        if self._fv_of_the_law(keys):
            wanted["life_law.fv"] = "f_v"
        else:
            scope.give("fv", "f_v", vars(keys)["fv"])
        usual = LifeLaw().numbers
        scope.values |= {
            symbol: Value(number, SYMBOLS[symbol], exact=True) for symbol, number in usual.items()
        }
        take_figures(scope, self.product, wanted)
