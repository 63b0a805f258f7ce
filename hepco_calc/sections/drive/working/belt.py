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
    page.axis.write_forces(page.scope, name, load, ["F_x", "F_y", "F_z"] if has_friction else ["F_x"], why)
    is_explained = len(page.sheet.steps) > lines_before  # a force of zero has no line
    page.line(f"{name}.F", belt.resistance.force_equation(load), None if is_explained else why)


def write_force(page: Page, belt: BeltDuty, load: PhaseLoad) -> None:
    why = say("step.drive.force", phase=page.in_words(load), rate=page.acceleration(load))
    write_lines_to_the_belt(page, belt, load, f"force_{page.axis.phases[load].id}", why)


def write_forces(page: Page, belt: BeltDuty) -> None:
    """Print the force, the speed and the power that a drive without a pulley must deliver."""
    write_force(page, belt, belt.peak_phase)
    powers = {load: belt.power(load) for load in belt.cycle.phases} | dict.fromkeys(belt.cycle.stops, 0.0)
    page.add_table_of_phases({"F": belt.forces, "P": powers}, say("step.drive.forces"))
    load = belt.peak_power_phase
    page.take(F=belt.forces[load], v=load.top_speed)
    page.line("linear_power", eq.BELT_POWER, say("step.drive.belt_power", speed=Value(belt.top_speed, "m/s")))


def write_one_belt(page: Page, belt: BeltDuty) -> None:
    if belt.one_belt_force is not None:
        load = belt.one_belt_phase
        page.take(F=belt.forces[load], F_d=load.force_difference)
        page.line("force_unit", eq.ONE_BELT_FORCE, say("step.drive.one_belt", phase=page.in_words(load)))
