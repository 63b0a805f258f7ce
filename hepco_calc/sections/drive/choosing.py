"""The smallest motor that passes, with the gearbox or ratio that leaves it the most room."""

from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import cache
from itertools import chain, groupby, islice
from typing import NamedTuple

from ...engine.check import Check
from ...engine.message import Message, say
from ...engine.units import Quantity
from ...engine.worksheet import Worksheet
from ...selection.choice import Choice, Option
from ...selection.ranking import best_first
from ..axis.solution import AxisSolution
from .candidates import Candidate, Candidates, lacking, name_of, size_of
from .checks import checked
from .figures import DriveFigures
from .parts import Motor
from .screening import Screen

_INERTIA = "drive.inertia_ratio"
_LARGER_ONES_TRIED = 20


class Pair(NamedTuple):
    motor: Candidate
    gearing: Candidate


class NoMotor(Exception):
    """None has the figures that a choice needs. The argument says which, and the mend."""


def _gearing_name(gearing: Candidate) -> object:
    figures = gearing.figures
    if name := figures.names.get("gearbox"):
        return name
    ratio = figures.figures["ratio"].quantity
    return say("buy.direct") if ratio.number == 1 else say("buy.ratio", ratio=ratio)


class DriveSearch:
    def __init__(self, candidates: Candidates, axis: AxisSolution) -> None:
        self.candidates, self.axis = candidates, axis
        probe = candidates.figures({"motor": None, "gearbox": None, "ratio": Quantity(Decimal(2))})
        probed = checked(Worksheet(), probe, axis).sizing
        unhelped = (checked(Worksheet(), probe, axis.without(gone)).sizing for gone in axis.helping)
        every = candidates.motors(any(each.scope.values["T_h"].number for each in chain([probed], unhelped)))
        self.motors, self.unfit = (
            [each for each in every if bool(lacking(each)) == unfit] for unfit in (False, True)
        )
        if not self.motors:
            first = f"{name_of(every[0]) or 'It'} lacks {', '.join(lacking(every[0]))}"
            raise NoMotor(f"No motor has the figures that a choice needs: {first}. Add them.")
        self.gearings, self.screen, self.checks = candidates.gearings(), Screen(probed), cache(self._checks)

    def figures(self, pair: Pair) -> DriveFigures:
        return self.candidates.figures(pair.motor.keys, pair.gearing.keys)

    def _checks(self, pair: Pair) -> list[Check]:
        """Without those of the belt, which no choice can mend."""
        checks = checked(Worksheet(), self.figures(pair), self.axis).sheet.checks
        return [check for check in checks if not check.id.startswith("drive.force")]

    def governing(self, pair: Pair) -> Check:
        return max(self.checks(pair), key=lambda check: check.severity)

    def _ranked(self, motors: Iterable[Candidate], up_to: float = float("inf")) -> Iterator[Pair]:
        return best_first(
            (Pair(motor, gearing) for motor in motors for gearing in self.gearings),
            lambda pair: max(self.screen.inertia(*pair), self.screen.rest(*pair)),
            lambda pair: self.governing(pair).severity,
            up_to,
        )

    def _passing(self, motors: Iterable[Candidate]) -> Iterator[Pair]:
        """In the order of preference. Motors of one size compete."""
        for _, alike in groupby(motors, lambda each: size_of(each.figures)):
            yield from (pair for pair in self._ranked(alike, 1 + 1e-9) if self.governing(pair).passed)

    def choose(self, accepts: Callable[[Pair], bool]) -> Pair:
        """Where none passes, the nearest."""
        first = None
        for pair in self._passing(self.motors):
            if accepts(pair):
                return pair
            first = first or pair
        return first or next(self._ranked(self.motors))

    def _name(self, pair: Pair) -> object:
        return pair.motor.figures.names.get("motor") or say("buy.motor"), ", ", _gearing_name(pair.gearing)

    def _option(self, pair: Pair, lost: str = "") -> Option:
        edits: dict[tuple[str, ...], object] = {
            ("drive", key): value for each in pair for key, value in each.keys.items()
        }
        # An assumed limit goes with this motor: left under the drive, it would overrule that of the next.
        if limit := edits.pop(("drive", "max_inertia_ratio"), None):
            motor = pair.motor.figures.keys.motor or Motor()
            edits["drive", "motor"] = motor.model_copy(update={"max_inertia_ratio": limit})
        check = self.governing(pair)
        return Option(self._name(pair), edits, check, say(f"lost.{lost}") if lost and check.passed else None)

    def _but_for_inertia(self, smaller: list[Candidate]) -> Pair | None:
        for motor in smaller:
            pairs = (
                Pair(motor, gearing) for gearing in self.gearings if self.screen.rest(motor, gearing) <= 1
            )
            for pair in sorted(pairs, key=lambda pair: self.screen.inertia(*pair)):
                if [check.id for check in self.checks(pair) if not check.passed] == [_INERTIA]:
                    return pair
        return None

    def account(self, chosen: Pair) -> tuple[Choice, list[str]]:
        """With the catalogue entries that it names."""
        place, passed = self.motors.index(chosen.motor), self.governing(chosen).passed
        smaller = [
            each for each in self.motors[:place] if size_of(each.figures) < size_of(chosen.motor.figures)
        ]
        larger = self.motors[place + 1 :][:_LARGER_ONES_TRIED]
        reasons = {
            "own_steps": self._ranked(smaller[-1:]),
            "busier": (pair for pair in self._ranked([chosen.motor]) if pair != chosen),
            "larger": self._passing(larger) if passed else self._ranked(larger[:1]),
        }
        others = {pair: why for why, pairs in reasons.items() for pair in islice(pairs, 1)}
        named, remarks = [chosen, *others], list[Message]()
        if passed and (held_back := self._but_for_inertia(smaller)):
            named.append(held_back)
            value, _, limit = next(
                each for each in self.checks(held_back) if each.id == _INERTIA
            ).comparison()
            remarks.append(
                say("choice.inertia_decides", drive=self._name(held_back), ratio=value, limit=limit)
            )
        if self.unfit:
            figures = [say(f"lacking.motor_{key}") for key in lacking(self.unfit[0])]
            remarks.append(say("choice.unfit", motor=name_of(self.unfit[0]), figures=figures))
        found = self.figures(chosen)
        gearbox = found.keys.gearbox and found.keys.gearbox.base
        data = {
            "motor": name_of(chosen.motor) or None,
            "gearbox": gearbox,
            "ratio": found.number("ratio", "", 1.0),
        }
        options = [self._option(pair, why) for pair, why in others.items()]
        entries = [key for each in (*chain(*named), *self.unfit[:1]) for key in each.figures.entries]
        return Choice("drive", self._option(chosen), data, options, remarks), entries
