"""A solved guide life."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from ...engine.message import Message, say
from ...engine.numbers import Digits, Value, to_place
from ..base.guide import Guide
from ..base.solution import Headline, Setting, Solution
from .duty import LifeFigures


def handy_life(values: Mapping[str, Value]) -> Value | None:
    """A life under a year in weeks, days, or hours in motion."""
    if "n_a" not in values or values["n_a"].number >= 1:
        return None
    weeks = values["n_w"]
    if weeks.number >= 2:
        return weeks
    return Value(7 * weeks.number, "day") if 7 * weeks.number >= 1 else values["L_h"]


@dataclass(kw_only=True)
class Lifetime(Solution):
    values: dict[str, Value]  # by symbol
    guide: Guide
    averaged: bool  # over several states of load

    def headlines(self, setting: Setting) -> list[Headline]:
        results, shown = self.sheet.results, self.sheet.shown
        if not self.values["L_10"].finite:
            return [Headline(say("result.life.distance"), say("answer.unlimited"))]
        time = "life.years" if "life.years" in results else "life.hours"
        factor = say("result.life.load_factor" if self.averaged else "check.life.load_factor")
        lives = [Headline(say(f"result.{id}"), shown(id)) for id in ("life.distance", time) if id in results]
        if handy := handy_life(self.values):
            lives[1] = Headline(say("result.life.hours" if handy.unit == "h" else "heading.life"), handy)
        return [*lives, Headline(factor, shown("life.load_factor"))]

    def findings(self, setting: Setting) -> list[Message]:
        distance = self.sheet.shown("life.distance")
        if not self.values["L_10"].finite:
            return [say("conclusion.no_fatigue")]
        if "n_a" in self.values and isinstance(years := self.sheet.shown("life.years"), Message):
            return [say("conclusion.life_beyond", distance=distance, years=years)]
        if "n_a" in self.values:
            time = handy_life(self.values) or self._about_years()
            return [say("conclusion.life_in_years", distance=distance, years=time)]
        return [say("conclusion.life", distance=distance)]

    def _about_years(self) -> object:
        """The life to a tenth of a year, unless that would hide which side of the requirement it is on."""
        years = self.values["n_a"]
        tenths = to_place(min(years.number, 100), -1)
        misleads = any(
            check.value is years and (tenths >= Decimal(repr(check.limit.number))) != check.passed
            for check in self.sheet.checks
        )
        return self.sheet.shown("life.years") if years.number >= 100 or misleads else Digits(tenths, "year")


@dataclass(kw_only=True)
class LifeSolution(Lifetime):
    mounting: str
    figures: LifeFigures
    known_phases: bool
    force_count: int
    required_distance: Value | None
