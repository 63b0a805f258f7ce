"""What a stroke out and back, or a list of known phases, asks of a guide: its states of load, the peak and the mean."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...engine.equation import Equation, Source
from ..lines import Line
from ..motion.move import Move
from ..motion.phases import LETTERS, Phase
from .life import LifeLaw, MeanLoadFactor, Share, mean_load_factor
from .load_factor import Sizes, equation, load_factor
from .stroke_loads import StrokeLoads, sizes_in

MEAN_SPEED = equation("v_m = s/t")
_TERMS_UNDER_ONE_ROOT = 3


def total_equation(symbol: str, count: int) -> Equation:
    return equation(f"{symbol} = {' + '.join(f'{symbol}_{number}' for number in range(1, count + 1))}")


def subscript_of(phase: Phase) -> str:
    """The subscript of its time and its distance: the a of t_a in a stroke, or the number of a known phase."""
    return LETTERS[phase.kind] if phase.direction else str(phase.item)


@dataclass(frozen=True)
class Timing:
    phases: Sequence[Phase]
    # Those that are known of: each phase's time and distance, the t and s of one stroke or of all phases, and v_m.
    numbers: Mapping[str, float] = field(default_factory=dict)

    @classmethod
    def steady(cls, speed: float | None) -> "Timing":
        return cls([Phase("cruise", 0, (), (0.0, 0.0))], {"v_m": speed} if speed else {})

    @classmethod
    def out_and_back(cls, out: Move, back: Move) -> "Timing":
        return cls([*out.phases(1), *back.phases(2)], {**out.numbers, "v_m": MEAN_SPEED(out.numbers)})

    @classmethod
    def listed(cls, times: Sequence[float], distances: Sequence[float]) -> "Timing":
        """The timing from each phase's time and distance, of which an unknown one is 0."""
        phases = []
        numbers: dict[str, float] = {}
        for number, (time, distance) in enumerate(zip(times, distances, strict=True), 1):
            speed = distance / time if time else 0.0
            phases.append(Phase("cruise", number, (), (0.0, 1000 * distance), time, (speed, speed)))
            numbers |= {f"t_{number}": time, f"s_{number}": distance}
        for symbol, sizes in (("t", times), ("s", distances)):
            if all(sizes):
                numbers[symbol] = total_equation(symbol, len(sizes))(numbers)
        if "t" in numbers and "s" in numbers:
            numbers["v_m"] = MEAN_SPEED(numbers)
        return cls(phases, numbers)


@dataclass(frozen=True)
class LoadState:
    """The phases that load the guide alike."""

    number: int
    phases: list[Phase]
    sizes: Sizes  # none is zero
    lines: Sequence[Line] = ()  # to the loads that are its own
    inertia: float | None = None  # the F_x of a mass that accelerates, in its first phase


def _alike(sizes: Sizes, others: Sizes) -> bool:
    return sizes.keys() == others.keys() and all(
        math.isclose(sizes[key], others[key], rel_tol=1e-12) for key in sizes
    )


def load_states(loads: StrokeLoads, phases: Sequence[Phase]) -> list[LoadState]:
    states: list[LoadState] = []
    for phase in phases:
        lines = loads.at(phase.acceleration)
        sizes = sizes_in(lines.numbers)
        if alike := next((state for state in states if _alike(state.sizes, sizes)), None):
            alike.phases.append(phase)
        else:
            inertia = lines.numbers["F_x"] if loads.accelerates else None
            states.append(LoadState(len(states) + 1, [phase], sizes, lines.worked, inertia))
    return states


def share_equation(state: LoadState, by_time: bool) -> Equation:
    """The equation of its share of the cycle. The t and s of a stroke are those of half a cycle."""
    weight, counts = "t" if by_time else "s", Counter(map(subscript_of, state.phases))
    is_of_strokes, is_in_both = bool(state.phases[0].direction), set(counts.values()) == {2}
    if is_of_strokes and not is_in_both:
        parts = [f"2*{weight}_{own}" if count == 2 else f"{weight}_{own}" for own, count in counts.items()]
        whole = f"(2*{weight})"
    else:
        parts, whole = [f"{weight}_{own}" for own in counts], weight
    source = Source.PUBLISHED if by_time else Source.OURS
    return equation(f"q_{state.number} = ({' + '.join(parts)})/{whole}*{{100}}", source)


@dataclass(frozen=True)
class StrokeDuty:
    states: Sequence[LoadState]
    factors: Sequence[float]  # the load factor of each
    mean: MeanLoadFactor

    @property
    def peak(self) -> float:
        return max(self.factors)


def stroke_duty(
    states: Sequence[LoadState], timing: Timing, ratings: Sizes, law: LifeLaw, fv: float, by_time: bool
) -> StrokeDuty:
    factors = [load_factor(state.sizes, ratings) for state in states]
    if len(states) == 1 or not any(factors):
        return StrokeDuty(states, factors, MeanLoadFactor(factors[0], {}, ()))
    shares = {
        state.number: Share(factor, share_equation(state, by_time)(timing.numbers))
        for state, factor in zip(states, factors, strict=True)
        if factor or not law.is_published  # under a law with an offset, an unloaded guide wears too
    }
    mean = mean_load_factor(law, fv, shares, by_time, under_one_root=len(shares) <= _TERMS_UNDER_ONE_ROOT)
    return StrokeDuty(states, factors, mean)
