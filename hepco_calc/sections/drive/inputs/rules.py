"""Keys of a drive that need or contradict each other."""

from ....errors.phrases import phrase
from ....reading.spelling import quoted
from ...base.drive_values import TORQUE
from ...base.rules import Problems, Typed


def problems(typed: Typed) -> Problems:
    if "drive" in typed.finds and not typed.data.keys() & {"axis", "gantry"}:
        yield ("find",), phrase("drive.chosen_for_axis")
    if (drive := typed.data.get("drive")) is None:
        return
    if "axis" not in typed.data:
        yield ("drive",), phrase("drive.needs_axis")
    radii = [key for key in ("pulley_diameter", "travel_per_rev") if key in drive]
    if len(radii) > 1 or not (
        radii
        or "drive" in typed.finds
        or typed.product_may_give("drive.pulley_diameter", "drive.travel_per_rev")
    ):
        yield ("drive", *radii[1:]), phrase("drive.pulley_or_travel")
    has_a_radius = radii or typed.product_may_give("drive.pulley_diameter", "drive.travel_per_rev")
    if typed.size(TORQUE, drive.get("drag")) and not has_a_radius:
        yield ("drive", "drag"), phrase("drive.torque_needs_pulley")
    if (
        "drive" in typed.finds
        and "gearbox" in drive
        and not (drive["gearbox"].keys() & {"base", "ratio"} or "ratio" in drive)
    ):
        yield ("drive", "gearbox"), phrase("drive.ratio_or_choice")
    motor = drive.get("motor", {})
    if "stop_by" in drive and "emergency_stop" not in typed.data.get("axis", {}):
        yield ("drive", "stop_by"), phrase("drive.no_stop")
    rated, peak = (typed.size(TORQUE, motor.get(f"{name}_torque")) for name in ("rated", "peak"))
    if rated and peak and rated > peak:
        yield (
            ("drive", "motor", "rated_torque"),
            phrase("drive.above_peak", typed=quoted(motor["rated_torque"])),
        )
