"""How a gantry is read and solved."""

from ..axis.method import PACE
from ..base.method import Method, Task
from ..base.solution import Solution
from .inputs import GantryKeys
from .rules import problems


def _solve(case: GantryKeys, task: Task) -> Solution:
    # Every case loads this file, and few have a gantry.
    from .assembly import Assembly
    from .solution import solved
    from .stiffening import stiff_enough

    answer = task.answer
    assert answer
    return stiff_enough(lambda floors: solved(Assembly(case, answer, floors)))


METHOD = Method(
    GantryKeys,
    problems,
    _solve,
    needs_product=False,
    replaces=("product", "beam", "life", "axis", "drive"),
    loads={"gantry.masses": 0.5, "gantry.forces": 0.5, "gantry.cycle": 0.9},
    delegates=True,
    limit="gantry.required",
    unknowns={"pace": PACE},
)
