"""The manufacturer's load factor, which every section that loads a carriage checks."""

from collections.abc import Iterable

from ...catalogue import Product
from ...engine.worksheet import Scope
from .product import take_figures

# Each load component's symbol and the symbol of its rating.
COMPONENT_SYMBOLS = {
    "L1": ("L_1", "L_1max"),
    "L2": ("L_2", "L_2max"),
    "Ms": ("M_s", "M_smax"),
    "M": ("M", "M_max"),
    "Mv": ("M_v", "M_vmax"),
}


def load_factor_terms(components: Iterable[str]) -> str:
    return " + ".join("/".join(COMPONENT_SYMBOLS[component]) for component in components)


def rating_keys(components: Iterable[str]) -> dict[str, str]:
    """The product's key for each rating, with its symbol."""
    return {f"ratings.{component}": COMPONENT_SYMBOLS[component][1] for component in components}


def take_guide_height(scope: Scope, product: Product) -> None:
    take_figures(scope, product, {"guide_height": "h_g"})
    if (stated := product.get("guide_height_stated")) and "guide_height" not in product.supplied:
        scope.sheet.remark("life.guide_height", stated=stated.value, used=scope.values["h_g"])
