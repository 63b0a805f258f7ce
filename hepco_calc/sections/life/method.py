"""How a guide life is read, solved and sized."""

from decimal import Decimal

from ...engine.message import say, unassessed
from ..base.method import Method, Task, Unknown
from ..beam.solution import BeamSolution
from .agreement import Agreement
from .hidden_loads import check_ramps, warn_of_relieving_forces
from .inputs import LifeKeys
from .rules import problems
from .solution import LifeSolution
from .solve import solve_life


def _solve(case: LifeKeys, task: Task) -> LifeSolution:
    assert case.life and task.product
    life = solve_life(task.sheet, case.life, task.product, case.find)
    check_ramps(life, case.life, task.product)
    warn_of_relieving_forces(life, case.life, task.product)
    if beam := task.solved(BeamSolution):
        life.title = say("title.beam_and_life")
        Agreement(beam, life, task.product).check()
    return life


METHOD = Method(
    LifeKeys,
    problems,
    _solve,
    absent=(
        unassessed("life.load_factor_peak", "no_motion"),
        unassessed("life.required", "no_motion"),
        unassessed("drive", "beyond_method"),
    ),
    loads={"life.mass": 0, "life.offset": 0.5, "life.forces": 0.5, "life.phases": 0.9, "life.motion": 0.5},
    limit="life.required",
    unknowns={"mass": Unknown("m", "kg", Decimal("0.1"), 10**8, lambda _, mass: {"mass": mass})},
    datasheets={"sbd-load-life": "SBD"},
)
