"""How a drive is read and solved."""

from dataclasses import dataclass

from ...engine.message import Message, say
from ...engine.worksheet import Worksheet
from ...reading.spelling import match, quoted
from ..axis.letting_go import warn_if_it_relies_on_a_force
from ..axis.solution import AxisSolution, Trace, Traced
from ..base.method import Method, Task
from ..base.rules import Problems, Typed
from ..base.solution import Headline, Setting
from .inputs import TORQUE, DriveKeys
from .solve import DriveSizing

_TOPICS = {
    f"drive.{name}": f"motor.{name}"
    for name in ("torque_holding", "force", "torque_peak", "torque_rms", "torque_sustained", "torque_stop")
}


@dataclass(kw_only=True)
class DriveSolution(Traced):
    motor: object

    def headlines(self, setting: Setting) -> list[Headline]:
        return [Headline(say("result.drive.torque_peak"), self.sheet.shown("drive.torque_peak"))]

    def findings(self, setting: Setting) -> list[Message]:
        peak, rms = (self.sheet.shown(f"drive.torque_{name}") for name in ("peak", "rms"))
        return [say("conclusion.drive", peak=peak, rms=rms)]


def _problems(typed: Typed) -> Problems:
    if (drive := typed.data.get("drive")) is None:
        return
    if "axis" not in typed.data:
        yield ("drive",), 'A drive takes its loads from an axis. Add "axis:", with its masses and cycle.'
    if ("pulley_diameter" in drive) == ("travel_per_rev" in drive):
        both = ("travel_per_rev",) * ("travel_per_rev" in drive)
        yield ("drive", *both), 'Give one of "pulley_diameter" and "travel_per_rev"; the other follows.'
    motor = drive.get("motor", {})
    if "max_inertia_ratio" in drive and "inertia" not in motor:
        yield ("drive", "max_inertia_ratio"), 'It cannot be checked yet. Add "inertia" under "motor".'
    if match(str(drive.get("stop_by")), ["brake"]) and "brake_torque" not in motor:
        yield ("drive", "stop_by"), 'It cannot be checked yet. Add "brake_torque" under "motor".'
    if "stop_by" in drive and "emergency_stop" not in typed.data.get("axis", {}):
        yield ("drive", "stop_by"), 'There is no stop to make. Add "emergency_stop" under "axis".'
    rated, peak = (typed.size(TORQUE, motor.get(f"{name}_torque")) for name in ("rated", "peak"))
    if rated and peak and rated > peak:
        yield (
            ("drive", "motor", "rated_torque"),
            f"{quoted(motor['rated_torque'])} is above the peak torque. Check the two.",
        )


def _solve(case: DriveKeys, task: Task) -> DriveSolution:
    axis = task.solved(AxisSolution)
    assert case.drive and axis
    drive = case.drive

    def solved(sheet: Worksheet, axis: AxisSolution) -> DriveSizing:
        sizing = DriveSizing(sheet, drive, axis)
        sizing.solve()
        return sizing

    sizing = solved(task.sheet, axis)
    sizing.warn_of_slips(
        is_belt=bool(drive.pulley_diameter or (task.product and task.product.family == "SBD"))
    )
    warn_if_it_relies_on_a_force(
        task.sheet, axis, "drive.relieving", _TOPICS, lambda other: solved(Worksheet(), other).scope.sheet
    )
    rms, torques = sizing.scope.values["T_rms"], [sizing.rows[phase]["T"].number for phase in axis.phases]
    return DriveSolution(
        sheet=task.sheet,
        tables=sizing.tables,
        trace=Trace(say("chart.torque"), "N·m", torques, (say("chart.rms", value=rms), rms.number)),
        motor=case.drive.motor and case.drive.motor.name,
    )


METHOD = Method(DriveKeys, _problems, _solve, loads={"drive.friction": 0.5, "drive.drag": 0.5})
