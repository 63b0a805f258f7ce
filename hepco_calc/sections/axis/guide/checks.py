"""The checks of an axis's guide."""

from collections.abc import Mapping

from ....engine.check import Check
from ....engine.message import say
from ....engine.numbers import Value
from ....engine.units import Quantity
from ...base.guide import Guide
from ...life.checks.requirement import required_life_check
from ...life.working.life_lines import life_values
from ..inputs.keys import Axis
from ..inputs.values import Cycles
from .duty import GuideFigures

PEAK, STOP = "life.load_factor_peak", "life.load_factor_stop"


def required_life(keys: Axis) -> Quantity | None:
    return Quantity(keys.required.count) if isinstance(keys.required, Cycles) else keys.required


def peak_check(factor: Value, guide: Guide) -> Check:
    return Check(PEAK, say(f"result.{PEAK}"), "LF_max", factor, guide.limit)


def stop_check(factor: Value, guide: Guide) -> Check:
    return Check(STOP, say(f"result.{STOP}"), "LF_e", factor, guide.limit)


def lives_of(figures: GuideFigures | None) -> Mapping[str, Value]:
    return life_values(figures.life) if figures and figures.life else {}


def guide_checks(figures: GuideFigures, keys: Axis, guide: Guide) -> list[Check]:
    """The checks for a trial of other loads. On the sheet, method.py makes each one after its lines."""
    checks = [peak_check(Value(figures.duty.peak.factor), guide)]
    if figures.life and (required := required_life(keys)):
        checks.append(required_life_check(lives_of(figures), required))
    if figures.stop:
        checks.append(stop_check(Value(figures.stop.factor), guide))
    return checks
