"""The drive in an emergency stop, and the brake alone when the power fails."""

import math
from dataclasses import dataclass, replace

from ...engine.check import Check
from ...engine.message import Note, say, unassessed
from ...engine.numbers import Value
from ...engine.worksheet import Scope, Worksheet
from ...mechanics.motion.phases import Phase
from ..axis.phase_words import acceleration_of, phase_in_words
from ..axis.stopping import runs, tightest
from ..base.rules_of_thumb import NOTABLY_MORE
from . import equations as eq
from .phases import DrivePhases

_AS_GOOD_AS_EQUAL = 1.02


def emergency_stop(scope: Scope, phases: DrivePhases, rows: dict[Phase, dict[str, Value]]) -> None:
    pulled, shown = max(rows, key=lambda phase: abs(rows[phase]["F"].number)), None
    if "r_p" in scope.values:
        hardest = max(rows, key=lambda phase: abs(rows[phase]["T"].number))
        shown = phases.work(
            hardest, say("step.drive.stop", phase=phase_in_words(hardest), rate=acceleration_of(hardest))
        )
        scope.result("torque_stop", "T_e", Value(abs(shown["T"].number), "N·m"))
    if not shown or abs(rows[pulled]["F"].number) > abs(shown["F"].number) * (1 + 1e-9):
        shown = phases.work(
            pulled, say("step.drive.force", phase=phase_in_words(pulled), rate=acceleration_of(pulled)), "F"
        )
    scope.result("force_stop", "F_e", Value(abs(shown["F"].number), "N"))


@dataclass
class Brake:
    """It stops any load of the cycle, from the top speed of any move."""

    scope: Scope
    phases: DrivePhases

    def _stop(self, sheet: Worksheet, load: Phase, move: Phase) -> dict[str, Value]:
        steady = replace(move.steady, bodies=load.bodies, kind="cruise")
        own = Scope(sheet, "drive", eq.SYMBOLS, dict(self.scope.values))
        values, masses = own.values, self.phases.loads.values
        values["F_b"] = Value(-move.direction * self.phases.work(steady, up_to="F")["F"].number + 0.0, "N")
        values["m"] = Value(sum(masses[name].number for name in self.phases.masses(steady)), "kg")
        values["v"] = Value(abs(move.speeds[0]), "m/s")
        known = {symbol for symbol, value in values.items() if value.number}
        # The losses help, whichever way the power flows through the gearbox.
        equation = eq.brake_deceleration(known, to_the_motor=True)
        inertia = values["m"].number + (
            values["J_p"].number / values["r_p"].number ** 2 if "J_p" in known else 0
        )
        if values["F_b"].number + inertia * equation(own.numbers) < 0:
            equation = eq.brake_deceleration(known, to_the_motor=False)
        why = say("step.drive.brake", number=move.item, mass=values["m"], force=values["F_b"])
        if own.step("brake.deceleration", equation, why).number <= 0:
            return values | {"s_b": Value(math.inf, "mm")}
        if "t_B" in known and values["F_b"].number > 0:
            own.step("brake.speed", eq.ours("v_b = v + F_b*t_B/m"))
        own.step("brake_distance", eq.brake_distance({*known, *values.keys() & {"v_b"}}))
        return values

    def check(self, makes_the_stop: bool) -> None:
        axis, sheet = self.phases.axis, self.scope.sheet
        stops: dict[object, dict[str, Value]] = {}

        def stop(load: Phase, move: Phase) -> dict[str, Value]:
            if (key := (load.bodies, move.speeds[0])) not in stops:
                stops[key] = self._stop(Worksheet(), load, move)
            return stops[key]

        def worst_load(move: Phase) -> Phase:
            return max((move, *axis.at_rest), key=lambda load: stop(load, move)["s_b"].number)

        found = runs(axis, lambda move: stop(worst_load(move), move)["s_b"].number)
        move = max(found, key=lambda run: run.distance).phase
        distance = self.scope.result(
            "brake_distance", "s_b", self._stop(sheet, worst_load(move), move)["s_b"]
        )
        run = max(found, key=lambda each: each.overrun)
        if not distance.finite:
            sheet.note("drive.brake_slips", "warning")
        elif run.overrun and not (makes_the_stop and axis.knows_its_ends):
            text = "brake_leaves_unit" if axis.knows_its_ends else "brake_overruns"
            message = say(
                f"note.drive.{text}", distance=Value(run.distance, "mm"), overrun=Value(run.overrun, "mm")
            )
            sheet.add_note(Note("drive.brake_distance", "warning", message))
        if makes_the_stop and axis.knows_its_ends and distance.finite:
            run, label = tightest(found), say("result.drive.brake_distance")
            room = Value(run.room, "mm")
            sheet.check(
                Check("drive.brake_distance", label, "s_b", Value(run.distance, "mm"), room, guard=True)
            )
        self._reservations(max(values["a_b"].number for values in stops.values()), makes_the_stop)

    def _reservations(self, harshest: float, makes_the_stop: bool) -> None:
        axis, sheet, values = self.phases.axis, self.scope.sheet, self.scope.values
        if "t_B" not in values:
            (sheet.assume if makes_the_stop else sheet.note)("drive.brake_at_once")
        if values.keys() & {"eta", "mu", "F_0"}:
            sheet.note("drive.brake_losses")
        calculated = max(abs(phase.acceleration) for phase in (*axis.phases, *axis.stops))
        if makes_the_stop and harshest > NOTABLY_MORE * calculated:
            sheet.note(
                "drive.brake_harsher", "warning", rate=Value(harshest, "m/s²"), stop=axis.values["a_e"]
            )
        elif harshest > _AS_GOOD_AS_EQUAL * calculated:
            sheet.gaps.append(unassessed("motor.brake_shock", "harsher", rate=Value(harshest, "m/s²")))
