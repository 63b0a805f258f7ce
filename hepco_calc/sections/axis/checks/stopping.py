"""Whether a stop that may begin anywhere in a move ends on the unit."""

from collections.abc import Callable
from typing import NamedTuple

from ....engine.check import Check
from ....engine.message import say, unassessed
from ....engine.numbers import Value
from ....engine.worksheet import Scope
from ....mechanics import axis_symbols as eq
from ....mechanics.motion.phases import Phase
from ...base.rules_of_thumb import END_MARGIN
from ..solution import AxisSolution

_DISTANCE = eq.equation("s_e = v^2/(2*a_e)*{1000}")


class Run(NamedTuple):
    """A stop from top speed, begun where the move would have begun to brake. No other ends farther on."""

    phase: Phase
    distance: float  # mm
    room: float  # to the end of the unit or, where that is unknown, of the travel

    @property
    def overrun(self) -> float:
        return self.distance - self.room if self.distance > self.room * (1 + 1e-9) else 0.0


def runs(axis: AxisSolution, distance_of: Callable[[Phase], float]) -> list[Run]:
    return [
        Run(
            phase,
            distance_of(phase),
            max(phase.direction * (axis.ends[phase.direction > 0] - phase.last_at_speed), 1e-9),
        )
        for phase in axis.motion
        if phase.kind == "brake"
    ]


def tightest(found: list[Run]) -> Run:
    return max(found, key=lambda run: run.distance / run.room)


def stop_distance(scope: Scope, axis: AxisSolution) -> None:
    sheet, rate = scope.sheet, scope.values["a_e"]
    found = runs(axis, lambda phase: _DISTANCE({"v": phase.speeds[0], "a_e": rate.number}))

    def work(name: str, run: Run, why: str) -> Value:
        values = {"v": Value(abs(run.phase.speeds[0]), "m/s"), "a_e": rate}
        sentence = say(f"step.axis.{why}", number=run.phase.item, room=Value(run.room, "mm"))
        return sheet.step(f"axis.{name}", _DISTANCE, values, sentence)

    run = tightest(found)
    longest = max((run, *found), key=lambda each: each.distance)
    decides = axis.knows_its_ends and longest is run
    distance = scope.result(
        "stop_distance", "s_e", work("stop_distance", longest, "stop_in_room" if decides else "stop")
    )
    label = say("result.axis.stop_distance")
    if axis.knows_its_ends:
        distance = distance if decides else work("stop_distance_tightest", run, "stop_tightest")
        sheet.check(Check("axis.stop_distance", label, "s_e", distance, Value(run.room, "mm"), guard=True))
        left = min(each.room - each.distance for each in found)
        at_rest = min(axis.travel[0] - axis.ends[0], axis.ends[1] - axis.travel[1])
        if "L_e" not in scope.values and 0 <= left < END_MARGIN.number <= at_rest:
            sheet.note("axis.stops_near_the_end", "warning", margin=Value(left, "mm"), least=END_MARGIN)
    elif overrun := max(each.overrun for each in found):
        low, high = axis.reached
        if "L" in scope.values and high - low > scope.values["L"].number:
            needed = Value(high - low, "mm")
            sheet.check(
                Check("axis.stop_distance", say("check.axis.stop_span"), "", needed, scope.values["L"])
            )
        sheet.gaps.append(unassessed("axis.stop_distance", "no_ends"))
        sheet.note("axis.overruns", "warning", distance=distance, overrun=Value(overrun, "mm"))
