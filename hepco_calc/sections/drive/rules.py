"""Keys of a drive that need or contradict each other."""

from ...reading.spelling import quoted
from ..base.drive_values import TORQUE
from ..base.rules import Problems, Typed


def problems(typed: Typed) -> Problems:
    if "drive" in typed.finds and not typed.data.keys() & {"axis", "gantry"}:
        yield ("find",), 'A drive is chosen for an axis. Add "axis:", with its masses and cycle.'
    if (drive := typed.data.get("drive")) is None:
        return
    if "axis" not in typed.data:
        yield ("drive",), 'A drive takes its loads from an axis. Add "axis:", with its masses and cycle.'
    radii = [key for key in ("pulley_diameter", "travel_per_rev") if key in drive]
    if len(radii) > 1 or not (
        radii
        or "drive" in typed.finds
        or typed.product_may_give("drive.pulley_diameter", "drive.travel_per_rev")
    ):
        yield ("drive", *radii[1:]), 'Give one of "pulley_diameter" and "travel_per_rev"; the other follows.'
    if (
        "drive" in typed.finds
        and "gearbox" in drive
        and not (drive["gearbox"].keys() & {"base", "ratio"} or "ratio" in drive)
    ):
        yield (
            ("drive", "gearbox"),
            'It has no ratio. Add for example "ratio: 5", or remove it to have one chosen.',
        )
    motor = drive.get("motor", {})
    if "stop_by" in drive and "emergency_stop" not in typed.data.get("axis", {}):
        yield ("drive", "stop_by"), 'There is no stop to make. Add "emergency_stop" under "axis".'
    rated, peak = (typed.size(TORQUE, motor.get(f"{name}_torque")) for name in ("rated", "peak"))
    if rated and peak and rated > peak:
        yield (
            ("drive", "motor", "rated_torque"),
            f"{quoted(motor['rated_torque'])} is above the peak torque. Check the two.",
        )
