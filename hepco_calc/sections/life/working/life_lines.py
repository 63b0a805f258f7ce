"""The lines from the load factors to the life, which a life case and an axis both print."""

import math
from collections.abc import Collection, Mapping
from dataclasses import replace

from ....engine.message import Message, say
from ....engine.numbers import Value
from ....engine.worksheet import Scope
from ....mechanics.guide.life import GuideLife, MeanLoadFactor
from .. import equations as eq


def print_mean(
    scope: Scope, mean: MeanLoadFactor, sentences: Mapping[str, Message], tabled: Collection[str]
) -> None:
    """Leaves LF in scope. `sentences` and `tabled` go by the names of its lines."""
    own = replace(scope, values={**scope.values, "LF": Value(mean.factor)})
    for number, (factor, percent) in mean.shares.items():
        own.values |= {f"LF_{number}": Value(factor), f"q_{number}": Value(percent, "%")}
    for name, equation in mean.lines:
        own.step(name, equation, sentences.get(name), tabled=name in tabled)
    scope.values["LF"] = own.values["LF"]


def life_values(life: GuideLife) -> dict[str, Value]:
    return {symbol: Value(number, eq.SYMBOLS[symbol]) for symbol, number in life.numbers.items()}


def print_life(
    scope: Scope, life: GuideLife, sentences: Mapping[str, Message], tabled: Collection[str] = ()
) -> None:
    """Each line gives a result. A life that nothing limits has results, but no lines."""
    sentences = {"distance": say("step.life.distance", reliability=eq.RELIABILITY), **sentences}
    for name, equation in life.lines:
        symbol = equation.symbol
        if math.isfinite(life.numbers[symbol]):
            scope.step(name, equation, sentences.get(name), tabled=name in tabled)
        else:
            scope.values[symbol] = Value(math.inf, eq.SYMBOLS[symbol])
        scope.sheet.result(f"life.{name}", symbol, scope.values[symbol], "km" if symbol == "s_w" else None)
