"""What a gearbox must bear: its peak and mean output torque, and its input speed."""

from collections.abc import Callable

from ...engine.message import say
from ...engine.numbers import Value
from . import equations as eq
from .solve import DriveSizing


def check_gearbox(sizing: DriveSizing, check: Callable[[str, Value | None], None]) -> None:
    """`check` holds a result to its limit, or says that it has none."""
    scope, values = sizing.scope, sizing.scope.values
    is_named = "gearbox" in sizing.figures.names
    if not (is_named or ("i" in values and values["i"].number != 1)):
        return
    torques = {phase: abs(row["T_p"].number) for phase, row in sizing.rows.items() if "T_p" in row}
    scope.result("gearbox_torque_peak", "T_g", Value(max(torques.values()), "N·m"))
    values["s_cyc"] = sizing.axis.values["s_cyc"]
    values["S_g"] = Value(
        sum(torque**3 * phase.distance for phase, torque in torques.items()), eq.SYMBOLS["S_g"]
    )
    why = say("step.drive.gearbox", peak=values["T_g"])
    scope.result(
        "gearbox_torque_mean",
        "T_gm",
        scope.step("gearbox_torque_mean", eq.ours("T_gm = cbrt(S_g/s_cyc)"), why)
        if values["s_cyc"].number
        else Value(0.0, "N·m"),
    )
    scope.result("gearbox_speed", "n_m")
    limits = {"torque_peak": "T_gmax", "torque_mean": "T_gN", "speed": "n_gmax"}
    if sizing.stops:
        hardest = max(abs(row["T_p"].number) for row in sizing.stops.values())
        scope.result("gearbox_torque_stop", "T_ge", Value(hardest, "N·m"))
        limits["torque_stop"] = "T_gemax" if "T_gemax" in values else "T_gmax"
    for name, limit in limits.items() if is_named else ():
        check(f"gearbox_{name}", values.get(limit))
