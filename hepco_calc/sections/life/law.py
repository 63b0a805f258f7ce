"""The lines of a life under its law."""

from collections.abc import Mapping, Sequence

from ...engine.equation import Equation, Source
from ...engine.message import say
from ...engine.numbers import Value
from ...engine.worksheet import Scope
from ..base.life_law import LifeLaw
from . import equations as eq


def _loading(law: LifeLaw, factor: str) -> str:
    return f"(c + (1 - c)*f_v*{factor})" if law.number("offset") else f"(f_v*{factor})"


def life_equation(law: LifeLaw) -> Equation:
    return eq.LIFE if law.is_published else eq.equation(f"L_10 = L_B/{_loading(law, 'LF')}^p", Source.OURS)


def wears(law: LifeLaw, values: Mapping[str, Value]) -> bool:
    return values["LF"].number > 0 or law.number("offset") > 0


def mean_by_miner(scope: Scope, law: LifeLaw, moving: Sequence[tuple[float, Value]], weighting: str) -> Value:
    """The load factor that would do the same damage as these, each for its share."""
    own = Scope(scope.sheet, "life", eq.SYMBOLS, dict(scope.values))
    for number, (factor, share) in enumerate(moving, 1):
        own.values |= {f"LF_{number}": Value(factor), f"q_{number}": share}
    terms = (f"{_loading(law, f'LF_{n}')}^p*(q_{n}/{{100}})" for n in range(1, len(moving) + 1))
    own.step("damage", eq.equation(f"S = {' + '.join(terms)}", Source.OURS), tabled=True)
    mean = "(S^(1/p) - c)/((1 - c)*f_v)" if law.number("offset") else "S^(1/p)/f_v"
    scope.values["LF"] = Value(0.0)
    if any(factor for factor, _ in moving):
        scope.values["LF"] = own.step(
            "load_factor", eq.equation(f"LF = {mean}", Source.OURS), say(f"step.life.miner_by_{weighting}")
        )
    return scope.values["LF"]
