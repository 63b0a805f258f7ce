"""The equations and published limits for the life of a ball guide."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ...engine.equation import Equation, Source, Symbols
from ...engine.numbers import Value
from ..base import guide
from ..base.guide import load_factor_terms
from ..base.life_law import SBD_LIMIT

COMPONENT_SYMBOLS, MAX_LOAD_FACTOR = guide.COMPONENT_SYMBOLS, SBD_LIMIT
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

RELIABILITY = Value(90, "%", exact=True)
# The conditions of the published table of loads.
TABLE_LIFE = Value(10_000, "km", exact=True)
TABLE_FV = Value(2, exact=True)


@dataclass(frozen=True)
class Band:
    conditions: str
    up_to: float  # m/min
    lowest: float
    highest: float


FV_BANDS = (Band("smooth", 15, 1, 1.5), Band("slight", 60, 1.5, 2), Band("medium", math.inf, 2, 3.5))


def band_of(speed: Value) -> Band:
    return next(band for band in FV_BANDS if round(60 * speed.number, 9) <= band.up_to)


def load_factor(components: Iterable[str]) -> Equation:
    return equation(f"LF = {load_factor_terms(components)}", Source.PUBLISHED, 1)


def phase_time(time: str = "t", speed: str = "v", rate: str = "a") -> Equation:
    return equation(f"{time} = ({speed} - u)/{rate}", Source.PUBLISHED)


def weighted_cubes(numbers: Iterable[int]) -> str:
    return " + ".join(f"LF_{number}^3*(q_{number}/{{100}})" for number in numbers)


LIFE = equation("L_10 = [50]*(1/(LF*f_v))^3", Source.PUBLISHED, 2)
HOURS = equation("L_h = L_10*{1000}/(v_m*{3600})")
DISTANCE_PER_WEEK = equation("s_w = (D/{100})*H*{3600}*(v_m/{1000})", Source.PUBLISHED)
WEEKS = equation("n_w = L_10/s_w", Source.PUBLISHED)
YEARS = equation("n_a = n_w*{7}/{365.25}")
TRIANGLE_SPEED = equation("v_p = sqrt(2*s*a*a_d/(a + a_d))")
