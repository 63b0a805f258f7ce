"""The lines of braking: the energy that comes back in a cycle, and a stop on the motor's brake."""

from ....engine.message import say
from ....engine.numbers import Value
from ....mechanics.drive import equations as eq
from ....mechanics.drive.brake import Deceleration
from ....mechanics.drive.regeneration import Regeneration
from ..sizing import SizedDrive
from .belt import write_force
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
    _take(page, stop.slowing)
    why = say("step.drive.brake", number=move.item, mass=page.values["m"], force=page.values["F_b"])
    page.line("brake.deceleration", stop.slowing.equation, why)
    for equation in stop.equations:
        page.line(_LINE_NAMES[equation.symbol], equation)
    if drive.motor.brake_energy and not drive.brake.slips:
        hottest = drive.brake.hottest_stop
        page.take(a_b=hottest.slowing.rate, v=hottest.slowing.load.top_speed, v_b=hottest.speed)
        page.line("brake_energy", hottest.energy_equation, say("step.drive.brake_energy"))


def _take(page: Page, slowing: Deceleration) -> None:
    page.take(F_b=slowing.driving_force, m=slowing.load.mass, v=slowing.load.top_speed)


def write_brake_rates(page: Page, drive: SizedDrive) -> None:
    """Print the hardest stop that the brake makes in each direction, and the greatest force in the belt."""
    if not drive.brake_stops:
        return
    for direction, name, sign in ((1, "forward", "+"), (-1, "back", "−")):
        stops = [stop for (way, _), stop in drive.brake_stops.items() if way == direction]
        _take(page, hardest := max(stops, key=lambda stop: stop.rate))
        why = say("step.drive.brake_rate", side=sign, mass=page.values["m"], force=page.values["F_b"])
        page.line(f"brake_rate_{name}", hardest.equation, why, symbol="a_max")
    write_force(page, drive.belt, drive.belt.hardest_stop)
