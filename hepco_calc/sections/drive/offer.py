"""What a drive offers for `find: drive`: each motor with each gearing, and how the sheet names the choice."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from ...engine.check import Check
from ...engine.message import Message, say
from ...engine.numbers import Value
from ...errors.phrases import phrase
from ..axis.solution import AxisSolution
from ..base.choice import Choice, Edits, Option
from ..base.offer import Assessed, Candidate, Offer, Rank, Shortlist
from ..base.rules_of_thumb import INERTIA_RATIO_TO_CHOOSE
from ..base.solution import Solution
from .candidates import Candidates, GearingCandidate, MotorCandidate
from .checks.limits import BELT_CHECKS, CHECKS, CHECKS_TO_CHOOSE_BY, reserve_on_torque, run_checks
from .inputs.figures import DriveFigures
from .inputs.parts import Motor
from .preference import Preference
from .screening import demand_of, least_severities
from .sizing import SizedDrive, size_belt, size_gearbox, size_pulley

Pair = Candidate[MotorCandidate, GearingCandidate]
SolveDrive = Callable[[DriveFigures], Solution]


class NoMotor(Exception):
    """No motor has the figures that a choice needs. The argument says which it lacks, and the mend."""


def _name_of(pair: Pair) -> object:
    motor, gearing = pair.part.figures.names.get("motor") or say("buy.motor"), pair.fitting.figures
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
    listed = candidates.context.entries
    entries = [key for name in candidates.motor_names[:1] for key in listed.layers("motors", name)]
    entries += [*candidates.figures({}).entries, *candidates.entries_of_the_series]
    if candidates.drive.gearbox:
        entries += candidates.gearings()[0].figures.entries
    return replace(solve(bare), choices=[unchosen], entries=entries)


class DriveOffer(Offer[MotorCandidate, GearingCandidate]):
    negotiable_check = "drive.inertia_ratio"

    def __init__(
        self, candidates: Candidates, bare: DriveFigures, axis: AxisSolution, solve: SolveDrive
    ) -> None:
        """`bare` has the figures of the drive without a motor and a gearbox."""
        self._candidates, self._solve, self._rules = candidates, solve, bare.rules
        self._series = candidates.motors()
        fit = [motor for motor in self._series if not motor.lacking]
        self._first_unfit = next((motor for motor in self._series if motor.lacking), None)
        if not fit:
            assert self._first_unfit
            name, lacking = self._first_unfit.name or phrase("drive.unnamed_motor"), self._first_unfit.lacking
            raise NoMotor(phrase("drive.no_fit_motor", motor=name, keys=", ".join(lacking)))
        self.parts = [motor for motor in fit if self._series[motor] == self._rules.series] or fit
        self.fittings = candidates.gearings()
        self._preference = Preference(self._rules.prefer, self.parts, self.fittings)
        self._some_are_rated = any(gearing.is_rated for gearing in self.fittings)

        self._belt = size_belt(bare, axis)
        at_the_pulley = size_pulley(bare, self._belt)
        self._geared = {each: size_gearbox(each.figures, at_the_pulley) for each in self.fittings}
        least_inertia = min(motor.ratings.inertia for motor in self.parts)
        self._demands = [
            demand_of(self._sized(Pair(self.parts[0], each)), least_inertia) for each in self.fittings
        ]
        # The brake sets the belt's force in a stop. But no choice mends a belt that fails without that.
        belt_holds = all(check.passed for check in run_checks(BELT_CHECKS, self._belt))
        self._checks = CHECKS if bare.keys.stop_by == "brake" and belt_holds else CHECKS_TO_CHOOSE_BY

    def _sized(self, pair: Pair) -> SizedDrive:
        return SizedDrive.of(self._belt, self._geared[pair.fitting], pair.part.ratings, pair.fitting.ratings)

    def size_of(self, part: MotorCandidate) -> float:
        return part.size[0]

    def rank(self, candidate: Pair) -> Rank:
        return Rank(bool(self.doubt(candidate)), self._preference.cost(*candidate))

    def best_rank(self, part: MotorCandidate) -> Rank:
        return Rank(False, self._preference.least_cost(part))

    def plainer_fittings(self, fitting: GearingCandidate) -> list[GearingCandidate]:
        if self._preference.by_mass:
            return []
        smaller = [each for each in self.fittings if each.ratio == fitting.ratio and each.size < fitting.size]
        return sorted(smaller, key=lambda each: each.size)

    def doubt(self, candidate: Pair) -> Message | None:
        motor, gearing, geared = candidate.part.ratings, candidate.fitting, self._geared[candidate.fitting]
        if self._some_are_rated and not (gearing.is_rated or gearing.is_direct):
            return say("lost.unrated")
        if geared.holding_torque > motor.continuous.available(0.0):
            return say("lost.holds_too_much")
        if motor.brake_dynamic_torque and geared.holding_torque >= motor.brake_dynamic_torque.number:
            return say("lost.brake_slips")
        return None

    def checks(self, candidate: Pair) -> list[Check]:
        return list(run_checks(self._checks, self._sized(candidate)))

    def least_severities(self, part: MotorCandidate, negotiable: bool = True) -> list[float]:
        return least_severities(part.ratings, self._demands, self._rules, with_inertia=negotiable)

    def loads_on_earlier_sections(self, candidate: Pair) -> Sequence[float]:
        return list(self._sized(candidate).brake_rates.values())

    def _figures(self, pair: Pair) -> DriveFigures:
        return self._candidates.figures({**pair.part.keys, **pair.fitting.keys})

    def solve(self, candidate: Pair) -> Solution:
        return self._solve(self._figures(candidate))

    def record_choice(
        self, solution: Solution, shortlist: Shortlist[MotorCandidate, GearingCandidate]
    ) -> None:
        chosen = shortlist.chosen.candidate
        figures, rank = self._figures(chosen), self.rank(chosen)
        for_programs = {
            "motor": chosen.part.name or None,
            "gearbox": figures.keys.gearbox.base if figures.keys.gearbox else None,
            "ratio": figures.ratio,
        }
        choice = Choice(
            "drive",
            self._option(shortlist.chosen),
            for_programs,
            others=[self._option(each) for each in (shortlist.smaller, shortlist.larger) if each],
            remarks=self._remarks(shortlist),
            passing=lambda: map(self._option, shortlist.passing()),
            had_rivals=len(self.parts) * len(self.fittings) > 1,
            rank=(rank.is_doubtful, rank.cost[1 if self._preference.by_price else 0]),
            series=list(dict.fromkeys([self._series[chosen.part], *self._series.values()])),
        )
        solution.choices = [choice]
        solution.entries = self._entries_named(shortlist)
        if "max_inertia_ratio" in chosen.part.keys:
            solution.sheet.note("drive.usual_inertia_ratio", limit=INERTIA_RATIO_TO_CHOOSE)

    def _remarks(self, shortlist: Shortlist[MotorCandidate, GearingCandidate]) -> list[Message]:
        remarks = []
        if held_back := shortlist.held_back:
            ratio, _, limit = held_back.governing.comparison()
            name = _name_of(held_back.candidate)
            remarks.append(say("choice.inertia_decides", drive=name, ratio=ratio, limit=limit))
        if unfit := self._first_unfit:
            lacking = [say(f"lacking.motor_{key}") for key in unfit.lacking]
            remarks.append(say("choice.unfit", motor=unfit.name, figures=lacking))
        if self._preference.lacks_prices:
            remarks.append(say("choice.lacks_prices"))
        return remarks

    def _entries_named(self, shortlist: Shortlist[MotorCandidate, GearingCandidate]) -> list[str]:
        """The catalogue entries of every part that the sheet names, for its record."""
        entries = []
        for named in filter(
            None, (shortlist.chosen, shortlist.smaller, shortlist.larger, shortlist.held_back)
        ):
            entries += [*named.candidate.part.figures.entries, *named.candidate.fitting.figures.entries]
        if self._first_unfit:
            entries += self._first_unfit.figures.entries
        return [*entries, *self._candidates.entries_of_the_series]

    def _option(self, assessed: Assessed[MotorCandidate, GearingCandidate]) -> Option:
        pair = assessed.candidate
        motor, gearing = pair.part.figures.keys.motor or Motor(), pair.fitting.figures.keys
        # An assumed limit goes with this motor. Left under the drive, it would overrule that of the next motor.
        if limit := pair.part.keys.get("max_inertia_ratio"):
            motor = motor.model_copy(update={"max_inertia_ratio": limit})
        keys = {"motor": motor, "gearbox": gearing.gearbox, "ratio": gearing.ratio}
        edits: Edits = {("drive", key): value for key, value in keys.items()}
        said = assessed.lost
        if not said and assessed.governing.passed:
            reserve = reserve_on_torque(self.checks(pair)) or 0.0
            said = say("lost.reserve", reserve=Value(int(100 * reserve), "%", exact=True))
        return Option(_name_of(pair), edits, assessed.governing, said)
