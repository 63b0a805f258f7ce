"""How a drive is read and solved.

    inputs → figures → sizing → working, results, checks, notes
                         ↑ mechanics/drive has the equations and works out every number

For `find: drive`, offer.py lays the candidates before the search in selection/.
"""

from dataclasses import replace
from functools import partial

from ...catalogue import Product
from ...engine.check import Check
from ...engine.message import say
from ...engine.worksheet import Worksheet
from ...errors import InputError, reason_of
from ..axis.checks.counterbalance_loss import warn_if_it_relies_on_a_force
from ..axis.inputs.keys import AxisKeys, BrakeRates
from ..axis.solution import AxisSolution, Trace
from ..base.method import Method, Task
from ..base.solution import Solution
from .axis_loads import can_fall
from .candidates import Candidates
from .checks.limits import outcomes
from .checks.notes import write_notes
from .inputs.figures import DriveContext, DriveFigures
from .inputs.keys import Drive, DriveKeys
from .inputs.parts import GearboxEntry, MotorEntry
from .inputs.rules import problems
from .offer import DriveOffer, NoMotor, offer_drives
from .sizing import SizedBelt, SizedDrive, size_drive
from .solution import DriveSolution
from .working import write_working
from .working.results import results_of

# The results that a counterbalance may keep low, each with the key of its name in a warning.
_TOPICS = {
    f"drive.{name}": f"motor.{name}"
    for name in (
        "holding_share",
        "force",
        "torque_peak",
        "torque_rms",
        "torque_sustained",
        "torque_stop",
        "brake_distance",
        "gearbox_torque_peak",
    )
}


def _context(case: DriveKeys, axis: AxisSolution, product: Product) -> DriveContext:
    carriages = 2 if axis.keys.carriages else 1
    return DriveContext(product, case._entries, case._rules, axis.units, carriages, can_fall(axis))


def _solve(case: DriveKeys, task: Task) -> DriveSolution:
    axis, product = task.solved(AxisSolution), task.product
    assert case.drive and axis and product
    figures = DriveFigures.of(case.drive, _context(case, axis, product))
    faults = [case._origin.fault(("drive", *path), message) for path, message in figures.contradictions()]
    if faults:
        raise InputError(faults)
    return _solve_figures(task.sheet, figures, axis, product)


def _solve_figures(
    sheet: Worksheet, figures: DriveFigures, axis: AxisSolution, product: Product
) -> DriveSolution:
    drive = size_drive(figures, axis)
    tables = write_working(sheet, figures, drive)
    sheet.results |= results_of(drive)
    _add_checks(sheet, drive)
    write_notes(sheet, figures, drive, product_has_belt=product.family == "SBD")
    warn_if_it_relies_on_a_force(
        sheet, axis, "drive.relieving", _TOPICS, lambda unaided: _findings(size_drive(figures, unaided))
    )
    return DriveSolution(
        sheet=sheet,
        tables=tables,
        entries=figures.entries,
        trace=_torque_trace(sheet, drive) if isinstance(drive, SizedDrive) else None,
        figures=figures,
        drive=drive,
        revises=partial(
            _with_the_rates_of_the_brake, drive.brake_rates if isinstance(drive, SizedDrive) else {}
        ),
    )


def _with_the_rates_of_the_brake(rates: BrakeRates, case: AxisKeys) -> dict[str, object]:
    """The axis anew, if its guide and its beam were not solved for the stop that this brake makes."""
    assert case.axis
    if case.axis._brake_rates == rates:
        return {}
    axis = case.axis.model_copy()
    axis._brake_rates = rates
    return {"axis": axis}


def _add_checks(sheet: Worksheet, drive: SizedBelt) -> None:
    for outcome in outcomes(drive):
        if not isinstance(outcome, Check):
            sheet.gaps.append(outcome)
            continue
        # A result prints with the digits that decide its check, if that check holds the very same Value.
        result = sheet.results.get(outcome.id)
        sheet.check(
            replace(outcome, value=result.value) if result and result.value == outcome.value else outcome
        )


def _findings(drive: SizedBelt) -> Worksheet:
    """The results and checks of a drive, without any working."""
    return Worksheet(
        results=results_of(drive), checks=[each for each in outcomes(drive) if isinstance(each, Check)]
    )


def _torque_trace(sheet: Worksheet, drive: SizedDrive) -> Trace:
    rms = sheet.results["drive.torque_rms"].value
    level = say("chart.rms", value=rms), rms.number
    return Trace(say("chart.torque"), "N·m", list(drive.duty.torques.values()), level)


def _offer(case: DriveKeys, task: Task) -> DriveOffer | Solution:
    axis, product = task.solved(AxisSolution), task.product
    assert case.drive and axis and product

    def solve(figures: DriveFigures) -> DriveSolution:
        return _solve_figures(Worksheet(earlier=task.sheet.earlier), figures, axis, product)

    try:
        return offer_drives(Candidates(case.drive, _context(case, axis, product)), axis, solve)
    except NoMotor as error:
        raise InputError([case._origin.fault(("find",), reason_of(error))]) from None


def _drive_of_the_product(case: DriveKeys, product: Product) -> dict[str, object]:
    """An empty `drive` for an axis without one, if its product has drive figures or a drive is sought."""
    has_figures = case.seeks("drive") or any(key.startswith("drive.") for key in product.supplied)
    return {"drive": Drive()} if has_figures and getattr(case, "axis", None) and not case.drive else {}


METHOD = Method(
    DriveKeys,
    problems,
    _solve,
    loads={"drive.friction": 0.5, "drive.drag": 0.5},
    offers={"drive": _offer},
    entries={"motors": MotorEntry, "gearboxes": GearboxEntry},
    complete=_drive_of_the_product,
)
