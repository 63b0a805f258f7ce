"""How a guide life is read, solved and sized."""

from decimal import Decimal

from ...engine.message import say, unassessed
from ...engine.units import GRAVITY
from ..base.method import Method, Task, Unknown
from ..beam.solution import BeamSolution
from .inputs import LifeKeys
from .rules import problems
from .solution import LifeSolution
from .solve import solve_life

_ROUNDING_OF_GRAVITY = 1.01


def _solve(case: LifeKeys, task: Task) -> LifeSolution:
    assert case.life and task.product
    life = solve_life(task.sheet, case.life, task.product, case.find)
    if beam := task.solved(BeamSolution):
        life.title = say("title.beam_and_life")
        _compare_loads(beam, life)
    return life


def _compare_loads(beam: BeamSolution, life: LifeSolution) -> None:
    """The beam's load and the carriage's mass are separate inputs, and are easily left out of step."""
    if "m" in life.values and life.mounting != "vertical" and beam.support != "cantilever":
        mass, load = life.values["m"], beam.values["W"]
        if mass.number * GRAVITY.number > _ROUNDING_OF_GRAVITY * load.number:
            life.sheet.note("beam.lighter_than_carriage", "warning", mass=mass, load=load)


METHOD = Method(
    LifeKeys,
    problems,
    _solve,
    absent=(
        unassessed("life.load_factor_peak", "no_motion"),
        unassessed("life.required", "no_motion"),
        unassessed("drive", "beyond_method"),
    ),
    limit="life.required",
    unknowns={"mass": Unknown("m", "kg", Decimal("0.1"), 10**8)},
    datasheets={"sbd-load-life": "SBD"},
)
