"""The checks and results that every beam has, however it was solved."""

from collections.abc import Callable, Sequence

from ....engine.check import Check
from ....engine.message import Message, say
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....engine.worksheet import Scope
from ....mechanics.beams.statics import Curve
from ....mechanics.beams.travel import Measure, Sweep, resultant
from .. import equations as eq
from ..inputs.keys import SpanRatio
from ..working.state_lines import without_noise


def check(scope: Scope, name: str, symbol: str, limit: str, label: object = None) -> None:
    id, values = f"beam.{name}", scope.values
    scope.sheet.check(Check(id, label or say(f"result.{id}"), symbol, values[symbol], values[limit]))


def take_deflection_limit(
    scope: Scope, limit: Quantity | SpanRatio, length: str = "L", why: Message | None = None
) -> None:
    if isinstance(limit, Quantity):
        scope.give("max_deflection", "d_max", limit)
    else:
        scope.give("span_ratio", "n", Quantity(limit.divisor))
        scope.step("max_deflection", eq.equation(f"d_max = {length}/n"), why or "max_deflection")


def reactions(
    scope: Scope, sweep: Sweep, plane: int = 0, name: str = "reaction"
) -> list[tuple[Value, Value]]:
    """Returns the least and greatest of each support."""
    count = len(sweep.frame.supports)
    forces = without_noise([sweep.reaction(index, sign, plane) for index in range(count) for sign in (-1, 1)])
    ranges = [
        (Value(least, "N"), Value(most, "N")) for least, most in zip(forces[::2], forces[1::2], strict=True)
    ]
    for number, (least, most) in enumerate(ranges, 1):
        scope.sheet.result(
            f"beam.{name}.{number}", f"R_{number}", max(most, least, key=lambda each: abs(each.number))
        )
    return ranges


def support_results(
    scope: Scope, sweep: Sweep, of_planes: Callable[[Curve, Sequence[float]], Measure] = resultant
) -> list[tuple[Value, Value]]:
    ranges, count = reactions(scope, sweep), len(sweep.frame.supports)
    shear = sweep.worst(of_planes("shear", [1.0] * len(sweep.standing))).peak.size
    scope.sheet.result("beam.shear", "V", Value(shear, "N"))
    scope.sheet.result("beam.supports", "n_s", Value(count, exact=True))
    return ranges


def name_lifting_supports(scope: Scope, ranges: list[tuple[Value, Value]]) -> None:
    if lifting := [number for number, (least, _) in enumerate(ranges, 1) if least.number < 0]:
        pull = Value(-min(least.number for least, _ in ranges), "N")
        which = say("support.one" if len(lifting) == 1 else "support.several", numbers=lifting)
        scope.sheet.remark("beam.lifts", supports=which, force=pull)
        scope.sheet.no_limit("beam.uplift", say("topic.beam.uplift", supports=which), "", pull, "held_down")
