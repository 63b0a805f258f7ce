"""The parts of each member of a composite case, such as the axes of a gantry.

Each member gets its own search. Where all of them pass but their joint check fails, the member with the greatest
share in it is made stiffer, and all are chosen again.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from ..case.calculation import Calculation
from ..case.forward import calculate
from ..case.model import Case, sections_of
from ..errors import InputError
from ..reading import limits
from ..sections.base.composite import Composite
from ..sections.base.solution import Solution
from .floor import NO_FLOOR, Floor

Floors = Mapping[str, Floor]  # by the name of a member
SolveMember = Callable[[Case, Floor], Calculation]
_WORTH_IT = 0.98  # a stiffer member must bring the joint figure under this share of what it was


def choose_for_members(case: Case, solve_member: SolveMember) -> Calculation:
    section = next(section for section in sections_of(case) if section.method.composite)
    assert section.method.composite
    solution = _MemberSearch(case, section.method.composite, solve_member).run()
    calculation = calculate(case, None, known={section: solution})
    calculation.choices += solution.choices
    return calculation


@dataclass(frozen=True)
class _Trial:
    floors: Floors
    solution: Solution


@dataclass(frozen=True)
class _MemberSearch:
    case: Case
    composite: Composite
    solve_member: SolveMember

    def run(self) -> Solution:
        trial = self._choose({})
        while self._fails_only_the_joint_check(trial) and (stiffer := self._stiffer_than(trial)):
            trial = stiffer
        if trial.floors:
            names = [name.upper() for name in sorted(trial.floors)]
            trial.solution.sheet.remark(self.composite.stiffened, axes=names)
        return trial.solution

    def _choose(self, floors: Floors) -> _Trial:
        members = self.composite.members_of(self.case)
        for name in members.order:
            floor = floors.get(name, NO_FLOOR)
            member = self.solve_member(members.case_of(name), floor)
            while members.allow_for_parts(
                name, member
            ):  # a motor that rides on its axis must bear itself too
                member = self.solve_member(members.case_of(name), floor)
            members.add(name, member)
        return _Trial(floors, self.composite.join(members))

    def _fails_only_the_joint_check(self, trial: _Trial) -> bool:
        failed = [check.id for check in trial.solution.sheet.checks if not check.passed]
        return failed == [self.composite.joint_check]

    def _joint_figure(self, trial: _Trial) -> float:
        return trial.solution.sheet.results[self.composite.joint_check].value.number

    def _stiffer_than(self, trial: _Trial) -> _Trial | None:
        """The first trial with one stiffer member that passes, or comes notably nearer."""
        for floors in self._raised_floors(trial):
            try:
                other = self._choose(floors)
            except InputError:  # no heavier product can be assessed
                continue
            is_nearer = self._joint_figure(other) < _WORTH_IT * self._joint_figure(trial)
            if other.solution.sheet.verdict != "fail" or (
                self._fails_only_the_joint_check(other) and is_nearer
            ):
                return other
        return None

    def _raised_floors(self, trial: _Trial) -> Iterator[Floors]:
        """One more support, or a heavier product, for each member in turn from the greatest share down."""
        results, members = trial.solution.sheet.results, trial.solution.members
        ids = {name: self.composite.share_of(name) for name in members}
        shares = {name: results[id].value.number for name, id in ids.items() if id in results}
        for name in sorted(shares, key=lambda name: shares[name], reverse=True):
            floor, member = trial.floors.get(name, NO_FLOOR), members[name]
            chosen = {choice.find: choice.figures.get(choice.find) for choice in member.choices}
            supports = chosen.get("supports")
            if isinstance(supports, int) and supports < limits.SUPPORTS:
                yield {**trial.floors, name: floor._replace(least_supports=supports + 1)}
            if "product" in chosen:
                yield {**trial.floors, name: Floor(too_light=(*floor.too_light, str(chosen["product"])))}
