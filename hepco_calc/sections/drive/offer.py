"""What a drive offers for `find: drive`: each motor with each gearing, and how the sheet names the choice."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ...engine.check import Check
from ...engine.message import Message, say
from ...errors.phrases import phrase
from ..axis.solution import AxisSolution
from ..base.choice import Choice, Option
from ..base.offer import Assessed, Offer, Shortlist
from ..base.rules_of_thumb import INERTIA_RATIO_TO_CHOOSE
from ..base.solution import Solution
from .candidates import Candidates, GearingCandidate, MotorCandidate
from .checks.limits import CHECKS_TO_CHOOSE_BY, GEARING_CHECKS, QUICK_CHECKS, run_checks
from .inputs.figures import DriveFigures
from .inputs.parts import Motor
from .sizing import SizedDrive, size_belt, size_gearbox, size_pulley

SolveDrive = Callable[[DriveFigures], Solution]


class NoMotor(Exception):
    """No motor has the figures that a choice needs. The argument says which it lacks, and the mend."""


class Pair(NamedTuple):
    motor: MotorCandidate
    gearing: GearingCandidate

    @property
    def name(self) -> object:
        motor, gearing = self.motor.figures.names.get("motor") or say("buy.motor"), self.gearing.figures
        if gearbox := gearing.names.get("gearbox"):
            return motor, ", ", gearbox
        if gearing.ratio == 1:
            return motor, ", ", say("buy.direct")
        return motor, ", ", say("buy.ratio", ratio=gearing.figures["ratio"].quantity)


def offer_drives(candidates: Candidates, axis: AxisSolution, solve: SolveDrive) -> "DriveOffer | Solution":
    """The offer, or without a pulley a solution that says what the drive must deliver."""
    bare = candidates.figures({"motor": None, "gearbox": None})
    if bare.has_radius:
        return DriveOffer(candidates, bare, axis, solve)
    unchosen = Choice("drive", Option("", {}), dict.fromkeys(("motor", "gearbox", "ratio")))
    # A record must hold the entries that the case names, or it could not be read again.
    entries = [
        key for name in candidates.motor_names[:1] for key in candidates.entries.layers("motors", name)
    ]
    entries += candidates.figures({}).entries
    return replace(solve(bare), choices=[unchosen], entries=entries, settled={"drive": bare.keys})


class DriveOffer(Offer[MotorCandidate, Pair]):
    negotiable_check = "drive.inertia_ratio"

    def __init__(
        self, candidates: Candidates, bare: DriveFigures, axis: AxisSolution, solve: SolveDrive
    ) -> None:
        """`bare` has the figures of the drive without a motor and a gearbox."""
        self._candidates, self._solve = candidates, solve
        self._belt = size_belt(bare, axis)
        motors = candidates.motors(self._belt.axis.can_fall())
        self.parts = [motor for motor in motors if not motor.lacking]
        self._first_unfit = next((motor for motor in motors if motor.lacking), None)
        if not self.parts:
            name = motors[0].name or phrase("drive.unnamed_motor")
            raise NoMotor(phrase("drive.no_fit_motor", motor=name, keys=", ".join(motors[0].lacking)))
        at_the_pulley = size_pulley(bare, self._belt)
        self._geared = {each: size_gearbox(each.figures, at_the_pulley) for each in candidates.gearings()}
        self._worst_of_gearing: dict[tuple[GearingCandidate, float], Check] = {}

    def size_of(self, part: MotorCandidate) -> tuple[float, ...]:
        return part.size

    def candidates_with(self, part: MotorCandidate) -> list[Pair]:
        return [Pair(part, gearing) for gearing in self._geared]

    def part_of(self, candidate: Pair) -> MotorCandidate:
        return candidate.motor

    def _sized(self, pair: Pair) -> SizedDrive:
        return SizedDrive.of(self._belt, self._geared[pair.gearing], pair.motor.ratings, pair.gearing.ratings)

    def _worst_gearing_check(self, pair: Pair) -> Check:
        """The most severe check of a gearing. It is run once for all the motors of one top speed."""
        top_speed = pair.motor.ratings.speed_limit
        assert top_speed, "a motor without one is not offered"
        key = pair.gearing, top_speed.number
        if key not in self._worst_of_gearing:
            checks = run_checks(GEARING_CHECKS, self._sized(pair))
            self._worst_of_gearing[key] = max(checks, key=lambda check: check.severity)
        return self._worst_of_gearing[key]

    def quick_checks(self, candidate: Pair) -> Iterator[Check]:
        yield self._worst_gearing_check(candidate)
        yield from run_checks(QUICK_CHECKS, self._sized(candidate))

    def checks(self, candidate: Pair) -> list[Check]:
        return list(run_checks(CHECKS_TO_CHOOSE_BY, self._sized(candidate)))

    def _figures(self, pair: Pair) -> DriveFigures:
        return self._candidates.figures({**pair.motor.keys, **pair.gearing.keys})

    def solve(self, candidate: Pair) -> Solution:
        return self._solve(self._figures(candidate))

    def record_choice(self, solution: Solution, shortlist: Shortlist[Pair]) -> None:
        chosen = shortlist.chosen.candidate
        figures = self._figures(chosen)
        for_programs = {
            "motor": chosen.motor.name or None,
            "gearbox": figures.keys.gearbox.base if figures.keys.gearbox else None,
            "ratio": figures.ratio,
        }
        others = [_option(other) for other in shortlist.others]
        solution.choices = [
            Choice("drive", _option(shortlist.chosen), for_programs, others, self._remarks(shortlist))
        ]
        solution.settled = {"drive": figures.keys}
        solution.entries = self._entries_named(shortlist)
        if "max_inertia_ratio" in chosen.motor.keys:
            solution.sheet.note("drive.usual_inertia_ratio", limit=INERTIA_RATIO_TO_CHOOSE)
        if figures.speed_is_rated:
            solution.sheet.note("drive.up_to_rated_speed")

    def _remarks(self, shortlist: Shortlist[Pair]) -> list[Message]:
        remarks = []
        if held_back := shortlist.held_back:
            ratio, _, limit = held_back.governing.comparison()
            remarks.append(
                say("choice.inertia_decides", drive=held_back.candidate.name, ratio=ratio, limit=limit)
            )
        if unfit := self._first_unfit:
            lacking = [say(f"lacking.motor_{key}") for key in unfit.lacking]
            remarks.append(say("choice.unfit", motor=unfit.name, figures=lacking))
        return remarks

    def _entries_named(self, shortlist: Shortlist[Pair]) -> list[str]:
        """The catalogue entries of every part that the sheet names, for its record."""
        entries = []
        for named in filter(None, (shortlist.chosen, *shortlist.others, shortlist.held_back)):
            entries += [*named.candidate.motor.figures.entries, *named.candidate.gearing.figures.entries]
        if self._first_unfit:
            entries += self._first_unfit.figures.entries
        return entries


def _option(assessed: Assessed[Pair]) -> Option:
    pair = assessed.candidate
    keys = {**pair.motor.keys, **pair.gearing.keys}
    # An assumed limit goes with this motor. Left under the drive, it would overrule that of the next motor.
    if limit := keys.pop("max_inertia_ratio", None):
        motor = pair.motor.figures.keys.motor or Motor()
        keys["motor"] = motor.model_copy(update={"max_inertia_ratio": limit})
    edits: dict[tuple[str, ...], object] = {("drive", key): value for key, value in keys.items()}
    return Option(pair.name, edits, assessed.governing, assessed.lost)
