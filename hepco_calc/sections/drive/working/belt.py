"""The lines of the force in the belt."""

from ....engine.message import Message, say
from ....engine.numbers import Value
from ....mechanics.drive import equations as eq
from ....mechanics.drive.belt import BeltDuty
from ....mechanics.drive.loads import PhaseLoad
from .page import Page


def write_lines_to_the_belt(page: Page, belt: BeltDuty, load: PhaseLoad, name: str, why: Message) -> None:
    """Print the forces on the carriage in one phase, and from them the force in the belt."""
    has_friction = "friction" in page.figures.figures and load.direction
    lines_before = len(page.sheet.steps)
    forces = ["F_x", "F_y", "F_z"] if has_friction and not load.carriage_forces else ["F_x"]
    page.axis.write_forces(page.scope, name, load, forces, why)
    is_explained = len(page.sheet.steps) > lines_before  # a force of zero has no line
    if has_friction and load.carriage_forces:
        _write_load_on_the_carriages(page, name, load)
    page.line(f"{name}.F", belt.resistance.force_equation(load), None if is_explained else why)


def _write_load_on_the_carriages(page: Page, name: str, load: PhaseLoad) -> None:
    on_each = {f"F_{n}": Value(force, "N") for n, force in enumerate(load.carriage_forces, 1)}
    aliases = {symbol: symbol.replace("_", "_c") for symbol in on_each}  # F_1 is a process force
    equation, why = eq.load_on_the_carriages(len(on_each)), say("step.drive.carriages")
    page.values["F_n"] = page.sheet.step(f"drive.{name}.F_n", equation, on_each, why, aliases=aliases)


def write_force(page: Page, belt: BeltDuty, load: PhaseLoad) -> None:
    why = say("step.drive.force", phase=page.in_words(load), rate=page.acceleration(load))
    write_lines_to_the_belt(page, belt, load, f"force_{page.axis.phases[load].id}", why)


def write_forces(page: Page, belt: BeltDuty) -> None:
    """Print the force, the speed and the power that a drive without a pulley must deliver."""
    write_force(page, belt, belt.peak_phase)
    powers = {load: belt.power(load) for load in belt.cycle.phases} | dict.fromkeys(belt.cycle.stops, 0.0)
    page.add_table_of_phases(belt.cycle, {"F": belt.forces, "P": powers}, say("step.drive.forces"))
    load = belt.peak_power_phase
    page.take(F=belt.forces[load], v=load.top_speed)
    page.line("linear_power", eq.BELT_POWER, say("step.drive.belt_power", speed=Value(belt.top_speed, "m/s")))


def write_one_belt(page: Page, belt: BeltDuty) -> None:
    if belt.one_belt_force is not None:
        load = belt.one_belt_phase
        page.take(F=belt.forces[load], F_d=load.force_difference)
        page.line("force_unit", eq.ONE_BELT_FORCE, say("step.drive.one_belt", phase=page.in_words(load)))
