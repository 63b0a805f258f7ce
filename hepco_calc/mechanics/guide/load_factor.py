"""The manufacturer's load factor: the sum of five loads, each over its rating."""

from collections.abc import Iterable, Mapping

from ...engine.equation import Equation, Source, Symbols
from ..carriage_loads import CarriageLoads

SYMBOLS = Symbols(
    {
        "N": "L_1 L_2 L_1max L_2max F_x F_y F_z",
        "N·m": "M_s M M_v M_smax M_max M_vmax",
        "mm": "x y z h h_g",
        "m": "s s_a s_c s_d s_cyc",
        "s": "t t_a t_c t_d t_m t_cyc",
        "m/s": "u v v_p v_m",
        "m/s²": "g a a_d a_x a_min",
        "kg": "m",
        "%": "q D",
        "": "LF LF_r LF_lim f_v S N c p",
        "km": "L_10 L_B 50",
        "h": "L_h",
        "h/week": "H",
        "km/week": "s_w",
        "week": "n_w",
        "year": "n_a",
    },
    series="life",
    printed_as={"S": "S_L"},
)
equation = SYMBOLS.equation

# The five loads, by the names of their ratings. Each has a symbol, and its rating has one.
COMPONENT_SYMBOLS = {
    "L1": ("L_1", "L_1max"),
    "L2": ("L_2", "L_2max"),
    "Ms": ("M_s", "M_smax"),
    "M": ("M", "M_max"),
    "Mv": ("M_v", "M_vmax"),
}
# The signed load whose size each of the five is. The drive takes the force along x.
SIGNED = {"L1": "F_z", "L2": "F_y", "Ms": "M_s", "M": "M", "Mv": "M_v"}

Sizes = Mapping[str, float]  # of loads or of ratings, in N and N·m, by those names


def sizes_of(loads: CarriageLoads) -> dict[str, float]:
    """The five loads, without those that are zero."""
    return {name: abs(size) for name, signed in SIGNED.items() if (size := loads.of(signed))}


def load_factor_terms(components: Iterable[str]) -> str:
    return " + ".join("/".join(COMPONENT_SYMBOLS[component]) for component in components)


def load_factor_equation(components: Iterable[str]) -> Equation:
    return equation(f"LF = {load_factor_terms(components)}", Source.PUBLISHED, 1)


def load_factor(sizes: Sizes, ratings: Sizes) -> float:
    numbers = {}
    for name, size in sizes.items():
        load, rating = COMPONENT_SYMBOLS[name]
        numbers[load], numbers[rating] = size, ratings[name]
    return load_factor_equation(sizes)(numbers) if sizes else 0.0
