"""The published figures for the life of a ball guide, and the equations that its datasheet template prints."""

import math
from dataclasses import dataclass

from ...engine.equation import Equation, Source
from ...engine.numbers import Value
from ...mechanics.guide import life
from ...mechanics.guide import load_factor as factor
from ..base.guide import SBD_LIMIT

# A brand's own copy of that template uses these names.
SYMBOLS, COMPONENT_SYMBOLS, load_factor = (
    factor.SYMBOLS,
    factor.COMPONENT_SYMBOLS,
    factor.load_factor_equation,
)
LIFE, DISTANCE_PER_WEEK, WEEKS = life.LIFE, life.DISTANCE_PER_WEEK, life.WEEKS
MAX_LOAD_FACTOR, equation = SBD_LIMIT, factor.equation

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


def phase_time(time: str = "t", speed: str = "v", rate: str = "a") -> Equation:
    return equation(f"{time} = ({speed} - u)/{rate}", Source.PUBLISHED)
