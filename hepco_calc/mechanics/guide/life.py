"""From load factors to a life: the law, the mean over a cycle, and the life in distance and in time."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ...engine.equation import Equation, Source
from ..lines import Line, Lines
from .load_factor import equation

LIFE = equation("L_10 = [50]*(1/(LF*f_v))^3", Source.PUBLISHED, 2)
DISTANCE_PER_WEEK = equation("s_w = (D/{100})*H*{3600}*(v_m/{1000})", Source.PUBLISHED)
WEEKS = equation("n_w = L_10/s_w", Source.PUBLISHED)
_YEARS = equation("n_a = n_w*{7}/{365.25}")


class LifeLaw(NamedTuple):
    """Life = basic life / (offset + (1 − offset) fv LF) ^ exponent. The defaults are those of the SBD datasheet."""

    basic_life: float = 50.0  # km
    offset: float = 0.0
    exponent: float = 3.0

    @property
    def is_published(self) -> bool:
        return self == LifeLaw()

    @property
    def numbers(self) -> dict[str, float]:
        return {"L_B": self.basic_life, "c": self.offset, "p": self.exponent}

    def loading(self, factor: str) -> str:
        """The term that the law raises to its exponent, for a load factor with this symbol."""
        return f"(c + (1 - c)*f_v*{factor})" if self.offset else f"(f_v*{factor})"

    @property
    def equation(self) -> Equation:
        return LIFE if self.is_published else equation(f"L_10 = L_B/{self.loading('LF')}^p", Source.OURS)

    def damage(self, factor: float, fv: float) -> float:
        """The basic life over the life at this load factor."""
        return float((self.offset + (1 - self.offset) * fv * factor) ** self.exponent)

    def factor_for(self, damage: float, fv: float) -> float:
        """The load factor that does this damage."""
        return max(float(damage ** (1 / self.exponent) - self.offset), 0.0) / (1 - self.offset) / fv


class Share(NamedTuple):
    factor: float
    percent: float  # of the time, or of the distance


@dataclass(frozen=True)
class MeanLoadFactor:
    """The load factor that wears a guide as much as a cycle does."""

    factor: float
    shares: Mapping[int, Share]  # by the number that its lines give each
    lines: tuple[Line, ...]


def weighted_cubes(numbers: Iterable[int]) -> str:
    return " + ".join(f"LF_{number}^3*(q_{number}/{{100}})" for number in numbers)


def mean_load_factor(
    law: LifeLaw, fv: float, shares: Mapping[int, Share], by_time: bool, under_one_root: bool = False
) -> MeanLoadFactor:
    """The mean by Miner's rule. For the datasheet's law that is the cubic mean, which it weights by time."""
    lines = Lines(law.numbers | {"f_v": fv, "LF": 0.0})
    for number, (factor, percent) in shares.items():
        lines.numbers |= {f"LF_{number}": factor, f"q_{number}": percent}
    source = Source.PUBLISHED if by_time else Source.OURS
    if not law.is_published:
        damages = " + ".join(f"{law.loading(f'LF_{n}')}^p*(q_{n}/{{100}})" for n in shares)
        lines.work("damage", equation(f"S = {damages}", Source.OURS))
        if any(each.factor for each in shares.values()):
            mean = "(S^(1/p) - c)/((1 - c)*f_v)" if law.offset else "S^(1/p)/f_v"
            lines.work("load_factor", equation(f"LF = {mean}", Source.OURS))
    elif under_one_root:
        lines.work("load_factor", equation(f"LF = cbrt({weighted_cubes(shares)})", source))
    else:
        lines.work("weighted_cubes", equation(f"S = {weighted_cubes(shares)}", source))
        lines.work("load_factor", equation("LF = cbrt(S)", source))
    return MeanLoadFactor(lines.numbers["LF"], shares, tuple(lines.worked))


class CycleUse(NamedTuple):
    """The use of an axis whose whole cycle is known, in metres and seconds."""

    distance: float
    moving_time: float
    cycle_time: float
    hours_per_week: float | None = None


class SpeedUse(NamedTuple):
    """The use as the datasheet asks for it. Whatever is unknown leaves out the lives that need it."""

    mean_speed: float | None = None
    duty: float | None = None  # in % of the working hours
    hours_per_week: float | None = None


@dataclass(frozen=True)
class GuideLife:
    """The L10 life. One that nothing limits is infinite, and one that the use does not tell is None."""

    distance: float  # km
    cycles: float | None
    hours: float | None  # in motion
    weeks: float | None
    years: float | None
    lines: tuple[Line, ...]
    numbers: Mapping[str, float]  # the result of each line, by its symbol


def _lines_for_cycles(life: Line, use: CycleUse) -> list[Line]:
    lines = [
        life,
        Line("cycles", equation("N = L_10*{1000}/s_cyc")),
        Line("hours", equation("L_h = N*t_m/{3600}")),
    ]
    if not use.hours_per_week:
        return lines
    weekly = Line("distance_per_week", equation("s_w = s_cyc*H*{3600}/(t_cyc*{1000})"))
    return [weekly, *lines, Line("weeks", equation("n_w = N*t_cyc/(H*{3600})")), Line("years", _YEARS)]


def _lines_for_speed(life: Line, use: SpeedUse) -> list[Line]:
    lines = [life]
    if use.mean_speed:
        lines.append(Line("hours", equation("L_h = L_10*{1000}/(v_m*{3600})")))
    if use.mean_speed and use.duty and use.hours_per_week:
        lines += [Line("distance_per_week", DISTANCE_PER_WEEK), Line("weeks", WEEKS), Line("years", _YEARS)]
    return lines


def guide_life(law: LifeLaw, fv: float, factor: float, use: CycleUse | SpeedUse) -> GuideLife:
    """`factor` is the mean load factor."""
    first = Line("distance", law.equation)
    if isinstance(use, CycleUse):
        lines = _lines_for_cycles(first, use)
        given = {"s_cyc": use.distance, "t_m": use.moving_time, "t_cyc": use.cycle_time}
    else:
        lines = _lines_for_speed(first, use)
        given = {"v_m": use.mean_speed or 0.0, "D": use.duty or 0.0}
    given |= law.numbers | {"f_v": fv, "LF": factor, "H": use.hours_per_week or 0.0}
    wears, found = factor > 0 or law.offset > 0, dict[str, float]()
    for name, each in lines:
        found[each.symbol] = each(given | found) if wears or name == "distance_per_week" else math.inf
    return GuideLife(
        found["L_10"],
        found.get("N"),
        found.get("L_h"),
        found.get("n_w"),
        found.get("n_a"),
        tuple(lines),
        found,
    )
