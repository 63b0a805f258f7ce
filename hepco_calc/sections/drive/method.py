"""How a drive is read and solved."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...catalogue import Product
from ...engine.message import Message, say
from ...engine.worksheet import Worksheet
from ...errors import InputError
from ...reading.entry import Path
from ...reading.spelling import quoted
from ..axis.letting_go import warn_if_it_relies_on_a_force
from ..axis.solution import AxisSolution, Trace, Traced
from ..base.drive_values import TORQUE
from ..base.method import Method, Task
from ..base.rules import Problems, Typed
from ..base.solution import Headline, Setting
from .chart import Duty
from .checks import DriveChecks
from .figures import DriveFigures
from .inputs import Drive, DriveKeys
from .parts import GearboxEntry, MotorEntry
from .solve import DriveSizing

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


@dataclass(kw_only=True)
class DriveSolution(Traced):
    names: list[object]  # of the motor and the gearbox
    duty: Duty | None

    def headlines(self, setting: Setting) -> list[Headline]:
        id = "drive.torque_peak" if self.trace else "drive.force"
        return [Headline(say(f"result.{id}"), self.sheet.shown(id))]

    def findings(self, setting: Setting) -> list[Message]:
        shown = self.sheet.shown
        if self.trace:
            return [say("conclusion.drive", peak=shown("drive.torque_peak"), rms=shown("drive.torque_rms"))]
        force, speed, power = (shown(f"drive.{name}") for name in ("force", "linear_speed", "linear_power"))
        return [say("conclusion.belt", force=force, speed=speed, power=power)]


def _problems(typed: Typed) -> Problems:
    if (drive := typed.data.get("drive")) is None:
        return
    if "axis" not in typed.data:
        yield ("drive",), 'A drive takes its loads from an axis. Add "axis:", with its masses and cycle.'
    radii = [key for key in ("pulley_diameter", "travel_per_rev") if key in drive]
    if len(radii) > 1 or not (
        radii or typed.product_may_give("drive.pulley_diameter", "drive.travel_per_rev")
    ):
        yield ("drive", *radii[1:]), 'Give one of "pulley_diameter" and "travel_per_rev"; the other follows.'
    motor = drive.get("motor", {})
    if "stop_by" in drive and "emergency_stop" not in typed.data.get("axis", {}):
        yield ("drive", "stop_by"), 'There is no stop to make. Add "emergency_stop" under "axis".'
    rated, peak = (typed.size(TORQUE, motor.get(f"{name}_torque")) for name in ("rated", "peak"))
    if rated and peak and rated > peak:
        yield (
            ("drive", "motor", "rated_torque"),
            f"{quoted(motor['rated_torque'])} is above the peak torque. Check the two.",
        )


def _contradictions(figures: DriveFigures) -> Iterator[tuple[Path, str]]:
    """Those that show only once the catalogues have had their say."""
    drive, known = figures.keys, figures.figures
    for name, part in (("motor", drive.motor), ("gearbox", drive.gearbox)):
        yield from (((name, *path), message) for path, message in (part.contradictions() if part else ()))
    if drive.max_inertia_ratio and "motor.inertia" not in known:
        yield ("max_inertia_ratio",), 'It cannot be checked yet. Add "inertia" under "motor".'
    if drive.stop_by == "brake" and "motor.brake_torque" not in known:
        yield ("stop_by",), 'It cannot be checked yet. Add "brake_torque" under "motor".'
    if drive.gearbox and "ratio" not in known:
        yield ("gearbox",), 'It has no ratio. Add for example "ratio: 5".'


def checked(sheet: Worksheet, figures: DriveFigures, axis: AxisSolution) -> DriveChecks:
    sizing = DriveSizing(sheet, figures, axis)
    sizing.solve()
    checks = DriveChecks(sizing)
    checks.run()
    return checks


def _solve(case: DriveKeys, task: Task) -> DriveSolution:
    axis, product = task.solved(AxisSolution), task.product
    assert case.drive and axis and product
    figures = DriveFigures.of(case.drive, product, case._entries, axis.units)
    if faults := [
        case._origin.fault(("drive", *path), message) for path, message in _contradictions(figures)
    ]:
        raise InputError(faults)
    checks = checked(task.sheet, figures, axis)
    checks.warn_of_slips(is_belt="pulley_diameter" in figures.figures or product.family == "SBD")
    warn_if_it_relies_on_a_force(
        task.sheet, axis, "drive.relieving", _TOPICS, lambda other: checked(Worksheet(), figures, other).sheet
    )
    trace = None
    if rms := checks.values.get("T_rms"):
        torques = [checks.sizing.rows[phase]["T"].number for phase in axis.phases]
        trace = Trace(say("chart.torque"), "N·m", torques, (say("chart.rms", value=rms), rms.number))
    return DriveSolution(
        sheet=task.sheet,
        tables=checks.sizing.tables,
        entries=figures.entries,
        trace=trace,
        names=list(filter(None, figures.names.values())),
        duty=checks.duty,
    )


def _of_the_product(case: DriveKeys, product: Product) -> dict[str, object]:
    """An axis whose product has drive figures has a drive."""
    has_figures = any(key.startswith("drive.") for key in product.supplied)
    return {"drive": Drive()} if has_figures and getattr(case, "axis", None) and not case.drive else {}


METHOD = Method(
    DriveKeys,
    _problems,
    _solve,
    loads={"drive.friction": 0.5, "drive.drag": 0.5},
    entries={"motors": MotorEntry, "gearboxes": GearboxEntry},
    complete=_of_the_product,
)
