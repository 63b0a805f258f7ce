"""How a drive is read and solved."""

from dataclasses import replace
from functools import cache

from ...catalogue import Product
from ...engine.message import say
from ...engine.worksheet import Worksheet
from ...errors import InputError
from ...selection.choice import Choice, Option
from ..axis.letting_go import warn_if_it_relies_on_a_force
from ..axis.solution import AxisSolution, Trace
from ..base.method import Method, Task
from ..base.rules_of_thumb import INERTIA_RATIO_TO_CHOOSE
from .candidates import Candidates
from .checks import checked
from .choosing import DriveSearch, NoMotor
from .figures import DriveFigures
from .inputs import Drive, DriveKeys
from .parts import GearboxEntry, MotorEntry
from .rules import problems
from .solution import DriveSolution

_TOPICS = {
    f"drive.{name}": f"motor.{name}"
    for name in (
        "torque_holding",
        "force",
        "torque_peak",
        "torque_rms",
        "torque_sustained",
        "torque_stop",
        "brake_distance",
        "gearbox_torque_peak",
    )
}


def _worked(sheet: Worksheet, figures: DriveFigures, axis: AxisSolution, product: Product) -> DriveSolution:
    checks = checked(sheet, figures, axis)
    checks.warn_of_slips(is_belt="pulley_diameter" in figures.figures or product.family == "SBD")
    warn_if_it_relies_on_a_force(
        sheet, axis, "drive.relieving", _TOPICS, lambda other: checked(Worksheet(), figures, other).sheet
    )
    trace = None
    if rms := checks.values.get("T_rms"):
        torques = [checks.sizing.rows[phase]["T"].number for phase in axis.phases]
        trace = Trace(say("chart.torque"), "N·m", torques, (say("chart.rms", value=rms), rms.number))
    return DriveSolution(
        sheet=sheet,
        tables=checks.sizing.tables,
        entries=figures.entries,
        trace=trace,
        figures=figures,
        duty=checks.duty,
    )


def _chosen(candidates: Candidates, axis: AxisSolution, task: Task) -> DriveSolution:
    def worked(figures: DriveFigures) -> DriveSolution:
        return _worked(Worksheet(earlier=task.sheet.earlier), figures, axis, candidates.product)

    if not (bare := candidates.figures({"motor": None, "gearbox": None})).has_radius:
        unchosen = Choice("drive", Option("", {}), dict.fromkeys(("motor", "gearbox", "ratio")))
        # A record must hold what the case names, to be read again.
        named = [("motors", name) for name in candidates.motor_names[:1]]
        entries = [
            key for each in named for key in candidates.entries.layers(*each)
        ] + candidates.figures().entries
        return replace(worked(bare), choices=[unchosen], entries=entries, settled={"drive": bare.keys})
    search = DriveSearch(candidates, axis)
    solve = cache(lambda pair: worked(search.figures(pair)))
    solution = solve(pair := search.choose(lambda each: task.accepts(solve(each))))
    choice, solution.entries = search.account(pair)
    solution.choices = [choice]
    solution.settled = {"drive": solution.figures.keys}
    if "max_inertia_ratio" in pair.motor.keys:
        solution.sheet.note("drive.usual_inertia_ratio", limit=INERTIA_RATIO_TO_CHOOSE)
    if solution.figures.speed_is_rated:
        solution.sheet.note("drive.up_to_rated_speed")
    return solution


def _solve(case: DriveKeys, task: Task) -> DriveSolution:
    axis, product = task.solved(AxisSolution), task.product
    assert case.drive and axis and product
    if case.seeks("drive"):
        try:
            return _chosen(Candidates(case.drive, product, case._entries, axis.units), axis, task)
        except NoMotor as error:
            raise InputError([case._origin.fault(("find",), str(error))]) from None
    figures = DriveFigures.of(case.drive, product, case._entries, axis.units)
    if faults := [
        case._origin.fault(("drive", *path), message) for path, message in figures.contradictions()
    ]:
        raise InputError(faults)
    return _worked(task.sheet, figures, axis, product)


def _of_the_product(case: DriveKeys, product: Product) -> dict[str, object]:
    """An axis has a drive if its product has the figures, or if one is sought."""
    has_figures = case.seeks("drive") or any(key.startswith("drive.") for key in product.supplied)
    return {"drive": Drive()} if has_figures and getattr(case, "axis", None) and not case.drive else {}


METHOD = Method(
    DriveKeys,
    problems,
    _solve,
    loads={"drive.friction": 0.5, "drive.drag": 0.5},
    entries={"motors": MotorEntry, "gearboxes": GearboxEntry},
    complete=_of_the_product,
)
