"""A move of the cycle: what the case asks of it, and its lines on the sheet."""

from collections.abc import Sequence
from dataclasses import replace

from ....engine.message import Message, say
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....engine.worksheet import Scope
from ....mechanics.lines import Line
from ....mechanics.motion.move import AT_FULL_PACE, Move, MoveRequest, plan_move
from ....mechanics.motion.phases import Phase
from ..inputs.keys import CycleItem


def _number(quantity: Quantity | None, unit: str) -> float | None:
    return quantity.to(unit).number if quantity else None


def move_of(item: CycleItem, pace: Quantity | None) -> Move:
    assert item.move
    request = MoveRequest(
        distance=item.move.to("m").number,
        speed=_number(item.speed, "m/s"),
        acceleration=_number(item.acceleration, "m/s²"),
        deceleration=_number(item.deceleration, "m/s²"),
        jerk=_number(item.jerk, "m/s³"),
        time=_number(item.time, "s"),
        pace=_number(pace, ""),
        ramp=_number(item.ramp, "s"),
    )
    return plan_move(request)


def _sentence(move: Move, number: int) -> Message:
    speed = Value(move.top_speed, "m/s")
    match move.profile:
        case "thirds":
            return say("step.axis.move_in_thirds", number=number)
        case "s_curve":
            return say("step.axis.s_curve", number=number)
        case "s_curve_in_time":
            return say("step.axis.s_curve_in_time", number=number, speed=speed)
        case "s_curve_short":
            return say("step.axis.s_curve_short", number=number, speed=speed)
    return say("step.axis.move", number=number)


def print_move(scope: Scope, move: Move, number: int, tabled: bool) -> None:
    """The scope begins with what is given, and ends with every figure of the move."""
    values = scope.values

    def print_lines(lines: Sequence[Line], sentence: Message) -> None:
        for index, (name, equation) in enumerate(lines):
            scope.step(f"move_{number}.{name}", equation, None if index else sentence, tabled=tabled)
            if name == "acceleration":
                values.setdefault("a_d", values["a"])

    values["s"] = replace(values["s"], number=move.distance)
    values |= {as_given: values[symbol] for symbol, as_given in AT_FULL_PACE.items() if symbol in values}
    print_lines(move.pacing, say("step.axis.pace", number=number))
    if "a" in values:
        values.setdefault("a_d", values["a"])
    if move.profile in ("s_curve_in_time", "s_curve_short"):
        values["v" if move.profile == "s_curve_in_time" else "v_p"] = Value(move.top_speed, "m/s")
    print_lines(move.lines, _sentence(move, number))
    if move.profile == "triangle":
        scope.sheet.remark("life.triangular", speed=values["v"], peak=values["v_p"])
    elif move.profile.startswith("s_curve"):
        scope.sheet.note("axis.s_curve")


def with_rates_as_printed(phases: Sequence[Phase], move: Move, scope: Scope) -> list[Phase]:
    """A rate that was given prints with the digits that it was given with."""
    symbols = {"accelerate": move.accelerating.rate_symbol, "brake": move.braking.rate_symbol}
    return [
        replace(phase, rate_is_given=scope.values[symbols[phase.kind]].exact)
        if phase.kind in symbols
        else phase
        for phase in phases
    ]
