"""How a drive is read and solved."""

from dataclasses import dataclass

from ...engine.message import Message, say
from ...reading.spelling import quoted
from ..axis.solution import AxisSolution, Trace, Traced
from ..base.method import Method, Task
from ..base.rules import Problems, Typed
from ..base.solution import Headline, Setting
from .inputs import TORQUE, DriveKeys
from .solve import DriveSizing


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
    rated, peak = (typed.size(TORQUE, motor.get(f"{name}_torque")) for name in ("rated", "peak"))
    if rated and peak and rated > peak:
        yield (
            ("drive", "motor", "rated_torque"),
            f"{quoted(motor['rated_torque'])} is above the peak torque. Check the two.",
        )


def _solve(case: DriveKeys, task: Task) -> DriveSolution:
    axis = task.solved(AxisSolution)
    assert case.drive and axis
    sizing = DriveSizing(task.sheet, case.drive, axis)
    sizing.solve()
    rms, torques = sizing.scope.values["T_rms"], [sizing.rows[phase]["T"].number for phase in axis.phases]
    return DriveSolution(
        sheet=task.sheet,
        tables=sizing.tables,
        trace=Trace(say("chart.torque"), "N·m", torques, (say("chart.rms", value=rms), rms.number)),
        motor=case.drive.motor and case.drive.motor.name,
    )


METHOD = Method(DriveKeys, _problems, _solve, loads={"drive.friction": 0.5, "drive.drag": 0.5})
