"""Where each axis passes but the tool moves too far: stiffen the axis with the greatest share, and choose again."""

from collections.abc import Callable, Iterator, Mapping

from ...errors import InputError
from ...reading import limits
from ..base.inputs import Floor
from .assembly import axis_of
from .solution import GantrySolution
from .tool import ID

_WORTH_IT = 0.98  # of the displacement before


def _moves_too_far(solution: GantrySolution) -> bool:
    return [check.id for check in solution.sheet.checks if not check.passed] == [ID]


def _stiffer(solution: GantrySolution) -> Iterator[dict[str, Floor]]:
    assembly, results = solution.assembly, solution.sheet.results
    shares = {
        letter: results[id].value.number
        for letter in assembly.members
        if (id := f"gantry.share_{letter}") in results
    }
    for letter in sorted(shares, key=shares.__getitem__, reverse=True):
        member, floor = assembly.members[letter], assembly.floors.get(letter, Floor())
        assert member.product
        if (
            "supports" in assembly.finds(letter)
            and (count := len(axis_of(member).keys.supports)) < limits.SUPPORTS
        ):
            yield {**assembly.floors, letter: floor._replace(supports=count + 1)}
        if "product" in assembly.finds(letter):
            yield {**assembly.floors, letter: Floor((*floor.products, member.product.name))}


def stiff_enough(solve: Callable[[Mapping[str, Floor]], GantrySolution]) -> GantrySolution:
    def tried(floors: Mapping[str, Floor]) -> GantrySolution | None:
        try:
            other = solve(floors)
        except InputError:  # no heavier product can be assessed
            return None
        before, after = (each.sheet.results[ID].value.number for each in (solution, other))
        return (
            other
            if other.sheet.verdict != "fail" or (_moves_too_far(other) and after < _WORTH_IT * before)
            else None
        )

    solution = solve({})
    while _moves_too_far(solution) and (better := next(filter(None, map(tried, _stiffer(solution))), None)):
        solution = better
    if solution.assembly.floors:
        solution.sheet.remark(
            "gantry.stiffened", axes=[letter.upper() for letter in sorted(solution.assembly.floors)]
        )
    return solution
