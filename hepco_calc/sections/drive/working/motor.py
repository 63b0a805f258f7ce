"""The lines of the torques, the speed and the inertia at the motor."""

from ....engine.message import Message, say
from ....engine.numbers import Value
from ....mechanics.drive import equations as eq
from ....mechanics.drive.loads import PhaseLoad
from ..sizing import SizedDrive
from .belt import write_force, write_lines_to_the_belt
from .page import Page

_ROUNDING = 1 + 1e-9


def _write_lines_to_the_motor(page: Page, drive: SizedDrive, load: PhaseLoad, why: Message) -> None:
    """Print one phase, from the forces on the carriage to the torque of the motor."""
    name, output = f"phase_{page.axis.phases[load].id}", drive.duty.gearbox.output
    write_lines_to_the_belt(page, drive.belt, load, name, why)
    page.values["a_x"] = page.acceleration(load)
    page.line(f"{name}.T_p", output.pulley.torque_equation(load))
    page.line(f"{name}.T", drive.duty.torque_equation(load, output.torques[load]))


def write_torques(page: Page, drive: SizedDrive) -> None:
    """Print the phases of the greatest torque and force, and a table of all phases."""
    duty, belt, peak = drive.duty, drive.belt, drive.duty.peak_phase
    page.line("radius", eq.PULLEY_RADIUS if "pulley_diameter" in page.figures.figures else eq.SCREW_RADIUS)
    why = say("step.drive.peak", phase=page.in_words(peak), rate=page.acceleration(peak))
    _write_lines_to_the_motor(page, drive, peak, why)
    is_on_the_brake = (
        drive.brake_stops and belt.peak_phase in belt.cycle.stops
    )  # printed with the brake's rate
    if belt.peak_phase is not peak and not is_on_the_brake:
        write_force(page, belt, belt.peak_phase)
    columns = {
        "F": belt.forces,
        "T_p": drive.at_the_pulley.torques,
        "T": duty.torques,
        "n_m": duty.gearbox.speeds,
        "P": {load: duty.power(load) for load in duty.cycle.phases},
        "S_T": {load: torque**2 * load.time for load, torque in duty.torques.items()},
    }
    if drive.has_gearbox and duty.cycle.distance:
        columns["S_g"] = duty.gearbox.output.cubes
    page.add_table_of_phases(belt.cycle, columns, say("step.drive.phases"))


def write_rms_torque(page: Page, drive: SizedDrive) -> None:
    torques = drive.duty.torques
    for n, (load, torque) in enumerate(torques.items(), 1):
        page.values |= {f"T_{n}": Value(torque, "N·m"), f"t_{n}": Value(load.time, "s")}
    page.line("squares", eq.sum_of_squares(len(torques)), tabled=True)
    page.take(S=drive.duty.sum_of_squares)  # on S-curves it may be more than that line gives
    page.line("torque_rms", eq.RMS_TORQUE, say("step.drive.torque_rms"))


def write_sustained_torque(page: Page, drive: SizedDrive) -> None:
    if sustained := drive.duty.sustained:
        page.values["t_w"] = drive.motor.overload_time
        page.take(S_w=sustained.sum_of_squares)
        why = say("step.drive.sustained", time=page.values["t_w"], phase=page.in_words(sustained.first_phase))
        page.line("torque_sustained", eq.SUSTAINED_TORQUE, why)


def write_speed_and_power(page: Page, drive: SizedDrive) -> None:
    duty, gearbox = drive.duty, drive.duty.gearbox
    page.take(v=gearbox.fastest_phase.top_speed)
    page.line("speed", gearbox.speed_equation, say("step.drive.speed"))
    page.take(T=duty.torques[duty.peak_power_phase], n_m=gearbox.speeds[duty.peak_power_phase])
    page.line("power", eq.MOTOR_POWER)


def write_inertia(page: Page, drive: SizedDrive) -> None:
    gearbox = drive.duty.gearbox
    page.take(m=gearbox.greatest_mass)
    page.line("inertia", gearbox.inertia_equation, say("step.drive.inertia", mass=page.values["m"]))
    if drive.duty.inertia_ratio is not None:
        page.line("inertia_ratio", eq.INERTIA_RATIO)


def write_holding_torques(page: Page, drive: SizedDrive) -> None:
    gearbox = drive.duty.gearbox
    if gearbox.holding_torque:
        why = say("step.drive.holding")
        page.axis.write_forces(page.scope, "holding", drive.belt.holding_phase, ["F_x"], why)
        page.line("torque_holding", gearbox.holding_equation)
    if gearbox.unaided_holding_torque > gearbox.holding_torque:
        why = say("step.drive.holding_unaided")
        page.axis.write_forces(page.scope, "holding_unaided", drive.belt.unaided_holding_phase, ["F_x"], why)
        page.line("torque_holding_unaided", gearbox.holding_equation, symbol="T_hb")
    if gearbox.holding_torque_under_forces is not None:
        page.take(F_x=gearbox.greatest_steady_force)
        matters = drive.motor.brake_torque or gearbox.holding_torque
        why = say("step.drive.holding_under_forces")
        page.line("torque_holding_forces", gearbox.holding_under_forces_equation, why, tabled=not matters)


def write_emergency_stop(page: Page, drive: SizedDrive) -> None:
    """Print the stop of the greatest torque, and that of the greatest force if it is another."""
    if not drive.duty.cycle.worst_stops:
        return
    belt, hardest = drive.duty.gearbox.output.belt, drive.duty.hardest_stop
    why = say("step.drive.stop", phase=page.in_words(hardest), rate=page.acceleration(hardest))
    _write_lines_to_the_motor(page, drive, hardest, why)
    if not drive.brake_stops and abs(belt.forces[belt.hardest_stop]) > abs(belt.forces[hardest]) * _ROUNDING:
        write_force(page, belt, belt.hardest_stop)


def write_gearbox_torque(page: Page, drive: SizedDrive) -> None:
    if drive.has_gearbox and drive.duty.cycle.distance:
        output = drive.duty.gearbox.output
        page.take(S_g=output.sum_of_cubes)
        why = say("step.drive.gearbox", peak=Value(output.peak_torque, "N·m"))
        page.line("gearbox_torque_mean", eq.GEARBOX_MEAN_TORQUE, why)
    if drive.gearbox.rated_speed:
        equation = eq.mean_motor_speed(drive.duty.gearbox.gearing.has_ratio)
        page.line("gearbox_speed_mean", equation, say("step.drive.mean_speed"))


def write_torque_limit(page: Page, drive: SizedDrive) -> None:
    if limit := drive.torque_limit:
        why = say(f"step.drive.limit_of_the_{limit.protects}")
        page.line("torque_limit", limit.equation, why, tabled=not drive.limit_to_set)
