"""How a guide life is read, solved and sized."""

from decimal import Decimal
from functools import partial

from ...catalogue import Product
from ...engine.message import say, unassessed
from ...engine.worksheet import Worksheet
from ..base.height_bounds import height_bounds, life_between_bounds
from ..base.method import Method, Task, Unknown
from ..base.motion_limits import check_motion
from ..base.product import MissingData
from ..base.remedy import Lever, less_load
from ..beam.solution import BeamSolution
from .checks.agreement import Agreement
from .checks.hidden_loads import check_ramps, warn_of_relieving_forces, warn_of_wrong_height
from .checks.plausibility import warn_of_odd_offsets, warn_of_other_guide
from .inputs.keys import Life, LifeKeys
from .inputs.rules import problems
from .rated import example_of
from .solution import LifeSolution
from .solve import solve_life


def _with_ramps(life: Life, found: str | None, sheet: Worksheet, product: Product) -> LifeSolution:
    solution = solve_life(sheet, life, product, found)
    check_ramps(solution, life, product)
    warn_of_relieving_forces(solution, life, product)
    warn_of_wrong_height(solution, life, product)
    return solution


def _assessed(keys: Life, found: str | None, sheet: Worksheet, product: Product) -> LifeSolution:
    """Solve the life, between the bounds of the guide height if that is needed and unknown."""
    solve, unknown = partial(_with_ramps, keys, found), ("guide_height",)
    try:
        solution = solve(sheet, product)
    except MissingData as gap:
        if "guide_height" not in gap.keys or not height_bounds(product):
            raise
    else:
        if not (height_bounds(product) and any(each.missing == unknown for each in sheet.gaps)):
            return solution
    return life_between_bounds(product, solve)


def _solve(case: LifeKeys, task: Task) -> LifeSolution:
    assert case.life and task.product
    life = _assessed(case.life, next(reversed(case.finds), None), task.sheet, task.product)
    rates = [life.values[symbol] for symbol in ("a", "a_d") if symbol in life.values]
    check_motion(
        life.sheet,
        "life",
        task.product,
        life.values.get("v_p"),
        max(rates, key=lambda rate: rate.number, default=None),
    )
    warn_of_odd_offsets(life.sheet, life.values)
    warn_of_other_guide(life.sheet, task.product)
    if beam := task.solved(BeamSolution):
        life.title = say("title.beam_and_life")
        Agreement(beam, life, task.product).check()
    return life


def _remedies(case: LifeKeys, *_: object) -> list[Lever]:
    mass = case.life and case.life.mass
    return [less_load(mass, ("life", "mass"))] if mass and mass.number else []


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
    remedies=_remedies,
    example=example_of,
    datasheets={"sbd-load-life": "SBD"},
)
