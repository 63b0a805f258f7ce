"""The lines of braking: the energy that comes back in a cycle, and a stop on the motor's brake."""

from ....engine.message import say
from ....engine.numbers import Value
from ....mechanics.drive import equations as eq
from ....mechanics.drive.regeneration import Regeneration
from ..sizing import SizedDrive
from .page import Page

_TERMS_SHOWN = 6
_LINE_NAMES = {"v_b": "brake.speed", "s_b": "brake_distance"}


def write_regeneration(page: Page, regeneration: Regeneration | None) -> None:
    if not regeneration:
        return
    values: dict[str, Value] = {}
    aliases: dict[str, str] = {}  # the equation numbers the phases, and the sheet gives their ids
    equation = regeneration.energy_equation
    for n, (load, power) in enumerate(regeneration.powers.items(), 1):
        for symbol, number in {"P": power, "t": load.time, "s": load.distance, "v": load.top_speed}.items():
            values[f"{symbol}_{n}"] = Value(number, eq.SYMBOLS[symbol])
            aliases[f"{symbol}_{n}"] = f"{symbol}_{page.axis.phases[load].id}"
    why = say("step.drive.braking", peak=Value(regeneration.peak_power, "W"))
    is_too_long = len(regeneration.powers) > _TERMS_SHOWN
    page.values["E_b"] = page.sheet.step(
        "drive.braking_energy", equation, values, why, tabled=is_too_long, aliases=aliases
    )
    page.line("braking_power", eq.MEAN_BRAKING_POWER, why if is_too_long else None)


def write_brake_stop(page: Page, drive: SizedDrive) -> None:
    """Print the longest stop on the brake alone."""
    if not drive.brake:
        return
    stop = drive.brake.longest_stop
    move = page.axis.brakings[drive.brake.stops.index(stop)]
    page.take(F_b=stop.driving_force, m=stop.load.mass, v=stop.load.top_speed)
    why = say("step.drive.brake", number=move.item, mass=page.values["m"], force=page.values["F_b"])
    deceleration, *others = stop.equations
    page.line("brake.deceleration", deceleration, why)
    for equation in others:
        page.line(_LINE_NAMES[equation.symbol], equation)
