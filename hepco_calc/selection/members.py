"""The parts of each member of a composite case, such as the axes of a gantry.

Each member gets its own search. Where all of them pass but a joint check fails, the member with the greatest share
in it is made stiffer, and all are chosen again. Where their parts are of several series, each series is tried for all.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from ..case.calculation import Calculation
from ..case.forward import calculate
from ..case.model import Case, sections_of
from ..engine.check import Check
from ..errors import InputError
from ..reading import limits
from ..sections.base.choice import Choice
from ..sections.base.composite import Composite, Members
from ..sections.base.solution import Solution
from .floor import NO_FLOOR, Floor

Floors = Mapping[str, Floor]  # by the name of a member
SolveMember = Callable[[Case, Floor], Calculation]
_WORTH_IT = 0.98  # a stiffer member must bring the joint figure under this share of what it was


def choose_for_members(case: Case, solve_member: SolveMember) -> Calculation:
    section = next(section for section in sections_of(case) if section.method.composite)
    assert section.method.composite
    solution = _from_one_series(_MemberSearch(case, section.method.composite, solve_member))
    calculation = calculate(case, None, known={section: solution})
    calculation.choices += solution.choices
    return calculation


def _choices_from_a_series(solution: Solution) -> list[Choice]:
    return [choice for member in solution.members.values() for choice in member.choices if choice.series]


def _is_of_one_series(solution: Solution) -> bool:
    return len({choice.series[0] for choice in _choices_from_a_series(solution)}) <= 1


def _rank(solution: Solution) -> tuple[int, float]:
    """How many of its choices are doubtful, and their mass, price or torque together."""
    ranks = [choice.rank for choice in _choices_from_a_series(solution)]
    return sum(is_doubtful for is_doubtful, _ in ranks), sum(cost for _, cost in ranks)


def _from_one_series(search: "_MemberSearch") -> Solution:
    """The best whole whose parts are of one series. It stays mixed only where no series does as well."""
    mixed = search.run()
    if _is_of_one_series(mixed) or mixed.sheet.verdict == "fail" or search.case._recalled:
        return mixed
    first, *others = (choice.series for choice in _choices_from_a_series(mixed))
    tried = (
        replace(search, series=series).run() for series in first if all(series in each for each in others)
    )
    as_good = (each for each in tried if each.sheet.verdict != "fail" and _rank(each)[0] <= _rank(mixed)[0])
    best = min(as_good, key=_rank, default=mixed)
    if best is mixed:
        mixed.sheet.remark(search.composite.mixed_series)
    return best


@dataclass(frozen=True)
class _Trial:
    floors: Floors
    solution: Solution


@dataclass(frozen=True)
class _MemberSearch:
    case: Case
    composite: Composite
    solve_member: SolveMember
    series: str | None = None  # that the parts must be of

    def run(self) -> Solution:
        trial = self._choose({})
        while self._fails_only_joint_checks(trial) and (stiffer := self._stiffer_than(trial)):
            trial = stiffer
        if trial.floors:
            names = [name.upper() for name in sorted(trial.floors)]
            trial.solution.sheet.remark(self.composite.stiffened, axes=names)
        return trial.solution

    def _case_of(self, members: Members, name: str) -> Case:
        case: Case = members.case_of(name)
        if self.series:
            case._rules = replace(case._rules, series=self.series)
        recalled = self.case._recalled.items()
        case._recalled = {id.partition(".")[2]: share for id, share in recalled if id.startswith(f"{name}.")}
        return case

    def _choose(self, floors: Floors) -> _Trial:
        members = self.composite.members_of(self.case)
        for name in members.order:
            floor = floors.get(name, NO_FLOOR)
            member = self.solve_member(self._case_of(members, name), floor)
            # A motor that rides on its axis must bear itself too.
            while members.allow_for_parts(name, member):
                member = self.solve_member(self._case_of(members, name), floor)
            members.add(name, member)
        return _Trial(floors, self.composite.join(members))

    def _fails_only_joint_checks(self, trial: _Trial) -> bool:
        failed = {check.id for check in trial.solution.sheet.checks if not check.passed}
        return bool(failed) and failed <= self.composite.joint_checks.keys()

    def _worst_joint_check(self, trial: _Trial) -> Check:
        joint = (check for check in trial.solution.sheet.checks if check.id in self.composite.joint_checks)
        return max(joint, key=lambda check: check.severity)

    def _stiffer_than(self, trial: _Trial) -> _Trial | None:
        """The first trial with one stiffer member that passes, or comes notably nearer."""
        for floors in self._raised_floors(trial):
            try:
                other = self._choose(floors)
            except InputError:  # no heavier product can be assessed
                continue
            is_nearer = (
                self._worst_joint_check(other).severity < _WORTH_IT * self._worst_joint_check(trial).severity
            )
            if other.solution.sheet.verdict != "fail" or (self._fails_only_joint_checks(other) and is_nearer):
                return other
        return None

    def _raised_floors(self, trial: _Trial) -> Iterator[Floors]:
        """One more support, or a heavier product, for each member in turn from the greatest share down."""
        results, members = trial.solution.sheet.results, trial.solution.members
        check = self._worst_joint_check(trial)
        ids = {name: self.composite.joint_checks[check.id](name) for name in members}
        shares = {name: results[id].value.number for name, id in ids.items() if id in results}
        for name in sorted(shares, key=lambda name: shares[name], reverse=check.bound == "max"):
            floor, member = trial.floors.get(name, NO_FLOOR), members[name]
            chosen = {choice.find: choice.figures.get(choice.find) for choice in member.choices}
            supports = chosen.get("supports")
            if isinstance(supports, int) and supports < limits.SUPPORTS:
                yield {**trial.floors, name: floor._replace(least_supports=supports + 1)}
            if "product" in chosen:
                yield {**trial.floors, name: Floor(too_light=(*floor.too_light, str(chosen["product"])))}
