"""The results of a drive under their ids, for the summary, the JSON and the user's own steps."""

from ....engine.numbers import Value
from ....engine.worksheet import Result
from ....mechanics.drive.equations import SYMBOLS
from ....mechanics.drive.regeneration import Regeneration
from ..sizing import SizedBelt, SizedDrive

Figures = dict[str, tuple[str, float | None]]  # the symbol and the number, or None where it does not apply


def results_of(drive: SizedBelt) -> dict[str, Result]:
    figures = _at_the_motor(drive) if isinstance(drive, SizedDrive) else _at_the_belt(drive)
    figures["force_unit"] = "F_u", drive.belt.one_belt_force
    results = {
        f"drive.{name}": Result(symbol, Value(number, SYMBOLS[symbol]), SYMBOLS[symbol])
        for name, (symbol, number) in figures.items()
        if number is not None
    }
    if "drive.gearbox_speed" in results:  # the very same value, so that it prints with the same digits
        results["drive.gearbox_speed"] = results["drive.speed"]
    return results


def _at_the_belt(drive: SizedBelt) -> Figures:
    belt = drive.belt
    return {
        "force": ("F", belt.peak_force),
        "linear_speed": ("v", belt.top_speed),
        "linear_power": ("P", belt.power(belt.peak_power_phase)),
        "force_holding": ("F_h", belt.holding_force or None),
        **_braking(belt.regeneration),
        "force_stop": ("F_e", belt.stop_force),
    }


def _at_the_motor(drive: SizedDrive) -> Figures:
    duty, gearbox = drive.duty, drive.duty.gearbox
    figures: Figures = {
        "torque_peak": ("T", duty.peak_torque),
        "force": ("F", drive.belt.peak_force),
        "torque_rms": ("T_rms", duty.rms_torque),
        "torque_sustained": ("T_w", duty.sustained.torque if duty.sustained else None),
        "speed": ("n_m", gearbox.top_speed),
        "power": ("P", duty.power(duty.peak_power_phase)),
        "inertia": ("J_L", gearbox.load_inertia),
        "inertia_ratio": ("R_J", duty.inertia_ratio),
        "torque_holding": ("T_h", gearbox.holding_torque),
        "torque_holding_forces": ("T_hF", gearbox.holding_torque_under_forces),
        **_braking(duty.regeneration),
        "torque_stop": ("T_e", duty.stop_torque),
        "force_stop": ("F_e", drive.belt.stop_force),
        "brake_distance": ("s_b", drive.brake.longest_stop.distance if drive.brake else None),
        "torque_limit": ("T_lim", drive.torque_limit.torque if drive.torque_limit else None),
    }
    if gearbox.unaided_holding_torque > gearbox.holding_torque:
        figures["torque_holding_unaided"] = "T_hb", gearbox.unaided_holding_torque
    if drive.rules.max_holding and gearbox.holding_torque and (rated := drive.motor.continuous.limit(0.0)):
        figures["holding_share"] = "q_h", 100 * gearbox.holding_torque / rated.number
    if drive.brake and drive.motor.brake_energy:
        figures["brake_energy"] = "E_s", drive.brake.hottest_stop.energy
    for direction, name in ((1, "forward"), (-1, "back")):
        rates = [rate for (way, _), rate in drive.brake_rates.items() if way == direction]
        figures[f"brake_rate_{name}"] = "a_max", max(rates, default=None)
    if drive.gearbox.rated_speed:
        figures["gearbox_speed_mean"] = "n_gm", gearbox.mean_input_speed
    if drive.has_gearbox:
        figures |= {
            "gearbox_torque_peak": ("T_g", gearbox.output.peak_torque),
            "gearbox_torque_mean": ("T_gm", gearbox.output.mean_torque),
            "gearbox_speed": ("n_m", gearbox.top_speed),
            "gearbox_torque_stop": ("T_ge", drive.at_the_pulley.stop_torque),
        }
    return figures


def _braking(regeneration: Regeneration | None) -> Figures:
    return {
        "braking_energy": ("E_b", regeneration.energy if regeneration else 0.0),
        "braking_power": ("P_b", regeneration.mean_power if regeneration else 0.0),
        "braking_power_peak": ("P_bmax", regeneration.peak_power if regeneration else 0.0),
    }
