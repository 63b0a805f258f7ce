"""An Euler–Bernoulli beam on any rigid supports, solved exactly.

The slopes at the supports follow from the balance of moments there, a tridiagonal system. From each support
Macaulay's method then gives the curve as one polynomial between each two loads.

Lengths are in mm and forces in N. Loads and deflections are positive downward, couples clockwise, reactions
upward, and moments where the beam sags. Slopes and deflections are multiplied by E I.
"""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from .polynomials import Polynomial, derivative, value_at

Curve = Literal["deflection", "moment", "shear"]
# The deflection, slope, moment and shear at one place.
State = tuple[float, float, float, float]
_REST: State = (0.0, 0.0, 0.0, 0.0)


class Load(NamedTuple):
    """All that begins at one place. A uniform load is a step up in `line` and a step down."""

    at: float
    force: float = 0.0
    couple: float = 0.0
    line: float = 0.0


class Support(NamedTuple):
    at: float
    fixed: bool = False


class Piece(NamedTuple):
    start: float
    length: float
    deflection: Polynomial
    moment: Polynomial
    shear: Polynomial


class Frame:
    """Bay 0 and the last bay are the overhangs, which may have no length. Bay n begins at support n."""

    def __init__(self, length: float, supports: Iterable[Support]) -> None:
        self.length, self.supports = length, sorted(supports)
        self.places = [support.at for support in self.supports]
        self.bays = list(pairwise([0.0, *self.places, length]))

    def bay_of(self, x: float) -> int:
        return bisect_right(self.places, x)

    def reference_length(self, bay: int) -> float:
        """The L of L/n: a span's own, and for an overhang the longer of its own and its neighbour's."""
        lengths = [end - start for start, end in self.bays]
        if 0 < bay < len(lengths) - 1 or len(lengths) == 2:
            return lengths[bay]
        return max(lengths[bay], lengths[1 if bay == 0 else -2])


def _carried(state: State, load: Load, arm: float) -> State:
    """Add what a load does `arm` beyond it, in a bay that starts at rest."""
    _, force, couple, line = load
    return (
        state[0] + arm * arm * (-couple / 2 + arm * (force / 6 + arm * line / 24)),
        state[1] + arm * (-couple + arm * (force / 2 + arm * line / 6)),
        state[2] + couple - arm * (force + arm * line / 2),
        state[3] - force - arm * line,
    )


class Loading:
    """The standing loads of one plane, sorted into bays once for every position of a moving group."""

    def __init__(self, frame: Frame, loads: Iterable[Load]) -> None:
        self.frame = frame
        self.loads: list[list[Load]] = [[] for _ in frame.bays]
        for load in sorted(loads):
            self.loads[frame.bay_of(load.at)].append(load)
        line, self.ends = 0.0, []
        for (start, end), own in zip(frame.bays, self.loads, strict=True):
            own.insert(0, Load(start, line=line))
            line, state = sum(load.line for load in own), _REST
            for load in own:
                state = _carried(state, load, end - load.at)
            self.ends.append(state)


class Bent:
    """The beam under its standing loads and these further ones."""

    def __init__(self, loading: Loading, more: Sequence[Load] = ()) -> None:
        self.frame = frame = loading.frame
        self._loading, self._ends = loading, list(loading.ends)
        self._more: dict[int, list[Load]] = {}
        self._pieces: dict[int, list[Piece]] = {}
        for load in more:
            bay = frame.bay_of(load.at)
            self._more.setdefault(bay, []).append(load)
            self._ends[bay] = _carried(self._ends[bay], load, frame.bays[bay][1] - load.at)
        self._slopes = self._solve_slopes()

    def _solve_slopes(self) -> list[float]:
        bays, ends = self.frame.bays, self._ends
        # For each support: how the moment just after it, less that just before, depends on the slopes.
        ratios, partial, before, stiffness = [0.0], [0.0], ends[0][2], 0.0
        for bay, support in enumerate(self.frame.supports, 1):
            length, (sag, slope, moment, shear) = bays[bay][1] - bays[bay][0], ends[bay]
            if bay == len(bays) - 1:
                onward, after, at_end = 0.0, shear * length - moment, 0.0
            else:
                onward, after = 2 / length, (6 * sag / length - 2 * slope) / length
                at_end = (4 * slope - 6 * sag / length) / length + moment
            if support.fixed:
                ratios.append(0.0)
                partial.append(0.0)
            else:
                pivot = 2 * (stiffness + onward) - stiffness * ratios[-1]
                partial.append((before - after - stiffness * partial[-1]) / pivot)
                ratios.append(onward / pivot)
            before, stiffness = at_end, onward
        slopes = [0.0] * (len(bays) + 1)
        for bay in range(len(bays) - 1, 0, -1):
            slopes[bay] = partial[bay] - ratios[bay] * slopes[bay + 1]
        return slopes

    def _start(self, bay: int) -> State:
        (start, end), (sag, slope, moment, shear) = self.frame.bays[bay], self._ends[bay]
        length, own = end - start, self._slopes[bay]
        if bay == 0:
            tip = self._slopes[1] - slope
            return -tip * length - sag, tip, 0.0, 0.0
        if bay == len(self.frame.bays) - 1:
            return 0.0, own, shear * length - moment, -shear
        turn, drop = own - self._slopes[bay + 1] + slope, own + sag / length
        return 0.0, own, (6 * drop - 2 * turn) / length, (6 * turn - 12 * drop) / length**2

    def reaction(self, index: int) -> tuple[float, float]:
        """The force of a support, and the couple of a clamp."""
        (_, _, moment, shear), after = self._start(index), self._start(index + 1)
        (start, end), own = self.frame.bays[index], self._ends[index]
        couple = after[2] - (moment + shear * (end - start) + own[2])
        return after[3] - shear - own[3], couple if self.frame.supports[index].fixed else 0.0

    def pieces(self, bay: int) -> list[Piece]:
        if bay not in self._pieces:
            loads = self._loading.loads[bay]
            loads = sorted([*loads, *self._more[bay]]) if bay in self._more else loads
            (sag, slope, moment, shear), line, pieces = self._start(bay), 0.0, []
            for load, end in zip(
                loads, [*(load.at for load in loads[1:]), self.frame.bays[bay][1]], strict=True
            ):
                moment, shear, line = moment + load.couple, shear - load.force, line + load.line
                if (length := end - load.at) > 0:
                    curve = (sag, slope, -moment / 2, -shear / 6, line / 24)
                    pieces.append(Piece(load.at, length, curve, (moment, shear, -line / 2), (shear, -line)))
                    sag = value_at(curve, length)
                    slope -= length * (moment + length * (shear / 2 - length * line / 6))
                    moment, shear = moment + length * (shear - length * line / 2), shear - length * line
            self._pieces[bay] = pieces
        return self._pieces[bay]

    def _piece_at(self, x: float) -> Piece:
        """Just to the right of x, or at the right-hand end just to the left."""
        pieces = self.pieces(bay := self.frame.bay_of(x)) or self.pieces(bay - 1)
        return next(piece for piece in reversed(pieces) if piece.start <= x)

    def at(self, curve: Curve, x: float) -> float:
        piece = self._piece_at(x)
        return value_at(getattr(piece, curve), x - piece.start)

    def slope_at(self, x: float) -> float:
        piece = self._piece_at(x)
        return value_at(derivative(piece.deflection), x - piece.start)
