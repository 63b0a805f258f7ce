"""The energy that the load gives back in a cycle, for choosing a braking resistor."""

from collections.abc import Mapping

from ...engine.message import say
from ...engine.numbers import Value
from ...engine.worksheet import Scope
from ...mechanics.motion.phases import Phase
from . import equations as eq

_TERMS_SHOWN = 6


def braking_energy(scope: Scope, rows: Mapping[Phase, Mapping[str, Value]]) -> None:
    """At the motor shaft; without a pulley, at the belt."""
    effort = "T" if "r_p" in scope.values else "F"
    braking = [phase for phase, row in rows.items() if row[effort].number * phase.direction < 0]
    if not braking:
        for name, symbol in (("energy", "E_b"), ("power", "P_b"), ("power_peak", "P_bmax")):
            scope.result(f"braking_{name}", symbol, Value(0.0, eq.SYMBOLS[symbol]))
        return
    values, aliases, terms = dict[str, Value](), dict[str, str](), []
    for n, phase in enumerate(braking, 1):
        values |= {f"P_{n}": rows[phase]["P"], f"t_{n}": Value(phase.time, "s")}
        aliases |= {f"P_{n}": f"P_{phase.id}", f"t_{n}": f"t_{phase.id}"}
        if (share := round(phase.mean_share, 9)) in (0.5, 1):
            terms.append(f"P_{n}*t_{n}" + "/2" * (share < 1))
        else:  # a part of a ramp
            values |= {f"s_{n}": Value(phase.distance, "m"), f"v_{n}": rows[phase]["v"]}
            aliases |= {f"{symbol}_{n}": f"{symbol}_{phase.id}" for symbol in "sv"}
            terms.append(f"P_{n}*s_{n}/v_{n}")
    peak = max((rows[phase]["P"] for phase in braking), key=lambda each: each.number)
    why, is_long = say("step.drive.braking", peak=peak), len(terms) > _TERMS_SHOWN
    energy = scope.sheet.step(
        "drive.braking_energy",
        eq.ours(f"E_b = {' + '.join(terms)}"),
        values,
        why,
        tabled=is_long,
        aliases=aliases,
    )
    scope.result("braking_energy", "E_b", energy)
    scope.step("braking_power", eq.ours("P_b = E_b/t_cyc"), why if is_long else None)
    scope.result("braking_power", "P_b")
    scope.result("braking_power_peak", "P_bmax", peak)
